"""A workbook as a whole: its names, its strings, and saving it."""

import os
import re

import pytest
from mechcells.core import InputError
from mechcells.workbooks.files import FileError
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.xlsx import book as book_module
from mechcells.workbooks.xlsx.book import Book, about
from support.books import parts_of
from support.raw_books import (
    SHEET,
    WORKBOOK,
    Xml,
    loaded,
    raw_book,
    raw_parts,
    styles_xml,
    zipped,
)

OTHER = "Bob's <rods> & co"
QUOTED = "'Bob''s <rods> & co'"
NAMES = {
    f"{OTHER}!rod": f"{QUOTED}!$B$3",
    "Rod": "Sheet1!$A$1",
    f"{OTHER}!Bore": f"{QUOTED}!$C$4",
    "Sheet1!stroke": "Sheet1!$A$5",
    f"{OTHER}!stroke": f"{QUOTED}!$A$6",
    f"{OTHER}!alias": "Sheet1!$A$1",
    "rods": "Sheet1!$A$1:$A$2",
    "doubled": "Sheet1!$A$1*2",
    "lost": "Gone!$A$1",
    "Sheet1!_xlnm.Print_Area": "Sheet1!$A$1",
}


@pytest.fixture(scope="module")
def named():
    return Book(raw_book({}, sheets={OTHER: {}}, names=NAMES))


def prefixed(xml):
    return re.sub("<(/?)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")


def test_single_cells_are_named_with_their_sheet_only_where_it_is_needed(named):
    assert named.named_cells == {
        "Rod": ("Sheet1", 1, 1),
        f"{OTHER}!rod": (OTHER, 3, 2),
        "Bore": (OTHER, 4, 3),
        "Sheet1!stroke": ("Sheet1", 5, 1),
        f"{OTHER}!stroke": (OTHER, 6, 1),
        "alias": ("Sheet1", 1, 1),
    }
    assert next(iter(named.named_cells)) == "Rod"
    assert named.cell_names[Address(OTHER, 4, 3)] == "Bore"


def test_a_name_of_the_sheet_hides_that_of_the_workbook(named):
    assert named.defined("ROD", OTHER).text == f"{QUOTED}!$B$3"
    assert named.defined("ROD", "Sheet1").text == "Sheet1!$A$1"
    assert named.defined("bore", "Sheet1") is None


@pytest.mark.parametrize(
    ("target", "address"),
    [
        (" ROD ", ("Sheet1", 1, 1)),
        ("bore", (OTHER, 4, 3)),
        ("sheet1!rod", ("Sheet1", 1, 1)),
        (f"{QUOTED}!rod", (OTHER, 3, 2)),
        (f"{OTHER.upper()}!Stroke", (OTHER, 6, 1)),
        ("SHEET1!$c$2", ("Sheet1", 2, 3)),
        (f"{QUOTED}!B4", (OTHER, 4, 2)),
    ],
)
def test_a_cell_is_located(named, target, address):
    assert named.locate(target) == address


@pytest.mark.parametrize(
    ("target", "message"),
    [
        ("Sheet2!A1", 'the workbook has no sheet "Sheet2"; did you mean Sheet1?'),
        ("Zzz!A1", f'the workbook has no sheet "Zzz"; it has Sheet1, {OTHER}'),
        ("rods", "rods is not a single cell"),
        ("doubled", "doubled is not a single cell"),
        ("Sheet1!A1:B1", "Sheet1!A1:B1 is not a single cell"),
        ("B4", "B4 needs its sheet, such as Sheet1!B4"),
        ("bores", 'the workbook has no cell named "bores"; did you mean Bore?'),
        ("Sheet1!zzzz", 'the workbook has no cell named "Sheet1!zzzz"'),
    ],
)
def test_what_is_no_cell_is_refused_with_a_hint(named, target, message):
    with pytest.raises(InputError) as caught:
        named.locate(target)
    assert str(caught.value) == message


def test_an_area_needs_a_sheet_and_cells(named):
    assert named.area_of("sheet1!B2:C9") == (named.sheets["Sheet1"], (2, 2, 9, 3))
    assert [named.area_of(text) for text in ("A1", "Gone!A1", "Sheet1!rod")] == [None] * 3


def test_shared_strings_are_counted_with_the_empty_ones():
    strings = "<si/><si><t>a\n&amp;b</t></si><si><r><t>c</t></r><r><t>d</t></r></si>"
    cells = {f"A{at + 1}": Xml(f"<v>{at}</v>", ' t="s"') for at in range(3)}
    book = Book(raw_book(cells, strings=strings))
    assert [book.value(Address("Sheet1", row, 1)) for row in (1, 2, 3)] == ["", "a\n&b", "cd"]


def test_strings_and_styles_may_be_missing():
    parts = raw_parts({}, styles=styles_xml(0, 14))
    assert Book(zipped(parts)).date_styles == {1}
    del parts["xl/styles.xml"], parts["xl/sharedStrings.xml"]
    book = Book(zipped(parts))
    assert (book.date_styles, book.shared_strings_xml) == (set(), "")


@pytest.mark.parametrize(
    ("marks", "hides"),
    [('hidden="1"', True), ("hidden='true'", True), ('hidden="0"', False), ("", False)],
)
def test_a_hidden_row_on_any_sheet_is_noticed(marks, hides):
    assert Book(raw_book({}, sheets={"Other": f'<row r="1" {marks}/>'})).hides_rows is hides


@pytest.mark.parametrize("spelling", [str, prefixed])
def test_the_cells_of_all_sheets_count_towards_the_limit(monkeypatch, spelling):
    parts = raw_parts('<row><c r="A1"><v>1</v></c><c></c><c/></row>', sheets={"Other": {"A1": 1}})
    data = zipped(parts | {SHEET: spelling(parts[SHEET])})
    monkeypatch.setattr(book_module, "MOST_CELLS", 4)
    assert len(Book(data).sheets) == 2
    monkeypatch.setattr(book_module, "MOST_CELLS", 3)
    with pytest.raises(FileError, match="more than the limit of 3 cells"):
        Book(data)


def test_a_sheet_with_a_prefix_in_utf16_is_patched():
    parts = raw_parts({"A1": "Maß", "B1": 1})
    book = Book(zipped(parts | {SHEET: prefixed(parts[SHEET]).encode("utf-16")}))
    book.store(Address("Sheet1", 1, 2), "Größe")
    assert list(loaded(book.to_bytes()).active.values) == [("Maß", "Größe")]


def test_only_an_edited_sheet_is_written_anew(tmp_path):
    parts = raw_parts("<!-- untouched --><row><c/></row>", sheets={"Other": {}})
    book = Book(zipped(parts))
    book.store(Address("Other", 1, 1), 5.0)
    book.save(tmp_path / "out.XLSX")
    after = parts_of(tmp_path / "out.XLSX")
    assert list(after) == list(parts)
    assert [name for name in parts if after[name] != parts[name].encode()] == [
        "xl/worksheets/sheet2.xml"
    ]


def test_the_workbook_part_is_edited_at_the_first_match_only():
    parts = raw_parts({}, last="<a>\n</a><a>\n</a><!-- note -->")
    book = Book(zipped(parts))
    assert book.edit_workbook_part("<absent/>", "") is False
    assert book.package.parts[WORKBOOK] == parts[WORKBOOK].encode()
    assert book.edit_workbook_part("<a>.</a>", "<b/>") is True
    assert book.package.parts[WORKBOOK].endswith(b"<b/><a>\n</a></workbook>")


@pytest.mark.parametrize(
    ("content_type", "right", "wrong"),
    [("spreadsheetml.sheet.main", "xlsx", "xlsm"), ("sheet.macroEnabled.main", "xlsm", "xlsx")],
)
def test_a_workbook_is_saved_under_its_own_ending_only(tmp_path, content_type, right, wrong):
    book = Book(zipped(raw_parts({}) | {"[Content_Types].xml": content_type}))
    with pytest.raises(FileError, match=f"a.{wrong}: this workbook's name must end in .{right}"):
        book.save(tmp_path / f"a.{wrong}")
    book.save(tmp_path / f"a.{right}")
    assert [path.name for path in tmp_path.iterdir()] == [f"a.{right}"]


def test_saving_waits_for_the_disk_unless_told_not_to(tmp_path, monkeypatch, named):
    waits = []
    monkeypatch.setattr(os, "fsync", waits.append)
    named.save(tmp_path / "quick.xlsx", durable=False)
    assert not waits
    named.save(tmp_path / "safe.xlsx")
    assert len(waits) == 1


def test_too_large_a_file_is_not_opened(tmp_path, monkeypatch):
    monkeypatch.setattr(book_module, "MOST_UNPACKED_BYTES", 10)
    (tmp_path / "a.xlsx").write_bytes(raw_book({}))
    with pytest.raises(FileError, match="a.xlsx is larger than the limit"):
        Book.open(tmp_path / "a.xlsx")


@pytest.mark.parametrize(
    ("error", "message"),
    [
        (FileError("it is empty"), "empty: it is empty"),
        (FileError("cannot read empty", "empty"), "cannot read empty"),
        (FileError("cannot write other", "other"), "empty: cannot write other"),
    ],
)
def test_an_error_names_its_file_once(error, message):
    with pytest.raises(FileError) as caught, about("empty"), about("empty"):
        raise error
    assert str(caught.value) == message
