from math import pi, tan

import pytest
from mechcells import core
from mechcells.core.topics.pistons import rods
from scipy.optimize import brentq
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives, requires

# Another line, 300 MPa · (1 − 0.004 λ) up to λ = 100, which stays below Euler's curve there.
LINE = "strength = 300 MPa; slope = 0.004; limit = 100"

ROWS = [
    # Rötscher's valve spindle and piston rods.
    default(EVERY, euler_case="2", modulus="2150000 kgf/cm²"),
    default(EVERY, strength="3350 kgf/cm²", slope="0.00185"),
    default(EVERY, limit="90"),  # a handbook value, held against Euler's curve below
    allowed(EVERY, euler_case="a whole number, at least 1 and at most 4"),
    # Euler's loads are π²/4, π², 20.19 and 4π² times E·J/l².
    gives(
        "ROD_EULER_LOAD",
        f"2 m; 2 cm⁴; 1; 200 GPa -> {pi**2 / 4} kN",
        f"2 m; 2 cm⁴; 2; 200 GPa -> {pi**2} kN",
        "2 m; 2 cm⁴; 3; 200 GPa -> 20.191 kN",
        f"2 m; 2 cm⁴; 4; 200 GPa -> {4 * pi**2} kN",
    ),
    gives("ROD_SLENDERNESS", "20 mm; 500 mm; 1 -> 200", "20 mm; 500 mm; 4 -> 50"),
    gives("ROD_TETMAJER_STRESS", f"50; {LINE} -> 240 MPa"),
    requires("ROD_TETMAJER_STRESS", "below zero", slope="0.0078125", slenderness="below 128"),
    advises("ROD_TETMAJER_STRESS", "past limit", limit="100", slenderness="at most 100"),
    gives(
        "ROD_BUCKLING_STRESS",
        f"50; 200 GPa; {LINE} -> 240 MPa",
        f"99.99; 200 GPa; {LINE} -> 180.012 MPa",
        f"100; 200 GPa; {LINE} -> {pi**2 * 200e3 / 100**2} MPa",
        # Here the default line gives 2798 kgf/cm², which is above Euler's curve.
        f"89 -> {pi**2 * 2150000 / 89**2} kgf/cm²",
    ),
    allowed("ROD_BUCKLING_SAFETY", force="above 0"),
    gives(
        "ROD_BUCKLING_SAFETY",
        f"20 mm; 950 mm; 10 kN; 4; 200 GPa; {LINE} -> {186 * pi * 100 / 10e3}",
        f"20 mm; 500 mm; 10 kN; 1; 200 GPa; {LINE} -> {pi**2 * 200e3 / 200**2 * pi * 100 / 10e3}",
    ),
    # Beam theory: P·l³/(48 E·J) under the piston, and 5 G·l³/(384 E·J) under the rod's own weight.
    allowed("ROD_SAG", piston_mass="at least 0", rod_mass="at least 0"),
    gives(
        "ROD_SAG",
        "200 cm; 100 cm⁴; 480 kg; 0 kg; 2e6 kgf/cm² -> 0.4 cm",
        "200 cm; 100 cm⁴; 0 kg; 384 kg; 2e6 kgf/cm² -> 0.2 cm",
    ),
    allowed("ROD_TURNING_OFFSET", sag="at least 0"),
    requires("ROD_TURNING_OFFSET", "arm must be less", length="5600 mm", arm="below 5600 mm"),
]
test_rows = row_tests(rods, ROWS)


def test_a_rod_that_is_fixed_and_pinned_buckles_where_tan_x_is_x():
    root = brentq(lambda x: tan(x) - x, 4.4, 4.6, xtol=1e-14)
    assert core.rod_euler_load(1, 1, 3, 1) == pytest.approx(root**2, rel=1e-12)


def test_the_default_line_ends_just_after_it_has_met_eulers_curve():
    def euler(slenderness):
        return pi**2 * 2150000 * 98066.5 / slenderness**2

    assert core.rod_tetmajer_stress(85) < euler(85)
    assert core.rod_tetmajer_stress(90) > euler(90)
