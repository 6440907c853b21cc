"""MECH_SOLVE."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from ...core.errors import DomainError
from ...core.studies.solving import solve_values, unknown_position
from ..cells import broadcast, is_blank, is_number, pass_error_on, read_quantity, single
from ..formula_function import FormulaFunction
from ..function import Argument
from .tool import NAME, ToolOnFunctions


def _is_no_guess(cell: Any) -> bool:
    """LibreOffice passes 0 for a blank cell."""
    return is_blank(cell) or (is_number(cell) and cell == 0)


def _solve_one(function: FormulaFunction, position: int, cells: Sequence[Any]) -> float:
    """`cells` are the function's, arranged, and then the target."""
    *given, target_cell = cells
    formula = function.formula
    unknown = formula.parameters[position]
    assert formula.quantity is not None and unknown.quantity is not None
    skip = [position] if _is_no_guess(given[position]) else []
    values, system = function.read(given, skip)
    target = read_quantity(target_cell, "target", formula.quantity, system)
    if not math.isfinite(target):
        raise DomainError("target must be finite")
    solution = solve_values(formula, position, target, values, system)
    return unknown.quantity.units[system].from_si(solution)


class SolveTool(ToolOnFunctions):
    name = "MECH_SOLVE"
    summary = "Finds the one argument of a function that gives a wanted result: a live Goal Seek."
    arguments = (
        NAME,
        Argument("unknown", 'the argument to find, in quotes, such as "gap"'),
        Argument("target", "the result wanted, in the call's units or as text with its own"),
        Argument(
            "arguments",
            "the function's arguments in their usual places; "
            'the unknown\'s holds a starting guess or ""',
            required=False,
            repeats=True,
        ),
    )
    example = ("CIRCLE_AREA", "diameter", "261 cm²", "")
    example_result = "182.3"

    def result(self, name: Any, unknown: Any, target: Any, *arguments: Any) -> Any:
        function = self.named_formula(name)
        unknown = single(unknown, "unknown")
        pass_error_on(unknown, "unknown")
        position = unknown_position(function.formula, unknown)
        cells = [*function.arranged(arguments), target]
        return broadcast(partial(_solve_one, function, position), cells, function.series)
