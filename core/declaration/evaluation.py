"""The value of a traced expression."""

import bisect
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
    return expr.operands[1 + expr.names.index(evaluate(expr.operands[0], values))]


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
        return expr.values[max(bisect.bisect_right(expr.keys, operands[0]) - 1, 0)]
    assert isinstance(expr, Operation)
    return (OPERATIONS.get(expr.operator) or getattr(maths, expr.operator))(*operands)
