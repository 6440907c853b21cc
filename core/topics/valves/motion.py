"""The motion of a pump valve, simulated: what the source could not yet calculate."""

import inspect
import math
from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, Optional

from ...declaration.maths import DEGREE, PER_MIN, PI, within
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.table import Table
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE, POSITIVE, Range
from ...units.quantities import (
    ANGLE,
    LENGTH,
    Angle,
    Area,
    Density,
    Flow,
    Force,
    ForcePerLength,
    Length,
    Mass,
    Ratio,
    Speed,
    Velocity,
)
from ..glossary import BRONZE, FLAT_SEAT, VALVE, WATER
from .equation_of_motion import FlowForce, Motion, Valve, integrate
from .kinematics import angular_velocity, valve_open_area
from .loads import lindner_coefficient, valve_flow_force, valve_ideal_velocity, valve_load

TOPIC = Topic(
    "Valve motion",
    **VALVE
    | {
        "flow": VALVE["flow"]._replace(allowed=POSITIVE),
        "coefficient": Term(
            "μ_P", "a constant load coefficient; left out, Lindner's (207) is used"
        ),
    },
    spring_rate=Term("k", "rate of the spring", NON_NEGATIVE),
    rod_ratio=Term(
        "λ",
        "crank ÷ connecting rod; negative if the stroke starts at the crank end",
        Range(least=-0.5, most=0.5),
    ),
    lift_stop=Term("h_stop", "lift at which a stop catches the disc; left out, there is none"),
)
formula = TOPIC.formula

CURVE_DEGREES = range(0, 271, 2)
_SOURCE = roetscher(189, 190, 207, 208, place="integrated")
_NOT_GIVEN: Any = None
_RUN = "165.4 cm²; 119.2 cm; 0.95 kg; 0 kgf; 36.13 kgf/cm; 15.4 l/s; 73.1 1/min"


@lru_cache(maxsize=256)
def _flow_force(seat_area: float, fluid_density: float, coefficient: Optional[float]) -> FlowForce:
    """Cached, because only valves that hold the same function share an integration."""
    # The bare bodies: these run thousands of times in one integration.
    lindner = inspect.unwrap(lindner_coefficient)
    ideal_velocity = inspect.unwrap(valve_ideal_velocity)
    at_unit_velocity = valve_flow_force(seat_area, 1.0, fluid_density)

    def force(gap_velocity: float, area_ratio: float) -> float:
        load_coefficient = lindner(area_ratio) if coefficient is None else coefficient
        return at_unit_velocity * ideal_velocity(gap_velocity, load_coefficient) ** 2

    return force


def _advise_beyond_measured_runs(
    valve: Valve, peak_lift: float, preload: float, speed: float, seat_angle: float
) -> None:
    spring_force = preload + valve.spring_rate * peak_lift
    weight = valve.closed_load - preload
    advise(
        spring_force >= 0.3 * (weight + spring_force),
        "the model fails on weight-loaded discs: the spring should give 30 % of the peak load",
    )
    advise(
        within(valve.gap_per_lift * peak_lift / valve.seat_area, 0.6, 2.6),
        "the model was checked for peak gap areas of 0.6 to 2.6 seat areas",
    )
    advise(
        within(speed, 50 * PER_MIN, 200 * PER_MIN),
        "the model was checked for a speed of 50 to 200 1/min",
    )
    advise(seat_angle > 89 * DEGREE, "the model was checked on flat seats only")


def _simulate(
    seat_area: Area,
    gap_length: Length,
    disc_mass: Mass,
    preload: Force,
    spring_rate: ForcePerLength,
    flow: Flow,
    speed: Speed,
    rod_ratio: Ratio = 0,
    seat_angle: Angle = FLAT_SEAT,
    lift_stop: Length = _NOT_GIVEN,
    coefficient: Ratio = _NOT_GIVEN,
    disc_density: Density = BRONZE,
    fluid_density: Density = WATER,
) -> Motion:
    """Its arguments are those of all the formulas below."""
    closed_load = valve_load(disc_mass, preload, disc_density, fluid_density)
    require(closed_load > 0, "the disc floats open: preload and its weight do not close it")
    valve = Valve(
        seat_area=seat_area,
        gap_per_lift=valve_open_area(gap_length, 1.0, seat_angle),
        mass=disc_mass,
        closed_load=closed_load,
        spring_rate=spring_rate,
        peak_flow=PI * flow,
        angular_velocity=angular_velocity(speed),
        rod_ratio=rod_ratio,
        lift_stop=math.inf if lift_stop is None else lift_stop,
        flow_force=_flow_force(seat_area, fluid_density, coefficient),
    )
    motion = integrate(valve)
    _advise_beyond_measured_runs(valve, motion.peak_lift, preload, speed, seat_angle)
    return motion


def _simulated(read_off: Callable[[Motion], Any]) -> Callable[..., Any]:
    """A formula body that takes the arguments of `_simulate`, and passes its motion to `read_off`.

    So the arguments and their defaults are written once, for all five formulas.
    """

    @wraps(read_off, assigned=("__name__", "__qualname__", "__doc__"))
    def body(*args: Any, **kwargs: Any) -> Any:
        return read_off(_simulate(*args, **kwargs))

    # A declaration reads a formula's arguments and result from this attribute.
    body.__signature__ = inspect.Signature(  # pyright: ignore[reportAttributeAccessIssue]
        parameters=list(inspect.signature(_simulate).parameters.values()),
        return_annotation=inspect.signature(read_off).return_annotation,
    )
    return body


@formula("h_max", _SOURCE, f"{_RUN} -> 12.87 mm", closed_form=False)
@_simulated
def valve_peak_lift(motion: Motion) -> Length:
    """Largest lift of a pump valve, from its equation of motion."""
    return motion.peak_lift


@formula("ψ", _SOURCE, f"{_RUN} -> 2.99 °", closed_form=False)
@_simulated
def valve_closing_angle(motion: Motion) -> Angle:
    """Crank angle past dead centre at which a pump valve closes, from its equation of motion."""
    return motion.closing_angle


@formula("v_s", _SOURCE, f"{_RUN} -> 0.153 m/s", closed_form=False)
@_simulated
def valve_closing_speed(motion: Motion) -> Velocity:
    """Speed at which the disc meets its seat, from its equation of motion.

    Krauss found quiet running at 80 mm/s, a limit of 100 to 120 mm/s, and knocking at 130 mm/s.
    """
    return motion.closing_speed


@formula("h_0", _SOURCE, f"{_RUN} -> 0.865 mm", closed_form=False)
@_simulated
def valve_dead_centre_lift(motion: Motion) -> Length:
    """Lift left at dead centre, from the valve's equation of motion."""
    return motion.lift_at(180)


@formula("", _SOURCE, f"{_RUN} -> lift: 0.000 mm", closed_form=False)
@_simulated
def valve_motion(motion: Motion) -> Table:
    """Lift over crank angle, from 0 to 270° in steps of 2°, from the valve's equation of motion."""
    rows = [(degrees * DEGREE, motion.lift_at(degrees)) for degrees in CURVE_DEGREES]
    return Table({"crank angle": ANGLE, "lift": LENGTH}, rows)
