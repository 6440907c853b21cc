"""From rows of cells to cases: the heading row, the columns, and each row's input values."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ....core.errors import InputError, did_you_mean, quoted
from ....core.ranges import fold
from ....core.units.conversion import parse_unit, require_same_dimension
from ....core.units.reading import decimal_evidence
from ....udfs.cells import CellError
from ...computing.inputs import Inputs
from ...files import FileError
from ...formulas.addresses import Address, column_letters
from .grids import MOST_CASES, MOST_COLUMNS, NOT_STORED, Grid, is_workbook, read_grids

_NAME_HEADINGS = ("case", "name", "casename")
_SUM = re.compile(r"(?i)((grand )?totals?|sum|summe|gesamt):?")
_MOST_TITLE_ROWS = 100
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\))", re.S)


class Column(NamedTuple):
    index_in_row: int
    heading: str
    address: Address | None = None  # of the input that it sets
    unit: str | None = None

    def __str__(self) -> str:
        return (
            f"column {column_letters(self.index_in_row + 1)} "
            f"({' '.join(self.heading.split())[:60]})"
        )


class CaseRow(NamedTuple):
    number: int
    name: str
    labels: list[str]
    values: dict[Address, Any]
    faults: list[str]


def as_label(cell: Any) -> str:
    return "" if cell is None else f"{cell:.15g}" if type(cell) is float else str(cell)


def _name_and_unit(heading: str) -> tuple[str, str | None]:
    match = _WITH_UNIT.fullmatch(heading)
    return (match[1], (match[2] or match[3] or "").strip() or None) if match else (heading, None)


class CaseTable:
    def __init__(
        self,
        data: bytes,
        inputs: Inputs,
        keep: Sequence[str],
        decimal: str | None,
        sheet: str | None,
    ) -> None:
        self._inputs = inputs
        self._known = {fold(name): address for name, address in inputs.book.named_cells.items()}
        grid, header = self._find_heading(read_grids(data), is_workbook(data), sheet)
        headings = grid.rows[header]
        if len(headings) > MOST_COLUMNS:
            raise FileError(f"it has more than the limit of {MOST_COLUMNS:,} columns")
        self._rows = {number: cells for number, cells in grid.rows.items() if number > header}
        self.inputs: list[Column] = []
        self.labels: list[Column] = []
        self._name: Column | None = None
        self._sort_columns(headings, {fold(name): name for name in keep})
        self._take_unit_row()
        self._check_units()
        self._read = {
            column.index_in_row for column in (*self.inputs, *self.labels, self._name) if column
        }
        self._delimiter = "" if is_workbook(data) else grid.place
        self._decimal = decimal or self._shown_decimal()
        if not 0 < len(self._rows) <= MOST_CASES:
            raise FileError(
                f"it has {len(self._rows):,} cases below its headings; 1 to {MOST_CASES:,} are "
                "allowed"
            )

    def __len__(self) -> int:
        return len(self._rows)

    def _address(self, heading: Any) -> Address | None:
        if not isinstance(heading, str) or len(heading) > 300:
            return None
        name = _name_and_unit(heading)[0]
        try:
            return self._inputs.book.locate(name) if "!" in name else self._known.get(fold(name))
        except InputError:
            return None

    def _find_heading(
        self, grids: list[Grid], from_workbook: bool, sheet: str | None
    ) -> tuple[Grid, int]:
        if sheet is not None:
            places = [grid.place for grid in grids if from_workbook]
            grids = [
                grid for grid in grids if from_workbook and grid.place.lower() == sheet.lower()
            ]
            if not grids:
                raise FileError(f"it has no sheet {quoted(sheet)}{did_you_mean(sheet, places)}")
        best = []
        for grid in grids:
            top = list(grid.rows.items())[:_MOST_TITLE_ROWS]
            scores = [
                (
                    sum(self._address(cell) is not None for cell in cells[:MOST_COLUMNS]),
                    len(cells),
                    -number,
                )
                for number, cells in top
            ]
            if scores:
                best.append((max(scores), grid))
        if not best:
            raise FileError(next((grid.fault for grid in grids if grid.fault), "it is empty"))
        fitting = [grid.place for score, grid in best if score[0]]
        if from_workbook and len(fitting) > 1:
            raise FileError(
                f"the sheets {' and '.join(fitting)} all hold cases; choose one with --sheet"
            )
        (found, _, number), grid = max(best, key=lambda item: item[0][:2])
        if grid.fault:
            raise FileError(grid.fault)
        if not found:
            # No heading is right; the first row of texts alone is the likeliest, and gets
            # suggestions.
            texts = (
                at
                for at, cells in grid.rows.items()
                if len(cells) >= len(grid.rows[-number])
                and not any(re.match(r"[-+.,]?\d", as_label(cell)) for cell in cells)
            )
            return grid, next(texts, next(iter(grid.rows)))
        return grid, -number

    def _sort_columns(self, headings: list[Any], keep: dict[str, str]) -> None:
        kept = set()
        for index, cell in enumerate(headings):
            if cell is None:
                continue
            heading = as_label(cell)
            (name, unit), address = _name_and_unit(heading), self._address(heading)
            column, spellings = Column(index, heading, address, unit), {fold(heading), fold(name)}
            kept |= spellings
            if address is not None and not self._inputs.is_computed(address):
                if any(other.address == address for other in self.inputs):
                    raise FileError(f"{column} sets an input that an earlier column sets too")
                self.inputs.append(column)
            elif fold(heading) in _NAME_HEADINGS and self._name is None:
                self._name = column
            elif spellings & keep.keys():
                self.labels.append(column)
            elif address is not None:
                raise FileError(
                    f"{column} is a result, which cannot be set; to carry it through, add --keep "
                    f"{quoted(name)}"
                )
            else:
                settable = [
                    name
                    for name, at in self._inputs.book.named_cells.items()
                    if not self._inputs.is_computed(at)
                ]
                hint = (
                    did_you_mean(name, settable) or f"; the inputs are {', '.join(settable[:40])}."
                )
                raise FileError(
                    f"{column} is no input{hint} To carry it through as a label, add --keep "
                    f"{quoted(name)}"
                )
        for name in keep.keys() - kept:
            raise FileError(
                f"it has no column {quoted(keep[name])} to "
                f"keep{did_you_mean(keep[name], map(as_label, headings))}"
            )
        if not self.inputs:
            raise FileError("none of its columns is an input")

    def _take_unit_row(self) -> None:
        """A second heading row that holds the units."""
        for number, cells in list(self._rows.items())[:1]:
            numeric = [
                column
                for column in self.inputs
                if column.address and self._inputs.takes_numbers(column.address)
            ]
            units = {column: as_label(_cell(cells, column)).strip("[]() ") for column in numeric}
            # A dash states no unit; in a named row, it is a missing value.
            stated = {column: unit for column, unit in units.items() if unit.strip("-–")}
            is_named = self._name is not None and _cell(cells, self._name) not in (None, "-", "–")
            if (stated or (any(units.values()) and not is_named)) and all(
                self._is_unit_of(*item) for item in stated.items()
            ):
                self.inputs = [
                    column._replace(unit=stated.get(column) or column.unit)
                    for column in self.inputs
                ]
                del self._rows[number]

    def _is_unit_of(self, column: Column, text: str) -> bool:
        try:
            parse_unit(text)
            if text and column.address and (own := self._inputs.unit(column.address)) is not None:
                require_same_dimension(text, own)
        except InputError:
            return False
        return text != "1" and not (text and column.unit)

    def _check_units(self) -> None:
        for column in self.inputs:
            try:
                if column.unit and column.address:
                    own = self._inputs.unit(column.address)
                    require_same_dimension(column.unit, column.unit if own is None else own)
            except InputError as error:
                raise FileError(f"{column}: {error}") from None

    def _number_texts(self) -> Iterator[str]:
        numeric = [
            one
            for one in self.inputs
            if one.address and self._inputs.takes_numbers(one.address) is not False
        ]
        return (
            cell
            for cells in self._rows.values()
            for column in numeric
            if type(cell := _cell(cells, column)) is str
        )

    def _shown_decimal(self) -> str | None:
        """The decimal mark that the file's other numbers prove; "" if they use both."""
        marks = {decimal_evidence(text)[0] for text in self._number_texts()} - {None}
        return marks.pop() if len(marks) == 1 else "" if marks else None

    def _value(self, column: Column, cell: Any) -> Any:
        assert column.address is not None
        numeric = self._inputs.takes_numbers(column.address)
        if isinstance(cell, CellError):
            raise InputError(cell.reason if cell is NOT_STORED else f"it holds the error {cell}")
        if not isinstance(cell, str | float | bool):
            if numeric is not False:
                raise InputError(f"it holds the date or time {cell}, not a number")
            cell = as_label(cell)
        if type(cell) is str and numeric is not False and not self._decimal:
            mark = decimal_evidence(cell)[1]
            # Where semicolons part the columns, a point usually groups thousands.
            if mark == "," or (mark and (self._decimal == "" or self._delimiter == ";")):
                raise InputError(
                    f'{quoted(cell)} has two readings, as "{mark}" may mark decimals or '
                    "thousands; say which with --decimal"
                )
        return self._inputs.cell_value(column.address, cell, self._decimal or None, column.unit)

    def __iter__(self) -> Iterator[CaseRow]:
        last = max(self._rows)
        for number, cells in self._rows.items():
            values, faults = {}, []
            if number == last and _SUM.fullmatch(as_label(cells[0])):
                faults.append(
                    f"row {number}: {quoted(cells[0])} looks like a sum, not a case; remove or "
                    "rename it"
                )
            for index, cell in enumerate(cells):
                if cell is not None and index not in self._read:
                    hint = (
                        "; with commas between columns, a decimal comma needs quotation marks"
                        * (self._delimiter == ",")
                    )
                    faults.append(
                        f"row {number}, column {column_letters(index + 1)}: {quoted(cell)} has no "
                        f"heading{hint}"
                    )
                    break
            for column in self.inputs:
                try:
                    if (cell := _cell(cells, column)) is not None:
                        values[column.address] = self._value(column, cell)
                except InputError as error:
                    faults.append(f"row {number}, {column}: {error}")
            name = as_label(_cell(cells, self._name)) if self._name else ""
            yield CaseRow(
                number,
                name,
                [as_label(_cell(cells, column)) for column in self.labels],
                values,
                faults,
            )


def _cell(cells: list[Any], column: Column) -> Any:
    return cells[column.index_in_row] if column.index_in_row < len(cells) else None
