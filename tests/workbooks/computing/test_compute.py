import pytest
from mechcells.workbooks.computing.compute import compute
from mechcells.workbooks.xlsx.book import Book
from support.raw_books import raw_book

CELLS = {"A1": 2, "B1": "mm", "A2": 3, "A3": "=A1*A2"}


@pytest.fixture
def book():
    return Book(raw_book(CELLS, names={"area": "Sheet1!$A$3"}))


def test_inputs_are_set_before_the_formulas_are_computed(book):
    assert compute(book).values == {"area": 6}
    assert compute(book, {"Sheet1!A1": "1 cm"}).values == {"area": 30}


@pytest.mark.parametrize(
    ("unknown", "given", "unit"), [("Sheet1!A1", "Sheet1!A2", "mm"), ("Sheet1!A2", "Sheet1!A1", "")]
)
def test_a_solution_is_reported_under_the_name_by_which_it_was_asked_for(
    book, unknown, given, unit
):
    outcome = compute(book, {given: 5}, solve=(unknown, "area", 40))
    assert outcome.values == pytest.approx({"area": 40, unknown: 8})
    assert outcome.units == {unknown: unit}
