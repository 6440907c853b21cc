"""Filling a template once for each row of a table of cases."""

import collections
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from ....core.errors import InputError, quoted
from ...computing.inputs import Inputs
from ...computing.outcome import Outcome
from ...files import FileError, read_file
from ...xlsx.book import Book, about
from ...xlsx.limits import MOST_UNPACKED_BYTES
from .case_table import CaseTable
from .file_names import with_paths
from .limits import MOST_TABLE_BYTES
from .parallel import computed_in_order, process_count
from .statuses import status_and_message
from .summary import SUMMARY_FILES, summary_in
from .summary_columns import SummaryColumns
from .worker import Worker


class Case(NamedTuple):
    name: str
    row: int
    status: str
    message: str
    path: Path | None
    outcome: Outcome
    total: int  # cases in the table


def _template_bytes(template: str | Path, units: str | None) -> bytes:
    if isinstance(template, str) and not (Path(template).suffix or Path(template).is_file()):
        from ..fill.job import template_book

        return template_book(template, units).to_bytes()
    if units is not None:
        raise InputError("units can be chosen for a named template only; a workbook has its own")
    return read_file(template, MOST_UNPACKED_BYTES)


def _check_options(decimal: str | None, reports: Sequence[str]) -> None:
    if decimal not in (None, ".", ","):
        raise InputError(f'the decimal mark is "." or ",", not {quoted(decimal)}')
    if not set(reports) <= {"html", "pdf"}:
        raise InputError('a report is "html" or "pdf"')


def _files_in(folder: Path, *paths: Path) -> list[Path]:
    return [path for path in paths if path.is_file() and path.resolve().parent == folder.resolve()]


def _check_folder(folder: Path, sources_in_it: Sequence[Path]) -> None:
    for source in sources_in_it:
        if source.name.lower() in SUMMARY_FILES:
            raise FileError(f"the summary would replace {source}; choose another folder")
    if folder.exists() and not folder.is_dir():
        raise FileError(f"{folder} is a file, not a folder")


def batch(
    template: str | Path,
    cases: str | Path,
    folder: str | Path,
    *,
    keep: Sequence[str] = (),
    reports: Sequence[str] = (),
    units: str | None = None,
    decimal: str | None = None,
    sheet: str | None = None,
    workers: int = 1,
    on_case: Callable[[Case], None] | None = None,
) -> dict[str, int]:
    """Write a workbook per case, and the summaries, to `folder`. Gives each status's count.

    `template` is a template's name or a workbook. `reports` holds "html", "pdf" or both. `workers`
    is the number of processes, 0 for all cores. `on_case` gets each Case, in the table's order.
    """
    folder = Path(folder)
    data = _template_bytes(template, units)
    _check_options(decimal, reports)
    with about(template):
        inputs = Inputs(Book(data))
    with about(cases):
        table = CaseTable(read_file(cases, MOST_TABLE_BYTES), inputs, keep, decimal, sheet)
    sources = _files_in(folder, Path(template), Path(cases))
    _check_folder(folder, sources)

    columns = SummaryColumns(inputs, table.columns)
    worker = Worker(data, list(columns.cells), reports)
    tasks = with_paths(table, folder, inputs.book.suffix(), sources)
    processes = process_count(workers, len(table), with_reports=bool(reports))
    counts: collections.Counter[str] = collections.Counter()
    with summary_in(folder, columns.headings) as summary:
        for task, computed in computed_in_order(worker, tasks, processes):
            row = task.row
            status, message = status_and_message(row, computed, table.columns.inputs)
            summary.add(columns.line(task, computed, status, message), columns.from_template(row))
            counts[status] += 1
            if on_case is not None:
                path = None if computed.fault else task.path
                outcome = computed.outcome
                on_case(Case(task.name, row.number, status, message, path, outcome, len(table)))
    return dict(counts)
