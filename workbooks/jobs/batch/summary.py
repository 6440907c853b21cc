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

FILES = ("summary.csv", "summary.xlsx")
_FROM_TEMPLATE = styles.font(11, styles.GREY, italic=True)


def _for_csv(value: Any) -> Any:
    """A spreadsheet would run text that starts like a formula; an apostrophe keeps it text."""
    if type(value) is float:
        return f"{value:.15g}"
    return (
        f"'{value}"
        if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
        else value
    )


class Summary:
    def __init__(self, draft: Any, headings: Sequence[str]) -> None:
        self._csv = csv.writer(draft)
        self.workbook = Workbook(write_only=True)
        self._sheet = self.workbook.create_sheet("Summary")
        self._sheet.freeze_panes = "B2"
        for at, heading in enumerate(headings, 1):
            self._sheet.column_dimensions[column_letters(at)].width = min(
                max(len(heading) + 3, 14), 60
            )
        self._csv.writerow(map(_for_csv, headings))
        self._sheet.append([self._cell(heading, styles.BOLD) for heading in headings])

    def _cell(self, value: Any, font: Any = None) -> Any:
        if font is None and not isinstance(value, str):
            return value
        cell = WriteOnlyCell(
            self._sheet,
            ILLEGAL_CHARACTERS_RE.sub(" ", value) or None if isinstance(value, str) else value,
        )
        if isinstance(value, str) and value and not isinstance(value, CellError):
            cell.data_type = "s"
        if font is not None:
            cell.font = font
        return cell

    def add(self, values: Sequence[Any], from_template: Collection[int] = ()) -> None:
        self._csv.writerow(map(_for_csv, values))
        self._sheet.append(
            [
                self._cell(value, _FROM_TEMPLATE if at in from_template else None)
                for at, value in enumerate(values)
            ]
        )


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
        write_atomically(folder / FILES[0], bytes(draft.buffer.read()))
        write_atomically(folder / FILES[1], packed.getvalue())
