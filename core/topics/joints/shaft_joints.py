"""Splines and press fits."""

from ...declaration.maths import pick
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.topic import Topic
from ...ranges import Choices
from ...units.quantities import Choice, Count, ForcePerLength, Length, Ratio, Stress, Torque
from ..glossary import COMMON

TOPIC = Topic(
    "Splines and press fits",
    **COMMON
    | {
        "outer_diameter": Term("D", "diameter over the splines"),
        "inner_diameter": Term("d", "diameter at their roots"),
    },
    diameter=Term("d", "diameter of the shaft"),
    splines=Term("z", "number of splines"),
    centring=Term(
        "centring",
        "where the hub is centred; 75 % of the splines bear when inner, 90 % when flank",
        choices=Choices(
            {
                "inner": ["innen", "innenzentriert", "Innenzentrierung"],
                "flank": ["Flanke", "flankenzentriert", "Flankenzentrierung"],
            }
        ),
    ),
)
formula = TOPIC.formula

_BEARING_SHARE = {"inner": 0.75, "flank": 0.9}
_SPLINES = "Flank pressure of straight splines"
_PRESS_FIT = "Notch relief of press fits"


def _flank_load(
    outer_diameter: Length, inner_diameter: Length, splines: Count, torque: Torque, centring: Choice
) -> ForcePerLength:
    """Flank pressure × bearing length."""
    require(inner_diameter < outer_diameter, "inner_diameter must be less than outer_diameter")
    height = (outer_diameter - inner_diameter) / 2
    mean = (outer_diameter + inner_diameter) / 2
    return 2 * torque / (pick(centring, _BEARING_SHARE) * height * splines * mean)


@formula(
    "p",
    _SPLINES,
    "38 mm; 32 mm; 50 mm; 8; 630 N·m -> 40.00 MPa",
    length=Term("l", "bearing length of the hub"),
)
def spline_pressure(
    outer_diameter: Length,
    inner_diameter: Length,
    length: Length,
    splines: Count,
    torque: Torque,
    centring: Choice = "inner",
) -> Stress:
    """Contact pressure on the flanks of a splined shaft."""
    return _flank_load(outer_diameter, inner_diameter, splines, torque, centring) / length


@formula(
    "l",
    _SPLINES,
    "38 mm; 32 mm; 8; 630 N·m; 50 MPa; flank -> 33.33 mm",
    allowable_stress=Term("p_zul", "allowable flank pressure"),
)
def spline_hub_length(
    outer_diameter: Length,
    inner_diameter: Length,
    splines: Count,
    torque: Torque,
    allowable_stress: Stress,
    centring: Choice = "inner",
) -> Length:
    """Least bearing length of a splined hub."""
    return _flank_load(outer_diameter, inner_diameter, splines, torque, centring) / allowable_stress


@formula(
    "p_zul",
    _SPLINES,
    "240 MPa -> 80.00 MPa",
    strength=Term("R_m", "tensile strength of the hub"),
    safety=Term("ν_B", "safety against fracture", usual=(2, 3)),
)
def spline_allowable_cast_iron(strength: Stress, safety: Ratio = 3) -> Stress:
    """Allowable flank pressure of a grey cast-iron hub on a steel shaft."""
    return strength / safety


@formula(
    "p_zul",
    _SPLINES,
    "300 MPa; 2 -> 150.0 MPa",
    strength=Term("R_eL", "the lower yield strength of shaft and hub"),
    safety=Term("ν_F", "safety against yielding", usual=(1.5, 3)),
)
def spline_allowable_steel(strength: Stress, safety: Ratio = 3) -> Stress:
    """Allowable flank pressure of a steel or cast-steel hub on a steel shaft."""
    return strength / safety


@formula("D", _PRESS_FIT, "50 mm -> 55.00 mm")
def press_fit_seat_diameter(diameter: Length) -> Length:
    """Diameter of a raised seat that eases the notch of a press fit; the hub should overhang it."""
    return 1.1 * diameter


@formula("r", _PRESS_FIT, "50 mm -> 5.000 mm")
def press_fit_fillet(diameter: Length) -> Length:
    """Radius of the fillet from the shaft to a raised press-fit seat."""
    return 0.1 * diameter
