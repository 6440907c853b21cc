"""MECH_CONVERT."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from ...core.declaration.parameters import as_float
from ...core.errors import DomainError, InputError, quoted
from ...core.units.conversion import convert, unit_pair
from ...core.units.reading import read_number
from ..cells import broadcast, is_blank, is_number, pass_error_on
from ..function import Argument
from .tool import Tool

_ABSOLUTE_ZERO = -1e-9  # K; -459.67 °F must not round to below it


def _convert_one(cells: Sequence[Any]) -> float:
    for cell, name in zip(cells, ("value", "from_unit", "to_unit")):
        pass_error_on(cell, name)
        if is_blank(cell):
            raise InputError(f"{name} is blank")
    value, source, target = cells
    if not (isinstance(source, str) and isinstance(target, str)):
        raise InputError('from_unit and to_unit must be text, such as "at" and "bar"')
    if isinstance(value, str):
        value = read_number(value, source)
    if not is_number(value):
        raise InputError(f"value is {quoted(value)}; allowed: a number")
    number = as_float(value)
    result = convert(number, source, target)
    if not math.isfinite(result):
        raise DomainError(f"value is {quoted(value)}; it gives no finite result")
    unit, _ = unit_pair(source, target)
    if unit.is_temperature and unit.to_si(number) < _ABSOLUTE_ZERO:
        raise DomainError(f"value is {value} {source}, below absolute zero")
    return result


class ConvertTool(Tool):
    name = "MECH_CONVERT"
    summary = "Converts a number from one unit to another."
    arguments = (
        Argument("value", "the number to convert"),
        Argument("from_unit", 'its unit, such as "kgf/cm²"'),
        Argument("to_unit", 'the unit wanted, such as "MPa"'),
    )
    example = (100.0, "kgf/cm²", "MPa")
    example_result = "9.80665"

    def result(self, value: Any, from_unit: Any, to_unit: Any) -> Any:
        cells = value, from_unit, to_unit
        if type(value) is float and type(from_unit) is type(to_unit) is str:  # most calls
            return _convert_one(cells)
        return broadcast(_convert_one, cells)
