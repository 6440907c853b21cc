import io
from functools import cache

import openpyxl
import pytest
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.formula_function import FormulaFunction
from mechcells.workbooks.computing.compute import compute
from mechcells.workbooks.jobs.fill import catalogue_books
from mechcells.workbooks.jobs.fill.catalogue_books import (
    call_text,
    example_cells,
    lambda_starter,
    self_test,
)
from support.filled_sheets import conditional_formats, evaluated, follows_its_magnitude, width_of

CLOSED_FORMS = {
    name: function
    for name, function in FUNCTIONS.items()
    if isinstance(function, FormulaFunction) and function.formula.closed_form
}


def page_of(book, values=False):
    return openpyxl.load_workbook(io.BytesIO(book.to_bytes()), data_only=values)["Functions"]


def header_of(page):
    return next(row for row in page.iter_rows() if row[0].value == "Function")


def lines_of(page):
    """By the function's name."""
    lines = page.iter_rows(min_row=header_of(page)[0].row + 1)
    return {line[0].value.partition("(")[0]: line for line in lines}


@cache
def pages(make):
    """With the formulas, and with the stored values."""
    book = make()
    return page_of(book), page_of(book, values=True)


def test_an_example_becomes_plain_numbers_of_a_unit_system():
    function = FUNCTIONS["ROD_EULER_LOAD"]  # 155 cm; 155.3 cm⁴; 1
    assert example_cells(function) == [1550, 1_553_000, 1]
    assert example_cells(function, "book") == [155, 155.3, 1]


def test_names_in_an_example_stay_as_they_are():
    assert example_cells(FUNCTIONS["ALLOWABLE_RIB_BENDING"]) == ["bronze", 1]


def test_an_example_names_its_units_only_to_reach_an_argument_after_them(monkeypatch):
    function = FUNCTIONS["ROD_EULER_LOAD"]
    monkeypatch.setattr(function, "units_at", 2)
    monkeypatch.setattr(function, "example", ("155 cm", "155.3 cm⁴", None, 1))
    assert example_cells(function, "book") == [155, 155.3, "book", 1]


def test_a_call_is_spelled_as_in_a_cell():
    assert call_text("F", [1.5, 'a "b"', [[1], [2]]]) == 'F(1.5,"a ""b""",{1;2})'


def test_the_self_test_stores_no_result_and_no_verdict():
    _, stored = pages(self_test)
    assert stored["A3"].value is None
    assert {(line[1].value, line[3].value) for line in lines_of(stored).values()} == {(None, None)}


def test_the_self_test_calls_every_function_and_passes_where_they_work():
    book = self_test()
    compute(book)
    page = page_of(book, values=True)
    lines, formulas = lines_of(page), lines_of(pages(self_test)[0])
    assert all(f"{name}(" in formulas[name][1].value for name in FUNCTIONS)
    assert [name for name, line in lines.items() if line[3].value != "pass"] == []
    assert page["A3"].value == f"{len(lines)} of {len(lines)} pass"
    assert {"#NUM!", "#VALUE!", "#DIV/0!"} <= {line[1].value for line in lines.values()}


def test_the_self_test_tries_a_number_of_a_table_that_is_not_zero():
    expected = lines_of(pages(self_test)[0])["VALVE_MOTION"][2].value
    assert 1 < expected < 12.87  # a lift in mm, below the example's peak


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("IFERROR catches an error", [7, 7.000006, 6.999994], [7.00001, 6.99999, "7 mm", "=1/0"]),
        ("SEAL_VERDICT", ["pressure too high"], ["too hot", 0, "=1/0"]),
        ("An error is passed on", ["=1/0"], ["=NA()", "=SQRT(-1)", 1]),
    ],
)
def test_a_row_of_the_self_test_fails_for_any_other_result(name, right, wrong):
    _, result, expected, check = lines_of(pages(self_test)[0])[name]
    constant = f'"{expected.value}"' if isinstance(expected.value, str) else str(expected.value)
    formula = check.value[1:].replace(expected.coordinate, constant)
    verdicts = evaluated(formula, result.coordinate, right + wrong)
    assert verdicts == ["pass"] * len(right) + ["FAIL"] * len(wrong)


def test_the_self_test_colours_every_verdict():
    assert all(conditional_formats(line[3]) for line in lines_of(pages(self_test)[0]).values())


def test_the_score_counts_only_what_passes(monkeypatch):
    monkeypatch.setattr(catalogue_books, "FUNCTIONS", {})
    monkeypatch.setattr(catalogue_books, "_BEHAVIOUR", {"Right": ("1+1", 2), "Wrong": ("1+1", 3)})
    book = self_test()
    compute(book)
    assert page_of(book, values=True)["A3"].value == "1 of 2 pass"


def test_the_starter_defines_and_describes_every_closed_form():
    page, _ = pages(lambda_starter)
    lines = lines_of(page)
    assert set(lines) == set(CLOSED_FORMS)
    for name, function in CLOSED_FORMS.items():
        usage, example, _, summary, source = (cell.value for cell in lines[name][:5])
        assert (usage, summary, source) == (function.usage, function.summary, function.source)
        assert example.startswith(f"={name}(")
        assert page.parent.defined_names[name].attr_text.startswith("_xlfn.LAMBDA(")
        assert follows_its_magnitude(lines[name][1])


def test_the_starter_shows_each_example_in_metric_units():
    lines = lines_of(pages(lambda_starter)[1])
    for name, function in CLOSED_FORMS.items():
        assert lines[name][1].value == pytest.approx(function(*function.example)), name
    units = {name: lines[name][2].value for name in ("PRESS_FORCE", "THREAD_SLOPE", "SEAL_VERDICT")}
    assert units == {"PRESS_FORCE": "N", "THREAD_SLOPE": None, "SEAL_VERDICT": None}


def test_the_starter_puts_the_numbers_of_ranges_beside_their_row():
    line = lines_of(pages(lambda_starter)[0])["SECTION_CENTROID"]
    row = line[0].row
    assert line[1].value == f"=SECTION_CENTROID(F{row}:H{row},I{row}:K{row},L{row}:N{row})"
    assert [cell.value for cell in line[5:11]] == [100, 20, 60, 12, 21, 15]  # the stop valve's disc


@pytest.mark.parametrize(
    ("make", "headings"),
    [
        (self_test, ["Function", "Result", "Expected", "Check"]),
        (lambda_starter, ["Function", "Example", "Unit", "What it gives", "Source"]),
    ],
)
def test_a_book_explains_itself_and_keeps_its_headings_in_view(make, headings):
    page, _ = pages(make)
    header = header_of(page)[: len(headings)]
    assert [cell.value for cell in header] == headings
    assert page.freeze_panes == f"A{header[0].row + 1}"
    assert page["A1"].value.startswith("mechcells")
    assert "add-in" in page["A2"].value
    assert page["A1"].font.sz > page["A2"].font.sz == header[0].font.sz
    assert (page.page_setup.paperSize, page.page_setup.orientation) == (9, "landscape")
    for cell in header:
        assert cell.font.b
        assert cell.fill.fill_type == "solid"
        assert width_of(page, [cell.column]) > len(cell.value)
    for cell in lines_of(page)["PRESS_FORCE"][: len(headings)]:
        assert cell.alignment.wrap_text
        assert cell.border.bottom.style
        assert cell.font.sz == header[0].font.sz
    assert width_of(page, [1]) >= max(map(len, FUNCTIONS))


def test_the_score_of_the_self_test_stands_out():
    page, _ = pages(self_test)
    assert page["A3"].font.b
    assert page["A3"].font.sz > page["A2"].font.sz
