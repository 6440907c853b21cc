"""Areas, sections and the elementary stresses that the worked examples use."""

from ...declaration.maths import PI, sqrt, total
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import ANY, NON_NEGATIVE
from ...units.quantities import (
    Area,
    Count,
    Force,
    Length,
    Lengths,
    Pressure,
    SecondMoment,
    SectionModulus,
    Stress,
    Torque,
)
from ..glossary import COMMON

TOPIC = Topic(
    "Sections and stresses",
    **COMMON,
    diameter=Term("d", "diameter"),
    area=Term("f", "area"),
    width=Term("b", "width of the section"),
    height=Term("h", "height of the section, in the plane of bending"),
    arm=Term("a", "lever arm of the force"),
    widths=Term("b_i", "range: width of each rectangle"),
    heights=Term("h_i", "range: height of each rectangle"),
    centres=Term("y_i", "range: distance of each rectangle's centre from the reference edge", ANY),
    count=Term("z", "number of parts that share the force"),
)
formula = TOPIC.formula

GEOMETRY = "Geometry"
STRENGTH = "Strength of materials"


@formula("f", GEOMETRY, "100 mm -> 78.54 cm²")
def circle_area(diameter: Length) -> Area:
    """Area of a circle."""
    return PI * diameter**2 / 4


@formula("d", GEOMETRY, "261 cm² -> 182.3 mm")
def circle_diameter(area: Area) -> Length:
    """Diameter of the circle with this area."""
    return sqrt(4 * area / PI)


@formula("l", GEOMETRY, "182 mm -> 57.2 cm")
def circle_circumference(diameter: Length) -> Length:
    """Circumference of a circle, such as the width of the gap around a plunger."""
    return PI * diameter


@formula("f", GEOMETRY, "800 mm; 75 mm -> 4982.4 cm²")
def annulus_area(outer_diameter: Length, inner_diameter: Length) -> Area:
    """Area between two concentric circles."""
    require(inner_diameter < outer_diameter, "inner_diameter must be less than outer_diameter")
    return ring_area(outer_diameter, inner_diameter)


def ring_area(outer: Length, inner: Length) -> Area:
    """For formulas that state `inner < outer` in the names of their own arguments."""
    return PI / 4 * (outer**2 - inner**2)


@formula(
    "J",
    STRENGTH,
    "75 mm -> 155.32 cm⁴",
    inner_diameter=Term("d_i", "bore of a hollow rod", NON_NEGATIVE),
)
def section_round_inertia(outer_diameter: Length, inner_diameter: Length = 0) -> SecondMoment:
    """Second moment of area of a solid or hollow round section."""
    require(inner_diameter < outer_diameter, "inner_diameter must be less than outer_diameter")
    return PI * (outer_diameter**4 - inner_diameter**4) / 64


@formula(
    "e",
    STRENGTH,
    "10 cm | 2 cm | 6 cm; 1.2 cm | 2.1 cm | 1.5 cm; 0.6 cm | 2.25 cm | 4.05 cm -> 2.107 cm",
    signed=True,
)
def section_centroid(widths: Lengths, heights: Lengths, centres: Lengths) -> Length:
    """Distance from the reference edge to the centroid of a section built of rectangles."""
    return total(widths * heights * centres) / total(widths * heights)


@formula(
    "J",
    STRENGTH,
    "10 cm | 2 cm | 6 cm; 1.2 cm | 2.1 cm | 1.5 cm; 0.6 cm | 2.25 cm | 4.05 cm -> 65.99 cm⁴",
)
def section_inertia(widths: Lengths, heights: Lengths, centres: Lengths) -> SecondMoment:
    """Second moment of area, about its centroid, of a section built of rectangles."""
    centroid = section_centroid(widths, heights, centres)
    return total(widths * heights**3 / 12 + widths * heights * (centres - centroid) ** 2)


@formula(
    "h", STRENGTH, "2 cm; 75.8 cm³ -> 15.08 cm", section_modulus=Term("W", "section modulus needed")
)
def section_rectangle_height(width: Length, section_modulus: SectionModulus) -> Length:
    """Height of the rectangle that has a given section modulus."""
    return sqrt(6 * section_modulus / width)


@formula(
    "σ", STRENGTH, "1.96 cm²; 3053 kgf; 6 -> 259.6 kgf/cm²", area=Term("f", "area of one part")
)
def stress_axial(area: Area, force: Force, count: Count = 1) -> Stress:
    """Mean stress in tension, compression or shear."""
    return force / (count * area)


@formula(
    "f",
    STRENGTH,
    "2445 kgf; 200 kgf/cm² -> 12.225 cm²",
    allowable_stress=Term("k", "allowable stress or contact pressure"),
)
def stress_area_needed(force: Force, allowable_stress: Stress) -> Area:
    """Area that carries a force at the allowable stress."""
    return force / allowable_stress


@formula(
    "σ_b",
    STRENGTH,
    "66 cm⁴; 2.69 cm; 4056 kgf·cm -> 165.3 kgf/cm²",
    fibre=Term("e", "distance from the centroid to the fibre"),
    moment=Term("M_b", "bending moment"),
)
def stress_bending(second_moment: SecondMoment, fibre: Length, moment: Torque) -> Stress:
    """Bending stress in any section."""
    return moment * fibre / second_moment


@formula("σ_b", STRENGTH, "9.4 cm; 2 cm; 2 cm; 905 kgf; 2 -> 144.4 kgf/cm²")
def stress_bending_rectangle(
    width: Length, height: Length, arm: Length, force: Force, count: Count = 1
) -> Stress:
    """Bending stress in a rectangular cantilever, such as each ear of a gland's flange."""
    return 6 * force * arm / (count * width * height**2)


@formula("τ_d", STRENGTH, "20.5 mm; 500 kgf·cm -> 295.6 kgf/cm²")
def stress_torsion(diameter: Length, torque: Torque) -> Stress:
    """Torsional stress in a solid round bar, such as the core of a valve spindle."""
    return 16 * torque / (PI * diameter**3)


@formula(
    "σ",
    roetscher(place="pipe formula"),
    "120 mm; 9.25 mm; 150 at -> 973.0 kgf/cm²",
    diameter=Term("d", "diameter of the surface under pressure"),
    wall=Term("s", "wall thickness"),
)
def stress_hoop(diameter: Length, wall: Length, pressure: Pressure) -> Stress:
    """Hoop stress in a thin cylinder, under pressure from inside or outside."""
    advise(
        10 * wall <= diameter, "wall is over a tenth of diameter: the true peak stress is higher"
    )
    return pressure * diameter / (2 * wall)
