"""A sheet's sketches and charts, and the data sheet that feeds the charts."""

import io
from importlib import resources
from typing import Any

from openpyxl.chart import Reference, ScatterChart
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
from openpyxl.utils.units import cm_to_EMU, pixels_to_EMU
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.worksheet import Worksheet

from ...core.symbolic.expression import Expr
from ..formulas.addresses import Area, column_letters, parse_area
from . import layout, styles
from .cell_formulas import CellFormulas
from .definition import DATA_TOP, Sheet
from .rows import Chart

HEIGHT_POINTS = 250
_HEIGHT_CM, _WIDTH_CM = 8.4, 15
_DASHES: tuple[Any, ...] = ("solid", "dash", "sysDot", "dashDot")


def _with_unit(label: str, unit: str) -> str:
    return f"{label} [{unit}]" if unit else label


def _title(text: str, size: int, bold: bool) -> Title:
    look = CharacterProperties(sz=size * 100, b=bold)
    paragraph = Paragraph(
        pPr=ParagraphProperties(defRPr=look), r=[RegularTextRun(rPr=look, t=text)]
    )
    return Title(tx=Text(rich=RichText(p=[paragraph])), overlay=False)


def _put(data: Worksheet, row: int, column: int, value: Any, heading: bool = False) -> None:
    cell = data.cell(row, column)
    cell.value, cell.font = value, styles.BOLD if heading else styles.TEXT
    if row >= DATA_TOP - 1:
        cell.alignment, cell.number_format = styles.RIGHT, styles.RESULT_FORMAT
    data.column_dimensions[column_letters(column)].width = 22


def _native_chart(chart: Chart, data: Worksheet, left: int) -> ScatterChart:
    drawn = ScatterChart(scatterStyle="lineMarker")
    drawn.title = _title(chart.title, 11, bold=True)
    drawn.height, drawn.width = _HEIGHT_CM, _WIDTH_CM
    labels = (
        _with_unit(chart.x_label, chart.x_cells[0][0].unit),
        _with_unit(chart.y_label, chart.y_unit),
    )
    for axis, label in zip((drawn.x_axis, drawn.y_axis), labels):
        axis.title, axis.delete, axis.tickLblPos = _title(label, 9, bold=False), False, "low"
        axis.number_format = "General"
        assert axis.majorGridlines is not None
        axis.majorGridlines.spPr = GraphicalProperties(ln=LineProperties(solidFill="DDDDDD"))
    drawn.x_axis.axPos = "b"
    bottom = DATA_TOP + len(chart.x_cells) - 1
    for index, label in enumerate(chart.series):
        x, y = (
            Reference(data, column, DATA_TOP, column, bottom) for column in (left, left + 1 + index)
        )
        line = SeriesFactory(y, x, title=label)
        line.smooth, line.marker.symbol = False, "none"
        colour, dash = layout.SERIES_COLOURS[index], _DASHES[index]
        line.graphicalProperties.line = LineProperties(solidFill=colour, w=22_000, prstDash=dash)
        drawn.series.append(line)
    assert drawn.legend is not None
    drawn.legend.position, drawn.legend.overlay = "b", False
    return drawn


def _chart(chart: Chart, data: Worksheet, formulas: CellFormulas) -> ScatterChart:
    first = chart.x_cells[0][0]
    left = (parse_area(first.name) or Area(1, 1, 1, 1)).left
    _put(data, 1, left, chart.title, heading=True)
    _put(data, DATA_TOP - 1, left, _with_unit(chart.x_label, first.unit), heading=True)
    for row, (cell, x) in enumerate(chart.x_cells, DATA_TOP):
        _put(
            data,
            row,
            left,
            f"={formulas.text(x, cell.unit)}" if isinstance(x, Expr) else x,
        )
    for column, (label, points) in enumerate(chart.series.items(), left + 1):
        _put(data, DATA_TOP - 1, column, _with_unit(label, chart.y_unit), heading=True)
        for row, y in enumerate(points, DATA_TOP):
            _put(data, row, column, f"={formulas.text(y, chart.y_unit)}")
    return _native_chart(chart, data, left)


def _sketch(name: str) -> Image:
    assert __package__ is not None
    folder = resources.files(__package__.rpartition(".")[0]) / "sketches"
    image = Image(io.BytesIO((folder / f"{name}.png").read_bytes()))
    pixels = round(_HEIGHT_CM / 2.54 * 96)
    image.width, image.height = round(image.width * pixels / image.height), pixels
    return image


def write_data(sheet: Sheet, data: Worksheet, formulas: CellFormulas) -> list[ScatterChart]:
    for block in sheet.blocks:
        area = Area(
            block.top, block.left, block.top + block.height - 1, block.left + block.width - 1
        )
        _put(data, 1, block.left, block.title, heading=True)
        for place in area.cells():
            _put(data, *place, None)
        _put(data, block.top, block.left, ArrayFormula(str(area), f"={formulas.table(block.call)}"))
    charts = [_chart(chart, data, formulas) for chart in sheet.charts]
    styles.show_four_digits(data, [str(Area(DATA_TOP, 1, data.max_row, data.max_column))])
    return charts


def place(picture: Any, page: Worksheet, row: int, columns_before: int) -> None:
    """A little inside its row, or its frame would show on the page before."""
    is_image = isinstance(picture, Image)
    to_emu = pixels_to_EMU if is_image else cm_to_EMU
    picture.anchor = OneCellAnchor(
        AnchorMarker(col=columns_before, row=row - 1, rowOff=pixels_to_EMU(6)),
        XDRPositiveSize2D(to_emu(picture.width), to_emu(picture.height)),
    )
    (page.add_image if is_image else page.add_chart)(picture)


def sketches(sheet: Sheet) -> list[Image]:
    return [_sketch(name) for name in sheet.sketches]
