"""Motion and knocking of pump valves."""

from .... import core as f
from ....core.declaration.maths import round_up
from ....core.topics.valves.motion import CURVE_DEGREES
from ....core.units.quantities import ANGLE, LENGTH
from ...sheet.definition import Sheet
from ...sheet.template import design_sheet, worked_example

_BOOK = "Rötscher, Die Maschinenelemente"


@worked_example(
    "Late closing of a disc valve, through its own displacement", f"{_BOOK}, example at (188)"
)
def valve_displacement(s: Sheet) -> None:
    s.heading("Pump")
    q = s.input("flow", "Delivery", "Q", "1 m³/min")
    n = s.input("speed", "Speed", "n", "60 1/min")
    stroke = s.input("stroke", "Stroke", "s_1", "500 mm")
    filling = s.input("filling", "Filling", "ξ", "0.96")
    area = s.result(
        "piston_area_needed", "Piston area needed", f.pump_piston_area(stroke, q, n, filling)
    )
    needed = s.result("diameter_needed", "Piston diameter", f.circle_diameter(area), "210 mm")
    d = s.choice("diameter", "Piston diameter chosen", "D", "210 mm", near=needed)
    c = s.result("piston_velocity", "Peak piston velocity", f.pump_piston_velocity(stroke, n))
    s.result(
        "piston_flow", "Peak piston flow", f.pump_piston_flow(f.circle_area(d), c), "0.0544 m³/s"
    )
    s.heading("Valve")
    seat = s.input("seat_area", "Seat area", "f_1", "261 cm²")
    length = s.input("gap_length", "Gap length", "l", "57 cm")
    h = s.input("lift", "Largest lift", "h_max", "45.5 mm")
    v = s.input("gap_velocity", "Gap velocity", "μv", "2 m/s")
    s.result("displacement", "Disc displacement", f.valve_displacement(seat, h, n), "0.00746 m³/s")
    late = s.result(
        "dead_centre_lift",
        "Lift at dead centre",
        f.westphal_dead_centre_lift(seat, length, h, v, n),
        "6.5 mm",
    )
    s.result(
        "lift_share",
        "Lift at dead centre ÷ largest lift",
        late / h,
        note="A quiet valve stays below 0.05. The book picks this one to show the effect, and "
        "calls it unworkable.",
    )
    curves = {
        "Sine law": lambda angle: f.valve_sine_lift(h, angle),
        "With displacement": lambda angle: f.westphal_lift(seat, length, h, v, n, angle),
    }
    s.chart("Lift over crank angle", "Crank angle", range(0, 201, 4), "Lift", curves, "°", "mm")


@worked_example("A tested valve on another pump", f"{_BOOK}, example 1 after (194)")
def knock_limit(s: Sheet) -> None:
    s.heading("The test")
    d = s.input("diameter", "Piston diameter", "D", "150 mm")
    stroke = s.input("stroke", "Stroke", "s_1", "190 mm")
    n = s.input("speed", "Speed at which the valve knocks", "n", "103 1/min")
    area = s.result("piston_area", "Piston area", f.circle_area(d), symbol="F")
    q = s.result("flow", "Flow", f.pump_flow(area, stroke, n))
    limit = s.result(
        "flow_speed_limit",
        "Flow × speed at the limit",
        f.knock_flow_speed(q, n),
        "600 l/s/min",
        why="The book rounds 594 up to 600.",
    )
    s.heading("Another pump")
    share = s.input("margin", "Share of the limit that is used", "", "0.75")
    safe = s.result(
        "flow_speed_safe", "Flow × speed with this margin", share * limit, symbol="Q_0·n"
    )
    allowed = s.choice("flow_speed", "Flow × speed chosen", "C_1", "450 l/s/min", near=safe)
    other = s.input("new_diameter", "Piston diameter", "D_1", "200 mm")
    other_stroke = s.input("new_stroke", "Stroke", "s_1′", "150 mm")
    s.result(
        "new_speed",
        "Speed on the other pump",
        f.knock_speed(f.circle_area(other), other_stroke, allowed),
        "75.8 1/min",
    )
    s.heading("A higher speed on the first pump, with less lift")
    slow = s.input("speed_slow", "Speed of a quiet run", "n", "90 1/min")
    h = s.input("lift_slow", "Lift in that run", "h_max", "11.8 mm")
    fast = s.input("speed_fast", "Higher speed", "n_2", "100 1/min")
    product = s.result("lift_speed", "Speed × lift", f.knock_lift_speed(h, slow), "1062 mm/min")
    lower = s.result(
        "lift_fast", "Lift at the higher speed", f.knock_lift(fast, product), "10.6 mm"
    )
    before = s.result(
        "flow_slow", "Flow in the quiet run", f.pump_flow(area, stroke, slow), "5.04 l/s"
    )
    s.result(
        "flow_fast",
        "Flow at the higher speed",
        before * (lower / h),
        "4.52 l/s",
        symbol="Q_0″",
        note="At the same gap velocity.",
    )


@worked_example("The same valves on a faster pump", f"{_BOOK}, example 2 after (194)")
def faster_pump(s: Sheet) -> None:
    s.heading("A pump that runs quietly")
    d = s.input("diameter", "Piston diameter", "D", "250 mm")
    stroke = s.input("stroke", "Stroke", "s_1", "800 mm")
    n = s.input("speed", "Speed", "n", "60 1/min")
    valves = s.input("valves", "Number of valves", "z", "4")
    fast = s.input("new_speed", "New speed", "n_1", "80 1/min")
    area = s.result("piston_area", "Present piston area", f.circle_area(d), symbol="F")
    q = s.result("flow", "Present delivery", f.pump_flow(area, stroke, n))
    short = s.result("new_stroke", "Stroke", f.knock_stroke(stroke, n, fast), "450 mm")
    s.heading("As in the book: the same swept volume")
    note = (
        "The source text reads that this keeps the delivery. It ignores the higher speed, and "
        "delivers more."
    )
    large = s.result(
        "area_same_volume",
        "Piston area",
        area * (stroke / short),
        "873 cm²",
        symbol="F′",
        note=note,
    )
    s.result("diameter_same_volume", "Piston diameter", f.circle_diameter(large), "335 mm")
    count = s.result(
        "valves_same_volume",
        "Valves needed",
        valves * (large / area),
        "7.2",
        symbol="z′",
        why="The source text reads 7.2 and takes 7; its own numbers give 7.11, so 8.",
    )
    s.result("valves_same_volume_whole", "Valves, rounded up", round_up(count))
    s.result("flow_same_volume", "Delivery", f.pump_flow(large, short, fast))
    s.heading("For the same delivery")
    equal = s.result(
        "area_same_flow",
        "Piston area for the same delivery",
        f.pump_piston_area(short, q, fast),
        symbol="F″",
    )
    s.result("diameter_same_flow", "Its diameter", f.circle_diameter(equal), unit="mm")
    count = s.result(
        "valves_same_flow", "Valves for the same delivery", valves * (equal / area), symbol="z″"
    )
    s.result("valves_same_flow_whole", "Valves, rounded up", round_up(count))


@design_sheet(
    "Motion of a spring-loaded pump valve",
    "Rötscher (190), (207) and (208), integrated over the stroke",
)
def valve_motion(s: Sheet) -> None:
    s.notice(
        "On 20 measured runs of spring-loaded ring valves the peak lift was off by 12 % in the "
        "median and by 40 % at worst. The model fails on weight-loaded discs."
    )
    s.heading("Valve and pump")
    seat = s.input(
        "seat_area",
        "Seat area",
        "f_1",
        "218.8 cm²",
        "The starting values are those of valve 11 in table 96.",
    )
    length = s.input("gap_length", "Gap length", "l", "2829 mm")
    mass = s.input("disc_mass", "Mass of the disc", "m", "9.41 kg")
    preload = s.input("preload", "Spring force on the closed valve", "F_0", "0 N")
    rate = s.input("spring_rate", "Spring rate", "k", "36 N/mm")
    q = s.input("flow", "Mean flow through the valve", "Q_0", "21.1 l/s")
    n = s.input("speed", "Speed", "n", "100.4 1/min")
    ratio = s.input("rod_ratio", "Crank ÷ connecting rod", "λ", "0", "0 for an endless rod.")
    angle = s.input("seat_angle", "Seat angle to the axis", "δ_1", "90 °")
    stop = s.input("lift_stop", "Lift at the stop", "h_stop", "15 mm")
    disc = s.input("disc_density", "Density of the disc", "ρ_d", "8500 kg/m³")
    fluid = s.input("fluid_density", "Density of the fluid", "ρ", "1000 kg/m³")
    lindner = None  # in place of a constant load coefficient
    valve = (seat, length, mass, preload, rate, q, n, ratio, angle, stop, lindner, disc, fluid)
    s.heading("Motion")
    peak = s.result("peak_lift", "Peak lift", f.valve_peak_lift(*valve))
    s.result("dead_centre_lift", "Lift at dead centre", f.valve_dead_centre_lift(*valve))
    s.result("closing_angle", "Closing angle after dead centre", f.valve_closing_angle(*valve))
    closing = s.result("closing_speed", "Closing speed", f.valve_closing_speed(*valve), unit="mm/s")
    s.result(
        "sine_closing_speed",
        "Closing speed by the sine law",
        f.valve_sine_closing_speed(peak, n),
        unit="mm/s",
    )
    limit = s.input(
        "closing_speed_allowed",
        "Allowed closing speed",
        "v_zul",
        "100 mm/s",
        "Krauss: quiet at 80, a limit of 100 to 120, loud knocking at 130 mm/s.",
    )
    s.check("closing_check", "The valve closes quietly", closing, limit)
    height = 1 + len(CURVE_DEGREES)  # with the table's headings
    table = s.block("The simulated stroke", f.valve_motion(*valve), height, width=2)
    rows = [row for row, degrees in enumerate(CURVE_DEGREES, 1) if degrees <= 200]
    angles = [table(row, 0, ANGLE) for row in rows]
    curves = {
        "Simulated": [table(row, 1, LENGTH) for row in rows],
        "Sine law": lambda at: f.valve_sine_lift(peak, at),
    }
    s.chart("Lift over crank angle", "Crank angle", angles, "Lift", curves)
