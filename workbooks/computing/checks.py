"""The checks that have failed and the warnings, on calculation sheets and in a user's own cells."""

import re
from collections.abc import Iterator, Mapping

from ..engine.calculation import Calculation
from ..formulas.addresses import Address
from ..formulas.parser import parse
from ..formulas.tree import FunctionCall
from ..sheet import layout
from ..sheet.reader import SheetRow, SheetTable
from ..xlsx.book import Book

Finding = tuple[Address, str]

_FAILED = re.compile(r"fail(s|ed)?\b", re.IGNORECASE)


def failed_checks(calculation: Calculation, tables: Mapping[str, SheetTable]) -> Iterator[Finding]:
    for table, row in _rows_marked(tables, layout.FAIL):
        yield _finding(row, _why_failed(table, row))
    for address, text in calculation.texts.items():
        if _is_verdict_of_a_row(tables, address):
            continue
        if _FAILED.match(text) or (text != "OK" and _calls_check(calculation.book, address)):
            yield address, text


def warnings(tables: Mapping[str, SheetTable]) -> Iterator[Finding]:
    for table, row in _rows_marked(tables, layout.WARN):
        validity = table.text(row.address.row, layout.VALIDITY)
        yield _finding(row, validity or table.text(row.address.row, layout.REMARK))


def _rows_marked(
    tables: Mapping[str, SheetTable], word: str
) -> Iterator[tuple[SheetTable, SheetRow]]:
    for table in tables.values():
        for row in table.rows:
            if table.text(row.address.row, layout.CHECK) == word:
                yield table, row


def _finding(row: SheetRow, remark: str) -> Finding:
    return row.address, f"{row.label}: {remark}" if remark else row.label


def _why_failed(table: SheetTable, row: SheetRow) -> str:
    if row.kind != layout.CHECK_ROW:
        return table.text(row.address.row, layout.REMARK)
    value = table.value(row.address.row, layout.VALUE)
    return f"utilisation {value:.1%}" if type(value) is float else str(value)


def _is_verdict_of_a_row(tables: Mapping[str, SheetTable], address: Address) -> bool:
    if (table := tables.get(address.sheet)) is None:
        return False
    return address.column in (table.columns[layout.CHECK], table.columns.get(layout.VALIDITY))


def _calls_check(book: Book, address: Address) -> bool:
    """Whether the cell's whole formula is a MECH_CHECK."""
    cell = book.sheets[address.sheet].formulas.get(address[1:])
    if cell is None or "MECH_CHECK" not in cell.text.upper():
        return False
    tree = parse(cell.text)
    return isinstance(tree, FunctionCall) and tree.ours == "MECH_CHECK"
