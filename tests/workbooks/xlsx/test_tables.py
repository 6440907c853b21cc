import pytest
from mechcells.workbooks.xlsx.book import Book
from support.raw_books import raw_book, table_xml


@pytest.mark.parametrize(
    ("marks", "header_rows", "totals_rows"),
    [
        ("", 1, 0),
        (' headerRowCount="1" totalsRowCount="0"', 1, 0),
        (' headerRowCount="0" totalsRowCount="1"', 0, 1),
    ],
)
def test_a_table_is_read(marks, header_rows, totals_rows):
    table = table_xml("Rods", "B3:C9", ["rod", "a<b"], marks)
    assert Book(raw_book({}, tables=[table])).tables == {
        "rods": ("Rods", "Sheet1", (3, 2, 9, 3), header_rows, totals_rows, ["rod", "a<b"])
    }


def test_a_table_without_cells_is_passed_over():
    tables = [table_xml("Lost", "#REF!", ["a"]), table_xml("Rods", "A1:A2", ["a"])]
    assert list(Book(raw_book({}, tables=tables)).tables) == ["rods"]
