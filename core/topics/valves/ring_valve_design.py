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

_FEASIBLE = "feasible"
_NO_ROOM = "rejected: the innermost ring is too small"
_NO_SPRING = "rejected: no spring fits the disc's mass"
_MOST_RINGS = 8
_LIFT_STEP = 0.5 * MM
_LEAST_LIFT = 1 * MM
_MOST_LIFT = 25 * MM
_PORT_PER_LIFT = 2.75  # the middle of the source's 2.5 to 3
_KUTZBACH_WIDEST = 100  # the top of his span, where a valve closes with a dull sound
_GUIDE_HUB = 32 * MM  # the smallest in the source
_LEAST_INNER_RING = 0.25  # of the outermost; no valve of table 96 is below 0.28


class _Duty(NamedTuple):
    """What all designs share."""

    flow: float
    speed: float
    pressure: float
    gap_velocity: float
    gap_area: float
    seat_pressure: float
    bending_stress: float
    least_seat_width: float
    least_thickness: float
    mass_ratio: float


class _Design(NamedTuple):
    """One row of the table, after its rank."""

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
    verdict: str = _NO_ROOM


_COLUMNS = {
    "rank": COUNT,
    "rings": COUNT,
    "lift": LENGTH,
    "port width": LENGTH,
    "seat width": LENGTH,
    "ring pitch": LENGTH,
    "mean diameter": LENGTH,
    "innermost diameter": LENGTH,
    "outermost diameter": LENGTH,
    "thickness": LENGTH,
    "disc mass": MASS,
    "spring force": FORCE,
    "preload": FORCE,
    "verdict": None,
}


def _up_to_whole_mm(length: float) -> float:
    return round_up(length / MM) * MM


def _down_to_half_mm(length: float) -> float:
    return math.floor(2 * length / MM) / 2 * MM


def _lifts_to_try(speed: float, gap_velocity: float, lift_speed: float) -> list[float]:
    """From the highest that closes quietly, downwards."""
    widest_port = kutzbach_port_width(gap_velocity, speed, _KUTZBACH_WIDEST)
    highest = min(knock_lift(speed, lift_speed), widest_port / _PORT_PER_LIFT, _MOST_LIFT)
    most_steps = int(highest / _LIFT_STEP + 1e-9)  # 17.999999999999996 steps are 18
    least_steps = round(_LEAST_LIFT / _LIFT_STEP)
    require(most_steps >= least_steps, "speed allows less than 1 mm of lift")
    return [steps * _LIFT_STEP for steps in reversed(range(least_steps, most_steps + 1))]


def _lay_out_rings(duty: _Duty, rings: int, lift: float) -> _Design:
    """The widths and diameters; only the mean one if the innermost ring would have no hole."""
    port = _down_to_half_mm(ring.ring_valve_port_width(lift, _PORT_PER_LIFT))
    face_needed = ring.ring_valve_seat_width(port, duty.pressure, duty.seat_pressure)
    face = max(duty.least_seat_width, _up_to_whole_mm(face_needed))
    pitch = ring.ring_valve_pitch(port, face)
    mean = ring.ring_valve_mean_diameter(valve_gap_length(duty.gap_area, lift), rings)
    if mean <= rings * pitch - port:
        return _Design(rings, lift, port, face, pitch, mean)
    innermost = ring.ring_valve_diameter(mean, pitch, rings, 1)
    outermost = ring.ring_valve_diameter(mean, pitch, rings, rings)
    return _Design(rings, lift, port, face, pitch, mean, innermost, outermost)


def _ring_width(design: _Design) -> float:
    return ring.ring_valve_ring_width(design.port_width, design.seat_width)


def _has_room(design: _Design) -> bool:
    """Whether the innermost ring is large enough, beside the outermost and around the hub."""
    if design.innermost_diameter is None:
        return False
    if design.innermost_diameter < _LEAST_INNER_RING * design.outermost_diameter:
        return False
    hole = design.innermost_diameter - _ring_width(design)
    # Both times 4/π: the area between hub and ring, and that of the gap which it drains.
    return hole**2 - _GUIDE_HUB**2 >= 4 * hole * design.lift


def _with_disc(duty: _Duty, design: _Design) -> _Design:
    thickness_needed = ring.ring_valve_thickness(
        design.port_width, design.seat_width, duty.pressure, duty.bending_stress
    )
    thickness = max(duty.least_thickness, _up_to_whole_mm(thickness_needed))
    density = duty.mass_ratio * BRONZE  # stands for ribs and hub too
    mass = density * design.rings * PI * design.mean_diameter * _ring_width(design) * thickness
    return design._replace(thickness=thickness, disc_mass=mass)


def _with_spring(duty: _Duty, design: _Design) -> _Design:
    mass = design.disc_mass
    seat_area = ring.ring_valve_seat_area(design.mean_diameter, design.port_width, design.rings)
    coefficient = lindner_coefficient(ring.ring_valve_area_ratio(design.port_width, design.lift))
    ideal_velocity = valve_ideal_velocity(duty.gap_velocity, coefficient)
    spring_force = valve_spring_fmax(seat_area, ideal_velocity, mass)
    gap_length = valve_gap_length(duty.gap_area, design.lift)
    closing_head = bonin_b0(mass, seat_area, duty.flow, duty.speed, gap_length)
    least_preload = valve_spring_f0(seat_area, mass, closing_head)
    return design._replace(
        spring_force=spring_force,
        preload=max(least_preload, spring_force / 10),  # as on the source's delivery valve
        verdict=_FEASIBLE if max(least_preload, 0) < spring_force else _NO_SPRING,
    )


def _design(duty: _Duty, rings: int, lift: float) -> _Design:
    layout = _lay_out_rings(duty, rings, lift)
    if not _has_room(layout):
        return layout
    return _with_spring(duty, _with_disc(duty, layout))


def _feasible(designs: list[_Design]) -> list[_Design]:
    return [design for design in designs if design.verdict == _FEASIBLE]


def _design_for_each_ring_count(duty: _Duty, lifts: list[float]) -> list[_Design]:
    """At the highest lift that is feasible; if none is, at the highest of all."""
    designs: list[_Design] = []
    for rings in range(1, _MOST_RINGS + 1):
        tried = [_design(duty, rings, lift) for lift in lifts]
        at_highest_lift = tried[0]
        # A lower lift would find room, but only as a larger valve than one with fewer rings.
        if at_highest_lift.verdict == _NO_ROOM and _feasible(designs):
            return [*designs, at_highest_lift]
        feasible = _feasible(tried)
        designs.append(feasible[0] if feasible else at_highest_lift)
    return designs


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
    """Flat-seated ring valves for a duty, the smallest first;
    rejected ring counts follow, unranked.

    Each ring count gets the highest lift that speed × lift, Kutzbach's port width and the spring
    allow. The innermost ring must leave room for its flow around a 32 mm hub, and be a quarter of
    the outermost. The disc's mass is an estimate: check the springs once the disc is drawn.
    """
    duty = _Duty(
        flow=flow,
        speed=speed,
        pressure=pressure,
        gap_velocity=gap_velocity,
        gap_area=valve_gap_area(gap_velocity, flow),
        seat_pressure=allowable_pump_seat_pressure(material),
        bending_stress=allowable_disc_bending(material),
        least_seat_width=seat_width,
        least_thickness=thickness,
        mass_ratio=mass_ratio,
    )
    designs = _design_for_each_ring_count(duty, _lifts_to_try(speed, gap_velocity, lift_speed))
    ranked = sorted(_feasible(designs), key=lambda design: design.outermost_diameter)
    require(bool(ranked), f"no ring valve fits; a single ring is {designs[0].verdict}")
    advise(
        ranked[0].outermost_diameter < 900 * MM,
        "larger than any valve in table 96; use a group of valves",
    )
    rows = [(rank, *design) for rank, design in enumerate(ranked, 1)]
    rejected = [(None, *design) for design in designs if design.verdict != _FEASIBLE]
    return Table(_COLUMNS, rows + rejected)
