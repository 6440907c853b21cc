"""One call of ours, in symbols and in numbers."""

import pytest
from mechcells.core.declaration.parameters import Term
from mechcells.core.declaration.topic import Topic
from mechcells.core.units.quantities import Length
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.cells import CellError
from mechcells.udfs.formula_function import FormulaFunction
from mechcells.workbooks.jobs.report.call_lines import Origin, call_line
from support.reports import line_text

pytestmark = pytest.mark.usefixtures("trials")


def line(name, *cells, origins=(), result=1.0):
    return line_text(call_line(FUNCTIONS[name], cells, origins, result))


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        ([20.0], "20 mm−4 mm+10·1 mm"),
        ([20.0, 2.0, "book"], "20 cm−2 cm+10·0.1 cm"),
        ([20.0, 2.0, "book", 3.0], "20 cm−2 cm+10·3 cm"),
        ([20.0, "", "", 3.0], "20 mm−4 mm+10·3 mm"),
        (["1 in", "2,5", "book", "3 mm"], "1 in−2.5 cm+10·3 mm"),
        ([[[20.0]]], "20 mm−4 mm+10·1 mm"),
    ],
)
def test_numbers_stand_in_the_units_that_the_user_has(cells, numbers):
    assert line("TRIAL_GROWN", *cells) == f"l−k+10·p = {numbers}"


def test_a_converted_argument_stands_in_the_unit_that_it_had():
    assert line("TRIAL_SIZE", 2.54, origins=[Origin(unit="in")]) == "2·a = 2·0.1 in"
    assert line("TRIAL_SIZE", 2.54, origins=[Origin(unit="kg")]) == "2·a = 2·2.54 mm"


def test_a_typed_number_has_more_digits_than_a_computed_one():
    assert line("TRIAL_SIZE", 10 / 3) == "2·a = 2·3.33333 mm"
    assert line("TRIAL_SIZE", 10 / 3, origins=[Origin(typed=False)]) == "2·a = 2·3.333 mm"


def test_a_temperature_is_absolute_in_an_equation_and_as_typed_in_a_call():
    assert line("TRIAL_WARMED", 50.0, 18.0, "US") == "T+ΔT = 283.15 K+18 Δ°F"
    assert "150 °C" in line("SEAL_VERDICT", "hemp", "steam", 8.0, 150.0, 2.0, result="OK")


def test_the_sheets_symbols_are_used_unless_two_would_be_alike():
    assert line("TRIAL_GROWN", 1.0, origins=[Origin("H")], result=None) == "H−k+10·p"
    assert line("TRIAL_GROWN", 1.0, origins=[Origin("k")], result=None) == "l−k+10·p"


def test_a_series_lists_its_numbers():
    assert line("TRIAL_TOTAL", [[2.0], [3.0], [None]]) == "Σ(a_i) = Σ((2 mm,3 mm))"


def test_a_name_chooses_the_equation():
    assert line("TRIAL_ALLOY", 8.0, "Rötel") == "l/4 = 8 mm/4"


@pytest.mark.parametrize("result", [None, CellError("#NUM!"), [[1.0], [2.0]]])
def test_no_numbers_are_put_in_without_one_result(result):
    assert line("TRIAL_SIZE", 3.0, result=result) == "2·a"
    assert line("TRIAL_SOLVED", 3.0, result=result) == "TRIAL_SOLVED(l,k,p)"


def test_a_function_without_an_equation_is_shown_as_a_call_of_what_it_used():
    assert line("TRIAL_SOLVED", 3.0, "", "book") == "TRIAL_SOLVED(l,p) = TRIAL_SOLVED(3 cm,0.1 cm)"
    assert line("VALVE_TEST_RUNS", 9.0, result=[["a"], [1.0]]).endswith("VALVE_TEST_RUNS(9)")


@pytest.mark.parametrize(("terms", "is_written_out"), [(22, True), (23, False)])
def test_an_equation_with_too_many_numbers_is_shown_as_a_call(terms, is_written_out):
    topic = Topic("Trials", length=Term("l", "length"))

    @topic.formula("y", "A trial", "1 mm -> 1 mm")
    def long_sum(length: Length) -> Length:
        """One length, many times."""
        return sum([length] * (terms - 1), length)

    function = FormulaFunction(topic.formulas[0])
    _, numbers = line_text(call_line(function, [2.0], [], 1.0)).split(" = ")
    assert numbers == ("+".join(["2 mm"] * terms) if is_written_out else "LONG_SUM(2 mm)")
