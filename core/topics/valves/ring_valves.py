"""Geometry and strength of ring valves."""

from ...declaration.maths import PI, sin, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...units.quantities import (
    Angle,
    Area,
    Count,
    Force,
    Length,
    Pressure,
    Ratio,
    SectionModulus,
    Stress,
    Torque,
    Velocity,
)
from ..glossary import FLAT_SEAT, VALVE
from ..pistons.plungers import press_force

TOPIC = Topic(
    "Ring valves",
    **VALVE | {"seat_width": Term("a_0", "width of each seating face, measured radially")},
    port_width=Term("a", "clear width of the ring-shaped port"),
    mean_diameter=Term("D_m", "mean of the rings' diameters"),
    ring_pitch=Term("m", "radial distance between the centres of two rings"),
    rings=Term("z", "number of rings"),
    ribs=Term("i", "number of radial ribs"),
    rib_width=Term("b", "thickness of a rib"),
    rib_load=Term("A", "load on one radial rib"),
    span=Term("l", "length of the ring rib between two radial ribs"),
)
formula = TOPIC.formula

_EXAMPLE = roetscher(place="ring valve")


@formula("h_max", roetscher(200), "3.4 cm -> 1.700 cm")
def ring_valve_lift(port_width: Length, seat_angle: Angle = FLAT_SEAT) -> Length:
    """Lift at which the flow is as fast in the gaps as in the port."""
    return port_width / (2 * sin(seat_angle))


@formula(
    "a",
    roetscher(place="after (202)"),
    "8 mm -> 24.00 mm",
    factor=Term(
        "c", "multiple of the lift: 2.5 to 3 on flat seats, 2.1 to 2.5 on 45° cones", usual=(2.1, 3)
    ),
)
def ring_valve_port_width(lift: Length, factor: Ratio = 3) -> Length:
    """Usual clear width of the port."""
    return factor * lift


@formula("B", roetscher(213), "24 mm; 3 mm -> 30.00 mm")
def ring_valve_ring_width(port_width: Length, seat_width: Length) -> Length:
    """Radial width of one ring."""
    return port_width + 2 * seat_width


@formula("m", roetscher(place="before (203)"), "24 mm; 3 mm -> 54.00 mm")
def ring_valve_pitch(port_width: Length, seat_width: Length) -> Length:
    """Distance between the centres of two rings that leave one port's width between them."""
    return ring_valve_ring_width(port_width, seat_width) + port_width


@formula("D_m", roetscher(202, 203), "981 cm; 4 -> 390.3 mm")
def ring_valve_mean_diameter(gap_length: Length, rings: Count = 1) -> Length:
    """Mean diameter of the rings that give a gap length."""
    return gap_length / (2 * PI * rings)


@formula(
    "D_k",
    roetscher(203),
    "345 mm; 55 mm; 4; 1 -> 180.0 mm",
    ring=Term("k", "which ring, counted from the inside"),
)
def ring_valve_diameter(
    mean_diameter: Length, ring_pitch: Length, rings: Count, ring: Count
) -> Length:
    """Diameter of one ring of a valve with any number of rings."""
    require(ring <= rings, "ring must not exceed rings")
    require(
        (rings - 1) * ring_pitch < mean_diameter, "so many rings leave no room for the innermost"
    )
    return mean_diameter + (2 * ring - rings - 1) * ring_pitch


@formula("l", roetscher(203), "175 mm; 3 -> 330 cm")
def ring_valve_gap_length(mean_diameter: Length, rings: Count = 1) -> Length:
    """Gap length of a ring valve: both edges of every ring."""
    return 2 * PI * mean_diameter * rings


@formula("f_1", _EXAMPLE, "345 mm; 24 mm; 4 -> 1040.5 cm²")
def ring_valve_seat_area(mean_diameter: Length, port_width: Length, rings: Count = 1) -> Area:
    """Area of all ports. The source text reads 2 for the number of rings, but computes with 4."""
    require(
        rings * port_width < mean_diameter, "ports of this port_width do not fit into mean_diameter"
    )
    return rings * PI * mean_diameter * port_width


@formula("x", roetscher(206), "24 mm; 9 mm -> 0.7500")
def ring_valve_area_ratio(port_width: Length, lift: Length, seat_angle: Angle = FLAT_SEAT) -> Ratio:
    """Gap area over seat area, for rings."""
    return 2 * lift * sin(seat_angle) / port_width


@formula("v_1", _EXAMPLE, "24 mm; 9 mm; 1.7 m/s -> 1.275 m/s")
def ring_valve_seat_velocity(
    port_width: Length, lift: Length, gap_velocity: Velocity, seat_angle: Angle = FLAT_SEAT
) -> Velocity:
    """Mean velocity in the ports at mid-stroke."""
    return gap_velocity * ring_valve_area_ratio(port_width, lift, seat_angle)


@formula("p_0", roetscher(213), "24 mm; 3 mm; 5.6 at -> 28.00 kgf/cm²")
def ring_valve_seat_pressure(port_width: Length, seat_width: Length, pressure: Pressure) -> Stress:
    """Contact pressure on the seating faces of a ring."""
    return ring_valve_ring_width(port_width, seat_width) * pressure / (2 * seat_width)


@formula("a_0", roetscher(213), "24 mm; 5.6 at; 28 kgf/cm² -> 3.000 mm")
def ring_valve_seat_width(port_width: Length, pressure: Pressure, seat_pressure: Stress) -> Length:
    """Least width of each seating face: (213), with the ring as wide as the port and both faces."""
    require(pressure < seat_pressure, "pressure must be less than seat_pressure")
    return port_width * pressure / (2 * (seat_pressure - pressure))


@formula("σ_b", roetscher(215), "24 mm; 3 mm; 5 mm; 5.6 at -> 122.47 kgf/cm²")
def ring_valve_stress(
    port_width: Length, seat_width: Length, thickness: Length, pressure: Pressure
) -> Stress:
    """Bending stress in a ring, across its port."""
    return 6 * (port_width + seat_width) ** 2 * pressure / (8 * thickness**2)


@formula("s", roetscher(216), "24 mm; 3 mm; 5.6 at; 200 kgf/cm² -> 0.39 cm")
def ring_valve_thickness(
    port_width: Length, seat_width: Length, pressure: Pressure, allowable_stress: Stress
) -> Length:
    """Least thickness of a ring."""
    return (port_width + seat_width) * sqrt(6 * pressure / (8 * allowable_stress))


@formula(
    "A",
    roetscher(217),
    "53.4 cm; 6; 5.6 at -> 2090.3 kgf",
    diameter=Term("D′", "clear diameter of the outermost port"),
)
def ring_valve_rib_load(diameter: Length, ribs: Count, pressure: Pressure) -> Force:
    """Load on one radial rib of the seat."""
    return press_force(diameter, pressure) / ribs


@formula(
    "W",
    roetscher(218),
    "54 cm; 2100 kgf; 250 kgf/cm² -> 75.60 cm³",
    diameter=Term("D′", "span of a pair of opposite ribs"),
)
def ring_valve_rib_modulus(
    diameter: Length, rib_load: Force, allowable_stress: Stress
) -> SectionModulus:
    """Section modulus that a radial rib needs at the valve's centre."""
    return rib_load * diameter / (6 * allowable_stress)


@formula(
    "τ",
    roetscher(219),
    "2 cm; 9 cm; 2100 kgf -> 116.67 kgf/cm²",
    height=Term("h_2", "height of the rib at the rim"),
)
def ring_valve_rib_shear(rib_width: Length, height: Length, rib_load: Force) -> Stress:
    """Shear stress in a radial rib at the rim."""
    return rib_load / (rib_width * height)


@formula(
    "h_2",
    roetscher(219),
    "2 cm; 2100 kgf; 150 kgf/cm² -> 7.000 cm",
    allowable_stress=Term("k_s", "allowable shear stress"),
)
def ring_valve_rib_end_height(
    rib_width: Length, rib_load: Force, allowable_stress: Stress
) -> Length:
    """Least height of a radial rib at the rim."""
    return rib_load / (rib_width * allowable_stress)


@formula(
    "l",
    _EXAMPLE,
    "510 mm; 55 mm; 6 -> 23.82 cm",
    diameter=Term("D_z", "diameter of the ring outside the rib"),
)
def ring_valve_ring_rib_span(diameter: Length, ring_pitch: Length, ribs: Count) -> Length:
    """Length of a ring rib between two radial ribs."""
    require(ring_pitch < diameter, "ring_pitch must be less than diameter")
    return PI * (diameter - ring_pitch) / ribs


@formula("M_b", roetscher(220), "23.8 cm; 5.5 cm; 5.6 at -> 2180.8 kgf·cm")
def ring_valve_ring_rib_moment(span: Length, ring_pitch: Length, pressure: Pressure) -> Torque:
    """Bending moment in a ring rib, taken as straight and freely supported."""
    return span**2 * ring_pitch * pressure / 8


@formula("W", roetscher(220), "23.8 cm; 5.5 cm; 5.6 at; 200 kgf/cm² -> 10.904 cm³")
def ring_valve_ring_rib_modulus(
    span: Length, ring_pitch: Length, pressure: Pressure, allowable_stress: Stress
) -> SectionModulus:
    """Section modulus that a ring rib needs."""
    return ring_valve_ring_rib_moment(span, ring_pitch, pressure) / allowable_stress
