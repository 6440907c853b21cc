"""Solving backwards: the one input that gives a wanted result."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..declaration.formula import Formula
from ..errors import DomainError, InputError, did_you_mean, quoted
from .roots import find_roots


class NoSolutionError(DomainError):
    pass


def require_single_number(formula: Formula) -> None:
    if formula.quantity is None:
        raise InputError(f"{formula.name} does not give a single number")


def unknown_position(formula: Formula, unknown: object) -> int:
    """Which argument `unknown` names, if that is one that can be solved for."""
    require_single_number(formula)
    names = [item.name for item in formula.parameters]
    name = str(unknown).strip().lower()
    if name not in names:
        hint = did_you_mean(name, names) or f"; it has {', '.join(names)}"
        raise InputError(f"{formula.name} has no argument {quoted(unknown)}{hint}")
    position = names.index(name)
    item = formula.parameters[position]
    if not item.takes_a_number or item.allowed.whole:
        raise InputError(f"{name} is a name, a count or a range, and cannot be solved for")
    return position


class _Attempts:
    """A formula as a function of one argument. It keeps what it gave, to explain a failure."""

    def __init__(self, formula: Formula, position: int, values: Sequence[Any], system: str) -> None:
        self._formula = formula
        self._position = position
        self._values = list(values)
        self._system = system
        self.results: list[float] = []
        self.failures: list[DomainError] = []

    def __call__(self, at: float) -> float | None:
        self._values[self._position] = at
        try:
            result = self._formula.run(self._values, self._system)
        except DomainError as error:
            self.failures.append(error)
            return None
        self.results.append(result)
        return result


def solve_values(
    formula: Formula, position: int, target: float, values: Sequence[Any], system: str = "SI"
) -> float:
    """Solve for `values[position]`, which holds a starting guess or None."""
    item = formula.parameters[position]
    guess = values[position]
    start = formula.typical_value(position) if guess is None else guess
    attempts = _Attempts(formula, position, values, system)
    roots = find_roots(attempts, target, item.allowed, start, fine=formula.closed_form)
    root = next(roots, None)

    assert formula.quantity is not None
    wanted = formula.quantity.show(target, system)
    if not attempts.results:
        raise NoSolutionError(f"no {item.name} gives any result: {attempts.failures[0]}")
    if root is None:
        low = formula.quantity.show(min(attempts.results), system)
        high = formula.quantity.show(max(attempts.results), system)
        raise NoSolutionError(
            f"no {item.name} gives {wanted}; the results found run from {low} to {high}"
        )
    # Searching on for a second solution is cheap only for a closed form.
    if guess is None and formula.closed_form and (second := next(roots, None)) is not None:
        both = f"{item.show(root, system)} and {item.show(second, system)}"
        raise NoSolutionError(
            f"more than one {item.name} gives {wanted}, such as {both}; give a starting guess"
        )
    return root
