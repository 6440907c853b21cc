import pytest
from support.trial_sheets import LONG_NOTICE, cup_design, press_example

FIELDS = {
    "project": "Project",
    "part": "Part",
    "prepared_by": "Prepared by",
    "checked_by": "Checked by",
    "signed_on": "Date",
}
NOT_COMPARED = "Computed. Inputs differ from the book, so its results are not compared."


def test_a_sheet_begins_with_its_title_source_and_notices():
    sheet = cup_design()
    kind = sheet.header["Kind"].column - 1
    top = [(row[0], row[kind]) for row in sheet.page.iter_rows(max_row=5, values_only=True)]
    assert top[:4] == [
        ("Trial", None),
        ("A test", "subtitle"),
        ("Mind the gap.", "notice"),
        (LONG_NOTICE, "notice"),
    ]
    assert "no substitute for a current code" in top[4][0]


@pytest.mark.parametrize("name", FIELDS)
def test_a_field_is_an_empty_input_that_keeps_what_is_typed_as_text(name):
    sheet = cup_design()
    cell = sheet.cell(name)
    assert sheet.cell(name, "Description").value == FIELDS[name]
    assert (cell.value, cell.number_format) == (None, "@")
    assert cell.fill.fgColor == sheet.cell("diameter").fill.fgColor


def legend_of(sheet):
    return sheet.page.cell(sheet.header["Name"].row - 1, 1).value


def test_the_legend_speaks_of_the_book_only_in_a_worked_example():
    assert legend_of(cup_design()).startswith("Yellow cells are inputs and blue cells")
    assert "book" not in legend_of(cup_design())
    assert legend_of(press_example()).startswith(legend_of(cup_design()))
    assert "meets the book within 1 %" in legend_of(press_example())


@pytest.mark.parametrize(
    ("values", "status"),
    [
        ({}, "All checks pass."),
        ({"allowed": 100}, "Checks that fail: 1."),
        ({"allowed": 100, "width": 9, "velocity": 2}, "Checks that fail: 3."),
        ({"mu": 0.5, "allowed": 1e5}, "All checks pass. Rows outside the range of their rule: 1."),
        ({"mu": 0.5}, "Checks that fail: 1. Rows outside the range of their rule: 1."),
        ({"diameter": -1}, "Not computed in full: see the rows marked error."),
        ({"allowed": 0}, "Not computed in full: see the rows marked error."),
    ],
)
def test_the_status_sums_up_the_verdicts(values, status):
    assert cup_design(**values).outcome.values["status"] == status


def test_a_sheet_without_checks_claims_none():
    assert press_example().outcome.values["status"] == "Computed."
    assert press_example().cell("status", "Description").value == "Status"


@pytest.mark.parametrize(
    "values",
    [
        {"diameter": 100.001},
        {"diameter": 99.999},
        {"material": "steel"},
        {"spare": 1},
        {"offset": 1},
    ],
)
def test_any_changed_input_ends_the_comparison_with_the_book(values):
    found = press_example(**values).outcome.values
    assert (found["as_printed"], found["status"]) == (False, NOT_COMPARED)


@pytest.mark.parametrize(("units", "values"), [("US", {}), (None, {"diameter": 100 + 1e-9})])
def test_rounding_does_not_end_the_comparison(units, values):
    assert press_example(units, **values).outcome.values["as_printed"] is True


def test_a_design_sheet_compares_with_nothing():
    assert "as_printed" not in cup_design().outcome.values
