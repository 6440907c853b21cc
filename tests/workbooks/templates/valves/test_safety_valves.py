from math import sqrt

import pytest
from support.arithmetic import (
    AT,
    BAR,
    CM,
    KGF,
    MM,
    G,
    circle,
    diameter_of,
    differences,
    missing,
    varied,
)
from support.filled_sheets import shipped

# IAPWS-IF97: the density of saturated steam by its absolute pressure in bar.
STEAM = {10: 5.1454, 11.01325: 5.6423}


def safety_valve(
    heating_surface=50.0,
    pressure=10 * BAR,
    atmosphere=1.01325 * BAR,
    density=None,
    valves=2,
    diameter=50 * MM,
    seat_width=2 * MM,
    load_allowed=600 * KGF,
    arm=75 * MM,
    lever=600 * MM,
    dead_load=120.0,
):
    density_used = density or STEAM[round((pressure + atmosphere) / BAR, 5)]
    area = 4.74 * heating_surface / sqrt(pressure / AT * density_used) * CM**2  # Rötscher (237)
    area_full_lift = area / 3
    diameter_needed = diameter_of(area / valves)
    load = circle(diameter + seat_width) * pressure
    load_check = load / load_allowed
    weight = (load - dead_load) * arm / lever / G
    return locals()


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"pressure": 9 * BAR, "atmosphere": 1 * BAR},
        varied(safety_valve, density=5.0, valves=3, diameter=200 * MM),
    ],
)
def test_safety_valve(inputs):
    assert differences(safety_valve, inputs, rel=2e-5) == {}


def test_the_remark_gives_the_highest_load_as_the_rule_states_it():
    assert "600 kgf" in shipped("safety-valve").rows["load_allowed"]["Remark"]


def test_safety_valve_is_complete():
    notices, least = ["Do not size a safety valve"], {"diameter": "diameter_needed"}
    assert missing(safety_valve, "Boiler | Size | Load", notices, least=least) == []
