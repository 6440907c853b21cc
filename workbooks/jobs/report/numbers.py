"""How many digits a report shows."""

from typing import Any

from ....core.symbolic.expression import Expr, Literal
from ....udfs.cells import CellError
from .document import Amount, Word


def digits(number: float, typed: bool = False) -> str:
    """Four significant digits, or six if it was `typed`; a few more if they make it exact."""
    exact = f"{number:.{9 if typed else 7}g}"
    if abs(float(exact) - number) <= 1e-13 * abs(number):
        text = exact
    else:
        text = f"{number:.6g}" if typed else f"{number:#.4g}"
    if "e" in text and 1000 <= abs(number) < 1e8:
        text = f"{number:.0f}"
    mantissa, mark, exponent = text.partition("e")
    return mantissa.removesuffix(".") + mark + (str(int(exponent)) if mark else "")


def shown(value: Any, unit: str = "", typed: bool = False) -> Expr:
    if isinstance(value, bool):
        return Word(str(value).upper())
    if isinstance(value, float | int):
        return Amount(digits(value, typed), unit)
    if value is None or isinstance(value, CellError):
        return Word(value or "blank")
    return Literal(str(value))


def cell_text(value: Any) -> str:
    return digits(value) if type(value) is float else "" if value is None else str(value)
