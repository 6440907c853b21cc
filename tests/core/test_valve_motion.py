import math
import statistics

import numpy as np
import pytest
from mechcells import core, udfs
from mechcells.core.topics.valves import equation_of_motion as motion
from mechcells.core.topics.valves.measured_runs import VALVES
from scipy.integrate import solve_ivp
from valve_validation import measured

G = 9.80665
# Seat area, gap length, disc mass, preload, spring rate, flow and speed of Krauss's valve 9.
KRAUSS = 165.4e-4, 1.192, 0.95, 0.0, 36.13 * G * 100, 15.4e-3, 73.1 / 60


def reference(area, length, mass, preload, rate, flow, speed, rod_ratio=0.0, sine=1.0):
    """Lift and velocity over time, by another solver and in other variables than the product's."""
    omega = 2 * math.pi * speed

    def rates(time, state):
        lift, velocity = max(state[0], 1e-9), state[1]
        angle = omega * time
        swing = rod_ratio * math.cos(angle) / math.sqrt(1 - (rod_ratio * math.sin(angle)) ** 2)
        gap = length * sine * lift
        jet = (math.pi * flow * math.sin(angle) * (1 + swing) - area * velocity) / gap
        force = 1000 * area * jet * abs(jet) / 2 * (1 + 5 * gap / area)
        return velocity, (force - preload - rate * lift) / mass - G * (1 - 1000 / 8500)

    def shut(time, state):
        return state[0] - 2e-8

    shut.terminal, shut.direction = True, -1
    run = solve_ivp(
        rates,
        (0, 0.75 / speed),
        (1e-6, 0),
        "Radau",
        events=shut,
        dense_output=True,
        rtol=1e-7,
        atol=1e-10,
    )
    peak = run.sol(np.linspace(0, 0.5 / speed, 2000))[0].max()
    return peak, omega * run.t[-1] - math.pi, -run.y[1, -1], run.sol(0.5 / speed)[0]


@pytest.mark.parametrize(("rod_ratio", "degrees"), [(0, 90), (0.2, 45)])
def test_all_results_agree_with_an_independent_integration(rod_ratio, degrees):
    functions = (
        core.valve_peak_lift,
        core.valve_closing_angle,
        core.valve_closing_speed,
        core.valve_dead_centre_lift,
    )
    results = [function(*KRAUSS, rod_ratio, math.radians(degrees)) for function in functions]
    assert results == pytest.approx(
        reference(*KRAUSS, rod_ratio, math.sin(math.radians(degrees))), rel=5e-4
    )


def test_the_measured_runs_are_met_within_the_published_error():
    runs = [pair for valve in VALVES[1:] for pair in measured(valve)]
    errors = [
        abs(core.valve_peak_lift(*arguments) / run["peak lift"] - 1) for run, arguments in runs
    ]
    assert len(errors) == 20
    assert statistics.median(errors) <= 0.13
    assert max(errors) <= 0.40
    for run, arguments in runs:
        assert udfs.MECH_CHECK("VALVE_PEAK_LIFT", *arguments, *[None] * 6, "SI") == "OK"
        if run["closing angle"]:
            assert core.valve_closing_angle(*arguments) == pytest.approx(
                run["closing angle"], rel=0.05
            )


def test_a_weight_loaded_disc_is_warned_of():
    [(_, arguments)] = measured(1)
    assert "weight-loaded" in udfs.MECH_CHECK("VALVE_PEAK_LIFT", *arguments, *[None] * 6, "SI")


def test_a_vanishing_mass_gives_the_closed_solution_of_westphals_equation():
    area, length, load, flow, omega = 0.0261, 0.57, 52.2, 1 / 60, 2 * math.pi
    drain = length * math.sqrt(2 * load / (1000 * area))  # f·h' + drain·h = Q·sin(ωt)
    peak, lag = math.pi * flow / math.hypot(drain, area * omega), math.atan(area * omega / drain)
    misses = []
    for mass in (1e-1, 1e-2, 1e-4):
        arguments = area, length, mass, load, 0.0, flow, 1.0
        misses.append(abs(core.valve_peak_lift(*arguments, coefficient=1) / peak - 1))
    assert misses == sorted(misses, reverse=True)
    assert misses[-1] < 1e-4
    assert core.valve_closing_angle(*arguments, coefficient=1) == pytest.approx(lag, rel=1e-4)


def test_a_stop_limits_the_lift():
    assert core.valve_peak_lift(*KRAUSS, lift_stop=0.008) == pytest.approx(0.008)
    assert max(core.valve_motion(*KRAUSS, lift_stop=0.008).column("lift")) == pytest.approx(0.008)


def test_one_integration_serves_all_five_functions():
    motion.integrate.cache_clear()
    for name in ("PEAK_LIFT", "CLOSING_ANGLE", "CLOSING_SPEED", "DEAD_CENTRE_LIFT", "MOTION"):
        getattr(udfs, f"VALVE_{name}")(16540, 1192, 0.95, 0, 35, 15.4, 73.1)
    assert motion.integrate.cache_info().misses == 1


def test_the_design_for_the_books_pump_has_four_rings_and_rejects_five():
    table = core.ring_valve_design(0.0425, 50 / 60, 5.6 * 98066.5)
    designs = [dict(zip(table.columns, row)) for row in table.rows]
    best = designs[0]
    assert (best["rings"], best["verdict"]) == (4, "feasible")
    # The book: lift 9 mm, mean diameter 345 mm, rings 5 mm thick.
    assert (best["lift"], best["mean diameter"], best["thickness"]) == pytest.approx(
        (0.009, 0.345, 0.005), rel=0.02
    )
    assert (
        next(one["verdict"] for one in designs if one["rings"] == 5)
        == "rejected: the innermost ring is too small"
    )
