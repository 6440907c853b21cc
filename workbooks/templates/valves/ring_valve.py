"""The four-ring valve of a waterworks pump."""

from .... import core as f
from ....core.declaration.maths import where
from ...sheet.definition import Sheet
from ...sheet.rows import Cell
from ...sheet.template import worked_example


def _seat_body(s: Sheet, outermost: Cell, port: Cell, face: Cell, pitch: Cell, p: Cell) -> None:
    s.heading("Body of the seat")
    material = s.option("seat_material", "Material", "bronze")
    ribs = s.input("ribs", "Radial ribs", "i", "6")
    b = s.input("rib_width", "Thickness of a rib", "b", "2 cm")
    k = s.result(
        "allowable_rib_stress", "Allowable bending stress", f.allowable_rib_bending(material, 1)
    )
    clear = s.result(
        "clear_diameter", "Clear diameter of the outermost port", outermost + port, symbol="D′"
    )
    double = s.result(
        "double_rib_load",
        "Load on a double rib",
        2 * f.ring_valve_rib_load(clear, ribs, p),
        "4200 kgf",
        symbol="2A",
    )
    w = s.result(
        "rib_modulus",
        "Rib section modulus",
        f.ring_valve_rib_modulus(clear + 2 * face, double / 2, k),
        "75.8 cm³",
    )
    needed = s.result(
        "rib_height_needed", "Rib height", f.section_rectangle_height(b, w), "15.1 cm"
    )
    s.choice("rib_height", "Rib height chosen", "h_1", "155 mm", least=needed)
    end = s.input("rib_end_height", "Rib height at the rim", "h_2", "9 cm")
    shear = s.result(
        "rib_shear", "Rib shear stress", f.ring_valve_rib_shear(b, end, double / 2), "116 kgf/cm²"
    )
    s.check("rib_shear_check", "Shear of the ribs", shear, f.allowable_rib_shear(material, 1))
    j = s.input(
        "ring_rib_second_moment",
        "Outer ring rib: second moment",
        "J",
        "45.1 cm⁴",
        "From the drawing.",
    )
    e = s.input("ring_rib_fibre", "Outer ring rib: distance of the fibre", "e", "3.84 cm")
    span = s.result(
        "ring_rib_span",
        "Ring rib span",
        f.ring_valve_ring_rib_span(outermost, pitch, ribs),
        "23.8 cm",
    )
    moment = s.result(
        "ring_rib_moment", "Its bending moment", f.ring_valve_ring_rib_moment(span, pitch, p)
    )
    stress = s.result(
        "ring_rib_stress", "Ring rib stress", f.stress_bending(j, e, moment), "186 kgf/cm²"
    )
    s.check("ring_rib_check", "Bending of the ring rib", stress, k)
    outer = s.input("suction_outer_diameter", "Suction valve: outer diameter", "D_a", "58 cm")
    inner = s.input(
        "suction_inner_diameter", "Suction valve: bore of its shoulder", "D_i", "55.6 cm"
    )
    wall = s.input("wall", "Wall thickness", "s", "20 mm")
    s.result("wall_stress", "Wall stress", f.stress_hoop(outer, wall, p), "81.2 kgf/cm²")
    s.result(
        "suction_support_pressure",
        "Support pressure, suction",
        f.valve_support_pressure(outer, inner, p),
        "63.5 kgf/cm²",
    )
    outer = s.input("delivery_outer_diameter", "Delivery valve: outer diameter", "D_a", "63.5 cm")
    inner = s.input(
        "delivery_inner_diameter", "Delivery valve: bore of its shoulder", "D_i", "61.1 cm"
    )
    s.result(
        "delivery_support_pressure",
        "Support pressure, delivery",
        f.valve_support_pressure(outer, inner, p),
        "69.8 kgf/cm²",
    )


def _springs(s: Sheet, lift: Cell, most: Cell, least: Cell) -> None:
    s.heading("Springs")
    preload = s.choice(
        "preload",
        "Preload of the delivery valve",
        "F_0",
        "6 kgf",
        least=least,
        most=most,
        note="The suction valve gets none.",
    )
    r = s.input("coil_radius", "Radius of the coils", "r", "5 cm")
    coils = s.input("coils", "Active coils, to begin with", "i", "6")
    g = s.input("shear_modulus", "Shear modulus", "G_s", "850000 kgf/cm²")
    travel = s.result(
        "delivery_travel", "Delivery spring travel", f.spring_travel(lift, preload, most), "10.1 mm"
    )
    needed = s.result(
        "delivery_wire_needed",
        "Delivery spring wire",
        f.spring_wire(r, coils, travel, most, g),
        "1.33 cm",
    )
    wire = s.choice("delivery_wire", "Its wire chosen", "d′", "13 mm", near=needed)
    why = "The book scales from its wire rounded to 1.33 cm, in the fourth power."
    s.result(
        "delivery_coils",
        "Delivery spring coils",
        f.spring_coils(wire, r, travel, most, g),
        "5.5",
        why=why,
    )
    s.result(
        "delivery_stress", "Delivery spring stress", f.spring_stress(wire, r, most), "652 kgf/cm²"
    )
    needed = s.result(
        "suction_wire_needed",
        "Suction spring wire",
        f.spring_wire(r, coils, lift, most, g),
        "1.37 cm",
    )
    wire = s.choice("suction_wire", "Its wire chosen", "d′", "14 mm", near=needed)
    s.result("suction_coils", "Suction spring coils", f.spring_coils(wire, r, lift, most, g), "6.5")
    lines = {
        "Least needed": [least, most],
        "Delivery valve": [preload, most],
        "Suction valve": [0 * most, most],
    }
    s.chart("Spring force over lift", "Lift", [0 * lift, lift], "Spring force", lines, "mm")


@worked_example(
    "Ring valve of a waterworks pump", "Rötscher, Die Maschinenelemente, pump valves, example 3"
)
def ring_valve(s: Sheet) -> None:
    s.heading("Pump")
    d = s.input("piston_diameter", "Piston diameter", "D_p", "285 mm")
    stroke = s.input("stroke", "Stroke", "s_1", "800 mm")
    n = s.input("speed", "Speed", "n", "50 1/min")
    suction = s.input("suction_head", "Suction head", "H_s", "4 m")
    delivery = s.input("delivery_head", "Delivery head", "H_d", "52 m")
    q = s.result("flow", "Flow per side", f.pump_flow(f.circle_area(d), stroke, n), "42.5 l/s")
    p = s.result("pressure", "Pressure on the closed valve", f.pump_pressure(suction + delivery))

    s.heading("Gap and rings")
    v = s.input(
        "gap_velocity", "Gap velocity", "μv", "1.7 m/s", "Waterworks pumps: 1.5 to 2.5 m/s."
    )
    area = s.result("gap_area", "Gap area", f.valve_gap_area(v, q), "785 cm²")
    product = s.input("lift_speed", "Speed × lift, to begin with", "n·h", "400 mm/min")
    first = s.result("first_lift", "First lift", f.knock_lift(n, product), "8 mm")
    usual = s.result(
        "port_width_usual", "Usual port width", f.ring_valve_port_width(first), unit="mm"
    )
    a = s.choice("port_width", "Port width chosen", "a", "24 mm", near=usual)
    face = s.input("seat_width", "Width of a seating face", "a_0", "3 mm")
    least = s.result(
        "ring_pitch_needed", "Least distance between rings", f.ring_valve_pitch(a, face), unit="mm"
    )
    m = s.choice("ring_pitch", "Distance between rings chosen", "m", "55 mm", least=least)
    material = s.option("material", "Material of the rings", "bronze")
    k = s.result("allowable_stress", "Allowable bending stress", f.allowable_disc_bending(material))
    needed = s.result(
        "thickness_needed",
        "Ring thickness",
        f.ring_valve_thickness(a, face, p, k),
        "0.40 cm",
        why="The book rounds 0.39 up.",
    )
    s.choice("thickness", "Ring thickness chosen", "s", "5 mm", least=needed)
    contact = s.result(
        "seat_pressure", "Seat pressure", f.ring_valve_seat_pressure(a, face, p), "28 kgf/cm²"
    )
    s.check(
        "seat_check",
        "Contact pressure on the seat",
        contact,
        f.allowable_pump_seat_pressure(material),
    )
    length = s.result(
        "first_gap_length",
        "Gap length at the first lift",
        f.valve_gap_length(area, first),
        "981 cm",
    )
    tried = (
        (3, "520 mm", ""),
        (4, "390 mm", ""),
        (5, "310 mm", "In the book, five rings leave the innermost too small."),
    )
    for count, printed, note in tried:
        name, label = f"mean_diameter_{count}_rings", f"Mean diameter, {count} rings"
        s.result(name, label, f.ring_valve_mean_diameter(length, count), printed, note=note)

    s.heading("The valve as built")
    z = s.input("rings", "Number of rings", "z", "4")
    product = s.input("lift_speed_allowed", "Allowed speed × lift", "n·h", "450 mm/min")
    highest = s.result("lift_allowed", "Highest lift", f.knock_lift(n, product), unit="mm")
    h = s.choice("lift", "Lift chosen", "h_max", "9 mm", most=highest)
    length = s.result("gap_length", "Gap length", f.valve_gap_length(area, h), "872 cm")
    needed = s.result(
        "mean_diameter_needed",
        "Mean diameter needed",
        f.ring_valve_mean_diameter(length, z),
        "345 mm",
    )
    mean = s.choice("mean_diameter", "Mean diameter chosen", "D_m", "345 mm", near=needed)
    for ring, printed in enumerate(("180 mm", "290 mm", "400 mm", "510 mm"), 1):
        diameter = f.ring_valve_diameter(mean, m, z, ring)
        if ring > 1:  # a valve with fewer rings leaves the row blank
            diameter = where(z >= ring, diameter, "")
        s.result(f"ring_{ring}", f"Ring {ring}", diameter, printed, symbol=f"D_{ring}")
    outermost = s.result(
        "outermost_diameter",
        "Outermost ring",
        f.ring_valve_diameter(mean, m, z, z),
        unit="mm",
        symbol="D_z",
    )
    s.result(
        "gap_area_built",
        "Gap area as built",
        f.valve_open_area(f.ring_valve_gap_length(mean, z), h),
        "780 cm²",
    )
    s.result("seat_velocity", "Seat velocity", f.ring_valve_seat_velocity(a, h, v), "1.28 m/s")
    s.result(
        "port_width_least", "Kutzbach width, least", f.kutzbach_port_width(v, n, 30), "1.02 cm"
    )
    widest = s.result(
        "port_width_most", "Kutzbach width, most", f.kutzbach_port_width(v, n, 100), "3.4 cm"
    )
    s.check("port_check", "The port is narrow enough to close quietly", a, widest)
    _seat_body(s, outermost, a, face, m, p)

    s.heading("Load")
    x = s.result("area_ratio", "Area ratio x", f.ring_valve_area_ratio(a, h), "0.75")
    mu = s.result("coefficient", "Lindner coefficient", f.lindner_coefficient(x), "0.459")
    ideal = s.result("ideal_velocity", "Ideal velocity", f.valve_ideal_velocity(v, mu), "3.7 m/s")
    mass = s.input("disc_mass", "Mass of the disc", "m", "18.6 kg", "From the drawing.")
    rho = s.input("disc_density", "Density of the disc", "ρ_d", "8.5 kg/dm³")
    seat = s.result(
        "seat_area",
        "Seat area",
        f.ring_valve_seat_area(mean, a, z),
        "1040 cm²",
        note="The source text reads 2π·Dm·a, but computes with its 4 rings.",
    )
    most = s.result(
        "spring_force",
        "Spring force at full lift",
        f.valve_spring_fmax(seat, ideal, mass, rho),
        "56.2 kgf",
    )
    c = s.input("bonin_factor", "Bonin's number", "C", "1.1", "1.1 to 1.3.")
    why = (
        "The source text's own numbers give 0.088; its 0.089 fits the gap length as built, 867 cm."
    )
    head = s.result(
        "closed_head", "Bonin head", f.bonin_b0(mass, seat, q, n, length, c), "0.089 m", why=why
    )
    least = s.result(
        "preload_needed",
        "Spring preload",
        f.valve_spring_f0(seat, mass, head, rho),
        "-7.2 kgf",
        why="The book goes on from its 0.089 m.",
        note="If negative, the disc's weight alone closes it; if not, the suction valve needs it "
        "too.",
    )
    _springs(s, h, most, least)
    s.sketch("ring-valve")
