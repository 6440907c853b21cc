"""A formula cut into its words, signs and spaces."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from .addresses import parse_area, shift_area, split_reference

_MOST_LEVELS = 100  # the formula itself is the first

_TEXT = r'"(?:[^"]|"")*"'
_ERROR = r"\#(?:REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|N/A|SPILL!|CALC!)"
_PREFIX = r"(?:'(?:[^']|'')*'|(?:\[[^\[\]]*\])?[\w.]*(?:(?<![0-9]):[\w.]+)?|[\w.]{4,}:[\w.]+)!"
_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_AREA = rf"(?:{_CELL}(?::{_CELL})?|\$?[A-Za-z]{{1,3}}:\$?[A-Za-z]{{1,3}}|\$?[0-9]+:\$?[0-9]+)"
_BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\]"
_WORD = r"(?:[^\W\d]|\\)[\w.\\?]*"
_TOKEN = re.compile(
    rf"""(?P<text>{_TEXT})
    |(?P<array>\{{(?:{_TEXT}|[^}}"])*\}})
    |(?P<call>(?:{_PREFIX})?{_WORD}\()
    |(?P<error>(?:{_PREFIX})?{_ERROR})
    |(?P<area>(?:{_PREFIX})?{_AREA}(?![\w.\[(!])\#?)
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    |(?P<table>(?:{_PREFIX})?(?:{_WORD})?{_BRACKETS}(?![\w!]))
    |(?P<name>(?:{_PREFIX})?{_WORD}\#?)
    |(?P<space>\s+)
    |(?P<operator><=|>=|<>|[-+*/^&%=<>:@(),])""",
    re.X,
)


class FormulaSyntaxError(ValueError):
    """The message continues "it …"."""


class Token(NamedTuple):
    kind: str  # the name of a group in _TOKEN
    text: str  # of a call, with its opening parenthesis


@lru_cache(maxsize=256)  # every row of a table holds the same text, and names are used many times
def tokenize(formula: str) -> tuple[Token, ...]:
    """The tokens' texts add up to the formula, and their parentheses match."""
    tokens: list[Token] = []
    position = 0
    level = 1
    while position < len(formula):
        match = _TOKEN.match(formula, position)
        if match is None:
            raise FormulaSyntaxError(f"cannot be read from {formula[position : position + 20]}")
        position = match.end()
        kind = match.lastgroup or ""
        text = match[0]
        if kind == "call" or text == "(":
            level += 1
            if level > _MOST_LEVELS:
                raise FormulaSyntaxError(f"is nested more than {_MOST_LEVELS} deep")
        elif text in (",", ")") and level == 1:
            raise FormulaSyntaxError(f'has a stray "{text}"')
        elif text == ")":
            level -= 1
        elif kind == "area" and parse_area(split_reference(text)[1].rstrip("#")) is None:
            kind = "name"  # such as ZZZ1, past the last column
        tokens.append(Token(kind, text))
    if level > 1:
        raise FormulaSyntaxError("lacks a closing parenthesis")
    return tuple(tokens)


def shifted(tokens: Iterable[Token], rows: int, columns: int) -> str:
    """The formula as it reads when filled into a cell this far away."""
    return "".join(
        shift_area(text, rows, columns) if kind == "area" else text for kind, text in tokens
    )
