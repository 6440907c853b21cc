"""What a recalculation found: values, errors with their causes, and failed checks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...udfs.cells import CellError, flatten
from ..engine.calculation import Calculation
from ..engine.references import Resolver, UnsupportedError
from ..formulas.addresses import Address, parse_area, split_reference
from ..formulas.parser import parse
from ..formulas.tokens import FormulaSyntaxError
from ..formulas.tree import FunctionCall, Leaf, walk
from ..sheet import layout
from ..sheet.reader import SheetTable
from ..xlsx.book import Book
from .inputs import Inputs

_MOST_SEARCHED = 1_000  # cells of a range, in search of the error that it passes on
_CAUSES = {
    "#DIV/0!": "a division by zero or by a blank cell",
    "#VALUE!": "text or a range where a number is wanted",
    "#REF!": "a reference to a cell or sheet that does not exist",
    "#NAME?": "a name that is not defined",
    "#NUM!": "a number that is impossible or too large",
    "#N/A": "a value that is not available, or an array smaller than its cells",
    "#SPILL!": "the cells that its array needs are not empty",
    "#CALC!": "an empty array",
}


class Problem(NamedTuple):
    cell: str  # such as Sheet1!B4
    name: str  # the cell's defined name, or ""
    message: str

    def __str__(self) -> str:
        return f"{self.cell}{f' ({self.name})' if self.name else ''}: {self.message}"


@dataclass
class Outcome:
    """`values` holds every named cell, `units` the units that the sheet states for them.

    An error is text such as "#NUM!".
    """

    values: dict[str, Any] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    errors: list[Problem] = field(default_factory=list)
    failed_checks: list[Problem] = field(default_factory=list)
    not_computed: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not (self.errors or self.failed_checks or self.not_computed)


def _passed_on_from(book: Book, address: Address, formula: str) -> Address | None:
    try:
        tree = Resolver(book, address).resolve(parse(formula))
    except (UnsupportedError, FormulaSyntaxError):
        return None
    for node in walk(tree):
        if isinstance(node, Leaf) and node.kind in ("area", "range"):
            sheet_name, cells = split_reference(node.text)
            sheet, area = (
                book.sheet_named(sheet_name or address.sheet),
                parse_area(cells.rstrip("#")),
            )
            if sheet is not None and area is not None:
                for place, _ in zip(area.cells(), range(_MOST_SEARCHED)):
                    if isinstance(sheet.value(place), CellError):
                        return Address(sheet.name, *place)
    return None


def _error_causes(calculation: Calculation) -> Iterator[tuple[Address, str]]:
    book = calculation.book
    calls = calculation.calls or Calculation(book, record=True).run().calls
    anchors = {
        Address(sheet.name, *inside): place
        for sheet in book.sheets.values()
        for place, cell in sheet.formulas.items()
        if cell.area
        for inside in cell.area.cells()
    }
    for address, code in calculation.errors.items():
        top, left = place = anchors.get(address, address[1:])
        anchor, reasons = Address(address.sheet, *place), []
        for call in calls.get(anchor, {}).values():
            results = [call.result]
            if address in anchors and isinstance(call.result, list):
                results = [
                    cell
                    for line in call.result[address.row - top :][:1]
                    for cell in line[address.column - left :][:1]
                ]
            failures = (
                cell
                for result in results
                for cell in flatten(result)
                if isinstance(cell, CellError)
            )
            reasons += [
                one.reason if one.reason.startswith(call.name) else f"{call.name}: {one.reason}"
                for one in failures
            ]
        own = next((reason for reason in reasons if " is the error #" not in reason), None)
        origin = (
            None
            if own
            else _passed_on_from(book, anchor, book.sheets[address.sheet].formulas[place].text)
        )
        cause = own or (
            f"passed on from {origin}"
            if origin
            else next(iter(reasons), _CAUSES.get(code, "an error"))
        )
        yield address, f"{code} {cause}"


def _is_check_call(formula: str) -> bool:
    if "MECH_CHECK" not in formula.upper():
        return False
    tree = parse(formula)
    return isinstance(tree, FunctionCall) and tree.ours == "MECH_CHECK"


def _table_findings(table: SheetTable, word: str) -> Iterator[tuple[Address, str]]:
    for row in table.rows:
        if table.text(row.address.row, layout.CHECK) == word:
            value, remark = (
                table.value(row.address.row, layout.VALUE),
                table.text(row.address.row, layout.REMARK),
            )
            if word == layout.WARN:
                remark = table.text(row.address.row, layout.VALIDITY) or remark
            elif row.kind == layout.CHECK_ROW:
                remark = f"utilisation {value:.1%}" if type(value) is float else str(value)
            yield row.address, f"{row.label}: {remark}" if remark else row.label


def _own_failed_checks(
    calculation: Calculation, tables: dict[str, SheetTable]
) -> Iterator[tuple[Address, str]]:
    """In a user's own cells: a formula that gives FAIL, or a MECH_CHECK that is not OK."""
    for address, text in calculation.texts.items():
        table = tables.get(address.sheet)
        if table and address.column in (
            table.columns[layout.CHECK],
            table.columns.get(layout.VALIDITY),
        ):
            continue
        cell = calculation.book.sheets[address.sheet].formulas.get(address[1:])
        if re.match(r"(?i)fail(s|ed)?\b", text) or (
            text != "OK" and cell and _is_check_call(cell.text)
        ):
            yield address, text


def outcome_of(calculation: Calculation, inputs: Inputs) -> Outcome:
    book, tables = calculation.book, inputs.tables

    def problems(findings: Any) -> list[Problem]:
        return [
            Problem(str(address), book.cell_names.get(address, ""), message)
            for address, message in findings
        ]

    def flagged(word: str) -> list[Problem]:
        return problems(
            found for table in tables.values() for found in _table_findings(table, word)
        )

    return Outcome(
        values={name: book.value(address) for name, address in book.named_cells.items()},
        units={name: unit for name, at in book.named_cells.items() if (unit := inputs.unit(at))},
        errors=problems(_error_causes(calculation)) if calculation.errors else [],
        failed_checks=flagged(layout.FAIL) + problems(_own_failed_checks(calculation, tables)),
        not_computed=problems(sorted(calculation.not_computed.items())),
        warnings=flagged(layout.WARN),
    )
