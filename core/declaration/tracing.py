"""Running a formula on expressions, to learn its equation and its conditions."""

from __future__ import annotations

import types
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from ..symbolic.expression import Constant, Expr, Literal, Variable, lift
from .formula import Formula
from .rules import Listener, current_listener


class Trace(NamedTuple):
    result: Expr
    requirements: list[tuple[Expr, str]]
    advice: list[tuple[Expr, str]]


class _Tracer(Listener):
    def __init__(self) -> None:
        self.requirements: list[tuple[Expr, str]] = []
        self.advice: list[tuple[Expr, str]] = []

    def require(self, condition: Any, message: str) -> None:
        self.requirements.append((lift(condition), message))

    def advise(self, condition: Any, message: str) -> None:
        self.advice.append((lift(condition), message))

    def body_to_run(self, body: Callable[..., Any]) -> Callable[..., Any]:
        return with_symbolic_constants(body)


def _symbolic(value: Any, home: str) -> Any:
    if isinstance(value, Constant):
        return Literal(value)
    is_plain_function = isinstance(value, types.FunctionType) and not hasattr(value, "__wrapped__")
    if is_plain_function and (value.__module__ == home or ".core.topics." in value.__module__):
        return lambda *args, **kwargs: with_symbolic_constants(value)(*args, **kwargs)
    return value


@cache
def with_symbolic_constants(body: Any) -> Callable[..., Any]:
    """A copy of a function in which it and its helpers see π, g and the units as expressions.

    Otherwise Python would have folded `PI / 4` to 0.785 before an expression sees it.
    """
    names = {name: _symbolic(value, body.__module__) for name, value in body.__globals__.items()}
    copy = types.FunctionType(
        body.__code__, names, body.__name__, body.__defaults__, body.__closure__
    )
    copy.__kwdefaults__ = body.__kwdefaults__
    return copy


@cache
def trace(formula: Formula) -> Trace:
    """A closed form over one variable per argument, with nested formulas written out."""
    tracer = _Tracer()
    token = current_listener.set(tracer)
    try:
        variables = [Variable(item.name, item.symbol) for item in formula.parameters]
        result = formula.apply(variables, tracer.body_to_run(formula.body))
    finally:
        current_listener.reset(token)
    return Trace(lift(result), tracer.requirements, tracer.advice)
