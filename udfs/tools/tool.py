"""What the MECH_ functions have in common."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ...core.errors import InputError, MechError
from ..cells import CellError, flatten, single
from ..formula_function import FormulaFunction
from ..function import Argument, CellFunction, padded

NAME = Argument("name", 'name of a function, in quotes, such as "GAP_FLOW"')


class Tool(CellFunction):
    """A subclass describes itself in its attributes. Its `result` takes one cell per argument."""

    topic = "Tools"
    source = "mechcells"
    gives_text = False
    result: Callable[..., Any]

    def compute(self, cells: Sequence[Any]) -> Any:
        count = sum(not argument.repeats for argument in self.arguments)
        if self.arguments[-1].repeats:
            count = max(count, len(cells))
        return self.result(*padded(cells, count))

    def check(self, cells: Sequence[Any]) -> str:
        """Of an array, it gives the reason for the first error."""
        try:
            results = flatten(self.compute(cells))
        except MechError as error:
            return str(error)
        return next((cell.reason for cell in results if isinstance(cell, CellError)), "OK")


class ToolOnFunctions(Tool):
    """Its first argument names a function. The registry lists the tools, and lends its look-up."""

    def __init__(self, find_function: Callable[[object], CellFunction]) -> None:
        self._find_function = find_function

    def named_function(self, name: Any) -> CellFunction:
        return self._find_function(single(name, "name"))

    def named_formula(self, name: Any) -> FormulaFunction:
        function = self.named_function(name)
        if not isinstance(function, FormulaFunction):
            raise InputError(f"{function.name} is no formula")
        return function
