"""Equations as plain text. A missing bracket would state another equation."""

import random
import re

import pytest
from mechcells.core.declaration import maths
from mechcells.core.declaration.evaluation import evaluate
from mechcells.core.symbolic.expression import Literal, Operation, Variable
from mechcells.core.symbolic.notation import Notation

NAMES = vars(maths) | {name: Variable(name, name) for name in "abcd"}
NAMES |= {"Literal": Literal, "Operation": Operation}


@pytest.mark.parametrize(
    ("source", "printed"),
    [
        ("a + b * c", "a + b·c"),
        ("(a + b) * (c - d)", "(a + b)·(c − d)"),
        ("a + (b - c)", "a + b − c"),
        ("a - b - c", "a − b − c"),
        ("a - (b - c)", "a − (b − c)"),
        ("a - b * c", "a − b·c"),
        ("a * (b * c)", "a·b·c"),
        ("a * b / c", "a·b/c"),
        ("a / b / c", "a/b/c"),
        ("a / (b / c)", "a/(b/c)"),
        ("a / (b * c)", "a/(b·c)"),
        ("(a + b) / c**2", "(a + b)/c²"),
        ("a**3 * b**4 * c**5", "a³·b⁴·c^5"),
        ("(a * b) ** 2", "(a·b)²"),
        ("(a**2) ** 3", "(a²)³"),
        ("a ** (b / c)", "a^(b/c)"),
        ("a ** b**2", "a^(b²)"),
        ("a**-2", "a^(-2)"),
        ("Literal(-2) ** a", "(-2)^a"),
        ("Literal(0) ** a", "0^a"),
        ("a * -0.5", "a·(-0.5)"),
        ("a * (1 / 3)", "a·0.333333"),
        ("b / sqrt(a)", "b/√a"),
        ("sqrt(a * b)", "√(a·b)"),
        ("sqrt(a**2)", "√(a²)"),
        ("sqrt(a) ** 3", "(√a)³"),
        ("abs(a - b) ** 2", "|a − b|²"),
        ("round_up(a / b)", "⌈a/b⌉"),
        ("sin(a + b) ** 2", "sin(a + b)²"),
        ("acos(a) + atan(b) + total(c)", "arccos(a) + arctan(b) + Σ(c)"),
        ("minimum(a + b, c)", "min(a + b, c)"),
        ("Operation('NOW')", "NOW()"),
        ("a * PI", "a·π"),
        ("a / G", "a/g"),
        ("a / MM", "a/mm"),
        ("a / KGF_CM2", "a/(kgf/cm²)"),
        ("a / unit('N·m')", "a/(N·m)"),
        ("a * M_S", "a·m/s"),
        ("1 * (a + b)", "a + b"),
        ("(a + b) * 1 * c", "(a + b)·c"),
        ("a * METRE", "a·m"),
        ("2 * a + 1", "2·a + 1"),
        ("a + b < c * d", "a + b < c·d"),
        ("(a <= b) & (a > c) & (a >= d)", "a ≤ b and a > c and a ≥ d"),
        ("at_most(a, b)", "a ≤ b"),
        ("Operation('=', a, b) | Operation('<>', a, c)", "a = b or a ≠ c"),
        ("Operation('&', a + b, 'mm')", "a + b & “mm”"),
        ("(a < b) * c", "(a < b)·c"),
        ("(a < b) | (a < c) & (a < d)", "a < b or a < c and a < d"),
        ("((a < b) | (a < c)) & (a < d)", "(a < b or a < c) and a < d"),
        ("where((a < b) | (a < c), a + b, c)", "a + b if a < b or a < c, else c"),
        ("where(a < b, a, where(a < c, b, c))", "a if a < b, else b if a < c, else c"),
        ("where(a < b, where(a < c, b, c), a)", "(b if a < c, else c) if a < b, else a"),
        ("where(where(a, b, c), 1, 2)", "1 if (b if a, else c), else 2"),
        ("d * where(a < b, a, b)", "d·(a if a < b, else b)"),
        ("where(a < b, a, b) < d", "(a if a < b, else b) < d"),
        ("pick(a, {'flat': b + c, 'round': 2}) * d", "{flat: b + c; round: 2}·d"),
        ("pick(a, {'flat': 1, 'round': 2})", "table(a)"),
        ("look_up(a + b, {1: 2}) ** 2", "table(a + b)²"),
        ("pick(a, {'flat': 2 * look_up(b, {1: 2}), 'round': c})", "table(a)"),
    ],
)
def test_an_equation_has_the_brackets_that_it_needs_and_no_more(source, printed):
    assert Notation().show(eval(source, NAMES)) == printed


@pytest.mark.parametrize(
    ("source", "printed"),
    [("-(a * b)", "−a·b"), ("-(a + b)", "−(a+b)"), ("(-a) ** 2", "(−a)²"), ("b * -a", "b·(−a)")],
)
def test_a_negation_holds_as_loosely_as_a_sum(source, printed):
    assert Notation().show(eval(source, NAMES)).replace(" ", "") == printed


def random_expression(generator, depth):
    if depth == 0:
        return NAMES[generator.choice("abcd")]
    left, right = (random_expression(generator, generator.randrange(depth)) for _ in range(2))
    return generator.choice(
        [left + right, left - right, left * right, left / (right**2 + 2), -left]
    )


def test_what_is_printed_computes_to_the_same():
    generator = random.Random(1)
    values = {"a": 1.3, "b": -2.9, "c": 0.7, "d": 5.3}
    for _ in range(300):
        expr = random_expression(generator, 5)
        text = Notation().show(expr)
        python = re.sub("²", "**2", text).replace("·", "*").replace("−", "-").strip()
        assert eval(python, {}, values) == pytest.approx(evaluate(expr, values)), text
