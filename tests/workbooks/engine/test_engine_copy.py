"""The engine sees all that a formula can read, however it is written in the file."""

import pytest
from mechcells.workbooks.engine.engine_copy import engine_copy
from mechcells.workbooks.xlsx.book import Book
from support.formula_results import result
from support.raw_books import (
    AWKWARD,
    SHEET,
    WORKBOOK,
    Recalculated,
    Xml,
    parsed,
    raw_book,
    raw_parts,
    recalculated,
    zipped,
)

SHEET_NAME = """Bob's <"rods"> & co"""
QUOTED = """'Bob''s <"rods"> & co'"""


def test_each_sheet_is_read_under_its_own_name():
    sheets = {SHEET_NAME: {"A1": 5, "B1": "=Third!A1+1"}, "Third": {"A1": 7}}
    assert result(f"{QUOTED}!A1*{QUOTED}!B1+A1", sheets=sheets) == 140


def test_texts_are_read_wherever_they_are_stored():
    cells = {"A1": Xml("<v>1</v>", ' t="s"'), "A2": AWKWARD}
    strings = "<si><t>unused</t></si><si><r><t>d</t></r><r><t>&lt;1</t></r></si>"
    assert result("A1&A2", cells, strings=strings) == f"d<1{AWKWARD}"


def test_a_workbook_needs_no_shared_strings():
    parts = raw_parts({"A1": "=1+1"})
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace(
        '/sharedStrings"', '/other"'
    )
    assert Recalculated(zipped(parts))["A1"] == 2


def test_the_copy_is_sound_xml_without_the_row_marks_of_newer_excels():
    parts = raw_parts('<row r="1" x14ac:dyDescent="0.25"><c r="A1"><f>1+1</f></c></row>')
    parts[SHEET] = parts[SHEET].replace("<worksheet", '<worksheet xmlns:x14ac="newer"')
    assert Recalculated(zipped(parts))["A1"] == 2
    copy = engine_copy(Book(zipped(parts)), {"Sheet1": {}})
    assert parsed(copy).find(".//{*}row").attrib == {"r": "1"}


@pytest.mark.parametrize(
    ("formula", "kept"), [("=1", {}), ("=INDIRECT(B1)", {'r&"d"': f"{QUOTED}!$A$1"})]
)
def test_the_copy_holds_the_names_of_cells_only_for_indirect(formula, kept):
    names = {'r&"d"': f"{QUOTED}!$A$1", "macro": "MACRO()"}
    book = Book(raw_book({"A1": formula}, sheets={SHEET_NAME: {}}, names=names))
    root = parsed(engine_copy(book, {"Sheet1": {}, SHEET_NAME: {}}), WORKBOOK)
    assert {name.get("name"): name.text for name in root.iterfind(".//{*}definedName")} == kept
    assert [sheet.get("name") for sheet in root.iterfind(".//{*}sheet")] == ["Sheet1", SHEET_NAME]


def test_indirect_finds_a_name_in_its_scope():
    asking = {"B1": '=indirect("rod")', "B2": '=indirect("bore")'}
    names = {
        "rod": "Sheet1!$A$1",
        f"{SHEET_NAME}!rod": "Sheet1!$A$2",
        "bore": f"{QUOTED}!$A$1",
        "macro": "MACRO(",
    }
    found = recalculated(
        {"A1": 1, "A2": 2, **asking}, sheets={SHEET_NAME: {"A1": 3, **asking}}, names=names
    )
    assert found["B1:B2"] == [[1], [3]]
    assert found[f"{SHEET_NAME}!B1:B2"] == [[2], [3]]
