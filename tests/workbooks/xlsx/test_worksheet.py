"""Storing values and rewriting formulas, as openpyxl then reads them."""

import io

import openpyxl
import pytest
from mechcells.udfs.cells import CellError
from mechcells.workbooks.files import FileError
from mechcells.workbooks.formulas.addresses import Area
from mechcells.workbooks.xlsx.book import Book
from openpyxl.styles import Font
from support.raw_books import (
    AWKWARD,
    MAIN,
    SHEET,
    Xml,
    array,
    loaded,
    parsed,
    raw_book,
    raw_parts,
    sheet_xml,
    zipped,
)

A1, B1, C1, D1, E1 = ((1, column) for column in range(1, 6))


def opened(data):
    book = Book(data)
    return book, next(iter(book.sheets.values()))


def written_cell(book, address):
    return parsed(book.to_bytes()).find(f".//{{*}}c[@r='{address}']")


@pytest.fixture(scope="module")
def styled():
    """A number, a text, a logical value, an empty cell and a formula, all bold and in mm."""
    workbook = openpyxl.Workbook()
    for column, value in enumerate([1, "old", True, None, "=1+1"], 1):
        cell = workbook.active.cell(1, column, value)
        cell.font = Font(bold=True)
        cell.number_format = '0.0 "mm"'
    workbook.save(buffer := io.BytesIO())
    return buffer.getvalue()


@pytest.mark.parametrize("value", [2.5, AWKWARD, False, CellError("#N/A"), None])
def test_a_cell_keeps_its_style_and_its_formula_under_any_value(styled, value):
    book, sheet = opened(styled)
    for place in (A1, B1, C1, D1, E1):
        sheet.store(place, "an earlier edit")
        sheet.store(place, value)
        assert sheet.value(place) == value
    [row] = loaded(book.to_bytes()).active["A1:E1"]
    assert [(cell.value, cell.font.b, cell.number_format) for cell in row] == [
        (value, True, '0.0 "mm"')
    ] * 5
    assert loaded(book.to_bytes(), formulas=True).active["E1"].value == "=1+1"


def test_an_equal_value_changes_nothing():
    cells = {"A1": Xml("<v>1.00</v>"), "B1": "a", "C1": Xml("<v>0</v>", ' t="s"'), "D1": "=1"}
    _, sheet = opened(raw_book(cells, strings="<si><t>shared</t></si>"))
    for place, value in {A1: 1.0, B1: "a", C1: "shared", D1: None, E1: None}.items():
        sheet.store(place, value)
    assert sheet.edits == {}


@pytest.mark.parametrize(
    ("old", "new", "kind"), [(1, True, "b"), (False, 0.0, None), ("#N/A", CellError("#N/A"), "e")]
)
def test_an_equal_value_of_another_type_is_stored(old, new, kind):
    book, sheet = opened(raw_book({"A1": old}))
    sheet.store(A1, new)
    assert written_cell(book, "A1").get("t") == kind


def test_a_text_in_an_array_is_stored_as_a_result():
    book, sheet = opened(raw_book({}))
    sheet.store(A1, "typed")
    sheet.store(B1, "computed", in_array=True)
    assert [written_cell(book, name).get("t") for name in ("A1", "B1")] == ["inlineStr", "str"]


def test_new_cells_are_seen_by_a_reader_that_trusts_the_dimension(styled):
    book, sheet = opened(styled)
    for place in [(3, 7), (3, 1), (2, 2)]:
        sheet.store(place, 10 * place[0] + place[1])
    reader = openpyxl.load_workbook(io.BytesIO(book.to_bytes()), read_only=True)
    _, second, third = reader.active.values
    assert (second, third) == ((None, 22, *[None] * 5), (31, *[None] * 5, 37))


def test_what_surrounds_the_cells_stays():
    around = f'<worksheet xmlns="{MAIN}"> <cols/>{{}}\n<pageSetup  scale="90"/></worksheet>'
    _, sheet = opened(zipped(raw_parts({}) | {SHEET: around.format("<sheetData />")}))
    sheet.store(A1, 5.0)
    assert sheet.xml() == around.format(
        '<sheetData><row r="1"><c r="A1"><v>5</v></c></row></sheetData>'
    )


def test_the_rows_and_columns_of_the_file_are_listed():
    _, sheet = opened(raw_book({"B2": 1, "D2": 1, "A7": 1}))
    assert (sheet.row_numbers(), sheet.columns_of(2), sheet.columns_of(3)) == ([2, 7], [2, 4], [])
    assert sheet.extent == (7, 4)
    assert '<c r="A7">' in sheet.original_cells


def test_a_cell_without_a_style_has_the_first():
    cells = {"A1": Xml("", ' s="12"'), "B1": 1, "C1": Xml("", ' s="x"')}
    _, sheet = opened(raw_book(cells))
    assert [sheet.style(place) for place in (A1, B1, C1, D1)] == [12, 0, 0, 0]


def test_a_formula_is_rewritten_and_keeps_its_value_and_style(styled):
    book, sheet = opened(styled)
    sheet.store(E1, 2.0)
    sheet.rewrite(E1, 'IF(A1<2,"&amp;"&B1)')
    cell = loaded(book.to_bytes(), formulas=True).active["E1"]
    assert (cell.value, cell.font.b) == ('=IF(A1<2,"&amp;"&B1)', True)
    assert loaded(book.to_bytes()).active["E1"].value == 2
    assert sheet.formulas[E1].text == 'IF(A1<2,"&amp;"&B1)'


@pytest.mark.parametrize(
    ("old", "change", "text", "area"),
    [
        ("=Z1<2", {"area": Area(1, 1, 3, 1)}, "Z1<2", "A1:A3"),
        (array("Z1", "A1:B1"), {"text": "Z2"}, "Z2", "A1:B1"),
        (array("Z1", "A1:B1"), {"text": "Z2", "area": Area(1, 1, 1, 1)}, "Z2", "A1"),
    ],
)
def test_an_array_is_rewritten_and_stays_so_under_a_new_value(old, change, text, area):
    book, sheet = opened(raw_book({"A1": old}))
    sheet.rewrite(A1, **change)
    sheet.store(A1, 5.0)
    formula = loaded(book.to_bytes(), formulas=True).active["A1"].value
    assert (formula.t, formula.text, formula.ref) == ("array", f"={text}", area)


@pytest.mark.parametrize("marks", ["", ' s="1"', " s='1'"])
def test_a_new_style_leaves_the_formula_as_it_is(marks):
    book, sheet = opened(raw_book({"A1": Xml('<f t="shared" si="0">Z1</f>', f'{marks} ph="1"')}))
    sheet.rewrite(A1, style=0)
    cell = written_cell(book, "A1")
    assert cell.attrib == {"r": "A1", "s": "0", "ph": "1"}
    assert cell[0].attrib == {"t": "shared", "si": "0"}


def test_a_dropped_formula_leaves_its_value_and_style(styled):
    book, sheet = opened(styled)
    sheet.store(E1, AWKWARD)
    sheet.drop_formula(E1)
    cell = loaded(book.to_bytes(), formulas=True).active["E1"]
    assert (cell.value, cell.font.b) == (AWKWARD, True)


@pytest.mark.parametrize("cell", [Xml("<v>1,5</v>"), Xml("<v>3</v>", ' t="s"')])
def test_a_damaged_value_is_refused_with_its_place(cell):
    _, sheet = opened(raw_book({"B1": cell}))
    with pytest.raises(FileError, match="it is damaged: B1 on Sheet1 cannot be read"):
        sheet.value(B1)


def test_a_sheet_without_its_cells_is_refused():
    xml = sheet_xml({}).replace("sheetData", "other")
    with pytest.raises(FileError, match="the sheet Sheet1 has no cells"):
        Book(zipped(raw_parts({}) | {SHEET: xml}))
