"""The tree that a formula gives."""

import random
import re

import pytest
from mechcells.workbooks.formulas.parser import parse
from mechcells.workbooks.formulas.precedence import Precedence
from mechcells.workbooks.formulas.tokens import FormulaSyntaxError
from mechcells.workbooks.formulas.tree import (
    SKIPPED,
    Chain,
    FunctionCall,
    Leaf,
    Parentheses,
    Postfixed,
    Prefixed,
    source,
    walk,
)
from support.random_formulas import random_formula


def grouped(node):
    """Without the spaces around it, and with each operator's node in square brackets."""
    if isinstance(node, Leaf):
        return "_" if node.kind == SKIPPED else node.text
    parts = [grouped(child) for child in node.children]
    if isinstance(node, FunctionCall):
        return f"{node.name}({';'.join(parts)})"
    if isinstance(node, Parentheses):
        return f"({parts[0]})"
    if isinstance(node, Prefixed):
        return f"[{''.join(node.operators)}{parts[0]}]"
    if isinstance(node, Postfixed):
        return f"[{parts[0]}{''.join(node.operators)}]"
    return f"[{''.join(map(''.join, zip(parts, [*node.operators, ''], strict=True)))}]"


@pytest.mark.parametrize(
    ("formula", "groups"),
    [
        ("1+2*3", "[1+[2*3]]"),
        ("1*2+3", "[[1*2]+3]"),
        ("1-2+3-4", "[1-2+3-4]"),
        ("1/2*3", "[1/2*3]"),
        ("1-2/3*4-5", "[1-[2/3*4]-5]"),
        ("2*3^4", "[2*[3^4]]"),
        ("2^3^2", "[2^3^2]"),
        ("-2^2", "[[-2]^2]"),
        ("2^-3^2", "[2^[-3]^2]"),
        ("1-2^2", "[1-[2^2]]"),
        ("1--2", "[1-[-2]]"),
        ("-+-2", "[-+-2]"),
        ("-5%", "[[-5]%]"),
        ("2^50%", "[2^[50%]]"),
        ("50%^2", "[[50%]^2]"),
        ("5%%-1", "[[5%%]-1]"),
        ("1+2&3=4", "[[[1+2]&3]=4]"),
        ("1=2&3+4", "[1=[2&[3+4]]]"),
        ("1<2<=3<>4>=5>6=7", "[1<2<=3<>4>=5>6=7]"),
        ("1=2^3&4", "[1=[[2^3]&4]]"),
        ("(1+2)*3", "[([1+2])*3]"),
        ("-(2^2)", "[-([2^2])]"),
        ("A1:B2", "A1:B2"),
        ("A1:INDEX(B:B,2)*2", "[[A1:INDEX(B:B;2)]*2]"),
        ("-top:last%", "[[-[top:last]]%]"),
        ("@first:second^2", "[[@[first:second]]^2]"),
        ("north south:east_", "[north [south:east_]]"),
        ("-A1:B2 B2:C3+1", "[[-[A1:B2 B2:C3]]+1]"),
        ("A1 -B1", "[A1-B1]"),
        ("SUM((A1,B1 C1,D1),2)", "SUM(([A1,[B1 C1],D1]);2)"),
        ("(A1,B1)", "([A1,B1])"),
        ("LAMBDA(x,x)(1)", "[LAMBDA(x;x)(1)]"),
        ("#REF!A1", "[#REF!A1]"),
        ("F(1,,2,)", "F(1;_;2;_)"),
        ("F( , )", "F(_;_)"),
        ("PI()", "PI(_)"),
        ("", "_"),
        (" - - 1 % % +\n F( 2 ) ", "[[[--1]%%]+F(2)]"),
    ],
)
def test_operators_bind_as_in_excel(formula, groups):
    tree = parse(formula)
    assert grouped(tree) == groups
    assert source(tree) == formula


@pytest.mark.parametrize(
    ("formula", "precedence"),
    [
        ("-x", Precedence.PREFIX),
        ("x%", Precedence.PERCENT),
        ("x&y", Precedence.JOIN),
        ("(x,y)", Precedence.UNION),
        ("(x y)", Precedence.INTERSECTION),
        ("(F():y)", Precedence.RANGE),
    ],
)
def test_a_node_knows_its_precedence(formula, precedence):
    [node] = [node for node in walk(parse(formula)) if hasattr(node, "precedence")]
    assert node.precedence is precedence


@pytest.mark.parametrize("name", ["[1]!F", r"'C:\a b\x.xlam'!F", "x.xlam!F", "_xlfn.T.DIST"])
def test_a_call_keeps_its_name_as_written(name):
    assert parse(f"{name}(1)").name == name


def test_an_unchanged_tree_prints_back_exactly():
    rng = random.Random(1)
    operands = [
        *["1", "1.50", ".5e-3", '"a ""b"", (c"', '{1, 2;"}",4}', "TRUE", "#N/A", "S!#REF!"],
        *["a1", "$A$1:b2", "A:A", "A1#", "'it''s (a)'!B2", "One:Two!A1", "[2]Data!A1"],
        *["T[[#This Row], [a b]]", "T[]", "_xlpm.x", "größe"],
    ]
    binary = [*"+-*/^&=<>", "<=", ">=", "<>", " : ", " "]
    calls = ["sum", "[1]!F", r"'C:\a b\x.xlam'!F", "_xlfn.LET"]
    for _ in range(300):
        formula = random_formula(rng, operands, binary, "+-@", ["", "", " ", "\n  "], calls, 2)
        assert source(parse(formula)) == formula


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("1+", "lacks a value at its end"),
        ("- ", "lacks a value at its end"),
        ("A1:", "lacks a value at its end"),
        ("*2", 'lacks a value before "*"'),
        ("%", 'lacks a value before "%"'),
        ("1+/2", 'lacks a value before "/"'),
        ("(1+)", 'lacks a value before ")"'),
        ("F(1&,2)", 'lacks a value before ","'),
        ("F(1+", "lacks a closing parenthesis"),
    ],
)
def test_a_missing_value_is_named(formula, message):
    with pytest.raises(FormulaSyntaxError, match=f"^{re.escape(message)}$"):
        parse(formula)


@pytest.mark.parametrize(
    "formula",
    [
        "1+" * 4095 + "1",
        "-" * 8191 + "1",
        "1" + "%" * 8191,
        "A1" + ":-A1" * 2000,
        "1=1&1+1*1^-F(" * 99 + "1" + ")%" * 99,
    ],
    ids=["sum", "signs", "percents", "ranges of signs", "every level in every call"],
)
def test_the_longest_formulas_do_not_overflow_the_stack(formula):
    tree = parse(formula)
    assert source(tree) == formula
    assert sum(isinstance(node, Leaf) for node in walk(tree)) == formula.count("1")


def test_a_long_sum_is_one_node():
    tree = parse("1+" * 999 + "1")
    assert isinstance(tree, Chain)
    assert len(tree.children) == 1000
