"""A sheet's sketches and charts, and the data sheet that feeds the charts."""

import io
from importlib import resources
from typing import Any

from openpyxl.chart import Reference, ScatterChart
from openpyxl.chart.axis import NumericAxis, TextAxis
from openpyxl.chart.series import Series
from openpyxl.chart.series_factory import SeriesFactory
from openpyxl.chart.shapes import GraphicalProperties
from openpyxl.chart.text import RichText, Text
from openpyxl.chart.title import Title
from openpyxl.drawing.image import Image
from openpyxl.drawing.line import LineProperties
from openpyxl.drawing.spreadsheet_drawing import AnchorMarker, OneCellAnchor
from openpyxl.drawing.text import (
    CharacterProperties,
    Paragraph,
    ParagraphProperties,
    RegularTextRun,
)
from openpyxl.drawing.xdr import XDRPositiveSize2D
from openpyxl.styles import Font
from openpyxl.utils.units import EMU_to_pixels, cm_to_EMU, pixels_to_EMU
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from ...core.symbolic.expression import Expr
from ...udfs.help_texts import labelled
from ..formulas.addresses import Area, column_letters, parse_area
from . import layout, number_formats, styles
from .cell_formulas import CellFormulas
from .definition import DATA_TOP, Sheet
from .rows import Block, Chart

Picture = Image | ScatterChart

HEIGHT_POINTS = 250
_HEIGHT_CM, _WIDTH_CM = 8.4, 15
_DASHES: tuple[Any, ...] = ("solid", "dash", "sysDot", "dashDot")


def _title(text: str, size: int, bold: bool) -> Title:
    look = CharacterProperties(sz=size * 100, b=bold)
    paragraph = Paragraph(
        pPr=ParagraphProperties(defRPr=look), r=[RegularTextRun(rPr=look, t=text)]
    )
    return Title(tx=Text(rich=RichText(p=[paragraph])), overlay=False)


def _put(data: Worksheet, row: int, column: int, value: Any, font: Font = styles.TEXT) -> None:
    cell = data.cell(row, column)
    cell.value = value
    cell.font = font
    cell.alignment = styles.RIGHT
    cell.number_format = number_formats.RESULT
    data.column_dimensions[column_letters(column)].width = 22


def _put_title(data: Worksheet, column: int, title: str) -> None:
    data.cell(1, column, title).font = styles.BOLD


def _put_column(data: Worksheet, column: int, heading: str, values: list[Any]) -> Reference:
    """Gives the range of the values."""
    _put(data, DATA_TOP - 1, column, heading, styles.BOLD)
    for row, value in enumerate(values, DATA_TOP):
        _put(data, row, column, value)
    return Reference(data, column, DATA_TOP, column, DATA_TOP + len(values) - 1)


def _label_axis(axis: NumericAxis | TextAxis, label: str) -> None:
    axis.title = _title(label, 9, bold=False)
    axis.delete = False
    axis.tickLblPos = "low"  # at the edge, also where the curves go below zero
    axis.number_format = "General"
    assert axis.majorGridlines is not None
    axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="DDDDDD"))


def _empty_chart(title: str, x_label: str, y_label: str) -> ScatterChart:
    drawn = ScatterChart(scatterStyle="lineMarker")
    drawn.title = _title(title, 11, bold=True)
    _label_axis(drawn.x_axis, x_label)
    _label_axis(drawn.y_axis, y_label)
    drawn.x_axis.axPos = "b"
    assert drawn.legend is not None
    drawn.legend.position = "b"
    drawn.legend.overlay = False
    return drawn


def _curve(label: str, x: Reference, y: Reference, index: int) -> Series:
    curve = SeriesFactory(y, x, title=label)
    curve.smooth = False
    curve.graphicalProperties.line = LineProperties(
        solidFill=layout.SERIES_COLOURS[index], w=22_000, prstDash=_DASHES[index]
    )
    return curve


def _write_chart(chart: Chart, data: Worksheet, formulas: CellFormulas) -> ScatterChart:
    first, _ = chart.x_cells[0]
    corner = parse_area(first.name)
    assert corner is not None
    x_label = labelled(chart.x_label, first.unit)
    x_values = [
        f"={formulas.text(x, cell.unit)}" if isinstance(x, Expr) else x for cell, x in chart.x_cells
    ]
    _put_title(data, corner.left, chart.title)
    x_range = _put_column(data, corner.left, x_label, x_values)
    drawn = _empty_chart(chart.title, x_label, labelled(chart.y_label, chart.y_unit))
    for index, (label, points) in enumerate(chart.series.items()):
        y_values = [f"={formulas.text(y, chart.y_unit)}" for y in points]
        heading = labelled(label, chart.y_unit)
        y_range = _put_column(data, corner.left + 1 + index, heading, y_values)
        drawn.series.append(_curve(label, x_range, y_range, index))
    return drawn


def _write_block(block: Block, data: Worksheet, formulas: CellFormulas) -> None:
    area = Area(block.top, block.left, block.top + block.height - 1, block.left + block.width - 1)
    _put_title(data, block.left, block.title)
    for row, column in area.cells():
        _put(data, row, column, None)
    _put(data, block.top, block.left, ArrayFormula(str(area), f"={formulas.table(block.call)}"))


def write_data(sheet: Sheet, data: Worksheet, formulas: CellFormulas) -> list[ScatterChart]:
    """Fills the data sheet, and gives the charts that draw on it."""
    for block in sheet.blocks:
        _write_block(block, data, formulas)
    charts = [_write_chart(chart, data, formulas) for chart in sheet.charts]
    numbers = Area(DATA_TOP, 1, data.max_row, data.max_column)
    number_formats.show_four_digits(data, [str(numbers)])
    return charts


def sketch(name: str) -> Image:
    assert __package__ is not None
    parent_package, _, _ = __package__.rpartition(".")
    file = resources.files(parent_package) / "sketches" / f"{name}.png"
    return Image(io.BytesIO(file.read_bytes()))


def place(picture: Picture, page: Worksheet, row: int, columns_before: int) -> None:
    """A little inside its row, or its frame would show on the page before."""
    if isinstance(picture, Image):
        height = EMU_to_pixels(cm_to_EMU(_HEIGHT_CM))
        width = round(picture.width * height / picture.height)
        size = XDRPositiveSize2D(pixels_to_EMU(width), pixels_to_EMU(height))
        page.add_image(picture)
    else:
        size = XDRPositiveSize2D(cm_to_EMU(_WIDTH_CM), cm_to_EMU(_HEIGHT_CM))
        page.add_chart(picture)
    corner = AnchorMarker(col=columns_before, row=row - 1, rowOff=pixels_to_EMU(6))
    picture.anchor = OneCellAnchor(corner, size)  # pyright: ignore[reportAttributeAccessIssue]
