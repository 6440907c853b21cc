"""Failed checks and warnings."""

import pytest
from support.raw_books import array, recalculated
from support.sheet_rows import COLUMNS, calculation_cells

FAILS, WARNS = '="FAIL"', '="warn"'


@pytest.mark.parametrize(
    ("cell", "fails"),
    [
        ('=IF(1>2,"pass","FAIL")', True),
        ('="Failed: too thin"', True),
        ('="fails"', True),
        ('="failure load"', False),
        ('="does not fail"', False),
        ("FAIL", False),
        ('=MECH_CHECK("GLAND_BORE",100,20)', False),
        ('=MECH_CHECK("GLAND_PACKING_THICKNESS",100,3)', True),
        ('=_xll.mech_check("GLAND_BORE",-1,20)', True),
        ('="Rod: "&MECH_CHECK("GLAND_BORE",100,20)', False),
        ('=LOWER(MECH_CHECK("GLAND_BORE",100,20))', False),
    ],
)
def test_a_check_in_a_sheet_of_ones_own(cell, fails):
    result = recalculated({"A1": cell})
    assert result.failed_checks == ({"A1": result["A1"]} if fails else {})


def test_each_element_of_an_array_can_fail():
    cells = {"A1": array('{"pass";"pass";"FAIL"}', "A1:A3")}
    assert recalculated(cells).failed_checks == {"A3": "FAIL"}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"kind": "check", "value": "=1.2341", "remark": "unused"}, "Rod: utilisation 123.4%"),
        ({"kind": "check", "value": '="locks"'}, "Rod: locks"),
        ({"kind": "choice", "value": 5, "remark": "at least 6"}, "Rod: at least 6"),
        ({"kind": "choice", "value": 5, "validity": '="fails to fit"'}, "Rod"),
    ],
)
def test_a_failed_row_is_listed_once_at_its_value(row, message):
    passing = {"description": "Bore", "kind": "check", "value": "=0.5", "check": '="pass"'}
    result = recalculated(calculation_cells(passing, {"description": "Rod", "check": FAILS, **row}))
    assert result.failed_checks == {"B5": message}
    assert result.outcome.warnings == []


def test_a_check_of_ones_own_counts_on_a_calculation_sheet_too():
    cells = calculation_cells({"description": "Rod", "check": '="pass"'}, columns=COLUMNS[:-1])
    cells["H9"] = FAILS
    assert recalculated(cells).failed_checks == {"H9": "FAIL"}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"validity": '="too fast"', "remark": "unused"}, "Rod: too fast"),
        ({"remark": "near the limit"}, "Rod: near the limit"),
        ({}, "Rod"),
    ],
)
def test_a_warning_says_what_the_row_says(row, message):
    cells = calculation_cells({"description": "Rod", "value": "=1", "check": WARNS, **row})
    outcome = recalculated(cells).outcome
    assert outcome.warnings == [("Sheet1!B4", "", message)]
    assert outcome.ok
