"""Finding rows and cells in a sheet's XML."""

import pytest
from mechcells.workbooks.files import FileError
from mechcells.workbooks.xlsx.sheet_data import SheetData

ROWS = (
    '<row r="2" ht="9"><c r="B2"><v>1</v></c><c r="AA2" s="1"/></row><row r="3" ht="9"/>'
    '<row r="10"><c r="C10"><f>1</f></c><c r="D10"><v>4</v></c></row>'
)


def cell_at(data, place):
    span = data.span(place)
    return None if span is None else data.xml[slice(*span)]


def test_rows_and_cells_are_found():
    data = SheetData(ROWS, "Rods")
    assert data.xml == ROWS
    assert {row: list(data.cells_of(row)) for row in data.rows} == {2: [2, 27], 3: [], 10: [3, 4]}
    assert cell_at(data, (2, 2)) == '<c r="B2"><v>1</v></c>'
    assert cell_at(data, (2, 27)) == '<c r="AA2" s="1"/>'
    assert cell_at(data, (10, 3)) == '<c r="C10"><f>1</f></c>'
    assert [cell_at(data, place) for place in [(2, 3), (3, 3), (4, 2)]] == [None] * 3


def test_a_row_number_may_hold_any_digit():
    data = SheetData('<row r="1045678"><c r="B1045678"/></row><row r="239"><c r="C239"/></row>', "")
    assert [list(data.cells_of(row)) for row in data.rows] == [[2], [3]]


def test_the_extent_is_the_last_row_and_column():
    assert SheetData(ROWS, "Rods").extent == (10, 27)
    assert SheetData("", "Rods").extent == (1, 1)


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (
            "<row><c/><c><v>1</v></c></row><row><c/></row>",
            '<row r="1"><c r="A1"/><c r="B1"><v>1</v></c></row><row r="2"><c r="A2"/></row>',
        ),
        (
            '<row r="5"><c r="C5"/><c s="1"/></row><row/>',
            '<row r="5"><c r="C5"/><c r="D5" s="1"/></row><row r="6"/>',
        ),
        ('<row ht="9" r="1048576"/>', '<row r="1048576" ht="9"/>'),
        ('<row r="12345678"/>', '<row r="1"/>'),
        ("""<row r="5"><c s="1" r = 'c5'/></row>""", '<row r="5"><c r="C5" s="1"/></row>'),
    ],
)
def test_a_missing_address_follows_from_the_one_before(written, meant):
    assert SheetData(written, "Rods").xml == meant


def test_a_bad_address_is_refused_and_shown_in_short():
    with pytest.raises(FileError, match="damaged: a cell has the address Z{20}$"):
        SheetData(f'<row r="1"><c r="{"Z" * 1000}"/></row>', "Rods")
