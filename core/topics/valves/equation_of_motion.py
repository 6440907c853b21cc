"""The equation of motion of a pump valve's disc, integrated over one stroke.

With the crank angle as time, the state is the lift h and the flow q through the gap:

    f₁·dh/dt = Q(φ) − q                                   continuity, Rötscher (190)
    m·d²h/dt² = flow force(q, h) − spring − weight        flow force by (185), (207), (208)

q rather than the disc's velocity is the state because it vanishes with h at the seat, where
the velocity would have to come from the difference of two nearly equal flows.
"""

from __future__ import annotations

import math
import warnings
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from ...errors import DomainError

STEPS_PER_DEGREE = 10
_TOLERANCE = 1e-8
_SHUT = 1e-6  # share of the expected lift that counts as shut
_MOST_STEPS = 5_000  # between two output points; a sound case needs a few hundred
_MOST_CLOSING_STEPS = 100_000
_MOST_BOUNCES = 200
_STOPPED_AT_EVENT = 1  # a status of solve_ivp
_NOT_FOLLOWED = "the disc's motion cannot be integrated for these arguments"

# Force on the disc from the gap velocity and the ratio of gap area to seat area.
FlowForce = Callable[[float, float], float]


class Valve(NamedTuple):
    seat_area: float
    gap_per_lift: float
    mass: float
    closed_load: float
    spring_rate: float
    peak_flow: float
    angular_velocity: float
    rod_ratio: float
    lift_stop: float
    flow_force: FlowForce


class Motion(NamedTuple):
    lifts: Any  # from 0 to 180°, STEPS_PER_DEGREE to the degree
    closing_lift: Callable[[float], float]  # from 180° to the closing angle, in radians
    peak_lift: float
    closing_angle: float
    closing_speed: float

    def lift_at(self, degrees: int) -> float:
        if degrees == 0 or math.radians(degrees - 180) >= self.closing_angle:
            return 0.0
        if degrees <= 180:
            return float(self.lifts[degrees * STEPS_PER_DEGREE])
        return self.closing_lift(math.radians(degrees))


def piston_flow(angle: float, rod_ratio: float) -> tuple[float, float]:
    """The piston's flow over that at mid-stroke, and its derivative by the crank angle."""
    sine, cosine = math.sin(angle), math.cos(angle)
    if rod_ratio == 0:  # the usual case, and this runs thousands of times
        return sine, cosine
    root = math.sqrt(1 - (rod_ratio * sine) ** 2)
    product = sine * cosine
    change = (cosine**2 - sine**2) / root + (rod_ratio * product) ** 2 / root**3
    return sine + rod_ratio * product / root, cosine + rod_ratio * change


class _Equation:
    """The state is scaled to about 1: lift by `scale`, flow by the piston's peak flow."""

    def __init__(self, valve: Valve) -> None:
        self.valve = valve
        self.scale = self._steady_lift()
        self.lift_gain = valve.peak_flow / (valve.seat_area * valve.angular_velocity * self.scale)
        self.flow_gain = valve.seat_area / (valve.mass * valve.angular_velocity * valve.peak_flow)

    def net_force(self, lift: float, flow: float) -> float:
        valve = self.valve
        gap = valve.gap_per_lift * lift
        force = valve.flow_force(abs(flow) / gap, gap / valve.seat_area)
        return math.copysign(force, flow) - valve.closed_load - valve.spring_rate * lift

    def _steady_lift(self) -> float:
        """The lift at which the peak flow holds the disc, within a factor of 2."""
        lift = 1e-7
        while self.net_force(2 * lift, self.valve.peak_flow) > 0 and lift < self.valve.lift_stop:
            lift *= 2
            if lift > 10:
                raise DomainError("the load is too small to hold the disc against this flow")
        return lift

    def holding_flow(self) -> float:
        """The scaled flow that just holds the disc against its stop."""
        valve = self.valve
        load = valve.closed_load + valve.spring_rate * valve.lift_stop
        force_at_peak_flow = self.net_force(valve.lift_stop, valve.peak_flow) + load
        return math.sqrt(load / force_at_peak_flow)  # the force goes with the flow's square

    def rates(self, angle: float, state: Any) -> tuple[float, float]:
        lift, flow = state.tolist()
        piston, change = piston_flow(angle, self.valve.rod_ratio)
        # A trial step of the solver may land below the seat.
        force = self.net_force(max(lift, _SHUT / 100) * self.scale, flow * self.valve.peak_flow)
        return self.lift_gain * (piston - flow), change - self.flow_gain * force


def _free_flight(equation: _Equation, state: Any, angles: Any) -> Any:
    """The states at these angles, from `state` at the first, as if there were no stop."""
    from scipy.integrate import ODEintWarning, odeint

    with warnings.catch_warnings():
        warnings.simplefilter("error", ODEintWarning)  # odeint only warns when it gives up
        try:
            return odeint(
                equation.rates,
                state,
                angles,
                tfirst=True,
                rtol=_TOLERANCE,
                atol=_TOLERANCE * 1e-3,
                mxstep=_MOST_STEPS,
            )
        except ODEintWarning:
            raise DomainError(_NOT_FOLLOWED) from None


def _hold_at_stop(equation: _Equation, states: Any, angles: Any, caught: int) -> int:
    """Keep the disc on its stop from the index `caught`; gives the index at which it leaves."""
    valve = equation.valve
    holding = equation.holding_flow()
    index = caught
    for index in range(caught, angles.size):
        flow, _ = piston_flow(angles[index], valve.rod_ratio)
        states[index] = valve.lift_stop / equation.scale, flow
        if flow < holding:
            break
    return index


def _delivery_stroke(equation: _Equation) -> Any:
    """The states from 0 to 180°. A lift stop catches the disc without a rebound."""
    import numpy as np

    angles = np.linspace(0, math.pi, 180 * STEPS_PER_DEGREE + 1)
    stop = equation.valve.lift_stop / equation.scale
    states = np.empty((angles.size, 2))
    states[0] = 100 * _SHUT, 0.0
    start = 0
    for _ in range(_MOST_BOUNCES):
        states[start:] = _free_flight(equation, states[start], angles[start:])
        beyond_stop = np.flatnonzero(states[start:, 0] > stop)
        if beyond_stop.size == 0:
            return states
        start = _hold_at_stop(equation, states, angles, start + int(beyond_stop[0]))
    raise DomainError(_NOT_FOLLOWED)


def _closing(equation: _Equation, state: Any) -> Any:
    """The solver's run from dead centre until the disc meets its seat."""
    from scipy.integrate import solve_ivp

    steps = 0

    def rates(angle: float, state: Any) -> tuple[float, float]:
        nonlocal steps
        steps += 1
        if steps > _MOST_CLOSING_STEPS:  # solve_ivp has no limit of its own
            raise DomainError(_NOT_FOLLOWED)
        return equation.rates(angle, state)

    def shut(_angle: float, state: Any) -> float:
        return state[0] - _SHUT

    # This is how solve_ivp is told to stop at an event.
    shut.terminal = True  # pyright: ignore[reportFunctionMemberAccess]
    run = solve_ivp(
        rates,
        (math.pi, 1.5 * math.pi),
        state,
        method="LSODA",
        events=shut,
        dense_output=True,
        rtol=100 * _TOLERANCE,
        atol=_TOLERANCE / 10,
    )
    if not run.success:
        raise DomainError(_NOT_FOLLOWED)
    if run.status != _STOPPED_AT_EVENT:
        raise DomainError("the disc is still open 90° after dead centre; it needs more preload")
    return run


@lru_cache(maxsize=256)
def integrate(valve: Valve) -> Motion:
    """The motion; equal valves share one integration."""
    equation = _Equation(valve)
    states = _delivery_stroke(equation)
    lifts = states[:, 0]
    is_open_at_dead_centre = lifts[-1] > _SHUT
    if not is_open_at_dead_centre:  # or the lift is not a number
        raise DomainError(_NOT_FOLLOWED)
    closing = _closing(equation, states[-1])
    shut_at = float(closing.t[-1])
    flow_when_shut, _ = piston_flow(shut_at, valve.rod_ratio)
    return Motion(
        lifts=lifts * equation.scale,
        closing_lift=lambda angle: float(closing.sol(angle)[0]) * equation.scale,
        peak_lift=float(max(lifts.max(), closing.y[0].max())) * equation.scale,
        closing_angle=shut_at - math.pi,
        # Rötscher (189): the gap passes nothing any more, so the piston draws the disc down.
        closing_speed=-flow_when_shut * valve.peak_flow / valve.seat_area,
    )
