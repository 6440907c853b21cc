"""A table of cases as rows of cells, from a .csv or .xlsx as people save them."""

import csv
import datetime
import io
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_excel

from ....udfs.cells import CellError
from ...files import FileError
from ...xlsx.book import Book
from ...xlsx.worksheet import Worksheet
from .decoding import decode
from .limits import MOST_CASES, MOST_TOP_ROWS, check_width

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # .xlsx; .xls or an encrypted .xlsx
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?[ \t]*(?=[\r\n])', re.I)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
_FIRST_DAY_OF_10000 = 2_958_466
NOT_STORED = CellError(
    "#N/A", "its formula has no stored value; recalculate and save the table first"
)


def as_label(cell: Any) -> str:
    if cell is None:
        return ""
    return f"{cell:.15g}" if type(cell) is float else str(cell)


def _cleaned(cell: Any) -> Any:
    if type(cell) is not str:
        return cell
    return unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).strip() or None


@dataclass
class FileGrid:
    """One way to read the file: a workbook's sheet, or a text split by a delimiter."""

    sheet: str = ""
    delimiter: str = ""
    rows: dict[int, list[Any]] = field(default_factory=dict)  # not the empty ones; by number
    fault: str = ""  # that ended the reading

    def add_row(self, number: int, cells: Iterable[Any]) -> None:
        row = list(map(_cleaned, cells))
        while row and row[-1] is None:
            row.pop()
        if row:
            self.rows[number] = row
        if len(self.rows) > MOST_CASES + MOST_TOP_ROWS:
            raise FileError(f"it has more than the limit of {MOST_CASES:,} cases")


def _split(text: str, delimiter: str) -> FileGrid:
    grid = FileGrid(delimiter=delimiter)
    # Strict, so that an open quote cannot swallow the rows after it. Spaces after a closing quote
    # would then be refused too.
    tidy = re.sub(rf'" +(?={re.escape(delimiter)}|\r|\n|$)', '"', text)
    lines = io.StringIO(tidy, newline="")
    number = 1
    try:
        for cells in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True):
            grid.add_row(number, cells)
            number += 1
    except csv.Error as error:
        grid.fault = f"row {number} cannot be read ({error}); check its quotation marks"
    return grid


def _text_grids(text: str) -> list[FileGrid]:
    if declared := _DECLARED_DELIMITER.match(text):
        return [_split(text[declared.end() :], declared[1])]
    return [_split(text, delimiter) for delimiter in ";\t,"]


def _as_date_or_time(days: float, book: Book) -> Any:
    moment = from_excel(days, CALENDAR_MAC_1904 if book.date_1904 else CALENDAR_WINDOWS_1900)
    if isinstance(moment, datetime.datetime) and moment.time() == datetime.time():
        return moment.date()
    return moment


def _shown_value(book: Book, sheet: Worksheet, place: tuple[int, int]) -> Any:
    value = sheet.value(place)
    if value is None and place in sheet.formulas:
        return NOT_STORED
    if type(value) is not float or not 0 <= value < _FIRST_DAY_OF_10000:
        return value
    if sheet.style(place) in book.date_styles:
        # Such as 5/8, which a spreadsheet takes for a day.
        return _as_date_or_time(value, book)
    return value


def _sheet_grid(book: Book, sheet: Worksheet) -> FileGrid:
    grid = FileGrid(sheet=sheet.name)
    for row in sheet.row_numbers():
        cells = {at: _shown_value(book, sheet, (row, at)) for at in sheet.columns_of(row)}
        filled = [column for column, value in cells.items() if value is not None]
        if filled:
            check_width(max(filled))
            grid.add_row(row, map(cells.get, range(1, max(filled) + 1)))
    return grid


def read_grids(data: bytes) -> list[FileGrid]:
    """Each visible sheet of a workbook, or a text file split by each possible delimiter."""
    if not data.startswith(_WORKBOOK_STARTS):
        return _text_grids(decode(data))
    book = Book(data)
    return [_sheet_grid(book, one) for one in book.sheets.values() if one.name not in book.hidden]
