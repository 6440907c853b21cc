"""The guards of a plain formula, tried by changing its cells after the export."""

import math

import pytest
from mechcells.udfs.cells import CellError
from pytest import approx
from support.exports import Exported, array, plain

pytestmark = pytest.mark.usefixtures("trials")
NUM, VALUE = "#NUM!", "#VALUE!"


def results(formula, inputs, start=3):
    exported = plain(formula, B1=start)
    return [exported.value(B1=value) for value in inputs]


def test_a_limit_that_is_not_included():
    found = results("TRIAL_SHARE(B1)", [1, 1.000001, 4.999999, 5])
    assert found == [NUM, approx(10.00001), approx(49.99999), NUM]


def test_a_limit_that_is_included():
    assert results("TRIAL_SIZE(B1)", [1.999999, 2, 6, 6.000001]) == [NUM, 4, approx(12), NUM]


def test_a_limit_holds_in_every_unit_and_forgives_its_rounding():
    inches = [1.99999 / 25.4, 0.0787401574803149, 0.236220472440945, 6.00001 / 25.4]
    found = results('TRIAL_SIZE(B1,"US")', inches, start=0.1)
    assert found == [NUM, approx(4 / 25.4), approx(12 / 25.4), NUM]


def test_a_count_is_whole():
    assert results("TRIAL_COUNT(B1)", [0, 1, 1.5, 2, 2.000001]) == [NUM, 2, NUM, 3, NUM]


def test_a_required_argument_must_be_a_number():
    assert results("TRIAL_LARGER(B1,-1)", [None, "much", True, 0]) == [VALUE, VALUE, VALUE, 0]


@pytest.mark.parametrize(
    "formula", ["TRIAL_SIZE(B1)", "TRIAL_GROWN(9,B1)", "TRIAL_METAL(B1)", "TRIAL_TOTAL(B1:B2)"]
)
def test_an_error_in_an_argument_is_passed_on(formula):
    assert results(formula, [CellError("#DIV/0!")]) == ["#DIV/0!"]


def test_a_blank_optional_argument_has_its_default_and_0_is_no_blank():
    found = results("TRIAL_GROWN(20,B1)", [None, "", 0, 5, "much"])
    assert found == [approx(26), approx(26), approx(30), approx(25), VALUE]


@pytest.mark.parametrize("call", ["TRIAL_GROWN(B1)", "TRIAL_GROWN(B1,)", 'TRIAL_GROWN(B1," ")'])
def test_an_argument_that_is_left_out_has_its_default(call):
    assert results(call, [20]) == [approx(26)]


def test_requirements_hold_in_their_order():
    found = results("TRIAL_ROOT(B1,5)", [4, 5, 9, 104.99, 105.01], start=9)
    assert found == [NUM, NUM, approx(2), approx(math.sqrt(99.99)), NUM]


@pytest.mark.parametrize(
    ("call", "value"),
    [
        ("TRIAL_SIZE(3)", 6),
        ("TRIAL_SIZE(7)", NUM),
        ("TRIAL_SIZE()", VALUE),
        ('TRIAL_SIZE("3 kg")', VALUE),
        ('TRIAL_SIZE(3,"imperial")', VALUE),
        ('TRIAL_SIZE(3,"metric",1)', VALUE),
        ('TRIAL_SIZE(3,"metric",)', 6),
        ('TRIAL_METAL("wood")', VALUE),
        ('TRIAL_METAL("Stahl")', 7),
        ("TRIAL_ALLOY(2)", 6),
        ("1/TRIAL_LARGER(-2,-4)^2", 0.25),
        ("12/TRIAL_SIZE(3)", 2),
    ],
)
def test_what_is_spelt_out_is_checked_at_the_export(call, value):
    assert plain(call).value() == approx(value)


def test_a_call_with_nothing_to_guard_is_just_its_equation():
    assert plain("TRIAL_SHARE(2)").formula() == "(10*2)"
    assert plain('TRIAL_SIZE(0.003,"SI")').formula() == "(2*0.003)"


@pytest.mark.parametrize(
    ("argument", "length"),
    [("B1+1", 4), ("B1-5", -2), ("-B1", -3), ("B1^2", 9), ("B1%", 0.03), ("(B1>2)+0", 1)],
)
@pytest.mark.parametrize(("system", "millimetres"), [("metric", 1), ("SI", 1000)])
def test_an_expression_stays_one_argument(argument, length, system, millimetres):
    exported = plain(f'TRIAL_GROWN(1,{argument},"{system}")', B1=1)
    assert exported.value(B1=3) == approx(1 - length + 10 / millimetres)


def test_a_joined_text_stays_one_argument():
    exported = plain('TRIAL_ALLOY(B1&" cm",C1&"eel",D1&"I")', B1=1, C1="St", D1="S")
    assert exported.value() == approx(0.02)


def test_a_call_in_a_call_keeps_the_guards_of_both():
    found = results("TRIAL_SHARE(TRIAL_ROOT(B1,5))", [9, 6, 30, 5, "much"], start=9)
    assert found == [approx(20), NUM, NUM, NUM, VALUE]
    found = results("TRIAL_LARGER(TRIAL_SIZE(B1),1)", [2, 1.9, CellError("#N/A")])
    assert found == [4, NUM, "#N/A"]


def test_the_guards_of_an_inner_call_are_written_once():
    assert plain("TRIAL_ROOT(TRIAL_SIZE(B1),1)", B1=3).formula().count("ISNUMBER") == 1


def test_a_range_is_computed_and_guarded_cell_by_cell():
    cells = {"A1": array("A1:A3", "=TRIAL_LARGER(B1:B3,5)"), "B1": 1, "B2": 1, "B3": 1}
    assert Exported(cells).values("A1:A3", B2=7, B3="much") == [5, approx(7), VALUE]
    cells["A1"] = array("A1:A3", "=TRIAL_SHARE(B1:B3)")
    assert Exported(cells).values("A1:A3", B2=2, B3=3) == [NUM, 20, 30]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ('B1,B2,"book",B3', 20 - 2 + 30),
        ("B1,B2,,B3", 20 - 2 + 30),
        ('B1,,"book",B3', 20 - 0.4 + 30),
        ('B1,B2,"book"', 20 - 2 + 1),
        ("B1,B2,C1,B3", 20 - 2 + 30),
        ('B1,,C1,"1 in"', 20 - 0.4 + 25.4),
        ("B1,B2,C1,B4", 20 - 2 + 1),
    ],
)
def test_an_argument_after_units(arguments, expected):
    exported = plain(f"TRIAL_GROWN({arguments})", B1=1, B2=1, B3=1, C1="US")
    assert exported.value(B1=20, B2=2, B3=3, C1="book") == approx(expected)


def test_an_argument_after_units_is_guarded():
    assert results("TRIAL_GROWN(9,,,B1)", [-0.001, 0, "much"]) == [NUM, approx(5), VALUE]


class TestSeries:
    @pytest.fixture
    def centroid(self):
        """Of a T: 10 × 2 with its centre at 1, and 2 × 10 with its centre at 7."""
        cells = {"B1": 10, "C1": 2, "D1": 1, "B2": 2, "C2": 10, "D2": 7}
        return plain("SECTION_CENTROID(B1:B3,C1:C3,D1:D3)", **cells)

    def test_a_row_that_is_blank_throughout_is_no_segment(self, centroid):
        assert centroid.value() == approx(4)
        assert centroid.value(B3=4, C3=10, D3=-2) == approx(1)

    @pytest.mark.parametrize("cell", ["B2", "C2", "D2"])
    @pytest.mark.parametrize("value", [None, "much"])
    def test_any_other_blank_or_text_is_refused(self, centroid, cell, value):
        assert centroid.value(**{cell: value}) == VALUE

    def test_no_segment_at_all_is_refused(self):
        assert plain("TRIAL_TOTAL(B1:B2)", B1=3).value(B1=None) == VALUE

    def test_one_segment_is_enough(self):
        assert plain("TRIAL_TOTAL(B1:B2)", B1=3).value(B1=4) == approx(4)

    def test_ranges_of_two_sizes_are_refused(self):
        assert plain("BOLT_COMPLIANCE(2,B1:B2,C1)", B1=1, B2=1, C1=1).value() == VALUE

    def test_a_blank_row_is_no_divisor(self):
        cells = {"A1": "=BOLT_COMPLIANCE(2,x,x,1000,0,0)", "B1": 3, "B2": 5}
        assert Exported(cells, names={"x": "Sheet1!$B$1:$B$3"}).value() == approx(0.002)

    def test_every_number_is_held_against_the_limits(self, centroid):
        exported = plain("TRIAL_TOTAL(B1:B2)", B1=3, B2=3)
        found = [exported.value(B2=size) for size in (1.999, 2, 6, 6.001)]
        assert found == [NUM, approx(5), approx(9), NUM]
        assert centroid.value(C2=0) == NUM

    @pytest.mark.parametrize(
        ("call", "expected"),
        [
            ("BOLT_COMPLIANCE(2,{1;2}+1,{1;2}+1)", (0.8 * 2 / math.pi + 2) / 210_000),
            ("BOLT_COMPLIANCE(2,{5;7}-1,8/{4;2},1000,0,0)", (4 / 2 + 6 / 4) / 1000),
            ('SECTION_CENTROID({1;1}+1,{1;1},-{1;3},"SI")', -2),
            ('SECTION_INERTIA({1;1}+5,{1;1}*2,{1;3}-2,"SI")', 6 * 4**3 / 12),
            ('BOLT_COMPLIANCE(2,3,"0.04 cm²",1000,0,0)', 3 / 4 / 1000),
        ],
    )
    def test_an_expression_stays_one_series(self, call, expected):
        assert plain(call).value() == approx(expected)
