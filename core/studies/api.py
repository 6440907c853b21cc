"""Solving backwards and tolerances for Python callers, in SI."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from ..catalogue import find_formula
from ..declaration.formula import Formula
from ..declaration.parameters import REQUIRED, as_float
from ..errors import InputError, MechError
from .solving import solve_values, unknown_position
from .tolerances import Spread, spread_of_values


def _in_order(formula: Formula, arguments: Mapping[str, Any]) -> list[Any]:
    formula.signature.bind(**arguments)
    return [arguments.get(item.name, item.default) for item in formula.parameters]


def solve(function: Callable[..., Any], unknown: str, target: float, /, **arguments: Any) -> float:
    """The value of the argument `unknown` at which `function` gives `target`.

    Pass `unknown` among the arguments to give a starting guess.
    """
    formula = find_formula(function.__name__)
    try:
        position = unknown_position(formula, unknown)
        given = _in_order(formula, {formula.parameters[position].name: REQUIRED, **arguments})
        values = [
            None if value is REQUIRED else item.accept(value)
            for item, value in zip(formula.parameters, given)
        ]
        return solve_values(formula, position, as_float(target), values)
    except MechError as error:
        raise type(error)(f"{formula.name}: {error}") from None


def tolerance(function: Callable[..., Any], /, **arguments: Any) -> Spread:
    """The band of the result. An argument with a tolerance is a pair, (low, high)."""
    formula = find_formula(function.__name__)
    values, limits = [], {}
    try:
        for position, (item, value) in enumerate(
            zip(formula.parameters, _in_order(formula, arguments))
        ):
            if isinstance(value, (tuple, list)) and not item.is_series:
                if len(value) != 2:
                    raise InputError(f"{item.name} needs two limits, not {len(value)}")
                limits[position] = item.accept(value[0]), item.accept(value[1])
                value = value[0]
            values.append(item.accept(value))
        return spread_of_values(formula, values, limits)
    except MechError as error:
        raise type(error)(f"{formula.name}: {error}") from None
