"""Writing a calculation sheet as a workbook of formulas, without values."""

import datetime
import io
import zipfile

from openpyxl import Workbook
from openpyxl.writer.excel import ExcelWriter

from ...core import __version__
from . import figures, layout, styles
from .cell_formulas import CellFormulas
from .definition import Sheet
from .plan import SheetPlan
from .steps import write_steps
from .template import Template
from .title_block import write_title_block


def write_template(template: Template, units: str | None = None) -> bytes:
    sheet = template.sheet(units)
    workbook = Workbook()
    workbook.properties.title = template.title
    plan = SheetPlan(workbook, sheet, compares_with_book=template.is_worked_example)
    formulas = CellFormulas(sheet.system, plan.value_addresses())
    write_title_block(plan, template.title, template.source)
    write_steps(plan, formulas)
    last_row = _place_pictures(plan, _pictures(workbook, sheet, formulas))

    page = plan.page
    page.title = layout.CALCULATION
    page.sheet_view.showGridLines = False
    styles.fit_a4(page, landscape=plan.compares_with_book or plan.shows_metric)
    page.print_area = f"A1:{plan.address(layout.REMARK, last_row)}"
    page.print_title_rows = f"{plan.header_row}:{plan.header_row}"
    return to_bytes(workbook)


def _pictures(workbook: Workbook, sheet: Sheet, formulas: CellFormulas) -> list[figures.Picture]:
    pictures: list[figures.Picture] = [figures.sketch(name) for name in sheet.sketches]
    if sheet.charts or sheet.blocks:
        data = workbook.create_sheet(layout.DATA)
        pictures += figures.write_data(sheet, data, formulas)
        styles.fit_a4(data, landscape=False)
    return pictures


def _place_pictures(plan: SheetPlan, pictures: list[figures.Picture]) -> int:
    """Gives the last row. A band of pictures is one tall row, which no page break can cut."""
    gap_row = plan.last_row + 1
    # LibreOffice places pictures before it makes rows with wrapped text taller.
    room = styles.WIDTHS[layout.REMARK]
    wrapped_lines = sum(len(row.why + row.note) // room for row in plan.steps.values())
    plan.page.row_dimensions[gap_row].height = min(12 + 8 * wrapped_lines, 90)

    # Only the metric columns make the page wide enough for two side by side.
    columns = [layout.DESCRIPTION, layout.SOURCE] if plan.shows_metric else [layout.DESCRIPTION]
    last_row = plan.last_row
    for index, picture in enumerate(pictures):
        band, place = divmod(index, len(columns))
        last_row = gap_row + 1 + band
        plan.page.row_dimensions[last_row].height = figures.HEIGHT_POINTS
        columns_before = plan.printed_columns.index(columns[place])
        figures.place(picture, plan.page, last_row, columns_before)
    return last_row


def to_bytes(workbook: Workbook) -> bytes:
    """The same workbook gives the same parts whenever it is written."""
    workbook.properties.creator = f"mechcells {__version__}"
    workbook.properties.created = workbook.properties.modified = datetime.datetime(2026, 1, 1)
    buffer = io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED)).save()
    return buffer.getvalue()
