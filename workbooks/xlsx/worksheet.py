"""One sheet's XML, patched cell by cell; every other character stays as it is."""

import bisect
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ...udfs.cells import CellError
from ..files import FileError
from ..formulas.addresses import Area, cell_name, column_number, parse_area
from ..formulas.tokens import FormulaSyntaxError, Token, shifted, tokenize
from .limits import MOST_ARRAY_CELLS
from .package import decode_text, encode_text, escape, unescape

Place = tuple[int, int]

_ROW = re.compile(r"<row\b([^>]*?)(/?)>")
_CELL = re.compile(r"<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.S)
_FORMULA_CELL = re.compile(
    r'<c r="([A-Z]+)([0-9]+)"([^>]*)>\s*(<f\b([^>]*?)(?:/>|>([^<]*)</f>)).*?</c>', re.S
)
_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_UNUSUAL_TAG = re.compile(r'<(?:c(?! r="[A-Z]{1,3}[0-9]{1,7}")|row(?! r="[0-9]{1,7}"))[\s/>]')
_VALUE_MARKS = re.compile(r"""\s(?:t|vm)\s*=\s*["'][^"']*["']""")
# Excel itself stores its newer errors as #VALUE!, with the true one in a part of its own.
_STORABLE_ERRORS = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}


def attributes(tag: str) -> dict[str, str]:
    return {name: double or single for name, double, single in _ATTRIBUTE.findall(tag)}


def rich_text(xml: str, subscript: str = "") -> str:
    """The text of a string item; `subscript` is put before each subscripted run."""
    runs = re.findall(r"<rPh\b.*?</rPh>|(<rPr>.*?</rPr>)?\s*<t\b[^>/]*>([^<]*)</t>", xml, re.S)
    return "".join(
        (subscript if "subscript" in style else "") + decode_text(text) for style, text in runs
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


def _typed(value: Any, has_formula: bool) -> tuple[str, str]:
    """The type attribute and the element that store a value."""
    if type(value) is float:
        return "", f"<v>{repr(value).removesuffix('.0')}</v>"
    if value is None:
        return "", ""
    if isinstance(value, CellError):
        return ' t="e"', f"<v>{value if value in _STORABLE_ERRORS else '#VALUE!'}</v>"
    if isinstance(value, bool):
        return ' t="b"', f"<v>{int(value)}</v>"
    if not isinstance(value, str):
        return _typed(float(value), has_formula)
    if has_formula:
        return ' t="str"', f"<v>{encode_text(value)}</v>"
    return ' t="inlineStr"', f'<is><t xml:space="preserve">{encode_text(value)}</t></is>'


def _with_addresses_first(data: str) -> str:
    """Rows and cells may leave their address out, or put it after other attributes."""
    row = column = 0

    def mend(match: re.Match[str]) -> str:
        nonlocal row, column
        name, marks = match[1], match[2]
        given = attributes(marks).get("r", "")
        rest = re.sub(r"""\sr\s*=\s*["'][^"']*["']""", "", marks)
        if name == "row":
            row, column = int(given) if given.isdecimal() and len(given) < 8 else row + 1, 0
            return f'<row r="{row}"{rest}>'
        area = parse_area(given)
        if given and area is None:
            raise FileError(f"it is damaged: a cell has the address {given[:20]}")
        column = area.left if area else column + 1
        return f'<c r="{cell_name(row, column)}"{rest}>'

    return re.sub(r"<(row|c)\b([^>]*)>", mend, data)


class Worksheet:
    def __init__(self, name: str, part: str, xml: str, shared_string: Callable[[int], str]) -> None:
        self.name, self.part, self._shared_string = name, part, shared_string
        xml = re.sub(r"<sheetData\s*/>", "<sheetData></sheetData>", xml, count=1)
        opening, end = re.search(r"<sheetData\b[^>]*>", xml), xml.rfind("</sheetData")
        if opening is None or end < 0:
            raise FileError(f"it is damaged: the sheet {name} has no cells")
        self._head, self.original_cells, self.tail = (
            xml[: opening.end()],
            xml[opening.end() : end],
            xml[end:],
        )
        if _UNUSUAL_TAG.search(self.original_cells):
            self.original_cells = _with_addresses_first(self.original_cells)
        self.edits: dict[Place, str] = {}
        self._cells_by_row: dict[int, dict[int, tuple[int, int]]] = {}

    @cached_property
    def formulas(self) -> dict[Place, FormulaCell]:
        cells: dict[Place, FormulaCell] = {}
        masters: dict[str, tuple[Place, tuple[Token, ...] | None]] = {}
        followers: list[tuple[Place, str]] = []
        start = self.original_cells.find("<f")
        while start >= 0:
            match = _FORMULA_CELL.match(
                self.original_cells, self.original_cells.rfind("<c ", 0, start)
            )
            if match is None or match.end() <= start:
                raise FileError(
                    f"it is damaged: the sheet {self.name} has a formula outside a cell"
                )
            letters, digits, marks, element, options, text = match.groups("")
            place = int(digits), column_number(letters)
            marks = marks and _VALUE_MARKS.sub("", marks)
            cell = FormulaCell(
                match.start(), match.end(), marks, element, unescape(text).removeprefix("=")
            )
            start = self.original_cells.find("<f", match.end())
            kind = options and attributes(options).get("t")
            if kind == "shared" and text:
                masters[attributes(options).get("si", "")] = place, _tokens_or_none(cell.text)
            elif kind == "shared":
                followers.append((place, attributes(options).get("si", "")))
            elif kind in ("array", "dataTable"):
                cell.kind = "dynamic" if kind == "array" and "cm" in attributes(marks) else kind
                cell.area = self._array_area(place, attributes(options).get("ref", ""))
            elif not text:
                continue  # marks a cell of an array as volatile
            cells[place] = cell
        for (row, column), index in followers:
            if index not in masters:
                raise FileError(
                    f"it is damaged: {cell_name(row, column)} shares a formula that is missing"
                )
            (top, left), tokens = masters[index]
            cells[row, column].text = (
                shifted(tokens, row - top, column - left) if tokens else cells[top, left].text
            )
        return cells

    def _array_area(self, place: Place, reference: str) -> Area:
        area = parse_area(reference) or Area(*place, *place)
        if area.size > MOST_ARRAY_CELLS:
            raise FileError(
                f"the array {area} on {self.name} is past the limit of {MOST_ARRAY_CELLS:,} cells"
            )
        return area

    @cached_property
    def _rows(self) -> dict[int, tuple[int, int, int]]:
        """Where each row's tag starts, and where its cells start and end."""
        rows = {}
        for match in _ROW.finditer(self.original_cells):
            end = match.end() if match[2] else self.original_cells.find("</row", match.end())
            rows[int(match[1].split('"')[1])] = match.start(), match.end(), end
        return rows

    def _cells_of(self, row: int) -> dict[int, tuple[int, int]]:
        if row not in self._cells_by_row:
            _, start, end = self._rows.get(row, (0, 0, 0))
            self._cells_by_row[row] = {
                column_number(match[1].split('"')[1].rstrip("0123456789")): match.span()
                for match in _CELL.finditer(self.original_cells, start, end)
            }
        return self._cells_by_row[row]

    def places(self) -> Iterator[Place]:
        """The cells that the file holds, row by row."""
        return ((row, column) for row in self._rows for column in self._cells_of(row))

    @cached_property
    def extent(self) -> Place:
        """The last row and column in use."""
        columns = set(re.findall(r'<c r="([A-Z]+)', self.original_cells))
        return max(self._rows, default=1), max(map(column_number, columns), default=1)

    def row_numbers(self) -> list[int]:
        return list(self._rows)

    def columns_of(self, row: int) -> list[int]:
        return list(self._cells_of(row))

    def _xml(self, place: Place) -> str:
        if place in self.edits:
            return self.edits[place]
        if (formula := self.formulas.get(place)) is not None:
            return self.original_cells[formula.start : formula.end]
        start, end = self._cells_of(place[0]).get(place[1], (0, 0))
        return self.original_cells[start:end]

    def style(self, place: Place) -> int:
        index = attributes(self._xml(place).partition(">")[0]).get("s", "")
        return int(index) if index.isdecimal() else 0

    def value(self, place: Place, subscript: str = "") -> Any:
        """The stored value: float, bool, text, CellError or None."""
        if (cell := _CELL.match(self._xml(place))) is None or not cell[2]:
            return None
        kind = attributes(cell[1]).get("t", "n")
        if kind == "inlineStr":
            return rich_text(cell[2], subscript)
        if (stored := re.search(r"<v\b[^>/]*>([^<]*)</v>", cell[2])) is None:
            return None
        try:
            if kind == "s":
                return rich_text(self._shared_string(int(stored[1])), subscript)
            if kind == "n":
                return float(stored[1]) if stored[1] else None
        except (ValueError, IndexError):
            raise FileError(
                f"it is damaged: {cell_name(*place)} on {self.name} cannot be read"
            ) from None
        return {"b": stored[1] in ("1", "true"), "e": CellError(stored[1])}.get(
            kind, decode_text(stored[1])
        )

    def store(self, place: Place, value: Any, in_array: bool = False) -> None:
        """Put a value in a cell, keeping its style and its formula. An equal value changes
        nothing.
        """
        xml = self._xml(place)
        old = self.value(place) if "</v>" in xml or "</is>" in xml else None
        if type(old) is not type(value) or old != value:
            self._write(place, value, in_array)

    def _write(self, place: Place, value: Any, in_array: bool = False) -> None:
        formula = self.formulas.get(place)
        if formula is not None:
            marks, element = formula.marks, formula.element
        else:
            old = _CELL.match(self._xml(place))
            marks, element = _VALUE_MARKS.sub("", old[1].split('"', 2)[2]) if old else "", ""
        kind, stored = _typed(value, formula is not None or in_array)
        self.edits[place] = f'<c r="{cell_name(*place)}"{marks}{kind}>{element}{stored}</c>'

    def rewrite(
        self,
        place: Place,
        text: str | None = None,
        area: Area | None = None,
        style: int | None = None,
    ) -> None:
        """Change a formula's text, the area that it fills, or its cell's style."""
        cell, value = self.formulas[place], self.value(place)
        if text is not None or area is not None:
            cell.text, cell.area = text or cell.text, area or cell.area
            options = f' t="array" ref="{cell.area}"' if cell.area else ""
            cell.element = f"<f{options}>{escape(cell.text)}</f>"
        if style is not None:
            cell.marks = re.sub(r"""\ss\s*=\s*["'][0-9]*["']""", "", cell.marks) + f' s="{style}"'
        self._write(place, value)

    def drop_formula(self, place: Place) -> None:
        """Leave the value alone in the cell."""
        cell, value = self.formulas[place], self.value(place)
        kind, stored = _typed(value, has_formula=False)
        self.edits[place] = f'<c r="{cell_name(*place)}"{cell.marks}{kind}>{stored}</c>'

    def cells_xml(self, edits: Mapping[Place, str]) -> str:
        """The rows, with `edits` in place of the cells that were there."""
        splices: list[tuple[int, int, str]] = []
        missing: dict[int, list[tuple[int, str]]] = {}
        for place, xml in edits.items():
            if (formula := self.formulas.get(place)) is not None:
                splices.append((formula.start, formula.end, xml))
            elif (span := self._cells_of(place[0]).get(place[1])) is not None:
                splices.append((*span, xml))
            elif xml:
                missing.setdefault(place[0], []).append((place[1], xml))
        numbers = sorted(self._rows) if missing else []
        for row in sorted(missing):
            splices += self._insertions(row, sorted(missing[row]), numbers)
        splices.sort(key=lambda splice: splice[:2])
        pieces, position = [], 0
        for start, end, xml in splices:
            pieces += self.original_cells[position:start], xml
            position = end
        return "".join(pieces) + self.original_cells[position:]

    def _insertions(
        self, row: int, cells: list[tuple[int, str]], numbers: list[int]
    ) -> list[tuple[int, int, str]]:
        together = "".join(xml for _, xml in cells)
        if row not in self._rows:
            following = bisect.bisect(numbers, row)
            at = (
                self._rows[numbers[following]][0]
                if following < len(numbers)
                else len(self.original_cells)
            )
            return [(at, at, f'<row r="{row}">{together}</row>')]
        _, start, end = self._rows[row]
        if self.original_cells[start - 2] == "/":
            return [(start - 2, start, f">{together}</row>")]
        present = self._cells_of(row)
        places = (
            next((span[0] for at, span in present.items() if at > column), end)
            for column, _ in cells
        )
        return [(at, at, xml) for at, (_, xml) in zip(places, cells)]

    def xml(self) -> str:
        head = self._head
        stated = re.search(r'<dimension ref="([^"]*)"', head)
        if stated and (area := parse_area(stated[1])):
            rows, columns = zip((area.top, area.left), (area.bottom, area.right), *self.edits)
            grown = Area(min(rows), min(columns), max(rows), max(columns))
            head = head if grown == area else head.replace(stated[0], f'<dimension ref="{grown}"')
        return head + self.cells_xml(self.edits) + self.tail


def _tokens_or_none(text: str) -> tuple[Token, ...] | None:
    try:
        return tokenize(text)
    except FormulaSyntaxError:
        return None
