"""From the limits of a formula's arguments to the band of its result."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ..declaration.formula import Formula
from ..errors import DomainError, InputError
from .solving import require_single_number

MOST_TOLERANCES = 10
_SEED = 1
_STEPS = 8  # to each side along an argument, in search of an extreme between its limits

# For each argument with a tolerance, where it lies between its limits: from 0 to 1.
_Places = tuple[float, ...]
_Result = Callable[[_Places], float]


class _Effort(NamedTuple):
    samples: int
    refinements: int  # of an extreme, each within one step of the one before


_FOR_A_CLOSED_FORM = _Effort(samples=10_000, refinements=4)
_FOR_A_SIMULATION = _Effort(samples=300, refinements=1)


class Spread(NamedTuple):
    """Each argument is normal, with its limits at ±3σ, and parts beyond them sorted out."""

    nominal: float  # with every argument midway between its limits
    worst_low: float
    worst_high: float
    mean: float
    standard_deviation: float
    likely_low: float  # 1 % of parts lie below
    likely_high: float  # 1 % of parts lie above
    main_argument: str
    main_share: float  # of the summed squares of the arguments' single effects


def _latin_hypercube(count: int, samples: int) -> list[_Places]:
    import random  # these two are slow to load, and few callers need them
    import statistics

    normal = statistics.NormalDist(0.5, 1 / 6)
    cut = normal.cdf(0)
    places = [normal.inv_cdf(cut + (1 - 2 * cut) * (at + 0.5) / samples) for at in range(samples)]
    # Only random() is promised to give the same numbers in every version of Python.
    generator = random.Random(_SEED)
    columns = [sorted(places, key=lambda _: generator.random()) for _ in range(count)]
    return list(zip(*columns))


def _moved(places: _Places, axis: int, place: float) -> _Places:
    return (*places[:axis], place, *places[axis + 1 :])


def _extreme(choose: Callable[..., _Places], result: _Result, count: int, effort: _Effort) -> float:
    """`choose` is min or max. From the best corner, it searches along one argument at a time."""
    best = choose(itertools.product((0.0, 1.0), repeat=count), key=result)
    stride = 1.0
    for _ in range(effort.refinements):
        stride /= _STEPS
        for axis in range(count):
            near = [best[axis] + stride * step for step in range(-_STEPS, _STEPS + 1)]
            tries = [_moved(best, axis, place) for place in near if 0 <= place <= 1]
            best = choose(tries, key=result)
    return result(best)


def _single_effect(result: _Result, middle: _Places, axis: int) -> float:
    results = [result(_moved(middle, axis, place)) for place in (0, 0.25, 0.5, 0.75, 1)]
    return max(results) - min(results)


def _main_argument(effects: Mapping[str, float]) -> tuple[str, float]:
    """Its name and its share. Of those that are equal but for rounding, it is the first."""
    total = sum(effect**2 for effect in effects.values())
    if total == 0:
        return "none", 0.0
    shares = {name: effect**2 / total for name, effect in effects.items()}
    main = max(shares, key=lambda name: round(shares[name], 9))
    return main, shares[main]


def _require_tolerances(formula: Formula, limits: Mapping[int, tuple[float, float]]) -> None:
    require_single_number(formula)
    if not 1 <= len(limits) <= MOST_TOLERANCES:
        raise InputError(f"give limits for 1 to {MOST_TOLERANCES} arguments, not {len(limits)}")
    for position in limits:
        item = formula.parameters[position]
        if item.quantity is None:
            raise InputError(f"{item.name} is a name and has no tolerance")
        if item.allowed.whole:
            raise InputError(f"{item.name} is a count and has no tolerance")


def spread_of_values(
    formula: Formula,
    values: Sequence[Any],
    limits: Mapping[int, tuple[float, float]],
    system: str = "SI",
) -> Spread:
    """`limits` gives the SI limits of some of the `values`, by position."""
    import statistics

    _require_tolerances(formula, limits)
    trial = list(values)

    def result(places: _Places) -> float:
        for (position, (low, high)), place in zip(limits.items(), places):
            trial[position] = low * (1 - place) + high * place
        try:
            return formula.run(trial, system)
        except DomainError as error:
            raise DomainError(f"within the limits, {error}") from None

    effort = _FOR_A_CLOSED_FORM if formula.closed_form else _FOR_A_SIMULATION
    count = len(limits)
    middle = (0.5,) * count
    lowest = _extreme(min, result, count, effort)
    highest = _extreme(max, result, count, effort)
    names = [formula.parameters[position].name for position in limits]
    effects = {name: _single_effect(result, middle, axis) for axis, name in enumerate(names)}
    main_argument, main_share = _main_argument(effects)
    samples = [result(places) for places in _latin_hypercube(count, effort.samples)]
    percentiles = statistics.quantiles(samples, n=100, method="inclusive")
    return Spread(
        nominal=result(middle),
        worst_low=min(lowest, *samples),
        worst_high=max(highest, *samples),
        mean=statistics.fmean(samples),
        standard_deviation=statistics.pstdev(samples),
        likely_low=percentiles[0],
        likely_high=percentiles[-1],
        main_argument=main_argument,
        main_share=main_share,
    )
