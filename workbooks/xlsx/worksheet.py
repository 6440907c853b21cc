"""One sheet of a workbook: the cells that the file holds, under the edits made since."""

import re
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from ..files import FileError
from ..formulas.addresses import Area, cell_name
from .cell_xml import Place, attributes, lasting_marks, read_value, write_cell
from .formula_cells import FormulaCell
from .package import escape
from .patching import patched_rows, with_dimension_over
from .sheet_data import SheetData

_MARKS_AFTER_ADDRESS = re.compile(r'<c r="[^"]*"([^>]*?)/?>')
_STYLE_MARK = re.compile(r"""\ss\s*=\s*["'][0-9]*["']""")


class Worksheet:
    def __init__(self, name: str, part: str, xml: str, shared_string: Callable[[int], str]) -> None:
        self.name = name
        self.part = part
        self._shared_string = shared_string
        xml = re.sub(r"<sheetData\s*/>", "<sheetData></sheetData>", xml)
        opening = re.search(r"<sheetData\b[^>]*>", xml)
        if opening is None:
            raise FileError(f"it is damaged: the sheet {name} has no cells")
        end = xml.rfind("</sheetData")
        self._head = xml[: opening.end()]
        self._data = SheetData(xml[opening.end() : end], name)
        self._tail = xml[end:]
        self.edits: dict[Place, str] = {}  # the XML of each cell that has changed

    @property
    def original_cells(self) -> str:
        return self._data.xml

    @cached_property
    def formulas(self) -> dict[Place, FormulaCell]:
        return self._data.formulas

    @property
    def extent(self) -> Place:
        """The last row and column that the file uses."""
        return self._data.extent

    def row_numbers(self) -> list[int]:
        return list(self._data.rows)

    def columns_of(self, row: int) -> list[int]:
        return list(self._data.cells_of(row))

    def _cell_xml(self, place: Place) -> str:
        if place in self.edits:
            return self.edits[place]
        if (span := self._data.span(place)) is None:
            return ""
        start, end = span
        return self._data.xml[start:end]

    def _marks(self, place: Place) -> str:
        tag = _MARKS_AFTER_ADDRESS.match(self._cell_xml(place))
        return tag[1] if tag else ""

    def style(self, place: Place) -> int:
        index = attributes(self._marks(place)).get("s", "")
        return int(index) if index.isdecimal() else 0

    def value(self, place: Place, subscript: str = "") -> Any:
        """The stored value: float, bool, text, CellError or None.

        `subscript` is put before each subscripted run of a text.
        """
        return self._read(place, self._cell_xml(place), subscript)

    def _read(self, place: Place, xml: str, subscript: str = "") -> Any:
        try:
            return read_value(xml, self._shared_string, subscript)
        except (ValueError, IndexError):
            raise FileError(
                f"it is damaged: {cell_name(*place)} on {self.name} cannot be read"
            ) from None

    def store(self, place: Place, value: Any, in_array: bool = False) -> None:
        """Keeps the cell's style and its formula. An equal value changes nothing."""
        xml = self._cell_xml(place)
        has_value = "</v>" in xml or "</is>" in xml  # much quicker than reading it
        old = self._read(place, xml) if has_value else None
        if type(old) is type(value) and old == value:
            return
        if (formula := self.formulas.get(place)) is not None:
            self.edits[place] = write_cell(place, formula.marks, value, formula.element)
        else:
            marks = lasting_marks(self._marks(place))
            self.edits[place] = write_cell(place, marks, value, in_array=in_array)

    def rewrite(
        self,
        place: Place,
        text: str | None = None,
        area: Area | None = None,
        style: int | None = None,
    ) -> None:
        """Change a formula's text, the area that it fills, or its cell's style."""
        cell = self.formulas[place]
        if text is not None or area is not None:
            cell.text = text or cell.text
            cell.area = area or cell.area
            options = f' t="array" ref="{cell.area}"' if cell.area else ""
            cell.element = f"<f{options}>{escape(cell.text)}</f>"
        if style is not None:
            cell.marks = _STYLE_MARK.sub("", cell.marks) + f' s="{style}"'
        self.edits[place] = write_cell(place, cell.marks, self.value(place), cell.element)

    def drop_formula(self, place: Place) -> None:
        """Leave the value alone in the cell."""
        self.edits[place] = write_cell(place, self.formulas[place].marks, self.value(place))

    def cells_xml(self, edits: Mapping[Place, str]) -> str:
        """The rows, with `edits` in place of the cells that the file holds."""
        return patched_rows(self._data, edits)

    def xml(self) -> str:
        head = with_dimension_over(self._head, self.edits)
        return head + self.cells_xml(self.edits) + self._tail
