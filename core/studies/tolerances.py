"""From the limits of a formula's arguments to the band of its result."""

from __future__ import annotations

import itertools
import random
import statistics
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..declaration.formula import Formula
from ..errors import DomainError, InputError

MOST_TOLERANCES = 10
_SEED = 1
_SAMPLES = {True: 10_000, False: 300}  # by whether the formula is a closed form
_SWEEP = 8  # steps along each argument, in search of an extreme between its limits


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


def _stratified_columns(count: int, samples: int) -> list[list[float]]:
    """A Latin hypercube of places between the limits, 0 to 1."""
    normal = statistics.NormalDist(0.5, 1 / 6)
    cut = normal.cdf(0)
    places = [normal.inv_cdf(cut + (1 - 2 * cut) * (at + 0.5) / samples) for at in range(samples)]
    # Only random() is promised to give the same numbers in every version of Python.
    generator = random.Random(_SEED)
    return [sorted(places, key=lambda _: generator.random()) for _ in range(count)]


def spread_of_values(
    formula: Formula,
    values: Sequence[Any],
    limits: Mapping[int, tuple[float, float]],
    system: str = "SI",
) -> Spread:
    """`limits` gives the SI limits of some of the `values`, by position."""
    if formula.quantity is None:
        raise InputError(f"{formula.name} does not give a single number")
    if not 1 <= len(limits) <= MOST_TOLERANCES:
        raise InputError(f"give limits for 1 to {MOST_TOLERANCES} arguments, not {len(limits)}")
    for position in limits:
        if formula.parameters[position].allowed.whole:
            raise InputError(f"{formula.parameters[position].name} is a count and has no tolerance")
    trial, count = list(values), len(limits)

    def result(places: Sequence[float]) -> float:
        for (position, (low, high)), place in zip(limits.items(), places):
            trial[position] = low * (1 - place) + high * place
        try:
            return formula.run(trial, system)
        except DomainError as error:
            raise DomainError(f"within the limits, {error}") from None

    def along(
        places: Sequence[float], axis: int, steps: Sequence[float]
    ) -> list[tuple[float, ...]]:
        return [(*places[:axis], step, *places[axis + 1 :]) for step in steps]

    def extreme(sign: int) -> float:
        best = max(
            itertools.product((0.0, 1.0), repeat=count), key=lambda places: sign * result(places)
        )
        for width in (1.0, 1 / 8, 1 / 64, 1 / 512) if formula.closed_form else (1.0,):
            for axis in range(count):
                near = (best[axis] + width * step / _SWEEP for step in range(-_SWEEP, _SWEEP + 1))
                tries = along(best, axis, [place for place in near if 0 <= place <= 1])
                best = max(tries, key=lambda places: sign * result(places))
        return result(best)

    middle = (0.5,) * count
    lowest, highest = extreme(-1), extreme(1)
    sweeps = [
        list(map(result, along(middle, axis, (0, 0.25, 0.5, 0.75, 1)))) for axis in range(count)
    ]
    effects = {position: (max(sweep) - min(sweep)) ** 2 for position, sweep in zip(limits, sweeps)}
    main = max(
        effects, key=lambda position: round(effects[position] / (sum(effects.values()) or 1), 9)
    )
    samples = list(map(result, zip(*_stratified_columns(count, _SAMPLES[formula.closed_form]))))
    percentiles = statistics.quantiles(samples, n=100, method="inclusive")
    return Spread(
        nominal=result(middle),
        worst_low=min(lowest, *samples),
        worst_high=max(highest, *samples),
        mean=statistics.fmean(samples),
        standard_deviation=statistics.pstdev(samples),
        likely_low=percentiles[0],
        likely_high=percentiles[-1],
        main_argument=formula.parameters[main].name if effects[main] else "none",
        main_share=effects[main] / sum(effects.values()) if effects[main] else 0.0,
    )
