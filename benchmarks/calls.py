"""Formulas, cell calls, start-up and the valve simulation."""

import math
import subprocess
import sys
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import fluids.units
import fluids.vectorized
import numpy as np
from mechcells import core, udfs
from mechcells.core.topics.valves import equation_of_motion as motion
from scipy.integrate import solve_ivp
from timing import MECHCELLS, Result, best_of


def arrays() -> Iterator[Result]:
    generator = np.random.default_rng(1)
    bore, rod, pressure = (generator.uniform(low, 1.2 * low, 10**6) for low in (0.14, 0.1, 3e5))
    ours, work = partial(core.gland_bolt_force, bore, rod, pressure), "core formula on 10⁶ points"
    # In pairs: whichever follows the slow peer finds the caches cold.
    times = best_of(30, ours, lambda: 3 * math.pi / 4 * (bore**2 - rod**2) * pressure)
    yield Result(work, "the bare numpy expression", *times, 2)
    times = best_of(7, ours, lambda: fluids.vectorized.dP_from_K(bore, rod, pressure))
    yield Result(work, "`fluids.vectorized.dP_from_K`", *times, 1 / 30)


def scalars() -> Iterator[Result]:
    units = fluids.units.u
    density, velocity = 1000 * units.kg / units.m**3, 3 * units.ft / units.s
    ours, with_text, peer = best_of(
        7,
        lambda: udfs.GLAND_BOLT_FORCE(14.0, 10.0, 2.7, 3.0, "book"),
        lambda: udfs.GLAND_BOLT_FORCE(140.0, 100.0, "2.7 at"),
        lambda: fluids.units.dP_from_K(10.0, density, velocity),
        repeats=2000,
    )
    yield Result("one cell call", "`fluids.units.dP_from_K`", ours, peer, 1 / 15)
    yield Result(
        "one cell call with a unit in text", "`fluids.units.dP_from_K`", with_text, peer, 1 / 15
    )


def start_up() -> Iterator[Result]:
    def process(*command: str) -> Callable[[], object]:
        return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    module, command, peer = best_of(
        15,
        process(sys.executable, "-c", "import mechcells.udfs"),
        process(MECHCELLS, "call", "GLAND_BOLT_FORCE", "140", "100", "2.7 at"),
        process(sys.executable, "-c", "import fluids"),
    )
    yield Result("`import mechcells.udfs`, whole process", "`import fluids`", module, peer, 1)
    yield Result("`mechcells call`", "`import fluids`", command, peer, 2.5)


_VALVE = 165.4e-4, 1.192, 0.95, 0.0, 35431.0, 15.4e-3, 73.1 / 60


def _script(method: str, tolerance: float) -> Any:
    """What an engineer would write: peak lift and closing angle, with lift and velocity as
    state.
    """
    area, length, mass, preload, rate, flow, speed = _VALVE

    def rates(time: float, state: Any) -> tuple[float, float]:
        lift, velocity = max(state[0], 1e-9), state[1]
        jet = (math.pi * flow * math.sin(2 * math.pi * speed * time) - area * velocity) / (
            length * lift
        )
        force = 500 * area * jet * abs(jet) * (1 + 5 * length * lift / area)
        return velocity, (force - preload - rate * lift) / mass - 9.80665 * (1 - 1000 / 8500)

    def shut(_time: float, state: Any) -> float:
        return state[0] - 1e-8

    shut.terminal = True
    run = solve_ivp(
        rates,
        (0, 0.75 / speed),
        (1e-6, 0),
        method,
        events=shut,
        dense_output=True,
        rtol=tolerance,
        atol=tolerance * 1e-5,
    )
    return np.array(
        [
            run.sol(np.linspace(0, 0.5 / speed, 1801))[0].max(),
            2 * math.pi * speed * run.t[-1] - math.pi,
        ]
    )


def valve_motion() -> Iterator[Result]:
    def ours() -> Any:
        motion.integrate.cache_clear()
        return np.array([core.valve_peak_lift(*_VALVE), core.valve_closing_angle(*_VALVE)])

    exact = _script("Radau", 1e-10)

    def miss(found: Any) -> float:
        return abs(found / exact - 1).max()

    # The peer is the fastest of scipy's stiff methods, at the loosest tolerance that is as exact.
    scripts = []
    for method in ("LSODA", "BDF", "Radau"):
        enough = (
            10.0**-power
            for power in range(3, 11)
            if miss(_script(method, 10.0**-power)) <= miss(ours())
        )
        scripts.append(partial(_script, method, next(enough)))
    own, *peers = best_of(7, ours, *scripts)
    yield Result(
        "one valve-motion run",
        f"a `solve_ivp` script, both within {miss(ours()):.0e}",
        own,
        min(peers),
        1,
    )
