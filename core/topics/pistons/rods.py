"""Buckling and sag of piston rods and spindles."""

from ...declaration.maths import KGF_CM2, PI, G, look_up, minimum, where
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE, POSITIVE, Range
from ...units.quantities import Count, Force, Length, Mass, Ratio, SecondMoment, Stress
from ..basics.sections import circle_area
from ..glossary import COMMON, STEEL_MODULUS

TOPIC = Topic(
    "Rods",
    **COMMON,
    diameter=Term("d", "diameter of the rod"),
    length=Term("l", "free length of the rod"),
    euler_case=Term(
        "case",
        "1 fixed and free, 2 pinned at both ends, 3 fixed and pinned, 4 fixed at both ends",
        Range(least=1, most=4, whole=True),
    ),
    slenderness=Term("λ", "buckling length ÷ radius of gyration"),
    strength=Term("K", "Tetmajer's stress at no slenderness"),
    slope=Term("c_1", "relative fall of Tetmajer's line per unit of slenderness"),
    limit=Term("λ_0", "slenderness from which Euler's law holds"),
)
formula = TOPIC.formula

# Buckling length ÷ length. The third is π/x, where x is the first positive root of tan x = x.
_LENGTH_FACTOR = {1: 2.0, 2: 1.0, 3: 0.6991556596428412, 4: 0.5}
# Tetmajer's line, and the slenderness at which it ends.
_STRENGTH = 3350 * KGF_CM2
_SLOPE = 0.00185
_LIMIT = 90
_BUCKLING = roetscher(place="buckling by Euler and Tetmajer")


@formula("P_k", roetscher(place="Euler's four cases"), "155 cm; 155.3 cm⁴; 1 -> 34.29e3 kgf")
def rod_euler_load(
    length: Length,
    second_moment: SecondMoment,
    euler_case: Count = 2,
    modulus: Stress = STEEL_MODULUS,
) -> Force:
    """Euler's buckling load. It is too high for a stocky rod: see ROD_BUCKLING_SAFETY."""
    return PI**2 * modulus * second_moment / (look_up(euler_case, _LENGTH_FACTOR) * length) ** 2


@formula("λ", _BUCKLING, "26 mm; 270 mm -> 41.54")
def rod_slenderness(diameter: Length, length: Length, euler_case: Count = 2) -> Ratio:
    """Slenderness of a solid round rod."""
    return 4 * look_up(euler_case, _LENGTH_FACTOR) * length / diameter


def _tetmajer(slenderness: Ratio, strength: Stress, slope: Ratio) -> Stress:
    return strength * (1 - slope * slenderness)


@formula("K_k", _BUCKLING, "41.5 -> 3092.8 kgf/cm²")
def rod_tetmajer_stress(
    slenderness: Ratio, strength: Stress = _STRENGTH, slope: Ratio = _SLOPE, limit: Ratio = _LIMIT
) -> Stress:
    """Buckling stress of a stocky rod by Tetmajer's line; the defaults are for mild steel."""
    require(slope * slenderness < 1, "Tetmajer's line is below zero at this slenderness")
    advise(slenderness <= limit, "slenderness is past limit, where Euler's lower stress governs")
    return _tetmajer(slenderness, strength, slope)


@formula("K_k", _BUCKLING, "100 -> 2122.0 kgf/cm²")
def rod_buckling_stress(
    slenderness: Ratio,
    modulus: Stress = STEEL_MODULUS,
    strength: Stress = _STRENGTH,
    slope: Ratio = _SLOPE,
    limit: Ratio = _LIMIT,
) -> Stress:
    """Buckling stress by Tetmajer for a stocky rod, and by Euler for a slender one.

    Just below the limit Tetmajer's line lies above Euler's curve; the lower of the two is taken.
    """
    euler = PI**2 * modulus / slenderness**2
    return where(
        slenderness < limit, minimum(_tetmajer(slenderness, strength, slope), euler), euler
    )


@formula(
    "S", _BUCKLING, "26 mm; 270 mm; 2445 kgf -> 6.7", force=Term("P", "compressive force", POSITIVE)
)
def rod_buckling_safety(
    diameter: Length,
    length: Length,
    force: Force,
    euler_case: Count = 2,
    modulus: Stress = STEEL_MODULUS,
    strength: Stress = _STRENGTH,
    slope: Ratio = _SLOPE,
    limit: Ratio = _LIMIT,
) -> Ratio:
    """Safety of a solid round rod against buckling, by Tetmajer or Euler, whichever applies."""
    slenderness = rod_slenderness(diameter, length, euler_case)
    return (
        rod_buckling_stress(slenderness, modulus, strength, slope, limit)
        * circle_area(diameter)
        / force
    )


@formula(
    "S_E",
    roetscher(place="rod of several spans"),
    "4.54; 1.67 -> 16.07",
    safety=Term("S_1", "safety of the whole rod"),
    phi=Term("φ", "the span's buckling parameter l·√(S·P/(E·J)) in the whole rod"),
)
def rod_span_safety(safety: Ratio, phi: Ratio) -> Ratio:
    """The safety that one span of a continuous rod seems to have
    when Euler's law takes it alone.
    """
    return PI**2 / phi**2 * safety


@formula(
    "y",
    roetscher(282),
    "560 cm; 27056 cm⁴; 1500 kg; 2050 kg -> 0.1749 cm",
    length=Term("l", "distance between the supports"),
    piston_mass=Term("m_k", "mass of the piston, at mid-span", NON_NEGATIVE),
    rod_mass=Term("m_s", "mass of the rod between the supports", NON_NEGATIVE),
)
def rod_sag(
    length: Length,
    second_moment: SecondMoment,
    piston_mass: Mass,
    rod_mass: Mass,
    modulus: Stress = STEEL_MODULUS,
) -> Length:
    """Sag of a horizontal rod that carries its piston."""
    return (piston_mass + 5 * rod_mass / 8) * G * length**3 / (48 * modulus * second_moment)


@formula(
    "x",
    roetscher(place="example after (282)"),
    "5600 mm; 3000 mm; 1.74 mm -> 3.248 mm",
    length=Term("l", "distance between the supports"),
    arm=Term("a", "distance from the piston to one support"),
    sag=Term("y", "sag at the piston", NON_NEGATIVE),
)
def rod_turning_offset(length: Length, arm: Length, sag: Length) -> Length:
    """Offset of the far end in the lathe, to turn a rod with a camber that its load takes out."""
    require(arm < length, "arm must be less than length")
    return sag * length / arm
