"""A cell that holds a formula, as a step of a report."""

from collections.abc import Iterable

from ....core.units.conversion import parse_unit
from ...computing.outcome import Outcome
from ...engine.calculation import Calculation
from ...formulas.addresses import Address
from ...sheet import layout
from .cells import DescribedCells, is_unit
from .document import STEP, Entry, Word
from .numbers import cell_text, shown
from .working import Working

_MOST_TABLE_ROWS = 24
_MOST_TABLE_COLUMNS = 16


def _are_different_units(one: str, other: str) -> bool:
    return is_unit(one) and is_unit(other) and parse_unit(one) != parse_unit(other)


class Steps:
    """Writes the steps of a computed workbook, and gathers what they read and warn of."""

    def __init__(self, cells: DescribedCells, calculation: Calculation, outcome: Outcome) -> None:
        self.cells = cells
        self.read: set[Address] = set()
        self.warnings: list[str] = []
        self._calls = calculation.calls
        self._faults = {one.cell: one.message for one in (*outcome.errors, *outcome.not_computed)}

    def learn_units(self, addresses: Iterable[Address]) -> None:
        """Before any step is written, since a formula may use a result further down."""
        for address in addresses:
            self.cells.known_units[address] = self._working(address).unit

    def warn(self, entry: Entry) -> None:
        self.warnings.append(f"{entry.label}: {entry.remark}")

    def entry(self, address: Address, label: str, stated_unit: str) -> Entry:
        working = self._working(address)
        self.read.update(working.read)
        unit = working.unit or stated_unit
        *inner_lines, own_line = working.lines
        own_line = [self.cells.symbol(address), *own_line]
        table = self._table(address)
        if not table:
            value = self.cells.book.value(address)
            own_line.append(Word("not computed") if value is None else shown(value, unit))
        entry = Entry(STEP, label, [*inner_lines, own_line], "; ".join(working.sources))
        entry.table = table
        warnings = list(working.warnings)
        if stated_unit and _are_different_units(stated_unit, unit):
            warnings.append(f"the sheet says {stated_unit} beside it, but its formula gives {unit}")
        if str(address) in self._faults:
            entry.verdict = layout.ERROR
            entry.remark = self._faults[str(address)]
        elif warnings:
            entry.verdict = layout.WARN
            entry.remark = "; ".join(warnings)
        elif table and unit:
            entry.remark = f"In {unit}."
        return entry

    def _working(self, address: Address) -> Working:
        return Working(self.cells, address, self._calls.get(address, {}))

    def _table(self, address: Address) -> list[list[str]]:
        """The values of an array formula; none if it fills only one cell."""
        sheet = self.cells.book.sheets[address.sheet]
        area = sheet.formulas[address.row, address.column].area
        if area is None or area.size == 1:
            return []
        rows = range(area.top, area.bottom + 1)[:_MOST_TABLE_ROWS]
        columns = range(area.left, area.right + 1)[:_MOST_TABLE_COLUMNS]
        table = [[cell_text(sheet.value((row, column))) for column in columns] for row in rows]
        if len(rows) < area.height or len(columns) < area.width:
            table.append(["…", *("" for _ in columns[1:])])
        return table
