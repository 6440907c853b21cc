from math import acos, pi

import pytest
from support.arithmetic import (
    BAR,
    MINUTE,
    MM,
    ZERO_CELSIUS,
    G,
    axis_titles,
    circle,
    curves,
    differences,
    missing,
    varied,
)
from support.filled_sheets import shipped


def compressor_valve(
    piston_diameter=300 * MM,
    stroke=300 * MM,
    speed=200 / MINUTE,
    absolute_pressure=4 * BAR,
    temperature=ZERO_CELSIUS + 140,
    closing_travel=60 * MM,
    gap_velocity=40.0,
    lift=4 * MM,
    rings=2,
    port_width=10 * MM,
    mean_diameter=112 * MM,
    disc_mass=0.15,
    orientation="horizontal",
    discharge_coefficient=0.92,
    drag_factor=1.0,
):
    piston_velocity = pi * stroke * speed
    density = absolute_pressure / (287.05 * temperature)
    gap_velocity_allowed = 50.0
    _flow = circle(piston_diameter) * piston_velocity
    gap_area = _flow / gap_velocity
    gap_length = gap_area / lift
    mean_diameter_needed = gap_length / (2 * pi * rings)
    seat_area = rings * pi * mean_diameter * port_width
    seat_velocity = _flow / seat_area
    _in_the_gap = _flow / (2 * rings * pi * mean_diameter * lift)
    seat_velocity_check = seat_velocity / _in_the_gap
    gap_force = seat_area * density / 2 * (_in_the_gap / discharge_coefficient) ** 2
    impact_force = drag_factor * density * _flow * seat_velocity
    closing_angle = acos(1 - closing_travel / (stroke / 2))
    closing_time = closing_angle / (2 * pi * speed)
    acceleration = max(2 * lift / closing_time**2, lift * (2 * pi * speed) ** 2)
    _weight = disc_mass * G * {"upright": 1, "horizontal": 0, "hanging": -1}[orientation]
    preload = gap_force + disc_mass * acceleration - _weight
    spring_force = preload + impact_force
    spring_rate = impact_force / lift
    return locals()


def test_the_starting_values():
    # The ring is chosen 1.4 % larger than needed, and the sheet keeps the velocities of the need.
    assert differences(compressor_valve, rel=0.03) == {}


@pytest.mark.parametrize(
    "changes",
    [
        {"rings": 3, "orientation": "upright"},
        {"closing_travel": 150 * MM, "port_width": 6 * MM},  # the sine law governs
    ],
)
def test_a_ring_of_just_the_diameter_needed(changes):
    inputs = varied(compressor_valve, **changes)
    inputs["mean_diameter"] = compressor_valve(**inputs)["mean_diameter_needed"]
    assert differences(compressor_valve, inputs) == {}


def test_the_chart_runs_from_the_preload_to_the_force_at_full_lift():
    title, values = "Spring force over lift", shipped("compressor-valve").outcome.values
    assert axis_titles(compressor_valve, title) == ("Lift [mm]", "Spring force [N]")
    x, y = curves(compressor_valve, title)["Spring"]
    assert x == [0, 4]
    assert y == pytest.approx([values["preload"], values["spring_force"]])


def test_compressor_valve_is_complete():
    least = {"mean_diameter": "mean_diameter_needed"}
    most = {"gap_velocity": "gap_velocity_allowed"}
    assert missing(compressor_valve, "Compressor | Passages | Spring", least=least, most=most) == []
