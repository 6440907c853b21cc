import math

import pytest
from mechcells import udfs
from mechcells.udfs import FUNCTIONS, MECH_SOLVE
from pytest import approx

pytestmark = pytest.mark.usefixtures("sample")


def test_it_finds_the_gap_that_leaks_a_litre_a_minute():
    expected = (1e-3 / 60 * 12 * 1e-3 * 0.6 / (1.272 * 5.5e5)) ** (1 / 3)
    found = MECH_SOLVE("GAP_FLOW", "gap", "1 l/min", "", 1272, 600, 5.5, 1)
    assert found == approx(expected * 1000)


@pytest.mark.parametrize(
    ("call", "solution"),
    [
        (("PLATE_AREA", "height", 6, 2), 3),
        (("PLATE_AREA", [["height"]], 6, 2, None, "US"), 3),
        (("PLATE_AREA", "width", "6 cm²", 0, 2), 300),
        (("PLATE_MASS", "width", 45, "", 3, None, "SI", "Alu", 1), 2),
        (("PLATE_MASS", "margin", 45, 250, 300, None, "book", "Alu"), 50),
        (("PLATE_MASS", "thickness", 45, 2, 3, "", "SI", "Alu"), 0.003),
        (("SHAFT_VOLUME", "fill", 5.5, [1, 2], [3, 4], "", "SI"), 0.5),
        (("ARCH_HEIGHT", "offset", 3, 10, 1), 4),
        (("ARCH_HEIGHT", "offset", 3, 10, "-1 mm"), -4),
        (("WARMED", "rise", "10 °C", 68, "", "US"), -18),
        (("WARMING", "hot", "10 °C", 68, "", "US"), 86),
    ],
)
def test_the_solution_is_in_the_calls_units(call, solution):
    assert MECH_SOLVE(*call) == approx(solution, rel=1e-9)


def test_targets_and_arguments_may_be_ranges():
    found = MECH_SOLVE("PLATE_AREA", "width", [[6], [12], ["x"]], "", [[2, 3]])
    assert found == [approx([3, 2]), approx([6, 4]), ["#VALUE!", "#VALUE!"]]


def test_it_works_on_a_simulation():
    rate = MECH_SOLVE("VALVE_PEAK_LIFT", "spring_rate", 10, 16540, 1192, 0.95, 0, 35, 15.4, 73.1)
    assert udfs.VALVE_PEAK_LIFT(16540, 1192, 0.95, 0, rate, 15.4, 73.1) == approx(10, rel=1e-6)


@pytest.mark.parametrize(
    ("call", "code", "reason"),
    [
        (
            ("GAP_ECCENTRIC_FACTOR", "eccentricity", 3, ""),
            "#NUM!",
            "no eccentricity gives 3; the results found run from 1 to 2.5",
        ),
        (("SAFETY_VALVE_COUNT", "force", 1.5, ""), "#NUM!", "no force gives 1.5"),
        (("VALVE_SINE_LIFT", "crank_angle", 5, 10, ""), "#NUM!", "more than one crank_angle"),
        (("ARCH_HEIGHT", "offset", 3, 10, 0.0, "US"), "#NUM!", "more than one offset gives 3 in"),
        (("PLATE_AREA", "width", math.inf, "", 2), "#NUM!", "target must be finite"),
        (("PLATE_AREA", "width", 6, -1, 2), "#NUM!", "width is -1 mm"),
        (("PLATE_AREA", "width", 6, False, 2), "#VALUE!", "width is False"),
        (("PLATE_AREA", "width", None, "", 2), "#VALUE!", "target is blank"),
        (("PLATE_AREA", "#REF!", 6, "", 2), "#REF!", "unknown is the error #REF!"),
        (("PLATE_AREA", ["width", "height"], 6), "#VALUE!", "unknown must be a single value"),
    ],
)
def test_no_single_solution_is_an_error_with_a_reason(call, code, reason):
    assert FUNCTIONS["MECH_SOLVE"].in_cell(*call) == code
    assert udfs.MECH_CHECK("MECH_SOLVE", *call).startswith(reason)
