"""Defined names, tables, and references to other sheets and workbooks."""

import pytest
from mechcells.workbooks.engine.references import Resolver
from mechcells.workbooks.files import FileError
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.formulas.parser import parse
from mechcells.workbooks.formulas.tree import source
from mechcells.workbooks.xlsx.book import Book
from support.formula_results import NOT_COMPUTED, array_result, refusal, result
from support.raw_books import (
    WORKBOOK,
    Recalculated,
    raw_book,
    raw_parts,
    recalculated,
    spill,
    table_xml,
    zipped,
)

SHEETS = {"Other": {"A1": 5, "A2": 6}, "Bob's": {"A1": 7}, "Last": {"A1": 1000}}
NAMES = {
    "rod": "Sheet1!$A$1",
    "Other!rod": "Other!$A$1",
    "rods": "Sheet1!$A$1:$A$3",
    "doubled": "Sheet1!$A$1*2",
    "summed": "rod+1",
    "squares": "SUM(rods^2)",
    "same_row": "Sheet1!$A1",
    "to_the_left": "Sheet1!XEX2",  # seven columns to the left, and one row down
    "lost": "Sheet1!#REF!",
}
COLUMNS = ["rod", "No. #", "Bore"]
RODS = {
    f"{column}{row}": value
    for row, values in enumerate([COLUMNS, [1, 2, 3], [4, 5, 6], [7, 8, 9]], 1)
    for column, value in zip("CDE", values)
}
WITH_TOTALS = [table_xml("Rods", "C1:E4", COLUMNS, ' totalsRowCount="1"')]


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("ROD", 100),
        ("other!rod", 5),
        ("Last!rod", 100),
        ("[0]!rod", 100),
        ("GLAND_BORE(rod,Other!A1)", 110),
        ("doubled+1", 201),
        ("summed*2", 202),
        ("rods", 200),
        ("SUM(rods)", 600),
        ("squares", 140_000),
        ("same_row", 200),
        ("to_the_left", 300),
        ("lost", "#REF!"),
        ("undefined", "#NAME?"),
        ("Gone!A1", "#REF!"),
        ("IF(true,1,2)", 1),
        ("_xlfn.LET(rod,2,bore,ROD+doubled,bore)", 202),
        ("_xlfn.LET(x,rod,y,rod,x+y)+_xlfn.LET(x,1,rod)", 300),
        ("_xlfn.LET(rod,2,rod)+rod", 102),
        ("_xlfn.LET(x,rod,x+rod)", 200),
    ],
)
def test_a_name_means_what_it_means_in_the_formulas_own_cell(formula, value):
    assert result(formula, names=NAMES, sheets=SHEETS) == value


def test_a_name_may_stand_for_a_spill():
    cells = {"A1": spill("_xlfn.SEQUENCE(3)")}
    assert result("SUM(first#)+first", cells, names={"first": "Sheet1!$A$1"}) == 7


def chain(length):
    return {f"n_{at}": f"n_{at + 1}+1" for at in range(1, length)} | {f"n_{length}": "1"}


def test_names_may_refer_to_names_thirty_deep():
    assert result("n_1", names=chain(31)) == 31
    assert "the name n_32, which refers to itself or" in refusal("n_1", names=chain(32))
    assert "the name loop, which refers to itself" in refusal("loop", names={"loop": "loop+1"})


def test_a_formula_may_hold_two_thousand_names_in_all():
    names = {"one": "1", "many": f"SUM({','.join(['one'] * 199)})"}
    formula = "+".join(["many"] * 10)
    assert result(formula, names=names) == 1990
    assert result(f"{formula}+one", names=names) == NOT_COMPUTED


@pytest.mark.parametrize("formula", ["[2]Data!A1", "'C:\\x\\[a.xlsx]Sheet1'!A1", "[1]!rod"])
def test_a_link_is_never_followed(formula):
    assert "another workbook, and links are never followed" in refusal(formula)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("SUM(Sheet1:Other!A1)", 105),
        ("SUM('other:BOB''S'!A1:A2)", 18),
        ("SUM(Last:Other!A1)", 1012),
        ("Other:Other!A1+1", 6),
        ("SUM(Sheet1:Gone!A1)", "#REF!"),
        ("Sheet1:Other!A1+1", NOT_COMPUTED),
    ],
)
def test_a_reference_may_span_sheets(formula, value):
    assert result(formula, sheets=SHEETS) == value


def test_a_range_has_fifty_million_cells_at_most():
    assert result("ROWS(Other!A1:AX1000000)", sheets=SHEETS) == 1_000_000
    with pytest.raises(FileError, match="H2 uses Other!A1:CGG22553, past the limit of 50,000,000"):
        result("ROWS(Other!A1:CGG22553)", sheets=SHEETS)  # 2,217 × 22,553 is one more


@pytest.mark.parametrize(
    ("cells", "last_allowed", "one_more"),
    [("A:AX", "A1000000", "A1000001"), ("1:10000", "GJH1", "GJI1")],
)
def test_whole_columns_and_rows_count_as_far_as_they_are_used(cells, last_allowed, one_more):
    formula = f"ISREF(Other!{cells})"
    assert result(formula, sheets={"Other": {last_allowed: 1}}) is True
    with pytest.raises(FileError, match="past the limit"):
        result(formula, sheets={"Other": {one_more: 1}})


@pytest.mark.parametrize("cells", ["A1:AX1048576", "A1:XFD10000"])
def test_a_range_that_is_spelt_out_to_the_edge_counts_in_full(cells):
    with pytest.raises(FileError, match="past the limit"):
        result(f"ISREF(Other!{cells})", sheets=SHEETS)


def test_a_whole_column_is_summed():
    assert result("SUM(A:A)") == 600


@pytest.mark.parametrize(
    ("reference", "rows"),
    [
        ("Rods", [[1, 2, 3], [4, 5, 6]]),
        ("rods[]", [[1, 2, 3], [4, 5, 6]]),
        ("Rods[BORE]", [[3], [6]]),
        ("Rods[No. '#]", [[2], [5]]),
        ("Rods[[Bore]:[No. '#]]", [[2, 3], [5, 6]]),
        ("Rods[#Headers]", [COLUMNS]),
        ("Rods[#Totals]", [[7, 8, 9]]),
        ("Rods[[#All],[rod]]", [["rod"], [1], [4], [7]]),
        ("Rods[[#Headers],[#Data],[rod]]", [["rod"], [1], [4]]),
        ("Rods[[#Data],[#Totals],[rod]]", [[1], [4], [7]]),
        ("Rods[#This Row]", [[1, 2, 3]]),
    ],
)
def test_the_parts_of_a_table(reference, rows):
    assert array_result(reference, RODS, tables=WITH_TOTALS) == rows


def test_this_row_exists_only_beside_the_data():
    cells = {f"G{row}": "=GLAND_BORE(Rods[[#This Row],[rod]],20)" for row in range(1, 5)}
    found = recalculated(RODS | cells, tables=WITH_TOTALS)
    assert found["G1:G4"] == [["#VALUE!"], [41], [pytest.approx(44)], ["#VALUE!"]]


def test_a_table_of_one_column_is_read_from_another_sheet():
    tables = [table_xml("Bores", "E1:E3", ["Bore"])]
    parts = raw_parts(RODS, sheets={"Other": {"A1": "=SUM(Bores[bore])"}}, tables=tables)
    parts[WORKBOOK] = parts[WORKBOOK].replace("Sheet1", "Bob's rods")
    assert Recalculated(zipped(parts))["Other!A1"] == 9


@pytest.mark.parametrize(
    ("formula", "value"),
    [("SUM(Rods)", 45), ("Rods[#Headers]", "#REF!"), ("Rods[#Totals]", "#REF!")],
)
def test_a_table_without_headers_and_totals(formula, value):
    tables = [table_xml("Rods", "C2:E4", COLUMNS, ' headerRowCount="0"')]
    assert result(formula, RODS, tables=tables) == value


@pytest.mark.parametrize(
    ("reference", "cause"),
    [
        ("Bolts[rod]", "which is no table of this workbook"),
        ("Rods[[rod]:[length]]", "whose column cannot be found"),
        ("Rods[#Some]", "which cannot be read"),
    ],
)
def test_a_table_reference_that_is_not_understood_is_named(reference, cause):
    assert refusal(f"SUM({reference})", RODS, tables=WITH_TOTALS) == f"it uses {reference}, {cause}"


def resolved(formula):
    book = Book(raw_book({}, sheets=SHEETS, names=NAMES))
    return Resolver(book, Address("Sheet1", 1, 1)).resolve(parse(formula))


def test_the_parameters_of_a_lambda_hide_defined_names():
    tree = resolved("LAMBDA(rod,rods,lost,rod+rods+lost)+LAMBDA(x,rod)")
    assert source(tree) == "LAMBDA(rod,rods,lost,rod+rods+lost)+LAMBDA(x,Sheet1!$A$1)"


def test_a_span_is_the_union_of_its_sheets():
    span = resolved("Other:Last!A1")
    assert source(span) == "'Other'!A1,'Bob''s'!A1,'Last'!A1"
    assert span.operators == [",", ","]


def test_one_cell_is_told_from_several():
    kinds = [resolved(reference).kind for reference in ("A1", "A1:A1", "A1:A2", "A1#")]
    assert kinds == ["area", "area", "range", "range"]


def test_the_first_reference_that_cannot_be_followed_is_named():
    assert "Bolts[a]" in refusal("Bolts[a]+Nuts[a]")
