"""Recalculating a workbook, or filling a template, without a spreadsheet program."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ...computing.compute import compute
from ...computing.goal_seeking import Goal
from ...computing.outcome import Outcome
from ...xlsx.book import Book, about


def recalc(
    source: str | Path,
    target: str | Path | None = None,
    values: Mapping[str, Any] | None = None,
    solve: Goal | None = None,
) -> Outcome:
    """Set `values`, compute every formula, and write the workbook to `target` if there is one.

    `values` maps a defined name or `Sheet!B4` to a number, or to text with or without a unit.
    `solve` is (input, result, wanted value): the input is changed until the result has that value.
    """
    with about(source):
        book = Book.open(source)
        outcome = compute(book, values, solve)
    if target is not None:
        book.save(target)
    return outcome
