"""Curves over linear axes, as SVG."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from ...sheet.layout import SERIES_COLOURS
from .markup import escaped

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 560, 70, 540, 36, 270
_DASHES = ("none", "7 4", "2 3", "8 3 2 3")
_LEGEND_ROW = 17


class Curve(NamedTuple):
    name: str
    points: Sequence[tuple[float, float] | None]  # None breaks the line
    joined: bool = True


def _ticks(values: Sequence[float]) -> list[float]:
    low, high = min(values), max(values)
    if low > 0 and low < high / 2:
        low = 0.0
    rough = (high - low if high - low > 1e-9 * abs(high) else abs(high) or 1.0) / 7
    decade = 10 ** math.floor(math.log10(rough))
    step = decade * next(factor for factor in (1, 2, 5, 10) if factor * decade >= rough)
    first = math.floor(low / step + 1e-9)
    return [at * step for at in range(first, max(math.ceil(high / step - 1e-9), first + 1) + 1)]


def _text(x: float, y: float, text: str, anchor: str = "middle", more: str = "") -> str:
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{escaped(text[:90])}</text>'
    )


def chart_svg(title: str, x_label: str, y_label: str, curves: Sequence[Curve]) -> str:
    across, up = map(_ticks, zip(*(point for curve in curves for point in curve.points if point)))

    def place(x: float, y: float) -> tuple[float, float]:
        right, high = (x - across[0]) / (across[-1] - across[0]), (y - up[0]) / (up[-1] - up[0])
        return _LEFT + right * (_RIGHT - _LEFT), _BOTTOM - high * (_BOTTOM - _TOP)

    middle = (_LEFT + _RIGHT) / 2
    parts = [
        _text(middle, 20, title, more='font-weight="bold" font-size="15"'),
        _text(middle, _BOTTOM + 36, x_label),
    ]
    parts.append(_text(-(_TOP + _BOTTOM) / 2, 14, y_label, more='transform="rotate(-90)"'))
    for tick in across:
        x = place(tick, 0)[0]
        parts += [
            f'<path d="M{x:.1f} {_TOP}V{_BOTTOM}" stroke="#ddd"/>',
            _text(x, _BOTTOM + 17, f"{tick:.9g}"),
        ]
    for tick in up:
        y = place(0, tick)[1]
        parts += [
            f'<path d="M{_LEFT} {y:.1f}H{_RIGHT}" stroke="#ddd"/>',
            _text(_LEFT - 6, y + 4, f"{tick:.9g}", "end"),
        ]
    for index, curve in enumerate(curves):
        colour, dashes = SERIES_COLOURS[index % len(SERIES_COLOURS)], _DASHES[index % len(_DASHES)]
        path = "".join(
            f"{'L' if before and curve.joined else 'M'}{x:.1f} {y:.1f}h0"
            for before, point in itertools.pairwise([None, *curve.points])
            for x, y in ([place(*point)] if point else [])
        )
        y = _BOTTOM + 56 + index * _LEGEND_ROW
        look = (
            f'stroke-width="1.8" stroke-dasharray="{dashes}"'
            if curve.joined
            else 'stroke-width="6" stroke-linecap="round"'
        )
        path += f"M{_LEFT} {y - 4}h30" if curve.joined else f"M{_LEFT + 15} {y - 4}h0"
        parts += [
            f'<path d="{path}" fill="none" stroke="#{colour}" {look}/>',
            _text(_LEFT + 38, y, curve.name, "start"),
        ]
    height = _BOTTOM + 48 + len(curves) * _LEGEND_ROW
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" '
        f'width="{_WIDTH}" height="{height}" '
        f'font-family="Libertinus Serif, Georgia, serif" font-size="13">{"".join(parts)}</svg>'
    )
