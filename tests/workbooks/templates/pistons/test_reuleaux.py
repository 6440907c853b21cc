"""The inputs are those of Reuleaux's examples in §226 to §230."""

from math import sqrt

import pytest
from support.arithmetic import AT, MM, differences, missing, varied


def reference_unit(diameter):
    return (4 * (diameter / MM) ** 0.25 - 3) * MM  # (254)


def reuleaux_gland(diameter=80 * MM, reference=9 * MM, bolts=4):
    reference_exact = reference_unit(diameter)
    bolts_needed = 2 + diameter / (50 * MM)
    packing = 1.8 * reference
    height_upright = 12 * reference
    height_hanging = 21 * reference
    return locals()


def reuleaux_piston(diameter=600 * MM, reference=17 * MM):
    reference_exact = reference_unit(diameter)
    packing = 1.8 * reference
    packing_height = 6 * reference
    rim_height = 7.8 * reference
    hub_height = 6 * reference + diameter / 10
    return locals()


def reuleaux_rod(
    pressure=4 * AT,
    material="wrought iron",
    diameter_tension=500 * MM,
    diameter=400 * MM,
    stroke=1000 * MM,
):
    _n = pressure / AT
    rod_tension = 0.0408 * sqrt(_n) * diameter_tension
    rod_tension_approx = (57 + 7 * _n) / 1000 * diameter_tension
    rod_buckling = 0.0573 * sqrt(stroke * diameter) * _n**0.25
    pin = 0.1 * sqrt(_n) * diameter
    crank_radius = stroke / 2
    pin_rod_tension = 0.41 * pin
    pin_rod_buckling = 0.25 * sqrt(crank_radius * pin)
    pin_rod_buckling_approx = pin / 2 + crank_radius / 32
    tension_check = pin_rod_tension / pin_rod_buckling
    cotter_thickness = 0.15 * (pin + 5 * MM)
    cotter_height = 0.5 * (pin + 5 * MM)
    return locals()


@pytest.mark.parametrize("model", [reuleaux_gland, reuleaux_piston, reuleaux_rod])
def test_every_row(model):
    assert differences(model) == {}
    assert differences(model, varied(model)) == {}


def test_the_sheets_are_complete():
    near, least = {"reference": "reference_exact"}, {"bolts": "bolts_needed"}
    assert missing(reuleaux_gland, "Given | Proportions", near=near, least=least) == []
    assert missing(reuleaux_piston, "Given | Proportions", near=near) == []
    headings = "Given | A rod in tension only | The rod of a double-acting engine | Cotter"
    assert missing(reuleaux_rod, headings) == []
