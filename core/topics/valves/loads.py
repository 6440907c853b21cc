"""The load on a pump valve's disc, and the spring that gives it."""

from ...declaration.maths import G, sin, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import advise
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE
from ...units.quantities import (
    Angle,
    Area,
    Density,
    Force,
    ForcePerLength,
    Head,
    Length,
    Mass,
    Pressure,
    Ratio,
    Velocity,
)
from ..glossary import BRONZE, FLAT_SEAT, VALVE, WATER

TOPIC = Topic("Valve loads", **VALVE)
formula = TOPIC.formula


@formula("G′", roetscher(182, 183), "18.6 kg -> 16.41 kgf", signed=True)
def valve_disc_weight(
    disc_mass: Mass, disc_density: Density = BRONZE, fluid_density: Density = WATER
) -> Force:
    """Weight of the disc in the fluid."""
    advise(fluid_density < disc_density, "the disc floats: disc_density is not above fluid_density")
    return disc_mass * G * (1 - fluid_density / disc_density)


@formula(
    "P",
    roetscher(182, 183),
    "18.6 kg; 56.2 kgf -> 72.6 kgf",
    signed=True,
    spring_force=Term("F", "spring force"),
)
def valve_load(
    disc_mass: Mass,
    spring_force: Force,
    disc_density: Density = BRONZE,
    fluid_density: Density = WATER,
) -> Force:
    """Load on the fluid under an upright disc: spring and weight."""
    return spring_force + valve_disc_weight(disc_mass, disc_density, fluid_density)


@formula(
    "b",
    roetscher(place="before (182)"),
    "19.6 cm²; 0.933 kgf -> 0.476 m",
    force=Term("P", "load on the disc"),
)
def valve_load_head(seat_area: Area, force: Force, fluid_density: Density = WATER) -> Head:
    """The load on a disc, as a head of the fluid."""
    return force / (fluid_density * G * seat_area)


@formula("μv", roetscher(184), "0.698 m; 0.459 -> 1.70 m/s")
def valve_gap_velocity(head: Head, coefficient: Ratio) -> Velocity:
    """Mean velocity that a load head drives through the gap."""
    return coefficient * sqrt(2 * G * head)


@formula("v′", roetscher(185), "1.7 m/s; 0.459 -> 3.704 m/s")
def valve_ideal_velocity(gap_velocity: Velocity, coefficient: Ratio) -> Velocity:
    """Ideal velocity from which the load is calculated."""
    return gap_velocity / coefficient


@formula("b", roetscher(186), "3.7 m/s -> 0.698 m")
def valve_velocity_head(ideal_velocity: Velocity) -> Head:
    """Load head that goes with an ideal velocity."""
    return ideal_velocity**2 / (2 * G)


@formula("x", roetscher(205), "50 mm; 17.6 mm -> 1.408")
def valve_area_ratio(diameter: Length, lift: Length, seat_angle: Angle = FLAT_SEAT) -> Ratio:
    """Gap area over seat area, for a plain disc.

    The source text's middle step reads πd² for the seat area; its final form is right.
    """
    return 4 * lift * sin(seat_angle) / diameter


@formula(
    "μ_P",
    roetscher(207),
    "0.75 -> 0.4588",
    area_ratio=Term("x", "gap area ÷ seat area", NON_NEGATIVE),
)
def lindner_coefficient(area_ratio: Ratio) -> Ratio:
    """Load coefficient of a flat or many-ringed seat:
    Lindner's mean curve, for the higher lifts.
    """
    return 1 / sqrt(1 + 5 * area_ratio)


@formula("P_max", roetscher(208), "1040 cm²; 3.7 m/s -> 72.6 kgf")
def valve_flow_force(
    seat_area: Area, ideal_velocity: Velocity, fluid_density: Density = WATER
) -> Force:
    """Force with which the flow holds the disc open."""
    return fluid_density * seat_area * ideal_velocity**2 / 2


@formula("F_max", roetscher(209), "1040 cm²; 3.7 m/s; 18.6 kg -> 56.2 kgf", signed=True)
def valve_spring_fmax(
    seat_area: Area,
    ideal_velocity: Velocity,
    disc_mass: Mass,
    disc_density: Density = BRONZE,
    fluid_density: Density = WATER,
) -> Force:
    """Spring force at full lift of an upright pump valve."""
    weight = valve_disc_weight(disc_mass, disc_density, fluid_density)
    force = valve_flow_force(seat_area, ideal_velocity, fluid_density) - weight
    advise(force >= 0, "negative: the disc's weight alone keeps it below this lift")
    return force


@formula(
    "F_0",
    roetscher(211),
    "1040 cm²; 18.6 kg; 0.089 m -> -7.2 kgf",
    signed=True,
    head=Term("b_0", "load head on the closed valve, from BONIN_B0"),
)
def valve_spring_f0(
    seat_area: Area,
    disc_mass: Mass,
    head: Head,
    disc_density: Density = BRONZE,
    fluid_density: Density = WATER,
) -> Force:
    """Least spring force on the closed valve. Negative means that its weight alone closes it."""
    weight = valve_disc_weight(disc_mass, disc_density, fluid_density)
    return fluid_density * G * seat_area * head - weight


@formula("q", roetscher(place="table 99"), "261 cm²; 57.2 cm; 1 at -> 4.563 kgf/cm")
def valve_sealing_load(seat_area: Area, gap_length: Length, pressure: Pressure) -> ForcePerLength:
    """Force per length of seat with which the pressure itself seals the closed valve."""
    return pressure * seat_area / gap_length
