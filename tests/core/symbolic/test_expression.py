import copy
import pickle

import pytest
from mechcells.core.symbolic.expression import (
    Call,
    Constant,
    Literal,
    Lookup,
    Pick,
    Variable,
    lift,
)

X = Variable("x", "a")


def outline(expr):
    """Its parts, each operator before its operands."""
    labels = ("operator", "name", "value", "names", "keys")
    return [
        next(getattr(part, label) for label in labels if hasattr(part, label))
        for part in expr.walk()
    ]


@pytest.mark.parametrize(
    ("sign", "operator"),
    [("+", "+"), ("-", "-"), ("*", "*"), ("/", "/"), ("**", "^"), ("&", "and"), ("|", "or")],
)
def test_operands_keep_the_order_written(sign, operator):
    assert outline(eval(f"X {sign} 2")) == [operator, "x", 2]
    assert outline(eval(f"2 {sign} X")) == [operator, 2, "x"]


def test_a_walk_reaches_every_kind_of_part():
    expr = Call("F", [Pick(X, {"p": 1, "q": -X}), Lookup(abs(X), [0.5], [7]), "text"])
    assert outline(expr) == ["F", ("p", "q"), "x", 1, "neg", "x", [0.5], "abs", "x", "text"]


def test_only_a_plain_value_is_lifted():
    assert lift(X) is X
    assert isinstance(lift(2), Literal)


def test_an_expression_has_no_truth_value():
    with pytest.raises(TypeError, match="use where"):
        bool(X < 2)


def test_a_constant_is_a_number_that_survives_copying():
    gravity = Constant(9.81, "g", "m/s²")
    for one in (gravity, copy.deepcopy(gravity), pickle.loads(pickle.dumps(gravity))):
        assert (one * 2, one.symbol, one.written_in, one.is_unit) == (19.62, "g", "m/s²", False)
