"""The piston pump that drives the valves."""

from ...declaration.maths import PI, G, sin
from ...declaration.parameters import Term
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import Range
from ...units.quantities import (
    Angle,
    Area,
    Density,
    Flow,
    Head,
    Length,
    Pressure,
    Ratio,
    Speed,
    Velocity,
)
from ..glossary import MID_STROKE, VALVE, WATER

TOPIC = Topic(
    "Pumps",
    **VALVE,
    filling=Term(
        "ξ",
        "filling: 0.96 to 0.99 in large pumps, 0.90 to 0.95 in medium ones",
        Range(above=0, most=1),
        (0.9, 1),
    ),
)
formula = TOPIC.formula


@formula("Q_0", roetscher(181), "637.94 cm²; 800 mm; 50 1/min -> 42.53 l/s")
def pump_flow(piston_area: Area, stroke: Length, speed: Speed, filling: Ratio = 1) -> Flow:
    """Mean flow of one side of a piston. Valves are sized for a filling of 1."""
    return filling * piston_area * stroke * speed


@formula(
    "F",
    roetscher(181),
    "500 mm; 1 m³/min; 60 1/min; 0.96 -> 347.2 cm²",
    flow=Term("Q", "delivery wanted"),
)
def pump_piston_area(stroke: Length, flow: Flow, speed: Speed, filling: Ratio = 1) -> Area:
    """Piston area of a single-acting pump with a given delivery."""
    return flow / (filling * stroke * speed)


@formula("c", roetscher(place="before (176)"), "130 mm; 1000 1/min -> 6.807 m/s", signed=True)
def pump_piston_velocity(stroke: Length, speed: Speed, crank_angle: Angle = MID_STROKE) -> Velocity:
    """Piston velocity with an endless connecting rod; by default its peak."""
    return PI * stroke * speed * sin(crank_angle)


@formula("Q", roetscher(176, 177), "346.4 cm²; 1.57 m/s -> 0.0544 m³/s")
def pump_piston_flow(piston_area: Area, piston_velocity: Velocity) -> Flow:
    """Flow that the piston displaces at one instant."""
    return piston_area * piston_velocity


@formula(
    "p", roetscher(place="ring valve"), "56 m -> 5.600 at", head=Term("H", "head of the fluid")
)
def pump_pressure(head: Head, density: Density = WATER) -> Pressure:
    """Pressure of a column of fluid, such as suction and delivery head together."""
    return density * G * head
