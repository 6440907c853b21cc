"""Splines."""

from .... import core as f
from ...sheet.definition import Sheet
from ...sheet.template import design_sheet


@design_sheet("Straight-sided splines", "Flank pressure, with the share of splines that bear")
def spline(s: Sheet) -> None:
    s.heading("Given")
    torque = s.input("torque", "Torque", "M_t", "600 N·m")
    outer = s.input("outer_diameter", "Diameter over the splines", "D", "38 mm")
    inner = s.input("inner_diameter", "Diameter at their roots", "d", "32 mm")
    z = s.input("splines", "Number of splines", "z", "8")
    centring = s.option(
        "centring", "Centring", "inner", "75 % of the splines bear when inner, 90 % when flank."
    )
    strength = s.input(
        "strength",
        "Yield strength, the lower of shaft and hub",
        "R_eL",
        "295 MPa",
        "For a grey cast-iron hub: its tensile strength.",
    )
    safety = s.input("safety", "Safety", "ν", "3", "Steel 1.5 to 3; grey cast iron 2 to 3.")
    s.heading("Hub")
    allowed = s.result(
        "allowable_pressure", "Allowable flank pressure", f.spline_allowable_steel(strength, safety)
    )
    needed = s.result(
        "length_needed",
        "Bearing length needed",
        f.spline_hub_length(outer, inner, z, torque, allowed, centring),
    )
    length = s.choice("length", "Bearing length chosen", "l", "30 mm", least=needed)
    pressure = s.result(
        "flank_pressure",
        "Flank pressure",
        f.spline_pressure(outer, inner, length, z, torque, centring),
    )
    s.check("pressure_check", "Flank pressure", pressure, allowed)
    s.heading("Shaft")
    torsion = s.result(
        "torsion",
        "Nominal torsional stress at the roots",
        f.stress_torsion(inner, torque),
        note="Without the notch effect.",
    )
    allowable = s.input("allowable_torsion", "Allowable torsional stress", "τ_zul", "120 MPa")
    s.check("torsion_check", "Torsion of the shaft", torsion, allowable)
