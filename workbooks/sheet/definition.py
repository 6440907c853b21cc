"""Defining a calculation sheet: one line a row, no cell addresses, no styling."""

import functools
import operator
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

from ...core.catalogue import CATALOGUE
from ...core.declaration.maths import at_most
from ...core.declaration.parameters import Parameter
from ...core.errors import DeclarationError, InputError
from ...core.symbolic.expression import Call, Expr, Operation, lift
from ...core.units.conversion import convert
from ...core.units.quantities import Quantity
from ...core.units.reading import split_number
from ...udfs.literals import at_15_digits
from ...udfs.registry import FUNCTIONS
from ..formulas.addresses import cell_name, parse_area
from . import layout
from .dimensions import common_quantity, quantity_of, quantity_of_unit, require_alike, require_unit
from .rows import Block, Cell, Cells, Chart, Printed, Row, source_of

NEAR = 0.05  # how far a rounded choice may lie from what was calculated
DATA_TOP = 3  # the first row below the data sheet's titles
_RESERVED_NAMES = {*layout.TITLE_BLOCK, layout.STATUS, layout.AS_PRINTED}


def is_blank(cell: Cell) -> Expr:
    return Operation("isblank", cell)


def equals(value: Any, expected: str | float) -> Expr:
    return Operation("=", value, expected)


@contextmanager
def _defining(name: str) -> Iterator[None]:
    """Put the row's name before whatever is wrong with it."""
    try:
        yield
    except (DeclarationError, InputError) as error:
        raise DeclarationError(f"{name}: {error}") from None


def _passed_cells(expression: Expr) -> Iterator[tuple[Cell, Parameter]]:
    """Each cell that a call takes as it is, with the argument that takes it."""
    for call in expression.walk():
        if isinstance(call, Call) and call.name in CATALOGUE:
            for item, argument in zip(CATALOGUE[call.name].parameters, call.operands):
                cells = argument.cells if isinstance(argument, Cells) else [argument]
                yield from ((cell, item) for cell in cells if isinstance(cell, Cell))


class Sheet:
    """A row is in the unit that its definition names if the sheet is in its `own_units`.

    A row's quantity follows from its unit or its expression. Where several share a dimension,
    `quantity` says which is meant, such as ABSOLUTE_PRESSURE or SECTION_MODULUS.
    """

    def __init__(self, system: str, own_units: str) -> None:
        self.system, self._as_defined = system, system == own_units
        self.rows: list[Row] = []
        self.notices: list[str] = []
        self.charts: list[Chart] = []
        self.blocks: list[Block] = []
        self.sketches: list[str] = []
        self._named: dict[str, Row] = {}
        self._next_data_column = 1

    def _cell(self, name: str, quantity: Quantity | None, unit: str | None = None) -> Cell:
        if unit is not None:
            require_unit(unit, quantity)
        if quantity is None:
            return Cell(name, None, "")
        if unit is None or not self._as_defined:
            unit = quantity.spellings[self.system]
        return Cell(name, quantity, unit)

    def _add(self, row: Row) -> Cell:
        name = row.cell.name
        if name in self._named or name in _RESERVED_NAMES or name.upper() in FUNCTIONS:
            raise DeclarationError("another cell or a function has this name")
        if parse_area(name) or not re.fullmatch("[a-z][a-z0-9_]+", name):
            raise DeclarationError("a name is two or more of a-z, 0-9 and _, and is no address")
        self._named[name] = row
        self.rows.append(row)
        if row.passes is not None:
            quantity_of(row.passes)
        if row.expression is not None:
            self._use(row.expression)
        return row.cell

    def _use(self, expression: Expr) -> None:
        """An input is validated by the arguments that it is passed to."""
        for part in expression.walk():
            if isinstance(part, Cells):
                self._require_range(part.cells)
        for cell, item in _passed_cells(expression):
            if (row := self._named.get(cell.name)) is None:
                continue
            row.limits.append(item.allowed)
            if item.choices is not None:
                known = (row.choices or item.choices).spellings
                row.choices = item.choices.only(
                    one for one in known if one in item.choices.spellings
                )

    def _require_range(self, cells: Sequence[Cell]) -> None:
        names, wanted = [row.cell.name for row in self.rows], [cell.name for cell in cells]
        start = names.index(wanted[0]) if wanted[0] in names else len(names)
        if names[start : start + len(cells)] != wanted or len({cell.unit for cell in cells}) > 1:
            raise DeclarationError(f"{', '.join(wanted)} must follow each other, in one unit")

    def heading(self, text: str) -> None:
        self.rows.append(Row(layout.HEADING, text))

    def notice(self, text: str) -> None:
        """A caution under the title."""
        self.notices.append(text)

    def sketch(self, name: str) -> None:
        self.sketches.append(name)

    def _given(self, name: str, value: str, quantity: Quantity | None) -> tuple[Cell, float]:
        number, unit = split_number(value, ".")
        cell = self._cell(name, quantity or quantity_of_unit(unit), unit)
        return cell, at_15_digits(convert(number, unit, cell.unit))

    def input(
        self,
        name: str,
        label: str,
        symbol: str,
        value: str,
        note: str = "",
        *,
        quantity: Quantity | None = None,
    ) -> Cell:
        with _defining(name):
            cell, number = self._given(name, value, quantity)
            return self._add(Row(layout.INPUT, label, cell, symbol, number, note=note))

    def optional(
        self,
        name: str,
        label: str,
        symbol: str,
        unit: str,
        note: str,
        *,
        quantity: Quantity | None = None,
    ) -> Cell:
        """An input that starts blank."""
        with _defining(name):
            cell = self._cell(name, quantity or quantity_of_unit(unit), unit)
            return self._add(Row(layout.INPUT, label, cell, symbol, note=note, optional=True))

    def option(self, name: str, label: str, value: str, note: str = "") -> Cell:
        """An input that is a name, such as a material."""
        with _defining(name):
            return self._add(Row(layout.INPUT, label, Cell(name, None, ""), value=value, note=note))

    def _label_of(self, cell: Any) -> str:
        if not isinstance(cell, Cell) or cell.name not in self._named:
            raise DeclarationError("least, most and near each take an earlier row")
        return f"“{self._named[cell.name].label}”"

    def choice(
        self,
        name: str,
        label: str,
        symbol: str,
        value: str,
        *,
        least: Cell | None = None,
        most: Cell | None = None,
        near: Cell | None = None,
        note: str = "",
        quantity: Quantity | None = None,
    ) -> Cell:
        """An input that the designer picks in view of results, and that is checked against each."""
        with _defining(name):
            cell, number = self._given(name, value, quantity)
            rules: dict[str, Expr] = {}
            if least is not None:
                rules[f"at least {self._label_of(least)}"] = at_most(least, cell)
            if most is not None:
                rules[f"at most {self._label_of(most)}"] = at_most(cell, most)
            if near is not None:
                wording = f"within {NEAR * 100:g} % of {self._label_of(near)}"
                require_alike(cell.quantity, near.quantity, "the choice and what it is near")
                rules[wording] = abs(cell / near - 1) <= NEAR
            if not rules:
                raise DeclarationError("a choice needs least, most or near; else make it an input")
            passes = functools.reduce(operator.and_, rules.values())
            note = f"Must be {' and '.join(rules)}. {note}".strip()
            return self._add(
                Row(layout.CHOICE, label, cell, symbol, number, passes=passes, note=note)
            )

    def result(
        self,
        name: str,
        label: str,
        expression: Any,
        printed: str = "",
        *,
        unit: str | None = None,
        symbol: str | None = None,
        why: str = "",
        note: str = "",
        quantity: Quantity | None = None,
    ) -> Cell:
        """`printed` is the book's result with its unit; `why` says why it differs, if it does."""
        with _defining(name):
            expression = lift(expression)
            book = Printed.read(printed) if printed else None
            derived = quantity_of(expression)
            if quantity is not None:
                require_alike(derived, quantity, "the expression and its quantity")
            cell = self._cell(name, quantity or derived, book.unit if book else unit)
            if symbol is None:
                symbol = CATALOGUE[expression.name].symbol if isinstance(expression, Call) else ""
            row = Row(layout.RESULT, label, cell, symbol, expression=expression, note=note)
            row.source, row.printed, row.why = source_of(expression), book, why
            return self._add(row)

    def check(self, name: str, label: str, demand: Any, capacity: Any, note: str = "") -> Cell:
        """Passes while the utilisation, demand ÷ capacity, lies from 0 to 100 %."""
        with _defining(name):
            demand, capacity = lift(demand), lift(capacity)
            require_alike(quantity_of(demand), quantity_of(capacity), "demand and capacity")
            utilisation = demand / capacity
            cell = self._cell(name, quantity_of(utilisation))
            passes = (cell >= 0) & (cell <= 1 + 1e-9)
            return self._add(
                Row(layout.CHECK_ROW, label, cell, expression=utilisation, passes=passes, note=note)
            )

    def verdict(
        self, name: str, label: str, expression: Any, expected: str, note: str = ""
    ) -> Cell:
        """A check on a text."""
        with _defining(name):
            cell = self._cell(name, quantity_of(expression))
            passes = equals(cell, expected)
            return self._add(
                Row(layout.CHECK_ROW, label, cell, expression=expression, passes=passes, note=note)
            )

    def _data_columns(self, count: int) -> int:
        """The first of so many free columns; an empty one follows them."""
        left = self._next_data_column
        self._next_data_column += count + 1
        return left

    def block(
        self, title: str, call: Any, height: int, width: int
    ) -> Callable[[int, int, Quantity | None], Cell]:
        """Put a table's call on the data sheet. Gives its cells by row and column, from 0."""
        with _defining(title):
            quantity_of(call)
            self._use(call)
        left = self._data_columns(width)
        self.blocks.append(Block(title, call, DATA_TOP, left, height, width))

        def cell(row: int, column: int, quantity: Quantity | None) -> Cell:
            return self._cell(f"{layout.DATA}!{cell_name(DATA_TOP + row, left + column)}", quantity)

        return cell

    def chart(
        self,
        title: str,
        x_label: str,
        x_values: Sequence[Any],
        y_label: str,
        series: Mapping[str, Callable[[Any], Any] | Sequence[Any]],
        x_unit: str | None = None,
        y_unit: str | None = None,
    ) -> None:
        """Each series is a function of x, or its values. A plain number for x is in `x_unit`."""
        with _defining(title):
            if not 0 < len(series) <= len(layout.SERIES_COLOURS):
                raise DeclarationError(f"a chart has 1 to {len(layout.SERIES_COLOURS)} series")
            x_cells = self._x_cells(x_values, x_unit, self._data_columns(1 + len(series)))
            points = {}
            for label, values in series.items():
                points[label] = (
                    [values(x) for x, _ in x_cells] if callable(values) else list(values)
                )
            quantity = common_quantity([y for ys in points.values() for y in ys], "the y axis")
            y_cell = self._cell("", quantity, y_unit)
        self.charts.append(Chart(title, x_label, x_cells, y_label, y_cell.unit, points))

    def _x_cells(
        self, values: Sequence[Any], unit: str | None, column: int
    ) -> list[tuple[Cell, Expr | float]]:
        computed = [x for x in values if isinstance(x, Expr)]
        quantity = (
            common_quantity(computed, "the x axis") if computed else quantity_of_unit(unit or "")
        )
        cells = []
        for row, x in enumerate(values, DATA_TOP):
            cell = self._cell(cell_name(row, column), quantity, unit)
            cells.append((cell, x if isinstance(x, Expr) else convert(x, unit or "", cell.unit)))
        return cells
