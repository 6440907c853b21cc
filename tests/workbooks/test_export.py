"""Exports, computed by hosts that have no add-in."""

import math

import ironcalc
import openpyxl
import pytest
from mechcells.core import MechError
from mechcells.workbooks import export, recalc, template_names
from support.books import (
    BUILT,
    close_to,
    named_values,
    parts_of,
    values_of,
    without_values,
    write_book,
    write_parts,
)
from support.calls import differences, write_calls
from support.catalogue import CLOSED


def in_ironcalc(path, sheet, cells):
    # It would read an empty cell that is marked as numeric as 0.
    parts = parts_of(path).items()
    write_parts(path, {name: data.replace(b' t="n"', b"") for name, data in parts})
    model = ironcalc.load_from_xlsx(str(path), "en", "UTC")
    model.evaluate()
    return {cell: model.get_cell_value_by_ref(f"{sheet}!{cell}") for cell in cells}


def test_every_plain_function_in_libreoffice(bare_office, tmp_path):
    source, expected = write_calls(tmp_path / "calls.xlsx", CLOSED)
    assert [
        str(note)
        for note in export(source, tmp_path / "plain.xlsx", "plain")
        if "frozen" in note.message
    ] == []
    [computed] = bare_office.convert(
        [without_values(tmp_path / "plain.xlsx", tmp_path / "bare.xlsx")], tmp_path / "out"
    )
    assert differences(expected, values_of(computed)) == []


def test_every_plain_template_in_libreoffice(bare_office, written, tmp_path):
    names = [f"{name}.xlsx" for name in template_names()]
    stripped = [without_values(written / "plain" / name, tmp_path / name) for name in names]
    for name, computed in zip(names, bare_office.convert(stripped, tmp_path / "out")):
        assert values_of(computed) == close_to(values_of(written / name)), name


def test_every_lambda_in_ironcalc(tmp_path):
    source, expected = write_calls(tmp_path / "calls.xlsx", CLOSED)
    export(source, tmp_path / "lambda.xlsx", "lambda")
    assert (
        openpyxl.load_workbook(tmp_path / "lambda.xlsx").active["A1"].value.startswith("=GAP_FLOW(")
    )
    found = in_ironcalc(
        without_values(tmp_path / "lambda.xlsx", tmp_path / "bare.xlsx"), "Sheet1", expected
    )
    assert differences(expected, found) == []


@pytest.mark.parametrize("template", template_names())
def test_every_lambda_template_in_ironcalc(written, tmp_path, template):
    source = written / f"{template}.xlsx"
    export(source, tmp_path / "lambda.xlsx", "lambda")
    expected = {
        cell: value
        for cell, value in values_of(source).items()
        if cell[0] == "C" and "!" not in cell
    }
    assert in_ironcalc(
        without_values(tmp_path / "lambda.xlsx", tmp_path / "bare.xlsx"), "Calculation", expected
    ) == close_to(expected)


def test_the_starter_holds_every_lambda(tmp_path):
    starter = BUILT / "mechcells-lambdas.xlsx"
    names = openpyxl.load_workbook(starter).defined_names
    assert set(names) == set(CLOSED)
    assert all(len(one.attr_text) <= 8192 and len(one.comment) <= 255 for one in names.values())
    expected = {cell: value for cell, value in values_of(starter).items() if cell[0] == "B"}
    assert in_ironcalc(
        without_values(starter, tmp_path / "bare.xlsx"), "Functions", expected
    ) == close_to(expected)


def test_a_plain_export_stays_live_and_guarded(written, tmp_path):
    plain = written / "plain" / "cup-seal.xlsx"
    assert recalc(plain, values={"pressure": 200}).values["friction"] == pytest.approx(
        1200 * math.pi
    )
    assert recalc(plain, values={"width": -1}).values["friction"] == "#NUM!"
    assert [problem.name for problem in recalc(plain, values={"mu": 0.5}).warnings] == ["friction"]


def test_a_frozen_call_is_listed_marked_and_never_stale(written, tmp_path):
    source, target = written / "valve-motion.xlsx", tmp_path / "plain.xlsx"
    assert "peak_lift" in [note.name for note in export(source, target)]
    assert recalc(target).values["peak_lift"] == pytest.approx(named_values(source)["peak_lift"])
    assert recalc(target, values={"speed": 90}).values["peak_lift"] == "#N/A"
    workbook = openpyxl.load_workbook(target)
    [(sheet, cell)] = workbook.defined_names["peak_lift"].destinations
    assert workbook[sheet][cell.replace("$", "")].fill.fgColor.rgb == "FFFFD9B3"


def test_nothing_else_changes(written):
    before, after = (
        parts_of(folder / "waterworks-glands.xlsx") for folder in (written, written / "plain")
    )
    assert {name for name in before | after if before[name] != after[name]} == {
        "xl/worksheets/sheet1.xml"
    }


def test_texts_nested_calls_and_ranges_in_a_users_sheet(tmp_path):
    cells = {
        "A1": "4 in",
        "A2": 100,
        "A3": 200,
        "B1": '=GLAND_BORE(A1,"2 cm")',
        "B2": "=SUM(GLAND_BORE(A2:A3,20))",
    }
    cells |= {"B3": "=2/GLAND_BORE(GLAND_BORE(A2,10),A2-60)^2", "B4": "=bore"}
    source = write_book(tmp_path / "own.xlsx", cells, {"bore": "GLAND_BORE(Sheet1!$A$2,5)"})
    export(source, target := tmp_path / "plain.xlsx")
    assert not any(b"GLAND" in part for part in parts_of(target).values())
    recalc(target, target)
    assert [values_of(target)[f"B{row}"] for row in range(1, 5)] == pytest.approx(
        [141.6, 380, 5e-5, 110]
    )
    with pytest.raises(MechError, match="never replaces its source"):
        export(source, source)
