"""summary.csv and summary.xlsx, written row by row so that memory does not grow with the cases."""

import contextlib
import csv
import io
import tempfile
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

from ....udfs.cells import CellError
from ...files import write_atomically
from ...formulas.addresses import column_letters
from ...sheet import styles

SUMMARY_FILES = ("summary.csv", "summary.xlsx")
_FROM_TEMPLATE = styles.font(11, styles.GREY, italic=True)
_NARROWEST, _WIDEST, _MARGIN = 14, 60, 3  # of a column, in letters


def _for_csv(value: Any) -> Any:
    if type(value) is float:
        return f"{value:.15g}"
    # A spreadsheet would run text that starts like a formula; an apostrophe keeps it text.
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{value}"
    return value


class Summary:
    def __init__(self, draft: Any, headings: Sequence[str]) -> None:
        self._csv = csv.writer(draft)
        self.workbook = Workbook(write_only=True)
        self._sheet = self.workbook.create_sheet("Summary")
        self._sheet.freeze_panes = "B2"
        for column, heading in enumerate(headings, 1):
            width = min(max(len(heading) + _MARGIN, _NARROWEST), _WIDEST)
            self._sheet.column_dimensions[column_letters(column)].width = width
        self._csv.writerow(map(_for_csv, headings))
        self._sheet.append([self._styled(heading, styles.BOLD) for heading in headings])

    def add(self, values: Sequence[Any], from_template: Collection[int] = ()) -> None:
        """`from_template` holds the places of the values to show in grey."""
        self._csv.writerow(map(_for_csv, values))
        self._sheet.append(
            [
                self._styled(value, _FROM_TEMPLATE) if at in from_template else self._plain(value)
                for at, value in enumerate(values)
            ]
        )

    def _plain(self, value: Any) -> Any:
        """A number needs no cell object, which is slow to make."""
        return self._cell(value) if isinstance(value, str) else value

    def _styled(self, value: Any, font: Any) -> Any:
        cell = self._cell(value)
        cell.font = font
        return cell

    def _cell(self, value: Any) -> Any:
        if value == "":
            return WriteOnlyCell(self._sheet)
        if not isinstance(value, str) or isinstance(value, CellError):
            return WriteOnlyCell(self._sheet, value)
        cell = WriteOnlyCell(self._sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value))
        cell.data_type = "s"  # even if it starts like a formula
        return cell


@contextlib.contextmanager
def summary_in(folder: Path, headings: Sequence[str]) -> Iterator[Summary]:
    # The byte-order mark makes Excel read the file as UTF-8.
    with tempfile.TemporaryFile("w+", encoding="utf-8-sig", newline="") as draft:
        summary = Summary(draft, headings)
        packed = io.BytesIO()
        try:
            yield summary
        finally:
            summary.workbook.save(packed)  # also removes openpyxl's own draft
        draft.seek(0)
        csv_name, xlsx_name = SUMMARY_FILES
        write_atomically(folder / csv_name, bytes(draft.buffer.read()))
        write_atomically(folder / xlsx_name, packed.getvalue())
