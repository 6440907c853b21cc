"""A list of numbers with elementwise arithmetic, for Pythons without numpy."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from typing import Any


def _elementwise(apply: Callable[[Any, Any], Any]) -> Callable[[Series, Any], Series]:
    def method(self: Series, other: Any) -> Series:
        others = other.items if isinstance(other, Series) else [other] * len(self.items)
        return Series(map(apply, self.items, others))

    return method


class Series:
    __array_ufunc__ = None  # makes numpy hand mixed arithmetic to this class

    def __init__(self, items: Iterable[Any]) -> None:
        self.items = list(items)

    __add__ = __radd__ = _elementwise(operator.add)
    __mul__ = __rmul__ = _elementwise(operator.mul)
    __sub__ = _elementwise(operator.sub)
    __truediv__ = _elementwise(operator.truediv)
    __pow__ = _elementwise(operator.pow)
