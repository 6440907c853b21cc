"""Helical springs of round wire."""

from ...declaration.maths import KGF_CM2, PI
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import POSITIVE
from ...units.quantities import Force, ForcePerLength, Length, Ratio, Stress
from ..glossary import VALVE

TOPIC = Topic(
    "Springs",
    **VALVE | {"spring_force": Term("F_max", "spring force at full travel", POSITIVE)},
    wire=Term("d", "diameter of the wire"),
    coil_radius=Term("r", "mean radius of the coils"),
    coils=Term("i", "number of active coils"),
    travel=Term("δ", "compression from the free length"),
    shear_modulus=Term("G_s", "shear modulus"),
)
formula = TOPIC.formula

_SPRING_STEEL = 850_000 * KGF_CM2
_SOURCE = roetscher(place="ring valve's springs")
_WIRE_FITS = "the wire must be thinner than twice coil_radius"


@formula("k", _SOURCE, "1.3 cm; 5 cm; 5.5 -> 55.17 kgf/cm")
def spring_stiffness(
    wire: Length, coil_radius: Length, coils: Ratio, shear_modulus: Stress = _SPRING_STEEL
) -> ForcePerLength:
    """Rate of a helical spring."""
    require(wire < 2 * coil_radius, _WIRE_FITS)
    return shear_modulus * wire**4 / (64 * coils * coil_radius**3)


@formula("δ", _SOURCE, "9 mm; 6 kgf; 56.2 kgf -> 10.076 mm")
def spring_travel(lift: Length, preload: Force, spring_force: Force) -> Length:
    """Compression at full lift of the spring that runs from a preload to a final force."""
    require(preload < spring_force, "preload must be less than spring_force")
    return lift * spring_force / (spring_force - preload)


@formula("d", _SOURCE, "5 cm; 6; 1.01 cm; 56.2 kgf -> 1.3314 cm")
def spring_wire(
    coil_radius: Length,
    coils: Ratio,
    travel: Length,
    spring_force: Force,
    shear_modulus: Stress = _SPRING_STEEL,
) -> Length:
    """Wire diameter that gives a force at a travel."""
    wire = (64 * coils * coil_radius**3 * spring_force / (shear_modulus * travel)) ** 0.25
    require(wire < 2 * coil_radius, _WIRE_FITS)
    return wire


@formula("i", _SOURCE, "1.4 cm; 5 cm; 0.9 cm; 56.2 kgf -> 6.5")
def spring_coils(
    wire: Length,
    coil_radius: Length,
    travel: Length,
    spring_force: Force,
    shear_modulus: Stress = _SPRING_STEEL,
) -> Ratio:
    """Active coils that give a force at a travel with a chosen wire."""
    return spring_stiffness(wire, coil_radius, 1, shear_modulus) * travel / spring_force


@formula("τ_d", _SOURCE, "1.3 cm; 5 cm; 56.2 kgf -> 652 kgf/cm²")
def spring_stress(wire: Length, coil_radius: Length, spring_force: Force) -> Stress:
    """Torsional stress in the wire, without a correction for its curvature."""
    require(wire < 2 * coil_radius, _WIRE_FITS)
    advise(3 * wire <= coil_radius, "in so tight a coil the inside bears over 20 % more than this")
    return 16 * spring_force * coil_radius / (PI * wire**3)
