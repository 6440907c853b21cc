"""Expressions as spreadsheet formulas."""

import math
import operator
import random

import pytest
from mechcells.core.symbolic.expression import Literal, Lookup, Operation, Pick, Variable
from mechcells.core.symbolic.notation import ATOM, COMPARISON, POWER, PRODUCT, SUM
from mechcells.workbooks.formulas.parser import parse
from mechcells.workbooks.formulas.printing import SpreadsheetSyntax, enclosed, held, literal
from support.random_formulas import ironcalc_values

x, y, z = (Variable(name, name) for name in "xyz")


def choose(name, cases):
    return f"{name}?{'|'.join(f'{case}:{text}' for case, (text, _) in cases.items())}", ATOM


def printed(expr, **options):
    variables = {name: (name, ATOM) for name in "xyz"}
    return SpreadsheetSyntax(variables, choose, **options).piece(expr)


def computed(expressions, **options):
    return ironcalc_values([printed(expr, **options)[0] for expr in expressions])


@pytest.mark.parametrize(
    ("expr", "text", "strength"),
    [
        (x + y * z, "x+y*z", SUM),
        (x - y - z, "x-y-z", SUM),
        (x - (y - z), "x-(y-z)", SUM),
        ((x + y) * z, "(x+y)*z", PRODUCT),
        (x * y / z, "x*y/z", PRODUCT),
        (x / (y * z), "x/(y*z)", PRODUCT),
        (x * y**z, "x*y^z", PRODUCT),
        ((x**y) ** z, "(x^y)^z", POWER),
        (x ** (y**z), "x^(y^z)", POWER),
        (x**-2, "x^(-2)", POWER),
        (-(x**2), "-(x^2)", SUM),
        ((-x) ** 2, "(-x)^2", POWER),
        (x + y < z, "x+y<z", COMPARISON),
        (Operation("=", x, y + z), "x=y+z", COMPARISON),
        (Operation("<>", x, y >= z), "x<>(y>=z)", COMPARISON),
        (Operation("sqrt", x + y), "SQRT(x+y)", ATOM),
        (Operation("where", x > y, x, "no"), 'IF(x>y,x,"no")', ATOM),
        (Operation("total", x * y), "SUMPRODUCT(x*y)", ATOM),
        (Operation("min", x, y), "MIN(x,y)", ATOM),
        (Operation("or", x > y, y <= z), "OR(x>y,y<=z)", ATOM),
        (Pick(x, {"a": y + 1, "b": 2}), "x?a:y+1|b:2", ATOM),
        (Lookup(x, [1, 2.5], [10, 20]), "LOOKUP(MAX(x,1),{1,2.5},{10,20})", ATOM),
    ],
)
def test_parentheses_stand_only_where_they_are_needed(expr, text, strength):
    assert printed(expr) == (text, strength)


@pytest.mark.parametrize(
    ("value", "piece"),
    [
        (0, ("0", ATOM)),
        (0.5, ("0.5", ATOM)),
        (-0.5, ("-0.5", SUM)),
        (1e-20, ("1E-20", ATOM)),
        (math.pi, ("PI()", ATOM)),
        ('2" pipe', ('"2"" pipe"', ATOM)),
        (None, ('""', ATOM)),
    ],
)
def test_literals(value, piece):
    assert literal(value) == piece


def test_a_piece_is_held_together_if_it_is_weaker_than_asked():
    assert [held(("x*y", PRODUCT), at) for at in (SUM, PRODUCT, POWER)] == ["x*y", "x*y", "(x*y)"]


@pytest.mark.parametrize("formula", ["A1+1", "A1*2", "A1&B1", "A1=1", "-A1", "A1%"])
def test_a_users_operators_stay_one_unit(formula):
    assert held(enclosed(formula, parse(formula)), SUM) == f"({formula})"


@pytest.mark.parametrize("formula", ["A1", "A1:B2", "SUM(1+2)", "(1+2)"])
def test_a_users_single_value_needs_no_parentheses(formula):
    assert held(enclosed(formula, parse(formula)), ATOM) == formula


def test_printed_arithmetic_has_the_value_that_python_computes():
    rng = random.Random(4)

    def arithmetic(depth):
        if depth == 0:
            number = rng.choice([-3.0, -0.7, 1.3, 2.9])
            return Literal(number), number
        left, left_value = arithmetic(depth - 1)
        right, right_value = arithmetic(rng.randrange(depth))
        kind = rng.randrange(6)
        if kind == 0:
            return -left, -left_value
        if kind == 1:
            return left**2, left_value**2
        if kind == 2 and abs(right_value) > 0.01:
            return left / right, left_value / right_value
        apply = rng.choice([operator.add, operator.sub, operator.mul])
        return apply(left, right), apply(left_value, right_value)

    expressions, values = zip(*(arithmetic(4) for _ in range(200)))
    assert computed(expressions) == pytest.approx(values, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize("limit", [-300.0, 300.0])
def test_at_most_forgives_rounding_and_no_more(limit):
    amounts = [limit - 1, limit, limit + 1e-11, limit + 1e-8]
    tests = [Operation("at_most", amount, Literal(limit - 1) + 1) for amount in amounts]
    assert computed(tests) == [True, True, True, False]


def test_at_most_keeps_the_comparisons_in_it_apart():
    text, strength = printed(Operation("at_most", x < y, y < z))
    assert text.startswith("(x<y)<=(y<z)+")
    assert strength == COMPARISON


def test_round_up_forgives_rounding_and_no_more():
    amounts = [2.1, 3.0, 3 + 1e-13, 3 + 1e-10, -2.5]
    rounded = [Operation("round_up", Literal(amount - 1) + 1) for amount in amounts]
    assert computed(rounded) == [3, 3, 3, 4, -2]
    assert computed([Literal(-2) ** rounded[0]]) == [-8]


@pytest.mark.parametrize(("name", "expected"), [("min", [1, 1]), ("max", [2, 2])])
def test_min_and_max_for_each_element(name, expected):
    expressions = [Operation(name, 1, 2), Operation(name, 2, 1)]
    assert name.upper() not in printed(expressions[0], elementwise=True)[0]
    assert computed(expressions, elementwise=True) == expected


@pytest.mark.parametrize(
    ("name", "expected"), [("and", [False, False, False, True]), ("or", [False, True, True, True])]
)
def test_and_and_or_for_each_element(name, expected):
    no, yes = Literal(1) > 2, Literal(1) < 2
    expressions = [Operation(name, left, right) for left in (no, yes) for right in (no, yes)]
    text, strength = printed(expressions[0], elementwise=True)
    assert name.upper() not in text
    assert strength == COMPARISON
    assert computed(expressions, elementwise=True) == expected
