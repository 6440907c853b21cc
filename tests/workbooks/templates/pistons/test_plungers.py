from math import pi, sqrt

import pytest
from support.arithmetic import BAR, MM, MPA, circle, differences, missing, varied


def plunger_wall(
    diameter=200 * MM,
    pressure=40 * BAR,
    allowable_stress=29 * MPA,
    allowance=4 * MM,
    wall=18 * MM,
    guide_factor=1.5,
    guide_length=320 * MM,
):
    force = circle(diameter) * pressure
    _bore = diameter * sqrt(1 - 1.7 * pressure / allowable_stress)  # Rötscher (255)
    wall_needed = (diameter - _bore) / 2 + allowance
    wall_thin = pressure * diameter / (2 * allowable_stress) + allowance
    axial_stress = force / (pi * (diameter - wall) * wall)
    axial_check = axial_stress / allowable_stress
    guide_length_needed = guide_factor * diameter
    return locals()


@pytest.mark.parametrize("inputs", [{}, varied(plunger_wall, wall=5 * MM)])
def test_plunger_wall(inputs):
    assert differences(plunger_wall, inputs) == {}


def test_plunger_wall_is_complete():
    least = {"wall": "wall_needed", "guide_length": "guide_length_needed"}
    assert missing(plunger_wall, "Given | Wall | Guide", ["Buckling"], least=least) == []
