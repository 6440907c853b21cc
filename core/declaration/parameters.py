"""A formula's arguments: what each means, and which values it takes."""

from __future__ import annotations

import inspect
import math
import numbers
from typing import Any, NamedTuple

from ..errors import DomainError, InputError, quoted
from ..ranges import ANY, Choices, Range
from ..units.quantities import Quantity
from .series import Series

REQUIRED = inspect.Parameter.empty


class Term(NamedTuple):
    """What an argument's name stands for. `usual` is the source's span, in SI."""

    symbol: str
    meaning: str
    allowed: Range | None = None
    usual: tuple[float, float] | None = None
    choices: Choices | None = None


class Parameter:
    """An argument `after_units` was added after its function's release: cells pass it last."""

    def __init__(
        self,
        name: str,
        quantity: Quantity | None,
        term: Term,
        *,
        default: Any,
        is_series: bool,
        after_units: bool,
    ) -> None:
        self.name = name
        self.quantity = quantity  # None for a choice
        self.default = default
        self.required = default is REQUIRED
        self.is_series = is_series
        self.takes_a_number = quantity is not None and not is_series
        self.after_units = after_units
        self.symbol = term.symbol
        self.meaning = term.meaning
        self.usual = term.usual
        self.choices = term.choices
        self.allowed = term.allowed or (quantity.allowed if quantity else ANY)

    def show(self, value: Any, system: str) -> str:
        if self.quantity is None or not isinstance(value, (float, int)):
            return quoted(value)
        return self.quantity.show(value, system)

    def describe_allowed(self, system: str) -> str:
        if self.choices is not None:
            return self.choices.describe()
        return self.allowed.describe(lambda limit: self.show(limit, system))

    def describe_usual(self, system: str) -> str:
        if self.usual is None:
            return ""
        least, most = (self.show(limit, system) for limit in self.usual)
        return f"up to {most}" if self.usual[0] == 0 else f"{least} to {most}"

    def is_usual(self, value: Any) -> bool:
        if self.usual is None or value is None:
            return True
        least, most = self.usual
        return value in Range(least=least, most=most)

    def is_spread_over(self, value: Any) -> bool:
        """Whether `value` is an array, each of whose elements gets a result of its own."""
        if type(value) is float or not self.takes_a_number:
            return False
        return isinstance(value, (list, tuple)) or getattr(value, "ndim", 0) > 0

    def out_of_range(self, value: float, system: str, label: str = "") -> DomainError:
        shown = self.show(value, system) if math.isfinite(value) else value
        allowed = self.describe_allowed(system)
        return DomainError(f"{label or self.name} is {shown}; allowed: {allowed}")

    def accept(self, value: Any, system: str = "SI") -> Any:
        """The single SI value, series or name that the body gets; `system` is for messages."""
        if value is None and self.default is None:
            return None
        if self.choices is not None:
            try:
                return self.choices.resolve(value)
            except InputError as error:
                raise InputError(f"{self.name}: {error}") from None
        if not self.is_series:
            return self._accept_number(value, system)
        is_list = hasattr(value, "__iter__") and not isinstance(value, str)
        items: Any = value if is_list else [value]
        series = Series(self._accept_number(item, system) for item in items)
        if not series.items:
            raise InputError(f"{self.name} is empty; it needs at least one number")
        return series

    def _accept_number(self, value: Any, system: str) -> float:
        if isinstance(value, bool) or not isinstance(value, numbers.Real):
            raise InputError(f"{self.name} is {quoted(value)}; allowed: a number in SI units")
        number = as_float(value)
        if number not in self.allowed:
            raise self.out_of_range(number, system)
        return number


def as_float(value: Any) -> float:
    try:
        return float(value)
    except OverflowError:  # an int beyond any float
        return math.inf if value > 0 else -math.inf
