"""What holds for every declaration."""

import itertools
import re
from decimal import Decimal

import numpy as np
import pytest
from mechcells import core
from mechcells.core import CATALOGUE, DomainError, InputError
from mechcells.core.declaration.evaluation import evaluate
from mechcells.core.declaration.tracing import trace
from mechcells.core.units.reading import read_number, split_number
from mechcells.udfs import FUNCTIONS
from support.catalogue import CLOSED, NUMERIC, possible, si_example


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


def test_arrays_broadcast_and_name_the_bad_element():
    force = core.gland_bolt_force(np.array([[0.14], [0.2]]), 0.1, [1e5, 2e5, 3e5])
    assert force.shape == (2, 3)
    assert force[1, 2] == pytest.approx(3 * np.pi / 4 * 0.03 * 3e5)
    bores = np.full(140_000, 0.14)
    bores[133_333] = 0.09
    with pytest.raises(DomainError, match=r"GLAND_BOLT_FORCE: at index \[133333\].*rod"):
        core.gland_bolt_force(bores, 0.1, 1e5)
    with pytest.raises(InputError, match="do not broadcast"):
        core.gland_bolt_force([0.14, 0.15], [0.1, 0.1, 0.1], 1e5)


@pytest.mark.parametrize("bad", [-1.0, np.nan, np.inf, -np.inf])
def test_one_bad_number_in_an_array_is_found(bad):
    for arguments in (([0.14, bad], 0.1, 1e5), (0.14, 0.1, [1e5, bad])):
        with pytest.raises(DomainError, match=r"index \[1\]"):
            core.gland_bolt_force(*arguments)


def test_a_solver_takes_arrays_too():
    assert core.water_density([293.15, 353.15]) == pytest.approx([998.2, 971.8], abs=0.05)


def test_examples_lie_within_their_own_rules():
    unusual = {name for name in CATALOGUE if FUNCTIONS[name].check(FUNCTIONS[name].example) != "OK"}
    assert unusual == {"BONIN_NUMBER"}  # table 96's valve 1, just past the usual span
