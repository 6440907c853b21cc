import math

import pytest
from mechcells import core
from mechcells.core.topics.seals import gaps
from scipy.integrate import quad
from support.limits import Sides
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, choices, default, gives, requires, usual

# ζ·ρ = 12 kg/m³. By (249g) a gap of 0.1 mm turns turbulent at 10 m/s, which takes 12 bar.
OIL = {"viscosity": "1 mPa·s", "density": "800 kg/m³", "friction": "0.015"}
NARROW = OIL | {"gap": "0.1 mm", "length": "100 mm"}
PLUNGER = OIL | {"bore": "100.2 mm", "rod": "100 mm", "length": "100 mm"}
# Numbers that floats hold exactly: in a gap of 0.5 m both laws give 1.5 m/s at 576 Pa.
EXACT = {"length": "8 m", "viscosity": "1 Pa·s", "density": "1024 kg/m³", "friction": "0.015625"}
LAMINAR = "GAP_VELOCITY_LAMINAR GAP_VELOCITY_PEAK GAP_FLOW_LAMINAR GAP_FLOW_WITH_DRAG"
TURBULENT = "GAP_VELOCITY_TURBULENT GAP_FLOW_TURBULENT"

ROWS = [
    # Rötscher's example after (249h): water, ζ = 0.01, under pressure for half of each cycle.
    default(EVERY, density="1000 kg/m³", friction="0.01", duty="0.5"),
    default(EVERY, wall_velocity="0", eccentricity="0"),
    usual(EVERY, friction="0.009 to 0.02"),  # the least and the most in his table of ζ
    allowed(EVERY, wall_velocity="any number", eccentricity="at least 0 and at most 1"),
    allowed(EVERY, position="at least 0 and at most 1", duty="at least 0 and at most 1"),
    # (249c) to (249g), on both sides of the change of regime.
    gives("GAP_CRITICAL_VELOCITY", "0.1 mm; 1 mPa·s; 800 kg/m³; 0.015 -> 10 m/s"),
    gives(
        "GAP_VELOCITY_MEAN GAP_VELOCITY_LAMINAR",
        "0.1 mm; 100 mm; 3 bar; 1 mPa·s; 800 kg/m³; 0.015 -> 2.5 m/s",
    ),
    gives(
        "GAP_VELOCITY_MEAN GAP_VELOCITY_TURBULENT",
        "0.1 mm; 100 mm; 48 bar; 1 mPa·s; 800 kg/m³; 0.015 -> 20 m/s",
    ),
    gives(
        "GAP_FLOW GAP_FLOW_TURBULENT",
        "0.1 mm; 300 mm; 100 mm; 48 bar; 1 mPa·s; 800 kg/m³; 0.015 -> 0.6 l/s",
    ),
    # A textbook's annular gap of 25 mm, recomputed.
    gives("GAP_FLOW", f"0.005 mm; {math.pi * 25} mm; 15 mm; 19 MPa; 0.018 Pa·s -> 57.569 mm³/s"),
    advises(LAMINAR, "is turbulent", **NARROW, pressure="at most about 12 bar"),
    advises(TURBULENT, "is laminar", **NARROW, pressure="at least about 12 bar"),
    advises(LAMINAR, "is turbulent", **EXACT, gap="0.5 m", pressure="at most 576 Pa"),
    advises(TURBULENT, "is laminar", **EXACT, gap="0.5 m", pressure="at least 576 Pa"),
    # The source asks for a narrow gap; a tenth is the project's measure of that.
    advises("GAP_FLOW", "against its width", gap="1 mm", width="at least 10 mm"),
    advises("GAP_FLOW", "against its length", gap="1 mm", length="at least 10 mm"),
    # (249h): a wall that moves against the pressure.
    gives("GAP_DRAG_FLOW", "0.1 mm; 300 mm; -2 m/s -> -0.03 l/s"),
    gives("GAP_VELOCITY_PROFILE", "0.1 mm; 100 mm; 3 bar; 1 mPa·s; 0.9; -4 m/s -> -2.25 m/s"),
    # A fifth of the time, 1 + 1.5·0.4² times π·100 mm · 0.1 mm · 20 m/s.
    gives(
        "GAP_PLUNGER_LEAKAGE",
        "100.2 mm; 100 mm; 100 mm; 48 bar; 1 mPa·s; 0.4; 0.2; 800 kg/m³; 0.015 -> 0.15582 l/s",
    ),
    requires("GAP_PLUNGER_LEAKAGE", "rod must be less", bore="405 mm", rod="below 405 mm"),
    # The pressure at which a gap turns turbulent falls with the cube of its height.
    advises(
        "GAP_PLUNGER_LEAKAGE",
        "the widest gap is turbulent",
        **PLUNGER,
        eccentricity="0.5",
        pressure=f"at most about {12 / 1.5**3} bar",
    ),
    advises(
        "GAP_PLUNGER_LEAKAGE",
        "the widest gap is turbulent",
        **EXACT,
        bore="10.5 m",
        rod="10 m",
        eccentricity="1",
        pressure="at most 576 Pa",
    ),
    advises(
        "GAP_PLUNGER_LEAKAGE",
        "the widest gap is turbulent",
        **PLUNGER,
        pressure="48 bar",
        eccentricity=Sides(inside="0", outside="0.001"),
    ),
    # The table after (249f). Its first row holds from 0.15 to 0.2 mm.
    default("GAP_FRICTION", tests="Just"),
    choices("GAP_FRICTION", tests={"Just": [], "Becker": [], "rotating": ["umlaufend"]}),
    gives(
        "GAP_FRICTION",
        "0.15 mm; Just -> 0.019",
        "0.2 mm; Just -> 0.019",
        "0.28 mm; Just -> 0.0155",
        "0.36 mm; Just -> 0.012",
        "0.5 mm; Just -> 0.013",
        "0.75 mm; Just -> 0.0115",
        "1 mm; Just -> 0.01",
        "0.2 mm; Becker -> 0.01",
        "0.3 mm; Becker -> 0.00975",
        "0.4 mm; Becker -> 0.0095",
        "0.6 mm; Becker -> 0.009",
        "0.2 mm; rotating -> 0.0194",
        "0.28 mm; rotating -> 0.0172",
        "0.36 mm; rotating -> 0.015",
    ),
    advises("GAP_FRICTION", "measured", tests="Just", gap="at least 0.15 mm and at most 1 mm"),
    advises("GAP_FRICTION", "measured", tests="Becker", gap="at least 0.15 mm and at most 0.6 mm"),
    advises("GAP_FRICTION", "measured", tests="rotating", gap="at most 0.36 mm"),
    # Just: one, two and three grooves take up 5, 20 and 35 mm, and stand for 30, 60 and 65 mm.
    allowed("GAP_GROOVE_LENGTH", grooves="a whole number, at least 1 and at most 3"),
    gives("GAP_GROOVE_LENGTH", "5 mm; 1 -> 30 mm", "20 mm; 2 -> 60 mm", "35 mm; 3 -> 65 mm"),
    requires("GAP_GROOVE_LENGTH", "too short", grooves="1", length="at least 5 mm"),
    requires("GAP_GROOVE_LENGTH", "too short", grooves="2", length="at least 20 mm"),
    requires("GAP_GROOVE_LENGTH", "too short", grooves="3", length="at least 35 mm"),
]
test_rows = row_tests(gaps, ROWS)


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
