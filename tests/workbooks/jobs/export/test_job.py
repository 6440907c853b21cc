"""The export of whole files."""

import math

import openpyxl
import pytest
from mechcells.core import MechError
from mechcells.workbooks import export, recalc
from pytest import approx
from support.books import BUILT, named_values, parts_of, values_of, with_rows, write_book
from support.exports import Exported


@pytest.fixture
def source(tmp_path):
    return write_book(tmp_path / "own.xlsx", {"A1": "=GLAND_BORE(100,20)"})


def test_a_form_may_be_typed_in_any_case(source, tmp_path):
    assert export(source, tmp_path / "out.xlsx", " Lambda ") == []
    assert list(openpyxl.load_workbook(tmp_path / "out.xlsx").defined_names) == ["GLAND_BORE"]


def test_an_unknown_form_is_refused(source, tmp_path):
    with pytest.raises(MechError, match='cannot export as "plane"; .* did you mean plain'):
        export(source, tmp_path / "out.xlsx", "plane")


def test_an_export_replaces_any_file_but_its_source(source, tmp_path):
    before = source.read_bytes()
    with pytest.raises(MechError, match="never replaces its source"):
        export(source, tmp_path / ".." / tmp_path.name / source.name)
    assert source.read_bytes() == before
    target = write_book(tmp_path / "out.xlsx", {"A1": 1})
    export(source, target)
    assert values_of(target)["A1"] == approx(140)
    with pytest.raises(MechError, match="cannot read .*missing.xlsx"):
        export(tmp_path / "missing.xlsx", target)


def test_stored_values_are_fresh_unless_they_cannot_be_computed(tmp_path):
    rows = (
        '<row r="1"><c r="A1" t="e"><f>GLAND_BORE(100,20)</f><v>#NAME?</v></c>'
        '<c r="B1"><f>A1+1</f><v>0</v></c><c r="C1"><f>SOME_MACRO()</f><v>7</v></c></row>'
    )
    exported = Exported(with_rows(tmp_path / "a.xlsx", rows).read_bytes(), "lambda")
    assert [exported.stored(cell) for cell in ("A1", "B1", "C1")] == approx([140, 141, 7])


@pytest.mark.parametrize(
    ("rods", "area", "values"),
    [("{1}", "A1", [3, None, None]), ("{1;2;3}", "A1:A3", [3, 4, 5])],
    ids=["shrunk", "grown"],
)
def test_a_spill_takes_its_new_size(tmp_path, rods, area, values):
    rows = (
        f'<row r="1"><c r="A1" cm="1"><f t="array" ref="A1:A2">GLAND_BORE({rods},1)</f></c></row>'
        '<row r="2"><c r="A2"><v>9</v></c></row>'
    )
    exported = Exported(with_rows(tmp_path / "a.xlsx", rows).read_bytes(), "lambda")
    assert str(exported.sheet.formulas[1, 1].area) == area
    assert [exported.stored(cell) for cell in ("A1", "A2", "A3")] == approx(values)


def test_a_text_in_an_array_is_stored_as_a_formulas_result(tmp_path):
    rows = '<row r="1"><c r="A1"><f t="array" ref="A1:B1">{"a","b"}</f></c></row>'
    exported = Exported(with_rows(tmp_path / "a.xlsx", rows).read_bytes())
    assert '<c r="B1" t="str">' in exported.sheet.xml()


def test_texts_nested_calls_and_ranges_in_a_users_sheet(tmp_path):
    cells = {"A1": "4 in", "A2": 100, "A3": 200}
    cells["B1"] = '=GLAND_BORE(A1,"2 cm")'
    cells["B2"] = "=SUM(GLAND_BORE(A2:A3,20))"
    cells["B3"] = "=2/GLAND_BORE(GLAND_BORE(A2,10),A2-60)^2"
    cells["B4"] = "=bore"
    source = write_book(tmp_path / "own.xlsx", cells, {"bore": "GLAND_BORE(Sheet1!$A$2,5)"})
    target = tmp_path / "plain.xlsx"
    export(source, target)
    assert not any(b"GLAND" in part for part in parts_of(target).values())
    recalc(target, target)
    values = values_of(target)
    assert [values[f"B{row}"] for row in range(1, 5)] == approx([141.6, 380, 5e-5, 110])


def test_a_plain_template_stays_live_and_guarded(tmp_path):
    plain = tmp_path / "plain.xlsx"
    export(BUILT / "cup-seal.xlsx", plain)
    assert recalc(plain, values={"pressure": 200}).values["friction"] == approx(1200 * math.pi)
    assert recalc(plain, values={"width": -1}).values["friction"] == "#NUM!"
    assert [problem.name for problem in recalc(plain, values={"mu": 0.5}).warnings] == ["friction"]


def test_a_templates_frozen_call_is_listed_marked_and_never_stale(tmp_path):
    source = BUILT / "valve-motion.xlsx"
    target = tmp_path / "plain.xlsx"
    assert "peak_lift" in [note.name for note in export(source, target)]
    assert recalc(target).values["peak_lift"] == approx(named_values(source)["peak_lift"])
    assert recalc(target, values={"speed": 90}).values["peak_lift"] == "#N/A"
    workbook = openpyxl.load_workbook(target)
    [(sheet, cell)] = workbook.defined_names["peak_lift"].destinations
    assert workbook[sheet][cell.replace("$", "")].fill.fgColor.rgb == "FFFFD9B3"


def test_nothing_else_changes(tmp_path):
    export(BUILT / "waterworks-glands.xlsx", tmp_path / "plain.xlsx")
    before = parts_of(BUILT / "waterworks-glands.xlsx")
    after = parts_of(tmp_path / "plain.xlsx")
    changed = {name for name in before | after if before[name] != after[name]}
    assert changed == {"xl/worksheets/sheet1.xml"}
