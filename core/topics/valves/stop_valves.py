"""Hand-operated stop valves: passages, spindle and disc."""

from ...declaration.maths import (
    CM,
    DEGREE,
    KGF,
    KGF_CM2,
    PI,
    cos,
    minimum,
    sin,
    sqrt,
    tan,
    where,
    within,
)
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import Range
from ...units.quantities import Angle, Area, Count, Force, Length, Pressure, Ratio, Stress, Torque
from ..basics.sections import circle_area
from ..glossary import VALVE
from ..joints.threads import thread_lead_angle
from ..pistons.plungers import press_force
from ..seals.glands import gasket_seating_force

TOPIC = Topic(
    "Stop valves",
    **VALVE,
    mean_diameter=Term("d_m", "mean diameter of the seating face"),
    ribs=Term("i", "number of guide ribs", Range(least=0, whole=True)),
    rib_width=Term("s_0", "thickness of a rib"),
    seating_pressure=Term(
        "p_0′", "contact pressure that makes the seat tight", usual=(50 * KGF_CM2, 80 * KGF_CM2)
    ),
)
formula = TOPIC.formula

_CONE = 45 * DEGREE
_SEATING = 50 * KGF_CM2
_EXAMPLE = roetscher(place="stop valve")


@formula("h", roetscher(167), "100 mm -> 25.00 mm")
def valve_full_lift(diameter: Length) -> Length:
    """Lift at which the gap of a flat seat is as large as the seat opening."""
    return diameter / 4


@formula(
    "f′",
    roetscher(170),
    "100 mm; 5 mm; 8 mm -> 18.48 cm²",
    lift=Term("h", "lift of the disc", Range(least=0)),
)
def valve_cone_area(
    diameter: Length, seat_width: Length, lift: Length, seat_angle: Angle = _CONE
) -> Area:
    """Gap area of a conical seat, at any lift.

    Equation (170) holds while the perpendicular from the disc's edge meets the seat. At higher
    lifts the gap is the line from the disc's edge to the seat's edge.
    """
    reach = minimum(lift * sin(seat_angle) * cos(seat_angle), seat_width)
    return PI * (diameter + reach) * sqrt(reach**2 + (lift - reach / tan(seat_angle)) ** 2)


@formula("h", roetscher(170), "100 mm; 5 mm -> 28.28 mm")
def valve_cone_full_lift(diameter: Length, seat_width: Length, seat_angle: Angle = _CONE) -> Length:
    """Lift at which the gap of a conical seat is as large as the seat opening."""
    reach = minimum(diameter * (sqrt(1 + cos(seat_angle)) - 1) / 2, seat_width)
    return reach / tan(seat_angle) + sqrt((diameter**2 / (4 * (diameter + reach))) ** 2 - reach**2)


@formula("f", _EXAMPLE, "135 mm; 4; 6 mm -> 126.94 cm²")
def valve_net_seat_area(diameter: Length, ribs: Count, rib_width: Length) -> Area:
    """Seat opening less guide ribs that run in to the centre."""
    area = circle_area(diameter) - ribs * rib_width * diameter / 2
    require(area > 0, "ribs of this rib_width fill the whole seat")
    return area


@formula("h", _EXAMPLE, "135 mm; 122.7 cm²; 4; 6 mm -> 3.067 cm")
def valve_ribbed_lift(diameter: Length, gap_area: Area, ribs: Count, rib_width: Length) -> Length:
    """Lift at which a flat seat with guide ribs opens a given area."""
    require(ribs * rib_width < PI * diameter, "ribs of this rib_width fill the whole gap")
    return gap_area / (PI * diameter - ribs * rib_width)


@formula(
    "D",
    roetscher(169),
    "5.2 cm; 7.37 cm² -> 60.35 mm",
    outer_diameter=Term("d_a", "outer diameter of the disc"),
    gap_area=Term("f", "area that must stay free around the disc"),
)
def valve_housing_diameter(outer_diameter: Length, gap_area: Area) -> Length:
    """Bore of the housing around a disc; about 1.4 disc diameters for the full pipe area."""
    return sqrt(outer_diameter**2 + 4 * gap_area / PI)


@formula("P", roetscher(171), "138 mm; 12 at -> 1794.9 kgf")
def valve_disc_force(mean_diameter: Length, pressure: Pressure) -> Force:
    """Force of the pressure on a closed disc."""
    advise(
        valve_needs_bypass(mean_diameter, pressure) < 1, "from 4000 kgf the valve needs a bypass"
    )
    return press_force(mean_diameter, pressure)


@formula("", roetscher(place="before (171)"), "210 mm; 12 at -> 1.000")
def valve_needs_bypass(mean_diameter: Length, pressure: Pressure) -> Ratio:
    """1 if the force on the disc reaches the 4000 kgf that call for a bypass, else 0."""
    return where(press_force(mean_diameter, pressure) >= 4000 * KGF, 1, 0)


@formula("P′", roetscher(172), "138 mm; 3 mm -> 650.3 kgf")
def valve_seating_force(
    mean_diameter: Length, seat_width: Length, seating_pressure: Stress = _SEATING
) -> Force:
    """Force with which the spindle must press the disc on its seat."""
    return gasket_seating_force(mean_diameter, seat_width, seating_pressure)


@formula("P_s", roetscher(173), "138 mm; 3 mm; 12 at -> 2445 kgf")
def valve_spindle_force(
    mean_diameter: Length,
    seat_width: Length,
    pressure: Pressure,
    seating_pressure: Stress = _SEATING,
) -> Force:
    """Compressive force in the spindle when the pressure acts under the closed disc."""
    seating = valve_seating_force(mean_diameter, seat_width, seating_pressure)
    return valve_disc_force(mean_diameter, pressure) + seating


@formula(
    "M_d",
    roetscher(174),
    "23.5 mm; 5 mm; 2445 kgf -> 500 kgf·cm",
    flank_diameter=Term("d_f", "mean diameter of the thread"),
    lead=Term("h", "advance per turn"),
    force=Term("P_s", "force in the spindle"),
    friction_angle=Term("ϱ", "friction angle, arctan μ", Range(least=0, below=90 * DEGREE)),
)
def valve_spindle_torque(
    flank_diameter: Length, lead: Length, force: Force, friction_angle: Angle = 6 * DEGREE
) -> Torque:
    """Torque that drives a spindle against its load, without any friction at a collar."""
    angle = thread_lead_angle(flank_diameter, lead) + friction_angle
    require(angle < 90 * DEGREE, "the thread jams: lead angle and friction_angle reach 90°")
    return force * flank_diameter / 2 * tan(angle)


@formula("D′", roetscher(175), "500 kgf·cm -> 31.62 cm")
def valve_handwheel_diameter(torque: Torque) -> Length:
    """Diameter of the handwheel, on which a hand gives 1 kgf for each cm of diameter."""
    diameter = sqrt(2 * torque / (KGF * CM)) * CM
    advise(within(diameter, 10 * CM, 50 * CM), "the rule is stated for wheels of 10 to 50 cm")
    return diameter


@formula("U", roetscher(175), "500 kgf·cm -> 31.62 kgf")
def valve_handwheel_force(torque: Torque) -> Force:
    """Force at the rim of the handwheel that VALVE_HANDWHEEL_DIAMETER gives."""
    return valve_handwheel_diameter(torque) / CM * KGF


@formula(
    "M_b",
    _EXAMPLE,
    "138 mm; 1795 kgf; 650 kgf -> 4056 kgf·cm",
    force=Term("P", "force of the pressure on the disc"),
    seating_force=Term("P′", "seating force"),
)
def valve_disc_moment(mean_diameter: Length, force: Force, seating_force: Force) -> Torque:
    """Bending moment across the middle of a disc that the spindle holds shut."""
    return force * mean_diameter / (3 * PI) + seating_force * mean_diameter / (2 * PI)
