"""Excel's order of operations. The parser and the printer both take it from here."""

from enum import IntEnum, auto


class Precedence(IntEnum):
    """Loosest first. Operators of one level apply from the left, so 2^3^2 is 64."""

    COMPARISON = auto()
    JOIN = auto()
    SUM = auto()
    PRODUCT = auto()
    POWER = auto()
    PERCENT = auto()
    PREFIX = auto()  # tighter than a power, so -2^2 is 4
    UNION = auto()  # a comma, inside parentheses that are no call's
    INTERSECTION = auto()  # a space
    RANGE = auto()


BINARY_OPERATORS = {
    **dict.fromkeys(("=", "<>", "<", "<=", ">", ">="), Precedence.COMPARISON),
    "&": Precedence.JOIN,
    **dict.fromkeys(("+", "-"), Precedence.SUM),
    **dict.fromkeys(("*", "/"), Precedence.PRODUCT),
    "^": Precedence.POWER,
    ":": Precedence.RANGE,
}
PREFIX_OPERATORS = ("+", "-", "@")
POSTFIX_OPERATORS = ("%",)
