"""Solving backwards and tolerances for Python callers, in SI."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..catalogue import find_formula
from ..declaration.formula import Formula
from ..declaration.parameters import as_float
from ..errors import InputError, MechError
from .solving import solve_values, unknown_position
from .tolerances import Spread, spread_of_values

_NO_GUESS = object()


def _in_order(formula: Formula, arguments: Mapping[str, Any]) -> list[Any]:
    formula.signature.bind(**arguments)  # a TypeError for an unknown or a missing one
    return [arguments.get(item.name, item.default) for item in formula.parameters]


def solve(function: Callable[..., Any], unknown: str, target: float, /, **arguments: Any) -> float:
    """The value of the argument `unknown` at which `function` gives `target`.

    Pass `unknown` among the arguments to give a starting guess.
    """
    formula = find_formula(function.__name__)
    try:
        position = unknown_position(formula, unknown)
        given = _in_order(formula, {formula.parameters[position].name: _NO_GUESS, **arguments})
        values = [
            None if value is _NO_GUESS else item.accept(value)
            for item, value in zip(formula.parameters, given)
        ]
        return solve_values(formula, position, as_float(target), values)
    except MechError as error:
        raise type(error)(f"{formula.name}: {error}") from None


def tolerance(function: Callable[..., Any], /, **arguments: Any) -> Spread:
    """The band of the result. An argument with a tolerance is a pair, (low, high)."""
    formula = find_formula(function.__name__)
    values = _in_order(formula, arguments)
    limits = {}
    try:
        for position, item in enumerate(formula.parameters):
            value = values[position]
            if item.is_series or not isinstance(value, (tuple, list)):
                values[position] = item.accept(value)
            elif len(value) == 2:
                low, high = map(item.accept, value)
                limits[position] = low, high
            else:
                raise InputError(f"{item.name} needs two limits, not {len(value)}")
        return spread_of_values(formula, values, limits)
    except MechError as error:
        raise type(error)(f"{formula.name}: {error}") from None
