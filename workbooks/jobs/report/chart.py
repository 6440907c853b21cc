"""Curves over linear axes, as SVG."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...sheet.layout import SERIES_COLOURS
from .markup import escaped

_WIDTH = 560
_LEFT, _RIGHT = 70, 540
_TOP, _BOTTOM = 36, 270
_LEGEND_ROW = 17
_DASHES = ("none", "7 4", "2 3", "8 3 2 3")
_MOST_CHARACTERS = 90  # of a text
_MOST_STEPS = 7  # across the values of an axis
_NOISE = 1e-9  # relative


class Curve(NamedTuple):
    name: str
    points: Sequence[tuple[float, float] | None]  # None breaks the line
    joined: bool = True


def _round_step(span: float) -> float:
    """1, 2 or 5 times a power of ten."""
    least = span / _MOST_STEPS
    decade = 10 ** math.floor(math.log10(least))
    return next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least)


def _ticks(values: Sequence[float]) -> list[float]:
    low, high = min(values), max(values)
    if 0 < low < high / 2:
        low = 0.0
    span = high - low
    if span <= _NOISE * abs(high):  # a level line
        span = abs(high) or 1.0
    step = _round_step(span)
    first = math.floor(low / step + _NOISE)
    last = max(math.ceil(high / step - _NOISE), first + 1)
    return [at * step for at in range(first, last + 1)]


class _Axis(NamedTuple):
    ticks: list[float]
    start: int  # where its first tick is drawn
    end: int

    def place(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.start + share * (self.end - self.start)


def _text(x: float, y: float, text: str, anchor: str = "middle", more: str = "") -> str:
    shown = escaped(text[:_MOST_CHARACTERS])
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{shown}</text>'


def _titles(title: str, x_label: str, y_label: str) -> Iterator[str]:
    middle = (_LEFT + _RIGHT) / 2
    yield _text(middle, 20, title, more='font-weight="bold" font-size="15"')
    yield _text(middle, _BOTTOM + 36, x_label)
    yield _text(-(_TOP + _BOTTOM) / 2, 14, y_label, more='transform="rotate(-90)"')


def _grid(across: _Axis, up: _Axis) -> Iterator[str]:
    for tick in across.ticks:
        x = across.place(tick)
        yield f'<path d="M{x:.1f} {_TOP}V{_BOTTOM}" stroke="#ddd"/>'
        yield _text(x, _BOTTOM + 17, f"{tick:.9g}")
    for tick in up.ticks:
        y = up.place(tick)
        yield f'<path d="M{_LEFT} {y:.1f}H{_RIGHT}" stroke="#ddd"/>'
        yield _text(_LEFT - 6, y + 4, f"{tick:.9g}", "end")


def _path(curve: Curve, across: _Axis, up: _Axis) -> str:
    """Each point ends in a stroke of no length, which a round cap shows as a dot."""
    moves = []
    is_drawing = False
    for point in curve.points:
        if point is None:
            is_drawing = False
            continue
        x, y = point
        command = "L" if is_drawing else "M"
        moves.append(f"{command}{across.place(x):.1f} {up.place(y):.1f}h0")
        is_drawing = curve.joined
    return "".join(moves)


def _with_legend(path: str, curve: Curve, index: int) -> str:
    baseline = _BOTTOM + 56 + index * _LEGEND_ROW
    sample_y = baseline - 4
    colour = SERIES_COLOURS[index % len(SERIES_COLOURS)]
    if curve.joined:
        sample = f"M{_LEFT} {sample_y}h30"
        look = f'stroke-width="1.8" stroke-dasharray="{_DASHES[index % len(_DASHES)]}"'
    else:
        sample = f"M{_LEFT + 15} {sample_y}h0"
        look = 'stroke-width="6" stroke-linecap="round"'
    name = _text(_LEFT + 38, baseline, curve.name, "start")
    return f'<path d="{path}{sample}" fill="none" stroke="#{colour}" {look}/>{name}'


def chart_svg(title: str, x_label: str, y_label: str, curves: Sequence[Curve]) -> str:
    points = [point for curve in curves for point in curve.points if point is not None]
    across = _Axis(_ticks([x for x, _ in points]), _LEFT, _RIGHT)
    up = _Axis(_ticks([y for _, y in points]), _BOTTOM, _TOP)
    parts = [*_titles(title, x_label, y_label), *_grid(across, up)]
    for index, curve in enumerate(curves):
        parts.append(_with_legend(_path(curve, across, up), curve, index))
    height = _BOTTOM + 48 + len(curves) * _LEGEND_ROW
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" '
        f'width="{_WIDTH}" height="{height}" '
        f'font-family="Libertinus Serif, Georgia, serif" font-size="13">{"".join(parts)}</svg>'
    )
