"""The list of sheets, the names and the settings."""

import pytest
from mechcells.workbooks.files import FileError
from mechcells.workbooks.xlsx.book import Book
from support.raw_books import WORKBOOK, links, loaded, parsed, raw_book, raw_parts, zipped

LINKS = "xl/_rels/workbook.xml.rels"
THREE = {"Second": {}, "Third": {}}


def changed(part, old, new, **options):
    parts = raw_parts({}, **options)
    assert old in parts[part]
    return zipped(parts | {part: parts[part].replace(old, new, 1)})


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({"a.txt": ""}), "a zip archive, but not an .xlsx workbook"),
        (zipped(raw_parts({}) | {WORKBOOK: "<document/>"}), "but not an .xlsx workbook"),
        (zipped({"_rels/.rels": links(("officeDocument", "xl/workbook.bin"))}), "binary .xlsb"),
        (zipped(raw_parts({}) | {WORKBOOK: "<workbook/>"}), "list of sheets is broken"),
        (changed(WORKBOOK, '"r2"', '"r9"', sheets=THREE), "list of sheets is broken"),
        (changed(WORKBOOK, '"r2"', '"r1"', sheets=THREE), "list of sheets is broken"),
        (changed(LINKS, "sheet1.xml", "lost.xml"), "xl/worksheets/lost.xml is missing"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_sound_workbook_is_refused(data, cause):
    with pytest.raises(FileError, match=cause):
        Book(data)


def test_a_chart_sheet_has_no_cells_but_counts_in_the_scope_of_a_name():
    options = {"sheets": THREE, "names": {"Second!Rod": " =Second!$A$1 ", "empty": ""}}
    book = Book(changed(LINKS, '/worksheet"', '/chartsheet"', **options))
    assert list(book.sheets) == ["Second", "Third"]
    assert list(book.names.values()) == [("Rod", "Second", "Second!$A$1"), ("empty", None, "")]


@pytest.mark.parametrize(
    ("state", "hidden"), [("visible", set()), ("hidden", {"Second"}), ("veryHidden", {"Second"})]
)
def test_hidden_sheets_are_known(state, hidden):
    data = changed(WORKBOOK, 'sheetId="2"', f'sheetId="2" state="{state}"', sheets=THREE)
    assert Book(data).hidden == hidden


@pytest.mark.parametrize(
    ("word", "means"), [("1", True), ("true", True), ("0", False), ("false", False)]
)
def test_settings_are_read_in_both_spellings(word, means):
    first = f'<workbookPr date1904="{word}"/>'
    book = Book(raw_book({}, first=first, last=f'<calcPr fullPrecision="{word}"/>'))
    assert (book.date_1904, book.rounds_as_shown) == (means, not means)


@pytest.mark.parametrize("options", [{}, {"first": "<workbookPr/>", "last": "<calcPr/>"}])
def test_settings_have_their_defaults(options):
    book = Book(raw_book({}, **options))
    assert (book.date_1904, book.rounds_as_shown) == (False, False)


def asked_to_recalculate(last):
    book = Book(raw_book({}, last=last))
    book.ask_host_to_recalculate()
    return book.to_bytes()


@pytest.mark.parametrize(
    "settings",
    [
        '<calcPr calcId="7"/>',
        '<calcPr calcId="7"></calcPr>',
        '<calcPr calcId="7" fullCalcOnLoad="0"/>',
        "<calcPr fullCalcOnLoad = 'false' calcId='7'/>",
    ],
)
def test_the_host_is_asked_to_recalculate_and_other_settings_stay(settings):
    data = asked_to_recalculate(settings)
    [written] = parsed(data, WORKBOOK).findall("{*}calcPr")
    assert written.attrib == {"calcId": "7", "fullCalcOnLoad": "1"}
    assert loaded(data).calculation.calcId == 7


@pytest.mark.parametrize(
    "before",
    [
        "",
        "<definedNames/>",
        '<functionGroups builtInGroupCount="17"/>',
        "<functionGroups></functionGroups>",
        "<externalReferences></externalReferences>",
        "<externalReferences></externalReferences>\n<definedNames></definedNames>",
    ],
)
def test_new_settings_stand_where_the_schema_wants_them(before):
    *_, settings, last = parsed(asked_to_recalculate(f"{before}<pivotCaches/>"), WORKBOOK)
    assert settings.tag.endswith("}calcPr")
    assert settings.attrib == {"fullCalcOnLoad": "1"}
    assert last.tag.endswith("}pivotCaches")
