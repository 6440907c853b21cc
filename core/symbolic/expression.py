"""The expression type: run a formula on it and get the formula back, in the order written."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any


def _binary(operator: str, flipped: bool = False) -> Callable[[Expr, Any], Expr]:
    def apply(self: Expr, other: Any) -> Expr:
        return Operation(operator, other, self) if flipped else Operation(operator, self, other)

    return apply


class Expr:
    operands: tuple[Expr, ...] = ()

    __add__, __radd__ = _binary("+"), _binary("+", flipped=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", flipped=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", flipped=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", flipped=True)
    __pow__, __rpow__ = _binary("^"), _binary("^", flipped=True)
    __lt__, __le__, __gt__, __ge__ = _binary("<"), _binary("<="), _binary(">"), _binary(">=")
    __and__, __rand__ = _binary("and"), _binary("and", flipped=True)
    __or__, __ror__ = _binary("or"), _binary("or", flipped=True)

    def __neg__(self) -> Expr:
        return Operation("neg", self)

    def __abs__(self) -> Expr:
        return Operation("abs", self)

    def __bool__(self) -> bool:
        raise TypeError("a formula cannot branch on its arguments with `if`; use where()")

    def walk(self) -> Iterator[Expr]:
        yield self
        for operand in self.operands:
            yield from operand.walk()


class Constant(float):
    """A number that is printed by its name: π, g or a unit."""

    symbol: str
    unit: str  # of its value, if it has one
    is_unit: bool

    def __new__(
        cls, value: float, symbol: str = "", unit: str = "", is_unit: bool = False
    ) -> Constant:
        constant = super().__new__(cls, value)
        constant.symbol = symbol
        constant.unit = unit
        constant.is_unit = is_unit
        return constant

    @property
    def written_in(self) -> str:
        """The unit that it is, or the one that its value has."""
        return self.symbol if self.is_unit else self.unit


class Literal(Expr):
    def __init__(self, value: float | str | None) -> None:
        self.value = value


class Variable(Expr):
    def __init__(self, name: str, symbol: str) -> None:
        self.name, self.symbol = name, symbol


class Operation(Expr):
    """An operator, or a function of maths.py by its name."""

    def __init__(self, operator: str, *operands: Any) -> None:
        self.operator = operator
        self.operands = tuple(map(lift, operands))


class Pick(Expr):
    """The case that a chosen name selects; the choice is the first operand."""

    def __init__(self, choice: Expr, cases: Mapping[str, Any]) -> None:
        self.names = tuple(cases)
        self.operands = (choice, *map(lift, cases.values()))


class Lookup(Expr):
    """The value beside the last key that is not above the operand."""

    def __init__(self, key: Expr, keys: Sequence[float], values: Sequence[float]) -> None:
        self.keys, self.values = keys, values
        self.operands = (key,)


class Call(Expr):
    """A catalogue function kept as a call, as a template's cell holds it."""

    def __init__(self, name: str, arguments: Sequence[Any]) -> None:
        self.name = name
        self.operands = tuple(map(lift, arguments))


def lift(value: Any) -> Expr:
    return value if isinstance(value, Expr) else Literal(value)
