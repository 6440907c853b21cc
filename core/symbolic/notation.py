"""Printing an expression as mathematics. This base prints plain text; reports subclass it."""

from __future__ import annotations

from collections.abc import Sequence

from .expression import Constant, Expr, Literal, Lookup, Operation, Pick, Variable

# How tightly a printed piece holds together.
COMPARISON, SUM, PRODUCT, POWER, ATOM = range(5)
Piece = tuple[str, int]

_SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "at_most": "≤", "+": "+", "-": "−", "*": "·"}
_SIGNS |= {"=": "=", "<>": "≠", "&": "&"}
_FENCES = {"abs": ("|", "|"), "round_up": ("⌈", "⌉")}
_FUNCTION_NAMES = {"acos": "arccos", "atan": "arctan", "total": "Σ"}
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}


def _is_one(expr: Expr) -> bool:
    return isinstance(expr, Literal) and type(expr.value) is int and expr.value == 1


class Notation:
    fraction_strength = PRODUCT

    def number(self, value: float) -> str:
        return f"{value:.6g}"

    def symbol(self, symbol: str) -> str:
        return symbol

    def word(self, text: str) -> str:
        return text

    def sign(self, sign: str) -> str:
        return sign if sign == "·" else f"{sign} " if sign in ",;" else f" {sign} "

    def row(self, *parts: str) -> str:
        return "".join(parts)

    def fenced(self, inside: str, opening: str = "(", closing: str = ")") -> str:
        return opening + inside + closing

    def fraction(self, top: Piece, bottom: Piece) -> str:
        return f"{self.held(top, PRODUCT)}/{self.held(bottom, POWER)}"

    def power(self, base: str, exponent: Piece) -> str:
        return base + _SUPERSCRIPTS.get(exponent[0], "^" + self.held(exponent, ATOM))

    def root(self, inside: Piece) -> str:
        return "√" + self.held(inside, ATOM)

    def held(self, piece: Piece, strength: int) -> str:
        return piece[0] if piece[1] >= strength else self.fenced(piece[0])

    def function(self, name: str, arguments: Sequence[str]) -> str:
        parts = [part for argument in arguments for part in (self.sign(","), argument)][1:]
        return self.row(self.word(name), self.fenced(self.row(*parts)))

    def show(self, expr: Expr) -> str:
        return self.piece(expr)[0]

    def piece(self, expr: Expr) -> Piece:
        if isinstance(expr, Variable):
            return self.symbol(expr.symbol), ATOM
        if isinstance(expr, Literal):
            return self._literal(expr.value)
        if isinstance(expr, Pick):
            return self._pick(expr)
        if isinstance(expr, Lookup):
            return self.function("table", [self.show(expr.operands[0])]), ATOM
        assert isinstance(expr, Operation)
        operands = expr.operands
        if expr.operator == "*" and any(map(_is_one, operands)):  # a default of a nested formula
            return self.piece(operands[_is_one(operands[0])])
        if not operands:
            return self.function(expr.operator, []), ATOM
        return self._operation(expr.operator, [self.piece(operand) for operand in operands])

    def _literal(self, value: float | str | None) -> Piece:
        if isinstance(value, Constant):
            if not value.is_unit:
                return self.symbol(value.symbol), ATOM
            return self.word(value.symbol), PRODUCT if set("/·") & set(value.symbol) else ATOM
        if isinstance(value, (float, int)):
            return self.number(value), ATOM if value >= 0 else SUM
        return self.word(f"“{value}”"), ATOM

    def _pick(self, expr: Pick) -> Piece:
        choice, *cases = expr.operands
        if all(isinstance(case, Literal) for case in cases) or any(
            isinstance(part, Lookup) for part in expr.walk()
        ):
            return self.function("table", [self.show(choice)]), ATOM
        named = [
            self.row(self.word(f"{name}: "), self.show(case))
            for name, case in zip(expr.names, cases)
        ]
        parts = [part for case in named for part in (self.sign(";"), case)][1:]
        return self.fenced(self.row(*parts), "{", "}"), ATOM

    def _operation(self, operator: str, pieces: list[Piece]) -> Piece:
        first, last = pieces[0], pieces[-1]
        if operator == "/":
            return self.fraction(first, last), self.fraction_strength
        if operator == "^":
            return self.power(self.held(first, ATOM), last), POWER
        if operator == "sqrt":
            return self.root(first), POWER
        if operator == "neg":
            return self.row(self.sign("−"), self.held(first, PRODUCT)), SUM
        if operator in _FENCES:
            return self.fenced(first[0], *_FENCES[operator]), ATOM
        if operator == "where":
            yes = self.held(pieces[1], SUM)
            parts = yes, self.word(" if "), first[0], self.word(", else "), last[0]
            return self.row(*parts), COMPARISON
        if operator in ("and", "or"):
            return self.row(first[0], self.word(f" {operator} "), last[0]), COMPARISON
        if operator in _SIGNS:
            strength = {"*": PRODUCT, "+": SUM, "-": SUM}.get(operator, COMPARISON)
            right = self.held(last, PRODUCT if operator == "-" else strength)
            return self.row(
                self.held(first, strength), self.sign(_SIGNS[operator]), right
            ), strength
        return self.function(
            _FUNCTION_NAMES.get(operator, operator), [text for text, _ in pieces]
        ), ATOM
