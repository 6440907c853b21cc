"""Whatever a formula declares beyond its example has a row in its topic's test file."""

import ast
import contextlib
import inspect
from pathlib import Path

import pytest
from mechcells.core import CATALOGUE, DomainError, topics
from mechcells.core.declaration.rules import Listener
from mechcells.core.units.quantities import QUANTITIES
from support.limits import range_trials
from support.row_checks import (
    advice_to_add,
    condition_trials,
    read_case,
    rows_of,
    stated_of_arguments,
    with_formulas,
    wrong_in_range,
    wrong_in_span,
)
from support.rows import ConditionRow, ResultRow

# What an argument inherits when its topic has no row for it: first from core/topics/glossary.py,
# by its name and meaning, and then from its quantity.
GLOSSARY_RANGES = {
    ("absolute_pressure", "absolute pressure"): "above 0",
    ("crank_angle", "crank angle from dead centre"): "any number",
    ("ideal_velocity", "ideal velocity, gap velocity ÷ load coefficient"): "at least 0",
    ("piston_velocity", "piston velocity"): "at least 0",
    ("seat_angle", "angle between seating face and axis; 90° is flat"): "above 0 and at most 90°",
}
# Rötscher says only that it passes 1 on conical seats; 1.2 is the project's choice.
GLOSSARY_SPANS = {("coefficient", "load coefficient of the valve"): "0 to 1.2"}
# A part cannot lack size, mass or strength, but it can be at rest or without load.
QUANTITY_RANGES = {
    "count": "a whole number, at least 1",
    "absolute pressure": "at least 0",
    "acceleration": "at least 0",
    "energy": "at least 0",
    "flow": "at least 0",
    "fluid pressure": "at least 0",
    "force": "at least 0",
    "head": "at least 0",
    "mass flow": "at least 0",
    "power": "at least 0",
    "torque, moment": "at least 0",
    "temperature difference": "any number",
}
OTHER_QUANTITIES = "above 0"

SOURCE = Path(topics.__file__).resolve().parent
MODULES = {
    ".".join([topics.__name__, *path.relative_to(SOURCE).with_suffix("").parts]): path
    for path in sorted(SOURCE.rglob("[a-z]*.py"))
}
every_module = pytest.mark.parametrize("module", MODULES, ids=lambda name: MODULES[name].stem)


def formulas_of(module):
    return [formula for formula in CATALOGUE.values() if formula.body.__module__ == module]


def arguments_without(kind, module):
    formulas = formulas_of(module)
    stated = stated_of_arguments(formulas, rows_of(module))
    return [
        (formula, item)
        for formula in formulas
        for item in formula.parameters
        if (kind, formula, item.name) not in stated
    ]


def cases_of(module):
    """Each formula with each of its examples, be it in the declaration or in a row."""
    cases = [
        (formula, f"{'; '.join(formula.example_arguments)} -> {formula.example_result}")
        for formula in formulas_of(module)
    ]
    for formula, row in with_formulas(rows_of(module), ResultRow):
        cases += [(formula, case) for case in row.cases]
    return cases


def missing(fault, module, row):
    pytest.fail(f"{fault}. {advice_to_add(module, row)}", pytrace=False)


@every_module
def test_every_default_has_a_row(module):
    for formula, item in arguments_without("default", module):
        if not item.required:
            row = f'default("{formula.name}", {item.name}="<the source\'s value and unit>")'
            missing(f"No row holds the default of {item.name} in {formula.name}", module, row)


@pytest.mark.parametrize("quantity", QUANTITIES, ids=lambda quantity: quantity.name)
def test_the_range_of_a_quantity(quantity):
    stated = QUANTITY_RANGES.get(quantity.name, OTHER_QUANTITIES)
    around = range_trials(stated, float)
    wrong = [value for value, inside in around if (value in quantity.allowed) != inside]
    assert not wrong, f"QUANTITY_RANGES in {Path(__file__).name} holds it to be {stated}"


@every_module
def test_a_range_without_a_row_is_the_inherited_one(module):
    for formula, item in arguments_without("allowed", module):
        if item.quantity is None:
            continue
        of_quantity = QUANTITY_RANGES.get(item.quantity.name, OTHER_QUANTITIES)
        inherited = GLOSSARY_RANGES.get((item.name, item.meaning), of_quantity)
        if wrong_in_range(item, inherited):
            fault = (
                f'The range of {item.name} in {formula.name} is not the inherited "{inherited}", '
                "which the tables in tests/core/topics/test_completeness.py state"
            )
            row = f'allowed("{formula.name}", {item.name}="above <limit> and at most <limit>")'
            missing(fault, module, row)


@every_module
def test_a_usual_span_without_a_row_is_the_inherited_one(module):
    for formula, item in arguments_without("usual", module):
        inherited = GLOSSARY_SPANS.get((item.name, item.meaning))
        is_held = not wrong_in_span(item, inherited) if inherited else item.usual is None
        if not is_held:
            row = f'usual("{formula.name}", {item.name}="<least> to <most>")'
            missing(f"No row holds the usual span of {item.name} in {formula.name}", module, row)


@every_module
def test_every_list_of_choices_has_a_row(module):
    for formula, item in arguments_without("choices", module):
        if item.choices is not None:
            row = f'choices("{formula.name}", {item.name}={{"<name>": ["<other spelling>"]}})'
            missing(f"No row holds the choices of {item.name} in {formula.name}", module, row)


@every_module
def test_every_choice_has_a_result(module):
    """A choice selects an entry of a table. Formulas that share the choices share the duty."""
    tried = set()
    for formula, case in cases_of(module):
        values, _ = read_case(formula, case)
        pairs = zip(formula.parameters, values)
        tried |= {(item.choices, value) for item, value in pairs if item.choices is not None}
    for formula in formulas_of(module):
        if formula.gives_table:  # `gives` cannot state a table, so a test of its own does
            continue
        for item in (item for item in formula.parameters if item.choices is not None):
            for name in item.choices.spellings:
                if (item.choices, name) not in tried:
                    row = (
                        f'gives("{formula.name}", "<arguments>; {item.name} = {name} -> <result>")'
                    )
                    missing(f'No result of {formula.name} is held for "{name}"', module, row)


@every_module
def test_a_signed_formula_has_a_negative_result(module):
    negative = {formula for formula, case in cases_of(module) if " -> -" in case}
    for formula in formulas_of(module):
        if formula.signed and formula not in negative:
            row = f'gives("{formula.name}", "<arguments> -> -<result>")'
            missing(f"{formula.name} is signed, but no result is negative", module, row)


class BrokenConditions(Listener):
    """Notes the file and line of each condition that fails with `words` in its message."""

    def __init__(self, words):
        self.words = words
        self.places = set()

    def advise(self, condition, message):
        if condition or self.words not in message:
            return
        frame = inspect.currentframe()
        while SOURCE not in Path(frame.f_code.co_filename).resolve().parents:
            frame = frame.f_back
        self.places.add((Path(frame.f_code.co_filename).resolve(), frame.f_lineno))

    def require(self, condition, message):
        self.advise(condition, message)
        super().require(condition, message)


@pytest.fixture(scope="module")
def tried_places():
    places = set()
    for module in MODULES:
        for formula, row in with_formulas(rows_of(module), ConditionRow):
            listener = BrokenConditions(row.words)
            for values, inside in condition_trials(formula, row):
                if not inside:
                    with contextlib.suppress(DomainError):
                        formula.run(values, listener=listener)
            places |= listener.places
    return places


def conditions_in(path):
    """Each call of `require` or `advise`, with the name of the function that it stands in."""
    for statement in ast.parse(path.read_text(encoding="utf-8")).body:
        for node in ast.walk(statement):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("require", "advise"):
                yield getattr(statement, "name", ""), node


@every_module
def test_every_condition_has_a_row(module, tried_places):
    path = MODULES[module]
    for function, call in conditions_in(path):
        lines = range(call.lineno, call.end_lineno + 1)
        if not any((path, line) in tried_places for line in lines):
            name = function.upper()
            if name not in CATALOGUE:
                name = f"<a formula that calls {function}>"
            kind = call.func.id
            row = f'{kind}s("{name}", "<words of its message>", <argument>="below <limit>")'
            missing(f"No row tries the {kind} in line {call.lineno} of {path.name}", module, row)
