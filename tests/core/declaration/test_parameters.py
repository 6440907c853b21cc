import math

import numpy as np
import pytest
from mechcells.core import DomainError, InputError
from mechcells.core.declaration.parameters import REQUIRED, Parameter, Term, as_float
from mechcells.core.ranges import ANY
from mechcells.core.units.quantities import LENGTH
from support.samples import SAMPLES

METAL = SAMPLES["METAL_GRAVITY"].parameters[0]


def gap(default=REQUIRED, is_series=False, **term):
    term = Term("s", "gap", **term)
    return Parameter("gap", LENGTH, term, default=default, is_series=is_series, after_units=False)


def refusal(kind, item, *arguments):
    with pytest.raises(kind) as caught:
        item.accept(*arguments)
    return str(caught.value)


def test_the_quantity_gives_the_range_unless_the_term_has_its_own():
    assert refusal(DomainError, gap(), -0.002) == "gap is -0.002 m; allowed: above 0 m"
    assert refusal(DomainError, gap(), -0.002, "metric") == "gap is -2 mm; allowed: above 0 mm"
    assert gap(allowed=ANY).accept(-0.002) == -0.002


@pytest.mark.parametrize(
    ("value", "shown"), [(math.nan, "nan"), (10**400, "inf"), (-(10**400), "-inf")], ids=range(3)
)
def test_what_is_not_finite_is_shown_without_a_unit(value, shown):
    assert refusal(DomainError, gap(allowed=ANY), value) == f"gap is {shown}; allowed: any number"


@pytest.mark.parametrize(
    ("value", "shown"), [("2", '"2"'), (True, "True"), (None, "None"), (1j, "1j")]
)
def test_only_a_real_number_is_a_number(value, shown):
    assert refusal(InputError, gap(0.1), value) == f"gap is {shown}; allowed: a number in SI units"


def test_none_passes_only_where_it_is_the_default():
    assert gap(default=None).accept(None) is None
    assert gap(default=None).accept(2) == 2


def test_a_sheet_may_name_the_argument_by_its_own_label():
    assert str(gap().out_of_range(-1.0, "SI", "Play")).startswith("Play is -1 m")


@pytest.mark.parametrize("values", [[1, 2], (1, 2), np.array([1, 2]), range(1, 3)])
def test_a_series_takes_any_list(values):
    assert gap(is_series=True).accept(values).items == [1, 2]


def test_a_series_checks_each_number():
    series = gap(is_series=True)
    assert series.accept(3).items == [3]
    assert refusal(DomainError, series, [1, -1]).startswith("gap is -1 m")
    assert refusal(InputError, series, "12").startswith('gap is "12"')
    assert refusal(InputError, series, []) == "gap is empty; it needs at least one number"


def test_a_choice_gives_its_english_name():
    assert METAL.accept("STAHL") == "steel"
    assert refusal(InputError, METAL, 3).startswith("metal: 3 is unknown")
    assert METAL.describe_allowed("SI") == 'one of "steel", "aluminium"'


def test_only_a_number_is_shown_with_a_unit():
    assert gap().show(1, "metric") == "1000 mm"
    assert gap().show("wide", "metric") == '"wide"'
    assert METAL.show(3.0, "metric") == "3.0"


@pytest.mark.parametrize(
    ("usual", "words"), [(None, ""), ((0, 0.002), "up to 2 mm"), ((0.001, 0.002), "1 mm to 2 mm")]
)
def test_the_usual_span_in_words(usual, words):
    assert gap(usual=usual).describe_usual("metric") == words


@pytest.mark.parametrize(("least", "most"), [(0.1, 0.3), (-0.3, -0.1)])
def test_the_usual_span_includes_its_ends_and_their_rounding(least, most):
    item = gap(usual=(least, most))
    assert all(map(item.is_usual, [least - 1e-15, least, most, most + 1e-15, None]))
    assert not any(map(item.is_usual, [least - 1e-9, most + 1e-9]))
    assert gap().is_usual(1e9)


def test_only_a_single_number_is_spread_over_an_array():
    assert all(map(gap().is_spread_over, [[1.0], (1.0,), np.ones(1)]))
    assert not any(map(gap().is_spread_over, [1.0, 1, "1", np.float64(1)]))
    assert not gap(is_series=True).is_spread_over([1.0])
    assert not METAL.is_spread_over(["steel"])


def test_a_number_beyond_any_float_keeps_its_sign():
    assert [as_float(number) for number in (10**400, -(10**400), 3)] == [math.inf, -math.inf, 3]
