"""A formula's equation with other symbols, or with the numbers of one call put in."""

from collections.abc import Mapping
from typing import Any

from ....core.declaration.evaluation import chosen_case, evaluate
from ....core.symbolic.expression import Constant, Expr, Literal, Lookup, Operation, Pick, Variable
from .document import Amount
from .numbers import digits


def with_symbols(expr: Expr, symbols: Mapping[str, str], values: Mapping[str, Any]) -> Expr:
    """Where a name chooses among equations, only the chosen one is left."""
    if isinstance(expr, Variable):
        return Variable(expr.name, symbols[expr.name])
    if isinstance(expr, Pick):
        if not values:
            return expr
        chosen = chosen_case(expr, values)
        is_equation = any(isinstance(part, Variable) for part in chosen.walk())
        return with_symbols(chosen, symbols, values) if is_equation else expr
    operands = [with_symbols(operand, symbols, values) for operand in expr.operands]
    if isinstance(expr, Lookup):
        [key] = operands
        return Lookup(key, expr.keys, expr.values)
    return Operation(expr.operator, *operands) if isinstance(expr, Operation) else expr


def with_numbers(expr: Expr, amounts: Mapping[str, Expr], values: Mapping[str, Any]) -> Expr:
    """Tables are read, and of two cases only the one that applies is left."""
    if isinstance(expr, Variable):
        return amounts[expr.name]
    if isinstance(expr, Literal) and isinstance(expr.value, Constant) and expr.value.unit:
        return Amount(digits(expr.value), expr.value.unit)
    if isinstance(expr, Pick):
        return with_numbers(chosen_case(expr, values), amounts, values)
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
