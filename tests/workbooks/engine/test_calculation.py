"""Storing results, and never letting what is not computed look fresh."""

import formualizer
import pytest
from mechcells.udfs.registry import FUNCTIONS
from mechcells.workbooks.engine.calculation import Calculation
from mechcells.workbooks.files import FileError
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.xlsx.book import Book
from support.formula_results import NUMBERS, near, result
from support.raw_books import (
    WORKBOOK,
    Recalculated,
    Xml,
    array,
    loaded,
    parsed,
    raw_book,
    recalculated,
    spill,
    stale,
)


def asks_host_to_recalculate(found):
    return parsed(found.data, WORKBOOK).find("{*}calcPr[@fullCalcOnLoad='1']") is not None


def test_each_kind_of_result_is_stored():
    formulas = ["1/4", '"a"', "1<2", "Z9", "1/0", "1E+308*10", "ROWS(A1:A3)"]
    found = recalculated({f"B{row}": stale(text) for row, text in enumerate(formulas, 1)})
    assert found["B1:B7"] == [[0.25], ["a"], [True], [0], ["#DIV/0!"], ["#NUM!"], [3]]
    assert list(found.errors) == ["B5", "B6"]
    assert not asks_host_to_recalculate(found)


def test_the_texts_of_an_array_are_stored_as_results():
    found = recalculated({"A1": array('{"a","b"}', "A1:B1")})
    assert [cell.get("t") for cell in parsed(found.data).findall(".//{*}c")] == ["str", "str"]


def test_precision_as_displayed_is_refused():
    with pytest.raises(FileError, match='set to "precision as displayed"'):
        result("1", last='<calcPr fullPrecision="0"/>')


def test_a_spill_grows_and_shrinks():
    cells = {
        "A1": 2,
        "B1": spill("GLAND_BORE(_xlfn.SEQUENCE(A1),1)", "B1:B2"),
        "B2": 4,
        "B6": 9,
        "C1": "=SUM(_xlfn.ANCHORARRAY(B1))",
    }
    data = raw_book(cells)
    for count, area in [(4, "B1:B4"), (4, "B1:B4"), (1, "B1")]:
        found = Recalculated(data, {"Sheet1!A1": count})
        data = found.data
        bores = [3, 4, 5, 6][:count]
        assert found.outcome.ok
        assert found["B1:B5"] == near([[bore] for bore in bores] + [[None]] * (5 - count))
        assert found["C1"] == near(sum(bores))
        assert loaded(data, formulas=True).active["B1"].value.ref == area
    blocked = Recalculated(data, {"Sheet1!A1": 8})
    assert "#SPILL!" in blocked.errors["B1"]
    assert blocked["B6"] == 9


def test_a_spill_on_a_sheet_with_an_awkward_name():
    found = recalculated({}, sheets={"Bob's rods": {"A1": spill("{1,2}"), "A2": "=MACRO()"}})
    assert found["Bob's rods!A1:B1"] == [[1, 2]]


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("MY_MACRO(1)", "it calls MY_MACRO"),
        ("GAP_FLOWW(1)", "did you mean GAP_FLOW"),
        ("[2]Data!A1", "another workbook"),
        ("A1+1", "it is part of a circular reference, or depends on one"),
        ('_xlfn.WEBSERVICE("x")', "WEBSERVICE"),
        ("SUM(1", "parenthesis"),
        ("ROMAN(499,2)", "can get wrong"),
        ('TEXT(5,"0.0E+0")', "can get wrong"),
        ('CONVERT(1,"furlong","m")', "it uses something that the engine lacks"),
        ("SUMPRODUCT({1;2},{1;2;3})", "it uses something that the engine lacks"),
    ],
)
def test_what_cannot_be_computed_is_named_and_never_looks_fresh(formula, cause):
    cells = {"A1": stale(formula), "B1": stale("IFERROR(A1,0)"), "C1": stale("1+1")}
    found = recalculated(cells)
    assert list(found.not_computed) == ["A1", "B1"]
    assert cause in found.not_computed["A1"]
    assert found["A1:C1"] == [[None, None, 2]]
    assert found.errors == {}
    assert asks_host_to_recalculate(found)


def test_other_errors_beside_a_conversion_are_errors():
    found = recalculated({"A1": '=CONVERT(1,"in","m")/0', "A2": "=NA()"})
    assert (list(found.errors), found.not_computed) == (["A1", "A2"], {})


def test_the_gap_is_followed_through_ranges_sheets_and_arrays():
    cells = {
        "A1": "=MACRO()",
        "B1": array("IFERROR(A1,0)*{1;2}", "B1:B2"),
        "C1": stale('IF(B2=0,"FAIL")'),
        "D1": stale("Other!A1"),
        "E1": stale("A1+ROMAN(1)"),
        "F1": stale("A1"),
    }
    found = recalculated(cells, sheets={"Other": {"A1": stale("COUNT(Sheet1!C1:C9)")}})
    assert found.not_computed == {
        "Other!A1": "it depends on Sheet1!C1",
        "A1": "it calls MACRO, which the engine does not have",
        "B1": "it depends on Sheet1!A1",
        "C1": "it depends on Sheet1!B1",
        "D1": "it depends on Other!A1",
        "E1": "it calls ROMAN, which the engine can get wrong",
        "F1": "it depends on Sheet1!A1",
    }
    assert found["A1:F2"] == [[None] * 6] * 2
    assert (found.errors, found.failed_checks) == ({}, {})


def test_every_dependent_is_found_among_many():
    cells = {f"B{row}": "=IFERROR($A$1,0)" for row in range(1, 1101)}
    assert len(recalculated({"A1": "=MACRO()", **cells}).not_computed) == 1101


def test_a_spill_that_is_not_computed_keeps_its_area_and_loses_its_values():
    found = recalculated({"A1": spill("MACRO()", "A1:A2"), "A2": 5, "B1": stale("A2")})
    assert loaded(found.data, formulas=True).active["A1"].value.ref == "A1:A2"
    assert found["A1:B2"] == [[None, None], [None, None]]
    assert list(found.not_computed) == ["A1", "B1"]


@pytest.mark.parametrize(
    "formula",
    ['SUMIF(A1:A3,">0",B1:B3)', 'sumifs(B1:B3,A1:A3,">0")', 'AVERAGEIF(A1:A3,">0",B1:B3)'],
)
def test_a_conditional_sum_over_an_error_is_not_computed(formula):
    cells = {**NUMBERS, "B1": "=GLAND_BORE(-1,1)", "B2": 5, "C1": f"={formula}"}
    others = {"C2": '=SUMIF(A1:A3,">100")', "C3": "=COUNT(B1:B3)", "C4": "=B1+SUMIF(A1:A3,1)"}
    found = recalculated(cells | others)
    assert found.not_computed == {"C1": "it sums a range with an error, in Sheet1!B1"}
    assert found["C1:C4"] == [[None], [500], [1], ["#NUM!"]]


@pytest.mark.parametrize(("given", "stored"), [("inf", "#NUM!"), ("nan", None)])
def test_a_number_that_no_file_can_hold(monkeypatch, given, stored):
    monkeypatch.setattr(FUNCTIONS["GLAND_BORE"], "in_cell", lambda *_: float(given))
    assert recalculated({"A1": "=GLAND_BORE(1,1)"})["A1"] == stored


@pytest.mark.parametrize("failure", [KeyboardInterrupt, ZeroDivisionError])
def test_an_interrupt_or_a_bug_stops_the_calculation(monkeypatch, failure):
    calls = []

    def fail(*arguments):
        calls.append(arguments)
        raise failure

    monkeypatch.setattr(FUNCTIONS["GLAND_BORE"], "in_cell", fail)
    chain = {f"A{row}": f"=IFERROR(GLAND_BORE(A{row - 1},1),0)" for row in range(2, 300)}
    with pytest.raises(failure):
        recalculated(chain)
    assert len(calls) < len(chain)


def test_a_failure_of_the_engine_is_reported_on_one_line(monkeypatch):
    def fail(*_, **__):
        raise RuntimeError("out of\n  order")

    monkeypatch.setattr(formualizer.Workbook, "evaluate_all", fail)
    with pytest.raises(FileError, match="the engine cannot compute it: out of order$"):
        result("1")
    monkeypatch.setattr(formualizer.Workbook, "from_bytes", fail)
    with pytest.raises(FileError, match="the engine cannot load it: out of order$"):
        result("1")


def test_a_blank_in_a_spill_is_stored_as_zero():
    assert recalculated({"A1": 5, "B1": spill("A1:A2")})["B1:B2"] == [[5], [0]]


def test_a_spill_that_is_up_to_date_is_left_as_it_is():
    anchor = Xml('<f t="array" ref="A1:B1" ca="1">{1,2}</f><v>1</v>', ' cm="1"')
    book = Book(raw_book({"A1": anchor, "B1": 2}))
    Calculation(book).run()
    assert book.sheets["Sheet1"].edits == {}


def test_an_input_is_changed_and_the_workbook_computed_again():
    rod, bore, verdict = (Address("Sheet1", 1, column) for column in (1, 2, 3))
    cells = {"A1": -1, "B1": "=GLAND_BORE(A1,20)", "C1": '=IFERROR(B1,"FAIL")'}
    calculation = Calculation(book := Book(raw_book(cells))).run()
    assert (calculation.errors, calculation.texts) == ({bore: "#NUM!"}, {verdict: "FAIL"})
    calculation.set_input(rod, 100.0)
    assert calculation.compute_cell(bore) == near(140)
    assert (book.value(rod), book.value(bore)) == (100, "#NUM!")
    calculation.run()
    assert book.value(verdict) == near(140)
    assert (calculation.errors, calculation.texts) == ({}, {})


def test_calls_are_recorded_only_on_request():
    book = Book(raw_book({"A1": "=GLAND_BORE(100,20)"}))
    assert Calculation(book).run().calls == {}
    assert Calculation(book, record=True).run().calls == {
        ("Sheet1", 1, 1): {0: ("GLAND_BORE", (100, 20), near(140))}
    }
