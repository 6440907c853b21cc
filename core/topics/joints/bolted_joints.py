"""Compliance of a bolted joint, by a simplified VDI 2230."""

from ...declaration.maths import MPA, PI, ln, minimum, total
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE
from ...units.quantities import Area, Areas, Compliance, Length, Lengths, Ratio, Stress
from ..basics.sections import circle_area, ring_area
from ..glossary import COMMON

TOPIC = Topic(
    "Bolted joints",
    **COMMON,
    length=Term("l_K", "clamped length"),
    hole=Term("d_h", "diameter of the hole"),
    bearing_diameter=Term("d_w", "outer diameter of the face under head and nut"),
    cone_slope=Term("tan φ", "slope of the pressure cone", usual=(0.4, 0.6)),
)
formula = TOPIC.formula

_SOURCE = "VDI 2230, simplified"
_STEEL = 210_000 * MPA


@formula(
    "δ_i",
    _SOURCE,
    "42 mm; 200 mm² -> 1.000e-6 mm/N",
    length=Term("l_i", "length of the segment"),
    area=Term("S_i", "its cross-section"),
)
def bolt_segment_compliance(length: Length, area: Area, modulus: Stress = _STEEL) -> Compliance:
    """Compliance of one cylindrical segment of a bolt."""
    return length / (modulus * area)


@formula(
    "δ_S",
    _SOURCE,
    "16 mm; 42 mm | 18 mm | 8 mm; 201.06 mm² | 144.1 mm² | 144.1 mm²; 205 GPa; 0.5 -> 2.249e-6 "
    "mm/N",
    diameter=Term("d", "nominal diameter of the bolt"),
    lengths=Term("l_i", "range: length of each segment"),
    areas=Term("S_i", "range: cross-section of each segment"),
    head_share=Term("c_K", "length that the head adds, in diameters", NON_NEGATIVE),
    nut_share=Term("c_G", "length that nut and engaged thread add, in diameters", NON_NEGATIVE),
)
def bolt_compliance(
    diameter: Length,
    lengths: Lengths,
    areas: Areas,
    modulus: Stress = _STEEL,
    head_share: Ratio = 0.4,
    nut_share: Ratio = 0.4,
) -> Compliance:
    """Compliance of a whole bolt: head, segments and nut in series.

    For VDI 2230:2015, give a hexagon head 0.5 and add a segment of 0.5 d on the core area.
    """
    ends = bolt_segment_compliance(
        (head_share + nut_share) * diameter, circle_area(diameter), modulus
    )
    return ends + total(bolt_segment_compliance(lengths, areas, modulus))


@formula(
    "D_ers",
    _SOURCE,
    "100 mm; 24 mm; 60 mm -> 39.00 mm",
    outer_diameter=Term("D_A", "largest circle around the bolt that stays within the plates"),
)
def plate_substitute_diameter(
    outer_diameter: Length, bearing_diameter: Length, length: Length, cone_slope: Ratio = 0.5
) -> Length:
    """Diameter of the sleeve that stands for plates on a through bolt.

    It is the mean diameter of Birger's double cone, unless the plates are narrower than that.
    """
    return minimum(outer_diameter, bearing_diameter + length * cone_slope / 2)


@formula(
    "δ_P",
    _SOURCE,
    "39 mm; 17 mm; 60 mm -> 2.953e-7 mm/N",
    outer_diameter=Term("D_ers", "diameter of the substitute sleeve"),
)
def plate_compliance(
    outer_diameter: Length, hole: Length, length: Length, modulus: Stress = _STEEL
) -> Compliance:
    """Compliance of the clamped plates, as a substitute sleeve."""
    require(hole < outer_diameter, "hole must be less than outer_diameter")
    return bolt_segment_compliance(length, ring_area(outer_diameter, hole), modulus)


@formula("δ_P", "Birger's cone", "24 mm; 17 mm; 60 mm -> 3.980e-7 mm/N")
def plate_cone_compliance(
    bearing_diameter: Length,
    hole: Length,
    length: Length,
    modulus: Stress = _STEEL,
    cone_slope: Ratio = 0.5,
) -> Compliance:
    """Compliance of wide plates on a through bolt, integrated over the full double cone.

    It is higher than that of the sleeve with the cone's mean diameter, and so loads the bolt more.
    """
    require(hole < bearing_diameter, "hole must be less than bearing_diameter")
    widest = bearing_diameter + length * cone_slope
    spread = (
        (bearing_diameter + hole) * (widest - hole) / ((bearing_diameter - hole) * (widest + hole))
    )
    return 2 * ln(spread) / (PI * modulus * hole * cone_slope)


@formula(
    "Φ",
    _SOURCE,
    "2e-6 mm/N; 5e-7 mm/N -> 0.2000",
    bolt=Term("δ_S", "compliance of the bolt"),
    plates=Term("δ_P", "compliance of the plates"),
)
def bolt_load_factor(bolt: Compliance, plates: Compliance) -> Ratio:
    """Share of a centric working load, applied under head and nut,
    that adds to the bolt's force.
    """
    return plates / (bolt + plates)
