from math import pi

import pytest
from support.arithmetic import MM, MPA, differences, missing, varied


def spline(
    torque=600.0,
    outer_diameter=38 * MM,
    inner_diameter=32 * MM,
    splines=8,
    centring="inner",
    strength=295 * MPA,
    safety=3.0,
    length=30 * MM,
    allowable_torsion=120 * MPA,
):
    allowable_pressure = strength / safety
    _force = torque / ((outer_diameter + inner_diameter) / 4)
    _bearing = {"inner": 0.75, "flank": 0.9}[centring] * splines
    _height = (outer_diameter - inner_diameter) / 2
    length_needed = _force / (_bearing * _height * allowable_pressure)
    flank_pressure = _force / (_bearing * _height * length)
    pressure_check = flank_pressure / allowable_pressure
    torsion = torque / (pi / 16 * inner_diameter**3)
    torsion_check = torsion / allowable_torsion
    return locals()


@pytest.mark.parametrize("inputs", [{}, varied(spline, splines=6, centring="flank", length=5 * MM)])
def test_spline(inputs):
    assert differences(spline, inputs) == {}


def test_spline_is_complete():
    assert missing(spline, "Given | Hub | Shaft", least={"length": "length_needed"}) == []
