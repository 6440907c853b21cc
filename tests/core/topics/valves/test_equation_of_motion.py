import math
from typing import NamedTuple

import numpy as np
import pytest
from mechcells import core
from mechcells.core import DomainError
from mechcells.core.topics.valves import equation_of_motion
from scipy.integrate import solve_ivp

G = 9.80665


class Case(NamedTuple):
    """The arguments, in SI. By default those of Krauss's valve 9."""

    seat_area: float = 165.4e-4
    gap_length: float = 1.192
    disc_mass: float = 0.95
    preload: float = 0.0
    spring_rate: float = 36.13 * G * 100
    flow: float = 15.4e-3
    speed: float = 73.1 / 60
    rod_ratio: float = 0.0
    seat_angle: float = math.pi / 2
    lift_stop: float | None = None
    coefficient: float | None = None
    disc_density: float = 8500.0
    fluid_density: float = 1000.0


def acceleration(case, time, lift, velocity):
    angle = 2 * math.pi * case.speed * time
    swing = math.cos(angle) / math.sqrt(1 - (case.rod_ratio * math.sin(angle)) ** 2)
    delivered = math.pi * case.flow * math.sin(angle) * (1 + case.rod_ratio * swing)
    gap = case.gap_length * math.sin(case.seat_angle) * max(lift, 1e-9)
    jet = (delivered - case.seat_area * velocity) / gap
    loss = case.coefficient**-2 if case.coefficient else 1 + 5 * gap / case.seat_area
    force = case.fluid_density * case.seat_area * jet * abs(jet) / 2 * loss
    spring = case.preload + case.spring_rate * lift
    return (force - spring) / case.disc_mass - G * (1 - case.fluid_density / case.disc_density)


def flight(case, time, lift):
    """From rest until the disc meets seat or stop, in other variables than the product's."""

    def shut(_, state):
        return state[0] - 5e-9

    def caught(_, state):
        return (case.lift_stop or 10) * (1 + 1e-9) - state[0]

    shut.terminal = caught.terminal = True
    shut.direction = caught.direction = -1
    return solve_ivp(
        lambda time, state: (state[1], acceleration(case, time, *state)),
        (time, 0.75 / case.speed),
        (lift, 0),
        "Radau",
        events=(shut, caught),
        dense_output=True,
        rtol=1e-7,
        atol=1e-10,
    )


def reference(case):
    """The lift as a function of degrees, and the closing angle and speed."""
    flights = [flight(case, 0, 1e-6)]
    while flights[-1].t_events[1].size:
        time = flights[-1].t[-1]
        while acceleration(case, time, case.lift_stop, 0) > 0:
            time += 1e-5 / case.speed
        flights.append(flight(case, time, case.lift_stop))
    last = flights[-1]

    def lift_at(degrees):
        time = degrees / 360 / case.speed
        for one in flights:
            if one.t[0] <= time <= one.t[-1]:
                return one.sol(time)[0]
        return 0.0 if time > last.t[-1] else case.lift_stop

    return lift_at, 2 * math.pi * case.speed * last.t[-1] - math.pi, -last.y[1, -1]


LATE = Case(seat_area=0.2, disc_mass=20, spring_rate=0, speed=3.1)
CASES = {
    "Krauss": Case(),
    "cone and rod": Case(rod_ratio=0.2, seat_angle=math.pi / 4),
    "steel in oil": Case(preload=40, rod_ratio=-0.5, disc_density=7850, fluid_density=850),
    "constant coefficient": Case(coefficient=0.6),
    "stop": Case(preload=20, rod_ratio=0.3, lift_stop=0.008),
    "heavy on a stop": Case(disc_mass=30, preload=100, speed=3, lift_stop=0.007),
    "closes at 269°": LATE,
}


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_all_results_agree_with_an_independent_integration(case):
    lift_at, closing_angle, closing_speed = reference(case)
    peak = max(map(lift_at, np.arange(0, 270, 0.5)))
    assert core.valve_peak_lift(*case) == pytest.approx(peak, rel=5e-4)
    assert core.valve_closing_angle(*case) == pytest.approx(closing_angle, rel=5e-4)
    assert core.valve_closing_speed(*case) == pytest.approx(closing_speed, rel=5e-4)
    assert core.valve_dead_centre_lift(*case) == pytest.approx(lift_at(180), rel=5e-4)
    curve = [lift_at(degrees) for degrees in range(0, 271, 2)]
    assert core.valve_motion(*case).column("lift") == pytest.approx(curve, abs=1e-3 * peak)


@pytest.mark.parametrize("rod_ratio", [0, 0.2, -0.5])
@pytest.mark.parametrize("angle", [0.3, 0.9, 2.2, 4.0])
def test_the_pistons_flow_and_its_change_follow_from_its_travel(angle, rod_ratio):
    def travel(at):
        """In crank radii: the crank's part, and what the tilted rod loses in length."""
        tilt = math.asin(rod_ratio * math.sin(at))
        return 1 - math.cos(at) + math.tan(tilt / 2) * math.sin(at)

    step = 1e-4
    before, here, after = (travel(angle + shift) for shift in (-step, 0, step))
    slope = (after - before) / (2 * step)
    curvature = (after - 2 * here + before) / step**2
    assert equation_of_motion.piston_flow(angle, rod_ratio) == pytest.approx(
        (slope, curvature), abs=1e-6
    )


def test_a_stop_limits_the_lift():
    case = Case(lift_stop=0.008)
    assert core.valve_peak_lift(*case) == pytest.approx(0.008)
    assert max(core.valve_motion(*case).column("lift")) == pytest.approx(0.008)


def test_a_stop_that_is_not_reached_changes_nothing():
    assert core.valve_closing_angle(*Case(lift_stop=0.02)) == core.valve_closing_angle(*Case())


@pytest.mark.parametrize(("lift", "is_refused"), [(5, False), (30, True)])
def test_a_disc_that_would_float_many_metres_up_is_refused(lift, is_refused):
    """With a coefficient of 1, the load is ρ·f₁·v²/2. The pump is so slow that the disc follows."""
    case = Case(disc_mass=1e-6, spring_rate=0, speed=1e-5, coefficient=1)
    velocity = math.pi * case.flow / (case.gap_length * lift)
    case = case._replace(preload=1000 * case.seat_area * velocity**2 / 2, disc_density=1000)
    if is_refused:
        with pytest.raises(DomainError, match="the load is too small"):
            core.valve_peak_lift(*case)
        assert core.valve_peak_lift(*case._replace(lift_stop=1)) == pytest.approx(1)
    else:
        assert core.valve_peak_lift(*case) == pytest.approx(lift, rel=0.01)


def test_a_disc_that_does_not_close_within_a_quarter_turn_is_refused():
    case = LATE._replace(speed=3.2)
    assert flight(case, 0, 1e-6).y[0, -1] > 1e-4
    with pytest.raises(DomainError, match="still open 90° after dead centre"):
        core.valve_peak_lift(*case)


@pytest.fixture
def no_earlier_results():
    equation_of_motion.integrate.cache_clear()


@pytest.mark.parametrize("limit", ["_MOST_STEPS", "_MOST_CLOSING_STEPS", "_MOST_BOUNCES"])
def test_a_solver_that_gives_up_gives_no_number(limit, monkeypatch, no_earlier_results):
    monkeypatch.setattr(equation_of_motion, limit, 1)
    with pytest.raises(DomainError, match="cannot be integrated"):
        core.valve_peak_lift(*Case(lift_stop=0.008))


def test_a_solver_that_fails_while_the_disc_closes_gives_no_number(monkeypatch, no_earlier_results):
    def failing(*args, **kwargs):
        run = solve_ivp(*args, **kwargs)
        run.status, run.success = -1, False
        return run

    monkeypatch.setattr("scipy.integrate.solve_ivp", failing)
    with pytest.raises(DomainError, match="cannot be integrated"):
        core.valve_peak_lift(*Case())


def test_a_disc_that_is_shut_at_dead_centre_gives_no_number():
    """So slow a pump leaves less lift there than the solver can tell from none."""
    with pytest.raises(DomainError, match="cannot be integrated"):
        core.valve_closing_angle(*Case(preload=100, speed=1e-7))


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
