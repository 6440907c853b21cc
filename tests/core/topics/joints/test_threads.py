from math import atan, degrees, pi, radians, tan

from mechcells.core.topics.joints import threads
from support.limits import Sides
from support.row_checks import row_tests
from support.rows import allowed, default, gives, requires

# Handbook values, not in the source texts: Whitworth's sizes in inches, and their threads per inch.
WHITWORTH = {
    0.25: 20, 0.3125: 18, 0.375: 16, 0.4375: 14, 0.5: 12, 0.625: 11, 0.75: 10, 0.875: 9,
    1: 8, 1.125: 7, 1.25: 7, 1.5: 6, 1.75: 5, 2: 4.5,
}  # fmt: skip
NO_SIZE = "no Whitworth size"


def whitworth_core(inches):
    """In mm². The thread is a triangle of 55°, less a sixth of its height at crest and root."""
    depth = 2 / 3 / (2 * tan(radians(27.5))) / WHITWORTH[inches]
    return pi / 4 * ((inches - 2 * depth) * 25.4) ** 2


ROWS = [
    gives("THREAD_LEAD_ANGLE", f"20 mm; 40 mm -> {degrees(atan(2 / pi))}°"),
    # Rötscher's spindle has 26 mm outside, a core of 20.5 mm and a pitch of 5 mm.
    default("THREAD_TRAPEZOID_CORE", crest_clearance=f"{(26 - 20.5 - 5) / 2} mm"),
    allowed("THREAD_TRAPEZOID_CORE", crest_clearance="at least 0"),
    gives("THREAD_TRAPEZOID_CORE", "40 mm; 7 mm; 0.5 mm -> 32 mm"),
    # A thread must leave a core.
    requires("THREAD_TRAPEZOID_FLANK", "too coarse", diameter="26 mm", pitch="below 26 mm"),
    requires(
        "THREAD_TRAPEZOID_CORE",
        "too coarse",
        diameter="26 mm",
        crest_clearance="0",
        pitch="below 26 mm",
    ),
    # The ISO profile: twice 17/24 of the height of a triangle of 60°.
    gives("THREAD_METRIC_CORE", f"10 mm; 6 mm -> {10 - 17 / 12 * 6 * 3**0.5 / 2} mm"),
    requires("THREAD_METRIC_CORE", "too coarse", pitch="1 m", diameter="above 1.226869 m"),
    gives(
        "THREAD_WHITWORTH_CORE_AREA",
        *(f"{size} in -> {whitworth_core(size)} mm²" for size in WHITWORTH),
        # A size may be typed to a tenth of a millimetre.
        *(f"{size * 25.4:.1f} mm -> {whitworth_core(size)} mm²" for size in WHITWORTH),
    ),
    requires("THREAD_WHITWORTH_CORE_AREA", NO_SIZE, diameter=Sides("25.35 mm", "25.342 mm")),
    requires("THREAD_WHITWORTH_CORE_AREA", NO_SIZE, diameter=Sides("25.45 mm", "25.458 mm")),
    requires("THREAD_WHITWORTH_CORE_AREA", NO_SIZE, diameter=Sides("1/4 in", "3/16 in")),
    requires("THREAD_WHITWORTH_CORE_AREA", NO_SIZE, diameter=Sides("5/8 in", "16 mm")),
    requires("THREAD_WHITWORTH_CORE_AREA", NO_SIZE, diameter=Sides("2 in", "2 1/4 in")),
]
test_rows = row_tests(threads, ROWS)
