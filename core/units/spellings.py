"""The units that have a name of their own, and what each is worth in SI."""

from __future__ import annotations

import math
from typing import NamedTuple

from .dimensions import DIMENSIONLESS, OF_TEMPERATURE, Dimension

STANDARD_GRAVITY = 9.80665
_INCH = 0.0254
_FOOT = 12 * _INCH
_GALLON = 231 * _INCH**3
_POUND = 0.45359237
_POUND_FORCE = _POUND * STANDARD_GRAVITY
_PSI = _POUND_FORCE / _INCH**2
_RANKINE = 5 / 9


class Unit(NamedTuple):
    """SI value = number * factor + offset."""

    factor: float
    dimension: Dimension
    offset: float = 0.0
    is_difference: bool = False  # of two temperatures

    @property
    def is_temperature(self) -> bool:
        """On a scale such as °C or K, and so never below absolute zero."""
        return self.dimension == OF_TEMPERATURE and not self.is_difference

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


# Each key holds the spellings of one unit, parted by spaces.
_FACTORS: dict[Dimension, dict[str, float]] = {
    DIMENSIONLESS: {"1 U rev": 1.0, "%": 0.01},
    Dimension(length=1): {
        "m": 1.0,
        "km": 1e3,
        "dm": 0.1,
        "cm": 0.01,
        "mm": 1e-3,
        "μm um": 1e-6,
        'in inch inches Zoll " ″ ”': _INCH,
        "ft": _FOOT,
        "thou": _INCH / 1000,
    },
    Dimension(length=3): {"l L": 1e-3, "ml mL": 1e-6, "gal": _GALLON},
    Dimension(length=3, time=-1): {"gpm": _GALLON / 60, "lpm": 1e-3 / 60},
    Dimension(length=2, time=-1): {"St": 1e-4, "cSt": 1e-6},
    Dimension(mass=1): {"kg": 1.0, "g": 1e-3, "t": 1e3, "lb lbs": _POUND},
    Dimension(time=1): {"s sec sek": 1.0, "ms": 1e-3, "min": 60.0, "h": 3600.0},
    Dimension(time=-1): {"Hz": 1.0, "kHz": 1e3, "rpm": 1 / 60},
    Dimension(angle=1): {"rad": 1.0, "° deg Grad": math.pi / 180},
    Dimension(amount=1): {"mol": 1.0, "kmol": 1e3, "lbmol": 1e3 * _POUND},
    Dimension(length=1, mass=1, time=-2): {
        "N": 1.0,
        "mN": 1e-3,
        "daN": 10.0,
        "kN": 1e3,
        "MN": 1e6,
        "kgf kp": STANDARD_GRAVITY,
        "lbf": _POUND_FORCE,
        "kip": 1000 * _POUND_FORCE,
    },
    Dimension(length=2, mass=1, time=-2): {
        "Nm J": 1.0,
        "Ncm": 0.01,
        "Nmm mJ": 1e-3,
        "kNm kJ": 1e3,
        "MJ": 1e6,
        "Wh": 3600.0,
        "kWh": 3.6e6,
    },
    Dimension(length=2, mass=1, time=-3): {
        "W": 1.0,
        "mW": 1e-3,
        "kW": 1e3,
        "MW": 1e6,
        "PS": 75 * STANDARD_GRAVITY,
        "hp": 550 * _FOOT * _POUND_FORCE,
    },
    Dimension(length=-1, mass=1, time=-2): {
        "Pa": 1.0,
        "mPa": 1e-3,
        "hPa mbar": 100.0,
        "kPa": 1e3,
        "MPa": 1e6,
        "GPa": 1e9,
        "bar": 1e5,
        "at": 1e4 * STANDARD_GRAVITY,
        "atm": 101325.0,
        "mWS": 1e3 * STANDARD_GRAVITY,
        "psi": _PSI,
        "ksi": 1000 * _PSI,
    },
    Dimension(length=-1, mass=1, time=-1): {"Pas": 1.0, "mPas cP": 1e-3, "poise": 0.1},
    # Differences. Alone, K, °C and °F are found in TEMPERATURE_SCALES first.
    OF_TEMPERATURE: {"K °C ΔK Δ°C": 1.0, "°F Δ°F": _RANKINE},
}
NAMED_UNITS = {
    name: Unit(factor, dimension)
    for dimension, factors in _FACTORS.items()
    for names, factor in factors.items()
    for name in names.split()
}

# A scale with its own zero makes sense only alone, never inside a compound unit.
TEMPERATURE_SCALES = {
    "k": Unit(1.0, OF_TEMPERATURE),
    **dict.fromkeys(("°c", "degc", "c", "℃"), Unit(1.0, OF_TEMPERATURE, 273.15)),
    **dict.fromkeys(("°f", "degf", "f", "℉"), Unit(_RANKINE, OF_TEMPERATURE, 459.67 * 5 / 9)),
}

# Letter case alone tells these from others, so it is never guessed: milli from mega or micro,
# PS from picoseconds, K from kilo, and St from stones.
CASE_MATTERS = {"ml", "mn", "ms", "μm", "mj", "mw", "ps", "k", "st"}
