"""Each function gives the same on floats, arrays and expressions."""

import math

import numpy as np
import pytest
from mechcells.core.declaration import maths
from mechcells.core.declaration.evaluation import evaluate
from mechcells.core.declaration.series import Series
from mechcells.core.symbolic.expression import Variable

X = Variable("x", "x")
STEPS = {0.1: 5.0, 0.3: 7.0, 0.7: 4.0}


def on_a_float(function, value):
    return function(value)


def on_an_array(function, value):
    first, second = function(np.array([value, value]))
    assert first == second
    return first


def on_an_expression(function, value):
    return evaluate(function(X), {"x": value})


@pytest.fixture(params=[on_a_float, on_an_array, on_an_expression])
def run(request):
    return request.param


@pytest.mark.parametrize(
    ("function", "value", "expected"),
    [
        (maths.sqrt, 6.25, 2.5),
        (maths.exp, 2.0, math.e**2),
        (maths.ln, math.e**3, 3),
        (maths.sin, math.pi / 6, 0.5),
        (maths.cos, math.pi / 3, 0.5),
        (maths.tan, math.pi / 3, 3**0.5),
        (maths.acos, 0.5, math.pi / 3),
        (maths.atan, 3**0.5, math.pi / 3),
        (lambda x: maths.minimum(2, x), 3.0, 2),
        (lambda x: maths.minimum(x, 4), 3.0, 3),
        (lambda x: maths.maximum(2, x), 3.0, 3),
        (lambda x: maths.maximum(x, 4), 3.0, 4),
        (lambda x: maths.where(x > 2, x, 9), 3.0, 3),
        (lambda x: maths.where(x > 4, x, 9), 3.0, 9),
    ],
)
def test_known_values(run, function, value, expected):
    assert run(function, value) == pytest.approx(expected, rel=1e-14)


def test_a_float_stays_a_float():
    assert type(maths.sqrt(4.0)) is float
    assert type(maths.look_up(0.2, STEPS)) is float


@pytest.mark.parametrize(
    ("value", "whole"), [(0, 0), (0.01, 1), (3.5, 4), (4, 4), (4 + 1e-13, 4), (4 + 1e-10, 5)]
)
def test_rounding_up_forgives_a_conversion(run, value, whole):
    assert run(maths.round_up, value) == whole


@pytest.mark.parametrize("limit", [-2000.0, 0.003, 2000.0])
@pytest.mark.parametrize(("excess", "holds"), [(-1, True), (1e-13, True), (1e-11, False)])
def test_at_most_forgives_a_conversion(run, limit, excess, holds):
    value = limit + abs(limit) * excess
    assert run(lambda x: maths.at_most(x, limit), value) == holds
    assert run(lambda x: maths.at_most(value, x), limit) == holds


@pytest.mark.parametrize(("value", "holds"), [(-0.1, False), (0, True), (2, True), (2.1, False)])
def test_within_includes_both_ends(run, value, holds):
    assert run(lambda x: maths.within(x, 0, 2), value) == holds


@pytest.mark.parametrize(
    ("key", "value"),
    [(0.01, 5), (0.1, 5), (0.3 - 1e-10, 5), (0.3 - 1e-15, 7), (0.3, 7), (0.69, 7), (9, 4)],
)
def test_a_look_up_takes_the_last_key_reached(run, key, value):
    assert run(lambda x: maths.look_up(x, STEPS), key) == value


@pytest.mark.parametrize("key", [0.01, 0.1, 0.15, 0.3, 0.6, 0.7, 9])
def test_interpolation_agrees_with_numpy(run, key):
    expected = np.interp(key, list(STEPS), list(STEPS.values()))
    assert run(lambda x: maths.interpolate(x, STEPS), key) == pytest.approx(expected)


@pytest.mark.parametrize("run", [on_a_float, on_an_expression])
def test_names_and_series(run):
    assert run(lambda x: maths.pick(x, {"a": 1, "b": 2, "c": 3}), "b") == 2
    assert run(maths.total, Series([1, 2, 4])) == 7


def test_the_constants_are_in_si():
    expected = {
        "PI": math.pi,
        "G": 9.80665,
        "MM": 1e-3,
        "CM": 1e-2,
        "METRE": 1,
        "CM2": 1e-4,
        "M2": 1,
        "KG": 1,
        "KG_M3": 1,
        "KGF": 9.80665,
        "KGF_CM2": 98066.5,
        "AT": 98066.5,
        "MPA": 1e6,
        "LITRE_S": 1e-3,
        "M_S": 1,
        "PER_MIN": 1 / 60,
        "DEGREE": math.pi / 180,
        "RADIAN": 1,
        "ZERO_CELSIUS": 273.15,
    }
    assert {name: getattr(maths, name) for name in expected} == pytest.approx(expected, rel=1e-14)


def test_a_constant_knows_its_unit():
    assert [(one.is_unit, one.written_in) for one in (maths.MM, maths.G, maths.PI)] == [
        (True, "mm"),
        (False, "m/s²"),
        (False, ""),
    ]
