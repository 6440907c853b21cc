"""The kinds of formula that a sheet can hold."""

import pytest
from mechcells.workbooks.files import FileError
from mechcells.workbooks.xlsx.formula_cells import read_formulas


def cell(address, content, marks=""):
    return f'<c r="{address}"{marks}>{content}</c>'


def formulas(*cells):
    return read_formulas("".join(cells), "Rods")


def texts(*cells):
    return {place: formula.text for place, formula in formulas(*cells).items()}


def test_a_formula_is_found_among_other_cells():
    before = cell("A12", "<v>1</v>") + '<c r="B12"/>'
    own = cell("AB12", '\n<f ca="1">=A12&lt;2</f>\n<v>1</v>', ' s="3" t="b"')
    [(place, found)] = formulas(before, own, cell("AC12", "<v>1</v>")).items()
    assert place == (12, 28)
    assert (found.text, found.kind, found.area) == ("A12<2", "plain", None)
    assert (found.marks, found.element) == (' s="3"', '<f ca="1">=A12&lt;2</f>')
    assert (found.start, found.end) == (len(before), len(before + own))


def test_the_font_of_a_rich_text_is_no_formula():
    rich = '<is><r><rPr><family val="2"/></rPr><t>d</t></r></is>'
    assert texts(cell("A1", rich, ' t="inlineStr"'), cell("B1", "<f>1</f>")) == {(1, 2): "1"}


def test_shared_formulas_are_written_out_each_from_its_own_master():
    assert texts(
        cell("C2", '<f t="shared" si="1"/>'),
        cell("D2", '<f t="shared" ref="C2:F3" si="1">B2+$B2+B$2+"B2"</f>'),
        cell("E2", '<f t="shared" ref="E2:E9" si="0">A1</f>'),
        cell("F3", '<f t="shared" si="1"></f>'),
        cell("E9", '<f t="shared" si="0"/>'),
    ) == {
        (2, 3): 'A2+$B2+A$2+"B2"',
        (2, 4): 'B2+$B2+B$2+"B2"',
        (2, 5): "A1",
        (3, 6): 'D3+$B3+D$2+"B2"',
        (9, 5): "A8",
    }


def test_a_shared_formula_that_cannot_be_read_does_not_refuse_the_file():
    master = cell("A1", '<f t="shared" si="0">SUM(B1</f>')
    assert texts(master, cell("A2", '<f t="shared" si="0"/>'))[2, 1] == "SUM(B1"


@pytest.mark.parametrize(
    ("element", "marks", "kind", "area"),
    [
        ('<f t="array" ref="B2:C4">A1</f>', "", "array", (2, 2, 4, 3)),
        ('<f t="array">A1</f>', "", "array", (2, 2, 2, 2)),
        ('<f t="array" ref="B2:B3">A1</f>', ' cm="1"', "dynamic", (2, 2, 3, 2)),
        ('<f t="dataTable" ref="B2:B3" r1="A1"/>', ' cm="1"', "dataTable", (2, 2, 3, 2)),
        ("<f>A1</f>", ' cm="1"', "plain", None),
    ],
)
def test_an_array_knows_its_kind_and_its_area(element, marks, kind, area):
    found = formulas(cell("B2", element, marks))[2, 2]
    assert (found.kind, found.area) == (kind, area)


def test_an_empty_formula_is_none():
    assert texts(cell("A1", '<f ca="1"/><v>1</v>'), cell("A2", "<f>1</f>")) == {(2, 1): "1"}


def test_an_array_has_two_million_cells_at_most():
    assert formulas(cell("A1", '<f t="array" ref="A1:B1000000">1</f>'))[1, 1].area.height == 10**6
    with pytest.raises(FileError, match="A1:C666667 on Rods is past the limit of 2,000,000 cells"):
        formulas(cell("A1", '<f t="array" ref="A1:C666667">1</f>'))


@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        ("<f>1</f>", "the sheet Rods has a formula outside a cell"),
        (cell("A1", "<v>1</v>") + "<f>1</f>", "outside a cell"),
        (cell("A1", "<f>1</f>") + "<f>2</f>", "outside a cell"),
        (
            cell("A2", '<f t="shared" si="0"/>') + cell("A3", '<f t="shared" si="0"/>'),
            "damaged: A2 shares a formula that is missing",
        ),
    ],
)
def test_damaged_formulas_are_refused(xml, cause):
    with pytest.raises(FileError, match=cause):
        formulas(xml)
