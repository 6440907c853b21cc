from math import pi

import pytest
from mechcells import core as f
from mechcells.core.declaration.maths import where
from support.filled_sheets import (
    Filled,
    conditional_formats,
    design,
    example,
    follows_its_magnitude,
)
from support.trial_sheets import cup_design, press_example

FRICTION = pi * 100 * 12 * 15 * 0.05


def shown(sheet, name, *headings):
    return tuple(sheet.rows[name][heading] or None for heading in headings)


@pytest.mark.parametrize(
    ("name", "kind", "label", "symbol", "value", "unit", "check"),
    [
        ("pressure", "input", "Pressure", "p", 150, "bar", None),
        ("mu", "input", "Friction coefficient", "μ", 0.05, "–", None),
        ("medium", "input", "Medium", None, "liquid", None, None),
        ("width", "choice", "Width", "b", 12, "mm", "pass"),
        ("width_needed", "result", "Width needed", None, 10, "mm", None),
        ("friction", "result", "Friction", "R", FRICTION, "N", None),
        ("hemp", "result", "Hemp", None, "pressure too high", None, None),
        ("friction_check", "check", "Friction", None, FRICTION / 4000, None, "pass"),
        ("duty_check", "check", "Leather suits", None, "within limits", None, "pass"),
    ],
)
def test_each_kind_of_row(name, kind, label, symbol, value, unit, check):
    found = shown(cup_design(), name, "Kind", "Description", "Symbol", "Value", "Unit", "Check")
    assert found == (kind, label, symbol, pytest.approx(value), unit, check)


def test_a_heading_stands_out_above_its_rows():
    sheet = cup_design()
    row = sheet.cell("diameter").row - 1
    heading = sheet.page.cell(row, 1)
    assert (heading.value, heading.font.b, heading.fill.fill_type) == ("Given", True, "solid")
    assert sheet.page.cell(row, sheet.header["Kind"].column).value == "heading"


def test_the_header_tells_printed_columns_from_the_others():
    header = cup_design().header
    assert all(cell.font.b and cell.fill.fill_type == "solid" for cell in header.values())
    assert header["Value"].fill.fgColor == header["Remark"].fill.fgColor
    assert header["Value"].fill.fgColor != header["Kind"].fill.fgColor


def test_inputs_are_yellow_choices_blue_and_results_plain():
    sheet = cup_design()
    for name, is_blue in {"diameter": False, "medium": False, "width": True}.items():
        _, red, green, blue = bytes.fromhex(sheet.cell(name).fill.fgColor.rgb)
        assert blue == (max if is_blue else min)(red, green, blue) != red
    assert sheet.cell("friction").fill.fill_type is None


def test_a_result_names_the_source_of_its_rule():
    assert shown(cup_design(), "friction", "Source") == ("Rötscher (252)",)
    assert shown(cup_design(), "share", "Source") == (None,)


def one_of_two_rules(s):
    d = s.input("diameter", "", "", "100 mm")
    flat = s.input("flat", "", "", "1")
    s.result("size", "", where(flat > 1, f.gland_packing_thickness(d), f.reuleaux_unit(d)))


@pytest.mark.parametrize(("flat", "author"), [(2, "Rötscher"), (1, "Reuleaux")])
def test_the_source_is_that_of_the_rule_that_applies(flat, author):
    assert Filled(design(one_of_two_rules), flat=flat).rows["size"]["Source"].startswith(author)


@pytest.mark.parametrize(
    ("name", "remark"),
    [
        ("diameter", 'As "built".'),
        ("pressure", None),
        ("medium", "What is sealed."),
        ("width", "Must be at least “Width needed”."),
        ("width_needed", "A tenth."),
        ("friction", "When moving."),
        ("force", None),
        ("friction_check", "Or it sticks."),
    ],
)
def test_the_remark_of_a_sound_row_is_its_note(name, remark):
    assert shown(cup_design(), name, "Remark") == (remark,)


def test_outside_its_range_a_result_warns_and_says_why_before_its_note():
    sheet = cup_design(mu=0.5, allowed=1e5)
    check, validity, remark = shown(sheet, "friction", "Check", "Validity", "Remark")
    assert (check, remark) == ("warn", f"{validity}. When moving.")
    assert "mu is 0.5" in validity
    assert shown(sheet, "force", "Check", "Validity") == (None, "OK")
    assert shown(sheet, "share", "Check", "Validity") == (None, None)


def test_a_check_keeps_its_verdict_when_its_rule_warns():
    check, remark = shown(cup_design(mu=0.5), "friction_check", "Check", "Remark")
    assert check == "FAIL"
    assert "mu is 0.5" in remark


def test_an_impossible_input_fails_and_its_results_say_why_they_are_errors():
    sheet = cup_design(diameter=-1)
    assert shown(sheet, "diameter", "Check", "Remark") == ("FAIL", "Enter a number, above 0 mm.")
    for name in ("force", "friction_check"):
        assert shown(sheet, name, "Value", "Check") == ("#NUM!", "error")
        assert "diameter" in sheet.rows[name]["Remark"]


def test_a_choice_fails_when_it_breaks_its_rule_or_cannot_be_held_against_it():
    assert cup_design(width=9.9).rows["width"]["Check"] == "FAIL"
    assert cup_design(width=10).rows["width"]["Check"] == "pass"

    def define(s):
        least = s.result("least", "", f.circle_diameter(s.input("area", "", "", "1 mm²")))
        s.choice("size", "", "", "5 mm", least=least)

    assert Filled(design(define), area=-1).rows["size"]["Check"] == "FAIL"


def test_a_utilisation_shows_as_a_percentage_and_a_text_as_it_is():
    sheet = cup_design()
    assert sheet.cell("friction_check").number_format.endswith("%")
    assert {sheet.cell(name).number_format for name in ("duty_check", "hemp")} == {"General"}
    assert sheet.cell("friction").number_format.startswith("[>=100]0.0;")


def test_results_follow_their_magnitude_but_inputs_and_checks_do_not():
    sheet = cup_design("US")
    follows = {name for name in sheet.rows if follows_its_magnitude(sheet.cell(name))}
    assert follows == {"width_needed", "friction", "force", "hemp", "share"}
    assert all(follows_its_magnitude(sheet.cell(name, "Metric")) for name in sheet.rows)


def test_every_verdict_is_coloured():
    sheet = cup_design()
    assert all(conditional_formats(sheet.cell(name, "Check")) for name in sheet.rows)


@pytest.mark.parametrize(
    ("name", "value", "unit", "metric", "metric_unit"),
    [
        ("diameter", 100 / 25.4, "in", 100, "mm"),
        ("temperature", 68, "°F", 20, "°C"),
        ("friction", FRICTION / 4.4482216, "lbf", FRICTION, "N"),
        ("mu", 0.05, "–", None, None),
        ("medium", "liquid", None, None, None),
    ],
)
def test_other_units_have_the_metric_value_beside_them(name, value, unit, metric, metric_unit):
    found = shown(cup_design("US"), name, "Value", "Unit", "Metric", "Metric unit")
    assert found == pytest.approx((value, unit, metric, metric_unit))


def test_an_error_or_a_blank_has_no_metric_value():
    assert shown(cup_design("US", diameter=-1), "force", "Value", "Metric") == ("#NUM!", None)
    assert shown(press_example(), "spare", "Value", "Metric") == (None, None)


def test_converted_numbers_are_cut_short():
    sheet = press_example("US")
    for name, heading in [("diameter", "Value"), ("diameter", "Start"), ("force", "Printed")]:
        assert sheet.cell(name, heading).number_format.startswith("0.0")
    assert sheet.cell("force", "Metric").number_format == sheet.cell("force").number_format


@pytest.mark.parametrize(
    ("name", "printed", "digits", "deviation", "remark"),
    [
        ("force", 943, "0", 300 * pi / 943 - 1, None),
        ("quarter", 3, "0.0", -1 / 6, "The book rounds. Roughly."),
        ("lift", 30, "0", -1 / 6, "The book guesses."),
    ],
)
def test_a_result_stands_beside_the_printed_one(name, printed, digits, deviation, remark):
    sheet = press_example()
    found = shown(sheet, name, "Printed", "Deviation", "Remark")
    assert found == (printed, pytest.approx(deviation), remark)
    assert sheet.cell(name, "Printed").number_format == digits
    assert '+0.0" "%' in sheet.cell(name, "Deviation").number_format


def test_the_printed_result_is_converted_with_the_sheet():
    found = shown(press_example("metric"), "force", "Printed", "Deviation")
    assert found == pytest.approx((943 * 9.80665, 300 * pi / 943 - 1))


def test_after_a_change_nothing_of_the_book_is_shown():
    sheet = press_example(pressure="15 at")
    assert sheet.rows["force"]["Value"] == pytest.approx(15 * pi / 4 * 10**2)
    assert not any(row["Deviation"] for row in sheet.rows.values())
    assert shown(sheet, "quarter", "Remark") == ("Roughly.",)
    assert shown(sheet, "lift", "Remark") == (None,)
    [hiding] = conditional_formats(sheet.cell("force", "Printed"))
    assert (hiding.formula, hiding.dxf.numFmt.formatCode) == (["NOT(as_printed)"], ";;;")


def test_each_input_remembers_the_book_s_value():
    sheet = press_example(pressure="15 at")
    assert [sheet.rows["pressure"][one] for one in ("Value", "Start", "Changed")] == [15, 12, 1]
    assert [sheet.rows["diameter"][one] for one in ("Value", "Start", "Changed")] == [100, 100, 0]


def test_no_format_is_left_without_cells():
    def define(s):
        s.input("diameter", "", "", "1 mm")

    formats = Filled(example(define)).page.conditional_formatting
    assert formats
    assert all(one.sqref.ranges for one in formats)
