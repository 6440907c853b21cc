"""Filling a template once for each row of a table of cases."""

import collections
import multiprocessing
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ....core.errors import InputError, MechError, quoted
from ....udfs.hosts.transliteration import spelt_in_ascii
from ...computing.inputs import Inputs
from ...computing.outcome import Outcome
from ...files import FileError, read_file
from ...formulas.addresses import Address
from ...sheet import layout
from ...xlsx.book import Book, about
from ...xlsx.limits import MOST_UNPACKED_BYTES
from .worker import Computed, Worker, run_in_process, start_process

if TYPE_CHECKING:
    from .case_table import CaseRow, CaseTable

OK, FAILED_CHECK, ERROR, NOT_COMPUTED, BAD_ROW = (
    "ok",
    "failed check",
    "error",
    "not computed",
    "bad row",
)
MOST_TABLE_BYTES = 64 * 2**20
_MOST_UNNAMED_RESULTS = 200
_CASES_WORTH_A_PROCESS = 8
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?")


class Case(NamedTuple):
    name: str
    row: int
    status: str
    message: str
    path: Path | None
    outcome: Outcome
    total: int  # cases in the table


def _file_stem(name: str, taken: set[str]) -> str:
    """A name that stays inside its folder on every system, and that no other case has."""
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        name = spelt_in_ascii(name)
    stem = re.sub(r"\.{2,}|[^\w .+-]", "_", name)[:60].strip(" .-") or "case"
    stem = candidate = f"_{stem}" if _RESERVED.fullmatch(stem) else stem
    copy = 1
    while candidate.casefold() in taken:
        copy = max(copy + 1, len(taken) if copy > 20 else 0)
        candidate = f"{stem}-{copy}"
    taken.add(candidate.casefold())
    return candidate


def _template_bytes(template: str | Path, units: str | None) -> bytes:
    if isinstance(template, str) and not (Path(template).suffix or Path(template).is_file()):
        from ..fill.job import template_book

        return template_book(template, units).to_bytes()
    if units is not None:
        raise InputError("units can be chosen for a named template only; a workbook has its own")
    return read_file(template, MOST_UNPACKED_BYTES)


def _reported(inputs: Inputs, table: "CaseTable") -> dict[Address, str]:
    """The summary's inputs, then its results, each with its name."""
    book, set_by_table = inputs.book, [column.address for column in table.inputs if column.address]
    unreported = {*layout.TITLE_BLOCK, layout.STATUS, layout.AS_PRINTED} if inputs.tables else set()
    names = {
        at: name
        for name, at in book.named_cells.items()
        if name not in unreported or at in set_by_table
    }
    names |= {at: str(at) for at in set_by_table if at not in names}
    if not any(map(inputs.is_computed, names)):
        formulas = [
            Address(sheet.name, *place)
            for sheet in book.sheets.values()
            for place in sheet.formulas
        ]
        names |= {at: str(at) for at in formulas[:_MOST_UNNAMED_RESULTS]}
    return {at: names[at] for at in sorted(names, key=lambda at: (inputs.is_computed(at), at))}


def _computed_in_order(
    worker: Worker, jobs: Iterable[tuple["CaseRow", Path]], processes: int
) -> Iterator[tuple["CaseRow", Path, Computed]]:
    def refused(row: "CaseRow") -> Computed:
        return Computed([], Outcome(), "; ".join(row.faults))

    if processes == 1:
        yield from (
            (row, path, refused(row) if row.faults else worker((path, row.values)))
            for row, path in jobs
        )
        return
    # Spawned on every system: a fork would copy the locks of running threads.
    pool = ProcessPoolExecutor(
        processes, multiprocessing.get_context("spawn"), start_process, (worker,)
    )
    waiting: collections.deque[tuple[CaseRow, Path, Future[Computed] | None]] = collections.deque()

    def oldest() -> tuple["CaseRow", Path, Computed]:
        row, path, future = waiting.popleft()
        return row, path, future.result() if future else refused(row)

    try:
        for row, path in jobs:
            waiting.append(
                (row, path, None if row.faults else pool.submit(run_in_process, (path, row.values)))
            )
            if len(waiting) > 8 * processes:
                yield oldest()
        while waiting:
            yield oldest()
    except BrokenProcessPool:
        raise MechError(
            "a worker process ended early, perhaps for lack of memory; try one worker"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _verdict(row: "CaseRow", table: "CaseTable", computed: Computed) -> tuple[str, str]:
    if computed.fault:
        return (
            (BAD_ROW, computed.fault)
            if row.faults
            else (ERROR, f"row {row.number}: {computed.fault}")
        )
    outcome = computed.outcome
    columns = {
        str(column.address): f", {column}"
        for column in table.inputs
        if column.address in row.values
    }
    at_fault = [problem for problem in outcome.failed_checks if problem.cell in columns]
    findings = (
        (NOT_COMPUTED, outcome.not_computed[:1]),
        (ERROR, (at_fault or outcome.errors[:1]) if outcome.errors else []),
    )
    for status, problems in (
        *findings,
        (FAILED_CHECK, outcome.failed_checks),
        (OK, outcome.warnings),
    ):
        if problems:
            return status, "; ".join(
                f"row {row.number}{columns.get(one.cell) or f', {one.name or one.cell}'}: "
                f"{one.message}"
                for one in problems[:10]
            )
    return OK, ""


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
    """Write one workbook per case, and the summaries, to `folder`. Gives the number of cases by
    status.

    `template` is a template's name or a workbook. `reports` holds "html", "pdf" or both. `workers`
    is the number of processes, 0 for all cores. `on_case` gets each Case, in the table's order.
    """
    from .case_table import CaseTable
    from .summary import FILES, summary_in

    folder, data = Path(folder), _template_bytes(template, units)
    if decimal not in (None, ".", ","):
        raise InputError(f'the decimal mark is "." or ",", not {quoted(decimal)}')
    if not set(reports) <= {"html", "pdf"}:
        raise InputError('a report is "html" or "pdf"')
    with about(template):
        inputs = Inputs(Book(data))
    with about(cases):
        table = CaseTable(read_file(cases, MOST_TABLE_BYTES), inputs, keep, decimal, sheet)
    sources = [
        path
        for path in (Path(template), Path(cases))
        if path.is_file() and path.resolve().parent == folder.resolve()
    ]
    for source in sources:
        if source.name.lower() in FILES:
            raise FileError(f"the summary would replace {source}; choose another folder")
    if folder.exists() and not folder.is_dir():
        raise FileError(f"{folder} is a file, not a folder")
    taken = {"summary", *(source.stem.casefold() for source in sources)}
    reported = _reported(inputs, table)
    given = [at for at in reported if not inputs.is_computed(at)]
    headings = [
        f"{name} [{unit}]" if (unit := inputs.unit(at)) else name for at, name in reported.items()
    ]
    first = ["case", *(column.heading for column in table.labels)]
    digits = len(str(len(table)))
    jobs = (
        (
            row,
            folder / (_file_stem(row.name or f"case-{at:0{digits}}", taken) + inputs.book.suffix()),
        )
        for at, row in enumerate(table, 1)
    )
    cores = (
        len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    )
    worth = len(table) if reports else len(table) // _CASES_WORTH_A_PROCESS
    processes = max(1, min(workers or cores, worth, 61))  # Windows allows no more
    counts: collections.Counter[str] = collections.Counter()
    with summary_in(
        folder, [*first, *headings, "status", "message", "from template", "file", "row"]
    ) as summary:
        for row, path, computed in _computed_in_order(
            Worker(data, list(reported), reports), jobs, processes
        ):
            status, message = _verdict(row, table, computed)
            empty = [
                reported[one.address]
                for one in table.inputs
                if one.address and one.address not in row.values
            ]
            values: list[Any] = computed.values or [None] * len(reported)
            name, written = row.name or path.stem, None if computed.fault else path
            summary.add(
                [
                    name,
                    *row.labels,
                    *values,
                    status,
                    message,
                    ", ".join(empty) if written else "",
                    written and written.name,
                    row.number,
                ],
                {at for at, address in enumerate(given, len(first)) if address not in row.values},
            )
            counts[status] += 1
            if on_case is not None:
                on_case(
                    Case(name, row.number, status, message, written, computed.outcome, len(table))
                )
    return dict(counts)
