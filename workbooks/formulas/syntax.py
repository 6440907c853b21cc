"""Formulas as trees that print back exactly as they were written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...udfs.registry import FUNCTIONS
from .addresses import (
    LAST_COLUMN,
    LAST_ROW,
    column_letters,
    column_number,
    parse_area,
    unquote_sheet,
)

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
    |(?P<call>(?:{_PREFIX})?{_WORD})\(
    |(?P<error>(?:{_PREFIX})?{_ERROR})
    |(?P<area>(?:{_PREFIX})?{_AREA}(?![\w.\[(!])\#?)
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    |(?P<table>(?:{_PREFIX})?(?:{_WORD})?{_BRACKETS}(?![\w!]))
    |(?P<name>(?:{_PREFIX})?{_WORD}\#?)
    |(?P<space>\s+)
    |(?P<operator><=|>=|<>|[-+*/^&%=<>:@(),])""",
    re.X,
)
_ADD_IN_PREFIX = re.compile(
    r"(?:_XLL\.|_XLUDF\.|_XLDUDF_|_XLFN\.)*(?:(?:ORG\.)?MECHCELLS[._](?:[A-Z]+\.)*)?"
)


class FormulaSyntaxError(ValueError):
    pass


class Token(NamedTuple):
    kind: str
    text: str


@dataclass
class Call:
    """A function call, or plain parentheses if `name` is empty."""

    name: str
    arguments: list[list["Node"]]

    @property
    def ours(self) -> str | None:
        """The mechcells function that this calls, under whichever add-in prefix."""
        name = self.name.rpartition("!")[2].upper()
        prefix = _ADD_IN_PREFIX.match(name)
        name = name[prefix.end() :] if prefix else name
        return name if name in FUNCTIONS else None

    @property
    def builtin(self) -> str:
        return self.name.upper().removeprefix("_XLFN.").removeprefix("_XLWS.")


Node = Token | Call


def parse(formula: str) -> list[Node]:
    stack = [Call("", [[]])]
    position = 0
    while position < len(formula):
        if (match := _TOKEN.match(formula, position)) is None:
            raise FormulaSyntaxError(f"cannot be read from {formula[position : position + 20]}")
        position, kind = match.end(), match.lastgroup or ""
        text = match[kind]
        if kind == "call" or text == "(":
            call = Call(text if kind == "call" else "", [[]])
            stack[-1].arguments[-1].append(call)
            stack.append(call)
            if len(stack) > 100:
                raise FormulaSyntaxError("is nested more than 100 deep")
        elif text in (",", ")") and len(stack) == 1:
            raise FormulaSyntaxError(f'has a stray "{text}"')
        elif text == ")":
            stack.pop()
        elif text == ",":
            stack[-1].arguments.append([])
        else:
            if kind == "area" and parse_area(split_reference(text)[1].rstrip("#")) is None:
                kind = "name"  # such as ZZZ1, past the last column
            stack[-1].arguments[-1].append(Token(kind, text))
    if len(stack) > 1:
        raise FormulaSyntaxError("lacks a closing parenthesis")
    return stack[0].arguments[0]


def source(nodes: list[Node]) -> str:
    return "".join(
        node.text
        if isinstance(node, Token)
        else f"{node.name}({','.join(map(source, node.arguments))})"
        for node in nodes
    )


def walk(nodes: list[Node]) -> Iterator[Node]:
    for node in nodes:
        yield node
        if isinstance(node, Call):
            for argument in node.arguments:
                yield from walk(argument)


def our_calls(nodes: list[Node]) -> list[Call]:
    """Outer calls come before the calls in their arguments."""
    return [node for node in walk(nodes) if isinstance(node, Call) and node.ours]


def without_spaces(nodes: list[Node]) -> list[Node]:
    return [node for node in nodes if not (isinstance(node, Token) and node.kind == "space")]


def constant(nodes: list[Node]) -> str | float | None:
    """The text or number that an argument spells out, or None."""
    text = source(nodes).strip()
    if re.fullmatch(_TEXT, text):
        return text[1:-1].replace('""', '"')
    return (
        float(text)
        if re.fullmatch(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?", text)
        else None
    )


def split_reference(text: str) -> tuple[str | None, str]:
    """The sheet, if one is named, and the rest."""
    sheet, mark, rest = text.rpartition("!")
    return (unquote_sheet(sheet) if mark else None), rest


_RELATIVE = re.compile(r"(\$?)(?:([A-Za-z]+)|([0-9]+))")


def shifted(nodes: list[Node], rows: int, columns: int) -> str:
    """The formula as it reads when filled into a cell this far away."""

    def move(match: re.Match[str]) -> str:
        if match[1]:
            return match[0]
        if match[2]:
            return column_letters((column_number(match[2]) + columns - 1) % LAST_COLUMN + 1)
        return str((int(match[3]) + rows - 1) % LAST_ROW + 1)

    def text(node: Node) -> str:
        if isinstance(node, Call):
            return f"{node.name}({','.join(''.join(map(text, part)) for part in node.arguments)})"
        if node.kind != "area":
            return node.text
        sheet, mark, area = node.text.rpartition("!")
        return sheet + mark + _RELATIVE.sub(move, area)

    return "".join(map(text, nodes))
