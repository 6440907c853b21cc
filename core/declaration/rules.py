"""Conditions that a formula states in its body, and who hears them."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from ..errors import DomainError


class Listener:
    """Hears the conditions of one evaluation. This one enforces and ignores advice."""

    def require(self, condition: Any, message: str) -> None:
        if not condition:
            raise DomainError(message)

    def advise(self, condition: Any, message: str) -> None:
        pass

    def body_to_run(self, body: Callable[..., Any]) -> Callable[..., Any]:
        return body


class Adviser(Listener):
    def __init__(self) -> None:
        self.warnings: list[str] = []

    def advise(self, condition: Any, message: str) -> None:
        if not condition and message not in self.warnings:
            self.warnings.append(message)


STRICT = Listener()

# Set while a formula runs, so that the formulas it calls report to the same listener.
current_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


def require(condition: Any, message: str) -> None:
    """The call is impossible unless `condition` holds: #NUM! in a cell."""
    if condition is not True:
        (current_listener.get() or STRICT).require(condition, message)


def advise(condition: Any, message: str) -> None:
    """The rule is stated only for where `condition` holds: outside, MECH_CHECK warns."""
    if condition is not True:
        (current_listener.get() or STRICT).advise(condition, message)
