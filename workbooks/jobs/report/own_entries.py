"""A user's own formulas and the cells that they read, as a report's entries."""

import itertools
from collections.abc import Iterator, Sequence

from ...computing.inputs import Inputs
from ...computing.outcome import Outcome
from ...formulas.addresses import Address
from ...sheet import layout
from .document import CHECK, HEADING, INPUT, Entry
from .steps import Steps


def own_formulas(inputs: Inputs) -> Iterator[Address]:
    """Those that are not on a calculation sheet, nor the points of its charts."""
    for name, sheet in inputs.book.sheets.items():
        if name in inputs.tables:
            continue
        feeds_charts = bool(inputs.tables) and name == layout.DATA
        for place, cell in sorted(sheet.formulas.items()):
            if cell.area or not feeds_charts:
                yield Address(name, *place)


def _step(steps: Steps, address: Address, has_failed: bool) -> Entry:
    cells = steps.cells
    entry = steps.entry(address, cells.label(address), cells.inputs.unit(address) or "")
    if entry.verdict == layout.WARN:
        steps.warn(entry)
    if has_failed:
        entry.kind = CHECK
        entry.verdict = layout.FAIL
    elif str(cells.book.value(address)).lower() in ("ok", layout.PASS):
        entry.kind = CHECK
        entry.verdict = layout.PASS
    return entry


def _inputs(steps: Steps) -> Iterator[Entry]:
    """What any step has read, unless it is blank or has an entry already."""
    cells = steps.cells
    for address in sorted(steps.read):
        has_entry = address in cells.inputs.rows or cells.inputs.is_computed(address)
        if not has_entry and cells.book.value(address) is not None:
            line = [cells.symbol(address), cells.amount(address)]
            yield Entry(INPUT, cells.label(address), [line])


def own_entries(steps: Steps, formulas: Sequence[Address], outcome: Outcome) -> list[Entry]:
    failed = {problem.cell for problem in outcome.failed_checks}
    has_many_sheets = len(steps.cells.book.sheets) > 1
    calculation = []
    for sheet, addresses in itertools.groupby(formulas, key=lambda address: address.sheet):
        calculation.append(Entry(HEADING, sheet if has_many_sheets else "Calculation"))
        calculation += [_step(steps, address, str(address) in failed) for address in addresses]
    inputs = list(_inputs(steps))
    if not inputs:
        return calculation
    return [Entry(HEADING, "Inputs"), *inputs, *calculation]
