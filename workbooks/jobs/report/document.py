"""What a report says, whatever it is typeset as."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ....core.symbolic.expression import Expr

HEADING, INPUT, STEP, CHECK = "heading", "input", "step", "check"

Line = list[Expr]  # equal to each other: a symbol, its equation, the numbers put in, the result


class Amount(Expr):
    """A number as it is shown, with its unit."""

    def __init__(self, digits: str, unit: str = "") -> None:
        self.digits, self.unit = digits, unit


class Word(Expr):
    """Text in an equation, upright and as it is."""

    def __init__(self, text: str) -> None:
        self.text = text


@dataclass
class Entry:
    kind: str
    label: str
    lines: list[Line] = field(default_factory=list)
    source: str = ""
    verdict: str = ""
    remark: str = ""
    table: list[list[str]] = field(default_factory=list)


class Figure(NamedTuple):
    data: bytes
    kind: str  # "png", "jpeg" or "svg"
    description: str


@dataclass
class Document:
    title: str
    subtitle: str
    notices: list[str]
    title_block: list[tuple[str, str]]
    findings: list[tuple[str, str]]  # a verdict and its text
    entries: list[Entry]
    figures: list[Figure]
    footer: str
