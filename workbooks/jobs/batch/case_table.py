"""A table of cases: each row's name, labels and input values, or what is wrong with it."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ....core.errors import InputError, quoted
from ....udfs.cells import CellError
from ...computing.inputs import Inputs
from ...files import FileError
from ...formulas.addresses import column_letters
from .case_row import CaseRow
from .column_units import check_units, take_unit_row
from .columns import InputColumn, sort_columns
from .decimal_mark import DecimalMark, mark_shown_by
from .grids import NOT_STORED, as_label, read_grids
from .headings import CellFinder, find_heading_row, only_sheet
from .limits import MOST_CASES, check_width

_SUM = re.compile(r"(?i)((grand )?totals?|sum|summe|gesamt):?")


class CaseTable:
    def __init__(
        self,
        data: bytes,
        inputs: Inputs,
        keep: Sequence[str],
        decimal: str | None,
        sheet: str | None,
    ) -> None:
        grids = read_grids(data)
        if sheet is not None:
            grids = [only_sheet(grids, sheet)]
        grid, heading_row = find_heading_row(grids, CellFinder(inputs.book))
        check_width(len(grid.rows[heading_row]))
        self.columns = sort_columns(grid.rows[heading_row], inputs, keep)
        self._inputs = inputs
        self._delimiter = grid.delimiter
        self._headed = self.columns.indexes()

        self._rows = {number: cells for number, cells in grid.rows.items() if number > heading_row}
        if self._rows and take_unit_row(self._rows[min(self._rows)], self.columns, inputs):
            del self._rows[min(self._rows)]
        check_units(self.columns.inputs, inputs)
        if not 0 < len(self) <= MOST_CASES:
            raise FileError(
                f"it has {len(self):,} cases below its headings; 1 to {MOST_CASES:,} are allowed"
            )
        if decimal:
            self._mark = DecimalMark(decimal)
        else:
            self._mark = mark_shown_by(self._number_texts(), grid.delimiter)

    def __len__(self) -> int:
        return len(self._rows)

    def __iter__(self) -> Iterator[CaseRow]:
        last = max(self._rows)
        for number, cells in self._rows.items():
            yield self._case_row(number, cells, is_last=number == last)

    def _may_be_number(self, column: InputColumn) -> bool:
        return self._inputs.takes_numbers(column.address) is not False

    def _number_texts(self) -> Iterator[str]:
        for column in filter(self._may_be_number, self.columns.inputs):
            for cell in map(column.cell_in, self._rows.values()):
                if type(cell) is str:
                    yield cell

    def _case_row(self, number: int, cells: Sequence[Any], is_last: bool) -> CaseRow:
        faults = []
        if is_last and _SUM.fullmatch(as_label(cells[0])):
            faults.append(
                f"row {number}: {quoted(cells[0])} looks like a sum, not a case; "
                "remove or rename it"
            )
        if stray := self._stray_cell(cells):
            faults.append(f"row {number}, {stray}")
        values = {}
        for column in self.columns.inputs:
            cell = column.cell_in(cells)
            if cell is None:
                continue
            try:
                values[column.address] = self._value(column, cell)
            except InputError as error:
                faults.append(f"row {number}, {column}: {error}")
        labels = [as_label(column.cell_in(cells)) for column in self.columns.labels]
        return CaseRow(number, self.columns.name_in(cells), labels, values, faults)

    def _stray_cell(self, cells: Sequence[Any]) -> str | None:
        """The complaint about the first cell that stands below no heading."""
        for index, cell in enumerate(cells):
            if cell is not None and index not in self._headed:
                fault = f"column {column_letters(index + 1)}: {quoted(cell)} has no heading"
                if self._delimiter == ",":
                    fault += "; with commas between columns, a decimal comma needs quotation marks"
                return fault
        return None

    def _value(self, column: InputColumn, cell: Any) -> Any:
        if cell is NOT_STORED:
            raise InputError(NOT_STORED.reason)
        if isinstance(cell, CellError):
            raise InputError(f"it holds the error {cell}")
        if not isinstance(cell, str | float | bool):
            if self._may_be_number(column):
                raise InputError(f"it holds the date or time {cell}, not a number")
            cell = as_label(cell)
        if isinstance(cell, str) and self._may_be_number(column):
            self._mark.refuse_if_doubtful(cell)
        return self._inputs.cell_value(column.address, cell, self._mark.settled, column.unit)
