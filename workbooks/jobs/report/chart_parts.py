"""Reading a workbook's chart, to draw it again from the cells as they are now."""

from typing import Any
from xml.etree.ElementTree import Element

from ...xlsx.book import Book
from ...xlsx.package import local_name
from .chart import Curve, chart_svg
from .document import Figure

_MOST_POINTS = 5_000
# The kinds of chart that are drawn, with the elements that hold a series' x and y.
_COORDINATES = {"scatterChart": ("{*}xVal", "{*}yVal"), "lineChart": ("{*}cat", "{*}val")}


def _words(element: Element | None) -> str:
    if element is None:
        return ""
    return "".join(part.text or "" for part in element.iter() if local_name(part) in ("t", "v"))


def _values(book: Book, holder: Element | None) -> list[Any]:
    """Never from the copy that the chart keeps, which may be stale."""
    if holder is None:
        return []
    reference = holder.findtext(".//{*}f", "")
    defined = book.defined(reference.rpartition("!")[2], sheet=None)
    found = book.area_of(defined.text if defined else reference)
    if found is None:
        return []
    sheet, area = found
    if area.size > _MOST_POINTS:
        return []
    return [sheet.value(place) for place in area.cells()]


def _point(x: Any, y: Any) -> tuple[float, float] | None:
    return (x, y) if type(x) is float and type(y) is float else None


def _curve(book: Book, series: Element, kind: str) -> Curve:
    title = series.find("{*}tx")
    name = "".join(str(part or "") for part in _values(book, title)) or _words(title)
    x_tag, y_tag = _COORDINATES[kind]
    x_values = _values(book, series.find(x_tag))
    y_values = _values(book, series.find(y_tag))
    if not any(type(x) is float for x in x_values):
        x_values = [float(number) for number, _ in enumerate(y_values, 1)]
    has_line = series.find("{*}spPr/{*}ln/{*}noFill") is None
    return Curve(name, list(map(_point, x_values, y_values)), joined=has_line)


def _in_plot_area(chart: Element, ending: str) -> list[Element]:
    elements = chart.iterfind("{*}chart/{*}plotArea/*")
    return [element for element in elements if local_name(element).endswith(ending)]


def _curves(book: Book, chart: Element) -> list[Curve]:
    """Empty if the chart is of a kind that is not drawn."""
    plots = _in_plot_area(chart, "Chart")
    kinds = set(map(local_name, plots))
    groupings = {element.get("val") for element in chart.iterfind(".//{*}grouping")}
    is_stacked = bool(groupings & {"stacked", "percentStacked"})
    if len(kinds) != 1 or is_stacked:
        return []
    [kind] = kinds
    if kind not in _COORDINATES:
        return []
    return [_curve(book, series, kind) for plot in plots for series in plot.iterfind("{*}ser")]


def chart_figure(book: Book, part: str) -> Figure | str:
    """The figure, or a sentence that says why there is none."""
    chart = book.package.tree(part)
    title = _words(chart.find("{*}chart/{*}title"))
    axis_labels = [_words(axis.find("{*}title")) for axis in _in_plot_area(chart, "Ax")]
    curves = _curves(book, chart)
    if len(axis_labels) == 2 and curves and all(any(curve.points) for curve in curves):
        x_label, y_label = axis_labels
        return Figure(chart_svg(title, x_label, y_label, curves).encode(), "svg", title)
    return (
        f"The chart “{title or 'without a title'}” is left out: only line and XY charts with "
        "numbers are drawn."
    )
