"""Argument names that several topics share, and their shared defaults."""

from ..declaration.maths import DEGREE, KGF_CM2
from ..declaration.parameters import Term
from ..ranges import ANY, NON_NEGATIVE, POSITIVE, Choices, Range

WATER = 1000.0  # kg/m³
BRONZE = 8500.0  # kg/m³
FLAT_SEAT = 90 * DEGREE
MID_STROKE = 90 * DEGREE
STEEL_MODULUS = 2_150_000 * KGF_CM2

MATERIALS = Choices(
    {
        "soft rubber": ["weicher Gummi", "Weichgummi"],
        "hard rubber": ["Hartgummi", "ebonite"],
        "leather": ["Leder"],
        "gunmetal": ["Rotguss", "red brass"],
        "brass": ["Messing"],
        "bronze": [],
        "phosphor bronze": ["Phosphorbronze"],
        "nickel": [],
        "cast iron": ["Gusseisen", "Grauguss"],
        "wrought iron": ["Schmiedeeisen", "Schmiedeisen"],
        "mild steel": ["Flusseisen"],
        "steel": ["Stahl"],
        "cast steel": ["Stahlguss"],
    }
)

COMMON = {
    "pressure": Term("p", "pressure difference"),
    "absolute_pressure": Term("p_abs", "absolute pressure", POSITIVE),
    "temperature": Term("T", "temperature"),
    "density": Term("ρ", "density of the fluid"),
    "force": Term("P", "force"),
    "torque": Term("M_t", "torque"),
    "outer_diameter": Term("d_a", "outer diameter"),
    "inner_diameter": Term("d_i", "inner diameter"),
    "bore": Term("d_1", "bore of the stuffing box"),
    "rod": Term("d", "diameter of the rod or plunger"),
    "allowable_stress": Term("k_b", "allowable bending stress"),
    "modulus": Term("E", "Young's modulus"),
    "second_moment": Term("J", "second moment of area"),
    "stroke": Term("s_1", "piston stroke"),
    "speed": Term("n", "revolutions, or valve cycles, in unit time"),
}

VALVE = COMMON | {
    "diameter": Term("d", "clear diameter of the seat"),
    "seat_width": Term("b_0", "width of the seating face, measured radially"),
    "seat_area": Term("f_1", "area of the seat opening under the disc"),
    "gap_area": Term("f", "area of the gap between disc and seat"),
    "gap_length": Term("l", "length of the gap, summed over all edges"),
    "lift": Term("h", "largest lift of the disc"),
    "seat_angle": Term(
        "δ_1", "angle between seating face and axis; 90° is flat", Range(above=0, most=FLAT_SEAT)
    ),
    "crank_angle": Term("φ", "crank angle from dead centre", ANY),
    "piston_area": Term("F", "effective piston area"),
    "piston_velocity": Term("c", "piston velocity", NON_NEGATIVE),
    "flow": Term("Q_0", "mean flow through this valve, piston area × stroke × speed"),
    "gap_velocity": Term("μv", "mean velocity in the gap"),
    "ideal_velocity": Term("v′", "ideal velocity, gap velocity ÷ load coefficient", NON_NEGATIVE),
    "coefficient": Term("μ_P", "load coefficient of the valve", usual=(0, 1.2)),
    "head": Term("b", "load on the disc as a head of the fluid"),
    "disc_mass": Term("m", "mass of the disc"),
    "disc_density": Term("ρ_d", "density of the disc"),
    "fluid_density": Term("ρ", "density of the fluid"),
    "preload": Term("F_0", "spring force on the closed valve"),
    "spring_force": Term("F_max", "spring force at full lift"),
    "seat_pressure": Term("p_0", "allowable contact pressure on the seat"),
    "thickness": Term("s", "thickness"),
}
