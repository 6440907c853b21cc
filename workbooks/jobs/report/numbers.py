"""How many digits a report shows."""

import math
from typing import Any

from ....core.symbolic.expression import Expr, Literal
from ....udfs.cells import CellError
from .document import Amount, Word

_WRITTEN_OUT_BELOW = 1e8  # a larger number may get a power of ten


def digits(number: float, typed: bool = False) -> str:
    """Four significant digits, or six if it was `typed`; a few more if they make it exact."""
    text = f"{number:.9g}" if typed else f"{number:.7g}"
    if not math.isclose(float(text), number, rel_tol=1e-13):
        text = f"{number:.6g}" if typed else f"{number:#.4g}"
    mantissa, _, exponent = text.partition("e")
    if not exponent:
        return mantissa.removesuffix(".")
    if int(exponent) > 0 and abs(number) < _WRITTEN_OUT_BELOW:
        return f"{number:.0f}"
    return f"{mantissa}e{int(exponent)}"


def shown(value: Any, unit: str = "", typed: bool = False) -> Expr:
    if isinstance(value, bool):
        return Word(str(value).upper())
    if isinstance(value, float | int):
        return Amount(digits(value, typed), unit)
    if value is None or isinstance(value, CellError):
        return Word(value or "blank")
    return Literal(str(value))


def cell_text(value: Any) -> str:
    if value is None:
        return ""
    return digits(value) if type(value) is float else str(value)
