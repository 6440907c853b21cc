"""An argument's tolerance as people type it: two cells, "0.03..0.09 mm" or "0.06 ± 0.03"."""

from __future__ import annotations

import re
from typing import Any

from ...core.declaration.parameters import Parameter
from ...core.errors import InputError, quoted
from ...core.units.conversion import parse_unit, require_same_dimension
from ...core.units.reading import MAX_TEXT_LENGTH, split_number
from ..cells import flatten, is_blank

_SPAN = re.compile(r"\s*(?:\.{2,3}|…|\bto\b|\bbis\b)\s*")
_PLUS_MINUS = re.compile(r"\s*(?:±|\+/?-)\s*")
_MOST_CHARACTERS = 2 * MAX_TEXT_LENGTH  # the patterns are slow on a long run of spaces


def _as_cell(number: float, unit: str) -> str:
    """With an exponent, its point cannot be taken to part thousands."""
    return f"{number:.17e} {unit}"


def _span(low_text: str, high_text: str) -> list[str]:
    low, low_unit = split_number(low_text)
    high, high_unit = split_number(high_text)
    return [_as_cell(low, low_unit or high_unit), _as_cell(high, high_unit or low_unit)]


def _plus_minus(middle_text: str, half_text: str) -> list[str]:
    middle, unit = split_number(middle_text)
    half, half_unit = split_number(half_text)
    if half_unit == "%" and unit != "%":
        half = abs(middle) * half / 100
    elif unit and half_unit:
        require_same_dimension(half_unit, unit)
        # By the factors alone, since ± 5 °C is a difference.
        half *= parse_unit(half_unit).factor / parse_unit(unit).factor
    else:
        unit = unit or half_unit
    return [_as_cell(middle - half, unit), _as_cell(middle + half, unit)]


def _limits_in_text(text: str) -> list[str]:
    if len(text) <= _MOST_CHARACTERS:
        if len(parts := _SPAN.split(text)) == 2:
            return _span(*parts)
        if len(parts := _PLUS_MINUS.split(text)) == 2:
            return _plus_minus(*parts)
    return [text]


def limit_cells(item: Parameter, cell: Any) -> list[Any]:
    """The two limits that a cell or range holds, or its one value."""
    cells = flatten(cell)
    if len(cells) == 2 and not any(map(is_blank, cells)):
        if item.quantity is None:
            raise InputError(f"{item.name} is a name and has no tolerance")
        return cells
    if len(cells) != 1:
        raise InputError(f"{item.name} must be one value, or two cells with its limits")
    [value] = cells
    if not isinstance(value, str) or item.quantity is None:
        return [value]
    try:
        return _limits_in_text(value)
    except InputError as error:
        raise InputError(f"{item.name} is {quoted(value)}: {error}") from None
