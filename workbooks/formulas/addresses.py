"""Cell addresses and rectangles, counted from 1."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_CORNER = re.compile(r"\$?([A-Za-z]{1,3})?\$?([0-9]{1,7})?")
_COORDINATE = re.compile(r"(?P<fixed>\$?)(?:(?P<column>[A-Za-z]+)|(?P<row>[0-9]+))")


@cache
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


@cache
def column_letters(number: int) -> str:
    if number < 1:
        return ""
    leading, last = divmod(number - 1, 26)
    return column_letters(leading) + chr(ord("A") + last)


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def quote_sheet(name: str) -> str:
    return "'" + name.replace("'", "''") + "'"


def unquote_sheet(text: str) -> str:
    return text[1:-1].replace("''", "'") if text[:1] == "'" == text[-1:] else text


def split_reference(text: str) -> tuple[str | None, str]:
    """The sheet, if one is named, and the rest."""
    sheet, mark, rest = text.rpartition("!")
    return (unquote_sheet(sheet) if mark else None), rest


def shift_area(reference: str, rows: int, columns: int) -> str:
    """Moves what no $ holds. Past the sheet's edge it comes in from the other side, as in Excel."""

    def moved(match: re.Match[str]) -> str:
        if match["fixed"]:
            return match[0]
        if match["column"]:
            return column_letters((column_number(match["column"]) + columns - 1) % LAST_COLUMN + 1)
        return str((int(match["row"]) + rows - 1) % LAST_ROW + 1)

    sheet, mark, cells = reference.rpartition("!")
    return sheet + mark + _COORDINATE.sub(moved, cells)


class Address(NamedTuple):
    sheet: str
    row: int
    column: int

    def __str__(self) -> str:
        sheet = self.sheet if self.sheet.isidentifier() else quote_sheet(self.sheet)
        return f"{sheet}!{cell_name(self.row, self.column)}"


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    def cells(self) -> Iterator[tuple[int, int]]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield row, column

    def __str__(self) -> str:
        first = cell_name(self.top, self.left)
        return first if self.size == 1 else f"{first}:{cell_name(self.bottom, self.right)}"


def parse_area(text: str) -> Area | None:
    """`B4`, `$A$1:B9`, `A:C` or `2:5`; None for anything else."""
    start, colon, end = text.partition(":")
    first = _CORNER.fullmatch(start)
    last = _CORNER.fullmatch(end) if colon else first
    if first is None or last is None:
        return None
    has_column, has_row = bool(first[1]), bool(first[2])
    if (has_column, has_row) != (bool(last[1]), bool(last[2])):
        return None
    is_cells = has_column and has_row
    is_whole_lines = bool(colon) and (has_column or has_row)
    if not (is_cells or is_whole_lines):
        return None
    top, bottom = sorted((int(first[2] or 1), int(last[2] or LAST_ROW)))
    left, right = sorted((column_number(first[1] or "A"), column_number(last[1] or "XFD")))
    if top < 1 or bottom > LAST_ROW or right > LAST_COLUMN:
        return None
    return Area(top, left, bottom, right)
