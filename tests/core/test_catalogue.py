"""The catalogue, and what holds for every declaration in it."""

import importlib
import itertools
import pkgutil
import re
from decimal import Decimal

import numpy as np
import pytest
from mechcells import core
from mechcells.core import CATALOGUE, InputError
from mechcells.core.catalogue import SUBJECTS, Subject, find_formula, formulas_by_name
from mechcells.core.declaration.evaluation import evaluate
from mechcells.core.declaration.tracing import trace
from mechcells.core.errors import DeclarationError
from mechcells.core.units.reading import read_number, split_number
from mechcells.udfs import FUNCTIONS
from support import samples
from support.catalogue import CLOSED, NUMERIC, possible, si_example


def test_every_topic_is_listed_under_the_subject_of_its_folder():
    found = {}
    for module in pkgutil.walk_packages(core.topics.__path__, "mechcells.core.topics."):
        if topic := vars(importlib.import_module(module.name)).get("TOPIC"):
            found[topic] = module.name.split(".")[-2]
    assert {topic: subject.folder for subject in SUBJECTS for topic in subject.topics} == found


def test_formulas_keep_the_order_of_their_declaration():
    formulas = formulas_by_name([Subject("samples", "Samples", [samples.TOPIC])])
    assert list(formulas.items()) == list(samples.SAMPLES.items())


def test_a_name_is_declared_once():
    subject = Subject("samples", "Samples", [samples.TOPIC])
    with pytest.raises(DeclarationError, match="PLATE_AREA is declared twice"):
        formulas_by_name([subject, subject])


def test_a_formula_is_found_in_any_letter_case():
    assert find_formula(" gap_Flow ") is CATALOGUE["GAP_FLOW"]
    with pytest.raises(InputError, match='no formula "gap_flw"; did you mean GAP_FLOW'):
        find_formula("gap_flw")
    with pytest.raises(InputError, match="^there is no formula 3$"):
        find_formula(3)


@pytest.mark.parametrize("name", NUMERIC)
def test_example_is_met_to_its_last_digit(name):
    """Each example's result is printed in a source, or was worked out apart from the code."""
    formula = CATALOGUE[name]
    expected, unit = split_number(formula.example_result, ".")
    last_digit = 10.0 ** Decimal(formula.example_result.split()[0]).as_tuple().exponent
    result = core.convert(formula(*si_example(name)), formula.quantity.spellings["SI"], unit)
    assert result == pytest.approx(expected, abs=last_digit)


@pytest.mark.parametrize("name", [name for name in CATALOGUE if name not in NUMERIC])
def test_example_of_a_text_or_table(name):
    formula = CATALOGUE[name]
    result = formula(*si_example(name))
    column, _, value = formula.example_result.rpartition(": ")
    if column:
        wanted = read_number(value, result.columns[column].spellings["SI"])
        assert result.column(column)[0] == pytest.approx(wanted, rel=2e-3)
    else:
        assert value in (result if isinstance(result, str) else result.rows[0])


def test_every_equation_is_cited():
    def cited(author):
        sources = (one.source for one in CATALOGUE.values() if one.source.startswith(author))
        return {number for source in sources for number in re.findall(r"\((\w+)\)", source)}

    roetscher = [
        *range(167, 239),
        *(f"249{letter}" for letter in "abcdefgh"),
        *range(250, 257),
        282,
        283,
        284,
    ]
    assert cited("Rötscher") == set(map(str, roetscher))
    assert cited("Reuleaux") == set(map(str, range(254, 264)))


def test_an_argument_name_keeps_its_quantity_and_place():
    quantities, orders = {}, {}
    for name, formula in CATALOGUE.items():
        for item in formula.parameters:
            assert quantities.setdefault(item.name, item.quantity) is item.quantity, (
                name,
                item.name,
            )
        required = [item.name for item in formula.parameters if item.required]
        # Bonin's functions follow his equation.
        for first, second in itertools.combinations(required, 2) if "BONIN" not in name else ():
            assert (second, first) not in orders, (name, orders[second, first])
            orders[first, second] = name


@pytest.mark.parametrize("name", [name for name in NUMERIC if name in CLOSED])
def test_floats_arrays_and_expressions_agree(name):
    formula = CATALOGUE[name]
    for values in possible(name, 6):
        expected = formula(*values)
        wide = [
            np.full((2, 3), value) if item.quantity and not item.is_series else value
            for item, value in zip(formula.parameters, values)
        ]
        assert formula(*wide) == pytest.approx(expected, rel=1e-12)
        accepted = {
            item.name: item.accept(value) for item, value in zip(formula.parameters, values)
        }
        assert evaluate(trace(formula).result, accepted) == pytest.approx(expected, rel=1e-12)


def test_a_solver_takes_arrays_too():
    assert core.water_density([293.15, 353.15]) == pytest.approx([998.2, 971.8], abs=0.05)


def test_examples_lie_within_their_own_rules():
    unusual = {name for name in CATALOGUE if FUNCTIONS[name].check(FUNCTIONS[name].example) != "OK"}
    assert unusual == {"BONIN_NUMBER"}  # table 96's valve 1, just past the usual span
