"""A result's unit follows from its dimension, and what does not fit is refused."""
# ruff: noqa: F401  (the cases are texts, and use these names)

import math
import operator
import random
from types import SimpleNamespace

import pytest
from mechcells import core as f
from mechcells.core.declaration.maths import (
    DEGREE,
    MM,
    PI,
    RADIAN,
    G,
    acos,
    atan,
    cos,
    exp,
    ln,
    look_up,
    maximum,
    minimum,
    round_up,
    sin,
    sqrt,
    tan,
    total,
    where,
)
from mechcells.core.errors import DeclarationError
from mechcells.core.units.quantities import ABSOLUTE_PRESSURE, ENERGY, SECTION_MODULUS, SYSTEMS
from mechcells.workbooks.sheet.definition import equals, is_blank
from mechcells.workbooks.sheet.rows import Cells
from support.oracle_units import in_pint
from support.sheets import computed, template

GIVEN = {
    "d": "100 mm", "h": "50 mm", "b": "2 cm", "area": "4 cm²", "force": "2 kN", "p": "5 bar",
    "stress": "80 MPa", "mass": "3 kg", "time": "4 s", "v": "2 m/s", "rho": "800 kg/m³",
    "flow": "30 l/min", "eta": "16 mPa·s", "angle": "30 °", "share": "25 %", "mu": "0.5",
    "cold": "20 °C", "hot": "176 °F", "rise": "18 Δ°F", "heat": "500 J/(kg·K)", "rate": "50 Hz",
}  # fmt: skip


def given(s):
    cells = {name: s.input(f"{name}_in", name, "", value) for name, value in GIVEN.items()}
    air = s.input("air_in", "air", "", "1 bar", quantity=ABSOLUTE_PRESSURE)
    kind = s.option("kind_in", "kind", "bronze")
    s.result("allowable", "", f.allowable_disc_bending(kind))
    return SimpleNamespace(**cells, air=air, kind=kind)


# Each is written as a template would write it, with the result that a metric sheet shows.
RESULTS = [
    ("c.d**2", 10_000, "mm²"),
    ("c.d * c.d", 10_000, "mm²"),
    ("c.d * c.b", 2000, "mm²"),
    ("sqrt(c.area)", 20, "mm"),
    ("c.area**0.5", 20, "mm"),
    ("c.area**1.5", 0.008, "l"),
    ("c.d**3", 1, "l"),
    ("(c.d**3) ** (1 / 3)", 100, "mm"),
    ("c.b**4 / 16", 10_000, "mm⁴"),
    ("c.b**5", 3.2e6, "mm⁵"),
    ("1 / c.b", 0.05, "1/mm"),
    ("c.b**-2", 0.0025, "1/mm²"),
    ("c.d**0", 1, ""),
    ("c.d / c.b", 5, ""),
    ("c.d * (1 / c.b)", 5, ""),
    ("c.d - c.b", 80, "mm"),
    ("-c.b + c.d", 80, "mm"),
    ("abs(c.b - c.d)", 80, "mm"),
    ("0 - c.b", -20, "mm"),
    ("c.b + 0", 20, "mm"),
    ("c.force / c.area", 5, "MPa"),
    ("sqrt(c.force / c.stress)", 5, "mm"),
    ("c.p / c.stress", 1 / 160, ""),
    ("2 * c.p", 10, "bar"),
    ("c.p * c.area", 200, "N"),
    ("c.force * c.d", 200, "N·m"),
    ("c.force / c.d", 20, "N/mm"),
    ("c.force * c.v", 4, "kW"),
    ("c.p * c.flow", 0.25, "kW"),
    ("c.rho * c.flow", 1440, "kg/h"),
    ("c.eta / c.rho", 20, "mm²/s"),
    ("c.flow * c.time", 2, "l"),
    ("c.mass * c.v", 6, "m·kg/s"),
    ("c.mass * G", 3 * 9.80665, "N"),
    ("2 * G * c.mass", 6 * 9.80665, "N"),
    ("f.rod_sag(c.d, c.b**4, c.mass, 0)", 3 * 9.80665e6 / (48 * 21500 * 9.80665 * 20**4), "mm"),
    ("2 * c.rate", 100, "Hz"),
    ("PI * c.b**2 / 4", 100 * math.pi, "mm²"),
    ("c.b + 2 * MM", 22, "mm"),
    ("c.b / (5 * MM)", 4, ""),
    ("2 * sqrt(c.d / MM) * MM", 20, "mm"),
    ("round_up(c.b / (3 * MM)) * MM", 7, "mm"),
    ("c.share * c.d", 25, "mm"),
    ("1 + c.share", 1.25, ""),
    ("c.share + c.mu", 0.75, ""),
    ("sqrt(c.share)", 0.5, ""),
    ("16**c.share", 2, ""),
    ("c.mu**0.37", 0.5**0.37, ""),
    ("exp(c.share)", math.exp(0.25), ""),
    ("ln(c.d / c.b)", math.log(5), ""),
    ("sin(c.angle)", 0.5, ""),
    ("cos(2 * c.angle)", 0.5, ""),
    ("tan(c.angle + 15 * DEGREE)", 1, ""),
    ("acos(c.mu)", 60, "°"),
    ("atan(c.h / c.h)", 45, "°"),
    ("c.d * c.angle / RADIAN", 50 * math.pi / 3, "mm"),
    ("minimum(c.d, c.b)", 20, "mm"),
    ("maximum(0, c.b - c.d)", 0, "mm"),
    ("maximum(0, c.b)", 20, "mm"),
    ("where(c.d > c.b, c.b, c.d)", 20, "mm"),
    ("where(c.d < c.b, 0, c.b)", 20, "mm"),
    ("2 * where((c.b > 0) & (c.b > c.h), '', c.b)", 40, "mm"),
    ("where(is_blank(c.d), c.b, c.d)", 100, "mm"),
    ("where(equals(c.kind, 'bronze') | (c.d < 0), c.b, c.d)", 20, "mm"),
    ("where(equals(c.b, 20 * MM), 1, 2)", 1, ""),
    ("total(Cells(c.d, c.h))", 150, "mm"),
    ("total(Cells(c.d, c.h) * c.b)", 3000, "mm²"),
    ("c.hot - c.cold", 60, "ΔK"),
    ("c.cold + c.rise", 30, "°C"),
    ("c.rise + c.cold", 30, "°C"),
    ("c.cold - c.rise", 10, "°C"),
    ("(c.hot + c.cold) / 2", 50, "°C"),
    ("c.cold - c.hot + c.rise", -50, "ΔK"),
    ("(c.hot + c.cold + c.cold) / 3", 40, "°C"),
    ("2 * c.cold", 313.15, "°C"),
    ("maximum(c.cold, c.hot)", 80, "°C"),
    ("c.hot / c.cold", 353.15 / 293.15, ""),
    ("(c.hot - c.cold) / c.rise", 6, ""),
    ("c.force * c.d / (c.mass * c.heat)", 2 / 15, "ΔK"),
    ("maximum(c.rise, c.hot - c.cold)", 60, "ΔK"),
    ("c.p + c.air", 6, "bar"),
    ("c.air + c.p - c.air", 5, "bar"),
    ("c.p / c.air", 5, ""),
    ("f.gland_bore(c.d, 20 * MM)", 140, "mm"),
    ("f.section_round_inertia(c.b, 0)", 2500 * math.pi, "mm⁴"),
    ("f.stress_axial(c.b * c.d, c.force)", 1, "MPa"),
    ("f.air_density(c.cold, c.air + c.p)", 6e5 / 287.05 / 293.15, "kg/m³"),
]


def written(text, c):
    """Inside a definition, so that the constants are what a template sees."""
    return eval(text, globals(), {"c": c})


def all_results(s):
    c = given(s)
    for number, (text, _, _) in enumerate(RESULTS):
        s.result(f"result_{number}", text, written(text, c))


@pytest.mark.parametrize("system", SYSTEMS)
def test_results_have_the_right_number_and_unit(system):
    outcome = computed(all_results, system)
    assert outcome.errors == []
    for number, (text, value, unit) in enumerate(RESULTS):
        shown, shown_unit = (
            outcome.values[f"result_{number}"],
            outcome.units.get(f"result_{number}", ""),
        )
        assert system != "metric" or shown_unit == unit, text
        assert in_pint(shown, shown_unit).m_as(in_pint(1, unit).units) == pytest.approx(value), text


def random_expression(generator, leaves, depth):
    """The same expression twice: over cells, and over pint's quantities."""
    if depth == 0:
        return generator.choice(leaves)
    left, right = (random_expression(generator, leaves, depth - 1) for _ in range(2))
    if left[1].units.is_compatible_with(right[1].units):
        return tuple(map(operator.add, left, right))
    if depth == 1 and generator.random() < 0.3:
        return sqrt(left[0] * left[0]) * right[0], left[1] * right[1]
    return tuple(map(generator.choice([operator.mul, operator.truediv]), left, right))


@pytest.mark.parametrize("system", SYSTEMS)
def test_random_arithmetic_agrees_with_pint(system):
    expected = {}

    def define(s):
        c, generator = given(s), random.Random(system)
        leaves = [
            (getattr(c, name), in_pint(float(GIVEN[name].split()[0]), GIVEN[name].split()[1]))
            for name in "d b area force p stress mass time v rho flow share".split()
        ]
        for number in range(40):
            expression, expected[f"result_{number}"] = random_expression(generator, leaves, 2)
            s.result(f"result_{number}", "", expression)

    outcome = computed(define, system)
    for name, quantity in expected.items():
        shown = in_pint(outcome.values[name], outcome.units.get(name, ""))
        assert shown.m_as(quantity.units) == pytest.approx(quantity.magnitude, rel=1e-9, abs=0), (
            name
        )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("c.d + c.area", "the sides of +: length [mm] against area [mm²]"),
        ("c.d - 2", "the sides of -: length [mm] against plain number"),
        ("c.mu + c.angle", "plain number against angle"),
        ("maximum(c.d, c.force)", "the sides of max"),
        ("where(c.d > c.p, 1, 2)", "the sides of >"),
        ("where(c.d > 0, c.d, c.area)", "the branches of where"),
        ("where(c.d > 0, c.d, 'none')", "text or truth value against length"),
        ("where(c.d, 1, 2)", "the condition of where"),
        ("where(c.d & (c.d > 0), 1, 2)", "the sides of and"),
        ("where(c.cold > 0, 1, 2)", "plain number against temperature"),
        ("sqrt(c.d)", "has no unit; divide by a unit first"),
        ("c.area**0.501", "has no unit"),
        ("c.d**c.mu", "has no unit"),
        ("c.mu**c.d", "an exponent"),
        ("exp(c.d)", "the argument of exp"),
        ("sin(c.mu)", "the argument of sin: plain number against angle"),
        ("round_up(c.d)", "the argument of round_up"),
        ("c.kind * 2", "* takes numbers"),
        ("look_up(c.mu, {0.1: 2})", "belong in a formula"),
        ("c.hot + c.cold", "added to or taken from temperature"),
        ("(c.hot + c.cold) / 3", "added to or taken from temperature"),
        ("(c.hot + c.air) / 2", "the mean"),
        ("c.hot - c.air", "temperature [°C] against absolute pressure"),
        ("c.rise - c.cold", "temperature difference [ΔK] against temperature"),
        ("c.d + c.cold", "what is added to temperature"),
        ("c.air + c.air", "added to or taken from absolute pressure"),
        ("c.p - c.air", "gauge pressure or difference against absolute pressure"),
        ("f.steam_density(c.p)", "absolute_pressure of STEAM_DENSITY: gauge pressure"),
        ("f.press_force(c.d, c.air)", "pressure of PRESS_FORCE: absolute pressure"),
        ("f.air_density(c.hot - c.cold)", "temperature of AIR_DENSITY: temperature difference"),
        ("f.circle_area(c.d * c.d)", "diameter of CIRCLE_AREA: area"),
        ("f.gland_bore(c.d, 20)", "packing of GLAND_BORE: plain number"),
        ("total(Cells(c.b, c.area))", "a range"),
    ],
)
def test_a_mismatch_is_refused_when_the_template_is_defined(text, cause):
    def define(s):
        s.result("faulty", "", written(text, given(s)))

    with pytest.raises(DeclarationError, match="^template trial: faulty: ") as refusal:
        template(define).sheet()
    assert cause in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("c.d**2", {"unit": "mm"}, "area [mm²] cannot be shown in mm"),
        ("c.d", {"printed": "100"}, "cannot be shown in no unit"),
        ("c.hot - c.cold", {"unit": "°C"}, "difference [ΔK] cannot be shown in °C"),
        ("c.kind", {"unit": "mm"}, "text or truth value cannot be shown in mm"),
        ("c.d", {"unit": "furlong"}, "not a known unit"),
        ("c.d", {"quantity": ENERGY}, "length [mm] against energy"),
        ("c.p", {"quantity": ABSOLUTE_PRESSURE}, "against absolute pressure"),
    ],
)
def test_a_stated_unit_or_quantity_must_fit(text, options, cause):
    with pytest.raises(DeclarationError) as refusal:
        template(lambda s: s.result("faulty", "", written(text, given(s)), **options)).sheet()
    assert cause in str(refusal.value)


def test_a_row_can_say_which_unit_or_quantity_it_means():
    def define(s):
        c = given(s)
        s.result("work", "", c.force * c.d, quantity=ENERGY)
        s.result("modulus", "", c.b**3 / 8, quantity=SECTION_MODULUS)
        s.result("portion", "", c.b / c.d, unit="%")
        s.result("cube", "", c.b**3, unit="cm³")

    metric, us = computed(define), computed(define, "US")
    names = ("work", "modulus", "portion", "cube")
    assert [metric.values[name] for name in names] == pytest.approx([200, 1000, 20, 8])
    assert [metric.units[name] for name in names] == ["J", "mm³", "%", "cm³"]
    assert [us.units.get(name) for name in names] == ["ft·lbf", "in³", None, "gal"]


def test_degrees_typed_for_a_temperature_difference_stay_a_difference():
    def define(s):
        c = given(s)
        s.result("warmed", "", c.cold + c.rise)

    assert computed(define, rise_in="5 °C").values["warmed"] == pytest.approx(25)
