"""Properties of water, steam and air."""

from typing import Any

from ...declaration.maths import MPA, ZERO_CELSIUS
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import Range
from ...symbolic.expression import Constant
from ...units.quantities import AbsolutePressure, Density, Temperature, Viscosity
from ..glossary import COMMON

TOPIC = Topic("Fluids", **COMMON)
formula = TOPIC.formula

ATMOSPHERE = 101_325.0
R_AIR = Constant(287.05, "R_air", "J/(kg·K)")

_IF97 = "IAPWS-IF97"
# seuif97 numbers its properties. Where it has no value it gives -9999, which no formula passes on.
_TEMPERATURE = 1
_DENSITY = 2
_REGION = 16
_VISCOSITY = 24
_LIQUID_REGION = 1
_MOST_CELSIUS = 350
_MOST_MPA = 100
_LIQUID: dict[str, Any] = {
    "temperature": Term(
        "T", "temperature", Range(least=ZERO_CELSIUS, most=ZERO_CELSIUS + _MOST_CELSIUS)
    ),
    "absolute_pressure": Term(
        "p_abs", "absolute pressure", Range(least=611.657, most=_MOST_MPA * MPA)
    ),
}
_SATURATED = Term(
    "p_abs", "absolute pressure: gauge pressure + 1.013 bar", Range(least=611.657, most=22 * MPA)
)


def _library() -> Any:
    import seuif97

    return seuif97


def _liquid(temperature: float, absolute_pressure: float, which: int) -> float:
    seuif97 = _library()
    # The ranges forgive the rounding of a unit conversion, but the library does not.
    megapascals = min(absolute_pressure / MPA, _MOST_MPA)
    celsius = min(max(temperature - ZERO_CELSIUS, 0), _MOST_CELSIUS)
    require(
        seuif97.pt(megapascals, celsius, _REGION) == _LIQUID_REGION,
        "water is not liquid at this temperature and absolute_pressure",
    )
    return seuif97.pt(megapascals, celsius, which)


def _saturated_steam(absolute_pressure: float, which: int) -> float:
    dryness = 1.0
    return _library().px(absolute_pressure / MPA, dryness, which)


@formula("η", _IF97, "20 °C -> 1.0016 mPa·s", closed_form=False, **_LIQUID)
def water_viscosity(
    temperature: Temperature, absolute_pressure: AbsolutePressure = ATMOSPHERE
) -> Viscosity:
    """Dynamic viscosity of liquid water."""
    return _liquid(temperature, absolute_pressure, _VISCOSITY)


@formula("ρ", _IF97, "20 °C -> 998.2 kg/m³", closed_form=False, **_LIQUID)
def water_density(
    temperature: Temperature, absolute_pressure: AbsolutePressure = ATMOSPHERE
) -> Density:
    """Density of liquid water."""
    return _liquid(temperature, absolute_pressure, _DENSITY)


@formula("ρ", _IF97, "1 MPa -> 5.1454 kg/m³", closed_form=False, absolute_pressure=_SATURATED)
def steam_density(absolute_pressure: AbsolutePressure) -> Density:
    """Density of dry saturated steam."""
    return _saturated_steam(absolute_pressure, _DENSITY)


@formula("T", _IF97, "1 MPa -> 453.0356 K", closed_form=False, absolute_pressure=_SATURATED)
def steam_temperature(absolute_pressure: AbsolutePressure) -> Temperature:
    """Temperature of saturated steam."""
    return _saturated_steam(absolute_pressure, _TEMPERATURE) + ZERO_CELSIUS


@formula("ρ", roetscher(place="before (222)"), "15 °C -> 1.225 kg/m³")
def air_density(
    temperature: Temperature, absolute_pressure: AbsolutePressure = ATMOSPHERE
) -> Density:
    """Density of dry air as an ideal gas, with R = 287.05 J/(kg·K)."""
    return absolute_pressure / (R_AIR * temperature)
