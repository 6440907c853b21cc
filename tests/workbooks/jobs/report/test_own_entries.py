"""A user's own sheet."""

import pytest
from support.reports import document_of, lines_of


def outline(document):
    return [(entry.kind, entry.label) for entry in document.entries]


def test_the_cells_that_are_read_come_before_the_steps():
    cells = {"A1": "Rod", "B1": "4 in", "A2": "Packing", "B2": 20, "C2": "mm"}
    cells |= {"A3": "Unused", "B3": 1, "A4": "Spare"}
    cells |= {"A5": "Bore", "B5": "=GLAND_BORE(B1,B2)", "A6": "Casing", "B6": "=B5+B2+B4"}
    names = {"rod": "Sheet1!$B$1", "packing": "Sheet1!$B$2", "bore": "Sheet1!$B$5"}
    document = document_of(cells, names)
    assert outline(document) == [
        ("heading", "Inputs"),
        ("input", "Rod (B1)"),
        ("input", "Packing (B2)"),
        ("heading", "Calculation"),
        ("step", "Bore (B5)"),
        ("step", "Casing (B6)"),
    ]
    assert lines_of(document.entries[2]) == ["packing = 20 mm"]
    assert lines_of(document.entries[4]) == ["bore = d+2·s = 4 in+2·20 mm = 141.6 mm"]


def test_inputs_are_in_the_order_of_the_sheet():
    cells = {f"B{row}": row for row in range(1, 9)}
    document = document_of(cells | {"A9": "=B8+B3+B5+B1+B7+B2+B6+B4"})
    assert [entry.label for entry in document.entries[1:9]] == list(cells)


def test_each_sheet_with_formulas_has_a_heading():
    document = document_of({"A1": "=1+1", "A2": "=2*2"}, Notes={"A1": "x"}, Data={"A1": "=3-3"})
    assert outline(document) == [
        ("heading", "Sheet1"),
        ("step", "Sheet1!A1"),
        ("step", "Sheet1!A2"),
        ("heading", "Data"),
        ("step", "Data!A1"),
    ]


def test_a_second_sheet_is_enough_for_the_heading_to_name_the_first():
    assert document_of({"A1": "=1+1"}, Notes={}).entries[0].label == "Sheet1"


@pytest.mark.parametrize(
    ("formula", "kind", "verdict"),
    [
        ('="OK"', "check", "pass"),
        ('="Pass"', "check", "pass"),
        ('="FAILS"', "check", "FAIL"),
        ('=MECH_CHECK("GLAND_BORE",-1,2)', "check", "FAIL"),
        ('="steel"', "step", ""),
    ],
)
def test_a_formula_that_gives_a_verdict_is_a_check(formula, kind, verdict):
    entry = document_of({"A1": formula}).entries[-1]
    assert (entry.kind, entry.verdict) == (kind, verdict)


def test_a_steps_warning_is_a_finding():
    document = document_of({"A1": "Force", "B1": "=GLAND_BOLT_FORCE(140,100,3)", "C1": "kN"})
    message = "Force (B1): the sheet says kN beside it, but its formula gives N"
    assert document.findings == [("warn", message)]
