"""The dimension of a unit: its powers of the base units."""

from __future__ import annotations

from typing import NamedTuple


class Dimension(NamedTuple):
    """An angle has a dimension of its own, so that degrees never pass for a plain number."""

    length: int = 0
    mass: int = 0
    time: int = 0
    temperature: int = 0
    angle: int = 0
    amount: int = 0

    def times(self, other: Dimension, power: int = 1) -> Dimension:
        return Dimension(*(own + power * theirs for own, theirs in zip(self, other)))


BASE_UNITS = ("m", "kg", "s", "K", "rad", "mol")  # in the order of the fields
DIMENSIONLESS = Dimension()
OF_TEMPERATURE = Dimension(temperature=1)
