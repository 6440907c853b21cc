"""Our spellings of units, as pint reads them."""

import re

import pint

PINT = pint.UnitRegistry()
PINT.define("pound_mole = 453.59237 mol")
# Where pint lacks a spelling, or means something else by it.
IN_PINT = {
    "1": "dimensionless", "U": "dimensionless", "rev": "dimensionless", "rpm": "1/minute",
    "Zoll": "inch", '"': "inch", "″": "inch", "”": "inch", "lbs": "pound", "sek": "second",
    "gpm": "US_liquid_gallon/minute", "lpm": "liter/minute", "°": "degree", "Grad": "degree",
    "kp": "kilogram_force", "at": "technical_atmosphere", "mWS": "meter_H2O",
    "Nm": "N*m", "Ncm": "N*cm", "Nmm": "N*mm", "kNm": "kN*m", "Pas": "Pa*s", "mPas": "mPa*s",
    "PS": "metric_horsepower", "lbmol": "pound_mole",
    "°C": "delta_degC", "Δ°C": "delta_degC", "ΔK": "delta_degC",
    "°F": "delta_degF", "Δ°F": "delta_degF",
}  # fmt: skip
_SCALES = {"°C": "degC", "°F": "degF"}


def in_pint(number, unit):
    """Everything after a slash divides."""
    if unit in _SCALES:
        return PINT.Quantity(number, _SCALES[unit])
    names = re.sub(
        "[^·/⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda name: f"({IN_PINT.get(name[0], name[0])})", unit or "1"
    )
    return PINT.Quantity(number, "/".join(f"({part})" for part in names.split("/")))


def si_value(number, unit):
    return in_pint(number, unit).to_base_units().magnitude
