from math import exp

import pytest
from support.arithmetic import DEGREE, MM, MPA, differences, missing, varied


def band_brake(
    kind="differential",
    torque=400.0,
    diameter=400 * MM,
    wrap=240 * DEGREE,
    mu=0.3,
    arm_1=20 * MM,
    arm_2=120 * MM,
    lever=800 * MM,
    direction="forward",
    width=50 * MM,
    thickness=1.5 * MM,
    allowable_stress=60 * MPA,
    force_allowed=200.0,
    mu_max=0.4,
):
    tension_ratio = exp(mu * wrap)
    slack_force = torque / (diameter / 2) / (tension_ratio - 1)
    tight_force = slack_force + torque / (diameter / 2)
    stress = tight_force / (width * thickness)
    stress_check = stress / allowable_stress
    _arm_1 = {"simple": 0, "sum": arm_1, "differential": -arm_1}[kind]
    force_forward = (tight_force * _arm_1 + slack_force * arm_2) / lever
    force_reverse = (slack_force * _arm_1 + tight_force * arm_2) / lever
    force = force_forward if direction == "forward" else force_reverse
    force_check = abs(force) / force_allowed
    _end_1_over_end_2 = exp(mu_max * wrap if direction == "forward" else -mu_max * wrap)
    locking_check = "locks itself" if _end_1_over_end_2 * _arm_1 + arm_2 <= 0 else "does not lock"
    return locals()


@pytest.mark.parametrize(
    "inputs",
    [
        {},
        varied(band_brake, kind="sum"),
        {"kind": "simple", "direction": "reverse"},
        {"arm_1": 30 * MM},  # locks only at the highest friction
        {"arm_1": 30 * MM, "direction": "reverse"},
        {"arm_1": 60 * MM},
    ],
)
def test_band_brake(inputs):
    assert differences(band_brake, inputs) == {}


def test_band_brake_is_complete():
    assert missing(band_brake, "Given | Band | Lever", sketches=["band-brake"]) == []
