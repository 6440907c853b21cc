"""A formula's equation with other symbols, or with the numbers of one call put in."""

import bisect
import operator
from collections.abc import Callable, Mapping
from typing import Any

from ...core import maths
from ...core.expression import Constant, Expr, Literal, Lookup, Operation, Pick, Variable
from .document import Amount
from .numbers import digits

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


def _chosen(expr: Pick, values: Mapping[str, Any]) -> Expr:
    return expr.operands[1 + expr.names.index(evaluate(expr.operands[0], values))]


def evaluate(expr: Expr, values: Mapping[str, Any]) -> Any:
    """The value of a traced expression for SI `values`."""
    if isinstance(expr, Variable):
        return values[expr.name]
    if isinstance(expr, Literal):
        return expr.value
    if isinstance(expr, Pick):
        return evaluate(_chosen(expr, values), values)
    operands = [evaluate(operand, values) for operand in expr.operands]
    if isinstance(expr, Lookup):
        return expr.values[max(bisect.bisect_right(expr.keys, operands[0]) - 1, 0)]
    assert isinstance(expr, Operation)
    return (OPERATIONS.get(expr.operator) or getattr(maths, expr.operator))(*operands)


def with_symbols(expr: Expr, symbols: Mapping[str, str], values: Mapping[str, Any]) -> Expr:
    """Where a name chooses among equations, only the chosen one is left."""
    if isinstance(expr, Variable):
        return Variable(expr.name, symbols[expr.name])
    if isinstance(expr, Pick):
        chosen = _chosen(expr, values) if values else None
        if chosen is None or not any(isinstance(part, Variable) for part in chosen.walk()):
            return expr
        return with_symbols(chosen, symbols, values)
    operands = [with_symbols(operand, symbols, values) for operand in expr.operands]
    if isinstance(expr, Lookup):
        return Lookup(operands[0], expr.keys, expr.values)
    return Operation(expr.operator, *operands) if isinstance(expr, Operation) else expr


def with_numbers(expr: Expr, amounts: Mapping[str, Expr], values: Mapping[str, Any]) -> Expr:
    """Tables are read, and of two cases only the one that applies is left."""
    if isinstance(expr, Variable):
        return amounts[expr.name]
    if isinstance(expr, Literal) and isinstance(expr.value, Constant) and expr.value.unit:
        return Amount(digits(expr.value), expr.value.unit)
    if isinstance(expr, Pick):
        return with_numbers(_chosen(expr, values), amounts, values)
    if isinstance(expr, Lookup):
        return Amount(digits(evaluate(expr, values)))
    if not isinstance(expr, Operation):
        return expr
    if expr.operator == "where":
        test, yes, no = expr.operands
        return with_numbers(yes if evaluate(test, values) else no, amounts, values)
    return Operation(
        expr.operator, *(with_numbers(part, amounts, values) for part in expr.operands)
    )
