"""The cell function that a declared formula gives."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

from ..core.declaration.formula import Formula
from ..core.declaration.parameters import Parameter
from ..core.declaration.table import Table
from ..core.errors import InputError, MechError
from ..core.units.quantities import SYSTEMS, Quantity
from .cells import Grid, broadcast, flatten, is_blank, read_argument, read_quantity
from .function import UNITS, Argument, CellFunction, read_system

MOST_HELP = 255  # characters that Excel's function wizard takes

_Step = tuple[float, float, float, Parameter]  # a unit's factor, and the SI limits


def describe_units(quantity: Quantity | None) -> str:
    """Such as "mm; book cm, SI m, US in"."""
    if quantity is None or not quantity.spellings["metric"]:
        return ""
    metric = quantity.spellings["metric"]
    others = [f"{system} {unit}" for system, unit in quantity.spellings.items() if unit != metric]
    return f"{metric}; {', '.join(others)}" if others else metric


def describe_default(item: Parameter, system: str = "metric") -> str:
    return "" if item.required or item.default is None else item.show(item.default, system)


def describe_usual(item: Parameter) -> str:
    """The source's span. It is stated in the book's units, which are added where they differ."""
    metric, book = item.describe_usual("metric"), item.describe_usual("book")
    return f"{metric} ({book})" if "kgf" in book or " at" in book else metric


def _help(item: Parameter) -> str:
    text = item.meaning
    if item.quantity is not None:
        text += f" [{describe_units(item.quantity) or 'no unit'}]"
    if default := describe_default(item):
        text += f"; default {default}"
    if usual := describe_usual(item):
        text += f"; usual {usual}"
    if item.choices is not None:
        text += f"; {item.choices.describe()}"
    if len(text) > MOST_HELP:
        text = text[: text.rindex(",", 0, MOST_HELP - 3)] + ", …"
    return text


@lru_cache(maxsize=4096)
def _read_text(item: Parameter, text: str, system: str) -> Any:
    """None leaves the message to the careful path."""
    try:
        return read_argument(item, text, system)
    except MechError:
        return None


def _read_quickly(cells: Sequence[Any], steps: Sequence[_Step], system: str) -> list[Any] | None:
    """The SI values of an ordinary call. None leaves any other to the careful path."""
    values = []
    for cell, (factor, lowest, highest, item) in zip(cells, steps):
        kind = type(cell)
        is_number = kind is float or (kind is int and -1e15 < cell < 1e15)
        if is_number and lowest <= cell * factor <= highest:
            values.append(cell * factor)
        elif cell is None and not item.required:
            values.append(item.default)
        elif kind is str and (value := _read_text(item, cell, system)) is not None:
            values.append(value)
        else:
            return None
    return values


def _table_cells(table: Table, system: str) -> Grid:
    def heading(name: str, quantity: Quantity | None) -> str:
        unit = quantity.spellings[system] if quantity else ""
        return f"{name} [{unit}]" if unit else name

    def cell(value: Any, quantity: Quantity | None) -> Any:
        if value is None:
            return ""
        return quantity.units[system].from_si(value) if quantity else value

    quantities = table.columns.values()
    rows = [list(map(cell, row, quantities)) for row in table.rows]
    return [list(map(heading, table.columns, quantities)), *rows]


class FormulaFunction(CellFunction):
    """A cell passes `units` before the arguments that were added after the function's release.

    In here, cells are *arranged*: one for each of the formula's parameters, and then `units`.
    """

    def __init__(self, formula: Formula) -> None:
        self.formula = formula
        self.name, self.topic = formula.name, formula.topic
        self.summary, self.source = formula.summary, formula.source
        self.gives_text = formula.quantity is None and not formula.gives_table
        self.count = len(formula.parameters)
        self.units_at = sum(not item.after_units for item in formula.parameters)
        self.series = [at for at, item in enumerate(formula.parameters) if item.is_series]
        example = [
            [[part.strip()] for part in text.split("|")] if item.is_series else text
            for item, text in zip(formula.parameters, formula.example_arguments)
        ]
        if len(example) > self.units_at:
            example = self.in_call_order(example, "metric")
        self.example, self.example_result = tuple(example), formula.example_result

    def in_call_order(self, per_parameter: Sequence[Any], units: Any) -> list[Any]:
        return [*per_parameter[: self.units_at], units, *per_parameter[self.units_at :]]

    def arranged(self, cells: Sequence[Any]) -> list[Any]:
        """From the cells of a call; what it leaves out is None."""
        cells = self.padded(cells, self.count + 1)
        units = cells.pop(self.units_at)
        return [*cells, units]

    @cached_property
    def arguments(self) -> tuple[Argument, ...]:  # pyright: ignore[reportIncompatibleMethodOverride]
        own = [Argument(item.name, _help(item), item.required) for item in self.formula.parameters]
        return tuple(self.in_call_order(own, UNITS))

    @property
    def help(self) -> str:
        units = describe_units(self.formula.quantity)
        return f"{self.summary}{f' [{units}]' if units else ''} {self.source}"[:MOST_HELP]

    @cached_property
    def _plans(self) -> dict[Any, tuple[str, list[_Step]]]:
        """For each way to name a system: per argument, the factor and limits of the quick path."""
        plans: dict[Any, Any] = {}
        for system in SYSTEMS:
            steps = []
            for item in self.formula.parameters:
                unit = item.quantity and item.quantity.units[system]
                if unit and not (unit.offset or item.allowed.whole):
                    steps.append((unit.factor, item.allowed.lowest, item.allowed.highest, item))
                else:
                    steps.append((0.0, 1.0, 0.0, item))  # an empty range: always the careful path
            plans[system] = system, steps
        plans[None] = plans["metric"]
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
        if self.formula.gives_table and any(len(flatten(cell)) > 1 for cell in cells):
            raise InputError("gives a table, so each argument must be a single value")
        return broadcast(self._compute_one, cells, self.series)

    def _compute_one(self, cells: Sequence[Any]) -> Any:
        values, system = self.read(cells)
        return self.to_cells(self.formula.run(values, system), system)

    def read(self, cells: Sequence[Any], skip: Sequence[int] = ()) -> tuple[list[Any], str]:
        """The SI values of arranged single cells, None at the positions `skip`, and the system."""
        system = read_system(cells[-1])
        values: list[Any] = [None] * self.count
        # A row that is blank in every series is no segment; any other blank is a mistake.
        series = [flatten(cells[at]) for at in self.series]
        unused = {row for row, line in enumerate(zip(*series)) if all(map(is_blank, line))}
        for at, item in enumerate(self.formula.parameters):
            if item.is_series and item.quantity is not None:
                used = (cell for row, cell in enumerate(flatten(cells[at])) if row not in unused)
                numbers = [read_quantity(cell, item.name, item.quantity, system) for cell in used]
                values[at] = item.accept(numbers, system)
            elif at not in skip:
                values[at] = read_argument(item, cells[at], system)
        return values, system

    def result_unit(self, cells: Sequence[Any]) -> str:
        """Nothing if the call gives no number, or names no one unit system."""
        try:
            systems = set(map(read_system, flatten(self.arranged(cells)[-1])))
        except MechError:
            return ""
        quantity = self.formula.quantity
        return quantity.spellings[systems.pop()] if quantity and len(systems) == 1 else ""

    def to_cells(self, result: Any, system: str) -> Any:
        if self.formula.quantity is not None:
            return self.formula.quantity.units[system].from_si(result)
        return _table_cells(result, system) if self.formula.gives_table else result

    def check(self, cells: Sequence[Any]) -> Any:
        return broadcast(self._check_one, self.arranged(cells), self.series)

    def _check_one(self, cells: Sequence[Any]) -> str:
        try:
            return "; ".join(self.formula.warnings(*self.read(cells))) or "OK"
        except MechError as error:
            return str(error)
