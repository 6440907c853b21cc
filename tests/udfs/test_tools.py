"""The MECH_ functions."""

import math

import pytest
from mechcells import core, udfs
from mechcells.core import CATALOGUE, DomainError, InputError
from mechcells.udfs import FUNCTIONS
from support.catalogue import CLOSED, NUMERIC, as_cells, si_example


def test_check_says_ok_warns_or_explains():
    assert udfs.MECH_CHECK("gland_bolt_force", 140, 100, 3) == "OK"
    assert udfs.MECH_CHECK("GLAND_PACKING_THICKNESS", 100, 3) == "factor is 3; usual: 2 to 2.5"
    assert udfs.GLAND_PACKING_THICKNESS(100, 3) == pytest.approx(30)
    assert "rod" in udfs.MECH_CHECK("GLAND_BOLT_FORCE", 100, 140, 3)
    assert "did you mean GAP_FLOW" in udfs.MECH_CHECK("GAP_FLW", 1)
    assert udfs.MECH_CHECK("CIRCLE_AREA", [[1], [-1]]) == [
        ["OK"],
        ["diameter is -1 mm; allowed: above 0 mm"],
    ]


def test_info_gives_arguments_units_and_source():
    info = udfs.MECH_INFO("GAP_FLOW", "US")
    for part in ("gap [in]", "density [lb/ft³] = 62.428,", "gives gal/min", "Rötscher (249d)"):
        assert part in info
    assert udfs.MECH_INFO("CIRCLE_AREA") == FUNCTIONS["MECH_INFO"].example_result


def test_convert():
    assert udfs.MECH_CONVERT(100, "kgf/cm²", "MPa") == pytest.approx(9.80665)
    assert udfs.MECH_CONVERT([[0, 100]], "°C", "°F") == [pytest.approx([32, 212])]
    with pytest.raises(InputError, match="cannot be converted"):
        udfs.MECH_CONVERT(1, "mm", "bar")
    with pytest.raises(DomainError, match="absolute zero"):
        udfs.MECH_CONVERT(-300, "°C", "K")


def test_solve_finds_the_gap_that_leaks_a_litre_a_minute():
    expected = (1e-3 / 60 * 12 * 1e-3 * 0.6 / (1.272 * 5.5e5)) ** (1 / 3)
    assert udfs.MECH_SOLVE("GAP_FLOW", "gap", "1 l/min", "", 1272, 600, 5.5, 1) == pytest.approx(
        expected * 1000
    )
    rest = {"width": 1.272, "length": 0.6, "pressure": 5.5e5, "viscosity": 1e-3}
    assert core.solve(core.gap_flow, "gap", 1e-3 / 60, **rest) == pytest.approx(expected)
    assert udfs.MECH_SOLVE(*FUNCTIONS["MECH_SOLVE"].example) == pytest.approx(
        math.sqrt(4 * 26100 / math.pi)
    )


@pytest.mark.parametrize("name", [name for name in NUMERIC if name in CLOSED])
def test_what_solve_returns_gives_the_target(name):
    cells = as_cells(name, si_example(name), "metric")
    target = FUNCTIONS[name](*cells) * 1.03
    for at, item in enumerate(CATALOGUE[name].parameters[: min(3, FUNCTIONS[name].units_at)]):
        found = FUNCTIONS["MECH_SOLVE"].in_cell(name, item.name, target, *cells)
        if isinstance(found, float):
            assert FUNCTIONS[name](*cells[:at], found, *cells[at + 1 :]) == pytest.approx(
                target, rel=1e-6
            )
        else:
            assert found in ("#NUM!", "#VALUE!")


def test_solve_works_on_a_simulation():
    rate = udfs.MECH_SOLVE(
        "VALVE_PEAK_LIFT", "spring_rate", 10, 16540, 1192, 0.95, 0, 35, 15.4, 73.1
    )
    assert udfs.VALVE_PEAK_LIFT(16540, 1192, 0.95, 0, rate, 15.4, 73.1) == pytest.approx(
        10, rel=1e-6
    )


@pytest.mark.parametrize(
    ("call", "reason"),
    [
        (
            ("GAP_ECCENTRIC_FACTOR", "eccentricity", 3, ""),
            "no eccentricity gives 3; the results found run from 1 to 2.5",
        ),
        (("SAFETY_VALVE_COUNT", "force", 1.5, ""), "no force gives 1.5"),
        (("VALVE_SINE_LIFT", "crank_angle", 5, 10, ""), "more than one crank_angle"),
    ],
)
def test_no_single_solution_is_an_error_with_a_reason(call, reason):
    assert FUNCTIONS["MECH_SOLVE"].in_cell(*call) == "#NUM!"
    assert reason in udfs.MECH_CHECK("MECH_SOLVE", *call)


@pytest.mark.parametrize(
    "limits", ["99..101 mm", "100 ± 1", "10 cm +/- 1 mm", "100 ± 1 %", [[101, 99]]]
)
def test_tolerance_of_a_linear_function(limits):
    rows = dict(udfs.MECH_TOLERANCE("CIRCLE_CIRCUMFERENCE", limits))
    assert [
        rows[f"{row} [mm]"] / math.pi for row in ("worst low", "nominal", "worst high")
    ] == pytest.approx([99, 100, 101])
    # A normal distribution cut off at ±3σ keeps 98.66 % of its σ.
    assert rows["standard deviation [mm]"] == pytest.approx(math.pi / 3 * 0.9866, rel=1e-3)


def test_leakage_goes_with_the_cube_of_the_gap():
    rest = {"width": 0.3, "length": (0.19, 0.21), "pressure": 1e5, "viscosity": 1e-3}
    spread = core.tolerance(core.gap_flow, gap=(1e-5, 3e-5), **rest)
    assert spread.worst_high / spread.nominal == pytest.approx(1.5**3 * 0.2 / 0.19)
    assert spread.mean / spread.nominal == pytest.approx(1 + 3 * (0.9866 / 6) ** 2, rel=1e-3)
    assert spread.main_argument == "gap"
    assert core.tolerance(core.gap_flow, gap=(1e-5, 3e-5), **rest) == spread


def test_the_worst_case_may_lie_between_the_limits():
    assert dict(udfs.MECH_TOLERANCE("VALVE_SINE_LIFT", 10, "60..110"))[
        "worst high [mm]"
    ] == pytest.approx(10, rel=1e-6)


def test_limits_that_allow_the_impossible_are_refused():
    with pytest.raises(DomainError, match="within the limits"):
        udfs.MECH_TOLERANCE("GLAND_BOLT_FORCE", "99..110", 100, 3)
