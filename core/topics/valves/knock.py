"""The limit at which a pump valve begins to knock: Bonin, Bach and Kutzbach."""

from ...declaration.maths import CM, CM2, KG, LITRE_S, M_S, METRE, PER_MIN, at_most, sin, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import advise
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import POSITIVE
from ...units.quantities import (
    Angle,
    Area,
    Flow,
    FlowTimesSpeed,
    Head,
    Length,
    LiftTimesSpeed,
    Mass,
    Ratio,
    Speed,
    Velocity,
)
from ..glossary import FLAT_SEAT, VALVE

TOPIC = Topic("Valve knock", **VALVE)
formula = TOPIC.formula


@formula(
    "b_0",
    roetscher(210),
    "18.6 kg; 1040 cm²; 42.5 l/s; 50 1/min; 872 cm -> 0.08778 m",
    c=Term("C", "Bonin's number C·sin δ₁; valves knock from 1.3 to 1.9", usual=(1.1, 1.3)),
)
def bonin_b0(
    disc_mass: Mass, seat_area: Area, flow: Flow, speed: Speed, gap_length: Length, c: Ratio = 1.1
) -> Head:
    """Load, as a head of water, that the closed valve needs in order to close quietly."""
    duty = (flow / LITRE_S) * (speed / PER_MIN) / (c * gap_length / CM)
    return (disc_mass / KG) / (seat_area / CM2) * duty**2 * METRE


@formula(
    "C",
    roetscher(193),
    "1.055 kg; 19.6 cm²; 1.51 l/s; 60 1/min; 15.7 cm; 0.476 m -> 1.94",
    head=Term("b_0", "load on the closed valve, as a head of water", POSITIVE),
)
def bonin_number(
    disc_mass: Mass, seat_area: Area, flow: Flow, speed: Speed, gap_length: Length, head: Head
) -> Ratio:
    """Bonin's number C·sin δ₁. A valve closes quietly while it stays below 1.3 to 1.9.

    The inequalities in the source text disagree with each other; the number is an upper limit.
    """
    number = sqrt(bonin_b0(disc_mass, seat_area, flow, speed, gap_length, 1) / head)
    advise(at_most(number, 1.3), "most tested valves began to knock between 1.3 and 1.9")
    return number


@formula("Q_0·n", roetscher(194), "5.764 l/s; 103 1/min -> 593.7 l/s/min")
def knock_flow_speed(flow: Flow, speed: Speed) -> FlowTimesSpeed:
    """Flow × speed, which for one valve and load is the same at the knock limit on any pump."""
    return flow * speed


@formula(
    "n",
    roetscher(194),
    "314.16 cm²; 150 mm; 450 l/s/min -> 75.69 1/min",
    flow_speed=Term("C_1", "allowed flow × speed of the valve"),
)
def knock_speed(piston_area: Area, stroke: Length, flow_speed: FlowTimesSpeed) -> Speed:
    """Highest speed of a pump at which a valve keeps its allowed flow × speed."""
    return sqrt(flow_speed / (piston_area * stroke))


@formula(
    "s_1′",
    roetscher(194),
    "800 mm; 60 1/min; 80 1/min -> 450.0 mm",
    new_speed=Term("n_1", "the new speed"),
)
def knock_stroke(stroke: Length, speed: Speed, new_speed: Speed) -> Length:
    """Stroke at a new speed that keeps a valve as far from knocking: Bach's law, s·n² constant."""
    return stroke * (speed / new_speed) ** 2


@formula("n·h", roetscher(195), "11.8 mm; 90 1/min -> 1062 mm/min")
def knock_lift_speed(lift: Length, speed: Speed) -> LiftTimesSpeed:
    """Speed × lift, which stands for flow × speed while the gap velocity stays the same."""
    return speed * lift


@formula(
    "h_max",
    roetscher(195),
    "100 1/min; 1062 mm/min -> 10.62 mm",
    lift_speed=Term("C_2", "allowed speed × lift of the valve"),
)
def knock_lift(speed: Speed, lift_speed: LiftTimesSpeed) -> Length:
    """Highest lift at which a valve keeps its allowed speed × lift."""
    return lift_speed / speed


@formula(
    "a",
    roetscher(198, 199, place="table 97"),
    "1.7 m/s; 50 1/min; 100 -> 3.400 cm",
    factor=Term("c", "30 closes unheard, 100 with a dull sound", usual=(30, 100)),
)
def kutzbach_port_width(
    gap_velocity: Velocity, speed: Speed, factor: Ratio = 65, seat_angle: Angle = FLAT_SEAT
) -> Length:
    """Clear width of a ring valve's port, or half the diameter of a disc, for quiet closing."""
    advise(at_most(speed, 250 * PER_MIN), "the rule is tabulated for a speed of up to 250 1/min")
    return factor * (gap_velocity / M_S) * sin(seat_angle) / (speed / PER_MIN) * CM
