"""Each error cell is listed with its cause."""

import pytest
from support.raw_books import array, recalculated, spill

NEGATIVE_ROD = "#NUM! GLAND_BORE: rod is -1 mm; allowed: above 0 mm"
DIVISION = "#DIV/0! a division by zero or by a blank cell"


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("=1/0", DIVISION),
        ('="a"*2', "#VALUE! text or a range where a number is wanted"),
        ("=Gone!A1", "#REF! a reference to a cell or sheet that does not exist"),
        ("=undefined", "#NAME? a name that is not defined"),
        ("=SQRT(-1)", "#NUM! a number that is impossible or too large"),
        ("=NA()", "#N/A a value that is not available, or an array smaller than its cells"),
        (spill("{1,2}"), "#SPILL! the cells that its array needs are not empty"),
        ("=_xlfn._xlws.FILTER({1,2},{0,0})", "#CALC! an empty array"),
        ("=#NULL!", "#NULL! an error"),
        ("=GLAND_BORE(-1,20)", NEGATIVE_ROD),
        ("=GLAND_BORE(GLAND_BORE(-1,20),GLAND_BORE(1,20))", NEGATIVE_ROD),
        ("=SUM(GLAND_BORE({1,-1},20))", NEGATIVE_ROD),
        ("=GLAND_BORE(1/0,20)", "#DIV/0! GLAND_BORE: rod is the error #DIV/0!"),
        ("=GLAND_BORE(1/0,1)+GLAND_BORE(1,1/0)", "#DIV/0! GLAND_BORE: rod is the error #DIV/0!"),
        ("=GLAND_BORE(B1,20)/0", DIVISION),
    ],
)
def test_an_error_that_arises_in_its_cell(cell, cause):
    assert recalculated({"A1": cell, "B1": 5}).errors == {"A1": cause}


@pytest.mark.parametrize(
    ("formula", "origin"),
    [
        ("B1+B2*2", "Sheet1!B2"),
        ("SUM(B1:C3)", "Sheet1!B2"),
        ("GLAND_BORE(B2,20)", "Sheet1!B2"),
        ("rod", "Sheet1!B2"),
        ("B1+other!A1+B2", "Other!A1"),
        ("SUM(_xlfn.ANCHORARRAY(D1))", "Sheet1!D1"),
    ],
)
def test_an_error_that_is_passed_on_names_where_it_comes_from(formula, origin):
    cells = {"A1": f"={formula}", "B1": 1, "B2": "=GLAND_BORE(-1,20)", "D1": spill("SQRT({-1;1})")}
    result = recalculated(cells, names={"rod": "Sheet1!$B$2"}, sheets={"Other": {"A1": "=#NUM!"}})
    assert result.errors["A1"] == f"#NUM! passed on from {origin}"
    assert result["A1"] == "#NUM!"


def test_a_cause_of_its_own_comes_before_one_that_is_passed_on():
    cells = {"A1": "=GLAND_BORE(-1,20)+B1", "B1": "=SQRT(-1)"}
    assert recalculated(cells).errors["A1"] == NEGATIVE_ROD


def test_each_call_in_a_defined_name_is_looked_at():
    names = {"bores": "GLAND_BORE(-1,20)+GLAND_BORE(1,20)"}
    cells = {"A1": "=bores+GLAND_BORE(2,20)"}
    assert recalculated(cells, names=names).errors == {"A1": NEGATIVE_ROD}


@pytest.mark.parametrize(
    ("row", "cause"), [(1000, "#DIV/0! passed on from Sheet1!B1000"), (1001, DIVISION)]
)
def test_only_the_start_of_a_long_range_is_searched(row, cause):
    assert recalculated({"A1": "=SUM(B1:B2000)", f"B{row}": "=1/0"}).errors["A1"] == cause


def test_each_element_of_an_array_has_its_own_cause():
    errors = recalculated({"C3": array("GLAND_BORE({1,-1;-2,4},20)", "C3:D5")}).errors
    assert list(errors) == ["D3", "C4", "C5", "D5"]
    assert errors["D3"] == NEGATIVE_ROD
    assert errors["C4"] == NEGATIVE_ROD.replace("-1", "-2")
    assert errors["C5"].endswith("an array smaller than its cells")


def test_one_failed_call_explains_all_of_an_array():
    cells = {"C3": array("GLAND_BORE(-1,20)*{1,2}", "C3:D3")}
    assert recalculated(cells).errors == {"C3": NEGATIVE_ROD, "D3": NEGATIVE_ROD}
