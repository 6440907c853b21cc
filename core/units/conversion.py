"""Reading a unit such as `kgf/cm²`, and converting between two."""

from __future__ import annotations

import re
from functools import lru_cache

from ..errors import InputError, quoted
from .dimensions import DIMENSIONLESS, OF_TEMPERATURE, Dimension
from .spellings import CASE_MATTERS, NAMED_UNITS, TEMPERATURE_SCALES, Unit

_MOST_CHARACTERS = 40
_ANY_CASE = {
    name.lower(): unit for name, unit in NAMED_UNITS.items() if name.lower() not in CASE_MATTERS
}
_LOOKALIKES = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−µ∆º˚·⋅×•", "0123456789--μΔ°°****")
_TIMES = re.compile(r"[*\s().]+|-(?!\d)")
_POWER = re.compile(r"(1|[^\d^-]+)(?:\^?(-?\d))?")
_ACCELERATION = Dimension(length=1, time=-2)


def _unknown(spelling: str) -> InputError:
    return InputError(f"{quoted(spelling)} is not a known unit")


def _tidied(spelling: str) -> str:
    return spelling.strip().translate(_LOOKALIKES).replace("**", "^").replace("''", '"')


def unit_powers(spelling: str) -> list[tuple[str, int]]:
    """The names in a unit with their powers. All after a slash divides: `kg/m·s` is kg/(m·s)."""
    powers = []
    for position, part in enumerate(_tidied(spelling).split("/")):
        divides = position > 0
        terms = [term for term in _TIMES.split(part) if term]
        if divides and not terms:
            raise _unknown(spelling)
        for term in terms:
            if (match := _POWER.fullmatch(term)) is None:
                raise _unknown(spelling)
            power = int(match[2] or 1)
            powers.append((match[1], -power if divides else power))
    return powers


def _named_unit(name: str, spelling: str) -> Unit:
    if name in NAMED_UNITS:
        return NAMED_UNITS[name]
    if name.lower() == "mpa":
        is_viscosity = spelling.strip().lower().endswith("s")
        return NAMED_UNITS["mPa" if is_viscosity else "MPa"]
    if name.lower() in _ANY_CASE:
        return _ANY_CASE[name.lower()]
    raise _unknown(spelling)


@lru_cache(maxsize=1024)
def parse_unit(spelling: str) -> Unit:
    text = _tidied(spelling)
    if text in ("", "-", "–"):
        return Unit(1.0, DIMENSIONLESS)
    if (scale := TEMPERATURE_SCALES.get(text.lower().replace(" ", ""))) is not None:
        return scale
    if len(text) > _MOST_CHARACTERS:
        raise _unknown(spelling)
    factor, dimension = 1.0, DIMENSIONLESS
    for name, power in unit_powers(spelling):
        unit = _named_unit(name, spelling)
        factor *= unit.factor**power
        dimension = dimension.times(unit.dimension, power)
    return Unit(factor, dimension, is_difference=dimension == OF_TEMPERATURE)


def require_same_dimension(given: str, wanted: str) -> None:
    have, want = parse_unit(given).dimension, parse_unit(wanted).dimension
    if have == want:
        return
    message = f"{given or 'a plain number'} cannot be converted to {wanted or 'a plain number'}"
    if have.mass == 1 and have.times(_ACCELERATION) == want:
        message += " (as a force, write kgf or lbf)"
    raise InputError(message)


def unit_pair(source: str, target: str) -> tuple[Unit, Unit]:
    """The units of a conversion. Beside a temperature difference, °C is a difference too."""
    require_same_dimension(source, target)
    have, want = parse_unit(source), parse_unit(target)
    if have.is_difference or want.is_difference:
        return _as_difference(have), _as_difference(want)
    return have, want


def _as_difference(unit: Unit) -> Unit:
    return unit._replace(offset=0.0, is_difference=True)


def convert(number: float, source: str, target: str) -> float:
    """`number` in the unit `source`, expressed in the unit `target`."""
    have, want = unit_pair(source, target)
    return number if have == want else want.from_si(have.to_si(number))
