"""Sizing a ring valve from its duty, by the steps of the source's worked example."""

import math
from typing import Any, NamedTuple

from ...declaration.maths import MM, PER_MIN, PI, round_up
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.table import Table
from ...declaration.topic import Topic
from ...ranges import POSITIVE
from ...units.quantities import (
    COUNT,
    FORCE,
    LENGTH,
    MASS,
    Choice,
    Flow,
    Length,
    LiftTimesSpeed,
    Pressure,
    Ratio,
    Speed,
    Velocity,
)
from ..glossary import BRONZE, MATERIALS, VALVE
from . import ring_valves as ring
from .allowables import allowable_disc_bending, allowable_pump_seat_pressure
from .kinematics import valve_gap_area, valve_gap_length
from .knock import bonin_b0, knock_lift, kutzbach_port_width
from .loads import lindner_coefficient, valve_ideal_velocity, valve_spring_f0, valve_spring_fmax

TOPIC = Topic(
    "Ring valves",
    **VALVE
    | {
        "flow": VALVE["flow"]._replace(allowed=POSITIVE),
        "gap_velocity": VALVE["gap_velocity"]._replace(usual=(1, 5)),
        "seat_width": Term("a_0", "narrowest seating face that can be made"),
        "thickness": Term("s", "thinnest ring that can be cast"),
    },
    lift_speed=Term("C_2", "allowed speed × lift", usual=(0, 1000 * MM * PER_MIN)),
    material=Term(
        "material",
        "material of rings and seat",
        choices=MATERIALS.only(["bronze", "phosphor bronze"]),
    ),
    mass_ratio=Term(
        "c_m", "mass of the whole disc ÷ that of its bare rings; the default is the source's valve"
    ),
)
formula = TOPIC.formula

FEASIBLE = "feasible"
NO_ROOM = "rejected: the innermost ring is too small"
_MOST_RINGS = 8
_LIFT_STEP, _LEAST_LIFT, _MOST_LIFT = 0.5 * MM, 1 * MM, 25 * MM
_PORT_PER_LIFT = 2.75  # the middle of the source's 2.5 to 3
_GUIDE_HUB = 32 * MM  # the smallest in the source
_LEAST_INNER_RING = 0.25  # of the outermost; no valve of table 96 is below 0.28


class _Design(NamedTuple):
    rings: int
    lift: float
    port_width: float
    seat_width: float
    ring_pitch: float
    mean_diameter: float
    # A rejected design is not worked out further.
    innermost_diameter: Any = None
    outermost_diameter: Any = None
    thickness: Any = None
    disc_mass: Any = None
    spring_force: Any = None
    preload: Any = None
    verdict: str = NO_ROOM


_QUANTITIES = (COUNT, *[LENGTH] * 8, MASS, FORCE, FORCE, None)


def _whole_mm(length: float) -> float:
    return round_up(length / MM) * MM


@formula(
    "",
    roetscher(196, 197, 199, 203, 209, 210, 211, 213, 216),
    "42.5 l/s; 50 1/min; 5.6 at -> mean diameter: 347 mm",
    closed_form=False,
)
def ring_valve_design(
    flow: Flow,
    speed: Speed,
    pressure: Pressure,
    gap_velocity: Velocity = 1.7,
    lift_speed: LiftTimesSpeed = 450 * MM * PER_MIN,
    material: Choice = "bronze",
    seat_width: Length = 3 * MM,
    thickness: Length = 5 * MM,
    mass_ratio: Ratio = 3.4,
) -> Table:
    """Flat-seated ring valves for a duty, the smallest first; rejected ring counts follow,
    unranked.

    Each ring count gets the highest lift that speed × lift, Kutzbach's port width and the spring
    allow. The innermost ring must leave room for its flow around a 32 mm hub, and be a quarter of
    the outermost. The disc's mass is an estimate: check the springs once the disc is drawn.
    """
    gap_area = valve_gap_area(gap_velocity, flow)

    def design(rings: int, lift: float) -> _Design:
        port = math.floor(2 * ring.ring_valve_port_width(lift, _PORT_PER_LIFT) / MM) / 2 * MM
        least_face = ring.ring_valve_seat_width(
            port, pressure, allowable_pump_seat_pressure(material)
        )
        face = max(seat_width, _whole_mm(least_face))
        least_ring = ring.ring_valve_thickness(
            port, face, pressure, allowable_disc_bending(material)
        )
        height = max(thickness, _whole_mm(least_ring))
        pitch, width = ring.ring_valve_pitch(port, face), ring.ring_valve_ring_width(port, face)
        gap_length = valve_gap_length(gap_area, lift)
        mean = ring.ring_valve_mean_diameter(gap_length, rings)
        if mean <= rings * pitch - port:  # the innermost ring would have no hole
            return _Design(rings, lift, port, face, pitch, mean)
        inner, outer = (ring.ring_valve_diameter(mean, pitch, rings, at) for at in (1, rings))
        hole = inner - width
        if hole**2 - _GUIDE_HUB**2 < 4 * hole * lift or inner < _LEAST_INNER_RING * outer:
            return _Design(rings, lift, port, face, pitch, mean, inner, outer)
        mass = mass_ratio * BRONZE * rings * PI * mean * width * height
        seat_area = ring.ring_valve_seat_area(mean, port, rings)
        coefficient = lindner_coefficient(ring.ring_valve_area_ratio(port, lift))
        most = valve_spring_fmax(seat_area, valve_ideal_velocity(gap_velocity, coefficient), mass)
        least = valve_spring_f0(seat_area, mass, bonin_b0(mass, seat_area, flow, speed, gap_length))
        verdict = FEASIBLE if max(least, 0) < most else "rejected: no spring fits the disc's mass"
        preload = max(least, most / 10)  # as on the source's delivery valve
        return _Design(
            rings, lift, port, face, pitch, mean, inner, outer, height, mass, most, preload, verdict
        )

    widest_port = kutzbach_port_width(gap_velocity, speed, 100)
    highest = min(knock_lift(speed, lift_speed), widest_port / _PORT_PER_LIFT, _MOST_LIFT)
    steps = range(int(highest / _LIFT_STEP + 1e-9), round(_LEAST_LIFT / _LIFT_STEP) - 1, -1)
    require(len(steps) > 0, "speed allows less than 1 mm of lift")
    designs = []
    for rings in range(1, _MOST_RINGS + 1):
        tried = [design(rings, step * _LIFT_STEP) for step in steps]
        # A lower lift would find room, but only as a larger valve than one with fewer rings.
        if tried[0].verdict == NO_ROOM and any(one.verdict == FEASIBLE for one in designs):
            designs.append(tried[0])
            break
        designs.append(next((one for one in tried if one.verdict == FEASIBLE), tried[0]))
    feasible = sorted(
        (one for one in designs if one.verdict == FEASIBLE), key=lambda one: one.outermost_diameter
    )
    require(bool(feasible), f"no ring valve fits; a single ring is {designs[0].verdict}")
    advise(
        feasible[0].outermost_diameter < 900 * MM,
        "larger than any valve in table 96; use a group of valves",
    )
    rows = [(rank, *one) for rank, one in enumerate(feasible, 1)]
    rows += [(None, *one) for one in designs if one.verdict != FEASIBLE]
    names = [name.replace("_", " ") for name in _Design._fields]
    return Table({"rank": COUNT, **dict(zip(names, _QUANTITIES))}, rows)
