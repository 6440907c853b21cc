"""How a calculation sheet looks."""

import re

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.worksheet import Worksheet

from . import layout

INK, GREY, ACCENT = "FF1A1A1A", "FF666666", "FF1F3A5F"

WIDTHS = {
    layout.DESCRIPTION: 38,
    layout.SYMBOL: 8,
    layout.VALUE: 17,
    layout.UNIT: 10,
    layout.METRIC: 11,
    layout.METRIC_UNIT: 12,
    layout.SOURCE: 32,
    layout.PRINTED: 10,
    layout.DEVIATION: 10,
    layout.CHECK: 7,
    layout.REMARK: 42,
    layout.KIND: 9,
    layout.NAME: 34,
    layout.VALIDITY: 40,
    layout.START: 12,
    layout.CHANGED: 11,
}


def font(size: float = 10, colour: str = INK, bold: bool = False, italic: bool = False) -> Font:
    return Font(name="Calibri", size=size, color=colour, bold=bold, italic=italic)


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", start_color=colour, end_color=colour)


TEXT, SMALL, BOLD = font(), font(9, GREY), font(bold=True)
ENTRY = font(colour="FF0B3FB5")
INPUT_FILL, CHOICE_FILL, HEADING_FILL = fill("FFFFF6D6"), fill("FFDFF0FB"), fill("FFE6EAF0")
RULE = Border(bottom=Side("thin", color="FFD5D9DE"))
LEFT = Alignment(horizontal="left", vertical="center", wrap_text=True)
INDENTED = Alignment(horizontal="left", vertical="center", wrap_text=True, indent=1)
RIGHT = Alignment(horizontal="right", vertical="center", wrap_text=True)
CENTRE = Alignment(horizontal="center", vertical="center", wrap_text=True)

# For viewers without conditional formats; the others show four significant digits.
RESULT_FORMAT = "[>=100]0.0;[>=1]0.000;0.000###"
_BY_MAGNITUDE = [
    ("ABS({0})<1E-14", "0"),  # such as the sine of 180°
    ("AND(ABS({0})<1E9,ABS({0}-ROUND({0},0))<=1E-9*ABS({0}))", "0"),
    ("OR(ABS({0})>=1E9,ABS({0})<0.001)", "0.000E+00"),
    ("ABS({0})>=1000", "0"),
    *(
        (f"ABS({{0}})>={10.0 ** (3 - decimals):g}", "0." + "0" * decimals)
        for decimals in range(1, 7)
    ),
]


def _number_rule(formula: str, code: str, index: int) -> Rule:
    style = DifferentialStyle(numFmt=NumberFormat(numFmtId=300 + index, formatCode=code))
    return Rule(type="expression", formula=[formula], dxf=style, stopIfTrue=True)


def show_four_digits(sheet: Worksheet, areas: list[str]) -> None:
    """The format follows the value, so that it stays sensible whatever is typed in."""
    if not areas:
        return
    first = min(
        (area.partition(":")[0] for area in areas),
        key=lambda cell: (re.sub("[0-9]", "", cell), len(cell), cell),
    )
    for index, (test, code) in enumerate(_BY_MAGNITUDE):
        sheet.conditional_formatting.add(
            " ".join(areas), _number_rule(test.format(first), code, index)
        )


def hide_unless(sheet: Worksheet, areas: list[str], condition: str) -> None:
    sheet.conditional_formatting.add(
        " ".join(areas), _number_rule(f"NOT({condition})", ";;;", len(_BY_MAGNITUDE))
    )


def colour_verdicts(sheet: Worksheet, area: str) -> None:
    colours = {layout.PASS: ("FF1B6B34", "FFDFF2E3"), layout.WARN: ("FF7A4B00", "FFFFE7BF")}
    colours |= dict.fromkeys((layout.FAIL, layout.ERROR), ("FFFFFFFF", "FFB3261E"))
    for word, (ink, ground) in colours.items():
        style = DifferentialStyle(font=Font(color=ink, bold=True), fill=fill(ground))
        sheet.conditional_formatting.add(
            area, Rule(type="cellIs", operator="equal", formula=[f'"{word}"'], dxf=style)
        )


def entry_format(value: object) -> str:
    """As typed, unless a conversion has made the number long."""
    if not isinstance(value, float) or float(f"{value:.6g}") == value:
        return "General"
    return (
        "0.0000E+00"
        if not 0.001 <= abs(value) < 1e9
        else "0.0"
        if abs(value) >= 1000
        else "0.0####"
    )


def symbol_text(symbol: str) -> CellRichText | str:
    """`σ_b` with a true subscript."""
    parts = re.split(r"_([^\W_]+)", symbol)
    if len(parts) == 1:
        return symbol
    fonts = [
        InlineFont(rFont="Calibri", sz=10, i=True, vertAlign=place) for place in (None, "subscript")
    ]
    return CellRichText([TextBlock(fonts[at % 2], part) for at, part in enumerate(parts) if part])
