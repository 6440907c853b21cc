"""Units: what a spelling such as `kgf/cm²` is worth in SI, and its dimension."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError, quoted

STANDARD_GRAVITY = 9.80665
_INCH = 0.0254
_POUND = 0.45359237
_POUND_FORCE = _POUND * STANDARD_GRAVITY


class Unit(NamedTuple):
    """SI value = number * factor + offset."""

    factor: float
    dimension: tuple[int, ...]  # powers of length, mass, time, temperature, angle
    offset: float = 0.0

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor


def _family(dimension: tuple[int, ...], factors: dict[str, float]) -> dict[str, Unit]:
    return {
        name: Unit(factor, dimension) for names, factor in factors.items() for name in names.split()
    }


_ONE = Unit(1.0, (0, 0, 0, 0, 0))
_TEMPERATURE = (0, 0, 0, 1, 0)
_ATOMS = {
    **_family(_ONE.dimension, {"1 U rev": 1.0, "%": 0.01}),
    **_family(
        (1, 0, 0, 0, 0),
        {"m": 1.0, "km": 1e3, "dm": 0.1, "cm": 0.01, "mm": 1e-3, "μm um": 1e-6}
        | {'in inch inches Zoll " ″ ”': _INCH, "ft": 12 * _INCH, "thou": _INCH / 1000},
    ),
    **_family((3, 0, 0, 0, 0), {"l L": 1e-3, "ml mL": 1e-6, "gal": 231 * _INCH**3}),
    **_family((3, 0, -1, 0, 0), {"gpm": 231 * _INCH**3 / 60, "lpm": 1e-3 / 60}),
    **_family((0, 1, 0, 0, 0), {"kg": 1.0, "g": 1e-3, "t": 1e3, "lb lbs": _POUND}),
    **_family((0, 0, 1, 0, 0), {"s sec sek": 1.0, "ms": 1e-3, "min": 60.0, "h": 3600.0}),
    **_family((0, 0, -1, 0, 0), {"Hz": 1.0, "rpm": 1 / 60}),
    **_family((0, 0, 0, 0, 1), {"rad": 1.0, "° deg Grad": math.pi / 180}),
    **_family(
        (1, 1, -2, 0, 0),
        {"N": 1.0, "mN": 1e-3, "daN": 10.0, "kN": 1e3, "MN": 1e6, "kgf kp": STANDARD_GRAVITY}
        | {"lbf": _POUND_FORCE, "kip": 1000 * _POUND_FORCE},
    ),
    **_family((2, 1, -2, 0, 0), {"Nm": 1.0, "Ncm": 0.01, "Nmm": 1e-3, "kNm": 1e3}),
    **_family(
        (-1, 1, -2, 0, 0),
        {"Pa": 1.0, "mPa": 1e-3, "hPa mbar": 100.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9}
        | {"bar": 1e5, "at": 1e4 * STANDARD_GRAVITY, "atm": 101325.0, "mWS": 1e3 * STANDARD_GRAVITY}
        | {"psi": _POUND_FORCE / _INCH**2, "ksi": 1000 * _POUND_FORCE / _INCH**2},
    ),
    **_family((-1, 1, -1, 0, 0), {"Pas": 1.0, "mPas cP": 1e-3, "poise": 0.1}),
}
# Scales with their own zero make sense only alone, never inside a compound unit.
_TEMPERATURES = {
    "k": Unit(1.0, _TEMPERATURE),
    **dict.fromkeys(("°c", "degc", "c", "℃"), Unit(1.0, _TEMPERATURE, 273.15)),
    **dict.fromkeys(("°f", "degf", "f", "℉"), Unit(5 / 9, _TEMPERATURE, 459.67 * 5 / 9)),
}
# In these, letter case alone tells milli from mega, so it is never guessed.
_CASE_MATTERS = {"ml", "mn", "ms", "μm"}
_ANY_CASE = {
    name.lower(): unit for name, unit in _ATOMS.items() if name.lower() not in _CASE_MATTERS
}
_LOOKALIKES = str.maketrans("⁰¹²³⁴⁻−µº˚·⋅×•", "01234--μ°°****")
_POWER = re.compile(r"(1|[^\d^-]+)(?:\^?(-?\d))?")


def _atom(name: str, spelling: str) -> Unit:
    if name in _ATOMS:
        return _ATOMS[name]
    if name.lower() == "mpa":
        return _ATOMS["mPa" if spelling.lower().endswith("s") else "MPa"]
    if name.lower() in _ANY_CASE:
        return _ANY_CASE[name.lower()]
    raise InputError(f"{quoted(spelling)} is not a known unit")


@lru_cache(maxsize=1024)
def parse_unit(spelling: str) -> Unit:
    """Read a unit. Everything after a slash divides: `kg/m·s` is kg/(m·s)."""
    text = spelling.strip().translate(_LOOKALIKES).replace("**", "^").replace("''", '"')
    if text in ("", "-", "–"):
        return _ONE
    if (temperature := _TEMPERATURES.get(text.lower().replace(" ", ""))) is not None:
        return temperature
    if len(text) > 40:
        raise InputError(f"{quoted(spelling)} is not a known unit")
    factor, dimension = 1.0, _ONE.dimension
    for position, part in enumerate(text.split("/")):
        terms = [term for term in re.split(r"[*\s().]+|-(?!\d)", part) if term]
        if position and not terms:
            raise InputError(f"{quoted(spelling)} is not a known unit")
        for term in terms:
            if (match := _POWER.fullmatch(term)) is None:
                raise InputError(f"{quoted(spelling)} is not a known unit")
            atom = _atom(match[1], spelling.strip())
            power = int(match[2] or 1) * (-1 if position else 1)
            factor *= atom.factor**power
            dimension = tuple(a + b * power for a, b in zip(dimension, atom.dimension))
    return Unit(factor, dimension)


def require_same_dimension(given: str, wanted: str) -> None:
    have, want = parse_unit(given).dimension, parse_unit(wanted).dimension
    if have == want:
        return
    as_force = tuple(a + b for a, b in zip(have, (1, 0, -2, 0, 0)))
    hint = " (as a force, write kgf or lbf)" if as_force == want and have[1] == 1 else ""
    target = wanted or "a plain number"
    raise InputError(f"{given or 'a plain number'} cannot be converted to {target}{hint}")


def convert(number: float, source: str, target: str) -> float:
    """`number` in the unit `source`, expressed in the unit `target`."""
    require_same_dimension(source, target)
    have, want = parse_unit(source), parse_unit(target)
    return number if have == want else want.from_si(have.to_si(number))
