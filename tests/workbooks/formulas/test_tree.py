"""What a tree is asked for."""

import pytest
from mechcells.workbooks.formulas.parser import parse
from mechcells.workbooks.formulas.tree import SKIPPED, constant, is_leaf, our_calls, source, walk


def test_a_walk_goes_from_the_left_and_from_the_outside():
    texts = [source(node) for node in walk(parse("F(1,-2)*(3)"))]
    assert texts == ["F(1,-2)*(3)", "F(1,-2)", "1", "-2", "2", "(3)", "3"]


def test_our_calls_come_outermost_first():
    tree = parse('SUM(gland_bore(_xll.MECH_CONVERT(1),2),"GLAND_BORE(1)")+[1]!MECH_CHECK()')
    assert [call.ours for call in our_calls(tree)] == ["GLAND_BORE", "MECH_CONVERT", "MECH_CHECK"]


def test_nodes_that_read_the_same_are_different_keys():
    nodes = list(walk(parse("F(-(1)%)+F(-(1)%)")))
    assert len(set(nodes)) == len(nodes) == 11


def test_a_call_names_its_builtin():
    assert parse("_xlfn.xlookup(1)").builtin == "XLOOKUP"


def test_a_replacement_takes_our_outermost_calls_and_leaves_the_rest():
    tree = parse("sum( 1.0 ,  GLAND_BORE(GLAND_BORE(1,2), 3) ) +[1]!GLAND_BORE(4)%")
    replaced = source(tree, lambda call: f"<{len(call.children)}>")
    assert replaced == "sum( 1.0 ,  <2> ) +<1>%"


def test_an_argument_prints_with_its_spaces():
    arguments = parse("F( -1 + 2 , ,3 % )").children
    assert [source(argument) for argument in arguments] == [" -1 + 2 ", " ", "3 % "]


def test_a_leaf_is_told_by_its_kind():
    arguments = parse("F(,1,())").children
    assert [is_leaf(argument, SKIPPED) for argument in arguments] == [True, False, False]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2", 2.0),
        (" 1.5e3 ", 1500.0),
        ("-.5", -0.5),
        ("- 2", -2.0),
        ("0", 0.0),
        ('"2"', "2"),
        ('""', ""),
        ('" a ""b"""', ' a "b"'),
    ],
)
def test_constants(formula, expected):
    assert constant(parse(formula)) == expected


@pytest.mark.parametrize(
    "formula", ["", "A1", "-A1", "TRUE", "--2", "+2", "2%", "(2)", "-(2)", "1-2", '-"2"', "1 2"]
)
def test_what_needs_computing_is_no_constant(formula):
    assert constant(parse(formula)) is None
