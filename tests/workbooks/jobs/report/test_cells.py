"""The label, symbol and unit of a cell in a user's own sheet."""

import pytest
from mechcells.workbooks.computing.inputs import Inputs
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.jobs.report.cells import DescribedCells, is_unit
from mechcells.workbooks.xlsx.book import Book
from support.exports import book_data
from support.reports import line_text

F6 = Address("Sheet1", 6, 6)


def described(cells, names=None, **other_sheets):
    return DescribedCells(Inputs(Book(book_data(cells, names, **other_sheets))))


@pytest.mark.parametrize(
    ("cells", "caption"),
    [
        ({"E6": " Rod ", "D6": "Gland", "F5": "Above"}, "Rod"),
        ({"B6": "Rod"}, "Rod"),
        ({"F5": "Rod", "F4": "Gland"}, "Rod"),
        ({"F2": "Rod"}, "Rod"),
        ({"E6": "d1", "D6": "Rod"}, "Rod"),
        ({"E6": "m", "D6": "d1", "F5": "Above"}, "m"),
        ({"E6": "[kgf/cm²]", "D6": "Rod"}, "Rod"),
        ({"E6": "mm", "F5": "Rod"}, "Rod"),
        ({"E6": " -4 in", "D6": ".5 in", "C6": 3, "B6": "Rod"}, "Rod"),
    ],
)
def test_a_label_is_the_nearest_description_to_the_left_or_else_above(cells, caption):
    assert described(cells).label(F6) == f"{caption} (F6)"


def test_texts_elsewhere_are_no_label():
    cells = {"A6": "Far", "F1": "Far", "G6": "Right", "F7": "Below", "E5": "Aslant", "F6": "Own"}
    assert described(cells).label(F6) == "F6"


def test_a_computed_text_is_no_label():
    cells = described({"E6": '="Rod"'})
    cells.book.sheets["Sheet1"].store((6, 5), "Rod")
    assert cells.label(F6) == "F6"


def test_the_search_ends_at_the_edge_of_the_sheet():
    assert described({"B2": "Rod", "XFD1": "Last"}).label(Address("Sheet1", 1, 1)) == "A1"


def test_among_several_sheets_a_place_names_its_own():
    assert described({"E6": "Rod"}, Other={}).label(F6) == "Rod (Sheet1!F6)"


def test_a_cells_name_is_its_symbol_and_its_unit_stands_beside_it():
    cells = described({"F6": 20, "G6": "[mm]"}, {"rod": "Sheet1!$F$6"})
    assert line_text([cells.symbol(F6), cells.amount(F6)]) == "rod = 20 mm"


def test_the_unit_that_a_function_gives_wins():
    cells = described({"F6": 20, "G6": "kN"})
    cells.known_units[F6] = "N"
    assert cells.unit(F6) == "N"


def test_units_may_stand_in_brackets():
    assert all(map(is_unit, ["mm", " [N/mm²] ", "(bar)"]))
    assert not is_unit("Rod")
