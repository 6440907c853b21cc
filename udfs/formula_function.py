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
from .cells import Grid, broadcast, flatten, is_blank, is_range, read_argument, read_quantity
from .function import UNITS, Argument, CellFunction, read_system

MOST_HELP = 255  # characters that Excel's function wizard takes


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
    units, default, usual = (
        describe_units(item.quantity),
        describe_default(item),
        describe_usual(item),
    )
    text = item.meaning + (f" [{units}]" if units else " [no unit]" if item.quantity else "")
    text += (f"; default {default}" if default else "") + (f"; usual {usual}" if usual else "")
    text += f"; {item.choices.describe()}" if item.choices else ""
    return text if len(text) <= MOST_HELP else text[: text.rindex(",", 0, MOST_HELP - 3)] + ", …"


@lru_cache(maxsize=4096)
def _read_text(item: Parameter, text: str, system: str) -> Any:
    """None leaves the message to the careful path."""
    try:
        return read_argument(item, text, system)
    except MechError:
        return None


def _table_cells(table: Table, system: str) -> Grid:
    units = [quantity and quantity.spellings[system] for quantity in table.columns.values()]
    heading = [f"{name} [{unit}]" if unit else name for name, unit in zip(table.columns, units)]
    rows = [
        [
            "" if value is None else quantity.units[system].from_si(value) if quantity else value
            for value, quantity in zip(row, table.columns.values())
        ]
        for row in table.rows
    ]
    return [heading, *rows]


class FormulaFunction(CellFunction):
    def __init__(self, formula: Formula) -> None:
        self.formula = formula
        self.name, self.topic = formula.name, formula.topic
        self.summary, self.source = formula.summary, formula.source
        self.example_result = formula.example_result
        self.example = tuple(
            [[part.strip()] for part in text.split("|")] if item.is_series else text
            for item, text in zip(formula.parameters, formula.example_arguments)
        )
        self.gives_text = formula.quantity is None and not formula.gives_table
        self.count = len(formula.parameters)
        self.series = [at for at, item in enumerate(formula.parameters) if item.is_series]

    @cached_property
    def arguments(self) -> tuple[Argument, ...]:  # pyright: ignore[reportIncompatibleMethodOverride]
        own = (Argument(item.name, _help(item), item.required) for item in self.formula.parameters)
        return (*own, UNITS)

    @property
    def help(self) -> str:
        units = describe_units(self.formula.quantity)
        return f"{self.summary}{f' [{units}]' if units else ''} {self.source}"[:MOST_HELP]

    @cached_property
    def _plans(self) -> dict[Any, tuple[str, list[tuple[float, float, float, Parameter]]]]:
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
        if len(cells) != self.count + 1:
            cells = self.padded(cells, self.count + 1)
        units = cells[-1]
        if (units is None or type(units) is str) and not self.series:
            system, steps = self._plans.get(units) or self._plans[read_system(units)]
            values = []
            for cell, (factor, lowest, highest, item) in zip(cells, steps):
                kind = type(cell)
                if (
                    kind is float or (kind is int and -1e15 < cell < 1e15)
                ) and lowest <= cell * factor <= highest:
                    values.append(cell * factor)
                elif cell is None and not item.required:
                    values.append(item.default)
                elif kind is str and (value := _read_text(item, cell, system)) is not None:
                    values.append(value)
                else:
                    break
            else:
                return self.to_cells(self.formula.run(values, system), system)
        if self.formula.gives_table and any(
            len(flatten(cell)) > 1 for cell in cells if is_range(cell)
        ):
            raise InputError("gives a table, so each argument must be a single value")
        return broadcast(self._compute_one, cells, self.series)

    def _compute_one(self, cells: Sequence[Any]) -> Any:
        values, system = self.read(cells)
        return self.to_cells(self.formula.run(values, system), system)

    def read(self, cells: Sequence[Any], skip: Sequence[int] = ()) -> tuple[list[Any], str]:
        """The checked SI values of single cells, with None at the positions `skip`, and the
        system.
        """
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
            systems = set(map(read_system, flatten(self.padded(cells, self.count + 1)[-1])))
        except MechError:
            return ""
        quantity = self.formula.quantity
        return quantity.spellings[systems.pop()] if quantity and len(systems) == 1 else ""

    def to_cells(self, result: Any, system: str) -> Any:
        if self.formula.quantity is not None:
            return self.formula.quantity.units[system].from_si(result)
        return _table_cells(result, system) if self.formula.gives_table else result

    def check(self, cells: Sequence[Any]) -> Any:
        return broadcast(self._check_one, self.padded(cells, self.count + 1), self.series)

    def _check_one(self, cells: Sequence[Any]) -> str:
        try:
            return "; ".join(self.formula.warnings(*self.read(cells))) or "OK"
        except MechError as error:
            return str(error)
