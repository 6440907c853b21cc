"""The rows of a sheet as the file holds them, and where each row and cell stands in that text."""

import re
from functools import cached_property
from typing import NamedTuple

from ..files import FileError
from ..formulas.addresses import cell_name, column_number, parse_area
from .cell_xml import CELL, Place, attributes
from .formula_cells import FormulaCell, read_formulas

Span = tuple[int, int]  # a start and an end in the text

_ROW = re.compile(r'<row r="([0-9]+)"[^>]*?(/?)>')
_COLUMN = re.compile(r'<c r="([A-Z]+)')
_UNUSUAL_TAG = re.compile(r'<(?:c(?! r="[A-Z]{1,3}[0-9]{1,7}")|row(?! r="[0-9]{1,7}"))[\s/>]')
_ROW_OR_CELL_TAG = re.compile(r"<(row|c)\b([^>]*)>")
_ADDRESS = re.compile(r"""\sr\s*=\s*["'][^"']*["']""")
_ROW_NUMBER = re.compile("[0-9]{1,7}")


class StoredRow(NamedTuple):
    start: int
    cells_start: int
    cells_end: int
    closes_itself: bool  # as in <row r="1"/>


def _with_addresses_first(xml: str) -> str:
    """Rows and cells may leave their address out, or put it after other attributes."""
    row = column = 0

    def mended(tag: re.Match[str]) -> str:
        nonlocal row, column
        name, marks = tag.groups()
        given = attributes(marks).get("r", "")
        other_marks = _ADDRESS.sub("", marks)
        if name == "row":
            row = int(given) if _ROW_NUMBER.fullmatch(given) else row + 1
            column = 0
            return f'<row r="{row}"{other_marks}>'
        area = parse_area(given)
        if given and area is None:
            raise FileError(f"it is damaged: a cell has the address {given[:20]}")
        column = area.left if area else column + 1
        return f'<c r="{cell_name(row, column)}"{other_marks}>'

    return _ROW_OR_CELL_TAG.sub(mended, xml)


class SheetData:
    """Only what is asked for is searched, since most of a large sheet is never looked at."""

    def __init__(self, xml: str, sheet_name: str) -> None:
        self.xml = _with_addresses_first(xml) if _UNUSUAL_TAG.search(xml) else xml
        self._sheet_name = sheet_name
        self._cells_by_row: dict[int, dict[int, Span]] = {}

    @cached_property
    def formulas(self) -> dict[Place, FormulaCell]:
        return read_formulas(self.xml, self._sheet_name)

    @cached_property
    def rows(self) -> dict[int, StoredRow]:
        rows = {}
        for tag in _ROW.finditer(self.xml):
            closes_itself = bool(tag[2])
            end = tag.end() if closes_itself else self.xml.find("</row", tag.end())
            rows[int(tag[1])] = StoredRow(tag.start(), tag.end(), end, closes_itself)
        return rows

    @cached_property
    def extent(self) -> Place:
        """The last row and column in use."""
        columns = map(column_number, set(_COLUMN.findall(self.xml)))
        return max(self.rows, default=1), max(columns, default=1)

    def cells_of(self, row: int) -> dict[int, Span]:
        """By column."""
        if row not in self._cells_by_row:
            self._cells_by_row[row] = self._search(self.rows[row]) if row in self.rows else {}
        return self._cells_by_row[row]

    def _search(self, row: StoredRow) -> dict[int, Span]:
        cells = {}
        for cell in CELL.finditer(self.xml, row.cells_start, row.cells_end):
            address = cell[1].split('"')[1]
            cells[column_number(address.rstrip("0123456789"))] = cell.span()
        return cells

    def span(self, place: Place) -> Span | None:
        """None if the file has no such cell."""
        if (formula := self.formulas.get(place)) is not None:
            return formula.start, formula.end
        row, column = place
        return self.cells_of(row).get(column)
