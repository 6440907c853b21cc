"""Holding a template against plain arithmetic.

A model is a function with the template's name. Its arguments are the sheet's inputs, and their
defaults the starting values. It returns its `locals()`: each is a row of the sheet, in SI, unless
its name begins with an underscore. The sheet may have rows that the model does not name.
"""

import inspect
import math

import pytest
from mechcells.core.units.conversion import parse_unit
from mechcells.workbooks.templates.catalogue import TEMPLATES

from .filled_sheets import Filled, shipped

G = 9.80665
MM, CM, INCH = 1e-3, 1e-2, 0.0254
LITRE, MINUTE, DEGREE = 1e-3, 60.0, math.pi / 180
KN, KGF = 1e3, G
BAR, MPA, AT = 1e5, 1e6, KGF / CM**2
ZERO_CELSIUS = 273.15

_PASSING_TEXTS = ("within limits", "does not lock")
_RULES = {"least": "at least", "most": "at most", "near": "within 5 % of"}


def circle(diameter):
    return math.pi / 4 * diameter**2


def diameter_of(area):
    return math.sqrt(4 * area / math.pi)


def metric_core(diameter, pitch):
    """ISO 724: the thread is 17/24 of its fundamental triangle deep."""
    return diameter - 2 * 17 / 24 * pitch * math.sqrt(3) / 2


def whitworth_core_area(size):
    """BS 84: the thread is 0.640327 pitches deep."""
    threads_per_inch = {5: 11, 6: 10, 7: 9}[round(8 * size / INCH)]
    return circle(size - 2 * 0.640327 * INCH / threads_per_inch)


def _name(model):
    return model.__name__.replace("_", "-")


def varied(model, **changes):
    """Other inputs: each float moves by a share of its own, so that no two stay equal."""
    inputs = {}
    for place, argument in enumerate(inspect.signature(model).parameters.values(), 1):
        if isinstance(argument.default, float):
            inputs[argument.name] = argument.default * (1 - place / 1000)
    return inputs | changes


def _filled(model, inputs):
    start = shipped(_name(model))
    if not inputs:
        return start
    typed = dict(inputs)
    for name, value in inputs.items():
        if isinstance(value, float):
            typed[name] = parse_unit(start.outcome.units.get(name, "")).from_si(value)
    return Filled(TEMPLATES[_name(model)], **typed)


def _passes(value):
    return value in _PASSING_TEXTS if isinstance(value, str) else 0 <= value <= 1


def differences(model, inputs=None, rel=1e-6):
    """Each row in which the sheet and the model differ, with what either has."""
    outcome = _filled(model, inputs).outcome
    failed = {problem.name for problem in outcome.failed_checks}
    found = {problem.cell: problem.message for problem in outcome.errors + outcome.not_computed}
    for name, expected in model(**inputs or {}).items():
        if name.startswith("_"):
            continue
        value = outcome.values.get(name, "no such row")
        if isinstance(value, float):
            value = parse_unit(outcome.units.get(name, "")).to_si(value)
        if name.endswith("_check") and (name in failed) == _passes(expected):
            found[f"verdict of {name}"] = "FAIL" if name in failed else "pass"
        if isinstance(expected, float):
            expected = pytest.approx(expected, rel=rel, abs=0)
        if value != expected:
            found[name] = {"sheet": value, "model": expected}
    return found


def missing(model, headings, notices=(), sketches=(), **rules):
    """What the sheet lacks. `least`, `most` and `near` map a choice to the row that bounds it."""
    sheet = TEMPLATES[_name(model)].sheet()
    rows = {row.cell.name: row for row in sheet.rows}
    found = [row.label for row in sheet.rows if row.kind == "heading"]
    lacking = [text for text in headings.split(" | ") if text not in found]
    lacking += [words for words in notices if words not in " ".join(sheet.notices)]
    lacking += [name for name in sketches if name not in sheet.sketches]
    for rule, choices in rules.items():
        for choice, bound in choices.items():
            if f"{_RULES[rule]} “{rows[bound].label}”" not in rows[choice].note:
                lacking.append(f"{choice}: {rule}={bound}")
    return lacking


def curves(model, title):
    return shipped(_name(model)).curves(title)


def axis_titles(model, title):
    return shipped(_name(model)).axis_titles(title)


def evenly(first, last, count):
    return pytest.approx([first + (last - first) * at / (count - 1) for at in range(count)])
