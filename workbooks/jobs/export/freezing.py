"""Calls that no formula can express: their values, guarded against a change of their arguments."""

from collections.abc import Sequence
from typing import Any

from ....core.symbolic.notation import SUM
from ....udfs.cells import CellError, as_grid, flatten
from ....udfs.literals import number_text, text_literal
from ...formulas.printing import held
from .arguments import Given

_MOST_COMPARED = 24  # cells of a range that are compared one by one
_TOLERANCE = 1e-11  # relative; hosts differ in the last digits of what they compute


def constant_text(value: Any) -> str:
    if isinstance(value, list):
        rows = (",".join(map(constant_text, row)) for row in as_grid(value))
        return "{" + ";".join(rows) + "}"
    if isinstance(value, CellError):
        return str(value)
    if isinstance(value, bool):
        return str(value).upper()
    if value is None or isinstance(value, str):
        return text_literal(value or "")
    return number_text(value)


def constant_operand(value: Any) -> str:
    """A constant that holds together wherever a call stood."""
    text = constant_text(value)
    has_operator = text.startswith("-") or '"&"' in text
    return f"({text})" if has_operator else text


def _unchanged(cell: str, value: Any) -> list[str]:
    """Tests that hold while `cell` has this value."""
    if isinstance(value, list):
        return _unchanged_range(cell, value)
    if type(value) is float:
        return [f"ABS({cell}-({number_text(value)}))<={abs(value) * _TOLERANCE:.1E}"]
    if isinstance(value, CellError):
        return [f"ISERROR({cell})"]
    return [f"{cell}={constant_text(value)}"]


def _unchanged_range(cells: str, values: list[Any]) -> list[str]:
    if len(flatten(values)) > _MOST_COMPARED:
        numbers = [value for value in flatten(values) if type(value) is float]
        total = float(sum(numbers))
        squares = float(sum(number**2 for number in numbers))
        return _unchanged(f"SUM({cells})", total) + _unchanged(f"SUMSQ({cells})", squares)
    tests = []
    for row, line in enumerate(as_grid(values), 1):
        for column, value in enumerate(line, 1):
            tests += _unchanged(f"INDEX({cells},{row},{column})", value)
    return tests


def frozen(result: Any, arguments: Sequence[Given], values: Sequence[Any], otherwise: str) -> str:
    """`result` while the arguments keep their `values`; a stale number would look plausible."""
    tests = []
    for given, value in zip(arguments, values):
        if given.text is not None:
            tests += _unchanged(held(given.text, SUM), value)
    if not tests:
        return constant_operand(result)
    return f"IF(IFERROR(AND({','.join(tests)}),FALSE),{constant_text(result)},{otherwise})"
