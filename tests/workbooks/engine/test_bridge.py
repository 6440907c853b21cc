"""Values keep their meaning on the way into the engine and out of it."""

import pytest
from support.formula_results import NOT_COMPUTED, array_result, result
from support.raw_books import Xml, recalculated, styles_xml

ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]


@pytest.mark.parametrize(("number", "code"), list(enumerate(ERRORS, 1)))
def test_an_error_passes_through_a_function_of_ours(number, code):
    assert result(f"GLAND_BORE({code},20)") == code
    assert result(f"ERROR.TYPE(GLAND_BORE(20,{code}))") == number


def test_errors_pass_inside_arrays():
    assert array_result("GLAND_BORE(100/{1,0,-1},20)") == [[140, "#DIV/0!", "#NUM!"]]


def test_a_text_that_looks_like_an_error_stays_a_text():
    assert result('ISTEXT(IF(TRUE,"#N/A")&A1)') is True
    assert recalculated({"A1": "#N/A", "A2": "=A1&A3"}).errors == {}


def test_a_date_is_its_serial_number():
    assert result("DATE(2023,3,15)") == 45000
    assert result("TIME(6,0,0)") == 0.25


def test_a_circle_through_a_branch_that_is_not_taken_is_none():
    found = recalculated({"A1": True, "B1": "=IF(A1,5,C1)", "C1": "=IF(A1,B1*2,7)"})
    assert found["B1:C1"] == [[5, 10]]


@pytest.mark.parametrize(("setting", "new_year_2020"), [("0", 43831), ("1", 42369)])
def test_dates_count_from_the_workbooks_own_year(setting, new_year_2020):
    cells = {"A1": Xml(f"<v>{new_year_2020}</v>", ' s="1"'), "A2": new_year_2020}
    options = {"styles": styles_xml(0, 14), "first": f'<workbookPr date1904="{setting}"/>'}
    assert result("DATE(2020,1,1)", cells, **options) == new_year_2020
    assert result("A1+0", cells, **options) == new_year_2020
    assert result("YEAR(A1)&YEAR(A2)", cells, **options) == "20202020"
    assert array_result("YEAR(A1:A2-{0;1})", cells, **options) == [[2020], [2019]]


def test_an_error_passes_where_no_argument_is_a_number():
    assert result('GLAND_BORE("1 cm",#N/A)') == "#N/A"


def test_the_engine_is_asked_which_functions_it_has():
    assert result("SIN(0)") == 0
    assert result("IFERROR(SINE(0),0)") == NOT_COMPUTED
