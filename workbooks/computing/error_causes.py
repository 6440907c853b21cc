"""Why a cell holds an error."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from ...udfs.cells import CellError, PassedError, flatten
from ..engine.calculation import Calculation, RecordedCall
from ..engine.references import Resolver
from ..formulas.addresses import Address, parse_area, split_reference
from ..formulas.parser import parse
from ..formulas.tree import Leaf, walk
from ..xlsx.book import Book

_MOST_SEARCHED = 1_000  # cells of a range, in search of the error that it passes on
_USUAL_CAUSES = {
    "#DIV/0!": "a division by zero or by a blank cell",
    "#VALUE!": "text or a range where a number is wanted",
    "#REF!": "a reference to a cell or sheet that does not exist",
    "#NAME?": "a name that is not defined",
    "#NUM!": "a number that is impossible or too large",
    "#N/A": "a value that is not available, or an array smaller than its cells",
    "#SPILL!": "the cells that its array needs are not empty",
    "#CALC!": "an empty array",
}


def error_causes(calculation: Calculation) -> Iterator[tuple[Address, str]]:
    """Each error cell, with its code and its cause."""
    if not calculation.errors:
        return
    book = calculation.book
    # Recording is slow, so it is done only once there is something to explain.
    calls = calculation.calls or Calculation(book, record=True).run().calls
    anchors = _array_anchors(book)
    for address, code in calculation.errors.items():
        anchor = anchors.get(address, address)
        failures = []
        for call in calls.get(anchor, {}).values():
            result = _share_of(call.result, anchor, address) if address in anchors else call.result
            failures += _failures(call, result)
        yield address, f"{code} {_cause(book, anchor, code, failures)}"


def _array_anchors(book: Book) -> dict[Address, Address]:
    """For each cell of an array, the cell that holds the formula."""
    anchors = {}
    for sheet in book.sheets.values():
        for anchor, cell in sheet.formulas.items():
            if cell.area is not None:
                for place in cell.area.cells():
                    anchors[Address(sheet.name, *place)] = Address(sheet.name, *anchor)
    return anchors


def _share_of(result: Any, anchor: Address, address: Address) -> Any:
    """The part of an array's result that falls to one of its cells."""
    if not isinstance(result, list):
        return result
    try:
        return result[address.row - anchor.row][address.column - anchor.column]
    except IndexError:
        return None


def _failures(call: RecordedCall, result: Any) -> Iterator[CellError]:
    for cell in flatten(result):
        if isinstance(cell, CellError):
            # An element of an array has failed without the function's name.
            reason = cell.reason.removeprefix(f"{call.name}: ")
            yield CellError(cell, f"{call.name}: {reason}", cell.kind)


def _cause(book: Book, anchor: Address, code: str, failures: list[CellError]) -> str:
    for failure in failures:
        if failure.kind is not PassedError:
            return failure.reason
    for address in _cells_read(book, anchor):
        if isinstance(book.value(address), CellError):
            return f"passed on from {address}"
    return failures[0].reason if failures else _USUAL_CAUSES.get(code, "an error")


def _cells_read(book: Book, address: Address) -> Iterator[Address]:
    formula = book.sheets[address.sheet].formulas[address[1:]].text
    for node in walk(Resolver(book, address).resolve(parse(formula))):
        if isinstance(node, Leaf) and node.kind in ("area", "range"):
            sheet_name, cells = split_reference(node.text)
            sheet = book.sheet_named(sheet_name or address.sheet)
            area = parse_area(cells.rstrip("#"))
            assert sheet is not None and area is not None  # any other has become #REF!
            for place in islice(area.cells(), _MOST_SEARCHED):
                yield Address(sheet.name, *place)
