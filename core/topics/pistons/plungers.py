"""Plungers: force, wall and guide."""

from ...declaration.maths import KGF_CM2, MM, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE
from ...units.quantities import Force, Length, Pressure, Ratio, Stress
from ..basics.sections import circle_area
from ..glossary import COMMON

TOPIC = Topic(
    "Plungers",
    **COMMON
    | {"allowable_stress": Term("k", "allowable compressive stress; 300 kgf/cm² for cast iron")},
    diameter=Term("D", "outer diameter of the plunger"),
    allowance=Term("a", "allowance for a shifted core", NON_NEGATIVE, (2 * MM, 5 * MM)),
)
formula = TOPIC.formula

_CAST_IRON = 300 * KGF_CM2


@formula(
    "P",
    roetscher(171),
    "180 mm; 12 at -> 3054 kgf",
    diameter=Term("D", "diameter of the circle under pressure"),
)
def press_force(diameter: Length, pressure: Pressure) -> Force:
    """Force of a pressure on a ram, a cover or any other circle."""
    return circle_area(diameter) * pressure


@formula("s", roetscher(255), "200 mm; 36 bar; 17 MPa; 3 mm -> 23.00 mm")
def plunger_wall(
    diameter: Length,
    pressure: Pressure,
    allowable_stress: Stress = _CAST_IRON,
    allowance: Length = 5 * MM,
) -> Length:
    """Wall thickness of a hollow plunger under pressure from outside. Buckling is not covered."""
    require(
        1.7 * pressure < allowable_stress,
        "no wall suffices once 1.7 × pressure reaches allowable_stress",
    )
    wall = (
        diameter / 2 * (1 - sqrt((allowable_stress - 1.7 * pressure) / allowable_stress))
        + allowance
    )
    require(2 * wall < diameter, "the wall would fill the whole diameter; make the plunger solid")
    return wall


@formula("s", roetscher(256), "300 mm; 20 at -> 15.00 mm")
def plunger_wall_thin(
    diameter: Length,
    pressure: Pressure,
    allowable_stress: Stress = _CAST_IRON,
    allowance: Length = 5 * MM,
) -> Length:
    """Wall thickness of a hollow plunger, by the approximation for thin walls."""
    advise(5 * pressure <= allowable_stress, "the wall is not thin; use PLUNGER_WALL")
    wall = diameter / 2 * pressure / allowable_stress + allowance
    require(2 * wall < diameter, "the wall would fill the whole diameter; make the plunger solid")
    return wall


@formula(
    "l",
    roetscher(place="after (256)"),
    "200 mm -> 300.0 mm",
    factor=Term("c", "multiple of the diameter; 1 is the least", usual=(1.2, 1.8)),
)
def plunger_guide_length(diameter: Length, factor: Ratio = 1.5) -> Length:
    """Length of the guide that keeps a plunger from tilting."""
    return factor * diameter
