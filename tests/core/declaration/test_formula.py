"""Calling a formula on single values."""

import math
from fractions import Fraction

import numpy as np
import pytest
from mechcells.core import DomainError, InputError, MissingLibraryError
from mechcells.core.declaration.maths import exp, sqrt
from mechcells.core.declaration.rules import require
from mechcells.core.errors import DeclarationError
from mechcells.core.symbolic.expression import Call, Variable
from mechcells.core.units.quantities import Choice, Length, Ratio
from support import samples
from support.samples import SAMPLES, declared


def giving(result, **options):
    """A formula whose body calls `result` with its one argument."""

    def sample(offset: Length) -> Length:
        return result(offset)

    return declared(sample, **options)


def raising(error):
    def result(_):
        raise error

    return giving(result)


def test_the_docstring_gives_summary_and_notes():
    area, washer = SAMPLES["PLATE_AREA"], SAMPLES["WASHER_AREA"]
    assert (area.summary, area.notes) == ("Area of a plate.", "Holes are ignored.")
    assert (washer.summary, washer.notes) == ("Area of a washer.", "")
    assert giving(abs).summary == ""


def sheet(width: Length, height: Length, fill: Ratio = 0.5) -> Length:
    return width


@pytest.mark.parametrize("arguments", [("2 m", "3 m"), ("2 m", "3 m", "0.1")])
def test_an_example_may_leave_out_optional_arguments(arguments):
    formula = declared(sheet, f"{' ;  '.join(arguments)} -> 2 m")
    assert (formula.example_arguments, formula.example_result) == (arguments, "2 m")


@pytest.mark.parametrize(
    "example", ["2 m; 3 m", "2 m -> 2 m", "2 m; 3 m; 1; 1 -> 2 m", "2 m; ; 1 -> 2 m", ""]
)
def test_a_malformed_example_is_refused(example):
    with pytest.raises(DeclarationError, match='sheet: the example must read "width; height -> r'):
        declared(sheet, example)


def test_a_typical_value_is_the_examples_then_the_default_then_one():
    assert [declared(sheet, "2 cm; 3 in -> 1").typical_value(at) for at in range(3)] == (
        pytest.approx([0.02, 0.0762, 0.5])
    )
    assert SAMPLES["STRIP_TABLE"].typical_value(1) == 1


def test_arguments_come_by_place_by_name_or_by_default():
    assert samples.plate_mass(2, 3) == pytest.approx(96)
    assert samples.plate_mass(2, 3, 0.001) == pytest.approx(48)
    assert samples.plate_mass(height=3, width=2, margin=1) == pytest.approx(144)
    assert samples.plate_mass(2, 3, 0.004, margin=1, metal="Alu") == pytest.approx(90)


@pytest.mark.parametrize(
    ("args", "kwargs"),
    [((2,), {}), ((2, 3, 4), {}), ((2, 3), {"depth": 1}), ((2, 3), {"width": 1})],
)
def test_a_call_that_does_not_fit_is_pythons_type_error(args, kwargs):
    with pytest.raises(TypeError):
        samples.plate_area(*args, **kwargs)


def test_keyword_only_arguments_reach_a_nested_formula():
    assert samples.pile_mass(2, 4) == pytest.approx(4 * 2.5 * 2 * 0.002 * 2500)
    assert samples.pile_mass(2, 4, margin=1) == pytest.approx(120)


def test_keyword_only_arguments_are_checked_like_the_others():
    with pytest.raises(DomainError, match="PLATE_MASS: margin is -1 m"):
        samples.plate_mass(2, 3, margin=-1)
    with pytest.raises(InputError, match='PLATE_MASS: metal: "wood" is unknown'):
        samples.plate_mass(2, 3, metal="wood")


@pytest.mark.parametrize("two", [2, Fraction(2), np.float32(2), np.int64(2)])
def test_any_real_number_gives_a_float(two):
    assert repr(samples.plate_area(two, 3)) == "6.0"


def test_a_body_that_gives_a_whole_number_still_gives_a_float():
    assert repr(giving(round)(2.2)) == "2.0"


def test_a_text_or_a_table_comes_back_as_it_is():
    assert samples.plate_kind(0.1) == "strip"
    assert samples.strip_table(3).column("width") == [3, 1.5]


def test_an_expression_among_the_arguments_keeps_the_call():
    width = Variable("width", "b")
    call = samples.plate_mass(width, 3, margin=0.1)
    assert (type(call), call.name) == (Call, "PLATE_MASS")
    assert call.operands[0] is width
    assert [operand.value for operand in call.operands[1:]] == [3, 0.002, "steel", 0.1]


def test_a_broken_requirement_shows_the_arguments_that_it_mentions():
    with pytest.raises(DomainError) as caught:
        samples.washer_area(1, 2)
    reason = "inner must be less than outer (outer = 1 m, inner = 2 m)"
    assert str(caught.value) == f"WASHER_AREA: {reason}"


def test_only_numbers_that_are_mentioned_by_their_whole_name_are_shown():
    def sample(width: Length, metal: Choice) -> Length:
        require(False, "no such widths in this metal")

    with pytest.raises(DomainError, match="^SAMPLE: no such widths in this metal$"):
        declared(sample, "1; steel -> 1")(1.0, "steel")


def test_messages_are_in_the_system_asked_for():
    with pytest.raises(DomainError, match=r"\(outer = 100 cm, inner = 200 cm\)"):
        SAMPLES["WASHER_AREA"].run([1.0, 2.0], "book")


def test_a_nested_formula_keeps_its_requirements_under_the_outer_name():
    with pytest.raises(DomainError, match="^WASHER_FACES: inner must be less than outer"):
        samples.washer_faces(1, 2)


def test_a_nested_formulas_arguments_are_not_checked_again():
    assert giving(lambda offset: samples.plate_area(offset, offset))(-3) == 9


def test_after_a_failure_the_next_call_is_checked_again():
    with pytest.raises(DomainError):
        samples.washer_area(1, 2)
    with pytest.raises(DomainError, match="width is -3 m"):
        samples.plate_area(-3, -3)


@pytest.mark.parametrize(
    "result",
    [
        lambda x: 1 / (x - 1),
        lambda x: exp(1000 * x),
        lambda x: sqrt(-x),
        lambda x: (-x) ** 0.5,
        lambda x: x * math.inf,
        lambda x: x * math.nan,
        lambda x: x * 1.1e290,
        lambda x: x * -1.1e290,
    ],
)
def test_a_result_that_is_no_finite_number_is_refused(result):
    with pytest.raises(DomainError, match="^SAMPLE: these arguments give no finite result$"):
        giving(result, signed=True)(1.0)


def test_a_result_may_be_negative_only_if_the_formula_is_signed():
    for result in (-1e290, -1e-300, 0.0, 1e290):
        assert giving(float, signed=True)(result) == result
    assert giving(float)(0.0) == 0
    with pytest.raises(DomainError, match="no finite result"):
        giving(float)(-1e-300)


@pytest.mark.parametrize(
    ("name", "library"),
    [("scipy.sub.part", "scipy"), (None, "numpy and scipy"), ("numpy", "numpy and scipy")],
)
def test_a_missing_library_is_named(name, library):
    with pytest.raises(MissingLibraryError, match=f"needs {library}, which this Python lacks"):
        raising(ImportError(name=name))(1.0)


def test_a_body_may_refuse_its_input():
    with pytest.raises(InputError, match=r"^SAMPLE: bad offset \(offset = 1 m\)$"):
        raising(InputError("bad offset"))(1.0)


def test_a_bug_in_a_body_is_not_disguised_as_bad_input():
    with pytest.raises(KeyError):
        raising(KeyError("steel"))(1.0)


def test_series_must_be_equally_long():
    assert samples.shaft_volume([1, 2], [3, 4]) == 11
    with pytest.raises(InputError, match="lengths, areas must hold the same number of values"):
        samples.shaft_volume([1, 2], [3])


def test_advice_warns_once_and_does_not_stop_the_call():
    formula = SAMPLES["WASHER_FACES"]
    assert formula.warnings([2.0, 0.2]) == []
    assert formula.warnings([2.0, 0.1], "metric") == [
        "inner is small for a washer (inner = 100 mm)"
    ]
    assert formula(2.0, 0.0) == pytest.approx(2 * math.pi)


def test_an_unusual_argument_warns():
    warnings = SAMPLES["PLATE_MASS"].warnings([1.0, 1.0, 0.02, "steel", 0.0], "metric")
    assert warnings == ["thickness is 20 mm; usual: 1 mm to 10 mm"]


def test_an_impossible_call_has_no_warnings_but_an_error():
    with pytest.raises(DomainError):
        SAMPLES["WASHER_AREA"].warnings([1.0, 2.0])
