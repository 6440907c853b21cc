"""What the summary shows of each case, and in which order."""

from collections.abc import Sequence
from typing import Any

from ....udfs.help_texts import labelled
from ...computing.inputs import Inputs
from ...formulas.addresses import Address
from ...sheet import layout
from .case_row import CaseRow
from .columns import TableColumns
from .worker import CaseTask, Computed

_MOST_UNNAMED_RESULTS = 200
_SHOWN_ONLY_IF_SET = {*layout.TITLE_BLOCK, layout.STATUS, layout.AS_PRINTED}  # in our templates


def _shown_cells(inputs: Inputs, set_by_table: Sequence[Address]) -> dict[Address, str]:
    """The inputs, then the results, each with its name or else its address."""
    book = inputs.book
    left_out = _SHOWN_ONLY_IF_SET if inputs.tables else set()
    names = {address: str(address) for address in set_by_table}
    for name, address in book.named_cells.items():
        if name not in left_out or address in set_by_table:
            names[address] = name
    if not any(map(inputs.is_computed, names)):
        formulas = [
            Address(sheet.name, *place)
            for sheet in book.sheets.values()
            for place in sheet.formulas
        ]
        names |= {address: str(address) for address in formulas[:_MOST_UNNAMED_RESULTS]}
    ordered = sorted(names, key=lambda address: (inputs.is_computed(address), address))
    return {address: names[address] for address in ordered}


class SummaryColumns:
    def __init__(self, inputs: Inputs, columns: TableColumns) -> None:
        self._set_by_table = [column.address for column in columns.inputs]
        self.cells = _shown_cells(inputs, self._set_by_table)
        before = ["case", *(column.heading for column in columns.labels)]
        cells = [labelled(name, inputs.unit(address)) for address, name in self.cells.items()]
        self.headings = [*before, *cells, "status", "message", "from template", "file", "row"]
        self._input_places = {
            address: place
            for place, address in enumerate(self.cells, len(before))
            if not inputs.is_computed(address)
        }

    def line(self, task: CaseTask, computed: Computed, status: str, message: str) -> list[Any]:
        row = task.row
        before = [task.name, *row.labels]
        if computed.fault:
            blanks = [None for _ in self.cells]
            return [*before, *blanks, status, message, None, None, row.number]
        left_empty = [self.cells[cell] for cell in self._set_by_table if cell not in row.values]
        after = [status, message, ", ".join(left_empty), task.path.name, row.number]
        return [*before, *computed.values, *after]

    def from_template(self, row: CaseRow) -> set[int]:
        """The places in a line of the inputs that the row does not set."""
        return {place for cell, place in self._input_places.items() if cell not in row.values}
