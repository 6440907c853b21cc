"""Constants and functions that work alike on floats, numpy arrays and expressions."""

from __future__ import annotations

import bisect
import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..ranges import ROUNDING_SLACK
from ..symbolic.expression import Constant, Expr, Lookup, Operation, Pick
from ..units.conversion import parse_unit
from ..units.spellings import STANDARD_GRAVITY


def unit(spelling: str) -> Constant:
    """One of this unit, in SI: `d / MM` is a number of millimetres."""
    return Constant(parse_unit(spelling).factor, spelling, is_unit=True)


PI = Constant(math.pi, "π")
G = Constant(STANDARD_GRAVITY, "g", "m/s²")
MM = unit("mm")
CM = unit("cm")
METRE = unit("m")
CM2 = unit("cm²")
M2 = unit("m²")
KG = unit("kg")
KG_M3 = unit("kg/m³")
KGF = unit("kgf")
KGF_CM2 = unit("kgf/cm²")
AT = unit("at")
MPA = unit("MPa")
LITRE_S = unit("l/s")
M_S = unit("m/s")
PER_MIN = unit("1/min")
DEGREE = unit("°")
RADIAN = unit("rad")
ZERO_CELSIUS = parse_unit("°C").offset

_SCALARS = (float, int, str)


def _function(name: str, on_floats: Callable[..., Any], numpy_name: str = "") -> Callable[..., Any]:
    def apply(*values: Any) -> Any:
        for value in values:
            if not isinstance(value, _SCALARS):
                return on_others(values)
        return on_floats(*values)

    def on_others(values: Sequence[Any]) -> Any:
        if any(isinstance(value, Expr) for value in values):
            return Operation(name, *values)
        import numpy

        return getattr(numpy, numpy_name or name)(*values)

    return apply


sqrt = _function("sqrt", math.sqrt)
exp = _function("exp", math.exp)
ln = _function("ln", math.log, "log")
sin = _function("sin", math.sin)
cos = _function("cos", math.cos)
tan = _function("tan", math.tan)
acos = _function("acos", math.acos, "arccos")
atan = _function("atan", math.atan, "arctan")
minimum = _function("min", min, "minimum")
maximum = _function("max", max, "maximum")
# Both branches are computed, so both must be defined wherever the arguments are allowed.
where = _function("where", lambda condition, yes, no: yes if condition else no)


def round_up(value: Any) -> Any:
    """The next whole number from a positive one; a conversion's 4.0000000000001 counts as 4."""
    if isinstance(value, Expr):
        return Operation("round_up", value)
    forgiven = value * (1 - ROUNDING_SLACK)
    return -(-forgiven // 1)  # math.ceil() takes no arrays


def at_most(value: Any, limit: Any) -> Any:
    """`value <= limit`, forgiving the rounding of a unit conversion."""
    if isinstance(value, Expr) or isinstance(limit, Expr):
        return Operation("at_most", value, limit)
    return value <= limit + abs(limit) * ROUNDING_SLACK


def within(value: Any, least: Any, most: Any) -> Any:
    return at_most(least, value) & at_most(value, most)


def total(series: Any) -> Any:
    return Operation("total", series) if isinstance(series, Expr) else sum(series.items)


def pick(choice: Any, cases: Mapping[str, Any]) -> Any:
    return Pick(choice, cases) if isinstance(choice, Expr) else cases[choice]


def value_beside(key: float, keys: Sequence[float], values: Sequence[float]) -> float:
    """Beside the last of the ascending keys that is not above `key`; below them all, the first."""
    row = bisect.bisect_right(keys, key) - 1
    return values[max(row, 0)]


def look_up(key: Any, table: Mapping[Any, float]) -> Any:
    """The value beside the last key not above `key`. The keys ascend and are positive."""
    keys = [at * (1 - ROUNDING_SLACK) for at in table]
    values = list(table.values())
    if isinstance(key, Expr):
        return Lookup(key, keys, values)
    if isinstance(key, (float, int)):
        return value_beside(key, keys, values)
    import numpy

    rows = numpy.searchsorted(keys, key, side="right") - 1
    return numpy.take(values, rows, mode="clip")


def interpolate(key: Any, table: Mapping[Any, float]) -> Any:
    """Straight lines between the table's points, level beyond its ends."""
    points = list(table.items())
    slopes = {x0: (y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in zip(points, points[1:])}
    slopes[max(table)] = 0.0
    intercepts = {x: y - slopes[x] * x for x, y in points}
    key = maximum(key, min(table))
    return look_up(key, intercepts) + look_up(key, slopes) * key
