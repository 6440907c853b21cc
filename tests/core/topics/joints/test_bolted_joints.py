from math import pi

import pytest
from mechcells import core
from mechcells.core.topics.joints import bolted_joints
from scipy.integrate import quad
from support.row_checks import row_tests
from support.rows import EVERY, allowed, default, gives, requires, usual

ROWS = [
    # Handbook values, not in the source text: steel, and the slope of the pressure cone.
    default(EVERY, modulus="210 GPa", cone_slope="0.5"),
    usual(EVERY, cone_slope="0.4 to 0.6"),
    gives("BOLT_SEGMENT_COMPLIANCE", "35 mm; 100 mm²; 70 GPa -> 5e-6 mm/N"),
    # The text's head and nut each add 0.4 d on the nominal area.
    default("BOLT_COMPLIANCE", head_share="0.4", nut_share="0.4"),
    allowed("BOLT_COMPLIANCE", head_share="at least 0", nut_share="at least 0"),
    gives(
        "BOLT_COMPLIANCE",
        f"20 mm; 30 mm | 20 mm; 300 mm² | 250 mm²; 100 GPa; 0.3; 0.6 -> "
        f"{(0.1 + 0.08 + 18 / (100 * pi)) / 1e5} mm/N",
    ),
    # The cone's mean diameter in wide plates, and the plates' own in narrow ones.
    gives(
        "PLATE_SUBSTITUTE_DIAMETER",
        "100 mm; 24 mm; 60 mm; 0.6 -> 42 mm",
        "30 mm; 24 mm; 60 mm -> 30 mm",
    ),
    gives("PLATE_COMPLIANCE", f"50 mm; 30 mm; 80 mm; 100 GPa -> {80 / (1e5 * 400 * pi)} mm/N"),
    requires("PLATE_COMPLIANCE", "hole must be less", outer_diameter="39 mm", hole="below 39 mm"),
    requires(
        "PLATE_CONE_COMPLIANCE", "hole must be less", bearing_diameter="24 mm", hole="below 24 mm"
    ),
]
test_rows = row_tests(bolted_joints, ROWS)


@pytest.mark.parametrize("modulus", [210e9, 70e9])
def test_cone_compliance_is_the_integral_over_its_rings(modulus):
    def per_length(depth):
        return 4 / (modulus * pi * ((0.024 + 2 * depth * 0.6) ** 2 - 0.0175**2))

    expected = 2 * quad(per_length, 0, 0.03)[0]
    compliance = core.plate_cone_compliance(0.024, 0.0175, 0.06, modulus, 0.6)
    assert compliance == pytest.approx(expected, rel=1e-6, abs=0)
