import math
from decimal import Decimal

import openpyxl
import pytest
from mechcells.core import InputError, convert
from mechcells.core.units.quantities import SYSTEMS
from mechcells.workbooks import new, recalc, template_names
from mechcells.workbooks.templates.catalogue import TEMPLATES
from support.books import PRINTED, named_values, parts_of

EXAMPLES = sorted({row["template"] for row in PRINTED})


def table_of(path, data_only=True):
    """The sheet's rows by name, each by column heading."""
    rows = list(openpyxl.load_workbook(path, data_only=data_only).worksheets[0].values)
    header = next(at for at, row in enumerate(rows) if row[0] == "Description")
    return {
        row["Name"]: row
        for row in (dict(zip(rows[header], row)) for row in rows[header + 1 :])
        if row["Name"]
    }


def test_every_worked_example_has_its_printed_results_listed():
    assert sorted(name for name, one in TEMPLATES.items() if one.is_worked_example) == EXAMPLES


@pytest.mark.parametrize("template", EXAMPLES)
def test_each_row_meets_the_book_or_says_why_not(written, template):
    table = table_of(written / f"{template}.xlsx")
    expected = [row for row in PRINTED if row["template"] == template]
    assert {name for name, row in table.items() if row["Printed"] is not None} == {
        row["name"] for row in expected
    }
    for book in expected:
        row, printed = table[book["name"]], float(book["printed"])
        assert (row["Printed"], row["Unit"]) == (printed, book["unit"] or "–")
        assert row["Deviation"] == pytest.approx(row["Value"] / printed - 1)
        if book["right"]:
            assert row["Value"] == pytest.approx(float(book["right"]), rel=0.01), book
            assert "book" in row["Remark"] or "source text" in row["Remark"]
        else:
            half_digit = 0.5 * 10.0 ** Decimal(book["printed"]).as_tuple().exponent
            assert row["Value"] == pytest.approx(printed, rel=0.01, abs=half_digit), book


@pytest.mark.parametrize("template", template_names())
def test_results_are_formulas_and_inputs_are_validated(written, template):
    path = written / f"{template}.xlsx"
    table, values = table_of(path, data_only=False), named_values(path)
    workbook = openpyxl.load_workbook(path)
    sheet = workbook.worksheets[0]
    validated = {str(rule.sqref) for rule in sheet.data_validations.dataValidation}
    for name, row in table.items():
        address = workbook.defined_names[name].attr_text.partition("!")[2].replace("$", "")
        is_input = row["Kind"] in ("input", "choice")
        assert str(row["Value"]).startswith("=") != is_input
        assert (address in validated) == is_input
        assert is_input or values[name] is not None
    assert (sheet.page_setup.paperSize, sheet.sheet_properties.pageSetUpPr.fitToPage) == (9, True)
    assert values["status"] in ("All checks pass.", "Computed.")


@pytest.mark.parametrize("template", template_names())
def test_a_template_gives_the_same_in_every_unit_system(written, tmp_path, template):
    own = recalc(written / f"{template}.xlsx")
    for system in SYSTEMS:
        other = new(template, tmp_path / "sheet.xlsx", units=system)
        assert other.ok
        assert not other.warnings
        for name, value in own.values.items():
            if type(value) is float:
                converted = convert(
                    other.values[name], other.units.get(name, ""), own.units.get(name, "")
                )
                assert converted == pytest.approx(
                    value, rel=1e-5 if "motion" in template else 1e-9, abs=1e-12
                ), (system, name)
            else:
                assert other.values[name] == value


def test_a_changed_input_ends_the_comparison_with_the_book(tmp_path):
    new("waterworks-glands", tmp_path / "a.xlsx", {"pressure_high": "15 at"})
    table = table_of(tmp_path / "a.xlsx")
    assert table["force_high"]["Value"] == pytest.approx(15 * math.pi / 4 * (14**2 - 10**2))
    assert not any(row["Deviation"] or "142" in (row["Remark"] or "") for row in table.values())
    assert "not compared" in named_values(tmp_path / "a.xlsx")["status"]


def test_cup_seal_in_us_units(tmp_path):
    values = {"diameter": 4, "width": "1/2 in", "pressure": "1 ksi", "mu": "0,05"}
    outcome = new("cup-seal", tmp_path / "a.xlsx", values, "US")
    assert (outcome.values["friction"], outcome.units["friction"]) == (
        pytest.approx(100 * math.pi),
        "lbf",
    )


@pytest.mark.parametrize(
    ("template", "values", "failing"),
    [
        ("cup-seal", {"temperature": 80}, "duty_check"),
        ("seal-selection", {"pressure": 50}, "seal_check"),
        ("plunger-wall", {"wall": 5}, "wall"),
        ("safety-valve", {"diameter": 200}, "load_check"),
        ("compressor-valve", {"mean_diameter": 20, "rings": 1}, "mean_diameter"),
        ("bolted-joint", {"preload": "1 kN"}, "clamp_check"),
        ("spline", {"length": 5}, "pressure_check"),
        ("band-brake", {"arm_1": 30}, "locking_check"),
        ("band-brake", {"force_allowed": -200}, "force_check"),
        ("valve-motion", {"speed": 150}, "closing_check"),
        ("plunger-fit", {"leakage_allowed": 1e-6}, "leakage_check"),
    ],
)
def test_a_bad_design_fails_its_check(tmp_path, template, values, failing):
    outcome = new(template, tmp_path / "a.xlsx", values)
    assert failing in [problem.name for problem in outcome.failed_checks]


def test_outside_its_range_a_rule_gives_the_value_and_warns(tmp_path):
    outcome = new("cup-seal", tmp_path / "a.xlsx", {"mu": 0.5})
    assert outcome.values["friction"] == pytest.approx(math.pi * 100 * 12 * 15 * 0.5)
    assert "mu is 0.5" in table_of(tmp_path / "a.xlsx")["friction"]["Remark"]
    assert [problem.name for problem in outcome.warnings] == ["friction"]


def test_sheets_can_start_from_a_temperature_or_a_pressure(tmp_path):
    warm = new("plunger-fit", tmp_path / "a.xlsx", {"temperature": 20})
    assert warm.values["viscosity_used"] == pytest.approx(1.0016, abs=1e-4)
    boiler = new("safety-valve", tmp_path / "b.xlsx", {"pressure": 9, "atmosphere": 1})
    assert boiler.values["density_used"] == pytest.approx(5.1454, abs=1e-4)


@pytest.mark.parametrize(
    ("template", "charts", "sketches"),
    [
        ("plunger-leakage", 1, 0),
        ("seat-lift", 1, 0),
        ("valve-displacement", 1, 0),
        ("valve-motion", 1, 0),
        ("ring-valve", 1, 1),
        ("waterworks-glands", 0, 1),
        ("band-brake", 0, 1),
    ],
)
def test_pictures(written, template, charts, sketches):
    names = list(parts_of(written / f"{template}.xlsx"))
    assert [
        sum(name.startswith(folder) for name in names) for folder in ("xl/charts/", "xl/media/")
    ] == [charts, sketches]


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"presure": 3}, "did you mean pressure"),
        ({"pressure": "3 mm"}, "cannot be converted"),
        ({"friction": 3}, "computed by a formula"),
        ({"pressure": "high"}, "not a number"),
    ],
)
def test_a_bad_value_writes_nothing(tmp_path, values, cause):
    with pytest.raises(InputError, match=cause):
        new("cup-seal", tmp_path / "a.xlsx", values)
    assert not list(tmp_path.iterdir())
