import math
import sys

import pytest
from mechcells.core.errors import InputError
from mechcells.core.ranges import ANY, FRACTION, NON_NEGATIVE, POSITIVE, Choices, Range, fold

METALS = Choices({"cast iron": ["Gußeisen", "GG"], "steel": ["Stahl"], "brass": []})


@pytest.mark.parametrize("limit", [-40.0, 0.0, 2.5, 1e9])
def test_an_open_end_excludes_its_limit_and_nothing_more(limit):
    up, down = math.nextafter(limit, math.inf), math.nextafter(limit, -math.inf)
    assert [value in Range(above=limit) for value in (down, limit, up)] == [False, False, True]
    assert [value in Range(below=limit) for value in (down, limit, up)] == [True, False, False]


@pytest.mark.parametrize("limit", [-40.0, 1e-9, 2.5, 1e9])
def test_a_closed_end_forgives_only_rounding(limit):
    rounding, mistake = abs(limit) * 0.9e-12, abs(limit) * 1.1e-12
    for inside in (limit, limit - rounding, limit + rounding):
        assert inside in Range(least=limit)
        assert inside in Range(most=limit)
    assert limit - mistake not in Range(least=limit)
    assert limit + mistake not in Range(most=limit)


def test_a_limit_that_came_through_another_unit_is_met():
    assert 0.1 * 3 > 0.3
    assert 0.1 * 3 in Range(most=0.3)


@pytest.mark.parametrize(
    ("allowed", "inside", "outside"),
    [
        (POSITIVE, [5e-324, 1e300], [0.0, -5e-324]),
        (NON_NEGATIVE, [0.0, -0.0, 1e300], [-5e-324]),
        (FRACTION, [0.0, 1.0], [-5e-324, 1.000001]),
        (ANY, [-sys.float_info.max, 0.5, sys.float_info.max], [math.inf, -math.inf, math.nan]),
        (Range(least=1, whole=True), [1, 3.0], [0, 1.5, math.inf]),
    ],
)
def test_what_a_range_holds(allowed, inside, outside):
    assert [value for value in inside + outside if value in allowed] == inside


@pytest.mark.parametrize(
    ("allowed", "words"),
    [
        (ANY, "any number"),
        (Range(above=0, most=2), "above 0 m and at most 2 m"),
        (Range(least=0, below=2), "at least 0 m and below 2 m"),
        (Range(least=1, whole=True), "a whole number, at least 1 m"),
        (Range(whole=True), "a whole number"),
    ],
)
def test_a_range_in_words(allowed, words):
    assert allowed.describe(lambda limit: f"{limit} m") == words


def test_folding_drops_what_people_vary():
    assert fold(" Zähe_Öl-Düse\tgroß ") == "zaeheoelduesegross"


@pytest.mark.parametrize("typed", ["cast iron", "Cast-Iron", "GUSSEISEN", " gg "])
def test_every_spelling_gives_the_english_name(typed):
    assert METALS.resolve(typed) == "cast iron"


def test_a_subset_keeps_its_spellings_in_the_order_asked_for():
    some = METALS.only(["steel", "cast iron"])
    assert list(some.spellings.items()) == [
        ("steel", ("steel", "Stahl")),
        ("cast iron", ("cast iron", "Gußeisen", "GG")),
    ]
    with pytest.raises(InputError):
        some.resolve("brass")


@pytest.mark.parametrize(
    ("typed", "shown", "hint"),
    [("Stahll", '"Stahll"', "; did you mean Stahl?"), ("wood", '"wood"', ""), (3, "3", "")],
)
def test_an_unknown_name_lists_the_choices(typed, shown, hint):
    with pytest.raises(InputError) as caught:
        METALS.resolve(typed)
    choices = 'one of "cast iron", "steel", "brass"'
    assert str(caught.value) == f"{shown} is unknown; choose {choices}{hint}"
