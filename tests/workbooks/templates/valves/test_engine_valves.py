"""The inputs are those of Rötscher's examples 1 and 2 on driven valves."""

from math import pi, sqrt

import pytest
from support.arithmetic import AT, CM, MINUTE, MM, circle, diameter_of, differences, missing, varied


def engine_valve(
    piston_diameter=105 * MM,
    stroke=130 * MM,
    speed=1000 / MINUTE,
    gap_velocity=80.0,
    pressure=25 * AT,
    seat_pressure=100 * AT,
    allowable_stress=300 * AT,
    diameter=45 * MM,
):
    piston_velocity = pi * stroke * speed
    gap_area = circle(piston_diameter) * piston_velocity / gap_velocity
    diameter_needed = pytest.approx(1.58 * sqrt(gap_area), rel=0.002)  # (233)
    outer_diameter = diameter * sqrt(seat_pressure / (seat_pressure - pressure))
    thickness = pytest.approx(0.56 * diameter * sqrt(pressure / allowable_stress), rel=0.01)
    stem = diameter / 8 + 4 * MM
    lift = diameter / 6
    housing_area = circle(outer_diameter) + gap_area
    housing_diameter = diameter_of(housing_area)
    clear_height = gap_area / (2 * outer_diameter)
    return locals()


def double_seat_valves(
    piston_diameter=800 * MM,
    rod=75 * MM,
    stroke=800 * MM,
    speed=50 / MINUTE,
    area_factor=1.2,
    inlet_velocity=55.0,
    inlet_diameter=170 * MM,
    inlet_lift=38 * MM,
    pressure=12 * AT,
    wall=6 * MM,
    floor_diameter=200 * MM,
    rib_radius=100 * MM,
    floor_thickness=20 * MM,
    rib_area=6.6 * CM**2,
    exhaust_velocity=45.0,
    exhaust_diameter=185 * MM,
    exhaust_lift=40 * MM,
):
    piston_area = circle(piston_diameter) - circle(rod)
    piston_velocity = pi * stroke * speed
    inlet_area = piston_area * piston_velocity / inlet_velocity
    inlet_diameter_needed = diameter_of(area_factor * inlet_area)
    inlet_wall_diameter = diameter_of((area_factor - 0.5) * inlet_area)
    inlet_lift_needed = inlet_area / (2 * pi * inlet_diameter)
    wall_stress = (inlet_wall_diameter - 2 * wall) * pressure / (2 * wall)
    floor_load = circle(inlet_diameter) * pressure
    _modulus = floor_diameter * floor_thickness**2 / 6
    _centroid = 2 * inlet_diameter / (3 * pi)  # of the loaded half circle
    floor_stress_between = floor_load / 2 * (rib_radius / sqrt(2) - _centroid) / _modulus
    floor_stress_through = (floor_load / 4 * rib_radius - floor_load / 2 * _centroid) / _modulus
    rib_stress = floor_load / (4 * rib_area)
    exhaust_area = piston_area * piston_velocity / exhaust_velocity
    exhaust_diameter_needed = diameter_of(area_factor * exhaust_area)
    exhaust_wall_diameter = diameter_of((area_factor - 0.5) * exhaust_area)
    exhaust_lift_needed = exhaust_area / (2 * pi * exhaust_diameter)
    return locals()


@pytest.mark.parametrize("model", [engine_valve, double_seat_valves])
def test_every_row(model):
    assert differences(model) == {}
    assert differences(model, varied(model)) == {}


def test_the_sheets_are_complete():
    least = {"diameter": "diameter_needed"}
    assert missing(engine_valve, "Given | Valve | Housing", least=least) == []
    headings = "Low-pressure cylinder | Inlet valve | Cage of the inlet valve | Exhaust valve"
    near = {name: f"{name}_needed" for name in ("inlet_diameter", "exhaust_diameter")}
    least = {name: f"{name}_needed" for name in ("inlet_lift", "exhaust_lift")}
    assert missing(double_seat_valves, headings, near=near, least=least) == []
