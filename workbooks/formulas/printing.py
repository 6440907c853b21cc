"""Printing an expression as a spreadsheet formula that Excel 2007 and every peer can compute."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

from ...core.ranges import ROUNDING_SLACK
from ...core.symbolic.expression import Expr, Literal, Lookup, Operation, Pick, Variable
from ...core.symbolic.notation import ATOM, COMPARISON, POWER, PRODUCT, SUM, Piece
from ...udfs.literals import number_text, text_literal
from .precedence import BINARY_OPERATORS, Precedence
from .tree import Node, OperatorNode

# The levels at which an expression has operators.
_STRENGTHS = {
    Precedence.COMPARISON: COMPARISON,
    Precedence.SUM: SUM,
    Precedence.PRODUCT: PRODUCT,
    Precedence.POWER: POWER,
}
_FUNCTIONS = {"where": "IF", "total": "SUMPRODUCT"}


def held(piece: Piece, strength: int) -> str:
    return piece[0] if piece[1] >= strength else f"({piece[0]})"


def binary(operator: str, left: Piece, right: Piece) -> Piece:
    strength = _STRENGTHS[BINARY_OPERATORS[operator]]
    left_text = held(left, ATOM if operator == "^" else strength)  # people misread a^b^c
    return left_text + operator + held(right, strength + 1), strength


def enclosed(text: str, tree: Node) -> Piece:
    """A part of a user's formula, which stays one visible unit among the operators around it."""
    return text, COMPARISON if isinstance(tree, OperatorNode) else ATOM


def literal(value: float | str | None) -> Piece:
    if value is None or isinstance(value, str):
        return text_literal(value or ""), ATOM
    if value == math.pi:
        return "PI()", ATOM
    return number_text(value), ATOM if value >= 0 else SUM


class SpreadsheetSyntax:
    """`variables` gives each variable's text in SI. For a choice, `choose` writes the selection
    from the cases' texts by name."""

    def __init__(
        self,
        variables: Mapping[str, Piece],
        choose: Callable[[str, Mapping[str, Piece]], Piece],
        elementwise: bool = False,
    ) -> None:
        self.variables, self.choose, self.elementwise = variables, choose, elementwise

    def piece(self, expr: Expr) -> Piece:
        if isinstance(expr, Variable):
            return self.variables[expr.name]
        if isinstance(expr, Literal):
            return literal(expr.value)
        if isinstance(expr, Pick):
            choice, *cases = expr.operands
            assert isinstance(choice, Variable)
            return self.choose(choice.name, dict(zip(expr.names, map(self.piece, cases))))
        if isinstance(expr, Lookup):
            key, _ = self.operation("max", [self.piece(expr.operands[0]), literal(expr.keys[0])])
            keys = ",".join(map(number_text, expr.keys))
            values = ",".join(map(number_text, expr.values))
            return f"LOOKUP({key},{{{keys}}},{{{values}}})", ATOM
        assert isinstance(expr, Operation)
        return self.operation(expr.operator, [self.piece(operand) for operand in expr.operands])

    def operation(self, operator: str, pieces: list[Piece]) -> Piece:
        first, last = pieces[0], pieces[-1]
        if operator in BINARY_OPERATORS:
            return binary(operator, first, last)
        if operator == "neg":
            return f"-{held(first, ATOM)}", SUM  # a spreadsheet reads -x^2 as (-x)^2
        if operator == "at_most":
            slack = f"ABS({last[0]})*{ROUNDING_SLACK:.0E}"
            return f"{held(first, SUM)}<={held(last, SUM)}+{slack}", COMPARISON
        if operator == "round_up":
            return f"(-INT(-{held(first, ATOM)}*{number_text(1 - ROUNDING_SLACK)}))", ATOM
        if self.elementwise and operator in ("min", "max"):
            # MIN, MAX, AND and OR would collapse a range to one value.
            test = binary("<" if operator == "min" else ">", first, last)
            return f"IF({test[0]},{first[0]},{last[0]})", ATOM
        if self.elementwise and operator in ("and", "or"):
            sign = "*" if operator == "and" else "+"
            return f"({first[0]}){sign}({last[0]})>0", COMPARISON
        name = _FUNCTIONS.get(operator, operator.upper())
        return f"{name}({','.join(text for text, _ in pieces)})", ATOM
