"""The parts of a calculation sheet."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from ...core import CATALOGUE
from ...core.ranges import Choices, Range
from ...core.symbolic.expression import Call, Expr
from ...core.units.conversion import convert
from ...core.units.quantities import Quantity
from ...core.units.reading import split_number


def source_of(expression: Expr) -> str:
    """That of the outermost call."""
    calls = (part for part in expression.walk() if isinstance(part, Call))
    return next((CATALOGUE[call.name].source for call in calls), "")


class Printed(NamedTuple):
    """A result as the book prints it."""

    number: float
    unit: str
    decimals: int

    @classmethod
    def read(cls, text: str) -> "Printed":
        number, unit = split_number(text, ".")
        last_digit = Decimal(text.split()[0]).as_tuple().exponent
        return cls(number, unit, decimals=-int(last_digit))

    def agrees(self, value: float, unit: str) -> bool:
        """Within 1 %, or equal at the printed digits."""
        difference = abs(convert(value, unit, self.unit) - self.number)
        return difference <= max(0.01 * abs(self.number), 0.5 * 10.0**-self.decimals)


class Cell(Expr):
    """A cell that formulas refer to by `name`, holding a number in `unit`."""

    def __init__(self, name: str, quantity: Quantity | None, unit: str) -> None:
        self.name, self.quantity, self.unit = name, quantity, unit


class Cells(Expr):
    """The values of rows that follow each other, as one range."""

    def __init__(self, *cells: Cell) -> None:
        self.cells = self.operands = cells


@dataclass
class Row:
    kind: str
    label: str
    cell: Cell = field(default_factory=lambda: Cell("", None, ""))
    symbol: str = ""
    value: float | str | None = None  # of an input or a choice
    expression: Expr | None = None
    passes: Expr | None = None  # of a choice or a check
    source: str = ""
    note: str = ""
    printed: Printed | None = None
    why: str = ""  # the result differs from the printed one
    optional: bool = False
    limits: list[Range] = field(default_factory=list)  # of the arguments that take this input
    choices: Choices | None = None


class Chart(NamedTuple):
    title: str
    x_label: str
    x_cells: list[tuple[Cell, Expr | float]]
    y_label: str
    y_unit: str
    series: dict[str, list[Expr]]


class Block(NamedTuple):
    """An array formula on the data sheet."""

    title: str
    call: Expr
    top: int
    left: int
    height: int
    width: int
