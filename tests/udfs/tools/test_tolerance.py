import pytest
from mechcells.udfs import FUNCTIONS, MECH_TOLERANCE
from pytest import approx

pytestmark = pytest.mark.usefixtures("sample")

# Of a normal distribution that is cut off at ±3σ, in units of σ.
DEVIATION, PERCENTILE_99 = 0.9866, 2.2794


def worst_cases(*call):
    rows = MECH_TOLERANCE(*call)
    return rows[1][1], rows[2][1]


@pytest.mark.parametrize("limits", ["68 ± 3", [[71, 65]]])
def test_the_rows_of_a_linear_function(limits):
    assert MECH_TOLERANCE("WARMED", limits, "10 °C", [["US"]]) == [
        ["nominal [°F]", approx(86)],
        ["worst low [°F]", approx(83)],
        ["worst high [°F]", approx(89)],
        ["mean [°F]", approx(86)],
        ["standard deviation [°F]", approx(DEVIATION, rel=1e-3)],
        ["likely low [°F]", approx(86 - PERCENTILE_99, abs=0.003)],
        ["likely high [°F]", approx(86 + PERCENTILE_99, abs=0.003)],
        ["main argument", "cold"],
        ["main share", 1],
    ]


def test_a_result_without_a_unit_has_plain_labels():
    assert MECH_TOLERANCE("GAP_ECCENTRIC_FACTOR", "0..1")[2] == ["worst high", approx(2.5)]


def test_an_argument_after_the_units_may_have_a_tolerance():
    assert worst_cases("PLATE_MASS", [[2]], 3, None, "SI", "Alu", "0..1") == approx((30, 45))


def test_a_temperature_difference_may_have_a_tolerance():
    assert worst_cases("WARMED", 20, "10 °C ± 9 °F") == approx((25, 35))


def test_a_series_of_two_is_no_pair_of_limits():
    assert worst_cases("SHAFT_VOLUME", [1, 2], [3, 4], [0.5, 1], "SI") == approx((5.5, 11))


def test_the_worst_case_may_lie_between_the_limits():
    assert worst_cases("VALVE_SINE_LIFT", 10, "60..110")[1] == approx(10, rel=1e-6)


def test_a_study_is_run_once_and_each_caller_gets_rows_of_its_own(sample, monkeypatch):
    call = "PLATE_AREA", "1..2", "3..4"
    MECH_TOLERANCE(*call)[0][1] = "spoilt"
    monkeypatch.setattr(sample["PLATE_AREA"].formula, "run", None)
    assert MECH_TOLERANCE(*call)[0] == ["nominal [mm²]", approx(5.25)]


@pytest.mark.parametrize(
    ("call", "code", "reason"),
    [
        (("WASHER_AREA", "99..110", 100), "#NUM!", "within the limits, inner must be less than"),
        (("PLATE_AREA", "1 ± 2", 3, "US"), "#NUM!", "width is -1 in"),
        (("PLATE_AREA", [1, "#REF!"], 3), "#REF!", "width is the error #REF!"),
        (("PLATE_AREA", "1..2"), "#VALUE!", "height is blank"),
        (("PLATE_AREA", 1, 2), "#VALUE!", "give limits for 1 to 10 arguments, not 0"),
        (("PLATE_AREA", "1..2", 2, ["SI", "US"]), "#VALUE!", "units must be a single value"),
        (("PLATE_KIND", "1..2"), "#VALUE!", "PLATE_KIND does not give a single number"),
    ],
)
def test_a_study_that_cannot_be_made(call, code, reason):
    error = FUNCTIONS["MECH_TOLERANCE"].in_cell(*call)
    assert error == code
    assert error.reason.startswith(f"MECH_TOLERANCE: {reason}")
