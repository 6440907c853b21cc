"""A report's equations as MathML and as Typst."""

import itertools
import re
from abc import ABC, abstractmethod

from ....core.symbolic.expression import Constant, Expr, Literal, Operation
from ....core.symbolic.notation import ATOM, POWER, PRODUCT, SUM, Notation, Piece
from .document import Amount, Line, Word
from .markup import escaped, typst_string
from .numbers import digits

_SUBSCRIPTED = re.compile(r"([^_]+)_([^\W_]+)(.*)", re.S)
_UPRIGHT = re.compile("[A-Za-z]{2}|[ ^]")  # in italics it would read as a product


def _unit_text(unit: str) -> str:
    """`50/min` reads better than `50 1/min`."""
    if unit.startswith("1/"):
        return unit.removeprefix("1")
    return unit if unit == "°" else f"\u202f{unit}"


def _as_amount(product: Operation) -> Amount | None:
    """A number times a unit, as in `30 * MM`, is shown as one amount."""
    number, unit = (part.value if isinstance(part, Literal) else part for part in product.operands)
    if not (isinstance(unit, Constant) and unit.is_unit):
        return None
    if isinstance(number, Amount) and not number.unit:
        return Amount(number.digits, unit.symbol)
    if isinstance(number, int | float) and not isinstance(number, Constant):
        return Amount(digits(number), unit.symbol)
    return None


class Typesetter(Notation, ABC):
    fraction_strength = POWER

    @abstractmethod
    def numeral(self, text: str) -> str: ...

    @abstractmethod
    def letter(self, text: str) -> str: ...

    @abstractmethod
    def subscripted(self, base: str, index: str) -> str: ...

    def _digits(self, text: str) -> Piece:
        mantissa, _, exponent = text.replace("-", "−").partition("e")
        number = self.numeral(mantissa)
        if exponent:
            scale = self.power(self.numeral("10"), (self.numeral(exponent), ATOM))
            number = self.row(number, self.sign("·"), scale)
        if text.startswith("-"):
            return number, SUM
        return number, PRODUCT if exponent else ATOM

    def number(self, value: float) -> str:
        return self._digits(digits(value, typed=True))[0]

    def symbol(self, symbol: str) -> str:
        if (match := _SUBSCRIPTED.fullmatch(symbol)) is not None:
            base, index, rest = match.groups()
            parts = [self.subscripted(self.symbol(base), self.word(index))]
            if rest:
                parts.append(self.symbol(rest))
            return self.row(*parts)
        if _UPRIGHT.search(symbol):
            return self.word(symbol)
        return self.row(*map(self._character, symbol))

    def _character(self, character: str) -> str:
        if character.isalpha():
            return self.letter(character)
        return self.word(character.replace("′", "ʹ"))  # the prime that text fonts have

    def piece(self, expr: Expr) -> Piece:
        if isinstance(expr, Word):
            return self.word(expr.text), ATOM
        if isinstance(expr, Amount):
            number, strength = self._digits(expr.digits)
            if not expr.unit:
                return number, strength
            return self.row(number, self.word(_unit_text(expr.unit))), min(strength, PRODUCT)
        if isinstance(expr, Operation) and expr.operator == "*":
            amount = _as_amount(expr)
            if amount is not None:
                return self.piece(amount)
        return super().piece(expr)

    def parts(self, line: Line) -> list[str]:
        """A line's parts, less those that only repeat the one before."""
        return [text for text, _ in itertools.groupby(map(self.show, line))]


class MathML(Typesetter):
    def numeral(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def letter(self, text: str) -> str:
        return f"<mi>{escaped(text)}</mi>"

    def subscripted(self, base: str, index: str) -> str:
        return f"<msub>{base}{index}</msub>"

    def word(self, text: str) -> str:
        return f"<mtext>{escaped(text).replace(' ', '&#160;')}</mtext>"

    def sign(self, sign: str) -> str:
        return f"<mo>{escaped(sign)}</mo>"

    def row(self, *parts: str) -> str:
        return f"<mrow>{''.join(parts)}</mrow>"

    def fenced(self, inside: str, opening: str = "(", closing: str = ")") -> str:
        # Browsers stretch a bracket even around a subscript, which looks ragged.
        mark = "<mo>" if "<mfrac>" in inside else '<mo stretchy="false">'
        return self.row(f"{mark}{opening}</mo>", inside, f"{mark}{closing}</mo>")

    def fraction(self, top: Piece, bottom: Piece) -> str:
        return f"<mfrac>{top[0]}{bottom[0]}</mfrac>"

    def power(self, base: str, exponent: Piece) -> str:
        return f"<msup>{base}{exponent[0]}</msup>"

    def root(self, inside: Piece) -> str:
        return f"<msqrt>{inside[0]}</msqrt>"


_TYPST_SIGNS = {
    "·": "dot.op",
    "−": "minus",
    ",": "comma",
    ";": "semi",
    "&": "amp",
    "<": "lt",
    ">": "gt",
}
_TYPST_FENCES = {"(": "paren", "{": "brace", "⌈": "ceil"}


class TypstMath(Typesetter):
    """Every text of a user's goes in as a string, which Typst never runs."""

    def numeral(self, text: str) -> str:
        return typst_string(text)

    def letter(self, text: str) -> str:
        return text if re.fullmatch("[A-Za-zΑ-Ωα-ωϱ]", text) else self.word(text)

    def subscripted(self, base: str, index: str) -> str:
        return f"attach({base}, br: {index})"

    def word(self, text: str) -> str:
        return f"word(#{typst_string(text)})"

    def sign(self, sign: str) -> str:
        return _TYPST_SIGNS.get(sign, sign)

    def row(self, *parts: str) -> str:
        return "#none;".join(parts)  # a space would be printed beside a text

    def fenced(self, inside: str, opening: str = "(", closing: str = ")") -> str:
        name = _TYPST_FENCES.get(opening)
        return f"lr({name}.l {inside} {name}.r)" if name else f"abs({inside})"

    def fraction(self, top: Piece, bottom: Piece) -> str:
        parts = (f"display({text})" if "frac(" in text else text for text, _ in (top, bottom))
        return f"frac({', '.join(parts)})"

    def power(self, base: str, exponent: Piece) -> str:
        return f"attach({base}, tr: {exponent[0]})"

    def root(self, inside: Piece) -> str:
        return f"sqrt({inside[0]})"
