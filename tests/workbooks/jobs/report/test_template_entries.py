"""The rows of a calculation sheet, as they are now."""

import math

import pytest
from mechcells import core as f
from mechcells.workbooks.sheet.template import Template
from mechcells.workbooks.sheet.writer import write_template
from support.exports import array
from support.reports import document_of, edited, lines_of


def define(s):
    s.notice("Only a trial.")
    s.heading("Given")
    rod = s.input("rod", "Rod", "D", "10 cm", "As drawn.")
    packing = s.choice("packing", "Packing", "", "20 mm", most=rod)
    factor = s.input("factor", "Rings", "n", "6")
    s.heading("Found")
    bore = s.result("bore", "Bore", f.gland_bore(rod, packing), "13.9 cm")
    s.result("depth", "Depth", f.gland_depth(packing, factor), note="Deep enough.")
    s.result("ratio", "Ratio", rod / bore, "0.7143", symbol="q")
    s.check("fit", "Fit", bore, 3 * rod)
    s.verdict("seal", "Seal", f.seal_verdict("hemp", "water", *duty(s)), "suitable")
    s.chart("Bores", "Rod", [50, 100], "Bore", {"bore": lambda x: x + 2 * packing}, x_unit="mm")


def duty(s):
    amounts = {"pressure": "1 bar", "heat": "20 °C", "speed": "0.1 m/s"}
    return [s.input(name, name, "", amount) for name, amount in amounts.items()]


@pytest.fixture(scope="module")
def data():
    return write_template(Template("trial", "A trial", "A source", "metric", True, define), None)


def named_cell(workbook, name):
    [(sheet, cell)] = workbook.defined_names[name].destinations
    return workbook[sheet][cell.replace("$", "")]


def with_values(data, **values):
    def edit(workbook):
        for name, value in values.items():
            named_cell(workbook, name).value = value

    return document_of(edited(data, edit))


def entry(document, label):
    [found] = (one for one in document.entries if one.label == label)
    return found


@pytest.fixture(scope="module")
def document(data):
    return document_of(data)


def test_every_row_is_an_entry_and_the_points_of_a_chart_are_none(document):
    kinds = [one.kind for one in document.entries]
    assert kinds[:9] == ["heading", *["input"] * 3, "heading", *["step"] * 3, "check"]
    assert kinds[9:] == [*["input"] * 3, "check"]
    assert [one.label for one in document.entries[:2]] == ["Given", "Rod"]


def test_the_sheets_title_notices_and_status_head_the_report(data):
    document = with_values(data, project="Press 7")
    assert document.title == "A trial"
    assert "A source" in document.subtitle
    assert "Only a trial." in document.notices
    assert ("Project", "Press 7") in document.title_block
    assert dict(document.title_block)["Status"]


def test_an_input_has_its_symbol_value_and_remark(document):
    rod = entry(document, "Rod")
    assert (lines_of(rod), rod.verdict, rod.remark) == (["D = 10 cm"], "", "As drawn.")


def test_a_choice_has_its_verdict(document, data):
    packing = entry(document, "Packing")
    assert (lines_of(packing), packing.verdict) == (["20 mm"], "pass")
    assert entry(with_values(data, packing=101), "Packing").verdict == "FAIL"


def test_a_result_uses_the_sheets_symbols_and_units(document):
    bore = entry(document, "Bore")
    assert lines_of(bore) == ["d_1 = D+2·s = 10 cm+2·20 mm = 14 cm"]
    assert "Rötscher" in bore.source


def test_a_result_is_compared_with_the_books(document):
    assert entry(document, "Bore").remark == "The book prints 13.9 cm; deviation +0.7%."
    # 10/14 is a little less than 0.7143.
    assert entry(document, "Ratio").remark == "The book prints 0.7143; deviation +0.0%."
    assert entry(document, "Depth").remark == "Deep enough."


def test_with_other_inputs_the_book_is_no_measure(data):
    assert "book" not in entry(with_values(data, rod=11), "Bore").remark


def test_a_check_ends_in_its_utilisation(document, data):
    [line] = lines_of(fit := entry(document, "Fit"))
    assert line.startswith("utilisation = ")
    assert line.endswith(" = 46.7 %")
    assert fit.verdict == "pass"
    assert entry(with_values(data, rod=1), "Fit").verdict == "FAIL"


def test_a_check_on_a_text_ends_in_its_finding(data):
    seal = entry(with_values(data, pressure=1000), "Seal")
    assert lines_of(seal)[-1].startswith("finding = ")
    assert lines_of(seal)[-1].endswith(" = “pressure too high”")
    assert seal.verdict == "FAIL"


def test_a_warning_that_the_sheet_gives_is_told_once(data):
    document = with_values(data, factor=9)
    depth = entry(document, "Depth")
    assert (depth.verdict, depth.remark.count("factor is 9")) == ("warn", 1)
    assert sum("factor is 9" in text for _, text in document.findings) == 1


def test_a_warning_of_an_edited_formula_is_added(data):
    document = with_values(data, depth="=2*GLAND_DEPTH(packing,9)")
    depth = entry(document, "Depth")
    assert lines_of(depth)[-1].endswith(" = 2·180 mm = 360 mm")
    assert (depth.verdict, depth.remark) == ("warn", "factor is 9; usual: 5 to 8. Deep enough.")
    assert ("warn", "Depth: factor is 9; usual: 5 to 8") in document.findings


def test_an_error_replaces_the_remark(data):
    depth = entry(with_values(data, depth="=1/0"), "Depth")
    assert depth.verdict == "error"
    assert depth.remark == "#DIV/0! a division by zero or by a blank cell"


def test_a_formula_without_a_call_keeps_the_source_that_its_row_states(data, document):
    depth = entry(with_values(data, depth="=PI()*packing"), "Depth")
    assert lines_of(depth)[0].endswith(f" = {20 * math.pi:.2f} mm")
    assert depth.source == entry(document, "Depth").source != ""


def test_a_users_additions_follow_the_rows(data):
    def edit(workbook):
        workbook.create_sheet("Own")["A1"] = "=rod*B1"
        workbook["Own"]["B1"] = 3
        workbook["Data"]["H1"] = array("H1:H2", "={1;2}")

    added = document_of(edited(data, edit)).entries[13:]
    assert [(one.kind, one.label) for one in added] == [
        ("heading", "Inputs"),
        ("input", "Own!B1"),
        ("heading", "Data"),
        ("step", "Data!H1"),
        ("heading", "Own"),
        ("step", "Own!A1"),
    ]
    assert lines_of(added[-1])[0].endswith(" = 10 cm·3 = 30")


def test_several_calculation_sheets_each_have_a_heading(data):
    def edit(workbook):
        workbook.copy_worksheet(workbook.active).title = "Second"

    labels = [one.label for one in document_of(edited(data, edit)).entries]
    assert [labels[0], labels[14]] == ["Calculation", "Second"]
