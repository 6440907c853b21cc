"""Bolted joints."""

from .... import core as f
from ...sheet.definition import Sheet
from ...sheet.rows import Cells
from ...sheet.template import design_sheet


@design_sheet("Bolted joint under a centric working load", "VDI 2230, simplified")
def bolted_joint(s: Sheet) -> None:
    s.notice(
        "Only the elastic share of the load is calculated. Settling, scatter of the preload, "
        "torsion, bending and fatigue are not covered."
    )
    s.heading("Bolt")
    d = s.input("diameter", "Nominal diameter, ISO metric", "d", "16 mm")
    pitch = s.input("pitch", "Pitch", "h", "2 mm")
    e_bolt = s.input("modulus", "Young's modulus of the bolt", "E_S", "205000 MPa")
    shank = s.input("shank_length", "Length of the plain shank", "l_1", "42 mm")
    free = s.input("thread_length", "Length of free, loaded thread", "l_2", "18 mm")
    core = s.result("core_diameter", "Core diameter", f.thread_metric_core(d, pitch))
    shank_area = s.result("shank_area", "Area of the shank", f.circle_area(d), symbol="S_1")
    core_area = s.result("core_area", "Area of the core", f.circle_area(core), symbol="S_2")
    bolt = s.result(
        "compliance_bolt",
        "Compliance of the bolt",
        f.bolt_compliance(d, Cells(shank, free), Cells(shank_area, core_area), e_bolt),
    )
    s.heading("Plates")
    hole = s.input("hole", "Diameter of the hole", "d_h", "17.5 mm")
    bearing = s.input("bearing_diameter", "Diameter under head and nut", "d_w", "24 mm")
    outer = s.input("outer_diameter", "Largest circle within the plates", "D_A", "70 mm")
    e_plates = s.input("plate_modulus", "Young's modulus of the plates", "E_P", "205000 MPa")
    length = s.result("length", "Clamped length", shank + free, symbol="l_K")
    sleeve = s.result(
        "substitute_diameter",
        "Diameter of the substitute sleeve",
        f.plate_substitute_diameter(outer, bearing, length),
    )
    plates = s.result(
        "compliance_plates",
        "Compliance of the plates",
        f.plate_compliance(sleeve, hole, length, e_plates),
    )
    s.heading("Forces")
    preload = s.input("preload", "Preload", "F_V", "60 kN")
    load = s.input("force", "Working load", "F_A", "25 kN")
    phi = s.result("load_factor", "Load factor", f.bolt_load_factor(bolt, plates))
    most = s.result(
        "bolt_force",
        "Force in the bolt",
        preload + phi * load,
        unit="kN",
        symbol="F_S",
        note="While the joint stays closed.",
    )
    relief = s.result("relief", "Relief of the plates", (1 - phi) * load, unit="kN", symbol="F_PA")
    s.result("clamp_force", "Remaining clamp force", preload - relief, unit="kN", symbol="F_K")
    needed = s.input(
        "clamp_force_needed",
        "Clamp force needed",
        "F_erf",
        "20 kN",
        "To seal, or to hold by friction.",
    )
    s.check("clamp_check", "The joint stays clamped", relief + needed, preload)
    stress = s.result("stress", "Stress in the core", f.stress_axial(core_area, most))
    note = "The starting value is 80 % of the yield strength of grade 8.8."
    allowable = s.input("allowable_stress", "Allowable stress", "σ_zul", "510 MPa", note)
    s.check("stress_check", "Stress in the bolt", stress, allowable)
