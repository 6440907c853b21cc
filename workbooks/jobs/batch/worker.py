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

Task = tuple[Path, dict[Address, Any]]  # the workbook to write, and its inputs


class Computed(NamedTuple):
    values: list[Any]
    outcome: Outcome
    fault: str = ""


class Worker:
    def __init__(
        self, template: bytes, reported: Sequence[Address], report_formats: Sequence[str]
    ) -> None:
        self.template, self.reported, self.report_formats = template, reported, report_formats
        self._translations = Translations()

    @cached_property
    def _inputs(self) -> Inputs:
        return Inputs(Book(self.template))

    def __call__(self, task: Task) -> Computed:
        path, inputs = task
        try:
            # A fresh copy, so that no case can leave anything behind for the next.
            book = Book(self.template)
            for address, value in inputs.items():
                book.sheets[address.sheet].store(address[1:], value)
            outcome = outcome_of(
                Calculation(book, translations=self._translations).run(),
                self._inputs.for_copy(book),
            )
            book.save(path, durable=False)
            if self.report_formats:
                from ..report.job import render

                for suffix, data in render(Book(book.to_bytes()), path.name, self.report_formats)[
                    0
                ].items():
                    write_atomically(path.with_suffix(f".{suffix}"), data, durable=False)
        except MechError as error:
            return Computed([], Outcome(), str(error))
        return Computed([book.value(address) for address in self.reported], outcome)


_worker: Worker | None = None


def start_process(worker: Worker) -> None:
    global _worker
    _worker = worker


def run_in_process(task: Task) -> Computed:
    assert _worker is not None
    return _worker(task)
