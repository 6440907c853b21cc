"""What is stored when a user sets a cell."""

import math
from fractions import Fraction

import pytest
from mechcells.core import InputError
from mechcells.workbooks.computing.inputs import Inputs
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.xlsx.book import Book
from support.raw_books import array, raw_book, recalculated
from support.sheet_rows import calculation_cells

OWN = {"A1": 1, "B1": "mm", "A2": 1, "A3": "old", "A4": True, "A6": "1 cm", "B6": "mm", "B7": "mm"}
OWN |= {"A8": "=A1", "C9": array("1", "C9:D10")}
CALCULATION = calculation_cells(
    {"description": "Rod", "value": 100, "unit": "mm", "kind": "input"},
    {"description": "Friction", "value": 0.1, "unit": "–", "kind": "input"},
    {"description": "Material", "value": "steel", "kind": "input"},
    {"description": "Typed over", "value": "2 cm", "unit": "mm", "kind": "input"},
) | {"B2": 7, "J3": 1, "J6": 1, "K6": "kN"}
CELLS = {
    "number in mm": "Sheet1!A1",
    "number": "Sheet1!A2",
    "text": "Sheet1!A3",
    "logical": "Sheet1!A4",
    "blank": "Sheet1!A5",
    "text beside mm": "Sheet1!A6",
    "blank beside mm": "Sheet1!A7",
    "title block": "Calculation!B2",
    "row in mm": "Calculation!B4",
    "row without unit": "Calculation!B5",
    "row of text": "Calculation!B6",
    "row typed over": "Calculation!B7",
    "beside the headings": "Calculation!J3",
    "beside the table": "Calculation!J6",
}
DATA = raw_book(OWN, sheets={"Calculation": CALCULATION}, names={"rod": "Sheet1!$A$1"})


@pytest.fixture
def inputs():
    return Inputs(Book(DATA))


def stored(inputs, cell, given, **options):
    return inputs.cell_value(inputs.locate(CELLS[cell]), given, **options)


@pytest.mark.parametrize(
    ("cell", "given", "value"),
    [
        ("number in mm", 4, 4.0),
        ("number in mm", Fraction(1, 3), 1 / 3),
        ("number in mm", " 4,5 ", 4.5),
        ("number in mm", "3 in", 76.2),
        ("number in mm", "1 1/2 in", 38.1),
        ("number in mm", "007", 7.0),
        ("number in mm", None, None),
        ("number in mm", " ", None),
        ("number", " 2,5 cm ", "2,5 cm"),
        ("text", " new ", "new"),
        ("text", "=1+1", "=1+1"),
        ("text", "12", 12.0),
        ("text", "0", 0.0),
        ("text", "0.5", 0.5),
        ("text", " 0815 ", "0815"),
        ("text", "3 bolts", "3 bolts"),
        ("text", "1e999", "1e999"),
        ("text", "true", "true"),
        ("text", False, False),
        ("text", 5, 5.0),
        ("logical", " false ", False),
        ("logical", "True", True),
        ("logical", "maybe", "maybe"),
        ("blank", "5", 5.0),
        ("blank", "5 mm", "5 mm"),
        ("blank beside mm", "2 cm", 20.0),
        ("text beside mm", "2 cm", "2 cm"),
        ("title block", " 12 ", "12"),
        ("title block", 12, "12"),
        ("title block", 1 / 3, "0.333333333333333"),
        ("row in mm", "0.1 m", 100.0),
        ("row without unit", "5 %", 0.05),
        ("row of text", " 1.4301 ", "1.4301"),
        ("row of text", 8.8, "8.8"),
        ("row typed over", "3 cm", 30.0),
        ("beside the headings", "2", 2.0),
        ("beside the table", "500 N", 0.5),
    ],
)
def test_what_is_stored(inputs, cell, given, value):
    found = stored(inputs, cell, given)
    assert (type(found), found) == (type(value), value)


@pytest.mark.parametrize(
    ("cell", "given", "options", "value"),
    [
        ("number in mm", 1.125, {"assumed": "in", "decimal": ","}, 28.575),
        ("number in mm", "2", {"assumed": "in"}, 50.8),
        ("number in mm", "2 cm", {"assumed": "in"}, 20.0),
        ("number in mm", "1,250", {"decimal": ","}, 1.25),
        ("number in mm", "1,250 cm", {"decimal": "."}, 12500.0),
        ("number", 1 / 3, {"assumed": "in"}, "0.333333333333333 in"),
        ("number", "2,0", {"assumed": "in"}, "2 in"),
        ("number", "1.250 cm", {"decimal": ","}, "1250 cm"),
        ("blank", "007", {"assumed": "in"}, "7 in"),
    ],
)
def test_a_table_of_cases_may_state_the_unit_and_the_decimal_mark(
    inputs, cell, given, options, value
):
    assert stored(inputs, cell, given, **options) == value


@pytest.mark.parametrize(
    ("cell", "given", "cause"),
    [
        ("number", "many", '"many" is not a number'),
        ("number", "3 bolts", "bolts"),
        ("number", True, "True is neither a number nor text"),
        ("text", [1], "neither a number nor text"),
        ("number", math.nan, "nan is not a finite number"),
        ("title block", math.inf, "inf is not a finite number"),
        ("number", "1e999", '"1e999" is not a finite number'),
        ("number in mm", "3 kg", "kg"),
        ("row without unit", "3 mm", "mm"),
        ("row typed over", "thick", "is not a number"),
        ("beside the headings", "many", "is not a number"),
        ("number", "1,250", "two readings"),
        ("text", "1,250", "two readings"),
    ],
)
def test_what_is_refused(inputs, cell, given, cause):
    with pytest.raises(InputError, match=cause):
        stored(inputs, cell, given)


def test_a_text_is_as_long_as_excel_allows(inputs):
    assert stored(inputs, "text", "x" * 32_767) == "x" * 32_767
    with pytest.raises(InputError, match="a cell's limit of 32,767 characters"):
        stored(inputs, "text", "x" * 32_768)


@pytest.mark.parametrize(
    ("beside", "unit"),
    [("bar", "bar"), (" [N/mm²] ", "N/mm²"), ("(in)", "in"), ("%", "%")]
    + [(no_unit, None) for no_unit in ("a remark", "[]", "1", "", 5)],
)
def test_the_unit_is_read_from_the_next_cell_to_the_right(beside, unit):
    inputs = Inputs(Book(raw_book({"A1": "kg", "B1": 1, "C1": beside, "D1": "kg"})))
    assert inputs.unit(Address("Sheet1", 1, 2)) == unit


@pytest.mark.parametrize("cell", ["A8", "C9", "D9", "C10", "D10"])
def test_a_computed_cell_cannot_be_set(inputs, cell):
    with pytest.raises(InputError, match=f"Sheet1!{cell} is computed by a formula"):
        inputs.set({f"Sheet1!{cell}": 1})


@pytest.mark.parametrize("cell", ["C8", "B9", "E10", "D11"])
def test_a_cell_beside_an_array_can_be_set(inputs, cell):
    inputs.set({f"Sheet1!{cell}": 3})
    assert inputs.book.value(inputs.book.locate(f"Sheet1!{cell}")) == 3


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"rod": 5, "Sheet1!A1": 6}, "^Sheet1!A1 is set twice$"),
        ({"rod": 5, "sheet1!a2": "many"}, '^sheet1!a2: "many" is not a number$'),
    ],
)
def test_nothing_is_set_if_one_value_is_bad(inputs, values, cause):
    with pytest.raises(InputError, match=cause):
        inputs.set(values)
    assert inputs.book.value(Address("Sheet1", 1, 1)) == 1


def test_a_copy_reads_its_own_workbook(inputs):
    copied = inputs.for_copy(Book(DATA))
    copied.set({"Calculation!B4": "2 cm"})
    assert [one.tables["Calculation"].value(4, "Value") for one in (inputs, copied)] == [100, 20]


def test_a_value_with_a_unit_is_converted_or_passed_on_to_our_functions():
    cells = {"A1": 1, "B1": "mm", "A2": 1, "A3": "=GLAND_BORE(A1,A2)", "A4": "old"}
    values = {"ROD": "4 in", "Sheet1!A2": "2 cm", "sheet1!$A$4": "=1+1"}
    result = recalculated(cells, values, names={"rod": "Sheet1!$A$1"})
    assert result["A1:A4"] == [[101.6], ["2 cm"], [pytest.approx(141.6)], ["=1+1"]]
    assert result.workbook.active["A4"].data_type == "s"
