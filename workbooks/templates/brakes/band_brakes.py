"""Band brakes."""

from .... import core as f
from ....core.declaration.maths import where
from ...sheet.definition import Sheet
from ...sheet.template import design_sheet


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
    allowable = s.input("allowable_stress", "Allowable stress", "σ_zul", "60 MPa")
    s.check("stress_check", "Stress in the band", stress, allowable)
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
    allowed = s.input("force_allowed", "Allowed hand force", "F_zul", "200 N")
    s.check("force_check", "Hand force", abs(force), allowed)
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
