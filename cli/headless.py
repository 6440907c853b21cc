"""Commands that work on users' workbooks."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..core.errors import InputError, MechError
from .options import Output, Settings, Strict, Units, assignment, read_settings
from .output import Status, complain, say, say_findings, unless_only_checks, worst

if TYPE_CHECKING:
    from ..workbooks import Outcome

Workbook = Annotated[Path, typer.Argument(metavar="IN.xlsx")]


def _targets(sources: list[Path], output: Path) -> list[Path]:
    """-o names a file if it has an ending; for several workbooks, only a workbook's ending."""
    if not output.is_dir():
        if len(sources) == 1 and output.suffix:
            return [output]
        if output.suffix.lower() in (".xlsx", ".xlsm"):
            raise InputError(f"for several workbooks, -o names a folder, not the file {output}")
    if len({source.name.casefold() for source in sources}) < len(sources):
        raise InputError(
            f"two of the workbooks have the same name, and would replace each other in {output}"
        )
    return [output / source.name for source in sources]


def _naming_once(source: Path, message: str) -> str:
    return message if str(source) in message else f"{source}: {message}"


def _say_recalculated(
    outcome: "Outcome", source: Path, target: Path | None, solved: str | None
) -> Status:
    say(f"Wrote {target}" if target else f"Computed {source}")
    if solved is not None:
        unit = outcome.units.get(solved, "")
        say(f"  solved: {solved} = {outcome.values[solved]:.9g} {unit}".rstrip())
    return say_findings(outcome)


def recalc(
    sources: Annotated[
        list[Path], typer.Argument(metavar="IN.xlsx...", help=".xlsx or .xlsm files.")
    ],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The file to write, or a folder.")
    ] = None,
    in_place: Annotated[bool, typer.Option("--in-place", help="Replace each workbook.")] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Compute and list findings, but write nothing.")
    ] = False,
    settings: Settings = None,
    solve: Annotated[
        str | None, typer.Option(metavar="INPUT", help="The input to change until --for holds.")
    ] = None,
    goal: Annotated[
        str | None,
        typer.Option("--for", metavar="RESULT=VALUE", help="The result wanted from --solve."),
    ] = None,
) -> Status:
    """Compute workbooks without Excel, and store their values.

    Exits with 3 for error cells, 4 for failed checks, and 5 for formulas that cannot be computed.
    """
    from .. import workbooks

    if [output is not None, in_place, check].count(True) != 1:
        raise typer.BadParameter("give one of -o, --in-place and --check")
    if (solve is None) != (goal is None):
        raise typer.BadParameter("--solve INPUT and --for RESULT=VALUE go together")
    values = read_settings(settings)
    wanted = (solve, *assignment(goal, "--for")) if solve and goal else None
    if output is not None:
        targets = _targets(sources, output)
    else:
        targets = [source if in_place else None for source in sources]
    statuses = []
    for source, target in zip(sources, targets):
        try:
            outcome = workbooks.recalc(source, target, values, wanted)
        except MechError as error:
            complain(_naming_once(source, str(error)) if len(sources) > 1 else str(error))
            statuses.append(Status.REFUSED)
        else:
            statuses.append(_say_recalculated(outcome, source, target, solve))
    return worst(statuses)


def batch(
    template: Annotated[str, typer.Argument(help="A template's name, or a workbook.")],
    cases: Annotated[Path, typer.Argument(help="A .csv or .xlsx with a column for each input.")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write to.")
    ],
    keep: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN", help="Carry a label column through. Repeatable."),
    ] = None,
    report: Annotated[
        bool, typer.Option("--report", help="Write an HTML report for each case.")
    ] = False,
    pdf: Annotated[bool, typer.Option("--pdf", help="Write a PDF report for each case.")] = False,
    units: Units = None,
    decimal: Annotated[
        str | None, typer.Option(help='"." or ",", where the table leaves it open.')
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet that holds the cases.")] = None,
    workers: Annotated[int, typer.Option(min=0, help="Processes to use; 0 for all cores.")] = 0,
    strict: Strict = False,
) -> Status:
    """Fill a template once for each row of a table, and write a summary.

    Exits with 3 for bad rows or error cells, and 5 for formulas that cannot be computed.
    """
    from .. import workbooks
    from .batch_output import case_reporter, say_counts

    reports = [kind for kind, wanted in (("html", report), ("pdf", pdf)) if wanted]
    with case_reporter() as on_case:
        counts = workbooks.batch(
            template,
            cases,
            output,
            keep=keep or (),
            reports=reports,
            units=units,
            decimal=decimal,
            sheet=sheet,
            workers=workers,
            on_case=on_case,
        )
    return unless_only_checks(say_counts(counts, output), strict)


def report(source: Workbook, output: Output, strict: Strict = False) -> Status:
    """Typeset a workbook's calculation as .html or .pdf."""
    from .. import workbooks

    outcome = workbooks.report(source, output)
    say(f"Wrote {output}")
    return unless_only_checks(say_findings(outcome), strict)


def export(
    source: Workbook,
    output: Output,
    form: Annotated[
        str,
        typer.Option(
            "--as",
            help="plain: ordinary formulas. lambda: named LAMBDAs for Excel 365. libreoffice: for "
            "the extension in LibreOffice 7.4.",
        ),
    ] = "plain",
) -> None:
    """Write a copy of a workbook that needs no add-in."""
    from .. import workbooks

    notes = workbooks.export(source, output, form)
    say(f"Wrote {output}")
    for note in notes:
        say(f"  {note}")
