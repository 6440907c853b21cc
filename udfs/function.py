"""A cell function as every host sees it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..core.errors import InputError, MechError
from ..core.units.quantities import unit_system
from .cells import CellError, PassedError, is_blank, pass_error_on


class Argument(NamedTuple):
    name: str
    help: str
    required: bool = True
    repeats: bool = False  # takes all remaining cells

    @property
    def usage(self) -> str:
        if self.repeats:
            return f"{self.name}…"
        return self.name if self.required else f"[{self.name}]"


UNITS = Argument(
    "units",
    '"metric" (default), "book", "SI" or "US": for all numbers and the result',
    required=False,
)


def read_system(cell: Any) -> str:
    if is_blank(cell):
        return "metric"
    pass_error_on(cell, "units")
    return unit_system(cell)


class CellFunction(ABC):
    name: str
    topic: str
    summary: str
    source: str
    example: tuple[Any, ...]  # cells of a call that works
    example_result: str
    gives_text: bool
    arguments: tuple[Argument, ...]

    @property
    def help(self) -> str:
        return self.summary

    @abstractmethod
    def compute(self, cells: Sequence[Any]) -> Any: ...

    @abstractmethod
    def check(self, cells: Sequence[Any]) -> Any:
        """Why the call fails or lies outside the rule's range, or "OK"."""

    def __call__(self, *cells: Any) -> Any:
        """The result, or an array of results. A single bad call raises a MechError."""
        try:
            return self.compute(cells)
        except PassedError as error:
            raise PassedError(f"{self.name}: {error}", error.code) from None
        except MechError as error:
            raise type(error)(f"{self.name}: {error}") from None

    def in_cell(self, *cells: Any) -> Any:
        """The same for a host: an error comes back as a CellError."""
        try:
            return self.compute(cells)
        except MechError as error:
            return CellError(error.code, f"{self.name}: {error}", type(error))

    @property
    def usage(self) -> str:
        return f"{self.name}({', '.join(item.usage for item in self.arguments)})"


def padded(cells: Sequence[Any], count: int) -> list[Any]:
    """Exactly `count` cells. A host passes an omitted argument as a blank, or not at all."""
    missing = count - len(cells)
    if missing >= 0:
        return [*cells] + [None] * missing
    if not all(map(is_blank, cells[count:])):
        raise InputError(f"takes at most {count} arguments, not {len(cells)}")
    return list(cells[:count])
