"""The orange ground of a frozen cell."""

import re

from ...xlsx.book import Book

_FILL = (
    '<fill><patternFill patternType="solid"><fgColor rgb="FFFFD9B3"/><bgColor indexed="64"/>'
    "</patternFill></fill>"
)
_STYLE_LIST = re.compile(r"<cellXfs\b.*?</cellXfs>", re.S)
_STYLE = re.compile(r"<xf\b[^>]*/>|<xf\b.*?</xf>", re.S)
_FILL_ATTRIBUTE = re.compile(r'\s(?:fillId|applyFill)="[^"]*"')


class FrozenStyles:
    """Adds to a workbook copies of its cell styles that differ only in their ground."""

    def __init__(self, book: Book) -> None:
        self._package = book.package
        listed = book.package.related(book.part, "styles")
        self._part = next((part for part in listed if part in book.package.parts), None)
        self._fill: int | None = None
        self._copies: dict[int, int] = {}

    def marked(self, style: int) -> int | None:
        """The index of the style's copy; None if the workbook has no style sheet to add to."""
        text = self._package.text(self._part) if self._part else ""
        listed = _STYLE_LIST.search(text)
        if listed is None or "</fills>" not in text:
            return None
        if self._fill is None:
            self._fill = self._append("fills", "fill", _FILL)
        if style not in self._copies:
            styles = _STYLE.findall(listed[0])
            original = styles[style] if style < len(styles) else "<xf/>"
            rest = _FILL_ATTRIBUTE.sub("", original).removeprefix("<xf")
            copy = f'<xf fillId="{self._fill}" applyFill="1"{rest}'
            self._copies[style] = self._append("cellXfs", "xf", copy)
        return self._copies[style]

    def _append(self, list_tag: str, item_tag: str, element: str) -> int:
        """Add an element to a list of the style sheet, and give its index."""
        assert self._part is not None
        text = self._package.text(self._part)
        start = text.index(f"<{list_tag}")
        end = text.index(f"</{list_tag}>")
        count = len(re.findall(rf"<{item_tag}[\s/>]", text[start:end]))
        items = re.sub(r'count="[0-9]*"', f'count="{count + 1}"', text[start:end], count=1)
        self._package.parts[self._part] = (text[:start] + items + element + text[end:]).encode()
        return count
