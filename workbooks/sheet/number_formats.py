"""How many digits a cell shows."""

from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.worksheet import Worksheet

# For viewers without conditional formats; the others show four significant digits.
RESULT = "[>=100]0.0;[>=1]0.000;0.000###"
UTILISATION = '0" "%'
DEVIATION = '[>=0.0005]+0.0" "%;[<=-0.0005]-0.0" "%;"0.0 %"'
_HIDDEN = ";;;"
_FIRST_ID = 300  # above those that openpyxl gives to the formats of cells

# The first condition that holds decides.
_BY_MAGNITUDE = {
    "ABS({0})<1E-14": "0",  # such as the sine of 180°
    "AND(ABS({0})<1E9,ABS({0}-ROUND({0},0))<=1E-9*ABS({0}))": "0",
    "OR(ABS({0})>=1E9,ABS({0})<0.001)": "0.000E+00",
    "ABS({0})>=1000": "0",
    "ABS({0})>=100": "0.0",
    "ABS({0})>=10": "0.00",
    "ABS({0})>=1": "0.000",
    "ABS({0})>=0.1": "0.0000",
    "ABS({0})>=0.01": "0.00000",
    "ABS({0})>=0.001": "0.000000",
}


def with_decimals(count: int) -> str:
    return f"0.{'0' * count}" if count else "0"


def entry_format(value: object) -> str:
    """As typed, unless a conversion has made the number long."""
    if not isinstance(value, float) or float(f"{value:.6g}") == value:
        return "General"
    if 0.001 < abs(value) < 1000:
        return "0.0####"
    if 1000 < abs(value) < 1e9:
        return "0.0"
    return "0.0000E+00"


def _add_rule(sheet: Worksheet, areas: list[str], condition: str, code: str, index: int) -> None:
    style = DifferentialStyle(numFmt=NumberFormat(numFmtId=_FIRST_ID + index, formatCode=code))
    rule = Rule(type="expression", formula=[condition], dxf=style, stopIfTrue=True)
    sheet.conditional_formatting.add(" ".join(areas), rule)


def show_four_digits(sheet: Worksheet, areas: list[str]) -> None:
    """The format follows the value, so that it stays sensible whatever is typed in.

    The first area must hold the top left cell: a host reads the conditions from there.
    """
    if not areas:
        return
    top_left, _, _ = areas[0].partition(":")
    for index, (condition, code) in enumerate(_BY_MAGNITUDE.items()):
        _add_rule(sheet, areas, condition.format(top_left), code, index)


def hide_unless(sheet: Worksheet, areas: list[str], condition: str) -> None:
    if areas:
        _add_rule(sheet, areas, f"NOT({condition})", _HIDDEN, len(_BY_MAGNITUDE))
