from xml.etree import ElementTree

import pytest
from mechcells.workbooks.jobs.export.defined_names import add_name, rewrite_names
from mechcells.workbooks.xlsx.book import Book
from support.exports import book_data

MARKUP = 'IF(A1<2,"<b>"&"\\1",A1>3)'


def root_of(book):
    return ElementTree.fromstring(book.package.parts[book.part])


def definitions(book):
    return {one.get("name"): one for one in root_of(book).iterfind("{*}definedNames/*")}


def test_a_formula_is_read_and_written_as_xml():
    book = Book(book_data({}, {"first": MARKUP, "second": "1"}))
    rewrite_names(book, lambda name, formula: f'{formula}&"<{name}>"')
    texts = [one.text for one in definitions(book).values()]
    assert texts == [f'{MARKUP}&"<first>"', '1&"<second>"']


def test_a_name_that_does_not_change_keeps_its_bytes():
    book = Book(book_data({}, {"first": '"a"'}))
    book.edit_workbook_part('>"a"<', ">&quot;a&quot;<")
    before = book.package.parts[book.part]
    rewrite_names(book, lambda name, formula: formula)
    assert book.package.parts[book.part] == before


def test_a_name_is_added_to_the_others():
    book = Book(book_data({}, {"first": "1"}))
    add_name(book, "SECOND", MARKUP, 'a "<comment>" & more')
    assert list(definitions(book)) == ["first", "SECOND"]
    added = definitions(book)["SECOND"]
    assert (added.text, added.get("comment")) == (MARKUP, 'a "<comment>" & more')


@pytest.mark.parametrize(
    ("after_sheets", "before_names"),
    [
        ("", "sheets"),
        ("<definedNames/>", "sheets"),
        ("<functionGroups></functionGroups>", "functionGroups"),
        ("<externalReferences></externalReferences>", "externalReferences"),
    ],
)
def test_the_first_name_goes_where_the_file_format_wants_it(after_sheets, before_names):
    book = Book(book_data({}))
    book.edit_workbook_part(r"</sheets>(<definedNames\s*/>)?", f"</sheets>{after_sheets}")
    add_name(book, "FIRST", "1", "")
    tags = [element.tag.rpartition("}")[2] for element in root_of(book)]
    assert tags[-3:] == [before_names, "definedNames", "calcPr"]
    assert list(definitions(book)) == ["FIRST"]
