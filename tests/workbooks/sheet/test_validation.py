from math import pi

import pytest
from mechcells.core.ranges import ANY, Choices, Range
from mechcells.core.units.quantities import ANGLE, LENGTH, PRESSURE, RATIO, TEMPERATURE
from mechcells.workbooks.sheet.rows import Cell, Row
from mechcells.workbooks.sheet.validation import data_validation
from support.filled_sheets import evaluated
from support.trial_sheets import cup_design


def rule_for(quantity, unit, *limits, name="size", **more):
    row = Row("input", "", Cell(name, quantity, unit), limits=list(limits), **more)
    return data_validation(row, "C7")


CASES = {
    "a number, above 0 mm": (rule_for(LENGTH, "mm"), [1e-9, 1e9], [0, -1]),
    "a number, at least 0 bar": (rule_for(PRESSURE, "bar"), [0, 1], [-1e-9]),
    "a number, above -273.15 °C": (rule_for(TEMPERATURE, "°C"), [-273.14, 0], [-273.15]),
    "a number, above -459.67 °F": (rule_for(TEMPERATURE, "°F"), [-459.66], [-459.67]),
    "a number, above 0": (rule_for(None, ""), [0.1], [0]),
    "any number": (rule_for(RATIO, "", ANY), [-1e9, 0, 0.5], []),
    "a number, above 0° and at most 90°": (
        rule_for(ANGLE, "°", Range(above=0, most=pi / 2)),
        [0.001, 90],
        [0, 90.000001],
    ),
    "a number, at least 0.333333 and below 1": (
        rule_for(RATIO, "", Range(least=1 / 3, below=1)),
        [1 / 3, 0.999],
        [0.3333333, 1],
    ),
    "a whole number, at least 1": (
        rule_for(RATIO, "", Range(least=1, whole=True)),
        [1, 2],
        [0, 1.5],
    ),
    "a whole number, above 2 and at most 6": (
        rule_for(RATIO, "", Range(least=1, most=6), Range(above=2, below=9, whole=True), ANY),
        [3, 6],
        [2, 7, 3.5],
    ),
    "a number, above 0 and below 1": (
        rule_for(RATIO, "", Range(least=0, most=1), Range(above=0, below=1)),
        [0.5],
        [0, 1],
    ),
}


@pytest.mark.parametrize("words", CASES)
def test_an_input_takes_what_all_its_arguments_allow_and_says_so(words):
    rule, taken, refused = CASES[words]
    refused = [*refused, "text", None]
    verdicts = evaluated(rule.formula1, "C7", taken + refused)
    assert verdicts == [True] * len(taken) + [False] * len(refused)
    assert rule.error == f"Enter {words}."


def test_a_bad_number_is_stopped_with_a_message():
    rule = rule_for(LENGTH, "mm")
    assert (rule.type, str(rule.sqref), rule.errorTitle) == ("custom", "C7", "size")
    assert rule.showErrorMessage
    assert rule.errorStyle in (None, "stop")
    assert not rule.allow_blank


def test_an_optional_input_may_be_blank_but_not_wrong():
    rule = rule_for(LENGTH, "mm", optional=True)
    assert evaluated(rule.formula1, "C7", [None, 1, 0, "text"]) == [True, True, False, False]
    assert rule.allow_blank


def test_a_name_is_picked_from_a_list_and_another_spelling_only_warns():
    rule = rule_for(None, "", choices=Choices({"steel": ["Stahl"], "cast iron": []}))
    assert (rule.type, rule.formula1, rule.errorStyle) == ("list", '"steel,cast iron"', "warning")
    assert rule.error == 'Enter one of "steel", "cast iron".'


def test_long_texts_are_cut_to_what_excel_takes():
    choices = Choices({f"name {number}": [] for number in range(25)})
    rule = rule_for(None, "", name="n" * 40, choices=choices)
    assert (len(rule.errorTitle), len(rule.error)) == (32, 225)


def test_each_input_of_a_sheet_gets_its_own_rule():
    sheet = cup_design()
    rules = {str(rule.sqref): rule for rule in sheet.page.data_validations.dataValidation}
    assert rules[sheet.cell("medium").coordinate].formula1 == '"liquid,steam,gas"'
    address = sheet.cell("width").coordinate
    assert evaluated(rules[address].formula1, address, [1, 0]) == [True, False]
