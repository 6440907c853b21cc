"""Reuleaux's proportions of glands, pistons, rods and cotters. His atmosphere is 1 kgf/cm²."""

from ...declaration.maths import AT, MM, maximum, pick, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import reuleaux
from ...declaration.topic import Topic
from ...ranges import POSITIVE, Choices
from ...units.quantities import Choice, Length, Pressure, Ratio
from ..glossary import COMMON

TOPIC = Topic(
    "Reuleaux's proportions",
    stroke=COMMON["stroke"]._replace(symbol="L"),
    diameter=Term("D", "diameter of the piston"),
    pressure=Term("n", "useful pressure on the piston", POSITIVE, (1 * AT, 8 * AT)),
    reference=Term("s", "reference unit, from REULEAUX_UNIT"),
    pin=Term("d", "diameter of the crank pin"),
    crank_radius=Term("R", "crank radius"),
    material=Term(
        "material",
        "material of the rod",
        choices=Choices(
            {"wrought iron": ["Schmiedeeisen", "Schmiedeisen"], "cast steel": ["Gussstahl"]}
        ),
    ),
)
formula = TOPIC.formula

_STEEL_FACTOR = {"wrought iron": 1, "cast steel": 0.8}
_ROD_OVER_PIN = {"wrought iron": 0.41, "cast steel": 0.33}
_BOX_HEIGHT = {"upright": 12, "hanging": 21}
_TENSION_GOVERNS = "a wrought-iron rod needs more than this for tension alone"


@formula(
    "s",
    reuleaux(254, 256),
    "81 mm -> 9.000 mm",
    diameter=Term(
        "d", "clear width of the gland, or diameter of the piston", usual=(5 * MM, 3164 * MM)
    ),
)
def reuleaux_unit(diameter: Length) -> Length:
    """Reference unit to which the parts of a gland or piston are proportioned.

    The source text reads a cube root once and a square root once; only the fourth root fits its
    table and examples. It has no equation numbered 256: §227 repeats (254) in that place.
    """
    reference = (4 * (diameter / MM) ** 0.25 - 3) * MM
    require(reference > 0, "diameter is too small for the rule")
    return reference


@formula("z", reuleaux(255), "80 mm -> 3.600", diameter=Term("d", "clear width of the gland"))
def reuleaux_gland_bolts(diameter: Length) -> Ratio:
    """Number of gland bolts, before rounding."""
    return 2 + diameter / (50 * MM)


@formula("s_p", reuleaux(place="§226"), "9 mm -> 16.20 mm")
def reuleaux_packing_thickness(reference: Length) -> Length:
    """Radial thickness of the hemp packing of a gland or piston."""
    return 1.8 * reference


@formula(
    "H",
    reuleaux(place="§226"),
    "9 mm; hanging -> 189.0 mm",
    orientation=Term(
        "orientation",
        "how the box is mounted",
        choices=Choices({"upright": ["stehend"], "hanging": ["hängend"]}),
    ),
)
def reuleaux_box_height(reference: Length, orientation: Choice = "upright") -> Length:
    """Height of a stuffing box: 12 units upright, 21 hanging."""
    return pick(orientation, _BOX_HEIGHT) * reference


@formula(
    "l",
    reuleaux(place="§226"),
    "9 mm -> 63.0 mm",
    factor=Term("c", "number of units", usual=(6, 8)),
)
def reuleaux_bush_length(reference: Length, factor: Ratio = 7) -> Length:
    """Length of the bottom bush of a horizontal stuffing box."""
    return factor * reference


@formula("h_p", reuleaux(place="§227"), "17 mm -> 102.0 mm")
def reuleaux_packing_height(reference: Length) -> Length:
    """Height of a piston's hemp packing."""
    return 6 * reference


@formula("h_r", reuleaux(place="§227"), "17 mm -> 132.6 mm")
def reuleaux_rim_height(reference: Length) -> Length:
    """Height of a hemp-packed piston at its rim."""
    return 7.8 * reference


@formula("h_n", reuleaux(place="§227"), "600 mm; 17 mm -> 162.0 mm")
def reuleaux_hub_height(diameter: Length, reference: Length) -> Length:
    """Height of a hemp-packed piston at its hub; never less than at the rim."""
    return maximum(6 * reference + diameter / 10, reuleaux_rim_height(reference))


@formula("δ", reuleaux(257), "500 mm; 4 at -> 40.80 mm")
def reuleaux_rod_tension(
    diameter: Length, pressure: Pressure, material: Choice = "wrought iron"
) -> Length:
    """Diameter of a piston rod that is loaded in tension only."""
    return pick(material, _STEEL_FACTOR) * 0.0408 * diameter * sqrt(pressure / AT)


@formula("δ", reuleaux(258), "500 mm; 4 at -> 42.50 mm")
def reuleaux_rod_tension_approx(
    diameter: Length, pressure: Pressure, material: Choice = "wrought iron"
) -> Length:
    """Diameter of a piston rod in tension, by the linear approximation."""
    return pick(material, _STEEL_FACTOR) * diameter * (57 + 7 * pressure / AT) / 1000


@formula("δ", reuleaux(259), "400 mm; 1000 mm; 4 at -> 51.25 mm")
def reuleaux_rod_buckling(diameter: Length, stroke: Length, pressure: Pressure) -> Length:
    """Diameter of an iron or steel piston rod against buckling."""
    rod = 0.0573 * diameter * sqrt(stroke / diameter) * (pressure / AT) ** 0.25
    advise(rod >= reuleaux_rod_tension(diameter, pressure), _TENSION_GOVERNS)
    return rod


@formula("d", reuleaux(260), "400 mm; 4 at -> 80.00 mm")
def reuleaux_crank_pin(diameter: Length, pressure: Pressure) -> Length:
    """Diameter of a wrought-iron crank pin."""
    return 0.1 * diameter * sqrt(pressure / AT)


@formula("δ", reuleaux(261), "80 mm -> 32.80 mm")
def reuleaux_pin_rod_tension(pin: Length, material: Choice = "wrought iron") -> Length:
    """Diameter of a piston rod in tension, from the crank pin."""
    return pick(material, _ROD_OVER_PIN) * pin


@formula("δ", reuleaux(262), "80 mm; 500 mm -> 50.00 mm")
def reuleaux_pin_rod_buckling(pin: Length, crank_radius: Length) -> Length:
    """Diameter of a piston rod against buckling, from the crank pin."""
    rod = 0.25 * pin * sqrt(crank_radius / pin)
    advise(rod >= reuleaux_pin_rod_tension(pin), _TENSION_GOVERNS)
    return rod


@formula("δ", reuleaux(263), "80 mm; 500 mm -> 55.625 mm")
def reuleaux_pin_rod_buckling_approx(pin: Length, crank_radius: Length) -> Length:
    """Diameter of a piston rod against buckling, from the crank pin,
    by the linear approximation.
    """
    return pin / 2 + crank_radius / 32


@formula("b", reuleaux(place="§230"), "80 mm -> 12.75 mm")
def reuleaux_cotter_thickness(pin: Length) -> Length:
    """Thickness of the cotter that holds the piston on its rod."""
    return 0.15 * (pin + 5 * MM)


@formula("h", reuleaux(place="§230"), "80 mm -> 42.50 mm")
def reuleaux_cotter_height(pin: Length) -> Length:
    """Height, at its middle, of the cotter that holds the piston on its rod."""
    return 0.5 * (pin + 5 * MM)
