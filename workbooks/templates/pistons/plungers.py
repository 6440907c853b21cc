"""Plungers."""

from .... import core as f
from ...sheet.definition import Sheet
from ...sheet.template import design_sheet


@design_sheet("Wall and guide of a hollow plunger", "Rötscher (255), (256)")
def plunger_wall(s: Sheet) -> None:
    s.notice("Buckling of a thin wall under outside pressure is not covered.")
    s.heading("Given")
    d = s.input("diameter", "Outer diameter", "D", "200 mm")
    p = s.input("pressure", "Pressure from outside", "p", "40 bar")
    k = s.input(
        "allowable_stress",
        "Allowable compressive stress",
        "k",
        "29 MPa",
        "Cast iron under a pulsating load: up to 29.4 MPa.",
    )
    a = s.input("allowance", "Allowance for a shifted core", "a", "4 mm", "2 to 5 mm.")
    s.heading("Wall")
    s.result("force", "Force on the plunger", f.press_force(d, p), unit="kN")
    needed = s.result("wall_needed", "Wall needed", f.plunger_wall(d, p, k, a))
    s.result("wall_thin", "Wall by the thin-wall approximation", f.plunger_wall_thin(d, p, k, a))
    wall = s.choice("wall", "Wall chosen", "s", "18 mm", least=needed)
    stress = s.result(
        "axial_stress",
        "Axial stress",
        f.stress_axial(f.annulus_area(d, d - 2 * wall), f.press_force(d, p)),
    )
    s.check("axial_check", "Axial stress", stress, k)
    s.heading("Guide")
    factor = s.input(
        "guide_factor", "Guide length ÷ diameter", "c", "1.5", "1.2 to 1.8; never below 1."
    )
    guide = s.result(
        "guide_length_needed", "Guide length needed", f.plunger_guide_length(d, factor)
    )
    s.choice("guide_length", "Guide length chosen", "l", "320 mm", least=guide)
