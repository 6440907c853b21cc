"""Screw threads: geometry, contact pressure and nuts."""

from ...declaration.maths import MM, PI, atan, look_up
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE
from ...units.quantities import Angle, Area, Force, Length, Ratio, Stress
from ..basics.sections import circle_area
from ..glossary import COMMON

TOPIC = Topic(
    "Threads",
    **COMMON,
    diameter=Term("d", "nominal diameter of the thread"),
    flank_diameter=Term("d_f", "mean diameter of the thread"),
    pitch=Term("h", "pitch of the thread"),
    lead=Term("h", "advance per turn"),
    depth=Term("t", "radial depth over which the flanks bear"),
    threads=Term("z", "number of engaged threads"),
)
formula = TOPIC.formula

_STOP_VALVE = roetscher(place="stop valve")
_ACCUMULATOR = roetscher(place="accumulator gland")
_TOO_COARSE = "pitch is too coarse for diameter"


@formula("z", _ACCUMULATOR, "35 mm; 1/11 in -> 15.157", length=Term("l", "engaged length"))
def thread_count(length: Length, pitch: Length) -> Ratio:
    """Number of threads in an engaged length."""
    return length / pitch


@formula("f_0", _STOP_VALVE, "23.5 mm; 2 mm -> 1.4765 cm²")
def thread_area(flank_diameter: Length, depth: Length) -> Area:
    """Bearing area of one thread."""
    return PI * flank_diameter * depth


@formula("p_0", _ACCUMULATOR, "138.5 mm; 1.47 mm; 15.1; 5180 kgf -> 53.63 kgf/cm²")
def thread_pressure(flank_diameter: Length, depth: Length, threads: Ratio, force: Force) -> Stress:
    """Mean contact pressure on the flanks of a thread."""
    return force / (threads * thread_area(flank_diameter, depth))


@formula("H", _STOP_VALVE, "5 mm; 8.25 -> 41.25 mm")
def thread_nut_height(pitch: Length, threads: Ratio) -> Length:
    """Height of a nut with a given number of threads."""
    return pitch * threads


@formula("tan α", _STOP_VALVE, "23.5 mm; 5 mm -> 0.06773")
def thread_slope(flank_diameter: Length, lead: Length) -> Ratio:
    """Tangent of a thread's lead angle."""
    return lead / (PI * flank_diameter)


@formula("α", _STOP_VALVE, "23.5 mm; 5 mm -> 3.87 °")
def thread_lead_angle(flank_diameter: Length, lead: Length) -> Angle:
    """Lead angle of a thread."""
    return atan(thread_slope(flank_diameter, lead))


@formula("d_f", "DIN 103", "26 mm; 5 mm -> 23.50 mm")
def thread_trapezoid_flank(diameter: Length, pitch: Length) -> Length:
    """Mean diameter of a trapezoidal thread."""
    require(pitch < diameter, _TOO_COARSE)
    return diameter - pitch / 2


@formula(
    "d_i",
    "DIN 103",
    "26 mm; 5 mm -> 20.50 mm",
    crest_clearance=Term(
        "a_c", "radial clearance at the crest; the default suits a 5 mm pitch", NON_NEGATIVE
    ),
)
def thread_trapezoid_core(
    diameter: Length, pitch: Length, crest_clearance: Length = 0.25 * MM
) -> Length:
    """Core diameter of a trapezoidal thread."""
    core = diameter - pitch - 2 * crest_clearance
    require(core > 0, _TOO_COARSE)
    return core


@formula("d_3", "ISO metric thread", "16 mm; 2 mm -> 13.546 mm")
def thread_metric_core(diameter: Length, pitch: Length) -> Length:
    """Core diameter of an ISO metric bolt."""
    core = diameter - 1.226869 * pitch
    require(core > 0, _TOO_COARSE)
    return core


_INCH = 25.4 * MM
_THREADS_PER_INCH = {
    1 / 4: 20, 5 / 16: 18, 3 / 8: 16, 7 / 16: 14, 1 / 2: 12, 5 / 8: 11, 3 / 4: 10, 7 / 8: 9,
    1: 8, 9 / 8: 7, 5 / 4: 7, 3 / 2: 6, 7 / 4: 5, 2: 4.5,
}  # fmt: skip
# Keyed just below each size, so that a size rounded to 0.1 mm is still found.
_WHITWORTH_SIZE = {size * _INCH - 0.06 * MM: size * _INCH for size in _THREADS_PER_INCH}
_WHITWORTH_CORE_MM = {
    size * _INCH - 0.06 * MM: (size - 1.280654 / count) * _INCH / MM
    for size, count in _THREADS_PER_INCH.items()
}


@formula("F_1", "Whitworth thread", "5/8 in -> 1.31 cm²")
def thread_whitworth_core_area(diameter: Length) -> Area:
    """Core area of a Whitworth bolt from 1/4 to 2 in."""
    require(
        abs(diameter - look_up(diameter, _WHITWORTH_SIZE)) <= 0.055 * MM,
        "diameter is no Whitworth size: 1/4 to 1/2 in by 1/16, to 1 1/4 by 1/8, to 2 by 1/4",
    )
    return circle_area(look_up(diameter, _WHITWORTH_CORE_MM) * MM)
