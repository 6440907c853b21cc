"""Results from outside the books, and derivations that share no code with the formulas."""

import math

import chemicals
import numpy as np
import pytest
from mechcells import core, udfs
from mechcells.core import DomainError
from scipy.integrate import quad
from scipy.optimize import minimize_scalar


def test_annular_gap_of_a_textbook():
    flow = udfs.GAP_FLOW("0.005 mm", math.pi * 25, 15, "19 MPa", "0.018 Pa·s")
    assert flow * 1e6 == pytest.approx(57.57, abs=0.005)


def test_band_brake_of_a_course_exercise():
    assert udfs.BAND_BRAKE_BAND_TORQUE(120, 215, 168, 0.25) == pytest.approx(15.676, abs=5e-4)


def test_power_screw_of_shigley():
    thread = udfs.VALVE_SPINDLE_TORQUE(30, 8, 6400, math.degrees(math.atan(0.08)))
    assert thread + 6400 * 0.08 * 0.02 == pytest.approx(26.18, abs=0.005)


def test_flow_is_the_integral_of_the_velocity_profile():
    gap, width, rest = 5e-5, 0.3, (0.2, 2e5, 0.002)
    mean = quad(lambda place: core.gap_velocity_profile(gap, *rest, place, 0.7), 0, 1)[0]
    assert core.gap_flow_with_drag(gap, width, *rest, 0.7) == pytest.approx(mean * gap * width)


@pytest.mark.parametrize("eccentricity", [0, 0.4, 1])
def test_eccentric_factor_is_the_mean_cube_of_the_gap(eccentricity):
    mean = quad(lambda angle: (1 + eccentricity * math.cos(angle)) ** 3, 0, math.pi)[0] / math.pi
    assert core.gap_eccentric_factor(eccentricity) == pytest.approx(mean)


@pytest.mark.parametrize("pressure", [1e4, 1e6, 1e8])
def test_the_regime_changes_at_the_critical_velocity(pressure):
    gap, length, viscosity = 2e-4, 0.1, 1e-3
    laminar = gap**2 * pressure / (12 * viscosity * length)
    turbulent = math.sqrt(gap * pressure / (0.01 * 1000 * length))
    expected = laminar if laminar < 12 * viscosity / (0.01 * 1000 * gap) else turbulent
    assert core.gap_flow(gap, 1, length, pressure, viscosity) == pytest.approx(gap * expected)


@pytest.mark.parametrize("lift", [0.002, 0.008, 0.03])
def test_cone_gap_is_the_shortest_line_from_the_seat_edge_to_the_disc(lift):
    diameter, width, angle = 0.1, 0.004, math.radians(45)

    def distance(outward):
        return math.hypot(outward, lift - outward / math.tan(angle))

    best = minimize_scalar(distance, bounds=(0, width), method="bounded", options={"xatol": 1e-12})
    area = math.pi * (diameter + best.x) * best.fun
    assert core.valve_cone_area(diameter, width, lift, angle) == pytest.approx(area, rel=1e-6)
    full = core.valve_cone_full_lift(diameter, width, angle)
    assert core.valve_cone_area(diameter, width, full, angle) == pytest.approx(
        math.pi * diameter**2 / 4
    )


@pytest.mark.parametrize("direction", ["forward", "reverse"])
@pytest.mark.parametrize(("kind", "side"), [("simple", 0), ("sum", 1), ("differential", -1)])
def test_band_brake_lever_is_in_equilibrium(kind, side, direction):
    torque, radius, wrap, mu, arms, lever = 400, 0.2, 4.2, 0.3, (0.02, 0.12), 0.8
    tight, slack = np.linalg.solve([[radius, -radius], [1, -math.exp(mu * wrap)]], [torque, 0])
    first, second = (tight, slack) if direction == "forward" else (slack, tight)
    force = (second * arms[1] + side * first * arms[0]) / lever
    common = kind, 2 * radius, wrap, *arms, lever
    assert core.band_brake_force(*common, torque, mu, direction) == pytest.approx(force)
    assert core.band_brake_torque(*common, force, mu, direction) == pytest.approx(torque)


def test_a_differential_brake_locks_when_its_arms_are_closer_than_its_tensions():
    ratio = math.exp(0.3 * 4.2)
    locks = [
        core.band_brake_self_locking("differential", 4.2, 0.02, 0.02 * ratio * share, 0.3)
        for share in (0.99, 1.01)
    ]
    assert locks == [1, 0]


def test_cone_compliance_is_the_integral_over_its_rings():
    def per_length(depth):
        return 4 / (210e9 * math.pi * ((0.024 + 2 * depth * 0.6) ** 2 - 0.0175**2))

    expected = 2 * quad(per_length, 0, 0.03)[0]
    assert core.plate_cone_compliance(0.024, 0.0175, 0.06, 210e9, 0.6) == pytest.approx(expected)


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
