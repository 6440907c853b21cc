"""Setting a workbook's inputs and computing it."""

from collections.abc import Mapping
from typing import Any

from ..engine.calculation import Calculation
from ..xlsx.book import Book
from .goal_seeking import Goal, seek
from .inputs import Inputs
from .outcome import Outcome, outcome_of


def compute(
    book: Book, values: Mapping[str, Any] | None = None, solve: Goal | None = None
) -> Outcome:
    inputs = Inputs(book)
    inputs.set(values or {})
    if solve is None:
        return outcome_of(Calculation(book).run(), inputs)
    solution = seek(Calculation(book), inputs, solve)
    outcome = outcome_of(Calculation(book).run(), inputs)
    unknown, _, _ = solve
    outcome.values[unknown] = solution
    outcome.units[unknown] = inputs.unit(book.locate(unknown)) or ""
    return outcome
