"""Seeded arguments for any formula of the catalogue."""

import random
from itertools import zip_longest

from mechcells.core import CATALOGUE, MechError
from mechcells.core.units.reading import read_number
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.literals import at_15_digits

NUMERIC = [name for name, formula in CATALOGUE.items() if formula.quantity is not None]
CLOSED = [name for name, formula in CATALOGUE.items() if formula.closed_form]


def si_example(name):
    """Every argument in SI, with the defaults where the example gives none."""

    def number(item, text):
        return at_15_digits(read_number(text, item.quantity.spellings["SI"]))

    def value(item, text):
        if text is None:
            return item.default
        if item.is_series:
            return [number(item, part) for part in text.split("|")]
        return number(item, text) if item.quantity else text

    formula = CATALOGUE[name]
    return [value(*pair) for pair in zip_longest(formula.parameters, formula.example_arguments)]


def varied(name, count, spread=0.3):
    """Arguments around the example's, possible or not."""
    generator = random.Random(name)

    def vary(item, value):
        if item.choices is not None:
            return generator.choice(list(item.choices.spellings))
        if value is None or item.is_series or item.allowed.whole or generator.random() < 0.3:
            return value
        return float(f"{value * (1 + spread) ** generator.uniform(-1, 1):.6g}")

    return [list(map(vary, CATALOGUE[name].parameters, si_example(name))) for _ in range(count)]


def possible(name, count):
    found = [si_example(name)]
    for values in varied(name, count):
        try:
            CATALOGUE[name](*values)
        except MechError:
            continue
        found.append(values)
    return found


def as_cells(name, values, system):
    def cell(item, value):
        if item.quantity is None or value is None:
            return value
        unit = item.quantity.units[system]
        return [[unit.from_si(one)] for one in value] if item.is_series else unit.from_si(value)

    return FUNCTIONS[name].in_call_order(
        list(map(cell, CATALOGUE[name].parameters, values)), system
    )
