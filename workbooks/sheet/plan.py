"""Where things stand on a calculation sheet: its columns by heading, and its rows."""

import math
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import absolute_coordinate
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.worksheet import Worksheet

from ..formulas.addresses import column_letters
from . import layout, styles
from .definition import Sheet

_METRIC_COLUMNS = (layout.METRIC, layout.METRIC_UNIT)
_BOOK_COLUMNS = (layout.PRINTED, layout.DEVIATION, layout.START, layout.CHANGED)
_UNPRINTED_COLUMNS = (layout.KIND, layout.NAME, layout.VALIDITY, layout.START, layout.CHANGED)


class SheetPlan:
    """From the top: title, source, notices, title block, status, legend, header and the steps."""

    def __init__(self, workbook: Workbook, sheet: Sheet, compares_with_book: bool) -> None:
        self.workbook = workbook
        self.page: Worksheet = workbook.worksheets[0]
        self.compares_with_book = compares_with_book
        self.shows_metric = sheet.system != "metric"

        headings = list(styles.WIDTHS)
        if not self.shows_metric:
            headings = [heading for heading in headings if heading not in _METRIC_COLUMNS]
        if not compares_with_book:
            headings = [heading for heading in headings if heading not in _BOOK_COLUMNS]
        self.letters = {heading: column_letters(at) for at, heading in enumerate(headings, 1)}
        self.printed_columns = [one for one in headings if one not in _UNPRINTED_COLUMNS]

        self.notices = dict(enumerate([*sheet.notices, layout.HISTORICAL], 3))
        self.fields = dict(enumerate(layout.TITLE_BLOCK, max(self.notices) + 1))
        self.status_row = max(self.fields) + 1
        self.legend_row = self.status_row + 1
        self.header_row = self.legend_row + 1
        self.steps = dict(enumerate(sheet.rows, self.header_row + 1))
        self.last_row = self.header_row + len(self.steps)

    def address(self, heading: str, at: int) -> str:
        return f"{self.letters[heading]}{at}"

    def column(self, heading: str) -> str:
        """The range that the steps fill under a heading."""
        first, last = (self.address(heading, at) for at in (self.header_row + 1, self.last_row))
        return f"{first}:{last}"

    def value_addresses(self) -> dict[str, str]:
        """Each step's absolute address by its name."""
        return {
            row.cell.name: absolute_coordinate(self.address(layout.VALUE, at))
            for at, row in self.steps.items()
        }

    def put(
        self,
        heading: str,
        at: int,
        value: Any,
        font: Font = styles.TEXT,
        alignment: Alignment | None = None,
    ) -> Cell:
        cell = self.page[self.address(heading, at)]
        cell.value = value
        cell.font = font
        cell.alignment = alignment or styles.ALIGNMENTS.get(heading, styles.LEFT)
        return cell

    def put_across(
        self, at: int, text: str | None, font: Font, start: str = layout.DESCRIPTION
    ) -> Cell:
        """A text across the page. Merged cells do not grow by themselves, so the height is set."""
        spanned = self.printed_columns[self.printed_columns.index(start) :]
        cell = self.put(start, at, text, font, styles.LEFT)
        self.page.merge_cells(f"{cell.coordinate}:{self.address(spanned[-1], at)}")
        width = sum(styles.WIDTHS[heading] for heading in spanned)
        self.page.row_dimensions[at].height = _height(text, font, width)
        return cell

    def name(self, name: str, heading: str, at: int) -> None:
        target = f"{layout.CALCULATION}!{absolute_coordinate(self.address(heading, at))}"
        self.workbook.defined_names[name] = DefinedName(name, attr_text=target)
        self.put(layout.NAME, at, name, styles.SMALL)

    def underline(self, at: int) -> None:
        for heading in self.printed_columns:
            self.page[self.address(heading, at)].border = styles.RULE


def _height(text: str | None, font: Font, width: float) -> float:
    """In points. A column's width counts characters of 11 pt."""
    assert font.sz is not None
    lines = 1
    if text and not text.startswith("="):
        lines = math.ceil(len(text) * font.sz / 11 / width)
    return lines * font.sz * 1.35 + 3
