"""Calls that no formula can express: their values, guarded against a change of their arguments."""

import re
from collections.abc import Sequence
from typing import Any

from ....core.symbolic.notation import SUM
from ....udfs.cells import CellError, as_grid, flatten
from ....udfs.literals import number_text, text_literal
from ...formulas.printing import held
from ...xlsx.book import Book
from .plain import Given

_MOST_COMPARED = 24  # cells of a range that are compared one by one
_FROZEN_FILL = (
    '<fill><patternFill patternType="solid"><fgColor rgb="FFFFD9B3"/><bgColor indexed="64"/>'
    "</patternFill></fill>"
)


def constant_text(value: Any) -> str:
    if isinstance(value, list):
        return (
            "{"
            + ";".join(",".join(constant_text(cell) for cell in row) for row in as_grid(value))
            + "}"
        )
    if isinstance(value, CellError):
        return str(value)
    if isinstance(value, bool):
        return str(value).upper()
    return (
        text_literal(value or "") if value is None or isinstance(value, str) else number_text(value)
    )


def _same(cell: str, value: Any) -> list[str]:
    if isinstance(value, list):
        grid = as_grid(value)
        if len(cells := flatten(grid)) > _MOST_COMPARED:
            numbers = [item for item in cells if type(item) is float]
            return _same(f"SUM({cell})", sum(numbers, 0.0)) + _same(
                f"SUMSQ({cell})", sum(item**2 for item in numbers) + 0.0
            )
        return [
            test
            for row, line in enumerate(grid, 1)
            for column, item in enumerate(line, 1)
            for test in _same(f"INDEX({cell},{row},{column})", item)
        ]
    if type(value) is float:
        return [f"ABS({cell}-({number_text(value)}))<={abs(value) * 1e-11:.1E}"]
    return [
        f"ISERROR({cell})" if isinstance(value, CellError) else f"{cell}={constant_text(value)}"
    ]


def frozen(result: Any, arguments: Sequence[Given], values: Sequence[Any], otherwise: str) -> str:
    """`result` while the arguments keep their `values`; a stale number would look plausible."""
    tests = [
        test
        for given, value in zip(arguments, values)
        if given.text
        for test in _same(held(given.text, SUM), value)
    ]
    text = constant_text(result)
    if not tests:
        return f"({text})" if text.startswith("-") or '"&"' in text else text
    return f"IF(IFERROR(AND({','.join(tests)}),FALSE),{text},{otherwise})"


class FrozenStyles:
    """Copies of cell styles with an orange ground."""

    def __init__(self, book: Book) -> None:
        self.package = book.package
        self.part = next(
            (
                part
                for part in self.package.related(book.part, "styles")
                if part in self.package.parts
            ),
            None,
        )
        self._fill: int | None = None
        self._copies: dict[int, int] = {}

    def _append(self, listing: str, item: str, element: str) -> int:
        """Add an element to a list of the style sheet, and give its index."""
        assert self.part is not None
        text = self.package.text(self.part)
        start, end = text.index(f"<{listing}"), text.index(f"</{listing}>")
        count = len(re.findall(rf"<{item}[\s/>]", text[start:end]))
        items = re.sub(r'count="[0-9]*"', f'count="{count + 1}"', text[start:end], count=1)
        self.package.parts[self.part] = (text[:start] + items + element + text[end:]).encode()
        return count

    def marked(self, style: int) -> int | None:
        """None if the workbook has no style sheet to add to."""
        text = self.package.text(self.part) if self.part else ""
        listed = re.search(r"<cellXfs\b.*?</cellXfs>", text, re.S)
        if listed is None or "</fills>" not in text:
            return None
        if self._fill is None:
            self._fill = self._append("fills", "fill", _FROZEN_FILL)
        if style not in self._copies:
            styles = re.findall(r"<xf\b[^>]*/>|<xf\b.*?</xf>", listed[0], re.S)
            rest = re.sub(
                r'\s(?:fillId|applyFill)="[^"]*"',
                "",
                styles[style] if style < len(styles) else "<xf/>",
            )[3:]
            self._copies[style] = self._append(
                "cellXfs", "xf", f'<xf fillId="{self._fill}" applyFill="1"{rest}'
            )
        return self._copies[style]
