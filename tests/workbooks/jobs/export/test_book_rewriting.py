"""Cells and names of a whole workbook: notes, arrays, shared formulas and the limit of length."""

import pytest
from mechcells.workbooks.files import FileError
from pytest import approx
from support.books import parts_of, patch_part, with_rows, write_book, write_parts
from support.exports import Exported, array, plain

pytestmark = pytest.mark.usefixtures("trials")
EXCELS_LIMIT = 8192


def padded(form, length):
    """A formula whose export has this many characters."""
    shortest = Exported({"A1": "=TRIAL_SIZE(B1)+0", "B1": 3}, form).formula()
    return f"TRIAL_SIZE(B1)+{' ' * (length - len(shortest))}0"


def test_a_formula_that_would_be_too_long_is_frozen():
    longest = plain(padded("plain", EXCELS_LIMIT), B1=3)
    assert (len(longest.formula()), longest.notes) == (EXCELS_LIMIT, [])
    assert longest.value(B1=4) == approx(8)
    frozen = plain(padded("plain", EXCELS_LIMIT + 1), B1=3)
    assert frozen.notes == ["TRIAL_SIZE is frozen: its formula would be too long for a cell"]
    assert [frozen.value(), frozen.value(B1=4)] == [approx(6), "#N/A"]


def test_no_more_calls_are_frozen_than_need_be():
    exported = plain(f"{padded('plain', EXCELS_LIMIT - 1)}+TRIAL_SHARE(2)", B1=3)
    assert [note.split()[0] for note in exported.notes] == ["TRIAL_SIZE"]


def test_a_formula_that_stays_too_long_is_refused():
    cells = {"A1": f"={padded('libreoffice', EXCELS_LIMIT)}", "B1": 3}
    assert len(Exported(cells, "libreoffice").formula()) == EXCELS_LIMIT
    cells["A1"] = f"={padded('libreoffice', EXCELS_LIMIT + 1)}"
    with pytest.raises(FileError, match="Sheet1!A1 would be longer than .* 8,192 characters"):
        Exported(cells, "libreoffice")


@pytest.mark.parametrize("form", ["plain", "lambda"])
def test_too_many_frozen_calls_are_refused(form):
    with pytest.raises(FileError, match="8,192 characters"):
        Exported({"A1": "=" + "+".join(["TRIAL_SOLVED(B1)"] * 200), "B1": 3}, form)


def test_a_name_that_is_too_long_is_refused():
    names = {"wide": padded("libreoffice", EXCELS_LIMIT + 1)}
    with pytest.raises(FileError, match="the name wide would be longer"):
        Exported({"A1": 1}, "libreoffice", names)


def test_a_note_names_its_cell():
    cells = {"A1": "=TRIAL_SOLVED(B1)", "A2": "=TRIAL_SIZE(B1)", "B1": "3 mm"}
    cells["A3"] = "=TRIAL_SOLVED(1)+TRIAL_SIZE(B1)"
    problems = Exported(cells, names={"lift": "Sheet1!$A$1", "size": "Sheet1!$A$2"}).problems
    assert [(one.cell, one.name, one.message.split(";")[0]) for one in problems] == [
        ("Sheet1!A1", "lift", "TRIAL_SOLVED is frozen: it has no closed form"),
        ("Sheet1!A2", "size", "reads a text with a unit from a cell"),
        ("Sheet1!A3", "", "TRIAL_SOLVED is frozen: it has no closed form"),
    ]


def test_a_name_stays_live_also_for_a_range():
    names = {"larger": "TRIAL_LARGER(Sheet1!$B$1:$B$2,5)", "other_name": "Sheet1!$B$1"}
    exported = Exported({"A1": "=SUM(larger)+other_name", "B1": 1, "B2": 1}, names=names)
    assert "TRIAL" not in exported.book.defined("larger", None).text
    assert exported.value(B2=7) == approx(13)


def test_a_name_has_no_value_to_freeze():
    exported = Exported({"A1": "=lift"}, names={"lift": "TRIAL_SOLVED(1)"})
    assert [one.cell for one in exported.problems] == ["the name lift"]
    assert exported.value() == "#N/A"


def test_a_cell_that_is_not_computed_freezes_no_value():
    exported = plain("TRIAL_SOLVED(IFERROR(B1,5))", B1="=SOME_MACRO()")
    assert exported.formula() == "NA()"


def test_a_range_in_an_ordinary_formula_makes_it_an_array_formula():
    cells = {"A1": "=SUM(TRIAL_SIZE(B1:B2))", "A2": "=TRIAL_SIZE(B1)", "B1": 2, "B2": 3}
    cells["C1"] = array("C1:C2", "=TRIAL_SIZE(B1:B2)")
    areas = {place: str(cell.area) for place, cell in Exported(cells).sheet.formulas.items()}
    assert areas == {(1, 1): "A1", (2, 1): "None", (1, 3): "C1:C2"}
    assert Exported(cells, "libreoffice").sheet.formulas[1, 1].area is None


def test_formulas_without_our_calls_are_left_alone(tmp_path):
    rows = '<row r="1"><c r="A1"><f>1+my_name+</f><v>5</v></c><c r="B1"><f>1 +</f></c></row>'
    exported = Exported(with_rows(tmp_path / "a.xlsx", rows).read_bytes(), "lambda")
    assert [exported.formula("A1"), exported.formula("B1")] == ["1+my_name+", "1 +"]


def test_a_shared_formula_is_written_out_in_every_cell(tmp_path):
    rows = (
        '<row r="1"><c r="A1"><f t="shared" ref="A1:A2" si="0">TRIAL_SIZE(B1)</f></c>'
        '<c r="B1" t="inlineStr"><is><t>3 mm</t></is></c></row>'
        '<row r="2"><c r="A2"><f t="shared" si="0"/></c><c r="B2"><v>4</v></c></row>'
    )
    exported = Exported(with_rows(tmp_path / "a.xlsx", rows).read_bytes(), "lambda")
    assert exported.formula("A2") == "TRIAL_SIZE(B2)"
    assert exported.values("A1:A2") == approx([6, 8])


def test_a_frozen_call_of_constants_leaves_only_its_value():
    cells = {"A1": "=TRIAL_SOLVED(1)", "A2": array("A2", "=TRIAL_SOLVED(1)")}
    cells["A3"] = '=MECH_CHECK("TRIAL_SIZE",7)'
    exported = Exported(cells)
    assert set(exported.sheet.formulas) == {(2, 1), (3, 1)}
    assert exported.stored("A1") == approx(11)


def test_a_cell_in_the_calculation_chain_keeps_a_formula(tmp_path):
    path = write_book(tmp_path / "a.xlsx", {"A1": "=TRIAL_SOLVED(1)"})
    kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/calcChain"
    relation = f'<Relationship Id="chain" Type="{kind}" Target="calcChain.xml"/></Relationships>'
    patch_part(path, "xl/_rels/workbook.xml.rels", "</Relationships>", relation)
    write_parts(path, parts_of(path) | {"xl/calcChain.xml": b'<calcChain><c r="A1"/></calcChain>'})
    assert Exported(path.read_bytes()).formula() == "11"
