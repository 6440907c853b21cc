"""Finding the formulas of a sheet: plain, shared, array and dynamic ones, and data tables."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..files import FileError
from ..formulas.addresses import Area, cell_name, column_number, parse_area
from ..formulas.tokens import FormulaSyntaxError, shifted, tokenize
from .cell_xml import Place, attributes, lasting_marks
from .limits import MOST_ARRAY_CELLS
from .package import unescape

_FORMULA_TAG = re.compile(r"<f[\s/>]")
_FORMULA_CELL = re.compile(
    r'<c r="([A-Z]+)([0-9]+)"([^>]*)>\s*(<f\b([^>]*?)(?:/>|>([^<]*)</f>)).*?</c>', re.S
)


@dataclass(slots=True)
class FormulaCell:
    start: int
    end: int
    marks: str  # the cell's attributes, less its address and its value's type
    element: str  # the <f> element
    text: str  # a shared formula is written out
    kind: str = "plain"  # or "array", "dynamic" or "dataTable"
    area: Area | None = None  # that an array or a data table fills


def _found(xml: str, sheet_name: str) -> Iterator[tuple[Place, FormulaCell, dict[str, str]]]:
    """With the attributes of each <f>. Going from formula to formula skips all other cells."""
    for tag in _FORMULA_TAG.finditer(xml):
        start = tag.start()
        match = _FORMULA_CELL.match(xml, xml.rfind("<c ", 0, start))
        if match is None or match.start(4) != start:
            raise FileError(f"it is damaged: the sheet {sheet_name} has a formula outside a cell")
        letters, digits, marks, element, options, escaped = match.groups("")
        text = unescape(escaped).removeprefix("=")
        cell = FormulaCell(match.start(), match.end(), lasting_marks(marks), element, text)
        yield (int(digits), column_number(letters)), cell, attributes(options) if options else {}


def _filled_area(sheet_name: str, place: Place, reference: str) -> Area:
    area = parse_area(reference) or Area(*place, *place)
    if area.size > MOST_ARRAY_CELLS:
        raise FileError(
            f"the array {area} on {sheet_name} is past the limit of {MOST_ARRAY_CELLS:,} cells"
        )
    return area


def _write_out(cells: dict[Place, FormulaCell], master: Place, followers: list[Place]) -> None:
    text = cells[master].text
    top, left = master
    try:
        tokens = tokenize(text)
    except FormulaSyntaxError:
        tokens = None  # each cell is refused when it is computed
    for row, column in followers:
        cells[row, column].text = shifted(tokens, row - top, column - left) if tokens else text


def read_formulas(xml: str, sheet_name: str) -> dict[Place, FormulaCell]:
    """`xml` holds the rows, whose cells have their addresses first."""
    cells: dict[Place, FormulaCell] = {}
    masters: dict[str | None, Place] = {}  # the cells that hold the text of a shared formula
    followers: dict[str | None, list[Place]] = {}
    for place, cell, options in _found(xml, sheet_name):
        kind = options.get("t")
        if kind == "shared" and cell.text:
            masters[options.get("si")] = place
        elif kind == "shared":
            followers.setdefault(options.get("si"), []).append(place)
        elif kind in ("array", "dataTable"):
            is_dynamic = kind == "array" and "cm" in attributes(cell.marks)
            cell.kind = "dynamic" if is_dynamic else kind
            cell.area = _filled_area(sheet_name, place, options.get("ref", ""))
        elif not cell.text:
            continue  # an empty <f> marks a cell of an array as volatile
        cells[place] = cell
    for index, places in followers.items():
        if index not in masters:
            raise FileError(
                f"it is damaged: {cell_name(*places[0])} shares a formula that is missing"
            )
        _write_out(cells, masters[index], places)
    return cells
