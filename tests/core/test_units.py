import pint
import pytest
from mechcells.core import InputError, convert
from mechcells.core.units.conversion import parse_unit
from mechcells.core.units.quantities import QUANTITIES
from mechcells.core.units.reading import read_number

PINT = pint.UnitRegistry()
SPELLINGS = sorted({unit for one in QUANTITIES for unit in one.spellings.values()} - {""})
OTHERS = "km dm um thou ml g t ms h Hz daN kN MN kip mbar hPa kPa GPa atm ksi poise".split()
IN_PINT = {"at": "technical_atmosphere", "°": "degree", "°C": "degC", "°F": "degF"}
IN_PINT |= {"PS": "metric_horsepower", "ΔK": "K", "Δ°F": "delta_degF", "lb/lbmol": "g/mol"}


@pytest.mark.parametrize("unit", [*SPELLINGS, *OTHERS])
def test_factor_agrees_with_pint(unit):
    expected = PINT.Quantity(7.0, IN_PINT.get(unit, unit)).to_base_units().magnitude
    assert parse_unit(unit).to_si(7.0) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("0,06 mm", "m", 6e-5),
        ("5.6 at", "Pa", 549172.4),
        ("5/8 in", "mm", 15.875),
        ('1 1/4"', "mm", 31.75),
        ("1½ Zoll", "mm", 38.1),
        ("2 N/mm²", "MPa", 2),
        ("2 n/mm^2", "MPa", 2),
        ("1.250,5 mm", "mm", 1250.5),
        ("1,250.5mm", "mm", 1250.5),
        ("1\u202f250 mm", "mm", 1250),
        ("0,125 mm", "mm", 0.125),
        ("−5 °C", "K", 268.15),
        ("68 °F", "°C", 20),
        ("60 µm", "mm", 0.06),
        ("50 rpm", "1/min", 50),
        ("50 U/min", "1/min", 50),
        ("1,5e-3 m", "mm", 1.5),
        ("10 BAR", "MPa", 1),
        ("1 mPa·s", "Pa·s", 1e-3),
        ("5 %", "", 0.05),
        ("36 m³/h", "l/s", 10),
    ],
)
def test_numbers_as_people_type_them(text, unit, expected):
    assert read_number(text, unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,250 mm", "two readings"),
        ("3 bar", "cannot be converted"),
        ("3 furlong", "not a known unit"),
        ("mm", "not a number"),
        ("1.2.3 mm", "not a number"),
        ("nan", "not a number"),
        ("2 1", "not a number"),
        ("10-12 mm", "not a known unit"),
        ("1" * 200, "too long"),
    ],
)
def test_doubtful_text_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_number(text, "mm")


def test_a_mass_for_a_force_gets_a_hint():
    with pytest.raises(InputError, match="write kgf"):
        convert(1, "kg/cm²", "MPa")
