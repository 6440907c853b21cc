"""The rows of our calculation sheets, as a report's entries."""

from collections.abc import Iterator

from ...sheet import layout
from ...sheet.reader import SheetRow, SheetTable
from .cells import DescribedCells
from .document import CHECK, HEADING, INPUT, Amount, Entry, Word
from .numbers import digits
from .steps import Steps


def _input(cells: DescribedCells, table: SheetTable, row: SheetRow) -> Entry:
    line = [cells.amount(row.address)]
    if cells.own_symbol(row.address):
        line.insert(0, cells.symbol(row.address))
    verdict = table.text(row.address.row, layout.CHECK)
    remark = table.text(row.address.row, layout.REMARK)
    return Entry(INPUT, row.label, [line], verdict=verdict, remark=remark)


def _make_check(entry: Entry, value: object) -> None:
    entry.kind = CHECK
    line = entry.lines[-1]
    if type(value) is float:
        line[0] = Word("utilisation")
        line[-1] = Amount(f"{value * 100:.1f}", "%")
    else:
        line[0] = Word("finding")


def _joined_remark(entry: Entry, on_sheet: str) -> str:
    if entry.verdict == layout.ERROR:
        return entry.remark
    if entry.remark in on_sheet:
        return on_sheet
    return f"{entry.remark}. {on_sheet}"


def _comparison_with_book(table: SheetTable, row: SheetRow) -> str:
    printed = table.value(row.address.row, layout.PRINTED)
    deviation = table.value(row.address.row, layout.DEVIATION)
    if type(printed) is not float or type(deviation) is not float:
        return ""
    in_book = f"{digits(printed, typed=True)} {row.unit}".strip()
    return f"The book prints {in_book}; deviation {deviation:+z.1%}."


def _result(steps: Steps, table: SheetTable, row: SheetRow) -> Entry:
    at = row.address.row
    entry = steps.entry(row.address, row.label, row.unit)
    entry.source = entry.source or table.text(at, layout.SOURCE)
    if row.kind == layout.CHECK_ROW:
        _make_check(entry, table.value(at, layout.VALUE))
    verdict = table.text(at, layout.CHECK)
    if entry.verdict == layout.WARN and verdict != layout.WARN:  # else the outcome lists it
        steps.warn(entry)
    remark = _joined_remark(entry, table.text(at, layout.REMARK))
    entry.remark = f"{_comparison_with_book(table, row)} {remark}".strip()
    entry.verdict = verdict or entry.verdict
    return entry


def template_entries(steps: Steps) -> Iterator[Entry]:
    tables = steps.cells.inputs.tables
    for name, table in tables.items():
        if len(tables) > 1:
            yield Entry(HEADING, name)
        for row in table.rows:
            if row.kind == layout.HEADING:
                yield Entry(HEADING, row.label)
            elif row.kind in (layout.INPUT, layout.CHOICE):
                yield _input(steps.cells, table, row)
            else:
                yield _result(steps, table, row)
