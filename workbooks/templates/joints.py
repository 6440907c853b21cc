"""Joints and brakes."""

from ... import core as f
from ...core.maths import where
from ..sheet.definition import Sheet
from ..sheet.rows import Cells
from ..sheet.template import design_sheet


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
    s.check(
        "stress_check",
        "Stress in the bolt",
        stress,
        s.input(
            "allowable_stress",
            "Allowable stress",
            "σ_zul",
            "510 MPa",
            "The starting value is 80 % of the yield strength of grade 8.8.",
        ),
    )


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
    s.check(
        "torsion_check",
        "Torsion of the shaft",
        torsion,
        s.input("allowable_torsion", "Allowable torsional stress", "τ_zul", "120 MPa"),
    )


@design_sheet("Band brake", "Euler–Eytelwein, and the equilibrium of the lever")
def band_brake(s: Sheet) -> None:
    s.heading("Given")
    kind = s.option(
        "kind",
        "Kind of brake",
        "differential",
        "End 1 is on the frame (simple), pulls against the hand (sum) or with it (differential).",
    )
    torque = s.input("torque", "Braking torque", "M", "400 N·m")
    d = s.input("diameter", "Diameter of the drum", "d", "400 mm")
    wrap = s.input("wrap", "Angle of wrap", "α", "240 °")
    mu = s.input("mu", "Friction coefficient", "μ", "0.3")
    a1 = s.input("arm_1", "Arm of end 1", "a_1", "20 mm", "Ignored in a simple brake.")
    a2 = s.input("arm_2", "Arm of end 2", "a_2", "120 mm")
    lever = s.input("lever", "Arm of the hand force", "l", "800 mm")
    direction = s.option(
        "direction", "Direction of rotation", "forward", "Forward makes end 1 the tight one."
    )
    s.heading("Band")
    s.result("tension_ratio", "Ratio of the tensions", f.band_brake_ratio(wrap, mu))
    s.result(
        "slack_force",
        "Tension of the slack end",
        f.band_brake_slack_force(d, wrap, torque, mu),
        symbol="S_slack",
    )
    tight = s.result(
        "tight_force",
        "Tension of the tight end",
        f.band_brake_tight_force(d, wrap, torque, mu),
        symbol="S_tight",
    )
    width = s.input("width", "Width of the band", "b", "50 mm")
    thickness = s.input("thickness", "Thickness of the band", "s", "1.5 mm")
    stress = s.result("stress", "Stress in the band", f.stress_axial(width * thickness, tight))
    s.check(
        "stress_check",
        "Stress in the band",
        stress,
        s.input("allowable_stress", "Allowable stress", "σ_zul", "60 MPa"),
    )
    s.heading("Lever")
    for way in ("forward", "reverse"):
        s.result(
            f"force_{way}",
            f"Hand force, turning {way}",
            f.band_brake_force(kind, d, wrap, a1, a2, lever, torque, mu, way),
        )
    force = s.result(
        "force",
        "Hand force in the given direction",
        f.band_brake_force(kind, d, wrap, a1, a2, lever, torque, mu, direction),
    )
    s.check(
        "force_check",
        "Hand force",
        abs(force),
        s.input("force_allowed", "Allowed hand force", "F_zul", "200 N"),
    )
    mu_max = s.input("mu_max", "Highest friction coefficient to expect", "μ_max", "0.4")
    locks = f.band_brake_self_locking(kind, wrap, a1, a2, mu_max, direction)
    note = "A differential brake locks if a₂/a₁ ≤ e^μα. The source text reads ≥."
    s.verdict(
        "locking_check",
        "The brake does not lock itself",
        where(locks > 0, "locks itself", "does not lock"),
        "does not lock",
        note,
    )
    s.sketch("band-brake")
