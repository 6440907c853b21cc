"""Computing a workbook, and reading it into a report's document."""

from ....core import __version__
from ...computing.inputs import Inputs
from ...computing.outcome import Outcome, outcome_of
from ...engine.calculation import Calculation
from ...files import FileError
from ...sheet import layout
from ...xlsx.book import Book
from .cells import DescribedCells
from .document import Document
from .drawings import figures_of
from .numbers import cell_text
from .own_entries import own_entries, own_formulas
from .steps import Steps
from .template_entries import template_entries

MOST_STEPS = 2_000
_MOST_FINDINGS = 30


def _findings(outcome: Outcome, warnings: list[str]) -> list[tuple[str, str]]:
    """The worst first."""
    found = [(layout.ERROR, str(one)) for one in (*outcome.not_computed, *outcome.errors)]
    found += [(layout.FAIL, str(one)) for one in outcome.failed_checks]
    found += [(layout.WARN, str(one)) for one in (*outcome.warnings, *warnings)]
    listed = found[:_MOST_FINDINGS]
    if left_out := found[_MOST_FINDINGS:]:
        worst_verdict, _ = left_out[0]
        listed.append((worst_verdict, f"and {len(left_out)} more findings"))
    return listed


def _title_block(outcome: Outcome, has_status: bool) -> list[tuple[str, str]]:
    labels = dict(layout.TITLE_BLOCK)
    if has_status:
        labels[layout.STATUS] = "Status"
    return [(label, cell_text(outcome.values.get(name))) for name, label in labels.items()]


def _preamble(inputs: Inputs) -> tuple[str, str, list[str]]:
    """The title, the subtitle and the notices of the first calculation sheet."""
    table = next(iter(inputs.tables.values()), None)
    if table is None:
        return "", "", [layout.HISTORICAL]
    subtitle = " ".join(table.preamble(layout.SUBTITLE))
    return table.text(1, layout.DESCRIPTION), subtitle, table.preamble(layout.NOTICE)


def read_document(book: Book, file_name: str) -> tuple[Document, Outcome]:
    inputs = Inputs(book)
    formulas = list(own_formulas(inputs))
    if len(formulas) + len(inputs.rows) > MOST_STEPS:
        raise FileError(f"it has more than a report's limit of {MOST_STEPS:,} steps")
    calculation = Calculation(book, record=True).run()
    outcome = outcome_of(calculation, inputs)

    steps = Steps(DescribedCells(inputs), calculation, outcome)
    steps.learn_units(formulas)
    entries = [*template_entries(steps), *own_entries(steps, formulas, outcome)]
    if not entries:
        raise FileError("it has no formula to report")

    title, subtitle, notices = _preamble(inputs)
    figures, left_out = figures_of(book)
    document = Document(
        title=title or file_name.rpartition(".")[0],
        subtitle=subtitle,
        notices=[*notices, *left_out],
        title_block=_title_block(outcome, has_status=bool(inputs.tables)),
        findings=_findings(outcome, steps.warnings),
        entries=entries,
        figures=figures,
        footer=f"mechcells {__version__} · {file_name}",
    )
    return document, outcome
