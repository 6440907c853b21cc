"""Cell addresses and rectangles, counted from 1."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_CORNER = re.compile(r"\$?([A-Za-z]{1,3})?\$?([0-9]{1,7})?")


@cache
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - 64
    return number


@cache
def column_letters(number: int) -> str:
    return column_letters((number - 1) // 26) + chr(65 + (number - 1) % 26) if number > 0 else ""


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def quote_sheet(name: str) -> str:
    return "'" + name.replace("'", "''") + "'"


def unquote_sheet(text: str) -> str:
    return text[1:-1].replace("''", "'") if text[:1] == "'" == text[-1:] else text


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
    corners = [_CORNER.fullmatch(part) for part in text.split(":")]
    first, last = corners[0], corners[-1]
    if len(corners) > 2 or first is None or last is None:
        return None
    kinds = {(bool(corner[1]), bool(corner[2])) for corner in (first, last)}
    if (
        len(kinds) > 1
        or kinds == {(False, False)}
        or (len(corners) == 1 and kinds != {(True, True)})
    ):
        return None
    top, bottom = sorted((int(first[2] or 1), int(last[2] or LAST_ROW)))
    left, right = sorted((column_number(first[1] or "A"), column_number(last[1] or "XFD")))
    return (
        Area(top, left, bottom, right)
        if top >= 1 and bottom <= LAST_ROW and right <= LAST_COLUMN
        else None
    )
