"""Stop valves."""

from functools import reduce
from operator import add

from .... import core as f
from ....core.declaration.maths import DEGREE, minimum
from ...sheet.definition import Sheet
from ...sheet.rows import Cell, Cells
from ...sheet.template import worked_example


@worked_example(
    "Gap area of flat and conical seats", "Rötscher, Die Maschinenelemente, example after (170)"
)
def seat_lift(s: Sheet) -> None:
    s.heading("Given")
    d = s.input("diameter", "Clear diameter of the seat", "d", "100 mm")
    b = s.input("seat_width", "Width of the seating face", "b_0", "5 mm")
    angle = s.input("seat_angle", "Half angle of the cone", "δ_1", "45 °")
    steep = s.input("seat_angle_steep", "Half angle of a steeper cone", "δ_1", "30 °")
    s.heading("Lift that opens the full area")
    area = s.result("seat_area", "Seat area", f.circle_area(d), "78.5 cm²")
    flat = s.result("lift_flat", "Full-area lift, flat seat", f.valve_full_lift(d), "25 mm")
    note = (
        "The source text gives (170) for small lifts. Here the gap is the line from the disc's "
        "edge to the seat's edge."
    )
    s.result(
        "lift_cone",
        "Full-area lift, cone",
        f.valve_cone_full_lift(d, b, angle),
        "28.2 mm",
        note=note,
    )
    s.result(
        "lift_cone_steep",
        "Full-area lift, steeper cone",
        f.valve_cone_full_lift(d, b, steep),
        unit="mm",
    )
    curves = {
        "Flat seat": lambda lift: minimum(f.valve_cone_area(d, b, lift, 90 * DEGREE), area),
        "Cone": lambda lift: minimum(f.valve_cone_area(d, b, lift, angle), area),
        "Steeper cone": lambda lift: minimum(f.valve_cone_area(d, b, lift, steep), area),
    }
    s.chart(
        "Open area over lift",
        "Lift",
        [flat * (step / 25) for step in range(36)],
        "Area",
        curves,
        "mm",
    )


def _section(
    s: Sheet, part: str, widths: list[str], heights: list[str]
) -> tuple[tuple[Cells, Cells, Cells], Cell]:
    """Rectangles stacked from the reference edge: their ranges, and the height of all."""
    b, h, y = [], [], []
    for at, width in enumerate(widths, 1):
        b.append(s.input(f"{part}_width_{at}", f"Rectangle {at}: width", f"b_{at}", width))
    for at, height in enumerate(heights, 1):
        h.append(s.input(f"{part}_height_{at}", f"Rectangle {at}: height", f"h_{at}", height))
    for at, own in enumerate(h, 1):
        centre = reduce(add, h[: at - 1], own / 2)
        y.append(
            s.result(f"{part}_centre_{at}", f"Rectangle {at}: centre", centre, symbol=f"y_{at}")
        )
    whole = s.result(f"{part}_height", "Height of the section", reduce(add, h), symbol="H")
    return (Cells(*b), Cells(*h), Cells(*y)), whole


def _gland(s: Sheet, spindle: Cell, p: Cell) -> None:
    s.heading("Gland")
    bore = s.input("bore", "Bore of the stuffing box", "d_1", "42 mm")
    bolts = s.input("gland_bolts", "Number of bolts", "i", "2")
    size = s.input("gland_bolt_size", "Whitworth size", "d_s", "5/8 in")
    force = s.result(
        "gland_force",
        "Force per gland bolt",
        f.gland_bolt_force(bore, spindle, p) / bolts,
        "158 kgf",
        symbol="P",
        why="The source text reads 158; its own numbers give 153.8.",
    )
    why = "The book goes on from its 158 kgf."
    s.result(
        "gland_bolt_stress",
        "Gland bolt stress",
        f.stress_axial(f.thread_whitworth_core_area(size), force),
        "121 kgf/cm²",
        why=why,
    )
    width = s.input("ear_width", "Section I: width", "b", "4.6 cm")
    height = s.input("ear_height", "Section I: height", "h", "1.8 cm")
    arm = s.input("ear_arm", "Section I: lever arm", "a", "1.6 cm")
    s.result(
        "ear_stress",
        "Gland section I",
        f.stress_bending_rectangle(width, height, arm, force),
        "102 kgf/cm²",
        why=why,
    )
    section, _ = _section(s, "gland", ["2.2 cm", "1 cm"], ["1.8 cm", "1.2 cm"])
    e = s.result("gland_centroid", "Gland centroid", f.section_centroid(*section), "1.25 cm")
    j = s.result(
        "gland_second_moment", "Gland second moment", f.section_inertia(*section), "3.29 cm⁴"
    )
    arm = s.input("gland_arm", "Section II: lever arm", "a", "3.75 cm")
    moment = s.result(
        "gland_moment", "Section II: bending moment", force * arm, unit="kgf·cm", symbol="M_b"
    )
    s.result(
        "gland_stress", "Gland section II", f.stress_bending(j, e, moment), "225 kgf/cm²", why=why
    )


def _cover(s: Sheet, p: Cell) -> None:
    s.heading("Cover")
    gasket = s.input("gasket_diameter", "Mean diameter of the gasket", "D_m", "180 mm")
    bolts = s.input("cover_bolts", "Number of bolts", "i", "6")
    size = s.input("cover_bolt_size", "Whitworth size", "d_s", "3/4 in")
    force = s.result("cover_force", "Cover force", f.press_force(gasket, p), "3053 kgf")
    s.result(
        "cover_bolt_stress",
        "Cover bolt stress",
        f.stress_axial(f.thread_whitworth_core_area(size), force, bolts),
        "260 kgf/cm²",
    )
    root = s.input("flange_diameter", "Diameter at the flange's root", "D", "165 mm")
    height = s.input("flange_height", "Flange thickness", "h", "25 mm")
    arm = s.input("flange_arm", "Lever arm of the bolts", "a", "20 mm")
    s.result(
        "flange_bending",
        "Cover flange stress",
        f.flange_stress(root, height, arm, force),
        "113 kgf/cm²",
    )


@worked_example("Steam stop valve", "Rötscher, Die Maschinenelemente, stop valves, example 1")
def stop_valve(s: Sheet) -> None:
    s.heading("Seat")
    p = s.input("pressure", "Steam pressure, under the disc", "p", "12 at")
    pipe = s.input(
        "pipe_area",
        "Area needed",
        "f",
        "122.7 cm²",
        "The example's start is missing in the source text; this is a 125 mm pipe.",
    )
    d = s.input("diameter", "Clear diameter of the seat", "d′", "135 mm")
    ribs = s.input("ribs", "Guide ribs", "i", "4")
    rib = s.input("rib_width", "Thickness of a rib", "s_0", "6 mm")
    b = s.input("seat_width", "Width of the seating face", "b_0", "3 mm")
    seating = s.input("seating_pressure", "Contact pressure that seals", "p_0′", "50 kgf/cm²")
    net = s.result("seat_area", "Net seat area", f.valve_net_seat_area(d, ribs, rib), "126.9 cm²")
    s.check("area_check", "The seat is wide enough", pipe, net)
    lift = s.result("lift_needed", "Lift", f.valve_ribbed_lift(d, pipe, ribs, rib), "3.07 cm")
    s.choice("lift", "Lift chosen", "h", "40 mm", least=lift)
    mean = s.result("mean_diameter", "Mean diameter of the face", d + b, symbol="d_m")
    fluid = s.result("disc_force", "Pressure force", f.valve_disc_force(mean, p), "1795 kgf")
    seal = s.result(
        "seating_force", "Seating force", f.valve_seating_force(mean, b, seating), "650 kgf"
    )
    force = s.result(
        "spindle_force", "Force in the spindle", f.valve_spindle_force(mean, b, p, seating)
    )

    s.heading("Spindle")
    spindle = s.input("spindle_diameter", "Outer diameter, trapezoidal thread", "d_a", "26 mm")
    pitch = s.input("pitch", "Pitch", "h", "5 mm")
    depth = s.input("thread_depth", "Bearing depth", "t", "2 mm")
    rho = s.input("friction_angle", "Friction angle", "ϱ", "6 °")
    material = s.option("spindle_material", "Material", "steel")
    flank = s.result(
        "flank_diameter",
        "Mean diameter of the thread",
        f.thread_trapezoid_flank(spindle, pitch),
        unit="mm",
    )
    core = s.result(
        "core_diameter", "Core diameter", f.thread_trapezoid_core(spindle, pitch), unit="mm"
    )
    s.result("slope", "Tangent of lead angle", f.thread_slope(flank, pitch), "0.0677")
    torque = s.result(
        "torque", "Spindle torque", f.valve_spindle_torque(flank, pitch, force, rho), "500 kgf·cm"
    )
    wheel = s.result(
        "handwheel_needed", "Handwheel diameter", f.valve_handwheel_diameter(torque), "31.6 cm"
    )
    s.choice("handwheel", "Handwheel chosen", "D′", "320 mm", least=wheel)
    torsion = s.result("torsion", "Torsional stress", f.stress_torsion(core, torque), "296 kgf/cm²")
    s.check(
        "torsion_check", "Torsion of the spindle", torsion, f.allowable_spindle_torsion(material)
    )
    s.result(
        "core_stress",
        "Stress in thread core",
        f.stress_axial(f.circle_area(core), force),
        "741 kgf/cm²",
    )
    shank = s.result(
        "shank_stress",
        "Stress in shank",
        f.stress_axial(f.circle_area(spindle), force),
        "460 kgf/cm²",
    )

    s.heading("Disc, as a beam fixed across its middle")
    moment = s.result(
        "disc_moment", "Disc bending moment", f.valve_disc_moment(mean, fluid, seal), "4056 kgf·cm"
    )
    section, height = _section(s, "disc", ["10 cm", "2 cm", "6 cm"], ["1.2 cm", "2.1 cm", "1.5 cm"])
    e = s.result("disc_centroid", "Disc centroid", f.section_centroid(*section), "2.11 cm")
    j = s.result("disc_second_moment", "Disc second moment", f.section_inertia(*section), "66 cm⁴")
    bending = s.result(
        "disc_stress", "Disc bending stress", f.stress_bending(j, height - e, moment), "165 kgf/cm²"
    )
    material = s.option("disc_material", "Material of the disc", "bronze")
    s.check("disc_check", "Bending of the disc", bending, f.allowable_disc_bending(material))
    _gland(s, spindle, p)
    _cover(s, p)

    s.heading("Spindle nut and yoke")
    allowed = s.input("flank_pressure", "Allowable pressure on the flanks", "p_zul", "200 kgf/cm²")
    area = s.result(
        "nut_area", "Nut bearing area", f.stress_area_needed(force, allowed), "12.2 cm²"
    )
    one = s.result("turn_area", "Area of one thread", f.thread_area(flank, depth), "1.48 cm²")
    threads = s.result("threads", "Threads needed", area / one, "8.25", symbol="z")
    nut = s.result(
        "nut_height_needed", "Nut height", f.thread_nut_height(pitch, threads), "41.3 mm"
    )
    s.choice("nut_height", "Nut height chosen", "H", "45 mm", least=nut)
    leg = s.input(
        "yoke_area", "Section of one leg of the yoke", "f", "9 cm²", "In the book, 5 × 1.8 cm."
    )
    s.result("yoke_stress", "Yoke stress", f.stress_axial(leg, force, 2), "136 kgf/cm²")

    s.heading("Buckling of the spindle")
    length = s.input("buckling_length", "Nut to spindle head", "l", "270 mm")
    slenderness = s.result("slenderness", "Slenderness", f.rod_slenderness(spindle, length), "41.5")
    limit = s.result(
        "buckling_stress",
        "Tetmajer stress",
        f.rod_buckling_stress(slenderness),
        "3093 kgf/cm²",
        note="For mild steel; Euler's stress if the spindle is slender.",
    )
    safety = s.result("safety", "Buckling safety", limit / shank, "6.7", symbol="S")
    needed = s.input(
        "safety_needed",
        "Safety needed",
        "S_erf",
        "5",
        "Assumed: the book only calls its result sufficient.",
    )
    s.check("buckling_check", "Safety against buckling", needed, safety)
