"""Self-acting valves of blowers and compressors."""

from ...declaration.maths import DEGREE, G, acos, pick
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE, Choices, Range
from ...units.quantities import (
    Acceleration,
    Angle,
    Area,
    Choice,
    Density,
    Force,
    Length,
    Mass,
    Ratio,
    Speed,
    Time,
    Velocity,
)
from ..glossary import VALVE
from .kinematics import angular_velocity
from .loads import valve_flow_force

TOPIC = Topic(
    "Compressor valves",
    **VALVE,
    gap_force=Term("P_1", "force that drives the gas through the gap"),
    impact_force=Term("P_2", "force of the gas that strikes the disc"),
    acceleration=Term("b′", "closing acceleration of the disc"),
    orientation=Term(
        "orientation",
        "upright: the weight closes; hanging: it opens; horizontal: neither",
        choices=Choices(
            {"upright": ["stehend"], "hanging": ["hängend"], "horizontal": ["liegend", "waagrecht"]}
        ),
    ),
)
formula = TOPIC.formula

_WEIGHT_SIGN = {"upright": -1, "hanging": 1, "horizontal": 0}


@formula(
    "P_1",
    roetscher(222, 224),
    "100 cm²; 30 m/s; 1.22 kg/m³ -> 0.560 kgf",
    velocity=Term("v", "true velocity in the gap: the mean ÷ 0.90 to 0.95", NON_NEGATIVE),
)
def compressor_gap_force(seat_area: Area, velocity: Velocity, density: Density) -> Force:
    """Force on the disc from the pressure that drives the gas through the gap.

    The source text counts the absolute pressure twice and loses 2g; this form gives its (224).
    """
    return valve_flow_force(seat_area, velocity, density)


@formula(
    "P_2",
    roetscher(223, 224),
    "100 cm²; 30 m/s; 1.22 kg/m³ -> 1.120 kgf",
    velocity=Term("v_1", "mean velocity in the seat", NON_NEGATIVE),
    factor=Term("ψ", "drag factor, measured on flat plates only", usual=(0.8, 1.3)),
)
def compressor_impact_force(
    seat_area: Area, velocity: Velocity, density: Density, factor: Ratio = 1
) -> Force:
    """Force of the gas that strikes the open disc.

    The source text counts the absolute pressure and v₁² twice; this form gives its (224).
    """
    return factor * density * seat_area * velocity**2


@formula("b′", roetscher(225), "5 mm; 300 1/min -> 4.935 m/s²")
def compressor_sine_acceleration(lift: Length, speed: Speed) -> Acceleration:
    """Largest closing acceleration of a disc that follows the sine law, as suction valves do."""
    return lift * angular_velocity(speed) ** 2


@formula(
    "φ",
    roetscher(place="after (226)"),
    "400 mm; 100 mm -> 60.00 °",
    travel=Term("s′", "piston travel within which the valve must close"),
)
def compressor_closing_angle(stroke: Length, travel: Length) -> Angle:
    """Crank angle over which a delivery valve must close."""
    require(travel <= stroke, "travel must not exceed stroke")
    return acos(1 - 2 * travel / stroke)


@formula(
    "t",
    roetscher(place="after (226)"),
    "100 1/min; 60° -> 0.1000 s",
    closing_angle=Term(
        "φ", "crank angle over which the valve closes", Range(above=0, most=180 * DEGREE)
    ),
)
def compressor_closing_time(speed: Speed, closing_angle: Angle) -> Time:
    """Time in which a delivery valve must close."""
    return closing_angle / angular_velocity(speed)


@formula(
    "b′",
    roetscher(226),
    "5 mm; 0.02 s -> 25.00 m/s²",
    closing_time=Term("t", "time in which the valve must close"),
)
def compressor_closing_acceleration(lift: Length, closing_time: Time) -> Acceleration:
    """Uniform acceleration that closes a delivery valve in time, after Trinks."""
    return 2 * lift / closing_time**2


@formula("F_0", roetscher(228), "0.2 kg; 5 N; 25 m/s²; hanging -> 11.961 N", signed=True)
def compressor_spring_f0(
    disc_mass: Mass, gap_force: Force, acceleration: Acceleration, orientation: Choice = "upright"
) -> Force:
    """Spring force on the closed valve."""
    return gap_force + disc_mass * acceleration + pick(orientation, _WEIGHT_SIGN) * disc_mass * G


@formula("F_max", roetscher(227), "0.2 kg; 5 N; 8 N; 25 m/s² -> 16.039 N", signed=True)
def compressor_spring_fmax(
    disc_mass: Mass,
    gap_force: Force,
    impact_force: Force,
    acceleration: Acceleration,
    orientation: Choice = "upright",
) -> Force:
    """Spring force at full lift."""
    return impact_force + compressor_spring_f0(disc_mass, gap_force, acceleration, orientation)
