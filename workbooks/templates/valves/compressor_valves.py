"""Compressor valves."""

from .... import core as f
from ....core.declaration.maths import maximum
from ....core.symbolic.expression import lift
from ....core.units.quantities import ABSOLUTE_PRESSURE
from ...sheet.definition import Sheet
from ...sheet.template import design_sheet


@design_sheet("Delivery valve of a compressor", "Rötscher (221) to (228)")
def compressor_valve(s: Sheet) -> None:
    s.heading("Compressor")
    d = s.input("piston_diameter", "Piston diameter", "D", "300 mm")
    stroke = s.input("stroke", "Stroke", "s_1", "300 mm")
    n = s.input("speed", "Speed", "n", "200 1/min")
    p = s.input(
        "absolute_pressure",
        "Absolute delivery pressure",
        "p_abs",
        "4 bar",
        quantity=ABSOLUTE_PRESSURE,
    )
    t = s.input("temperature", "Delivery temperature", "T", "140 °C")
    travel = s.input("closing_travel", "Piston travel in which the valve closes", "s′", "60 mm")
    c = s.result(
        "piston_velocity",
        "Peak piston velocity",
        f.pump_piston_velocity(stroke, n),
        note="On the safe side if the valve opens after mid-stroke.",
    )
    rho = s.result("density", "Density of the air", f.air_density(t, p))
    s.heading("Passages")
    usual = s.result(
        "gap_velocity_allowed",
        "Highest usual gap velocity",
        f.valve_usual_velocity(lift("compressor delivery"), 1),
    )
    v = s.choice("gap_velocity", "Gap velocity chosen", "μv", "40 m/s", most=usual)
    h = s.input("lift", "Lift", "h", "4 mm", "3 to 10 mm; less at a higher speed.")
    z = s.input("rings", "Number of rings", "z", "2")
    a = s.input("port_width", "Port width", "a", "10 mm")
    area = s.result("gap_area", "Gap area", f.valve_flow_area(f.circle_area(d), c, v))
    length = s.result("gap_length", "Gap length", f.valve_gap_length(area, h))
    needed = s.result(
        "mean_diameter_needed", "Mean ring diameter needed", f.ring_valve_mean_diameter(length, z)
    )
    mean = s.choice("mean_diameter", "Mean ring diameter chosen", "D_m", "112 mm", least=needed)
    seat = s.result("seat_area", "Seat area", f.ring_valve_seat_area(mean, a, z))
    v1 = s.result("seat_velocity", "Velocity in the seat", f.ring_valve_seat_velocity(a, h, v))
    s.check("seat_velocity_check", "The seat is no narrower than the gap", v1, v)
    s.heading("Spring")
    mass = s.input("disc_mass", "Mass of the disc", "m", "0.15 kg")
    orientation = s.option("orientation", "Orientation", "horizontal")
    mu = s.input("discharge_coefficient", "Discharge coefficient", "μ", "0.92", "0.90 to 0.95.")
    psi = s.input("drag_factor", "Drag factor", "ψ", "1", "0.8 to 1.3.")
    note = "The source text's (222) and (223) are garbled; these forms give its (224)."
    p1 = s.result(
        "gap_force",
        "Force of the flow through the gap",
        f.compressor_gap_force(seat, v / mu, rho),
        note=note,
    )
    p2 = s.result(
        "impact_force",
        "Force of the air that strikes the disc",
        f.compressor_impact_force(seat, v1, rho, psi),
    )
    angle = s.result(
        "closing_angle", "Crank angle for closing", f.compressor_closing_angle(stroke, travel)
    )
    time = s.result("closing_time", "Time for closing", f.compressor_closing_time(n, angle))
    b = s.result(
        "acceleration",
        "Closing acceleration",
        maximum(f.compressor_closing_acceleration(h, time), f.compressor_sine_acceleration(h, n)),
        symbol="b′",
        note="The larger of (225) and (226).",
    )
    least = s.result(
        "preload", "Spring force, closed", f.compressor_spring_f0(mass, p1, b, orientation)
    )
    most = s.result(
        "spring_force",
        "Spring force at full lift",
        f.compressor_spring_fmax(mass, p1, p2, b, orientation),
    )
    s.result("spring_rate", "Spring rate", (most - least) / h, unit="N/mm", symbol="k")
    s.chart("Spring force over lift", "Lift", [0 * h, h], "Spring force", {"Spring": [least, most]})
