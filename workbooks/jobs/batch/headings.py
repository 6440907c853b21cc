"""Which cell a heading names, and which row of a file holds the headings."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import Any, NamedTuple

from ....core.errors import InputError, did_you_mean, quoted
from ....core.ranges import fold
from ...files import FileError
from ...formulas.addresses import Address
from ...xlsx.book import Book
from .grids import FileGrid, as_label
from .limits import MOST_COLUMNS, MOST_TOP_ROWS

_MOST_LETTERS = 300
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\))", re.S)
_NUMBER_START = re.compile(r"[-+.,]?\d")


def name_and_unit(heading: str) -> tuple[str, str | None]:
    match = _WITH_UNIT.fullmatch(heading)
    if match is None:
        return heading, None
    name, in_brackets, in_parentheses = match.groups(default="")
    return name, (in_brackets or in_parentheses).strip() or None


class CellFinder:
    """A heading may differ from a cell's name in letter case and spacing, and may add a unit."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._named = {fold(name): address for name, address in book.named_cells.items()}

    def address(self, heading: Any) -> Address | None:
        if not isinstance(heading, str) or len(heading) > _MOST_LETTERS:
            return None
        name, _ = name_and_unit(heading)
        if "!" not in name:
            return self._named.get(fold(name))
        try:
            return self._book.locate(name)
        except InputError:
            return None


class _Candidate(NamedTuple):
    grid: FileGrid
    number: int
    known: int  # how many of the row's cells name a cell of the template
    width: int


def _best(candidates: Sequence[_Candidate]) -> _Candidate:
    """Of equally good ones, the first."""
    return max(candidates, key=lambda candidate: (candidate.known, candidate.width))


def _best_row(grid: FileGrid, finder: CellFinder) -> _Candidate:
    candidates = []
    for number, cells in islice(grid.rows.items(), MOST_TOP_ROWS):
        known = sum(finder.address(cell) is not None for cell in cells[:MOST_COLUMNS])
        candidates.append(_Candidate(grid, number, known, len(cells)))
    return _best(candidates)


def _first_row_of_texts(grid: FileGrid, width: int) -> int:
    for number, cells in grid.rows.items():
        has_number = any(_NUMBER_START.match(as_label(cell)) for cell in cells)
        if len(cells) >= width and not has_number:
            return number
    return min(grid.rows)


def only_sheet(grids: Sequence[FileGrid], name: str) -> FileGrid:
    sheets = {grid.sheet: grid for grid in grids if grid.sheet}
    for title, grid in sheets.items():
        if title.lower() == name.lower():
            return grid
    raise FileError(f"it has no sheet {quoted(name)}{did_you_mean(name, sheets)}")


def find_heading_row(grids: Sequence[FileGrid], finder: CellFinder) -> tuple[FileGrid, int]:
    """The sheet, or the way to split a text, that holds the cases; and the row's number in it."""
    candidates = [_best_row(grid, finder) for grid in grids if grid.rows]
    if not candidates:
        faults = [grid.fault for grid in grids if grid.fault]
        raise FileError(faults[0] if faults else "it is empty")
    sheets = [one.grid.sheet for one in candidates if one.grid.sheet and one.known]
    if len(sheets) > 1:
        raise FileError(
            f"the sheets {' and '.join(sheets)} all hold cases; choose one with --sheet"
        )
    best = _best(candidates)
    if best.grid.fault:
        raise FileError(best.grid.fault)
    if best.known:
        return best.grid, best.number
    # No heading is right. The likeliest row is given, so that its headings get suggestions.
    return best.grid, _first_row_of_texts(best.grid, best.width)
