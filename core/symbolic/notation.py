"""Printing an expression as mathematics. This base prints plain text; reports subclass it."""

from __future__ import annotations

from collections.abc import Sequence

from .expression import Constant, Expr, Literal, Lookup, Operation, Pick, Variable

# How tightly a printed piece holds together.
CASES, EITHER, BOTH, COMPARISON, SUM, PRODUCT, POWER, ATOM = range(8)
Piece = tuple[str, int]

_INFIX = {
    "*": ("·", PRODUCT),
    "+": ("+", SUM),
    "-": ("−", SUM),
    "&": ("&", COMPARISON),
    "=": ("=", COMPARISON),
    "<>": ("≠", COMPARISON),
    "<": ("<", COMPARISON),
    "<=": ("≤", COMPARISON),
    ">": (">", COMPARISON),
    ">=": ("≥", COMPARISON),
    "at_most": ("≤", COMPARISON),
}
_CONNECTIVES = {"and": BOTH, "or": EITHER}
_FENCES = {"abs": ("|", "|"), "round_up": ("⌈", "⌉")}
_FUNCTION_NAMES = {"acos": "arccos", "atan": "arctan", "total": "Σ"}
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}


def _is_one(expr: Expr) -> bool:
    return isinstance(expr, Literal) and type(expr.value) is int and expr.value == 1


def _is_table(expr: Pick) -> bool:
    """Such cases are too many, or say too little, to be printed."""
    _, *cases = expr.operands
    only_numbers = all(isinstance(case, Literal) for case in cases)
    return only_numbers or any(isinstance(part, Lookup) for part in expr.walk())


class Notation:
    fraction_strength = PRODUCT

    def number(self, value: float) -> str:
        return f"{value:.6g}"

    def symbol(self, symbol: str) -> str:
        return symbol

    def word(self, text: str) -> str:
        return text

    def sign(self, sign: str) -> str:
        if sign == "·":
            return sign
        if sign in (",", ";"):
            return f"{sign} "
        return f" {sign} "

    def row(self, *parts: str) -> str:
        return "".join(parts)

    def fenced(self, inside: str, opening: str = "(", closing: str = ")") -> str:
        return opening + inside + closing

    def fraction(self, top: Piece, bottom: Piece) -> str:
        return f"{self.held(top, PRODUCT)}/{self.held(bottom, POWER)}"

    def power(self, base: str, exponent: Piece) -> str:
        text, _ = exponent
        if text in _SUPERSCRIPTS:
            return base + _SUPERSCRIPTS[text]
        return f"{base}^{self.held(exponent, ATOM)}"

    def root(self, inside: Piece) -> str:
        return "√" + self.held(inside, ATOM)

    def held(self, piece: Piece, strength: int) -> str:
        """In brackets, unless it holds together at least this tightly."""
        text, own_strength = piece
        return text if own_strength >= strength else self.fenced(text)

    def function(self, name: str, arguments: Sequence[str]) -> str:
        return self.row(self.word(name), self.fenced(self._listed(arguments, ",")))

    def show(self, expr: Expr) -> str:
        text, _ = self.piece(expr)
        return text

    def piece(self, expr: Expr) -> Piece:
        if isinstance(expr, Variable):
            return self.symbol(expr.symbol), ATOM
        if isinstance(expr, Literal):
            return self._literal(expr.value)
        if isinstance(expr, Pick) and not _is_table(expr):
            return self._cases(expr)
        if isinstance(expr, (Pick, Lookup)):
            return self.function("table", [self.show(expr.operands[0])]), ATOM
        assert isinstance(expr, Operation)
        if expr.operator == "*":  # a factor of 1 is the default of a nested formula
            left, right = expr.operands
            if _is_one(left):
                return self.piece(right)
            if _is_one(right):
                return self.piece(left)
        return self._operation(expr.operator, [self.piece(operand) for operand in expr.operands])

    def _listed(self, items: Sequence[str], separator: str) -> str:
        parts: list[str] = []
        for item in items:
            if parts:
                parts.append(self.sign(separator))
            parts.append(item)
        return self.row(*parts)

    def _literal(self, value: float | str | None) -> Piece:
        if isinstance(value, Constant):
            if not value.is_unit:
                return self.symbol(value.symbol), ATOM
            is_compound = "/" in value.symbol or "·" in value.symbol
            return self.word(value.symbol), PRODUCT if is_compound else ATOM
        if isinstance(value, (float, int)):
            return self.number(value), ATOM if value >= 0 else SUM
        return self.word(f"“{value}”"), ATOM

    def _cases(self, expr: Pick) -> Piece:
        _, *cases = expr.operands
        named = [
            self.row(self.word(f"{name}: "), self.show(case))
            for name, case in zip(expr.names, cases)
        ]
        return self.fenced(self._listed(named, ";"), "{", "}"), ATOM

    def _operation(self, operator: str, pieces: list[Piece]) -> Piece:
        if operator in _INFIX:
            return self._infix(operator, *pieces)
        if operator in _CONNECTIVES:
            strength = _CONNECTIVES[operator]
            left, right = (self.held(piece, strength) for piece in pieces)
            return self.row(left, self.word(f" {operator} "), right), strength
        if operator == "where":
            return self._where(*pieces)
        if operator == "/":
            return self.fraction(*pieces), self.fraction_strength
        if operator == "^":
            base, exponent = pieces
            return self.power(self.held(base, ATOM), exponent), POWER
        if operator in ("sqrt", "neg", *_FENCES):
            return self._unary(operator, *pieces)
        name = _FUNCTION_NAMES.get(operator, operator)
        return self.function(name, [text for text, _ in pieces]), ATOM

    def _unary(self, operator: str, operand: Piece) -> Piece:
        if operator == "sqrt":
            return self.root(operand), POWER
        if operator == "neg":
            return self.row(self.sign("−"), self.held(operand, PRODUCT)), SUM
        text, _ = operand
        return self.fenced(text, *_FENCES[operator]), ATOM

    def _infix(self, operator: str, left: Piece, right: Piece) -> Piece:
        sign, strength = _INFIX[operator]
        right_strength = PRODUCT if operator == "-" else strength  # a − (b + c)
        parts = self.held(left, strength), self.sign(sign), self.held(right, right_strength)
        return self.row(*parts), strength

    def _where(self, condition: Piece, yes: Piece, no: Piece) -> Piece:
        """Further cases follow `else` without brackets."""
        text = self.row(
            self.held(yes, SUM),
            self.word(" if "),
            self.held(condition, EITHER),
            self.word(", else "),
            self.held(no, CASES),
        )
        return text, CASES
