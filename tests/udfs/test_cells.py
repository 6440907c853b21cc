"""Reading what cells hold, and spreading a call over ranges."""

import datetime
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from mechcells.core import DomainError, InputError
from mechcells.core.units.quantities import LENGTH, RATIO, TEMPERATURE, TEMPERATURE_DIFFERENCE
from mechcells.udfs import cells
from mechcells.udfs.cells import (
    CellError,
    PassedError,
    as_grid,
    broadcast,
    flatten,
    is_blank,
    is_range,
    read_argument,
    read_quantity,
    single,
)
from support.samples import SAMPLES

WIDTH, _, THICKNESS, METAL, _ = SAMPLES["PLATE_MASS"].parameters


def test_an_error_is_its_code_and_keeps_a_reason():
    error = CellError("#NUM!", "too thin")
    assert (error, error.reason, CellError("#N/A").reason) == ("#NUM!", "too thin", "")


def test_zero_and_false_are_not_blank():
    assert all(map(is_blank, [None, "", " \t"]))
    assert not any(map(is_blank, [0, 0.0, False, "0", []]))


def test_a_text_or_a_numpy_number_is_no_range():
    assert all(map(is_range, [[1], (1,), np.ones(1), np.ones((1, 1))]))
    assert not any(map(is_range, ["12", 1.0, None, np.float64(1), np.array(1.0)]))


@pytest.mark.parametrize(
    ("cell", "grid"),
    [
        ("ab", [["ab"]]),
        ((1, 2), [[1, 2]]),
        (((1, 2), (3, 4)), [[1, 2], [3, 4]]),
        (np.array([[1.0], [2.0]]), [[1.0], [2.0]]),
    ],
)
def test_any_range_becomes_rows(cell, grid):
    assert repr(as_grid(cell)) == repr(grid)


@pytest.mark.parametrize("cell", [[], [[]], [[1, 2], [3]], [[1], [2, 3]]])
def test_a_range_is_a_rectangle(cell):
    with pytest.raises(InputError, match="a range must be a rectangle of at least one cell"):
        as_grid(cell)


def test_a_range_is_flattened_by_rows():
    assert flatten([[1, 2], [3, 4]]) == [1, 2, 3, 4]


def test_a_single_value_may_come_as_a_range():
    assert single([["a"]], "name") == single("a", "name") == "a"
    with pytest.raises(InputError, match="name must be a single value, not a range"):
        single([["a", None]], "name")


@pytest.mark.parametrize(
    "cell", [2, 2.0, np.int64(2), Fraction(2), Decimal(2), "2", "2,0 in", "50.8 mm"]
)
def test_a_number_is_in_the_systems_unit_unless_it_has_its_own(cell):
    assert read_quantity(cell, "gap", LENGTH, "US") == pytest.approx(0.0508)


@pytest.mark.parametrize(
    ("cell", "system", "kelvin"),
    [(10, "metric", 10), (18, "US", 10), ("18", "US", 10), (-18, "US", -10)]
    + [(text, "US", 10) for text in ("10 °C", "10 K", "10 ΔK", "18 °F", "18 Δ°F")],
)
def test_a_temperature_difference_has_no_offset(cell, system, kelvin):
    assert read_quantity(cell, "rise", TEMPERATURE_DIFFERENCE, system) == pytest.approx(kelvin)


def test_a_temperature_has_one_and_is_no_difference():
    for cell in (50, "50", "10 °C", "283.15 K"):
        assert read_quantity(cell, "cold", TEMPERATURE, "US") == pytest.approx(283.15)
    with pytest.raises(InputError, match="ΔK is a temperature difference, not a temperature"):
        read_quantity("10 ΔK", "cold", TEMPERATURE, "US")


@pytest.mark.parametrize(
    ("cell", "quantity", "message"),
    [
        (None, LENGTH, "x is blank; allowed: a number in cm, or text with its own unit"),
        (" ", RATIO, "x is blank; allowed: a number"),
        (True, RATIO, "x is True; allowed: a number"),
        (datetime.date(2020, 1, 2), RATIO, "x is 2020-01-02; allowed: a number"),
        ("3 bar", LENGTH, 'x is "3 bar": bar cannot be converted to cm'),
        ("#3", LENGTH, 'x is "#3": "#3" is not a number'),
    ],
)
def test_what_is_no_number_is_explained(cell, quantity, message):
    with pytest.raises(InputError) as caught:
        read_quantity(cell, "x", quantity, "book")
    assert str(caught.value) == message


@pytest.mark.parametrize("item", [WIDTH, THICKNESS, METAL], ids=lambda item: item.name)
@pytest.mark.parametrize("code", ["#DIV/0!", "#N/A", "#NAME?", "#REF!", "#SPILL!", "#NULL!"])
def test_an_error_cell_is_passed_on(item, code):
    with pytest.raises(PassedError) as caught:
        read_argument(item, CellError(code), "metric")
    assert (caught.value.code, str(caught.value)) == (code, f"{item.name} is the error {code}")


def test_a_blank_takes_the_default_if_there_is_one():
    assert read_argument(THICKNESS, "", "US") == 0.002
    assert read_argument(METAL, None, "US") == "steel"
    with pytest.raises(InputError, match='^metal is blank; choose one of "steel", "aluminium"$'):
        read_argument(SAMPLES["METAL_GRAVITY"].parameters[0], None, "US")


def test_an_argument_is_checked_in_the_calls_units():
    assert read_argument(THICKNESS, 1, "US") == 0.0254
    assert read_argument(METAL, "alu", "US") == "aluminium"
    with pytest.raises(DomainError, match="thickness is 0 in; allowed: above 0 in"):
        read_argument(THICKNESS, 0, "US")


def positive_sum(values):
    if min(values) < 0:
        raise DomainError("negative")
    return sum(values)


@pytest.mark.parametrize(
    ("arguments", "result"),
    [
        ((1, 10), 11),
        (([[1]], [[10]]), 11),
        (([1], [[10]]), 11),
        (([1], 10), [11]),
        (([1, 2], (10, 20)), [11, 22]),
        (([[1, 2]], 10), [[11, 12]]),
        (([[1], [2]], [[10]]), [[11], [12]]),
        (([[1], [2]], [10, 20, 30]), [[11, 21, 31], [12, 22, 32]]),
        (([[1, 2], [3, 4]], [[10], [20]]), [[11, 12], [23, 24]]),
    ],
)
def test_a_result_has_the_shape_of_its_ranges(arguments, result):
    assert broadcast(positive_sum, arguments) == result


def test_in_an_array_only_the_bad_element_fails():
    [good], [bad] = broadcast(positive_sum, [[[1], [-1]], 10])
    assert (good, bad, bad.reason) == (11, "#NUM!", "negative")
    assert broadcast(positive_sum, [[-1], 10]) == ["#NUM!"]


@pytest.mark.parametrize("cell", [-1, [[-1]]])
def test_a_single_bad_value_raises(cell):
    with pytest.raises(DomainError):
        broadcast(positive_sum, [cell, 10])


def test_a_whole_range_is_passed_as_it_is():
    assert broadcast(tuple, [[1, 2, 3], [4, 5]], whole=[0]) == [([1, 2, 3], 4), ([1, 2, 3], 5)]


@pytest.mark.parametrize(
    ("arguments", "sizes"),
    [(([[1], [2]], [[1], [2], [3]]), "2×1 and 3×1"), (([1, 2], [[1, 2, 3]]), "1×2 and 1×3")],
)
def test_ranges_must_fit_together(arguments, sizes):
    with pytest.raises(InputError, match=f"^ranges of {sizes} cells do not fit together$"):
        broadcast(positive_sum, arguments)


def test_a_result_too_large_is_refused_before_it_is_computed(monkeypatch):
    with pytest.raises(InputError, match="would have 2,001,000 cells; the limit is 2,000,000"):
        broadcast(None, [[[1]] * 2001, [1] * 1000])
    monkeypatch.setattr(cells, "MOST_CELLS", 4)
    assert broadcast(positive_sum, [[[1], [2]], [1, 2]]) == [[2, 3], [3, 4]]
