"""Each kind of value in a cell, read as ECMA-376 defines it and written for openpyxl to read."""

from fractions import Fraction
from xml.etree import ElementTree

import pytest
from mechcells.udfs.cells import CellError
from mechcells.workbooks.xlsx.cell_xml import attributes, lasting_marks, read_value, write_cell
from support.raw_books import AWKWARD, loaded, raw_book

STRINGS = ["<t>first</t>", "<r><t>d</t></r><r><rPr><vertAlign val='subscript'/></rPr><t>1</t></r>"]


def read(xml, subscript=""):
    return read_value(xml, STRINGS.__getitem__, subscript)


def in_openpyxl(xml):
    return loaded(raw_book(f'<row r="2">{xml}</row>')).active["C2"]


@pytest.mark.parametrize(
    ("marks", "content", "value"),
    [
        ("", "<v>12</v>", 12.0),
        ('t="n"', "<v>-1.5E-3</v>", -0.0015),
        ("", "<f>1+1</f>\n<v>2</v>", 2.0),
        ("", "", None),
        ("", "<f>1+1</f>", None),
        ("", "<f>1+1</f><v></v>", None),
        ("", "<f>1+1</f><v/>", None),
        ('t="inlineStr"', "", None),
        ('t="b"', "<v>1</v>", True),
        ('t="b"', "<v>true</v>", True),
        ("t = 'b'", "<v>0</v>", False),
        ('t="e"', "<v>#N/A</v>", CellError("#N/A")),
        ('t="str"', "<v>#N/A</v>", "#N/A"),
        ('t="str"', "<v></v>", ""),
        ('t="str"', '<v xml:space="preserve"> a&lt;b_x000D_</v>', " a<b\r"),
        ('t="s"', "<v>0</v>", "first"),
        ('t="s"', "<v>1</v>", "d1"),
        ('t="inlineStr"', "<is><t>a&amp;b_x005F_x000a_</t></is>", "a&b_x000a_"),
        ('t="inlineStr"', "<is><t/></is>", ""),
        ('t="inlineStr"', '<is><t>弁</t><rPh sb="0" eb="1"><t>ベン</t></rPh></is>', "弁"),
    ],
)
def test_a_stored_value_is_read(marks, content, value):
    found = read(f'<c r="A1" {marks}>{content}</c>')
    assert (type(found), found) == (type(value), value)


def test_an_absent_or_empty_cell_holds_nothing():
    assert read("") is None
    assert read('<c r="A1" s="1"/>') is None


def test_a_subscript_can_be_marked():
    assert read('<c t="s"><v>1</v></c>', "_") == "d_1"
    runs = "<r><rPr><b/></rPr><t>a</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r>"
    assert read(f'<c t="inlineStr"><is>{runs}</is></c>', "_") == "a2"


def test_attributes_are_read_in_both_kinds_of_quotes():
    assert attributes("""r="A1" x:y = 'a"b' e=\"\"""") == {"r": "A1", "x:y": 'a"b', "e": ""}


def test_only_the_marks_of_the_old_value_go():
    assert lasting_marks(""" s="3" t='e' cm="1" vm="2" ht="4\"""") == ' s="3" cm="1" ht="4"'


@pytest.mark.parametrize("formula", ["", "<f>Z9</f>"])
@pytest.mark.parametrize(
    ("value", "kind"),
    [
        (0.1 + 0.2, "n"),
        (100.0, "n"),
        (-1e-300, "n"),
        (1e20, "n"),
        (7, "n"),
        (Fraction(1, 4), "n"),
        (None, "n"),
        (True, "b"),
        (False, "b"),
        (AWKWARD, "s"),
        (" two\n\tlines ", "s"),
        ("=1+1", "s"),
        ("#N/A", "s"),
        *(
            (CellError(code), "e")
            for code in "#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A".split()
        ),
    ],
)
def test_a_written_value_is_read_back_exactly(value, kind, formula):
    xml = write_cell((2, 3), "", value, formula)
    cell = in_openpyxl(xml)
    assert (cell.value, cell.data_type) == (value, kind)
    assert read(xml) == value


def test_a_newer_error_is_stored_as_excel_stores_it():
    assert in_openpyxl(write_cell((2, 3), "", CellError("#SPILL!"))).value == "#VALUE!"


@pytest.mark.parametrize(
    ("formula", "in_array", "kind", "children"),
    [
        ("", False, "inlineStr", ["is"]),
        ("<f>Z9</f>", False, "str", ["f", "v"]),
        ("", True, "str", ["v"]),
    ],
)
def test_a_text_that_a_formula_gives_has_a_type_of_its_own(formula, in_array, kind, children):
    cell = ElementTree.fromstring(write_cell((2, 3), ' s="4"', "a", formula, in_array))
    assert cell.attrib == {"r": "C2", "s": "4", "t": kind}
    assert [child.tag for child in cell] == children


def test_excel_is_told_to_keep_the_spaces_around_a_text():
    text = ElementTree.fromstring(write_cell((2, 3), "", " a ")).find("is/t")
    assert text.get("{http://www.w3.org/XML/1998/namespace}space") == "preserve"


@pytest.mark.parametrize("formula", ["", "<f>Z9</f>"])
def test_what_xml_cannot_hold_is_encoded(formula):
    text = "\x00\x08\x0b\r\x1f\ud800\uffff_x0041_"
    xml = write_cell((2, 3), "", text, formula)
    encoded = "_x0000__x0008__x000B__x000D__x001F__xD800__xFFFF__x005F_x0041_"
    assert list(ElementTree.fromstring(xml).itertext())[-1] == encoded
    assert read(xml) == text
