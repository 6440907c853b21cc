"""Cup seals, stuffing boxes, gaskets and their flanges."""

from ...declaration.maths import MM, PI, at_most, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE
from ...units.quantities import Force, ForcePerLength, Length, Pressure, Ratio, Stress
from ..basics.sections import ring_area, stress_bending_rectangle
from ..glossary import COMMON

TOPIC = Topic(
    "Seals and glands",
    **COMMON,
    packing=Term("s", "radial thickness of the packing"),
    height=Term("h", "thickness of the flange"),
    arm=Term("a", "lever arm of the load about the section"),
)
formula = TOPIC.formula


@formula(
    "R",
    roetscher(252),
    "100 mm; 10 mm; 100 bar; 0.05 -> 1570.8 N",
    diameter=Term("d", "diameter of the plunger", usual=(8 * MM, 1000 * MM)),
    width=Term("b", "width over which the cup touches the plunger", usual=(6 * MM, 30 * MM)),
    mu=Term(
        "μ", "friction coefficient: 0.03 to 0.07 when smooth and greased", NON_NEGATIVE, (0.03, 0.2)
    ),
    idle_friction=Term("R_0", "friction at no pressure"),
)
def cup_friction(
    diameter: Length, width: Length, pressure: Pressure, mu: Ratio, idle_friction: Force = 0
) -> Force:
    """Friction of a leather cup seal.

    Hick's tests of 1867 contradict this rule: he found the friction independent of the width.
    """
    return idle_friction + PI * diameter * width * pressure * mu


@formula(
    "P",
    roetscher(250, 251),
    "120 mm; 100 mm; 150 at -> 5184 kgf",
    bore=Term("d_1", "bore of the recess; for an angle cup, the leather's outer diameter"),
)
def cup_bolt_force(bore: Length, rod: Length, pressure: Pressure) -> Force:
    """Force on the gland, flange and bolts that hold a cup seal."""
    require(rod < bore, "rod must be less than bore")
    return ring_area(bore, rod) * pressure


@formula(
    "P",
    roetscher(253, 254, 284),
    "140 mm; 100 mm; 2.7 at -> 610.7 kgf",
    factor=Term(
        "c",
        "3 at ordinary pressure, 1.25 at high water pressure, 1 for metal packing",
        usual=(1, 3),
    ),
)
def gland_bolt_force(bore: Length, rod: Length, pressure: Pressure, factor: Ratio = 3) -> Force:
    """Total force for which a stuffing box's bolts are sized."""
    return factor * cup_bolt_force(bore, rod, pressure)


@formula(
    "s",
    roetscher(283),
    "100 mm -> 20.00 mm",
    factor=Term("c", "multiple of √d, in mm", usual=(2, 2.5)),
)
def gland_packing_thickness(rod: Length, factor: Ratio = 2) -> Length:
    """Radial thickness of a soft packing."""
    packing = factor * sqrt(rod / MM) * MM
    advise(at_most(packing, 30 * MM), "packings are seldom thicker than 25 to 30 mm")
    return packing


@formula("d_1", roetscher(place="after (283)"), "100 mm; 20 mm -> 140.0 mm")
def gland_bore(rod: Length, packing: Length) -> Length:
    """Bore of a stuffing box."""
    return rod + 2 * packing


@formula(
    "t",
    roetscher(place="after (283)"),
    "20 mm -> 120.0 mm",
    factor=Term("c", "rings of packing", usual=(5, 8)),
)
def gland_depth(packing: Length, factor: Ratio = 6) -> Length:
    """Depth of the packing space; gases and steam want more rings than liquids."""
    return factor * packing


@formula(
    "t_1",
    roetscher(place="after (283)"),
    "20 mm -> 60.0 mm",
    factor=Term("c", "rings that may wear away; fewer for hard packing", usual=(0, 3)),
)
def gland_travel(packing: Length, factor: Ratio = 3) -> Length:
    """Usable length of the gland: how far it can follow the packing."""
    return factor * packing


@formula(
    "q",
    roetscher(place="accumulator gland"),
    "120 mm; 5180 kgf -> 137.4 kgf/cm",
    diameter=Term("d", "diameter of the circle on which the force acts"),
)
def gland_strip_load(diameter: Length, force: Force) -> ForcePerLength:
    """Load on a radial strip of a round gland or nut, per unit of the strip's width."""
    return force / (PI * diameter)


@formula(
    "σ_b",
    roetscher(place="accumulator gland"),
    "2 cm; 1 cm; 137 kgf/cm; 1.17 -> 175.6 kgf/cm²",
    strip_load=Term("q", "load per unit of the strip's width", NON_NEGATIVE),
    widening=Term("w", "the strip's width at the section ÷ its width at the load"),
)
def gland_strip_stress(
    height: Length, arm: Length, strip_load: ForcePerLength, widening: Ratio = 1
) -> Stress:
    """Bending stress at the root of a radial strip of a round gland or nut."""
    return 6 * strip_load * arm / (widening * height**2)


@formula(
    "σ_b",
    roetscher(place="stop valve"),
    "165 mm; 25 mm; 20 mm; 3053 kgf -> 113.1 kgf/cm²",
    diameter=Term("D", "diameter of the section at the flange's root"),
)
def flange_stress(diameter: Length, height: Length, arm: Length, force: Force) -> Stress:
    """Bending stress at the root of a round flange, taken as a cantilever rolled out flat."""
    return stress_bending_rectangle(PI * diameter, height, arm, force, 1)


@formula(
    "P′",
    roetscher(172),
    "180 mm; 15 mm; 10 MPa -> 84.82 kN",
    diameter=Term("d_m", "mean diameter of the gasket"),
    width=Term("b", "radial width of the gasket"),
    seating_pressure=Term("p_0′", "contact pressure that seats the gasket"),
)
def gasket_seating_force(diameter: Length, width: Length, seating_pressure: Stress) -> Force:
    """Force that presses a ring gasket tight. The harder the gasket, the narrower it must be."""
    require(width < diameter, "the ring must be narrower than its diameter")
    return PI * diameter * width * seating_pressure
