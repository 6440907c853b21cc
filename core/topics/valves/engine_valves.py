"""Driven valves: double-seat steam valves and the poppet valves of combustion engines."""

from ...declaration.maths import DEGREE, KGF_CM2, MM, PI, cos, sin, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE, Range
from ...units.quantities import (
    Acceleration,
    Area,
    Force,
    Length,
    Mass,
    Number,
    Pressure,
    Ratio,
    Stress,
)
from ..basics.sections import circle_area, circle_diameter
from ..glossary import VALVE

TOPIC = Topic(
    "Steam and engine valves",
    **VALVE | {"outer_diameter": Term("d_a", "outer diameter of the disc")},
    lift_ratio=Term("r", "lift ÷ diameter", usual=(1 / 6, 1 / 5)),
    floor_diameter=Term("D", "diameter of the cage's floor"),
    rib_radius=Term("R", "distance of the four ribs from the centre"),
)
formula = TOPIC.formula

_STEAM = roetscher(place="double-seat valves")
_ENGINE = roetscher(place="engine valve")


@formula(
    "d",
    roetscher(230),
    "190 cm² -> 17.04 cm",
    factor=Term("c", "allowance for hub, wall and ribs; 1.12 in large valves", usual=(1.12, 1.2)),
)
def double_seat_diameter(gap_area: Area, factor: Ratio = 1.2) -> Length:
    """Clear diameter of the upper seat of a double-seat valve."""
    return circle_diameter(factor * gap_area)


@formula("d′", roetscher(231), "17.04 cm; 190 cm² -> 13.0 cm")
def double_seat_wall_diameter(diameter: Length, gap_area: Area) -> Length:
    """Outer diameter of the valve's tube, outside which half of the steam passes."""
    inside = circle_area(diameter) - gap_area / 2
    require(inside > 0, "half of gap_area fills the whole diameter")
    return circle_diameter(inside)


@formula("h", roetscher(232), "17 cm; 190 cm² -> 1.779 cm")
def double_seat_lift(diameter: Length, gap_area: Area) -> Length:
    """Least lift of a double-seat valve with flat seats; conical ones need their height more."""
    return gap_area / (2 * PI * diameter)


def _floor_stress(
    diameter: Length,
    floor_diameter: Length,
    rib_radius: Length,
    thickness: Length,
    force: Force,
    reach: Number,
) -> Stress:
    """`reach` is the mean distance of one half's supports from the section, over `rib_radius`."""
    require(diameter <= floor_diameter, "diameter must not exceed floor_diameter")
    require(diameter <= 2 * rib_radius, "the ribs at rib_radius must stand outside diameter")
    return (
        3 * force * (reach * rib_radius - 2 * (diameter / PI) / 3) / (floor_diameter * thickness**2)
    )


@formula("σ_b", _STEAM, "17 cm; 20 cm; 10 cm; 2 cm; 2724 kgf -> 353.8 kgf/cm²")
def cage_floor_stress_between_ribs(
    diameter: Length, floor_diameter: Length, rib_radius: Length, thickness: Length, force: Force
) -> Stress:
    """Bending stress in a valve cage's floor, in section I, between its four ribs. This governs.

    The source text reads s₀³ for s₀², and calls the other section the dangerous one.
    """
    return _floor_stress(diameter, floor_diameter, rib_radius, thickness, force, cos(45 * DEGREE))


@formula("σ_b′", _STEAM, "17 cm; 20 cm; 10 cm; 2 cm; 2724 kgf -> 142.2 kgf/cm²")
def cage_floor_stress_through_ribs(
    diameter: Length, floor_diameter: Length, rib_radius: Length, thickness: Length, force: Force
) -> Stress:
    """Bending stress in a valve cage's floor, in section II, through two of its four ribs."""
    return _floor_stress(diameter, floor_diameter, rib_radius, thickness, force, 0.5)


@formula("d", roetscher(170, 233), "7.37 cm² -> 4.29 cm")
def engine_valve_diameter(gap_area: Area, lift_ratio: Ratio = 1 / 6) -> Length:
    """Clear diameter of a poppet valve with a wide 45° seat."""
    return sqrt(gap_area / (PI * sin(45 * DEGREE) * lift_ratio * (1 + lift_ratio / 2)))


@formula("h", roetscher(place="before (233)"), "45 mm -> 7.500 mm")
def engine_valve_lift(diameter: Length, lift_ratio: Ratio = 1 / 6) -> Length:
    """Usual lift of a poppet valve."""
    return lift_ratio * diameter


@formula(
    "d_a",
    roetscher(234),
    "45 mm; 25 at -> 5.196 cm",
    seat_pressure=Term(
        "p_0",
        "contact pressure on the seat; the low end for small valves",
        usual=(100 * KGF_CM2, 200 * KGF_CM2),
    ),
)
def engine_valve_outer_diameter(
    diameter: Length, pressure: Pressure, seat_pressure: Stress = 100 * KGF_CM2
) -> Length:
    """Outer diameter of a poppet valve's disc."""
    require(pressure < seat_pressure, "pressure must be less than seat_pressure")
    return diameter * sqrt(seat_pressure / (seat_pressure - pressure))


@formula("p_0", roetscher(234), "50 mm; 40 mm; 36 bar -> 10.000 MPa")
def engine_valve_seat_pressure(
    outer_diameter: Length, diameter: Length, pressure: Pressure
) -> Stress:
    """Contact pressure on a poppet valve's seat."""
    require(diameter < outer_diameter, "diameter must be less than outer_diameter")
    return pressure * outer_diameter**2 / (outer_diameter**2 - diameter**2)


@formula(
    "d_0",
    roetscher(236),
    "45 mm -> 0.9625 cm",
    allowance=Term("a", "addition", NON_NEGATIVE, (2 * MM, 4 * MM)),
)
def engine_valve_stem(diameter: Length, allowance: Length = 4 * MM) -> Length:
    """Stem diameter of a small poppet valve, after Güldner."""
    return diameter / 8 + allowance


@formula("H", _ENGINE, "5.2 cm; 7.37 cm² -> 0.7087 cm")
def engine_valve_clear_height(outer_diameter: Length, gap_area: Area) -> Length:
    """Clear height above the open disc, over which half of the charge passes."""
    return gap_area / (2 * outer_diameter)


@formula(
    "F",
    _ENGINE,
    "0.4 kg; 500 m/s²; 1.25 -> 250.0 N",
    mass=Term("m", "mass of all parts that the cam lifts"),
    acceleration=Term("b", "largest deceleration that the cam's shape asks for"),
    factor=Term("c", "allowance for friction, and for weight in a hanging valve", Range(least=1)),
)
def engine_valve_spring_force(mass: Mass, acceleration: Acceleration, factor: Ratio = 1) -> Force:
    """Spring force that keeps a valve on its cam."""
    return factor * mass * acceleration
