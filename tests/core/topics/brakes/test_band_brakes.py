import math

import numpy as np
import pytest
from mechcells import core
from mechcells.core.topics.brakes import band_brakes
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, choices, default, gives, requires, usual

# e^μα is 2, so 100 N·m on a drum of 200 mm take tensions of 1000 N and 2000 N.
MU = math.log(2) / 2
BRAKE = f"200 mm; 2 rad; 30 mm; 50 mm; 500 mm; 100 N·m; {MU}"
DIFFERENTIAL = {"kind": "differential", "wrap": "2 rad", "mu": str(MU), "arm_1": "30 mm"}

ROWS = [
    usual(EVERY, wrap="0° to 360°"),  # a band that goes round once
    allowed(EVERY, arm_1="at least 0"),
    default(EVERY, direction="forward"),
    choices(
        EVERY,
        kind={
            "simple": ["einfach", "einfache Bandbremse"],
            "sum": ["Summe", "Summenbandbremse"],
            "differential": ["Differenzial", "Differentialbandbremse"],
        },
        direction={"forward": ["vorwärts"], "reverse": ["backward", "rückwärts"]},
    ),
    # A course exercise, recomputed.
    gives("BAND_BRAKE_BAND_TORQUE", "120 mm; 215°; 168 N; 0.25 -> 15.676 N·m"),
    gives(
        "BAND_BRAKE_FORCE",
        f"simple; {BRAKE}; forward -> 100 N",
        f"simple; {BRAKE}; reverse -> 200 N",
        f"sum; {BRAKE}; forward -> 220 N",
        f"sum; {BRAKE}; reverse -> 260 N",
        f"differential; {BRAKE}; forward -> -20 N",
        f"differential; {BRAKE}; reverse -> 140 N",
    ),
    # It locks when a₂/a₁ ≤ e^μα.
    advises("BAND_BRAKE_FORCE", "locks itself", **DIFFERENTIAL, arm_2="above 60 mm"),
    requires("BAND_BRAKE_TORQUE", "locks itself", **DIFFERENTIAL, arm_2="above 60 mm"),
    gives(
        "BAND_BRAKE_SELF_LOCKING",
        f"differential; 2 rad; 30 mm; 59.99 mm; {MU} -> 1",
        f"differential; 2 rad; 30 mm; 60 mm; {MU} -> 1",
        f"differential; 2 rad; 30 mm; 60.01 mm; {MU} -> 0",
        f"differential; 2 rad; 30 mm; 50 mm; {MU}; reverse -> 0",
        f"sum; 2 rad; 30 mm; 50 mm; {MU} -> 0",
    ),
]
test_rows = row_tests(band_brakes, ROWS)


@pytest.mark.parametrize("direction", ["forward", "reverse"])
@pytest.mark.parametrize(("kind", "side"), [("simple", 0), ("sum", 1), ("differential", -1)])
def test_band_brake_lever_is_in_equilibrium(kind, side, direction):
    torque, radius, wrap, mu, arms, lever = 400, 0.2, 4.2, 0.3, (0.02, 0.12), 0.8
    tight, slack = np.linalg.solve([[radius, -radius], [1, -math.exp(mu * wrap)]], [torque, 0])
    first, second = (tight, slack) if direction == "forward" else (slack, tight)
    force = (second * arms[1] + side * first * arms[0]) / lever
    common = kind, 2 * radius, wrap, *arms, lever
    assert core.band_brake_force(*common, torque, mu, direction) == pytest.approx(force)
    assert core.band_brake_torque(*common, force, mu, direction) == pytest.approx(torque)


def test_a_differential_brake_locks_when_its_arms_are_closer_than_its_tensions():
    ratio = math.exp(0.3 * 4.2)
    locks = [
        core.band_brake_self_locking("differential", 4.2, 0.02, 0.02 * ratio * share, 0.3)
        for share in (0.99, 1.01)
    ]
    assert locks == [1, 0]
