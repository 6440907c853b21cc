"""The pictures and charts in a workbook, as figures of a report."""

import io
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element

from PIL import Image

from ...xlsx.book import Book
from ...xlsx.package import local_name
from .chart import Curve, chart_svg
from .document import Figure

_MOST_POINTS = 5_000
_MOST_PIXELS = 50_000_000
_LARGEST_SIDE = 2_000


def _words(element: Element | None) -> str:
    parts = element.iter() if element is not None else ()
    return "".join(part.text or "" for part in parts if local_name(part) in ("t", "v"))


def _values(book: Book, holder: Element | None) -> list[Any]:
    """From the cells as they are now, never from the copy that the chart keeps."""
    reference = holder.findtext(".//{*}f") if holder is not None else None
    defined = book.defined((reference or "").rpartition("!")[2], None)
    found = book.area_of(defined.text if defined else reference or "")
    if found is None or found[1].size > _MOST_POINTS:
        return []
    return [found[0].value(place) for place in found[1].cells()]


def _curve(book: Book, series: Element, as_line: bool) -> Curve:
    title = series.find("{*}tx")
    name = "".join(str(part or "") for part in _values(book, title)) or _words(title)
    x, y = (
        _values(book, series.find(tag))
        for tag in (("{*}cat", "{*}val") if as_line else ("{*}xVal", "{*}yVal"))
    )
    if not any(type(value) is float for value in x):
        x = [float(at) for at in range(1, len(y) + 1)]
    points = [point if set(map(type, point)) == {float} else None for point in zip(x, y)]
    return Curve(name, points, joined=series.find("{*}spPr/{*}ln/{*}noFill") is None)


def _chart(book: Book, part: str) -> Figure | str:
    root = book.package.tree(part)
    title = _words(root.find("{*}chart/{*}title"))
    plots = [
        one for one in root.iterfind("{*}chart/{*}plotArea/*") if local_name(one).endswith("Chart")
    ]
    axes = [
        one for one in root.iterfind("{*}chart/{*}plotArea/*") if local_name(one).endswith("Ax")
    ]
    kinds = set(map(local_name, plots))
    stacked = any("tacked" in one.get("val", "") for one in root.iterfind(".//{*}grouping"))
    if kinds in ({"scatterChart"}, {"lineChart"}) and len(axes) == 2 and not stacked:
        curves = [
            _curve(book, one, "lineChart" in kinds)
            for plot in plots
            for one in plot.iterfind("{*}ser")
        ]
        if curves and all(any(curve.points) for curve in curves):
            x_label, y_label = (_words(axis.find("{*}title")) for axis in axes)
            return Figure(chart_svg(title, x_label, y_label, curves).encode(), "svg", title)
    return (
        f"The chart “{title or 'without a title'}” is left out: only line and XY charts with "
        "numbers are drawn."
    )


def _picture(data: bytes) -> Figure | str:
    """Encoded anew, so that nothing but its pixels gets into the report."""
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG", "GIF", "BMP", "TIFF")) as image:
            if image.width * image.height > _MOST_PIXELS:
                raise ValueError
            kind, buffer = "jpeg" if image.format == "JPEG" else "png", io.BytesIO()
            pixels = image.convert("RGB" if kind == "jpeg" else "RGBA")
        pixels.thumbnail((_LARGEST_SIDE, _LARGEST_SIDE))
        pixels.save(buffer, kind)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return (
            "A picture is left out: it is damaged, too large, or not PNG, JPEG, GIF, BMP or TIFF."
        )
    return Figure(buffer.getvalue(), kind, "Sketch")


def _drawn(book: Book) -> Iterator[Figure | str]:
    package = book.package
    for sheet in book.sheets.values():
        for drawing in package.related(sheet.part, "drawing"):
            yield from (
                _picture(package.parts.get(part, b"")) for part in package.related(drawing, "image")
            )
            yield from (_chart(book, part) for part in package.related(drawing, "chart"))


def figures_of(book: Book) -> tuple[list[Figure], list[str]]:
    """The figures, and a sentence for each that cannot be shown."""
    found = list(_drawn(book))
    return [one for one in found if isinstance(one, Figure)], [
        one for one in found if isinstance(one, str)
    ]
