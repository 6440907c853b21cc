import math
from decimal import Decimal

import pytest
from mechcells.udfs import FUNCTIONS, MECH_CONVERT


@pytest.mark.parametrize(
    ("value", "source", "target", "result"),
    [
        (100.0, "kgf/cm²", "MPa", 9.80665),
        (-2, "in", "mm", -50.8),
        (Decimal("2.5"), "m", "cm", 250),
        ("1 1/2", "in", "mm", 38.1),
        ("2 cm", "in", "mm", 20),
        (1.0, [["m"]], "cm", 100),
        (1.0, "m", ["cm", "mm"], [100, 1000]),
        (1.0, ["m", "cm"], ["cm", "mm"], [100, 10]),
        ([0, 100], "°C", "°F", [32, 212]),
        (-459.67, "°F", "K", 0),
        (-273.15 - 1e-12, "°C", "°F", -459.67),
        (10.0, "ΔK", "Δ°F", 18),
        (-900.0, "Δ°F", "ΔK", -500),
        (10.0, "°C", "Δ°F", 18),
        (-500.0, "°C", "ΔK", -500),
        (18.0, "Δ°F", "°C", 10),
        ("10 °C", "ΔK", "Δ°F", 18),
    ],
)
def test_a_conversion(value, source, target, result):
    assert MECH_CONVERT(value, source, target) == pytest.approx(result, abs=1e-9)


def test_a_range_keeps_its_shape_and_its_bad_elements():
    assert MECH_CONVERT([[1, None], ["#REF!", 2]], "m", "cm") == [[100, "#VALUE!"], ["#REF!", 200]]


@pytest.mark.parametrize(
    ("cells", "code", "reason"),
    [
        ((1.0, "mm", "bar"), "#VALUE!", "mm cannot be converted to bar"),
        ((None, "m", "cm"), "#VALUE!", "value is blank"),
        ((1.0, "", "%"), "#VALUE!", "from_unit is blank"),
        ((1.0, "m"), "#VALUE!", "to_unit is blank"),
        ((1.0, "m", "#N/A"), "#N/A", "to_unit is the error #N/A"),
        ((1.0, 1.0, "m"), "#VALUE!", "from_unit and to_unit must be text"),
        ((1.0, "m", 1.0), "#VALUE!", "from_unit and to_unit must be text"),
        ((True, "m", "cm"), "#VALUE!", "value is True; allowed: a number"),
        (("10 ΔK", "°C", "°F"), "#VALUE!", "ΔK is a temperature difference, not a temperature"),
        ((1e308, "km", "mm"), "#NUM!", "value is 1e+308; it gives no finite result"),
        ((math.nan, "m", "m"), "#NUM!", "value is nan"),
        ((-273.150001, "°C", "K"), "#NUM!", "value is -273.150001 °C, below absolute zero"),
    ],
)
def test_what_cannot_be_converted(cells, code, reason):
    error = FUNCTIONS["MECH_CONVERT"].in_cell(*cells)
    assert error == code
    assert error.reason.startswith(f"MECH_CONVERT: {reason}")
