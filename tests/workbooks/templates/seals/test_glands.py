"""The worked examples' inputs are those of Rötscher's examples 1 and 2 on stuffing boxes."""

from math import inf, pi, sqrt

import pytest
from support.arithmetic import (
    AT,
    BAR,
    INCH,
    MM,
    MPA,
    ZERO_CELSIUS,
    circle,
    differences,
    metric_core,
    missing,
    varied,
    whitworth_core_area,
)

# Rötscher's limits: pressure in at, temperature in °C, velocity in m/s.
LIMITS = {
    "plain bush": (6, 190, inf),
    "leather cup": (5600, 40, 1),
    "hemp": (7, 170, inf),
    "cotton": (10, 183, inf),
    "white metal": (inf, 190, inf),
    "cooled white metal": (inf, 240, inf),
    "cast-iron rings": (inf, 350, inf),
}


def verdict(seal, medium, pressure, temperature, velocity):
    most_pressure, most_temperature, most_velocity = LIMITS[seal]
    if medium != "liquid" and seal in ("plain bush", "leather cup"):
        return "for liquids only"
    if pressure > most_pressure * AT:
        return "pressure too high"
    if temperature > most_temperature + ZERO_CELSIUS:
        return "too hot"
    return "too fast" if velocity > most_velocity else "within limits"


def accumulator_gland(
    pressure=150 * AT,
    rod=100 * MM,
    bore=120 * MM,
    wall=9.25 * MM,
    allowable_stress=1000 * AT,  # assumed
    thread_diameter=140 * MM,
    pitch=INCH / 11,
    thread_length=35 * MM,
    thread_depth=1.47 * MM,
    height=20 * MM,
    arm=10 * MM,
    widening=1.17,
):
    hoop_stress = pressure * bore / (2 * wall)
    hoop_check = hoop_stress / allowable_stress
    force = (circle(bore) - circle(rod)) * pressure
    threads = thread_length / pitch
    flank_diameter = thread_diameter - thread_depth
    flank_pressure = force / (threads * pi * flank_diameter * thread_depth)
    strip_load = force / (pi * bore)
    bending_stress = strip_load * arm / (widening * height**2 / 6)
    bending_check = bending_stress / allowable_stress
    return locals()


def waterworks_glands(
    rod=100 * MM,
    pressure_low=2.7 * AT,
    pressure_high=12 * AT,
    factor_low=3.0,
    factor_high=1,
    packing_rings=6,
    packing=20 * MM,
    bolts=2,
    bolt_size=3 / 4 * INCH,
    allowable_bolt_stress=300 * AT,  # assumed
    flange_height=20 * MM,
    flange_width=94 * MM,
    arm=20 * MM,
    allowable_stress=250 * AT,  # assumed
):
    packing_usual = 2 * sqrt(rod / MM) * MM
    depth = packing_rings * packing
    travel = 3 * packing
    bore = rod + 2 * packing
    force_low = factor_low * (circle(bore) - circle(rod)) * pressure_low
    force_high = factor_high * (circle(bore) - circle(rod)) * pressure_high
    force = max(force_low, force_high)
    core_area = whitworth_core_area(bolt_size)
    bolt_stress = force / bolts / core_area
    bolt_check = bolt_stress / allowable_bolt_stress
    flange_bending = force / bolts * arm / (flange_width * flange_height**2 / 6)
    flange_check = flange_bending / allowable_stress
    return locals()


def cup_seal(
    diameter=100 * MM,
    width=12 * MM,
    pressure=150 * BAR,
    mu=0.05,
    idle_friction=0.0,
    recess=10 * MM,
    temperature=ZERO_CELSIUS + 20,
    velocity=0.3,
    friction_share_allowed=0.05,
    bolts=6,
    bolt_size=16 * MM,
    pitch=2 * MM,
    allowable_stress=100 * MPA,
):
    friction = idle_friction + mu * pressure * pi * diameter * width
    force = circle(diameter) * pressure
    friction_share = friction / force
    friction_check = friction_share / friction_share_allowed
    duty_check = verdict("leather cup", "liquid", pressure, temperature, velocity)
    bore = diameter + 2 * recess
    bolt_force = circle(bore) * pressure - force
    core_diameter = metric_core(bolt_size, pitch)
    bolt_stress = bolt_force / bolts / circle(core_diameter)
    bolt_check = bolt_stress / allowable_stress
    return locals()


def seal_selection(
    medium="liquid", pressure=8 * BAR, temperature=ZERO_CELSIUS + 60, velocity=1.5, seal="cotton"
):
    _duty = (medium, pressure, temperature, velocity)
    plain_bush = verdict("plain bush", *_duty)
    leather_cup = verdict("leather cup", *_duty)
    hemp = verdict("hemp", *_duty)
    cotton = verdict("cotton", *_duty)
    white_metal = verdict("white metal", *_duty)
    cooled_white_metal = verdict("cooled white metal", *_duty)
    cast_iron_rings = verdict("cast-iron rings", *_duty)
    seal_check = verdict(seal, *_duty)
    return locals()


@pytest.mark.parametrize("inputs", [{}, varied(accumulator_gland)])
def test_accumulator_gland(inputs):
    assert differences(accumulator_gland, inputs) == {}


def test_waterworks_glands():
    assert differences(waterworks_glands) == {}


def test_waterworks_glands_when_the_low_pressure_side_governs():
    changes = {"pressure_low": 9 * AT, "factor_high": 2, "packing_rings": 7, "bolts": 3}
    inputs = varied(waterworks_glands, bolt_size=7 / 8 * INCH, **changes)
    assert differences(waterworks_glands, inputs) == {}


@pytest.mark.parametrize(
    "inputs",
    [{}, varied(cup_seal, idle_friction=300.0, bolts=3, velocity=1.2), {"temperature": 353.0}],
)
def test_cup_seal(inputs):
    assert differences(cup_seal, inputs) == {}


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"pressure": 50 * BAR, "temperature": ZERO_CELSIUS + 20},
        {"medium": "steam", "temperature": ZERO_CELSIUS + 200, "seal": "cooled white metal"},
    ],
)
def test_seal_selection(inputs):
    assert differences(seal_selection, inputs) == {}


def test_the_sheets_are_complete():
    headings = "Given | Wall | Thread of the union nut | Shoulder of the nut"
    assert missing(accumulator_gland, headings, sketches=["union-nut"]) == []
    headings = "Given | Packing | Bolts | Flange of the gland"
    least = {"packing": "packing_usual"}
    assert missing(waterworks_glands, headings, ["Asbestos"], ["gland"], least=least) == []
    assert missing(cup_seal, "Given | Friction | Gland bolts", notices=["Hick"]) == []
    assert missing(seal_selection, "Duty | Seals | Choice", notices=["Asbestos"]) == []
