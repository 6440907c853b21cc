"""The value of a traced expression."""

import operator
from collections.abc import Callable, Mapping
from typing import Any

from ..symbolic.expression import Expr, Literal, Lookup, Operation, Pick, Variable
from . import maths

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
    "and": operator.and_,
    "or": operator.or_,
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
}


def chosen_case(expr: Pick, values: Mapping[str, Any]) -> Expr:
    choice, *cases = expr.operands
    return cases[expr.names.index(evaluate(choice, values))]


def evaluate(expr: Expr, values: Mapping[str, Any]) -> Any:
    """The value of a traced expression for SI `values`."""
    if isinstance(expr, Variable):
        return values[expr.name]
    if isinstance(expr, Literal):
        return expr.value
    if isinstance(expr, Pick):
        return evaluate(chosen_case(expr, values), values)
    operands = [evaluate(operand, values) for operand in expr.operands]
    if isinstance(expr, Lookup):
        return maths.value_beside(operands[0], expr.keys, expr.values)
    assert isinstance(expr, Operation)
    if expr.operator in OPERATIONS:
        return OPERATIONS[expr.operator](*operands)
    return getattr(maths, expr.operator)(*operands)
