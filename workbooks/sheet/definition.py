"""Defining a calculation sheet: one line a row, no cell addresses, no styling."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ...core import CATALOGUE
from ...core.declaration.maths import at_most
from ...core.symbolic.expression import Call, Expr, Operation, lift
from ...core.units.conversion import convert
from ...core.units.quantities import RATIO, Quantity
from ...core.units.reading import split_number
from ...udfs.literals import at_15_digits
from ...udfs.registry import FUNCTIONS
from ..formulas.addresses import cell_name, parse_area
from . import layout
from .rows import Block, Cell, Cells, Chart, Printed, Row, quantity_of_unit, source_of

NEAR = 0.05  # how far a rounded choice may lie from what was calculated
DATA_TOP = 3  # the first row below the data sheet's titles


def is_blank(cell: Cell) -> Expr:
    return Operation("isblank", cell)


def equals(value: Any, expected: str | float) -> Expr:
    return Operation("=", value, expected)


def _quantity_of(expression: Expr) -> Quantity | None:
    if isinstance(expression, Cell):
        return expression.quantity
    if isinstance(expression, Call):
        return CATALOGUE[expression.name].quantity
    if not isinstance(expression, Operation):
        return RATIO
    operands = expression.operands[1:] if expression.operator == "where" else expression.operands
    dimensional = [one for one in map(_quantity_of, operands) if one and one.spellings["SI"]]
    if expression.operator == "/" and len(dimensional) == 2 and dimensional[0] is dimensional[1]:
        return RATIO
    return dimensional[0] if dimensional else RATIO


class Sheet:
    """A row is in the unit that its definition names if the sheet is in its `own_units`."""

    def __init__(self, system: str, own_units: str) -> None:
        self.system, self._as_defined = system, system == own_units
        self.rows: list[Row] = []
        self.notices: list[str] = []
        self.charts: list[Chart] = []
        self.blocks: list[Block] = []
        self.sketches: list[str] = []
        self._named: dict[str, Row] = {}
        self._next_data_column = 1

    def _cell(self, name: str, quantity: Quantity | None, unit: str | None) -> Cell:
        if quantity is None:
            return Cell(name, None, "")
        return Cell(
            name,
            quantity,
            unit if unit is not None and self._as_defined else quantity.spellings[self.system],
        )

    def _add(self, row: Row) -> Cell:
        name = row.cell.name
        taken = {*self._named, *layout.TITLE_BLOCK, layout.STATUS, layout.AS_PRINTED}
        if (
            name in taken
            or name.upper() in FUNCTIONS
            or parse_area(name)
            or not re.fullmatch("[a-z][a-z0-9_]+", name)
        ):
            raise TypeError(
                f"{name} cannot name a cell: it is taken, a function's name or an address"
            )
        self._named[name] = row
        self.rows.append(row)
        if row.expression is not None:
            self._learn_limits(row.expression)
        return row.cell

    def _learn_limits(self, expression: Expr) -> None:
        """An input is validated by the arguments that it is passed to."""
        for call in expression.walk():
            if isinstance(call, Call) and call.name in CATALOGUE:
                for item, argument in zip(CATALOGUE[call.name].parameters, call.operands):
                    for cell in argument.cells if isinstance(argument, Cells) else (argument,):
                        if isinstance(cell, Cell) and (row := self._named.get(cell.name)):
                            row.limits.append(item.allowed)
                            if item.choices is not None:
                                known = (
                                    row.choices.spellings if row.choices else item.choices.spellings
                                )
                                row.choices = item.choices.only(
                                    name for name in known if name in item.choices.spellings
                                )

    def heading(self, text: str) -> None:
        self.rows.append(Row(layout.HEADING, text))

    def notice(self, text: str) -> None:
        """A caution under the title."""
        self.notices.append(text)

    def sketch(self, name: str) -> None:
        self.sketches.append(name)

    def _given(self, kind: str, name: str, label: str, symbol: str, value: str, note: str) -> Row:
        number, unit = split_number(value, ".")
        cell = self._cell(name, quantity_of_unit(unit), unit)
        return Row(
            kind, label, cell, symbol, at_15_digits(convert(number, unit, cell.unit)), note=note
        )

    def input(self, name: str, label: str, symbol: str, value: str, note: str = "") -> Cell:
        return self._add(self._given(layout.INPUT, name, label, symbol, value, note))

    def optional(self, name: str, label: str, symbol: str, unit: str, note: str) -> Cell:
        """An input that starts blank."""
        cell = self._cell(name, quantity_of_unit(unit), unit)
        return self._add(Row(layout.INPUT, label, cell, symbol, note=note, optional=True))

    def option(self, name: str, label: str, value: str, note: str = "") -> Cell:
        """An input that is a name, such as a material."""
        return self._add(Row(layout.INPUT, label, Cell(name, None, ""), value=value, note=note))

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
    ) -> Cell:
        """An input that the designer picks in view of a result, and that is checked against it."""
        row = self._given(layout.CHOICE, name, label, symbol, value, note)
        rules: list[tuple[Expr, str]] = []
        if least is not None:
            rules.append((at_most(least, row.cell), f"at least “{self._named[least.name].label}”"))
        if most is not None:
            rules.append((at_most(row.cell, most), f"at most “{self._named[most.name].label}”"))
        if near is not None:
            rules.append(
                (
                    abs(row.cell / near - 1) <= NEAR,
                    f"within {NEAR * 100:g} % of “{self._named[near.name].label}”",
                )
            )
        row.passes = rules[0][0] if len(rules) == 1 else rules[0][0] & rules[1][0]
        wording = " and ".join(text for _, text in rules)
        row.note = f"Must be {wording}. {note}".strip()
        return self._add(row)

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
    ) -> Cell:
        """`printed` is the book's result with its unit; `why` says why it differs, if it does."""
        book = Printed.read(printed) if printed else None
        unit, quantity = book.unit if book else unit, _quantity_of(expression)
        if (
            quantity
            and unit is not None
            and quantity.units["SI"].dimension != quantity_of_unit(unit).units["SI"].dimension
        ):
            quantity = quantity_of_unit(unit)
        if symbol is None:
            symbol = CATALOGUE[expression.name].symbol if isinstance(expression, Call) else ""
        cell, source = self._cell(name, quantity, unit), source_of(expression)
        return self._add(
            Row(
                layout.RESULT,
                label,
                cell,
                symbol,
                expression=expression,
                source=source,
                note=note,
                printed=book,
                why=why,
            )
        )

    def check(self, name: str, label: str, demand: Any, capacity: Any, note: str = "") -> Cell:
        """Passes while the utilisation, demand ÷ capacity, lies from 0 to 100 %."""
        cell = Cell(name, RATIO, "")
        return self._add(
            Row(
                layout.CHECK_ROW,
                label,
                cell,
                expression=demand / capacity,
                passes=(cell >= 0) & (cell <= 1 + 1e-9),
                note=note,
            )
        )

    def verdict(
        self, name: str, label: str, expression: Any, expected: str, note: str = ""
    ) -> Cell:
        """A check on a text."""
        cell = Cell(name, None, "")
        return self._add(
            Row(
                layout.CHECK_ROW,
                label,
                cell,
                expression=expression,
                passes=equals(cell, expected),
                note=note,
            )
        )

    def _data_columns(self, count: int) -> int:
        self._next_data_column += count + 1
        return self._next_data_column - count - 1

    def block(
        self, title: str, call: Any, height: int, width: int
    ) -> Callable[[int, int, Quantity | None], Cell]:
        """Put a call that gives a table on the data sheet; returns access by row and column, from
        0.
        """
        left = self._data_columns(width)
        self.blocks.append(Block(title, call, DATA_TOP, left, height, width))
        self._learn_limits(call)
        return lambda row, column, quantity: self._cell(
            f"{layout.DATA}!{cell_name(DATA_TOP + row, left + column)}", quantity, None
        )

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
        """Each series is a function of x, or its values. With `x_unit`, plain numbers are in that
        unit.
        """
        left = self._data_columns(1 + len(series))
        x_quantity = quantity_of_unit(x_unit) if x_unit else _quantity_of(x_values[-1])
        x_cells = []
        for row, x in enumerate(x_values, DATA_TOP):
            cell = self._cell(cell_name(row, left), x_quantity, x_unit)
            x_cells.append(
                (cell, x if isinstance(x, Expr) else lift(convert(x, x_unit or "", cell.unit)))
            )
        points = {
            label: [values(cell) for cell, _ in x_cells] if callable(values) else list(values)
            for label, values in series.items()
        }
        y_cell = self._cell("", _quantity_of(next(iter(points.values()))[-1]), y_unit)
        self.charts.append(Chart(title, x_label, x_cells, y_label, y_cell.unit, points))
