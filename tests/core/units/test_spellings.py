"""Every unit that has a name, against pint."""

import pytest
from mechcells.core import InputError
from mechcells.core.units.conversion import parse_unit
from mechcells.core.units.spellings import NAMED_UNITS, TEMPERATURE_SCALES
from support.oracle_units import IN_PINT, PINT

# What users have been able to type. A spelling may be added, and none may go.
PROMISED = """
    1 U rev % m km dm cm mm μm um in inch inches Zoll " ″ ” ft thou l L ml mL gal gpm lpm St cSt
    kg g t lb lbs s sec sek ms min h Hz kHz rpm rad ° deg Grad mol kmol lbmol N mN daN kN MN kgf kp
    lbf kip Nm Ncm Nmm kNm J mJ kJ MJ Wh kWh W mW kW MW PS hp Pa mPa hPa mbar kPa MPa GPa bar at atm
    mWS psi ksi Pas mPas cP poise K °C °F ΔK Δ°C Δ°F
""".split()
BASE = ("[length]", "[mass]", "[time]", "[temperature]", "angle", "[substance]")
SCALES = {"k": "K", "°c": "degC", "degc": "degC", "c": "degC", "℃": "degC"}
SCALES |= {"°f": "degF", "degf": "degF", "f": "degF", "℉": "degF"}


@pytest.mark.parametrize("name", sorted({*PROMISED, *NAMED_UNITS}))
def test_factor_and_dimension(name):
    expected = PINT.Quantity(7.0, IN_PINT.get(name, name)).to_base_units()
    powers = dict(expected.dimensionality) | {"angle": dict(expected.unit_items()).get("radian", 0)}
    unit = parse_unit(f"{name}/1")  # in a compound, a temperature is a difference
    assert unit.to_si(7.0) == pytest.approx(expected.magnitude, rel=1e-12, abs=0)
    assert unit.dimension == tuple(powers.get(base, 0) for base in BASE)


@pytest.mark.parametrize("name", sorted({*SCALES, *TEMPERATURE_SCALES}))
@pytest.mark.parametrize("number", [-40.0, 100.0])
def test_temperature_scales(name, number):
    kelvin = PINT.Quantity(number, SCALES[name]).to("K").magnitude
    for unit in map(parse_unit, (name, name.upper())):
        assert unit.is_temperature
        assert unit.to_si(number) == pytest.approx(kelvin, rel=1e-12)
        assert unit.from_si(kelvin) == pytest.approx(number, rel=1e-12)


@pytest.mark.parametrize("name", ["BAR", "Kgf", "KW", "PSI", "HP", "cst", "MM", "RPM", "zoll"])
def test_letter_case_is_free(name):
    [proper] = [one for one in PROMISED if one.lower() == name.lower()]
    assert parse_unit(name) == parse_unit(proper)


@pytest.mark.parametrize("name", ["mn", "Mn", "Ml", "Ms", "Μm", "mw", "Mj", "ps", "st", "k N"])
def test_letter_case_is_never_guessed_where_it_matters(name):
    with pytest.raises(InputError, match="not a known unit"):
        parse_unit(name)


def test_mpa_is_mega_in_a_pressure_and_milli_in_a_viscosity():
    assert [parse_unit(name).factor for name in ("mpa", "Mpa", "mpa s ", "MPA·S")] == [
        1e6,
        1e6,
        1e-3,
        1e-3,
    ]
