"""How a calculation sheet looks, on the screen and on paper."""

import re
from itertools import cycle

from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from ...core import __version__
from . import layout

INK, GREY, WHITE = "FF1A1A1A", "FF666666", "FFFFFFFF"
ACCENT, CAUTION = "FF1F3A5F", "FF7A4B00"
_TYPEFACE = "Calibri"
_BODY_SIZE, _SMALL_SIZE = 10, 9

# In characters, and in the order of the columns.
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


def font(
    size: float = _BODY_SIZE, colour: str = INK, bold: bool = False, italic: bool = False
) -> Font:
    return Font(name=_TYPEFACE, size=size, color=colour, bold=bold, italic=italic)


def fill(colour: str) -> PatternFill:
    return PatternFill("solid", start_color=colour, end_color=colour)


def _wrapped(horizontal: str, indent: int = 0) -> Alignment:
    return Alignment(horizontal=horizontal, vertical="center", wrap_text=True, indent=indent)


TITLE = font(16, ACCENT, bold=True)
HEADER = font(colour=WHITE, bold=True)
MUTED_HEADER = font(colour=GREY, bold=True)
HEADING = font(colour=ACCENT, bold=True)
TEXT = font()
BOLD = font(bold=True)
SYMBOL = font(italic=True)
ENTRY = font(colour="FF0B3FB5")
MUTED = font(colour=GREY)
NOTICE = font(_SMALL_SIZE, CAUTION, italic=True)
REMARK = font(_SMALL_SIZE)
SMALL = font(_SMALL_SIZE, GREY)

HEADER_FILL, HEADING_FILL = fill(ACCENT), fill("FFE6EAF0")
INPUT_FILL, CHOICE_FILL = fill("FFFFF6D6"), fill("FFDFF0FB")
RULE = Border(bottom=Side("thin", color="FFD5D9DE"))

LEFT, CENTRE, RIGHT = _wrapped("left"), _wrapped("center"), _wrapped("right")
UNWRAPPED = Alignment(vertical="center")
# Of the columns that are not flush left.
ALIGNMENTS = {
    **dict.fromkeys((layout.VALUE, layout.METRIC, layout.PRINTED, layout.DEVIATION), RIGHT),
    **dict.fromkeys((layout.SYMBOL, layout.CHECK), CENTRE),
    **dict.fromkeys(
        (layout.UNIT, layout.METRIC_UNIT, layout.SOURCE, layout.REMARK), _wrapped("left", indent=1)
    ),
}

_RED = "FFB3261E"
_VERDICT_COLOURS = {
    layout.PASS: ("FF1B6B34", "FFDFF2E3"),
    layout.WARN: (CAUTION, "FFFFE7BF"),
    layout.FAIL: (WHITE, _RED),
    layout.ERROR: (WHITE, _RED),
}


def colour_verdicts(sheet: Worksheet, area: str) -> None:
    for word, (ink, ground) in _VERDICT_COLOURS.items():
        style = DifferentialStyle(font=Font(color=ink, bold=True), fill=fill(ground))
        rule = Rule(type="cellIs", operator="equal", formula=[f'"{word}"'], dxf=style)
        sheet.conditional_formatting.add(area, rule)


def symbol_text(symbol: str) -> CellRichText | str:
    """`σ_b` with a true subscript."""
    parts = re.split(r"_([^\W_]+)", symbol)  # every second part is a subscript
    if len(parts) == 1:
        return symbol
    fonts = [
        InlineFont(rFont=_TYPEFACE, sz=SYMBOL.sz, i=SYMBOL.i, vertAlign=place)
        for place in (None, "subscript")
    ]
    return CellRichText([TextBlock(face, part) for face, part in zip(cycle(fonts), parts) if part])


def fit_a4(sheet: Worksheet, landscape: bool) -> None:
    """One page wide, and as many pages long as it takes."""
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins = PageMargins(left=0.6, right=0.4, top=0.5, bottom=0.6, footer=0.3)
    assert sheet.oddFooter is not None
    sheet.oddFooter.left.text = f"mechcells {__version__} · &F"
    sheet.oddFooter.right.text = "Page &P of &N"
