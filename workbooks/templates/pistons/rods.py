"""Piston rods."""

from .... import core as f
from ...sheet.definition import Sheet
from ...sheet.template import worked_example


@worked_example(
    "Buckling of a tandem piston rod", "Rötscher, Die Maschinenelemente, piston rods, example 2"
)
def rod_buckling(s: Sheet) -> None:
    s.heading("Front span, taken alone")
    whole = s.input(
        "safety_whole",
        "Safety of the whole rod",
        "S_1",
        "4.54",
        "From a part of the example that the source text lacks.",
    )
    phi = s.input("phi", "Buckling parameter of the span", "φ", "1.67")
    s.result(
        "safety_alone",
        "Safety by Euler alone",
        f.rod_span_safety(whole, phi),
        "16.1",
        note="Taking the span alone overstates the safety.",
    )
    s.heading("Span at the coupling")
    d = s.input("diameter", "Rod diameter", "d", "75 mm")
    length = s.input("length", "Free length", "l", "155 cm")
    force = s.input("force", "Compressive force", "P_2", "3700 kgf")
    modulus = s.input("modulus", "Young's modulus", "E", "2150000 kgf/cm²")
    case = s.input(
        "euler_case", "Euler's case", "", "1", "1: fixed in the piston and free at the coupling."
    )
    j = s.result("second_moment", "Second moment", f.section_round_inertia(d), "155.3 cm⁴")
    load = s.result(
        "buckling_load", "Euler's buckling load", f.rod_euler_load(length, j, case, modulus)
    )
    safety = s.result("safety", "Safety by Euler's load", load / force, "9.25", symbol="S")
    slenderness = s.result("slenderness", "Slenderness", f.rod_slenderness(d, length, case))
    limit = s.input("slenderness_limit", "Slenderness from which Euler's law holds", "λ_0", "90")
    s.check(
        "euler_check",
        "Euler's law applies",
        limit,
        slenderness,
        "Otherwise use ROD_BUCKLING_SAFETY.",
    )
    needed = s.input(
        "safety_needed",
        "Safety needed",
        "S_erf",
        "5",
        "Assumed: the book only calls its result sufficient.",
    )
    s.check("buckling_check", "Safety against buckling", needed, safety)


@worked_example(
    "Sag of a gas engine's piston rod", "Rötscher, Die Maschinenelemente, piston rods, example 3"
)
def rod_sag(s: Sheet) -> None:
    s.heading("Given")
    outer = s.input("outer_diameter", "Outer diameter", "d_a", "275 mm")
    inner = s.input("inner_diameter", "Bore", "d_i", "120 mm")
    front = s.input("arm_front", "Crosshead to piston", "a_1", "3000 mm")
    rear = s.input("arm_rear", "Piston to rear slide", "a_2", "2600 mm")
    rod = s.input("rod_mass", "Mass of the rod", "m_s", "2050 kg")
    piston = s.input("piston_mass", "Mass of the piston, with its water", "m_k", "1500 kg")
    modulus = s.input("modulus", "Young's modulus", "E", "2150000 kgf/cm²")
    s.heading("Sag, and the offsets in the lathe")
    length = s.result("length", "Span", front + rear, unit="mm", symbol="l")
    j = s.result("second_moment", "Second moment", f.section_round_inertia(outer, inner))
    sag = s.result(
        "sag",
        "Sag",
        f.rod_sag(length, j, piston, rod, modulus),
        "0.174 cm",
        note="With the piston taken at mid-span.",
    )
    s.result(
        "offset_rear",
        "Offset of the rear end",
        f.rod_turning_offset(length, rear, sag),
        "2.60 mm",
        why="The source text reads 2.60 mm; its own numbers give 1.74·5600/2600 = 3.75 mm.",
    )
    s.result(
        "offset_front",
        "Offset of the front end",
        f.rod_turning_offset(length, front, sag),
        "3.25 mm",
    )
