"""Band brakes, from Euler and Eytelwein's law and the lever's equilibrium.

End 2 of the band is on the lever, at `arm_2`, and pulls against the hand. End 1 is on the frame
(simple brake), pulls against the hand too (sum brake), or pulls with it (differential brake).
Turning forward, the drum makes end 1 the tight one.
"""

from ...declaration.maths import DEGREE, exp, pick, where
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE, Choices
from ...units.quantities import Angle, Choice, Force, Length, Ratio, Torque

TOPIC = Topic(
    "Band brakes",
    diameter=Term("d", "diameter of the drum"),
    wrap=Term("α", "angle of wrap", usual=(0, 360 * DEGREE)),
    mu=Term("μ", "friction coefficient"),
    torque=Term("M", "braking torque"),
    force=Term("F", "force on the lever"),
    arm_1=Term("a_1", "arm of the band's end 1; ignored in a simple brake", NON_NEGATIVE),
    arm_2=Term("a_2", "arm of the band's end 2, which pulls against the hand"),
    lever=Term("l", "arm of the force on the lever"),
    kind=Term(
        "kind",
        "end 1 is on the frame (simple), pulls against the hand (sum) or with it (differential)",
        choices=Choices(
            {
                "simple": ["einfach", "einfache Bandbremse"],
                "sum": ["Summe", "Summenbandbremse"],
                "differential": ["Differenzial", "Differentialbandbremse"],
            }
        ),
    ),
    direction=Term(
        "direction",
        "forward makes end 1 the tight one",
        choices=Choices({"forward": ["vorwärts"], "reverse": ["backward", "rückwärts"]}),
    ),
)
formula = TOPIC.formula

_ROPE = "Euler–Eytelwein"
_LEVER = "Euler–Eytelwein, lever equilibrium"
_END_1_SIGN = {"simple": 0, "sum": 1, "differential": -1}


@formula("κ", _ROPE, "215°; 0.25 -> 2.555")
def band_brake_ratio(wrap: Angle, mu: Ratio) -> Ratio:
    """Tension of the tight end over that of the slack end."""
    return exp(mu * wrap)


@formula("S_2", _ROPE, "120 mm; 215°; 15.676 N·m; 0.25 -> 168.0 N")
def band_brake_slack_force(diameter: Length, wrap: Angle, torque: Torque, mu: Ratio) -> Force:
    """Tension of the band's slack end."""
    return 2 * torque / (diameter * (band_brake_ratio(wrap, mu) - 1))


@formula("S_1", _ROPE, "120 mm; 215°; 15.676 N·m; 0.25 -> 429.3 N")
def band_brake_tight_force(diameter: Length, wrap: Angle, torque: Torque, mu: Ratio) -> Force:
    """Tension of the band's tight end, for which the band is sized."""
    return band_brake_ratio(wrap, mu) * band_brake_slack_force(diameter, wrap, torque, mu)


@formula(
    "M",
    _ROPE,
    "120 mm; 215°; 168 N; 0.25 -> 15.676 N·m",
    slack_force=Term("S_2", "tension of the slack end"),
)
def band_brake_band_torque(diameter: Length, wrap: Angle, slack_force: Force, mu: Ratio) -> Torque:
    """Braking torque from the tension of the slack end."""
    return slack_force * (band_brake_ratio(wrap, mu) - 1) * diameter / 2


def _effective_arm(
    kind: Choice, wrap: Angle, arm_1: Length, arm_2: Length, mu: Ratio, direction: Choice
) -> Length:
    """Moment of both ends about the lever's pivot, per unit of slack tension."""
    ratio = band_brake_ratio(wrap, mu)
    signed_arm = pick(kind, _END_1_SIGN) * arm_1
    return pick(
        direction, {"forward": arm_2 + signed_arm * ratio, "reverse": arm_2 * ratio + signed_arm}
    )


@formula(
    "F", _LEVER, "sum; 120 mm; 215°; 20 mm; 50 mm; 250 mm; 15.676 N·m; 0.25 -> 67.94 N", signed=True
)
def band_brake_force(
    kind: Choice,
    diameter: Length,
    wrap: Angle,
    arm_1: Length,
    arm_2: Length,
    lever: Length,
    torque: Torque,
    mu: Ratio,
    direction: Choice = "forward",
) -> Force:
    """Force on the lever of a simple, sum or differential band brake. Negative: it locks itself."""
    arm = _effective_arm(kind, wrap, arm_1, arm_2, mu, direction)
    advise(arm > 0, "the brake locks itself: this is the force that holds it off")
    return band_brake_slack_force(diameter, wrap, torque, mu) * arm / lever


@formula("M", _LEVER, "simple; 120 mm; 215°; 0 mm; 50 mm; 250 mm; 33.6 N; 0.25 -> 15.676 N·m")
def band_brake_torque(
    kind: Choice,
    diameter: Length,
    wrap: Angle,
    arm_1: Length,
    arm_2: Length,
    lever: Length,
    force: Force,
    mu: Ratio,
    direction: Choice = "forward",
) -> Torque:
    """Braking torque of a simple, sum or differential band brake, from the force on its lever."""
    arm = _effective_arm(kind, wrap, arm_1, arm_2, mu, direction)
    require(arm > 0, "the brake locks itself, so the lever does not govern its torque")
    return band_brake_band_torque(diameter, wrap, force * lever / arm, mu)


@formula("", _LEVER, "differential; 215°; 20 mm; 50 mm; 0.25 -> 1.000")
def band_brake_self_locking(
    kind: Choice,
    wrap: Angle,
    arm_1: Length,
    arm_2: Length,
    mu: Ratio,
    direction: Choice = "forward",
) -> Ratio:
    """1 if the brake locks itself, else 0. A differential brake does so forward if a₂/a₁ ≤ e^μα.

    The source text has this inequality the other way round.
    """
    return where(_effective_arm(kind, wrap, arm_1, arm_2, mu, direction) <= 0, 1, 0)
