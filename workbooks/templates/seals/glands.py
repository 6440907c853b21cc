"""Cup seals and stuffing boxes."""

from .... import core as f
from ....core.declaration.maths import maximum
from ....core.topics.seals.seal_selection import SEALS, WITHIN_LIMITS
from ...sheet.definition import Sheet
from ...sheet.template import design_sheet, worked_example

ASBESTOS = "The source also names asbestos packing. Asbestos is banned, and is never recommended."


@worked_example(
    "Gland of a hydraulic accumulator", "Rötscher, Die Maschinenelemente, stuffing boxes, example 1"
)
def accumulator_gland(s: Sheet) -> None:
    s.heading("Given")
    p = s.input("pressure", "Working pressure", "p", "150 at")
    d = s.input("rod", "Plunger diameter", "d", "100 mm")
    bore = s.input("bore", "Bore of the box", "d_1", "120 mm")
    wall = s.input("wall", "Wall under the thread", "s_1", "9.25 mm")
    k = s.input(
        "allowable_stress",
        "Allowable stress under steady load",
        "k",
        "1000 kgf/cm²",
        "Assumed: the book only calls its result just allowable.",
    )
    s.heading("Wall")
    hoop = s.result("hoop_stress", "Hoop stress", f.stress_hoop(bore, wall, p), "973 kgf/cm²")
    s.check("hoop_check", "Hoop stress in the wall", hoop, k)
    s.heading("Thread of the union nut")
    force = s.result("force", "Force on the nut", f.cup_bolt_force(bore, d, p), "5180 kgf")
    outer = s.input("thread_diameter", "Outer diameter of the thread", "d_a", "140 mm")
    pitch = s.input("pitch", "Pitch", "h", "1/11 in", "The book's thread has 11 turns to the inch.")
    length = s.input("thread_length", "Engaged length", "l", "35 mm")
    depth = s.input("thread_depth", "Bearing depth", "t", "1.47 mm")
    z = s.result("threads", "Threads engaged", f.thread_count(length, pitch), "15.1")
    flank = s.result("flank_diameter", "Mean diameter of the thread", outer - depth, symbol="d_f")
    s.result(
        "flank_pressure",
        "Thread pressure",
        f.thread_pressure(flank, depth, z, force),
        "53.6 kgf/cm²",
    )
    s.heading("Shoulder of the nut")
    height = s.input("height", "Thickness of the shoulder", "h", "20 mm")
    arm = s.input("arm", "Lever arm", "a", "10 mm")
    widening = s.input("widening", "Strip's width at the section ÷ at the load", "w", "1.17")
    load = s.result(
        "strip_load", "Load per length of the rim", f.gland_strip_load(bore, force), "137 kgf/cm"
    )
    bending = s.result(
        "bending_stress",
        "Bending stress",
        f.gland_strip_stress(height, arm, load, widening),
        "176 kgf/cm²",
    )
    s.check("bending_check", "Bending stress in the shoulder", bending, k)
    s.sketch("union-nut")


@worked_example(
    "Rod glands of a waterworks engine",
    "Rötscher, Die Maschinenelemente, stuffing boxes, example 2",
)
def waterworks_glands(s: Sheet) -> None:
    s.notice(ASBESTOS)
    s.heading("Given")
    d = s.input("rod", "Rod diameter", "d", "100 mm")
    low = s.input("pressure_low", "Steam pressure, low-pressure side", "p_n", "2.7 at")
    high = s.input("pressure_high", "Steam pressure, high-pressure side", "p_h", "12 at")
    c_low = s.input("factor_low", "Bolt factor, soft packing", "c", "3")
    c_high = s.input("factor_high", "Bolt factor, metal packing", "c", "1")
    rings = s.input("packing_rings", "Rings of packing", "z", "6", "5 to 8.")
    s.heading("Packing")
    usual = s.result("packing_usual", "Packing thickness", f.gland_packing_thickness(d), "20 mm")
    packing = s.choice("packing", "Packing thickness chosen", "s", "20 mm", least=usual)
    s.result("depth", "Packing depth", f.gland_depth(packing, rings), "120 mm")
    s.result("travel", "Gland travel", f.gland_travel(packing), "60 mm")
    bore = s.result("bore", "Bore of the box", f.gland_bore(d, packing), unit="mm")
    s.heading("Bolts")
    force_low = s.result(
        "force_low",
        "Bolt force, low pressure",
        f.gland_bolt_force(bore, d, low, c_low),
        "610 kgf",
        symbol="P_n",
    )
    force_high = s.result(
        "force_high",
        "Bolt force, high pressure",
        f.gland_bolt_force(bore, d, high, c_high),
        "905 kgf",
        symbol="P_h",
    )
    force = s.result("force", "Governing force", maximum(force_low, force_high), symbol="P")
    bolts = s.input("bolts", "Number of bolts", "i", "2")
    size = s.input("bolt_size", "Whitworth size", "d_s", "3/4 in")
    core = s.result("core_area", "Core area of one bolt", f.thread_whitworth_core_area(size))
    stress = s.result("bolt_stress", "Stress in the bolts", f.stress_axial(core, force, bolts))
    k_bolt = s.input(
        "allowable_bolt_stress",
        "Allowable stress in the bolts",
        "k_z",
        "300 kgf/cm²",
        "Assumed: the book reads its bolts off a chart.",
    )
    s.check("bolt_check", "Stress in the bolts", stress, k_bolt)
    s.heading("Flange of the gland")
    height = s.input("flange_height", "Flange thickness", "h", "20 mm")
    width = s.input("flange_width", "Width of section I", "b", "94 mm")
    arm = s.input("arm", "Lever arm of a bolt", "a", "20 mm")
    bending = s.result(
        "flange_bending",
        "Flange bending stress",
        f.stress_bending_rectangle(width, height, arm, force, bolts),
        "142 kgf/cm²",
        why="The source text reads 142; its own numbers give 144.4.",
    )
    k = s.input(
        "allowable_stress",
        "Allowable bending stress",
        "k_b",
        "250 kgf/cm²",
        "Assumed: the book only calls its result low.",
    )
    s.check("flange_check", "Bending stress in the flange", bending, k)
    s.sketch("gland")


@design_sheet("Leather cup seal: friction and gland bolts", "Rötscher (250) to (252)")
def cup_seal(s: Sheet) -> None:
    s.notice(
        "By (252) friction grows with the cup's width. Hick's tests of 1867 found it independent "
        "of the width."
    )
    s.heading("Given")
    d = s.input("diameter", "Plunger diameter", "d", "100 mm", "Cups are made from 8 to 1000 mm.")
    b = s.input("width", "Width of contact", "b", "12 mm", "6 to 30 mm.")
    p = s.input("pressure", "Pressure", "p", "150 bar", "Above 49 bar, fit two cups.")
    mu = s.input(
        "mu",
        "Friction coefficient",
        "μ",
        "0.05",
        "0.03 to 0.07 when smooth and greased; up to 0.2 in dirty water.",
    )
    idle = s.input("idle_friction", "Friction at no pressure", "R_0", "0 N")
    recess = s.input("recess", "Radial depth of the recess", "s", "10 mm")
    t = s.input("temperature", "Temperature", "T", "20 °C")
    v = s.input("velocity", "Sliding velocity", "v", "0.3 m/s")
    s.heading("Friction")
    friction = s.result("friction", "Friction", f.cup_friction(d, b, p, mu, idle))
    force = s.result("force", "Force on the plunger", f.press_force(d, p))
    share = s.result("friction_share", "Friction ÷ force", friction / force)
    allowed = s.input("friction_share_allowed", "Share that may be lost", "", "0.05")
    s.check("friction_check", "Share lost to friction", share, allowed)
    s.verdict(
        "duty_check",
        "Leather suits the duty",
        f.seal_verdict("leather cup", "liquid", p, t, v),
        WITHIN_LIMITS,
        "Liquids only, up to 40 °C and 1 m/s.",
    )
    s.heading("Gland bolts")
    bore = s.result("bore", "Bore of the recess", f.gland_bore(d, recess))
    load = s.result("bolt_force", "Force on the gland", f.cup_bolt_force(bore, d, p))
    bolts = s.input("bolts", "Number of bolts", "i", "6")
    size = s.input("bolt_size", "Nominal diameter, ISO metric", "d_s", "16 mm")
    pitch = s.input("pitch", "Pitch", "h", "2 mm")
    core = s.result("core_diameter", "Core diameter", f.thread_metric_core(size, pitch))
    stress = s.result(
        "bolt_stress", "Stress in the bolts", f.stress_axial(f.circle_area(core), load, bolts)
    )
    allowable = s.input("allowable_stress", "Allowable stress in the bolts", "k_z", "100 MPa")
    s.check("bolt_check", "Stress in the bolts", stress, allowable)


@design_sheet("Choosing a rod seal", "Rötscher's limits for plunger seals and stuffing boxes")
def seal_selection(s: Sheet) -> None:
    s.notice(ASBESTOS)
    s.heading("Duty")
    medium = s.option("medium", "Medium", "liquid")
    p = s.input("pressure", "Pressure", "p", "8 bar")
    t = s.input("temperature", "Temperature", "T", "60 °C")
    v = s.input("velocity", "Sliding velocity", "v", "1.5 m/s")
    s.heading("Seals")
    limits = {
        "plain bush": "Clean liquids up to 5.9 bar. Always leaks a little.",
        "leather cup": "Liquids up to 40 °C and 1 m/s, to very high pressure.",
        "hemp": "Up to 6.9 bar, and the 170 °C of saturated steam at that pressure.",
        "cotton": "Up to 9.8 bar, and the 183 °C of saturated steam at that pressure.",
        "white metal": "The softest alloy melts from 190 °C.",
        "cooled white metal": "In a box that stands out in the air: 240 °C.",
        "cast-iron rings": "Up to 350 °C. Springs behind the rings slacken from 300 °C.",
    }
    for seal in SEALS.spellings:
        s.result(
            seal.replace(" ", "_").replace("-", "_"),
            seal.capitalize(),
            f.seal_verdict(seal, medium, p, t, v),
            note=limits[seal],
        )
    s.heading("Choice")
    seal = s.option("seal", "Seal chosen", "cotton")
    s.verdict(
        "seal_check",
        "The seal suits the duty",
        f.seal_verdict(seal, medium, p, t, v),
        WITHIN_LIMITS,
    )
