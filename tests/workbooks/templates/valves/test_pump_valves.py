"""The worked examples' inputs are those of Rötscher's examples at (188) and after (194)."""

from math import ceil, cos, pi, radians, sin, sqrt

import pytest
from mechcells import core
from support.arithmetic import (
    CM,
    DEGREE,
    LITRE,
    MINUTE,
    MM,
    axis_titles,
    circle,
    curves,
    diameter_of,
    differences,
    evenly,
    missing,
    varied,
)
from support.filled_sheets import shipped

CHART = "Lift over crank angle"


def valve_displacement(
    flow=1 / MINUTE,
    speed=60 / MINUTE,
    stroke=500 * MM,
    filling=0.96,
    diameter=210 * MM,
    seat_area=261 * CM**2,
    gap_length=57 * CM,
    lift=45.5 * MM,
    gap_velocity=2.0,
):
    piston_area_needed = flow / (filling * stroke * speed)
    diameter_needed = diameter_of(piston_area_needed)
    piston_velocity = pi * stroke * speed
    piston_flow = circle(diameter) * piston_velocity
    displacement = seat_area * lift * 2 * pi * speed
    dead_centre_lift = displacement / (gap_velocity * gap_length)
    lift_share = dead_centre_lift / lift
    return locals()


def knock_limit(
    diameter=150 * MM,
    stroke=190 * MM,
    speed=103 / MINUTE,
    margin=0.75,
    flow_speed=450 * LITRE / MINUTE,
    new_diameter=200 * MM,
    new_stroke=150 * MM,
    speed_slow=90 / MINUTE,
    lift_slow=11.8 * MM,
    speed_fast=100 / MINUTE,
):
    piston_area = circle(diameter)
    flow = piston_area * stroke * speed
    flow_speed_limit = flow * speed
    flow_speed_safe = margin * flow_speed_limit
    new_speed = sqrt(flow_speed / (circle(new_diameter) * new_stroke))
    lift_speed = lift_slow * speed_slow
    lift_fast = lift_speed / speed_fast
    flow_slow = piston_area * stroke * speed_slow
    flow_fast = flow_slow * lift_fast / lift_slow
    return locals()


def faster_pump(
    diameter=250 * MM, stroke=800 * MM, speed=60 / MINUTE, valves=4, new_speed=80 / MINUTE
):
    piston_area = circle(diameter)
    flow = piston_area * stroke * speed
    new_stroke = stroke * speed**2 / new_speed**2
    area_same_volume = piston_area * stroke / new_stroke
    diameter_same_volume = diameter_of(area_same_volume)
    valves_same_volume = valves * area_same_volume / piston_area
    valves_same_volume_whole = ceil(valves_same_volume)
    flow_same_volume = flow * new_speed / speed
    area_same_flow = flow / (new_stroke * new_speed)
    diameter_same_flow = diameter_of(area_same_flow)
    valves_same_flow = valves * area_same_flow / piston_area
    valves_same_flow_whole = ceil(valves_same_flow)
    return locals()


def valve_motion(
    seat_area=218.8 * CM**2,  # valve 11 of table 96
    gap_length=282.9 * CM,
    disc_mass=9.41,
    preload=0.0,
    spring_rate=36 / MM,  # 36.7 kgf at 9.98 mm
    flow=21.1 * LITRE,
    speed=100.4 / MINUTE,
    rod_ratio=0.0,
    seat_angle=90 * DEGREE,
    lift_stop=15 * MM,
    disc_density=8500.0,
    fluid_density=1000.0,
    closing_speed_allowed=100 * MM,
):
    # The simulation has no closed form, and its own tests. The sheet must hand it every input.
    _valve = {name: value for name, value in locals().items() if name != "closing_speed_allowed"}
    peak_lift = core.valve_peak_lift(**_valve)
    dead_centre_lift = core.valve_dead_centre_lift(**_valve)
    closing_angle = core.valve_closing_angle(**_valve)
    closing_speed = core.valve_closing_speed(**_valve)
    sine_closing_speed = peak_lift * 2 * pi * speed
    closing_check = closing_speed / closing_speed_allowed
    return locals()


@pytest.mark.parametrize("model", [valve_displacement, knock_limit, faster_pump])
def test_every_row(model):
    assert differences(model) == {}
    assert differences(model, varied(model)) == {}


@pytest.mark.parametrize(
    "inputs", [{}, varied(valve_motion, preload=20.0, rod_ratio=0.2, lift_stop=9 * MM)]
)
def test_valve_motion(inputs):
    assert differences(valve_motion, inputs, rel=1e-4) == {}


def sine_law(peak, degrees):
    return pytest.approx([max(peak * sin(radians(at)), 0) for at in degrees], rel=1e-4, abs=1e-9)


def test_the_chart_shows_how_displacement_delays_the_sine():
    drawn = curves(valve_displacement, CHART)
    x, y = drawn["With displacement"]
    lag = valve_displacement()["dead_centre_lift"] / MM
    assert axis_titles(valve_displacement, CHART) == ("Crank angle [°]", "Lift [mm]")
    assert x == evenly(0, 200, len(x))
    assert drawn["Sine law"] == (x, sine_law(45.5, x))
    assert y == pytest.approx([max(45.5 * sin(at) - lag * cos(at), 0) for at in map(radians, x)])


def test_the_chart_shows_the_simulated_stroke_beside_the_sine():
    drawn, rows = curves(valve_motion, CHART), valve_motion()
    x, y = drawn["Simulated"]
    assert axis_titles(valve_motion, CHART) == ("Crank angle [°]", "Lift [mm]")
    assert x == evenly(0, 200, len(x))
    assert drawn["Sine law"] == (x, sine_law(rows["peak_lift"] / MM, x))
    assert (y[0], y[-1]) == (0, 0)
    assert max(y) == pytest.approx(rows["peak_lift"] / MM, rel=1e-3)
    assert y[x.index(pytest.approx(180))] == pytest.approx(rows["dead_centre_lift"] / MM, rel=1e-4)


def test_the_data_sheet_holds_the_whole_simulated_stroke():
    angles = [cell.value for cell in shipped("valve-motion").stored["Data"]["A"]]
    assert angles[-1] == pytest.approx(270)


def test_the_sheets_are_complete():
    near = {"diameter": "diameter_needed"}
    assert missing(valve_displacement, "Pump | Valve", near=near) == []
    headings = "The test | Another pump | A higher speed on the first pump, with less lift"
    assert missing(knock_limit, headings, near={"flow_speed": "flow_speed_safe"}) == []
    headings = (
        "A pump that runs quietly | As in the book: the same swept volume | For the same delivery"
    )
    assert missing(faster_pump, headings) == []
    assert missing(valve_motion, "Valve and pump | Motion", notices=["weight-loaded"]) == []
