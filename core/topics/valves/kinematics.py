"""Passages and motion of self-acting valves, by the book's sine law."""

from ...declaration.maths import DEGREE, PI, cos, maximum, sin
from ...declaration.parameters import Term
from ...declaration.rules import advise
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import Range
from ...units.quantities import Angle, Area, Flow, Length, Number, Ratio, Speed, Velocity
from ..basics.sections import circle_area
from ..glossary import FLAT_SEAT, VALVE
from ..pumps.piston_pumps import pump_piston_flow

TOPIC = Topic("Valve passages and motion", **VALVE)
formula = TOPIC.formula


def angular_velocity(speed: Speed) -> Number:
    return 2 * (PI * speed)


@formula("f_max", roetscher(181, 196), "2 m/s; 1 m³/min -> 261.8 cm²")
def valve_gap_area(gap_velocity: Velocity, flow: Flow) -> Area:
    """Gap area that a pump valve must open at mid-stroke, from the mean flow."""
    return PI * flow / gap_velocity


@formula("f", roetscher(177, 180, 221, 229), "4982 cm²; 2.095 m/s; 55 m/s -> 189.8 cm²")
def valve_flow_area(piston_area: Area, piston_velocity: Velocity, gap_velocity: Velocity) -> Area:
    """Gap area that any valve must open, from the piston's velocity.

    In (221) the source text reads l_max for this area.
    """
    return pump_piston_flow(piston_area, piston_velocity) / gap_velocity


@formula("f", roetscher(180), "330 cm; 8 mm -> 264.0 cm²")
def valve_open_area(gap_length: Length, lift: Length, seat_angle: Angle = FLAT_SEAT) -> Area:
    """Gap area of a valve at a small lift."""
    return gap_length * lift * sin(seat_angle)


@formula("h_max", roetscher(178), "261 cm²; 167.1 cm -> 1.562 cm")
def valve_lift(gap_area: Area, gap_length: Length, seat_angle: Angle = FLAT_SEAT) -> Length:
    """Lift that opens a given gap area."""
    return gap_area / (gap_length * sin(seat_angle))


@formula("l", roetscher(197), "785 cm²; 8 mm -> 981.25 cm")
def valve_gap_length(gap_area: Area, lift: Length, seat_angle: Angle = FLAT_SEAT) -> Length:
    """Gap length that opens a given area at a given lift."""
    return gap_area / (lift * sin(seat_angle))


@formula("d", roetscher(201), "57.2 cm -> 182 mm")
def valve_disc_diameter(gap_length: Length) -> Length:
    """Clear diameter of the plain disc valve that has a given gap length."""
    return gap_length / PI


@formula(
    "z",
    roetscher(204),
    "325.5 cm; 46.5 cm -> 7.000",
    single_length=Term("l_0", "gap length of one valve"),
)
def valve_group_count(gap_length: Length, single_length: Length) -> Ratio:
    """Number of small valves that make up a gap length, before rounding up."""
    return gap_length / single_length


@formula(
    "r",
    roetscher(place="table 99"),
    "28.7 cm; 261 cm² -> 1.239",
    diameter=Term("D", "diameter of the space that the valve needs"),
)
def valve_space_ratio(diameter: Length, gap_area: Area) -> Ratio:
    """Space that a valve takes, over the least possible: twice its gap area."""
    return circle_area(diameter) / (2 * gap_area)


@formula("h", roetscher(179), "10 mm; 30° -> 5.000 mm")
def valve_sine_lift(lift: Length, crank_angle: Angle) -> Length:
    """Lift at a crank angle by the sine law; 0 on the return stroke."""
    return lift * maximum(sin(crank_angle), 0)


@formula("v_v", roetscher(187), "10 mm; 60 1/min; 60° -> 31.42 mm/s", signed=True)
def valve_sine_velocity(lift: Length, speed: Speed, crank_angle: Angle) -> Velocity:
    """Velocity of the disc by the sine law, positive while it rises."""
    advise(sin(crank_angle) >= -1e-9, "the valve is shut at this crank_angle")
    return lift * angular_velocity(speed) * cos(crank_angle)


@formula("v_s", roetscher(192), "10 mm; 60 1/min -> 62.83 mm/s")
def valve_sine_closing_speed(lift: Length, speed: Speed) -> Velocity:
    """Speed at which the disc meets its seat by the sine law.

    Krauss found quiet running at 80 mm/s, a limit of 100 to 120 mm/s, and knocking at 130 mm/s.
    """
    return lift * angular_velocity(speed)


@formula("Q_v", roetscher(188), "261 cm²; 45.5 mm; 60 1/min -> 7462 cm³/s")
def valve_displacement(seat_area: Area, lift: Length, speed: Speed) -> Flow:
    """Flow that the sinking disc itself displaces at dead centre."""
    return seat_area * valve_sine_closing_speed(lift, speed)


@formula(
    "v_s",
    roetscher(189),
    "261 cm²; 346.4 cm²; 0.1 m/s -> 0.1327 m/s",
    piston_velocity=VALVE["piston_velocity"]._replace(
        meaning="piston velocity when the valve closes"
    ),
)
def valve_impact_speed(seat_area: Area, piston_area: Area, piston_velocity: Velocity) -> Velocity:
    """Speed at which a late disc meets its seat, drawn down by the returning piston."""
    return pump_piston_flow(piston_area, piston_velocity) / seat_area


@formula("h_0", roetscher(190, 198), "261 cm²; 57 cm; 45.5 mm; 2 m/s; 60 1/min -> 6.545 mm")
def westphal_dead_centre_lift(
    seat_area: Area,
    gap_length: Length,
    lift: Length,
    gap_velocity: Velocity,
    speed: Speed,
    seat_angle: Angle = FLAT_SEAT,
) -> Length:
    """Lift left at dead centre, because the disc's own displacement must pass the gap.

    Up to 1/60 of the full lift the valve closes unheard; 1/20 is the most that is allowed.
    """
    return valve_displacement(seat_area, lift, speed) / (
        gap_velocity * gap_length * sin(seat_angle)
    )


@formula("h", roetscher(190), "261 cm²; 57 cm; 45.5 mm; 2 m/s; 60 1/min; 180° -> 6.545 mm")
def westphal_lift(
    seat_area: Area,
    gap_length: Length,
    lift: Length,
    gap_velocity: Velocity,
    speed: Speed,
    crank_angle: Angle,
    seat_angle: Angle = FLAT_SEAT,
) -> Length:
    """Lift at a crank angle, corrected to first order for the disc's displacement."""
    lag = westphal_dead_centre_lift(seat_area, gap_length, lift, gap_velocity, speed, seat_angle)
    return maximum(lift * sin(crank_angle) - lag * cos(crank_angle), 0)


@formula(
    "v_s",
    roetscher(191),
    "261 cm²; 57 cm; 45.5 mm; 2 m/s; 60 1/min; 10° -> 288.7 mm/s",
    closing_angle=Term(
        "ψ", "crank angle past dead centre at closing", Range(least=0, most=90 * DEGREE)
    ),
)
def westphal_closing_speed(
    seat_area: Area,
    gap_length: Length,
    lift: Length,
    gap_velocity: Velocity,
    speed: Speed,
    closing_angle: Angle,
    seat_angle: Angle = FLAT_SEAT,
) -> Velocity:
    """Speed at which the disc meets its seat when it closes late."""
    lag = westphal_dead_centre_lift(seat_area, gap_length, lift, gap_velocity, speed, seat_angle)
    return angular_velocity(speed) * (lift * cos(closing_angle) + lag * sin(closing_angle))
