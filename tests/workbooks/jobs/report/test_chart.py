"""Charts are read back as a reader would: against their own ticks."""

import re
from xml.etree import ElementTree

import pytest
from mechcells.workbooks.jobs.report.chart import Curve, chart_svg
from support.charts import Drawing

LINE = Curve("line", [(-10.0, 200.0), (50.0, 260.0)])


def drawn(*curves, title="Title"):
    return Drawing(chart_svg(title, "Across", "Up", curves))


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [
        (0, 7, range(8)),
        (0, 7.1, [0, 2, 4, 6, 8]),
        (0, 14, range(0, 15, 2)),
        (0, 14.1, [0, 5, 10, 15]),
        (0, 35, range(0, 36, 5)),
        (0, 36, [0, 10, 20, 30, 40]),
        (-3, 2.5, range(-3, 4)),
        (-9, -5, range(-9, -4)),
        (0.49, 1, [0, 0.2, 0.4, 0.6, 0.8, 1]),
        (50, 100, range(50, 101, 10)),
        (0.7 - 0.1 - 1e-12, 1.1 + 1e-12, [0.6, 0.7, 0.8, 0.9, 1, 1.1]),
        (1000.001, 1000.004, [1000.001 + at * 0.0005 for at in range(7)]),
        (0, 0, [0, 0.2]),
        (30, 30, [30, 35]),
        (-30, -30, [-30, -25]),
        (3e6, 3e6 + 1e-4, [3e6, 3.5e6]),
    ],
)
def test_ticks_are_round_and_span_the_values(low, high, ticks):
    drawing = drawn(Curve("", [(low, low), (high, high)]))
    assert list(drawing.x_ticks) == pytest.approx(list(ticks), rel=1e-12)
    assert list(drawing.y_ticks) == list(drawing.x_ticks)


def test_points_lie_where_the_ticks_say():
    rising = [(10.0, -1.0), (12.5, 0.4), (16.0, 2.0)]
    falling = [(11.0, 5.0), (14.0, -2.0)]
    drawing = drawn(Curve("rising", rising), Curve("falling", falling))
    assert drawing.strokes(0) == [[pytest.approx(point, abs=0.01) for point in rising]]
    assert drawing.strokes(1) == [[pytest.approx(point, abs=0.01) for point in falling]]


def test_x_runs_to_the_right_and_y_upwards_and_the_grid_spans_both():
    drawing = drawn(LINE)
    left, *_, right = drawing.x_ticks.values()
    bottom, *_, top = drawing.y_ticks.values()
    assert 0 < left < right < drawing.width
    assert 0 < top < bottom < drawing.height
    paths = [path.get("d") for path in drawing.root.iterfind("{*}path")]
    assert f"M{left:.1f} {top:g}V{bottom:g}" in paths
    assert f"M{left:g} {top:.1f}H{right:g}" in paths


def test_a_gap_breaks_the_line_and_dots_are_not_joined():
    points = [None, (0.0, 0.0), (1.0, 1.0), None, (2.0, 0.0), (3.0, 1.0)]
    drawing = drawn(Curve("line", points), Curve("dots", points, joined=False))
    assert [len(stroke) for stroke in drawing.strokes(0)] == [2, 2]
    assert [len(stroke) for stroke in drawing.strokes(1)] == [1, 1, 1, 1]
    assert [curve.get("stroke-linecap") for curve in drawing.curves] == [None, "round"]


def test_curves_differ_in_colour_and_in_dashes_and_any_number_is_drawn():
    curves = drawn(*[LINE] * 9).curves
    assert len(curves) == 9
    assert len({curve.get("stroke") for curve in curves[:4]}) == 4
    assert len({curve.get("stroke-dasharray") for curve in curves[:4]}) == 4


def test_texts_stand_where_they_belong():
    drawing = drawn(LINE, Curve("dots", LINE.points, joined=False))
    left, *_, right = drawing.x_ticks.values()
    bottom, *_, top = drawing.y_ticks.values()
    at = {one.text: (float(one.get("x")), float(one.get("y"))) for one in drawing.texts}
    assert at["Title"][0] == at["Across"][0] == (left + right) / 2
    assert -at["Up"][0] == (top + bottom) / 2  # it is turned
    numbers = drawing.x_labels[0]
    heights = [at["Title"][1], top, bottom, float(numbers.get("y"))]
    heights += [at["Across"][1], at["line"][1], at["dots"][1]]
    assert all(lower - upper >= 13 for upper, lower in zip(heights, heights[1:]))  # the font's size
    assert heights[-1] < drawing.height <= heights[-1] + 13


def test_each_number_stands_at_its_line():
    drawing = drawn(LINE)
    left, *_ = drawing.x_ticks.values()
    assert [float(one.get("x")) for one in drawing.x_labels] == list(drawing.x_ticks.values())
    for label, line in zip(drawing.y_labels, drawing.y_ticks.values(), strict=True):
        assert float(label.get("x")) < left
        assert 0 < float(label.get("y")) - line < 13 / 2


def test_the_legend_shows_each_curves_look_before_its_name():
    drawing = drawn(LINE, Curve("dots", LINE.points, joined=False))
    left, *_ = drawing.x_ticks.values()
    for curve, name in zip(drawing.curves, drawing.texts[-2:]):
        x, y, length = map(float, re.search(r"M(\d+) (\d+)h(\d+)$", curve.get("d")).groups())
        assert left <= x <= x + length < float(name.get("x"))
        assert 0 < float(name.get("y")) - y < 13 / 2


def test_a_users_text_is_never_markup_and_is_cut_at_90_characters():
    text = '<script>&"\x01' + "x" * 100
    root = ElementTree.fromstring(chart_svg(text, text, text, [LINE._replace(name=text)]))
    assert [one.text for one in root].count('<script>&" ' + "x" * 79) == 4
