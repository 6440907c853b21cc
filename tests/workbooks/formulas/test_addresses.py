"""Addresses and areas. A sheet ends at XFD1048576."""

import pytest
from mechcells.workbooks.formulas.addresses import (
    Address,
    Area,
    cell_name,
    column_letters,
    column_number,
    parse_area,
    quote_sheet,
    shift_area,
    split_reference,
    unquote_sheet,
)
from openpyxl.utils import get_column_letter


def test_every_column_is_lettered_as_in_openpyxl():
    numbers = list(range(1, 16_385))
    letters = [get_column_letter(number) for number in numbers]
    assert [column_letters(number) for number in numbers] == letters
    assert [column_number(column) for column in letters] == numbers
    assert column_number("aB") == 28


def test_a_cell_is_named_by_column_and_row():
    assert cell_name(7, 28) == "AB7"


@pytest.mark.parametrize(
    ("name", "quoted"), [("Data", "'Data'"), ("it's", "'it''s'"), ("a b!", "'a b!'")]
)
def test_quoting_a_sheet(name, quoted):
    assert quote_sheet(name) == quoted
    assert unquote_sheet(quoted) == name


@pytest.mark.parametrize("text", ["Data", "'open", "closed'", ""])
def test_what_is_not_quoted_stays(text):
    assert unquote_sheet(text) == text


@pytest.mark.parametrize(
    ("reference", "parts"),
    [("A1", (None, "A1")), ("Data!rod", ("Data", "rod")), ("'it''s!'!A1", ("it's!", "A1"))],
)
def test_splitting_a_reference(reference, parts):
    assert split_reference(reference) == parts


def test_an_address_quotes_its_sheet_only_if_needed():
    assert str(Address("Data", 4, 2)) == "Data!B4"
    assert str(Address("a b", 4, 2)) == "'a b'!B4"


def test_an_area():
    area = Area(top=2, left=4, bottom=3, right=6)
    assert (area.height, area.width, area.size) == (2, 3, 6)
    assert list(area.cells()) == [(2, 4), (2, 5), (2, 6), (3, 4), (3, 5), (3, 6)]
    assert str(area) == "D2:F3"
    assert str(Area(2, 4, 2, 4)) == "D2"
    assert str(Area(2, 4, 3, 4)) == "D2:D3"


@pytest.mark.parametrize(
    ("text", "corners"),
    [
        ("B4", (4, 2, 4, 2)),
        ("$a$1:B$9", (1, 1, 9, 2)),
        ("C2:A7", (2, 1, 7, 3)),
        ("A7:C2", (2, 1, 7, 3)),
        ("B:$C", (1, 2, 1_048_576, 3)),
        ("$2:5", (2, 1, 5, 16_384)),
        ("XFD1048576", (1_048_576, 16_384, 1_048_576, 16_384)),
    ],
)
def test_reading_an_area(text, corners):
    assert parse_area(text) == Area(*corners)


@pytest.mark.parametrize(
    "text",
    [
        *["", ":", "$:$", "A", "1", "A1:", ":A1", "A:1", "A1:B", "A1:2", "A:B2", "A1:B2:C3"],
        *["A0", "A0:A1", "0:1", "XFE1", "A1:XFE1", "A1048577", "A1:A1048577", "AAAA1"],
        *["A1 ", "1A", "A1:B-2", "Data!A1"],
    ],
)
def test_what_is_no_area(text):
    assert parse_area(text) is None


@pytest.mark.parametrize(
    ("reference", "rows", "columns", "expected"),
    [
        ("B2", 3, 25, "AA5"),
        ("c3", -2, -1, "B1"),
        ("$B2:C$3", 1, 1, "$B3:D$3"),
        ("A:B", 5, 1, "B:C"),
        ("1:$2", 5, 1, "6:$2"),
        ("'Q1 A1'!A1", 1, 1, "'Q1 A1'!B2"),
        ("XFC1048575", 1, 1, "XFD1048576"),
        ("XFD1048576", 1, 1, "A1"),
        ("A1", -1, -1, "XFD1048576"),
    ],
)
def test_shifting(reference, rows, columns, expected):
    assert shift_area(reference, rows, columns) == expected
