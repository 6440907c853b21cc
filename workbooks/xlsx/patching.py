"""Putting changed and new cells into a sheet's XML; every other character stays as it is."""

import bisect
import re
from collections.abc import Iterable, Iterator, Mapping

from ..formulas.addresses import Area, parse_area
from .cell_xml import Place
from .sheet_data import SheetData

Splice = tuple[int, int, str]  # the text from a start to an end gives way to this

_DIMENSION = re.compile(r'<dimension ref="([^"]*)"')


def patched_rows(data: SheetData, edits: Mapping[Place, str]) -> str:
    """`edits` holds the XML of each cell that differs. An empty one removes the cell."""
    splices: list[Splice] = []
    new_cells: dict[int, dict[int, str]] = {}
    for place, xml in edits.items():
        if (span := data.span(place)) is not None:
            splices.append((*span, xml))
        elif xml:
            row, column = place
            new_cells.setdefault(row, {})[column] = xml
    if new_cells:
        splices += _insertions(data, new_cells)
    # The sort is stable, so what is inserted at one point stays in its order.
    splices.sort(key=lambda splice: splice[:2])
    pieces = []
    position = 0
    for start, end, xml in splices:
        pieces += data.xml[position:start], xml
        position = end
    return "".join(pieces) + data.xml[position:]


def _insertions(data: SheetData, new_cells: dict[int, dict[int, str]]) -> Iterator[Splice]:
    """Excel calls a file damaged unless its rows and cells stand in ascending order."""
    numbers = sorted(data.rows)
    for number in sorted(new_cells):
        cells = dict(sorted(new_cells[number].items()))
        together = "".join(cells.values())
        row = data.rows.get(number)
        if row is None:
            at = _start_of_next_row(data, numbers, number)
            yield at, at, f'<row r="{number}">{together}</row>'
        elif row.closes_itself:
            yield row.cells_start - len("/>"), row.cells_start, f">{together}</row>"
        else:
            for column, xml in cells.items():
                at = _start_of_next_cell(data, number, column)
                yield at, at, xml


def _start_of_next_row(data: SheetData, numbers: list[int], row: int) -> int:
    following = bisect.bisect(numbers, row)
    if following == len(numbers):
        return len(data.xml)
    return data.rows[numbers[following]].start


def _start_of_next_cell(data: SheetData, row: int, column: int) -> int:
    for present, (start, _) in data.cells_of(row).items():
        if present > column:
            return start
    return data.rows[row].cells_end


def with_dimension_over(head: str, places: Iterable[Place]) -> str:
    """Some readers see no cell outside the area that the sheet's head states."""
    stated = _DIMENSION.search(head)
    if stated is None or (area := parse_area(stated[1])) is None:
        return head
    rows, columns = zip((area.top, area.left), (area.bottom, area.right), *places)
    grown = Area(min(rows), min(columns), max(rows), max(columns))
    if grown == area:
        return head
    return head.replace(stated[0], f'<dimension ref="{grown}"')
