"""The cell function that a declared formula gives."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from typing import Any

from ..core.declaration.formula import Formula
from ..core.declaration.parameters import Parameter
from ..core.declaration.table import Table
from ..core.errors import InputError, MechError
from ..core.units.quantities import SYSTEMS, Quantity
from .cells import Grid, broadcast, flatten, is_blank, read_argument, read_quantity
from .function import UNITS, Argument, CellFunction, padded, read_system
from .help_texts import argument_help, function_help, with_unit_in_brackets

_Step = tuple[float, float, float, Parameter]  # a unit's factor, and the SI limits
_LARGEST_INT = 1e15  # a larger one may be beyond any float


@lru_cache(maxsize=4096)
def _read_text(item: Parameter, text: str, system: str) -> Any:
    """None leaves the message to the careful path."""
    try:
        return read_argument(item, text, system)
    except MechError:
        return None


def _step(item: Parameter, system: str) -> _Step:
    """How the quick path reads a number for this argument."""
    if item.quantity is not None and not item.allowed.whole:
        unit = item.quantity.units[system]
        if not unit.offset:
            return unit.factor, item.allowed.lowest, item.allowed.highest, item
    return 1.0, math.inf, -math.inf, item  # no number fits, so each takes the careful path


def _read_quickly(cells: Sequence[Any], steps: Sequence[_Step], system: str) -> list[Any] | None:
    """The SI values of an ordinary call. None leaves any other to the careful path."""
    values = []
    for cell, (factor, lowest, highest, item) in zip(cells, steps):
        kind = type(cell)
        if kind is float or (kind is int and abs(cell) < _LARGEST_INT):
            value = cell * factor
            if not lowest <= value <= highest:
                return None
        elif kind is str:
            value = _read_text(item, cell, system)
            if value is None:
                return None
        elif cell is None and not item.required:
            value = item.default
        else:
            return None
        values.append(value)
    return values


def _example_cell(item: Parameter, text: str) -> Any:
    """The values of a range are parted by bars, and make a column."""
    return [[part.strip()] for part in text.split("|")] if item.is_series else text


def _blank_rows(ranges: Sequence[Any]) -> set[int]:
    """A row that is blank in every series is no segment; any other blank is a mistake."""
    rows = zip(*map(flatten, ranges))
    return {number for number, row in enumerate(rows) if all(map(is_blank, row))}


def _read_series(item: Parameter, cells: Any, unused_rows: set[int], system: str) -> Any:
    assert item.quantity is not None
    used = [cell for row, cell in enumerate(flatten(cells)) if row not in unused_rows]
    numbers = [read_quantity(cell, item.name, item.quantity, system) for cell in used]
    return item.accept(numbers, system)


def _only(cell: Any) -> Any:
    """The one value of an argument to a function that gives a table."""
    first, *others = flatten(cell)
    if others:
        raise InputError("gives a table, so each argument must be a single value")
    return first


def _table_cells(table: Table, system: str) -> Grid:
    def cell(value: Any, quantity: Quantity | None) -> Any:
        if value is None:
            return ""
        return quantity.units[system].from_si(value) if quantity else value

    quantities = table.columns.values()
    rows = [list(map(cell, row, quantities)) for row in table.rows]
    headings = [with_unit_in_brackets(*column, system) for column in table.columns.items()]
    return [headings, *rows]


class FormulaFunction(CellFunction):
    """A cell passes `units` before the arguments that were added after the function's release.

    In here, cells are *arranged*: one for each of the formula's parameters, and then `units`.
    """

    def __init__(self, formula: Formula) -> None:
        self.formula = formula
        self.name = formula.name
        self.topic = formula.topic
        self.summary = formula.summary
        self.source = formula.source
        self.gives_text = formula.quantity is None and not formula.gives_table
        self.count = len(formula.parameters)
        self.units_at = sum(not item.after_units for item in formula.parameters)
        self.series = [at for at, item in enumerate(formula.parameters) if item.is_series]
        example = list(map(_example_cell, formula.parameters, formula.example_arguments))
        if len(example) > self.units_at:
            example = self.in_call_order(example, "metric")
        self.example = tuple(example)
        self.example_result = formula.example_result

    def in_call_order(self, per_parameter: Sequence[Any], units: Any) -> list[Any]:
        return [*per_parameter[: self.units_at], units, *per_parameter[self.units_at :]]

    def arranged(self, cells: Sequence[Any]) -> list[Any]:
        """From the cells of a call; what it leaves out is None."""
        arranged = padded(cells, self.count + 1)
        arranged.append(arranged.pop(self.units_at))
        return arranged

    @cached_property
    def arguments(self) -> tuple[Argument, ...]:  # pyright: ignore[reportIncompatibleVariableOverride]
        own = [
            Argument(item.name, argument_help(item), item.required)
            for item in self.formula.parameters
        ]
        return tuple(self.in_call_order(own, UNITS))

    @property
    def help(self) -> str:
        return function_help(self.formula)

    @cached_property
    def _plans(self) -> dict[Any, tuple[str, list[_Step]]]:
        """The system and the quick path's steps, for the usual contents of the cell `units`."""
        plans: dict[Any, tuple[str, list[_Step]]] = {
            system: (system, [_step(item, system) for item in self.formula.parameters])
            for system in SYSTEMS
        }
        plans[None] = plans[read_system(None)]
        return plans

    def compute(self, cells: Sequence[Any]) -> Any:
        if len(cells) != self.count + 1 or self.units_at != self.count:
            cells = self.arranged(cells)
        units = cells[-1]
        if (units is None or type(units) is str) and not self.series:
            system, steps = self._plans.get(units) or self._plans[read_system(units)]
            values = _read_quickly(cells, steps, system)
            if values is not None:
                return self.to_cells(self.formula.run(values, system), system)
        return self._across_ranges(self._compute_one, cells)

    def _across_ranges(self, one: Callable[[Sequence[Any]], Any], cells: Sequence[Any]) -> Any:
        if self.formula.gives_table:
            cells = [cell if at in self.series else _only(cell) for at, cell in enumerate(cells)]
        return broadcast(one, cells, self.series)

    def _compute_one(self, cells: Sequence[Any]) -> Any:
        values, system = self.read(cells)
        return self.to_cells(self.formula.run(values, system), system)

    def read(self, cells: Sequence[Any], skip: Sequence[int] = ()) -> tuple[list[Any], str]:
        """The SI values of arranged single cells, None at the positions `skip`, and the system."""
        system = read_system(cells[-1])
        unused_rows = _blank_rows([cells[at] for at in self.series])
        values = []
        for at, item in enumerate(self.formula.parameters):
            if at in skip:
                values.append(None)
            elif item.is_series:
                values.append(_read_series(item, cells[at], unused_rows, system))
            else:
                values.append(read_argument(item, cells[at], system))
        return values, system

    def result_unit(self, cells: Sequence[Any]) -> str:
        """Nothing if the call gives no number, or names no one unit system."""
        try:
            systems = set(map(read_system, flatten(self.arranged(cells)[-1])))
        except MechError:
            return ""
        if self.formula.quantity is None or len(systems) != 1:
            return ""
        return self.formula.quantity.spellings[systems.pop()]

    def to_cells(self, result: Any, system: str) -> Any:
        if self.formula.quantity is not None:
            return self.formula.quantity.units[system].from_si(result)
        return _table_cells(result, system) if self.formula.gives_table else result

    def check(self, cells: Sequence[Any]) -> Any:
        return self._across_ranges(self._check_one, self.arranged(cells))

    def _check_one(self, cells: Sequence[Any]) -> str:
        try:
            values, system = self.read(cells)
            return "; ".join(self.formula.warnings(values, system)) or "OK"
        except MechError as error:
            return str(error)
