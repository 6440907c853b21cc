"""Driven valves of engines."""

from .... import core as f
from ...sheet.definition import Sheet
from ...sheet.template import worked_example


@worked_example(
    "Poppet valve of a vehicle engine", "Rötscher, Die Maschinenelemente, driven valves, example 1"
)
def engine_valve(s: Sheet) -> None:
    s.heading("Given")
    bore = s.input("piston_diameter", "Cylinder bore", "D", "105 mm")
    stroke = s.input("stroke", "Stroke", "s_1", "130 mm")
    n = s.input("speed", "Speed", "n", "1000 1/min")
    v = s.input(
        "gap_velocity", "Peak gas velocity", "v_max", "80 m/s", "Vehicle engines: 80 to 100 m/s."
    )
    p = s.input("pressure", "Firing pressure", "p", "25 at")
    contact = s.input("seat_pressure", "Allowable pressure on the seat", "p_0", "100 kgf/cm²")
    k = s.input(
        "allowable_stress",
        "Allowable bending stress",
        "k_b",
        "300 kgf/cm²",
        "Steel: 300 to 400 kgf/cm².",
    )
    s.heading("Valve")
    c = s.result(
        "piston_velocity", "Peak piston speed", f.pump_piston_velocity(stroke, n), "6.80 m/s"
    )
    area = s.result(
        "gap_area", "Valve area", f.valve_flow_area(f.circle_area(bore), c, v), "7.37 cm²"
    )
    needed = s.result("diameter_needed", "Valve diameter", f.engine_valve_diameter(area), "4.29 cm")
    d = s.choice("diameter", "Valve diameter chosen", "d", "45 mm", least=needed)
    outer = s.result(
        "outer_diameter",
        "Disc outer diameter",
        f.engine_valve_outer_diameter(d, p, contact),
        "5.2 cm",
    )
    s.result("thickness", "Disc thickness", f.valve_disc_thickness(d, p, k), "0.72 cm")
    s.result("stem", "Stem diameter", f.engine_valve_stem(d), "0.96 cm")
    s.result("lift", "Lift", f.engine_valve_lift(d), "7.5 mm")
    s.heading("Housing")
    s.result("housing_area", "Housing area", f.circle_area(outer) + area, "28.71 cm²")
    s.result("housing_diameter", "Housing diameter", f.valve_housing_diameter(outer, area), "60 mm")
    s.result("clear_height", "Clear height", f.engine_valve_clear_height(outer, area), "0.71 cm")


@worked_example(
    "Double-seat steam valves", "Rötscher, Die Maschinenelemente, driven valves, example 2"
)
def double_seat_valves(s: Sheet) -> None:
    s.heading("Low-pressure cylinder")
    bore = s.input("piston_diameter", "Cylinder bore", "D_n", "800 mm")
    rod = s.input("rod", "Rod diameter", "d", "75 mm")
    stroke = s.input("stroke", "Stroke", "s_1", "800 mm")
    n = s.input("speed", "Speed", "n", "50 1/min")
    factor = s.input("area_factor", "Allowance for hub, wall and ribs", "c", "1.2", "1.12 to 1.2.")
    piston = s.result(
        "piston_area", "Piston area", f.annulus_area(bore, rod), "4982 cm²", symbol="F"
    )
    c = s.result(
        "piston_velocity", "Peak piston speed", f.pump_piston_velocity(stroke, n), "2.095 m/s"
    )

    s.heading("Inlet valve")
    v = s.input("inlet_velocity", "Peak steam velocity", "v_max", "55 m/s", "40 to 65 m/s.")
    area = s.result("inlet_area", "Inlet area", f.valve_flow_area(piston, c, v), "190 cm²")
    needed = s.result(
        "inlet_diameter_needed",
        "Inlet seat diameter",
        f.double_seat_diameter(area, factor),
        "17 cm",
    )
    d = s.choice("inlet_diameter", "Seat diameter chosen", "d_e", "170 mm", near=needed)
    tube = s.result(
        "inlet_wall_diameter",
        "Inlet wall diameter",
        f.double_seat_wall_diameter(needed, area),
        "13 cm",
    )
    lift = s.result("inlet_lift_needed", "Inlet lift", f.double_seat_lift(d, area), "1.78 cm")
    s.choice(
        "inlet_lift",
        "Lift chosen",
        "h",
        "38 mm",
        least=lift,
        note="The gear and the conical seat ask for more.",
    )
    p = s.input("pressure", "Highest steam pressure", "p", "12 at")
    wall = s.input("wall", "Wall thickness", "s", "6 mm")
    s.result("wall_stress", "Wall stress", f.stress_hoop(tube - 2 * wall, wall, p), "118 kgf/cm²")

    s.heading("Cage of the inlet valve")
    floor = s.input("floor_diameter", "Diameter of the floor", "D", "200 mm")
    radius = s.input("rib_radius", "Radius of the four ribs", "R", "100 mm")
    thickness = s.input("floor_thickness", "Thickness of the floor", "s_0", "20 mm")
    rib = s.input("rib_area", "Section of one rib", "f_1", "6.6 cm²")
    force = s.result("floor_load", "Load on cage floor", f.press_force(d, p), "2724 kgf")
    note = (
        "This section governs. The source text reads s₀³ for s₀², and calls section II the "
        "dangerous one."
    )
    s.result(
        "floor_stress_between",
        "Cage floor, section I",
        f.cage_floor_stress_between_ribs(d, floor, radius, thickness, force),
        "354 kgf/cm²",
        note=note,
    )
    s.result(
        "floor_stress_through",
        "Cage floor, section II",
        f.cage_floor_stress_through_ribs(d, floor, radius, thickness, force),
        "142 kgf/cm²",
    )
    s.result("rib_stress", "Rib stress", f.stress_axial(rib, force, 4), "103 kgf/cm²")

    s.heading("Exhaust valve")
    v = s.input("exhaust_velocity", "Peak steam velocity", "v_max", "45 m/s", "35 to 55 m/s.")
    area = s.result("exhaust_area", "Exhaust area", f.valve_flow_area(piston, c, v), "232 cm²")
    needed = s.result(
        "exhaust_diameter_needed",
        "Exhaust seat diameter",
        f.double_seat_diameter(area, factor),
        "18.9 cm",
    )
    d = s.choice("exhaust_diameter", "Seat diameter chosen", "d_a", "185 mm", near=needed)
    s.result(
        "exhaust_wall_diameter",
        "Exhaust wall diameter",
        f.double_seat_wall_diameter(needed, area),
        "14.5 cm",
    )
    lift = s.result("exhaust_lift_needed", "Exhaust lift", f.double_seat_lift(d, area), "2.0 cm")
    s.choice("exhaust_lift", "Lift chosen", "h", "40 mm", least=lift)
