"""A table of cases as rows of cells, from a .csv or .xlsx as people save them."""

import codecs
import csv
import datetime
import io
import re
import unicodedata
from collections.abc import Iterator
from typing import Any, NamedTuple

from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_excel

from ....udfs.cells import CellError
from ...files import FileError
from ...xlsx.book import Book

MOST_CASES = 100_000
MOST_COLUMNS = 1_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UTF_8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\ufeff"))
NOT_STORED = CellError(
    "#N/A", "its formula has no stored value; recalculate and save the table first"
)


class Grid(NamedTuple):
    """One way to read the file. `rows` holds the rows that are not empty, by their number."""

    place: str  # a sheet's name, or the delimiter
    rows: dict[int, list[Any]]
    fault: str = ""  # that ended the reading


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:200]:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    for attempt in [encoding] if encoding else ["utf-8", "cp1252"]:
        try:
            text = data.decode(attempt)
        except UnicodeDecodeError as error:
            if attempt == "utf-8" and _UTF_8_LETTER.search(data):
                line = data.count(b"\n", 0, error.start) + 1
                raise FileError(
                    f"it mixes UTF-8 with another encoding, in line {line}; save it as CSV UTF-8"
                ) from None
            continue
        if "\0" not in text:
            return text.rstrip("\x1a")
    raise FileError(
        "it is not text in UTF-8, UTF-16 or Windows-1252; save it as CSV UTF-8 or as .xlsx"
    )


def _cleaned(cell: Any) -> Any:
    if type(cell) is not str:
        return cell
    return unicodedata.normalize("NFC", cell.translate(_INVISIBLE)).strip() or None


def _add_row(rows: dict[int, list[Any]], number: int, cells: list[Any]) -> None:
    cells = list(map(_cleaned, cells))
    while cells and cells[-1] is None:
        cells.pop()
    if cells:
        rows[number] = cells
    if len(rows) > MOST_CASES + 100:
        raise FileError(f"it has more than the limit of {MOST_CASES:,} cases")


def _csv_grids(data: bytes) -> Iterator[Grid]:
    text = _decode(data)
    declared = re.match(r'"?sep=(.)"?[ \t]*(?=[\r\n])', text, re.I)
    text = text[declared.end() :] if declared else text
    for delimiter in declared[1] if declared else ";\t,":
        rows: dict[int, list[Any]] = {}
        number, fault = 0, ""
        try:
            # Strict, so that an open quote cannot swallow the rows after it.
            tidy = re.sub(rf'" +(?={re.escape(delimiter)}|\r|\n|$)', '"', text)
            reader = csv.reader(
                io.StringIO(tidy, newline=""),
                delimiter=delimiter,
                skipinitialspace=True,
                strict=True,
            )
            for number, cells in enumerate(reader, 1):
                _add_row(rows, number, cells)
        except csv.Error as error:
            fault = f"row {number + 1} cannot be read ({error}); check its quotation marks"
        yield Grid(delimiter, rows, fault)


def _workbook_grids(data: bytes) -> Iterator[Grid]:
    book = Book(data)
    dates, epoch = (
        book.date_styles,
        CALENDAR_MAC_1904 if book.date_1904 else CALENDAR_WINDOWS_1900,
    )
    for sheet in book.sheets.values():
        if sheet.name in book.hidden:
            continue
        rows: dict[int, list[Any]] = {}
        for number in sheet.row_numbers():
            cells: dict[int, Any] = {}
            for column in sheet.columns_of(number):
                value = sheet.value((number, column))
                if value is None and (number, column) in sheet.formulas:
                    value = NOT_STORED
                elif (
                    type(value) is float
                    and 0 <= value < 2_958_466
                    and sheet.style((number, column)) in dates
                ):
                    # Such as 5/8, which a spreadsheet takes for a day.
                    value = from_excel(value, epoch)
                    value = (
                        value.date()
                        if isinstance(value, datetime.datetime) and value.time() == datetime.time()
                        else value
                    )
                if value is not None:
                    cells[column] = value
            if max(cells, default=0) > MOST_COLUMNS:
                raise FileError(f"it has more than the limit of {MOST_COLUMNS:,} columns")
            _add_row(
                rows, number, [cells.get(column) for column in range(1, max(cells, default=0) + 1)]
            )
        yield Grid(sheet.name, rows)


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_grids(data: bytes) -> list[Grid]:
    """Each visible sheet of a workbook, or a text file split by each possible delimiter."""
    return list(_workbook_grids(data) if is_workbook(data) else _csv_grids(data))
