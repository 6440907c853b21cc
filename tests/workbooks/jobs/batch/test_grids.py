import datetime
import io

import openpyxl
import pytest
from mechcells.core import MechError
from mechcells.workbooks.jobs.batch.grids import NOT_STORED, FileGrid, as_label, read_grids
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from support.cases import book_bytes


def split_by(delimiter, text):
    [grid] = [grid for grid in read_grids(text.encode()) if grid.delimiter == delimiter]
    return grid


def grids_of(workbook):
    workbook.save(file := io.BytesIO())
    return read_grids(file.getvalue())


@pytest.mark.parametrize(
    ("cell", "label"), [(None, ""), (12.0, "12"), (0.1 + 0.2, "0.3"), (True, "True"), ("a", "a")]
)
def test_a_cell_as_a_label(cell, label):
    assert as_label(cell) == label


@pytest.mark.parametrize("delimiter", [";", "\t", ","])
def test_rows_keep_their_numbers_and_lose_their_empty_ends(delimiter):
    grid = split_by(delimiter, "a|b||\n\n||\n|2\r3".replace("|", delimiter))
    assert grid.rows == {1: ["a", "b"], 4: [None, "2"], 5: ["3"]}
    assert (grid.fault, grid.sheet) == ("", "")


def test_cells_lose_spaces_and_invisible_marks_and_get_whole_letters():
    assert split_by(",", " a\u200b ,\ufeffO\u0308l\u00a0,\u2060").rows == {1: ["a", "Öl"]}


def test_quotes_may_have_spaces_around_them():
    assert split_by(",", 'x, "a,b" , "c\nd" \n"e" ').rows == {1: ["x", "a,b", "c\nd"], 2: ["e"]}


@pytest.mark.parametrize("declaration", ["sep=|", '"SEP=|" '])
def test_a_declared_delimiter_is_the_only_one(declaration):
    [grid] = read_grids(f'{declaration}\r\n"a" |b,c\r\n" x"|" y"'.encode())
    assert (grid.delimiter, grid.rows) == ("|", {2: ["a", "b,c"], 3: ["x", "y"]})


def test_an_open_quote_ends_the_reading_and_names_its_row():
    grid = split_by(",", 'a\n1\n"2\n3\n')
    assert grid.rows == {1: ["a"], 2: ["1"]}
    assert grid.fault.startswith("row 3 cannot be read")


def test_reading_stops_after_100_000_cases_and_100_rows_above_them():
    grid = FileGrid(rows=dict.fromkeys(range(1, 100_100), ["1"]))
    grid.add_row(100_100, ["1"])
    with pytest.raises(MechError, match="limit of 100,000 cases"):
        grid.add_row(100_101, ["1"])


def test_each_visible_sheet_is_a_grid():
    workbook = openpyxl.Workbook()
    workbook.active["C2"], workbook.active["A3"], workbook.active["B3"] = " a ", 1.5, True
    workbook.active["XFD3"].number_format = workbook.active["A9"].number_format = "0.0"
    workbook.create_sheet("Secret").sheet_state = "hidden"
    workbook.create_sheet("Last")
    first, last = grids_of(workbook)
    assert (first.sheet, first.delimiter, last.sheet) == ("Sheet", "", "Last")
    assert first.rows == {2: [None, None, "a"], 3: [1.5, True]}


def test_a_formula_without_a_stored_value_is_no_blank():
    assert read_grids(book_bytes({"A1": "=1+1"}))[0].rows[1][0] is NOT_STORED


def test_a_sheet_may_have_1000_columns():
    assert len(read_grids(book_bytes({"ALL1": 1}))[0].rows[1]) == 1000
    with pytest.raises(MechError, match="limit of 1,000 columns"):
        read_grids(book_bytes({"A1": 1, "ALM1": 1}))


def shown_as_date(number, epoch=None):
    workbook = openpyxl.Workbook()
    workbook.epoch = epoch or workbook.epoch
    workbook.active["A1"] = number
    workbook.active["A1"].number_format = "yyyy-mm-dd"
    return grids_of(workbook)[0].rows[1][0]


@pytest.mark.parametrize(
    ("number", "shown"),
    [
        (36526, datetime.date(2000, 1, 1)),
        (36526.5, datetime.datetime(2000, 1, 1, 12)),
        (0, datetime.time(0)),
        (2_958_465, datetime.date(9999, 12, 31)),  # Excel's last day
        (2_958_466, 2_958_466),
        (-0.5, -0.5),
        ("text", "text"),
    ],
)
def test_a_number_that_is_shown_as_a_date_is_a_date(number, shown):
    assert shown_as_date(number) == shown


def test_a_workbook_may_count_its_days_from_1904():
    assert shown_as_date(1, CALENDAR_MAC_1904) == datetime.date(1904, 1, 2)


def test_an_old_workbook_is_not_taken_for_text():
    with pytest.raises(MechError, match=r"\.xls\b"):
        read_grids(bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600))
