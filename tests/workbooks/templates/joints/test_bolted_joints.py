import pytest
from support.arithmetic import KN, MM, MPA, circle, differences, metric_core, missing, varied


def bolted_joint(
    diameter=16 * MM,
    pitch=2 * MM,
    modulus=205_000 * MPA,
    shank_length=42 * MM,
    thread_length=18 * MM,
    hole=17.5 * MM,
    bearing_diameter=24 * MM,
    outer_diameter=70 * MM,
    plate_modulus=205_000 * MPA,
    preload=60 * KN,
    force=25 * KN,
    clamp_force_needed=20 * KN,
    allowable_stress=510 * MPA,
):
    core_diameter = metric_core(diameter, pitch)
    shank_area = circle(diameter)
    core_area = circle(core_diameter)
    _head_and_nut = 2 * 0.4 * diameter
    compliance_bolt = (
        (_head_and_nut + shank_length) / shank_area + thread_length / core_area
    ) / modulus
    length = shank_length + thread_length
    substitute_diameter = min(outer_diameter, bearing_diameter + length / 4)
    compliance_plates = length / (plate_modulus * (circle(substitute_diameter) - circle(hole)))
    load_factor = compliance_plates / (compliance_bolt + compliance_plates)
    bolt_force = preload + load_factor * force
    clamp_force = bolt_force - force
    relief = preload - clamp_force
    clamp_check = (relief + clamp_force_needed) / preload
    stress = bolt_force / core_area
    stress_check = stress / allowable_stress
    return locals()


@pytest.mark.parametrize(
    "inputs", [{}, varied(bolted_joint), {"outer_diameter": 30 * MM, "preload": 1 * KN}]
)
def test_bolted_joint(inputs):
    assert differences(bolted_joint, inputs) == {}


def test_bolted_joint_is_complete():
    assert missing(bolted_joint, "Bolt | Plates | Forces", notices=["fatigue"]) == []
