"""A step's result, remark and table."""

import pytest
from mechcells.workbooks.formulas.addresses import Area
from support.exports import array
from support.reports import document_of, lines_of, step_of

pytestmark = pytest.mark.usefixtures("trials")


def beside(formula, unit):
    return document_of({"A1": formula, "B1": unit}).entries[-1]


def test_a_result_has_the_unit_beside_it_unless_a_function_gives_one():
    assert lines_of(beside("=2*3", "kN"))[0].endswith(" = 6 kN")
    step = beside("=TRIAL_SIZE(3)", "cm")
    assert lines_of(step)[0].endswith(" = 6 mm")
    assert step.verdict == "warn"
    assert step.remark == "the sheet says cm beside it, but its formula gives mm"


def test_another_spelling_of_the_unit_is_no_warning():
    step = beside("=CIRCLE_AREA(3)", "mm^2")
    assert (step.verdict, step.remark) == ("", "")


def test_a_result_further_down_is_put_in_with_its_unit():
    first, _ = document_of({"A1": "=2*A2", "A2": "=TRIAL_SIZE(3)"}).entries[-2:]
    assert lines_of(first)[0].endswith(" = 2·6 mm = 12")


def test_an_error_is_explained_in_place_of_any_warning():
    step = step_of("TRIAL_SIZE(5)+GLAND_BORE(-1,2)")
    assert step.verdict == "error"
    assert step.remark.startswith("#NUM! GLAND_BORE: rod is -1 mm")
    assert lines_of(step)[-1].endswith(" = #NUM!")


def test_what_is_not_computed_shows_no_number():
    step = step_of("SOME_MACRO(1)")
    assert lines_of(step) == ["out = SOME_MACRO(1) = not computed"]
    assert step.verdict == "error"
    assert "the engine does not have" in step.remark


def test_an_array_is_a_table_in_place_of_a_result():
    cells = {"B2": array("B2:C3", "=TRIAL_SIZE({3,3.5;4,3.1234567})")}
    step = document_of(cells, {"out": "Sheet1!$B$2"}).entries[-1]
    assert lines_of(step) == ["out = 2·a"]
    assert (step.table, step.remark) == ([["6", "7"], ["8", "6.247"]], "In mm.")


def test_an_array_of_one_cell_is_a_result():
    step = document_of({"A1": array("A1", "=TRIAL_SIZE(3)")}).entries[-1]
    assert (step.table, step.remark) == ([], "")
    assert lines_of(step)[0].endswith(" = 6 mm")


@pytest.mark.parametrize(
    ("rows", "columns", "is_cut"), [(24, 16, False), (25, 16, True), (24, 17, True)]
)
def test_a_table_shows_24_rows_and_16_columns(rows, columns, is_cut):
    formula = array(str(Area(1, 1, rows, columns)), f"=_xlfn.SEQUENCE({rows},{columns})")
    step = document_of({"A1": formula}).entries[-1]
    shown = [[str(row * columns + column + 1) for column in range(16)] for row in range(24)]
    assert step.table[:24] == shown
    assert step.table[24:] == ([["…"] + [""] * 15] if is_cut else [])
    assert step.remark == ""
