"""Commands that write our own workbooks."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .options import Output, Settings, Strict, Units, read_settings
from .output import Status, say, say_findings, say_table, unless_only_checks, value_text, worst

if TYPE_CHECKING:
    from ..workbooks.jobs.fill.job import Comparison, Example


def _say_difference(row: "Comparison") -> None:
    computed = f"{row.computed:.4g} {row.unit}" if type(row.computed) is float else row.computed
    say(f"  {row.label}: {str(computed).strip()}, printed {value_text(row.printed)}. {row.why}")


def _say_example(example: "Example") -> Status:
    rows = example.comparisons
    if rows:
        agreeing = sum(row.agrees for row in rows)
        say(f"{example.path}: {agreeing} of {len(rows)} printed results reproduced")
    else:
        say(f"{example.path}: design sheet")
    for row in rows:
        if not row.agrees:
            _say_difference(row)
    return say_findings(example.outcome)


def examples(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to write to.")],
) -> Status:
    """Write every template, compute it, and compare the worked examples with the books."""
    from .. import workbooks

    statuses: list[Status] = []
    written = workbooks.examples(folder, lambda example: statuses.append(_say_example(example)))
    rows = [row for example in written for row in example.comparisons]
    agreeing = sum(row.agrees for row in rows)
    say()
    say(
        f"Reproduced {agreeing} of {len(rows)} printed results; the other {len(rows) - agreeing} "
        "differ for the reasons above."
    )
    say(f"The workbooks in {folder / 'plain'} calculate with nothing installed.")
    return worst(statuses)


def new(
    template: Annotated[
        str | None, typer.Argument(help="Left out, the templates are listed.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The file to write; by default TEMPLATE.xlsx."),
    ] = None,
    units: Units = None,
    settings: Settings = None,
    strict: Strict = False,
) -> Status:
    """Write a template, in your units and with your values."""
    from .. import workbooks
    from ..workbooks.files import FileError
    from ..workbooks.templates.catalogue import find_template

    if template is None:
        say_table(list(workbooks.template_names().items()))
        return Status.OK
    target = output or Path(f"{find_template(template).name}.xlsx")
    if output is None and target.exists():
        raise FileError(f"{target} exists already; name the file to write with -o")
    outcome = workbooks.new(template, target, read_settings(settings), units)
    say(f"Wrote {target}")
    return unless_only_checks(say_findings(outcome), strict)


def starter(output: Output = Path("mechcells-lambdas.xlsx")) -> None:
    """Write a workbook that holds the functions as LAMBDAs, for Excel 365 without an add-in."""
    from ..workbooks.jobs.fill.catalogue_books import lambda_starter

    lambda_starter().save(output)
    say(f"Wrote {output}")


def self_test(output: Output = Path("mechcells-self-test.xlsx")) -> None:
    """Write a workbook that tests every function in your Excel or LibreOffice."""
    from ..workbooks.jobs.fill import catalogue_books

    catalogue_books.self_test().save(output)
    say(f"Wrote {output}. Open it with the add-in installed.")
