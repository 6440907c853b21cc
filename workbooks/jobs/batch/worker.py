"""Computing and writing one case; this runs in every process of a batch."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from ....core.errors import MechError
from ...computing.inputs import Inputs
from ...computing.outcome import Outcome, outcome_of
from ...engine.calculation import Calculation, Translations
from ...files import write_atomically
from ...formulas.addresses import Address
from ...xlsx.book import Book
from .case_row import CaseRow


class CaseTask(NamedTuple):
    row: CaseRow
    path: Path  # of the workbook to write

    @property
    def name(self) -> str:
        return self.row.name or self.path.stem


class Computed(NamedTuple):
    values: list[Any]
    outcome: Outcome
    fault: str = ""


class Worker:
    def __init__(
        self, template: bytes, reported: Sequence[Address], report_formats: Sequence[str]
    ) -> None:
        self._template = template
        self._reported = reported
        self._report_formats = report_formats
        self._translations = Translations()

    @cached_property
    def _inputs(self) -> Inputs:
        return Inputs(Book(self._template))

    def __call__(self, task: CaseTask) -> Computed:
        if task.row.faults:
            return Computed([], Outcome(), "; ".join(task.row.faults))
        try:
            return self._compute_and_write(task)
        except MechError as error:
            return Computed([], Outcome(), str(error))

    def _compute_and_write(self, task: CaseTask) -> Computed:
        # A fresh copy, so that no case can leave anything behind for the next.
        book = Book(self._template)
        for address, value in task.row.values.items():
            book.sheets[address.sheet].store((address.row, address.column), value)
        calculation = Calculation(book, translations=self._translations).run()
        outcome = outcome_of(calculation, self._inputs.for_copy(book))
        book.save(task.path, durable=False)
        if self._report_formats:
            self._write_reports(book, task.path)
        return Computed([book.value(address) for address in self._reported], outcome)

    def _write_reports(self, book: Book, path: Path) -> None:
        from ..report.job import render

        reports, _ = render(Book(book.to_bytes()), path.name, self._report_formats)
        for suffix, data in reports.items():
            write_atomically(path.with_suffix(f".{suffix}"), data, durable=False)


_worker: Worker | None = None


def start_process(worker: Worker) -> None:
    global _worker
    _worker = worker


def run_in_process(task: CaseTask) -> Computed:
    assert _worker is not None
    return _worker(task)
