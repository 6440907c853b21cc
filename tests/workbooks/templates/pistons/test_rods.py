"""The inputs are those of Rötscher's examples 2 and 3 on piston rods."""

from math import pi

import pytest
from support.arithmetic import AT, CM, KGF, MM, G, differences, missing, varied


def rod_buckling(
    safety_whole=4.54,
    phi=1.67,
    diameter=75 * MM,
    length=155 * CM,
    force=3700 * KGF,
    modulus=2_150_000 * AT,
    euler_case=1,
    slenderness_limit=90.0,  # where Tetmajer's line for mild steel ends
    safety_needed=5.0,  # assumed
):
    safety_alone = (pi / phi) ** 2 * safety_whole
    second_moment = pi / 64 * diameter**4
    _buckling_length = {1: 2 * length, 2: length}[euler_case]
    buckling_load = pi**2 * modulus * second_moment / _buckling_length**2
    safety = buckling_load / force
    slenderness = _buckling_length / (diameter / 4)
    euler_check = slenderness_limit / slenderness
    buckling_check = safety_needed / safety
    return locals()


def rod_sag(
    outer_diameter=275 * MM,
    inner_diameter=120 * MM,
    arm_front=3000 * MM,
    arm_rear=2600 * MM,
    rod_mass=2050.0,
    piston_mass=1500.0,
    modulus=2_150_000 * AT,
):
    length = arm_front + arm_rear
    second_moment = pi / 64 * (outer_diameter**4 - inner_diameter**4)
    sag = G * (piston_mass / 48 + 5 * rod_mass / 384) * length**3 / (modulus * second_moment)
    offset_rear = sag * length / arm_rear
    offset_front = sag * length / arm_front
    return locals()


@pytest.mark.parametrize("inputs", [{}, varied(rod_buckling, euler_case=2)])
def test_rod_buckling(inputs):
    assert differences(rod_buckling, inputs) == {}


@pytest.mark.parametrize("inputs", [{}, varied(rod_sag)])
def test_rod_sag(inputs):
    assert differences(rod_sag, inputs) == {}


def test_the_sheets_are_complete():
    assert missing(rod_buckling, "Front span, taken alone | Span at the coupling") == []
    assert missing(rod_sag, "Given | Sag, and the offsets in the lathe") == []
