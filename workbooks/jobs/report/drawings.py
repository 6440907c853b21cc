"""The pictures and charts in a workbook, as figures of a report."""

from collections.abc import Iterator

from ...xlsx.book import Book
from .chart_parts import chart_figure
from .document import Figure
from .pictures import picture_figure


def _drawn(book: Book) -> Iterator[Figure | str]:
    package = book.package
    for sheet in book.sheets.values():
        for drawing in package.related(sheet.part, "drawing"):
            for part in package.related(drawing, "image"):
                yield picture_figure(package.parts.get(part, b""))
            for part in package.related(drawing, "chart"):
                yield chart_figure(book, part)


def figures_of(book: Book) -> tuple[list[Figure], list[str]]:
    """The figures, and a sentence for each that cannot be shown."""
    drawn = list(_drawn(book))
    figures = [one for one in drawn if isinstance(one, Figure)]
    left_out = [one for one in drawn if isinstance(one, str)]
    return figures, left_out
