"""A frozen call gives its value while its arguments stay, and #N/A from then on."""

import pytest
from mechcells.udfs.cells import CellError
from mechcells.workbooks.jobs.export.freezing import constant_operand, constant_text
from pytest import approx
from support.exports import Exported, array, plain

pytestmark = pytest.mark.usefixtures("trials")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (2.5, "2.5"),
        (0.0, "0"),
        (True, "TRUE"),
        (None, '""'),
        ('6" pipe', '"6"" pipe"'),
        (CellError("#NUM!"), "#NUM!"),
        ([[1.0, "a"], [False, -2.0]], '{1,"a";FALSE,-2}'),
    ],
)
def test_constants(value, text):
    assert constant_text(value) == text


def test_a_constant_with_an_operator_is_bracketed():
    assert [constant_operand(-2.0), constant_operand(2.0)] == ["(-2)", "2"]
    assert constant_operand("x" * 300).startswith('("x')


@pytest.mark.parametrize("length", [1000, -1000])
def test_a_number_may_change_only_in_its_last_digits(length):
    exported = plain("TRIAL_SOLVED(B1)", B1=length)
    factors = (1 - 1e-10, 1 - 1e-12, 1 + 1e-12, 1 + 1e-10)
    found = [exported.value(B1=length * factor) for factor in factors]
    assert found == ["#N/A", approx(length + 10), approx(length + 10), "#N/A"]


@pytest.mark.parametrize(
    "change", [{"B1": 3}, {"B1": "much"}, {"B2": 1}, {"B3": "US"}, {"B4": "2 in"}], ids=str
)
def test_any_argument_that_changes_ends_it(change):
    exported = plain("TRIAL_SOLVED(B1+1,B2,B3,B4)", B1=4, B3="book", B4="1 in")
    assert exported.value() == approx(5 + 25.4)
    assert exported.value(**change) == "#N/A"


def test_an_error_stays_while_its_cause_does():
    exported = plain("TRIAL_SOLVED(1/B1)", B1=0)
    assert [exported.value(), exported.value(B1=1)] == ["#DIV/0!", "#N/A"]


def test_constant_arguments_need_no_guard():
    assert plain('1-TRIAL_SOLVED(-30,,"metric")').formula() == "1-(-20)"


def test_a_small_range_is_compared_cell_by_cell():
    cells = {"A1": array("A1:B2", "=TRIAL_SOLVED(C1:D2)"), "C1": 1, "D1": 2, "C2": 3, "D2": 4}
    exported = Exported(cells)
    assert exported.values("A1:B2") == approx([11, 12, 13, 14])
    for change in ({"C1": 0}, {"D2": 0}, {"D1": 3, "C2": 2}):
        assert exported.value(**change) == "#N/A"


def column_of(count):
    cells = {f"B{row}": row for row in range(1, count + 1)}
    return plain(f"SUM(TRIAL_SOLVED(B1:B{count}))", **cells)


def test_a_range_of_more_than_24_cells_is_compared_by_its_sums():
    assert column_of(24).value(B1=2, B2=1) == "#N/A"
    exported = column_of(25)
    assert "INDEX" not in exported.formula()
    assert exported.value() == approx(25 * 26 / 2 + 250)
    assert exported.value(B1=-1) == "#N/A"  # the same squares
    assert exported.value(B1=0, B2=3) == "#N/A"  # the same sum
