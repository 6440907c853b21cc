"""The worked example's inputs are those of Rötscher's example after (249h)."""

from math import pi
from statistics import NormalDist

import numpy as np
import pytest
from support.arithmetic import (
    AT,
    BAR,
    KGF,
    LITRE,
    MINUTE,
    MM,
    ZERO_CELSIUS,
    axis_titles,
    curves,
    differences,
    evenly,
    missing,
    varied,
)

# IAPWS-IF97, at 1 atm: viscosity and density.
WATER = {ZERO_CELSIUS + 20: (1.0016e-3, 998.21)}
CHART = "Leakage over clearance"


def slot_flow(gap, width, length, pressure, viscosity):
    return width * gap**3 * pressure / (12 * viscosity * length)


def plunger_leakage(
    diameter=405 * MM,
    length=600 * MM,
    pressure=5.6 * AT,
    piston_velocity=1.33,
    clearance_max=0.18 * MM,
    clearance_min=0.06 * MM,
    duty=0.5,
    friction=0.01,
    viscosity=0.000102 * KGF,
    density=1000.0,
    eccentricity=1.0,
    temperature=None,
):
    viscosity_used, density_used = WATER.get(temperature, (viscosity, density))
    clearance = (clearance_max + clearance_min) / 2
    gap = clearance / 2
    width = pi * diameter
    leakage = slot_flow(gap, width, length, pressure, viscosity_used)
    leakage_mean = duty * leakage
    leakage_eccentric = (1 + 1.5 * eccentricity**2) * leakage_mean
    clearance_factor = (clearance_max / clearance) ** 3
    leakage_max = clearance_factor * leakage_eccentric
    gap_max = clearance_max / 2 * (1 + eccentricity)
    critical_velocity = 12 * viscosity_used / (friction * density_used * gap_max)
    velocity = slot_flow(gap_max, 1, length, pressure, viscosity_used) / gap_max
    laminar_check = velocity / critical_velocity
    drag_flow = width * gap * piston_velocity / 2
    return locals()


def made_between(low, high):
    """Equally likely sizes: normal, with the limits at ±3σ and what lies beyond sorted out."""
    sizes = NormalDist((low + high) / 2, (high - low) / 6)
    edges = np.linspace(sizes.cdf(low), sizes.cdf(high), 401)
    return np.array([sizes.inv_cdf(share) for share in (edges[1:] + edges[:-1]) / 2])


def plunger_fit(
    bore_min=100 * MM,  # ISO 286: 100 H7/f7
    bore_max=100.035 * MM,
    plunger_min=99.929 * MM,
    plunger_max=99.964 * MM,
    length=150 * MM,
    pressure=5 * BAR,
    eccentricity=1.0,
    duty=0.5,
    leakage_allowed=1 * LITRE / MINUTE,
    viscosity=1e-3,
    density=1000.0,
    temperature=None,
):
    viscosity_used, density_used = WATER.get(temperature, (viscosity, density))

    def _leakage(bore, plunger):
        centred = slot_flow((bore - plunger) / 2, pi * plunger, length, pressure, viscosity_used)
        return duty * (1 + 1.5 * eccentricity**2) * centred

    _bore, _plunger = (bore_min + bore_max) / 2, (plunger_min + plunger_max) / 2
    clearance_min = bore_min - plunger_max
    clearance_max = bore_max - plunger_min
    leakage_min = _leakage(bore_min, plunger_max)
    leakage_nominal = _leakage(_bore, _plunger)
    leakage_max = _leakage(bore_max, plunger_min)
    leakage_check = leakage_max / leakage_allowed
    # The sheet samples 10,000 assemblies; this is every pair of 400 bores and 400 plungers.
    _all = _leakage(
        made_between(bore_min, bore_max)[:, None], made_between(plunger_min, plunger_max)
    )
    leakage_mean = pytest.approx(_all.mean(), rel=0.003)
    leakage_deviation = pytest.approx(_all.std(), rel=0.02)
    leakage_likely_low = pytest.approx(np.percentile(_all, 1), rel=0.03)
    leakage_likely_high = pytest.approx(np.percentile(_all, 99), rel=0.03)
    _effects = {
        "bore": (_leakage(bore_max, _plunger) - _leakage(bore_min, _plunger)) ** 2,
        "rod": (_leakage(_bore, plunger_min) - _leakage(_bore, plunger_max)) ** 2,
    }
    main_argument = max(_effects, key=_effects.get)
    main_share = _effects[main_argument] / sum(_effects.values())
    return locals()


@pytest.mark.parametrize("inputs", [{}, varied(plunger_leakage)])
def test_plunger_leakage(inputs):
    assert differences(plunger_leakage, inputs) == {}


def test_plunger_fit():
    assert differences(plunger_fit) == {}


def test_plunger_fit_with_other_limits_and_water_of_a_temperature():
    inputs = {
        "bore_max": 100.022 * MM,
        "plunger_min": 99.91 * MM,
        "eccentricity": 0.6,
        "duty": 0.4,
        "leakage_allowed": 0.1 * LITRE / MINUTE,
        "viscosity": 5e-3,
        "temperature": ZERO_CELSIUS + 20,
    }
    assert differences(plunger_fit, inputs, rel=2e-5) == {}


def test_the_example_charts_the_cube_law_up_to_the_largest_clearance():
    drawn, rows = curves(plunger_leakage, CHART), plunger_leakage()
    assert axis_titles(plunger_leakage, CHART) == (
        "Diametral clearance [mm]",
        "Mean leakage [l/min]",
    )
    for label, row in {"Concentric": "leakage_mean", "Eccentric": "leakage_eccentric"}.items():
        x, y = drawn[label]
        assert x == evenly(0.18 / len(x), 0.18, len(x))
        assert y == pytest.approx([rows[row] * MINUTE / LITRE * (at / 0.12) ** 3 for at in x])


def test_the_fit_charts_the_cube_law_up_to_its_worst_case():
    x, y = curves(plunger_fit, CHART)["Leakage"]
    worst = plunger_fit()["leakage_max"] * MINUTE / LITRE
    assert x == evenly(0.106 / len(x), 0.106, len(x))
    assert y == pytest.approx([worst * (at / 0.106) ** 3 for at in x])


def test_the_sheets_are_complete():
    assert missing(plunger_leakage, "Given | Leakage | Flow regime at the widest gap | Drag") == []
    spread = "Spread, with each diameter normally distributed and its limits at ±3σ"
    assert missing(plunger_fit, f"Limits of the fit | Duty | Worst case | {spread}") == []
