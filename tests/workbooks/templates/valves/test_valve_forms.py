"""The inputs are those of Rötscher's example 4 on pump valves, and of his table 99."""

from math import pi, sqrt

import pytest
from support.arithmetic import (
    AT,
    CM,
    MINUTE,
    MM,
    G,
    circle,
    diameter_of,
    differences,
    missing,
    varied,
)

WATER, BRONZE = 1000, 8500


def five_valve_forms(
    flow=1 / MINUTE,
    speed=60 / MINUTE,
    gap_velocity=2.0,
    pressure=1 * AT,
    disc_diameter=182 * MM,
    valves=7,
    hub_diameter=32 * MM,
    port_width=16 * MM,
    group_ring_diameter=74 * MM,
    one_ring_diameter=168 * MM,
    one_ring_port_width=49 * MM,
    three_rings_diameter=175 * MM,
    disc_space=26.2 * CM,
    one_ring_space=26.6 * CM,
    three_rings_space=28.7 * CM,
    seven_discs_space=34 * CM,
    seven_rings_space=37 * CM,
    three_rings_disc_mass=3.54,
    seven_discs_disc_mass=0.12,
    seven_rings_disc_mass=0.13,
):
    gap_area = pi * flow / gap_velocity
    disc_diameter_needed = diameter_of(gap_area)
    disc_lift = disc_diameter / 4
    group_area = gap_area / valves
    group_disc_diameter = diameter_of(group_area + circle(hub_diameter))
    group_disc_lift = group_area / (pi * group_disc_diameter)
    ring_lift = port_width / 2
    group_ring_diameter_needed = group_area / (pi * port_width)

    def _form(form, space, seat_area, gap_length, lift):
        return {
            f"{form}_seat_area": seat_area,
            f"{form}_gap_length": gap_length,
            f"{form}_space_ratio": circle(space) / (2 * gap_area),
            f"{form}_sealing_load": pressure * seat_area / gap_length,
            f"{form}_displacement": seat_area * lift * 2 * pi * speed,
        }

    def _rings(form, space, diameters, port):
        return _form(form, space, pi * diameters * port, 2 * pi * diameters, port / 2)

    def _spring(form, mass, seat_area, area_ratio):
        coefficient = 1 / sqrt(1 + 5 * area_ratio)  # (207)
        lifting = seat_area * WATER / 2 * (gap_velocity / coefficient) ** 2
        force = lifting - mass * G * (1 - WATER / BRONZE)
        return {f"{form}_coefficient": coefficient, f"{form}_spring_force": force}

    _discs_length = valves * pi * group_disc_diameter
    _discs_ratio = 4 * group_disc_lift / group_disc_diameter
    return (
        locals()
        | _form("disc", disc_space, circle(disc_diameter), pi * disc_diameter, disc_lift)
        | _rings("one_ring", one_ring_space, one_ring_diameter, one_ring_port_width)
        | _rings("three_rings", three_rings_space, 3 * three_rings_diameter, port_width)
        | _form("seven_discs", seven_discs_space, gap_area, _discs_length, group_disc_lift)
        | _rings("seven_rings", seven_rings_space, valves * group_ring_diameter, port_width)
        | _spring(
            "three_rings", three_rings_disc_mass, 3 * pi * three_rings_diameter * port_width, 1
        )
        | _spring("seven_discs", seven_discs_disc_mass, group_area, _discs_ratio)
        | _spring("seven_rings", seven_rings_disc_mass, pi * group_ring_diameter * port_width, 1)
    )


@pytest.mark.parametrize("inputs", [{}, varied(five_valve_forms, valves=6)])
def test_five_valve_forms(inputs):
    assert differences(five_valve_forms, inputs) == {}


def test_five_valve_forms_is_complete():
    headings = (
        "Duty | Sizes | Disc | One ring | Three rings | Seven discs | Seven rings | "
        "Springs, for one valve of each form"
    )
    near = {name: f"{name}_needed" for name in ("disc_diameter", "group_ring_diameter")}
    assert missing(five_valve_forms, headings, near=near) == []
