"""LAMBDA exports, computed by an engine that has named LAMBDAs and none of our functions."""

import math

import ironcalc
import openpyxl
import pytest
from mechcells.workbooks import export, template_names
from pytest import approx
from support.books import (
    BUILT,
    close_to,
    parts_of,
    values_of,
    without_values,
    write_book,
    write_parts,
)
from support.calls import differences, write_calls
from support.catalogue import CLOSED
from support.trial_formulas import RELEASED_LAMBDAS, with_longer_cup_friction


def in_ironcalc(source, folder, sheet, cells):
    path = without_values(source, folder / "bare.xlsx")
    # It would read an empty cell that is marked as numeric as 0.
    parts = parts_of(path).items()
    write_parts(path, {name: data.replace(b' t="n"', b"") for name, data in parts})
    model = ironcalc.load_from_xlsx(str(path), "en", "UTC")
    model.evaluate()
    return {cell: model.get_cell_value_by_ref(f"{sheet}!{cell}") for cell in cells}


def exported(source, folder, sheet, cells):
    export(source, folder / "lambda.xlsx", "lambda")
    return in_ironcalc(folder / "lambda.xlsx", folder, sheet, cells)


def column_of(path, letter):
    values = values_of(path).items()
    return {cell: value for cell, value in values if cell[0] == letter and "!" not in cell}


def test_every_lambda(tmp_path):
    source, expected = write_calls(tmp_path / "calls.xlsx", CLOSED)
    assert differences(expected, exported(source, tmp_path, "Sheet1", expected)) == []
    sheet = openpyxl.load_workbook(tmp_path / "lambda.xlsx", read_only=True).active
    assert sheet["A1"].value.startswith(f"={CLOSED[0]}(")


@pytest.mark.parametrize("template", template_names())
def test_every_template(tmp_path, template):
    source = BUILT / f"{template}.xlsx"
    expected = column_of(source, "C")
    assert exported(source, tmp_path, "Calculation", expected) == close_to(expected)


def test_the_starter(tmp_path):
    starter = BUILT / "mechcells-lambdas.xlsx"
    expected = column_of(starter, "B")
    assert in_ironcalc(starter, tmp_path, "Functions", expected) == close_to(expected)


@pytest.mark.usefixtures("trials")
@pytest.mark.parametrize("names", [{}, {"units": "Sheet1!$C$1", "play": "Sheet1!$B$1"}], ids=len)
def test_an_argument_after_units(tmp_path, names):
    calls = {
        'TRIAL_GROWN(B1,B2,"book",B3)': 20 - 2 + 30,
        "TRIAL_GROWN(B1,,,B3)": 20 - 4 + 30,
        "TRIAL_GROWN(B1,,C1,B3)": 20 - 0.4 + 30,
        'TRIAL_GROWN(B1,B2,C1,"1 in")': 20 - 2 + 25.4,
        "TRIAL_GROWN(B1,B2,C1)": 20 - 2 + 1,
        "TRIAL_GROWN(B1)": 20 - 4 + 10,
        "TRIAL_GROWN(B1,B2,C1,-B3)": "#NUM!",
    }
    cells = {f"A{row}": f"={call}" for row, call in enumerate(calls, 1)}
    inputs = {"B1": 20, "B2": 2, "B3": 3, "C1": "book"}
    source = write_book(tmp_path / "a.xlsx", cells | inputs, names)
    found = exported(source, tmp_path, "Sheet1", cells)
    assert list(found.values()) == approx(list(calls.values()))


def test_a_workbook_of_an_earlier_release_can_use_a_new_argument(tmp_path, monkeypatch):
    with_longer_cup_friction(monkeypatch)
    workbook = openpyxl.load_workbook(RELEASED_LAMBDAS)
    workbook.create_sheet("Own")["A1"] = '=CUP_FRICTION(1,1,1,1,0,"SI",100)'
    workbook.save(tmp_path / "a.xlsx")
    assert exported(tmp_path / "a.xlsx", tmp_path, "Own", ["A1"]) == {"A1": approx(math.pi + 100)}
