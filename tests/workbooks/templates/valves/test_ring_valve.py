"""The inputs are those of Rötscher's example 3 on pump valves."""

from math import pi, sqrt

import pytest
from support.arithmetic import (
    AT,
    CM,
    KGF,
    LITRE,
    MINUTE,
    MM,
    G,
    axis_titles,
    circle,
    curves,
    differences,
    missing,
    varied,
)

WATER = 1000


def ring_valve(
    piston_diameter=285 * MM,
    stroke=800 * MM,
    speed=50 / MINUTE,
    suction_head=4.0,
    delivery_head=52.0,
    gap_velocity=1.7,
    lift_speed=400 * MM / MINUTE,
    port_width=24 * MM,
    seat_width=3 * MM,
    ring_pitch=55 * MM,
    material="bronze",
    thickness=5 * MM,
    rings=4,
    lift_speed_allowed=450 * MM / MINUTE,
    lift=9 * MM,
    mean_diameter=345 * MM,
    seat_material="bronze",
    ribs=6,
    rib_width=2 * CM,
    rib_height=155 * MM,
    rib_end_height=9 * CM,
    ring_rib_second_moment=45.1 * CM**4,
    ring_rib_fibre=3.84 * CM,
    suction_outer_diameter=58 * CM,
    suction_inner_diameter=55.6 * CM,
    wall=20 * MM,
    delivery_outer_diameter=63.5 * CM,
    delivery_inner_diameter=61.1 * CM,
    disc_mass=18.6,
    disc_density=8500.0,
    bonin_factor=1.1,
    preload=6 * KGF,
    coil_radius=5 * CM,
    coils=6.0,
    shear_modulus=850_000 * AT,
    delivery_wire=13 * MM,
    suction_wire=14 * MM,
):
    flow = circle(piston_diameter) * stroke * speed
    pressure = WATER * G * (suction_head + delivery_head)
    gap_area = pi * flow / gap_velocity
    first_lift = lift_speed / speed
    port_width_usual = 3 * first_lift
    ring_pitch_needed = 2 * port_width + 2 * seat_width
    allowable_stress = {"bronze": 200, "phosphor bronze": 250}[material] * AT
    thickness_needed = (port_width + seat_width) * sqrt(0.75 * pressure / allowable_stress)
    seat_pressure = (port_width + 2 * seat_width) * pressure / (2 * seat_width)
    seat_check = seat_pressure / ({"bronze": 150, "phosphor bronze": 200}[material] * AT)
    first_gap_length = gap_area / first_lift
    mean_diameter_3_rings = first_gap_length / (2 * pi * 3)
    mean_diameter_4_rings = first_gap_length / (2 * pi * 4)
    mean_diameter_5_rings = first_gap_length / (2 * pi * 5)

    lift_allowed = lift_speed_allowed / speed
    gap_length = gap_area / lift
    mean_diameter_needed = gap_length / (2 * pi * rings)
    _diameters = [mean_diameter + step * ring_pitch for step in range(1 - rings, rings, 2)]
    ring_1, ring_2, ring_3, ring_4 = [*_diameters, "", "", ""][:4]
    outermost_diameter = _diameters[-1]
    gap_area_built = 2 * pi * sum(_diameters) * lift
    seat_velocity = gap_velocity * 2 * lift / port_width
    port_width_least = 30 * gap_velocity / (speed * MINUTE) * CM  # (199)
    port_width_most = 100 * gap_velocity / (speed * MINUTE) * CM
    port_check = port_width / port_width_most

    allowable_rib_stress = {"bronze": 250, "cast steel": 300}[seat_material] * AT
    clear_diameter = outermost_diameter + port_width
    double_rib_load = 2 * circle(clear_diameter) * pressure / ribs
    rib_modulus = double_rib_load * (clear_diameter + 2 * seat_width) / (12 * allowable_rib_stress)
    rib_height_needed = sqrt(6 * rib_modulus / rib_width)
    rib_shear = double_rib_load / (2 * rib_width * rib_end_height)
    rib_shear_check = rib_shear / ({"bronze": 150, "cast steel": 200}[seat_material] * AT)
    ring_rib_span = pi / ribs * (outermost_diameter - ring_pitch)
    ring_rib_moment = ring_rib_span**2 * ring_pitch * pressure / 8
    ring_rib_stress = ring_rib_moment * ring_rib_fibre / ring_rib_second_moment
    ring_rib_check = ring_rib_stress / allowable_rib_stress
    wall_stress = suction_outer_diameter * pressure / (2 * wall)
    _suction_ratio = suction_outer_diameter / suction_inner_diameter
    suction_support_pressure = pressure / (_suction_ratio**2 - 1)
    _delivery_ratio = delivery_outer_diameter / delivery_inner_diameter
    delivery_support_pressure = pressure / (_delivery_ratio**2 - 1)

    area_ratio = 2 * lift / port_width
    coefficient = 1 / sqrt(1 + 5 * area_ratio)  # (207)
    ideal_velocity = gap_velocity / coefficient
    seat_area = pi * sum(_diameters) * port_width
    _weight_in_water = disc_mass * G * (1 - WATER / disc_density)
    spring_force = seat_area * WATER / 2 * ideal_velocity**2 - _weight_in_water
    _duty = flow / LITRE * speed * MINUTE / (gap_length / CM)
    closed_head = disc_mass / (seat_area / CM**2) * (_duty / bonin_factor) ** 2  # (210)
    preload_needed = seat_area * WATER * G * closed_head - _weight_in_water

    delivery_travel = spring_force / ((spring_force - preload) / lift)
    _wire_4_times_travel = 64 * coils * coil_radius**3 * spring_force / shear_modulus
    delivery_wire_needed = (_wire_4_times_travel / delivery_travel) ** 0.25
    delivery_coils = coils * (delivery_wire / delivery_wire_needed) ** 4
    delivery_stress = spring_force * coil_radius / (pi / 16 * delivery_wire**3)
    suction_wire_needed = (_wire_4_times_travel / lift) ** 0.25
    suction_coils = coils * (suction_wire / suction_wire_needed) ** 4
    return locals()


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        varied(ring_valve, rings=5, ribs=8, material="phosphor bronze", seat_material="cast steel"),
        {"rings": 1, "mean_diameter": 1380 * MM},
    ],
)
def test_ring_valve(inputs):
    assert differences(ring_valve, inputs) == {}


def test_the_chart_shows_three_lines_that_meet_at_full_lift():
    title, rows = "Spring force over lift", ring_valve()
    closed = {"Least needed": rows["preload_needed"] / KGF, "Delivery valve": 6, "Suction valve": 0}
    assert axis_titles(ring_valve, title) == ("Lift [mm]", "Spring force [kgf]")
    for label, force in closed.items():
        x, y = curves(ring_valve, title)[label]
        assert x == [0, 9]
        assert y == pytest.approx([force, rows["spring_force"] / KGF])


def test_ring_valve_is_complete():
    lacking = missing(
        ring_valve,
        "Pump | Gap and rings | The valve as built | Body of the seat | Load | Springs",
        sketches=["ring-valve"],
        least={
            name: f"{name}_needed" for name in ("ring_pitch", "thickness", "rib_height", "preload")
        },
        most={"lift": "lift_allowed", "preload": "spring_force"},
        near={
            "port_width": "port_width_usual",
            "mean_diameter": "mean_diameter_needed",
            "delivery_wire": "delivery_wire_needed",
            "suction_wire": "suction_wire_needed",
        },
    )
    assert lacking == []
