import chemicals
import pytest
from mechcells import core
from mechcells.core import DomainError
from mechcells.core.topics.basics import fluids
from support.row_checks import row_tests
from support.rows import EVERY, allowed, default, gives, requires

WATER = "WATER_DENSITY WATER_VISCOSITY"
STEAM = "STEAM_DENSITY STEAM_TEMPERATURE"

ROWS = [
    default(EVERY, absolute_pressure="1 atm"),
    # Region 1 of IAPWS-IF97, and from the triple point to just below the critical one.
    allowed(WATER, temperature="at least 273.15 K and at most 623.15 K"),
    allowed(WATER, absolute_pressure="at least 611.657 Pa and at most 100 MPa"),
    allowed(STEAM, absolute_pressure="at least 611.657 Pa and at most 22 MPa"),
    # The standard's own values for checking a program.
    gives("WATER_DENSITY", f"300 K; 80 MPa -> {1 / 0.971180894e-3} kg/m³"),
    gives("STEAM_TEMPERATURE", "0.1 MPa -> 372.755919 K", "10 MPa -> 584.149488 K"),
    requires(WATER, "not liquid", absolute_pressure="0.1 MPa", temperature="below about 372.756 K"),
    # The standard atmosphere at 11 km.
    gives("AIR_DENSITY", "216.65 K; 22632 Pa -> 0.36392 kg/m³"),
]
test_rows = row_tests(fluids, ROWS)


def test_air_agrees_with_the_books_rule():
    assert core.air_density(273 + 80, 6 * 98066.5) == pytest.approx(342 * 6 / (273 + 80), rel=2e-3)


@pytest.mark.parametrize(
    ("kelvin", "pascal", "rounding"), [(273.15, 1e5, 1 - 1e-13), (623.15, 1e8, 1 + 1e-13)]
)
def test_water_has_a_value_where_a_conversion_overshoots_its_range(kelvin, pascal, rounding):
    density = core.water_density(kelvin * rounding, pascal * rounding)
    assert density == pytest.approx(chemicals.iapws97_rho(kelvin, pascal), rel=1e-7)


@pytest.mark.parametrize(
    ("pascal", "kelvin"), [(611.657 * (1 - 1e-13), 273.16), (22e6 * (1 + 1e-13), 646.857)]
)
def test_steam_has_a_value_at_the_ends_of_its_range(pascal, kelvin):
    assert core.steam_temperature(pascal) == pytest.approx(kelvin, abs=1e-3)
    assert core.steam_density(pascal) > 0


@pytest.mark.parametrize(
    ("kelvin", "pascal"), [(274, 101325), (293.15, 101325), (370, 101325), (450, 2e6), (600, 5e7)]
)
def test_water_agrees_with_chemicals(kelvin, pascal):
    density = chemicals.iapws97_rho(kelvin, pascal)
    assert core.water_density(kelvin, pascal) == pytest.approx(density, rel=1e-7)
    assert core.water_viscosity(kelvin, pascal) == pytest.approx(
        chemicals.mu_IAPWS(kelvin, density), rel=1e-6
    )


@pytest.mark.parametrize("pascal", [1e3, 101325, 1e6, 1e7, 2e7])
def test_steam_agrees_with_chemicals(pascal):
    kelvin = chemicals.Tsat_IAPWS(pascal)
    assert core.steam_temperature(pascal) == pytest.approx(kelvin, rel=1e-7)
    assert core.steam_density(pascal) == pytest.approx(
        chemicals.iapws97_rho(kelvin + 1e-6, pascal), rel=1e-4
    )


@pytest.mark.parametrize(
    ("function", "value"),
    [
        ("water_density", 380),
        ("water_viscosity", 260),
        ("steam_density", 2.3e7),
        ("steam_temperature", 100),
    ],
)
def test_fluids_out_of_range_are_refused(function, value):
    with pytest.raises(DomainError):
        getattr(core, function)(value)
