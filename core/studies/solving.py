"""Solving backwards: the one input that gives a wanted result."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Optional

from ..declaration.formula import Formula
from ..errors import DomainError, InputError, MechError, MissingLibraryError, did_you_mean, quoted
from ..ranges import Range

Sample = tuple[float, Optional[float]]  # an input, and by how much it misses; None if impossible

_ACCEPTED_MISS = 1e-7  # of the target; more is a jump in the function, not a solution


class NoSolutionError(DomainError):
    pass


def _walk(start: float, limit: float, scale: float, fine: bool) -> Iterator[float]:
    """Inputs from `start` towards `limit`, close together at first and then ever wider apart."""
    direction = math.copysign(1, limit - start)
    growth, step, at = (1.1 if fine else 1.5), 0.01 * scale, start
    while step < 1e12 * scale and abs(limit - at) > 1e-12 * scale:
        # Slowing down near a limit resolves the decades next to it, such as tiny gaps next to 0.
        at += direction * min(step, abs(limit - at) * (1 - 1 / growth))
        step *= growth
        yield at
    if abs(limit - at) <= 1e-12 * scale:
        yield limit


def _bisect(
    miss: Callable[[float], float | None], good: Sample, other: Sample
) -> tuple[Sample, Sample]:
    """Narrow to where the miss changes its sign, or ceases to exist."""
    assert good[1] is not None
    negative = good[1] < 0
    for _ in range(200):
        middle = (good[0] + other[0]) / 2
        if middle in (good[0], other[0]):
            break
        value = miss(middle)
        if value is not None and value != 0 and (value < 0) == negative:
            good = middle, value
        else:
            other = middle, value
            if value == 0:
                break
    return good, other


def _root_between(
    miss: Callable[[float], float | None], one: Sample, other: Sample, size: float
) -> float | None:
    if other[1] == 0:
        return other[0]
    if one[1] is None:
        one, other = other, one
    if not one[1] or (other[1] is not None and (one[1] < 0) == (other[1] < 0)):
        return None
    allowed = _ACCEPTED_MISS * (size or max(abs(one[1]), abs(other[1] or 0)))
    ends = [(abs(value), at) for at, value in _bisect(miss, one, other) if value is not None]
    error, at = min(ends)
    return at if error <= allowed else None


def find_roots(
    function: Callable[[float], float | None],
    target: float,
    allowed: Range,
    start: float,
    fine: bool = True,
) -> Iterator[float]:
    """The inputs at which `function` gives `target`, those nearest to `start` first.

    `function` returns None where it has no value. Each root is bracketed and then verified.
    """

    def miss(at: float) -> float | None:
        value = function(at)
        return None if value is None else value - target

    first: Sample = start, miss(start)
    if first[1] == 0:
        yield start
    scale = abs(start) or 1.0
    walks = {
        _walk(start, limit, scale, fine): first
        for limit in (allowed.highest, allowed.lowest)
        if limit != start
    }
    while walks:
        for walk, previous in list(walks.items()):
            if (at := next(walk, None)) is None:
                del walks[walk]
                continue
            walks[walk] = sample = at, miss(at)
            if (root := _root_between(miss, previous, sample, abs(target))) is not None:
                yield root


def unknown_position(formula: Formula, unknown: object) -> int:
    """Which argument `unknown` names, if that is one that can be solved for."""
    if formula.quantity is None:
        raise InputError(f"{formula.name} does not give a single number")
    names = [item.name for item in formula.parameters]
    name = str(unknown).strip().lower()
    if name not in names:
        hint = did_you_mean(name, names) or f"; it has {', '.join(names)}"
        raise InputError(f"{formula.name} has no argument {quoted(unknown)}{hint}")
    item = formula.parameters[names.index(name)]
    if item.quantity is None or item.is_series or item.allowed.whole:
        raise InputError(f"{name} is a name, a count or a range, and cannot be solved for")
    return names.index(name)


def solve_values(
    formula: Formula, position: int, target: float, values: Sequence[Any], system: str = "SI"
) -> float:
    """Solve for `values[position]`, which holds a starting guess or None."""
    item, trial, guess = formula.parameters[position], list(values), values[position]
    assert formula.quantity is not None and item.quantity is not None
    results: list[float] = []
    failures: list[MechError] = []

    def function(at: float) -> float | None:
        trial[position] = at
        try:
            results.append(formula.run(trial, system))
        except (InputError, MissingLibraryError):
            raise
        except DomainError as error:
            failures.append(error)
            return None
        return results[-1]

    start = formula.typical_value(position) if guess is None else guess
    roots = find_roots(function, target, item.allowed, start, fine=formula.closed_form)
    wanted = formula.quantity.show(target, system)
    if (root := next(roots, None)) is None:
        if not results:
            raise NoSolutionError(f"no {item.name} gives any result: {failures[0]}")
        low, high = (formula.quantity.show(end(results), system) for end in (min, max))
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
