import math
import statistics

import pytest
from mechcells import core, udfs
from mechcells.core.topics.valves import equation_of_motion, motion
from mechcells.core.topics.valves.measured_runs import VALVES
from support.limits import Sides
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, requires
from valve_validation import measured

ALL = "VALVE_PEAK_LIFT VALVE_CLOSING_ANGLE VALVE_CLOSING_SPEED VALVE_DEAD_CENTRE_LIFT VALVE_MOTION"
# Of the example, Krauss's valve 9: its weight in water in kgf, and seat area ÷ gap length in cm.
WEIGHT = 0.95 * 7.5 / 8.5
FULL_LIFT = 165.4 / 119.2

ROWS = [
    # Rötscher's case: a free bronze disc on a flat seat, in water, and an endless connecting rod.
    default(EVERY, rod_ratio="0", seat_angle="90°", lift_stop=None, coefficient=None),
    default(EVERY, disc_density="8.5 kg/dm³", fluid_density="1 kg/dm³"),
    allowed(EVERY, flow="above 0", spring_rate="at least 0"),
    allowed(EVERY, rod_ratio="at least -0.5 and at most 0.5"),  # the project's choice
    requires(ALL, "floats open", preload="0", disc_density=Sides("1010 kg/m³", "1000 kg/m³")),
    requires(ALL, "floats open", disc_density="500 kg/m³", preload=Sides("0.96 kgf", "0.94 kgf")),
    # The limits below are the project's: the span of the measured runs, rounded outwards.
    # On a stop, the peak lift is known. A spring gives 30 % with 3/7 of the weight.
    advises(
        ALL,
        "weight-loaded",
        lift_stop="1 cm",
        spring_rate="0.1 kgf/cm",
        preload=f"at least about {3 / 7 * WEIGHT - 0.1} kgf",
    ),
    advises(
        ALL,
        "peak gap areas",
        spring_rate="1 kgf/cm",
        lift_stop=f"at least {0.6 * FULL_LIFT} cm and at most {2.6 * FULL_LIFT} cm",
    ),
    advises(ALL, "a speed of", speed="at least 50 1/min and at most 200 1/min"),
    advises(ALL, "flat seats only", seat_angle="above 89°"),
]
test_rows = row_tests(motion, ROWS)


def warnings(arguments):
    formula = core.CATALOGUE["VALVE_PEAK_LIFT"]
    defaults = [item.default for item in formula.parameters[len(arguments) :]]
    return formula.warnings([*arguments, *defaults])


def test_the_measured_runs_are_met_within_the_published_error():
    runs = [pair for valve in VALVES[1:] for pair in measured(valve)]
    errors = [
        abs(core.valve_peak_lift(*arguments) / run["peak lift"] - 1) for run, arguments in runs
    ]
    assert len(errors) == 20
    assert statistics.median(errors) <= 0.13
    assert max(errors) <= 0.40
    for run, arguments in runs:
        assert warnings(arguments) == []
        if run["closing angle"]:
            assert core.valve_closing_angle(*arguments) == pytest.approx(
                run["closing angle"], rel=0.05
            )


def test_a_weight_loaded_disc_is_warned_of():
    [(_, arguments)] = measured(1)
    assert any("weight-loaded" in warning for warning in warnings(arguments))


def test_the_curve_starts_and_ends_on_the_seat():
    [(_, arguments)] = measured(9)
    table = core.valve_motion(*arguments)
    degrees = range(0, 271, 2)
    assert table.column("crank angle") == pytest.approx([math.radians(at) for at in degrees])
    # Krauss measured the closing at 183°.
    assert [lift > 0 for lift in table.column("lift")] == [0 < at < 183 for at in degrees]
    assert min(table.column("lift")) == 0


def test_one_integration_serves_all_five_functions():
    equation_of_motion.integrate.cache_clear()
    for name in ("PEAK_LIFT", "CLOSING_ANGLE", "CLOSING_SPEED", "DEAD_CENTRE_LIFT", "MOTION"):
        getattr(udfs, f"VALVE_{name}")(16540, 1192, 0.95, 0, 35, 15.4, 73.1)
    assert equation_of_motion.integrate.cache_info().misses == 1
