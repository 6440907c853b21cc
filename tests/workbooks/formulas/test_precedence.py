"""The order of operations, held against an engine that shares no code with ours."""

import math
import operator
import random

import pytest
from mechcells.workbooks.formulas.parser import parse
from mechcells.workbooks.formulas.tree import Leaf, Parentheses, Postfixed, Prefixed
from support.random_formulas import ironcalc_values, random_formula

ARITHMETIC = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


def value(node):
    if isinstance(node, Leaf):
        return float(node.text)
    first, *others = map(value, node.children)
    if isinstance(node, Parentheses):
        return first
    if isinstance(node, Prefixed):
        return first * (-1) ** node.operators.count("-")
    if isinstance(node, Postfixed):
        return first / 100 ** len(node.operators)
    for sign, other in zip(node.operators, others):
        first = ARITHMETIC[sign](first, other)
    return first


def in_full_parentheses(node):
    if isinstance(node, Leaf):
        return node.text
    text, *others = map(in_full_parentheses, node.children)
    if isinstance(node, Prefixed):
        return f"({node.signs}{text})"
    if isinstance(node, Postfixed):
        return f"({text}{node.signs})"
    if isinstance(node, Parentheses):
        return text
    for sign, other in zip(node.operators, others):
        text = f"({text}{sign}{other})"
    return text


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("-2^2", 4), ("0-2^2", -4), ("2^3^2", 64), ("2^-3^2", 1 / 64), ("4^50%", 2), ("8/4/2", 1)],
)
def test_where_excel_surprises(formula, expected):
    assert value(parse(formula)) == expected


def test_a_tree_has_the_value_that_ironcalc_computes():
    rng = random.Random(2)
    formulas = [random_formula(rng, ["2", "3", "1.5", "0.7"], "+-*/^", "+-") for _ in range(400)]
    compared = 0
    for formula, theirs in zip(formulas, ironcalc_values(formulas)):
        if isinstance(theirs, float):  # else a root of a negative number, or the like
            assert value(parse(formula)) == pytest.approx(theirs, rel=1e-9, abs=1e-12), formula
            compared += 1
    assert compared > 250


def test_joins_and_comparisons_group_as_in_ironcalc():
    rng = random.Random(3)
    binary = [*"+-*^&&&=<>", "<=", ">=", "<>"]
    formulas = [random_formula(rng, ["1", "2", "3"], binary, "-", depth=1) for _ in range(400)]
    spelt_out = [in_full_parentheses(parse(formula)) for formula in formulas]
    theirs = ironcalc_values(formulas)
    assert {type(result) for result in theirs} == {float, str, bool}
    assert dict(zip(formulas, ironcalc_values(spelt_out))) == dict(zip(formulas, theirs))
