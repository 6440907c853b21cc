"""The spelling of a product, a quotient or a power of units."""

from __future__ import annotations

from collections.abc import Iterable

from .conversion import unit_powers
from .dimensions import BASE_UNITS, Dimension

_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def _factors(powers: Iterable[tuple[str, int]]) -> str:
    return "·".join(
        name if power == 1 else name + str(power).translate(_RAISED)
        for name, power in powers
        if power > 0
    )


def _spelt(powers: Iterable[tuple[str, int]]) -> str:
    summed: dict[str, int] = {}
    for name, power in powers:
        if name != "1":
            summed[name] = summed.get(name, 0) + power
    above = _factors(summed.items())
    below = _factors((name, -power) for name, power in summed.items())
    return f"{above or 1}/{below}" if below else above


def product(first: str, second: str, power: int = 1) -> str:
    """`first` times a power of `second`: N and mm² to the power -1 give N/mm²."""
    raised = [(name, own * power) for name, own in unit_powers(second)]
    return _spelt([*unit_powers(first), *raised])


def root(unit: str, degree: int) -> str | None:
    """None where the names do not come out even, as in the square root of N/MPa."""
    powers = [(name, power) for name, power in unit_powers(unit) if name != "1"]
    if any(power % degree for name, power in powers):
        return None
    return _spelt((name, power // degree) for name, power in powers)


def in_base_units(dimension: Dimension) -> str:
    return _spelt(zip(BASE_UNITS, dimension))
