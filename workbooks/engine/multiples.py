"""CEILING, FLOOR and their newer forms, as Excel computes them."""

import math
from collections.abc import Callable
from typing import Any

from ...udfs.cells import CellError
from ...udfs.literals import at_15_digits

Result = float | CellError


def _to_multiple(rounding: Callable[[float], int], number: float, step: float) -> Result:
    if number == 0 or step == 0:
        return 0.0
    steps = at_15_digits(number / step)
    if (number > 0 and step < 0) or math.isinf(steps):
        return CellError("#NUM!")
    return rounding(steps) * step


def _ceiling(number: float, step: float = 1.0, *_: float) -> Result:
    return _to_multiple(math.ceil, number, step)


def _floor(number: float, step: float = 1.0, *_: float) -> Result:
    if number != 0 and step == 0:
        return CellError("#DIV/0!")
    return _to_multiple(math.floor, number, step)


def _signed_step(number: float, step: float, mode: float) -> float:
    """The newer forms ignore the step's sign; their mode turns a negative number's direction."""
    return math.copysign(step, number) if mode else abs(step)


def _ceiling_math(number: float, step: float = 1.0, mode: float = 0.0, *_: float) -> Result:
    return _to_multiple(math.ceil, number, _signed_step(number, step, mode))


def _floor_math(number: float, step: float = 1.0, mode: float = 0.0, *_: float) -> Result:
    return _to_multiple(math.floor, number, _signed_step(number, step, mode))


def _number(cell: Any) -> Result:
    if isinstance(cell, CellError):
        return cell
    if cell is None:
        return 0.0
    try:
        return float(cell)
    except (ValueError, TypeError):
        return CellError("#VALUE!")


def _on_cells(function: Callable[..., Result]) -> Callable[..., Result]:
    def apply(*cells: Any) -> Result:
        numbers = [_number(cell) for cell in cells]
        for number in numbers:
            if isinstance(number, CellError):
                return number
        return function(*numbers)

    return apply


ROUNDING_TO_MULTIPLES = {
    "CEILING": _on_cells(_ceiling),
    "CEILING.MATH": _on_cells(_ceiling_math),
    "CEILING.PRECISE": _on_cells(_ceiling_math),
    "ISO.CEILING": _on_cells(_ceiling_math),
    "FLOOR": _on_cells(_floor),
    "FLOOR.MATH": _on_cells(_floor_math),
    "FLOOR.PRECISE": _on_cells(_floor_math),
}
