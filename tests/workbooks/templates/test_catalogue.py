"""What holds for every template, also for one that is added later."""

from decimal import Decimal

import pytest
from mechcells.core import CATALOGUE, InputError, convert
from mechcells.core.symbolic.expression import Call
from mechcells.core.units.quantities import SYSTEMS
from mechcells.workbooks.templates.catalogue import TEMPLATES, find_template
from support.books import PRINTED, ROOT
from support.filled_sheets import Filled, shipped

EXAMPLES = sorted({row["template"] for row in PRINTED})


def test_every_module_of_templates_is_loaded():
    loaded = {template.define.__module__.rpartition(".")[2] for template in TEMPLATES.values()}
    modules = (ROOT / "workbooks" / "templates").glob("*/*.py")
    declaring = {path.stem for path in modules if "\n@" in path.read_text(encoding="utf-8")}
    assert "band_brakes" in declaring
    assert declaring <= loaded


@pytest.mark.parametrize("typed", ["cup-seal", " Cup_Seal "])
def test_a_template_is_found_by_its_name(typed):
    assert find_template(typed).name == "cup-seal"


@pytest.mark.parametrize(
    ("typed", "hint"), [("cup-seel", "did you mean cup-seal"), ("xyzzy", "`mechcells new` lists")]
)
def test_an_unknown_name_gets_a_hint(typed, hint):
    with pytest.raises(InputError, match=f'there is no template "{typed}".*{hint}'):
        find_template(typed)


def test_every_worked_example_has_its_printed_results_listed():
    assert sorted(name for name, one in TEMPLATES.items() if one.is_worked_example) == EXAMPLES


@pytest.mark.parametrize("template", EXAMPLES)
def test_each_row_meets_the_book_or_says_why_not(template):
    table = shipped(template).rows
    expected = [row for row in PRINTED if row["template"] == template]
    compared = {name for name, row in table.items() if row["Printed"] is not None}
    assert compared == {row["name"] for row in expected}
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


@pytest.mark.parametrize("template", TEMPLATES)
def test_a_template_starts_with_every_row_computed_and_every_check_passed(template):
    sheet = shipped(template)
    assert sheet.outcome.values["status"] in ("All checks pass.", "Computed.")
    for name, row in sheet.rows.items():
        assert row["Kind"] in ("input", "choice") or row["Value"] is not None, name


@pytest.mark.parametrize("template", TEMPLATES)
def test_results_are_formulas_and_inputs_are_validated(template):
    sheet = shipped(template)
    validations = {str(rule.sqref): rule for rule in sheet.page.data_validations.dataValidation}
    for name, row in sheet.rows.items():
        cell, is_input = sheet.cell(name), row["Kind"] in ("input", "choice")
        assert (cell.data_type != "f") == is_input, name
        assert (cell.coordinate in validations) == is_input, name
    assert all(len(rule.formula1) <= 255 for rule in validations.values())  # Excel's limit
    assert sheet.page.page_setup.paperSize == 9  # A4
    assert sheet.page.sheet_properties.pageSetUpPr.fitToPage


@pytest.mark.parametrize("template", TEMPLATES)
def test_the_workbook_holds_every_picture(template):
    defined, page = TEMPLATES[template].sheet(), shipped(template).page
    assert (len(page._charts), len(page._images)) == (len(defined.charts), len(defined.sketches))


def uses_a_solver(template):
    expressions = [row.expression for row in template.sheet().rows if row.expression is not None]
    calls = [part for one in expressions for part in one.walk() if isinstance(part, Call)]
    return not all(CATALOGUE[call.name].closed_form for call in calls)


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_gives_the_same_in_every_unit_system(name):
    template, own = TEMPLATES[name], shipped(name).outcome
    tolerance = 1e-5 if uses_a_solver(template) else 1e-9
    for system in (system for system in SYSTEMS if system != template.units):
        other = Filled(template, system).outcome
        assert other.ok
        assert not other.warnings
        for row, value in own.values.items():
            found = other.values[row]
            if type(value) is float:
                found = convert(found, other.units.get(row, ""), own.units.get(row, ""))
                value = pytest.approx(value, rel=tolerance, abs=1e-12)
            assert found == value, (system, row)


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
def test_a_bad_design_fails_its_check(template, values, failing):
    outcome = Filled(TEMPLATES[template], **values).outcome
    assert failing in [problem.name for problem in outcome.failed_checks]
