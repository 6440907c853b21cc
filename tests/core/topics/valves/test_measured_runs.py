import pytest
from mechcells import udfs
from mechcells.core.topics.valves import measured_runs
from support.limits import Sides
from support.row_checks import row_tests
from support.rows import requires

COLUMNS = [
    "valve", "tested by", "seat area", "gap length", "disc mass", "weight in water", "preload",
    "spring force at peak", "flow", "speed", "peak lift", "closing angle", "dead-centre lift",
]  # fmt: skip
# Rötscher's table 96. Of each valve: who tested it, f₁ in cm², l in cm, G in air and in water.
VALVES = {
    1: ("Bach", 19.6, 15.7, 1.055, 0.933),
    3: ("Berg", 42.4, 47.1, 0.75, 0.66),
    4: ("Berg", 67.9, 75.4, 1.09, 0.96),
    5: ("Berg", 101, 224, 3.04, 2.68),
    9: ("Krauss", 165.4, 119.2, 0.95, 0.83),
    11: ("Krauss", 218.8, 282.9, 9.41, 8.26),
    12: ("Schoene", 716, 188.5, 6.70, 6.00),
    13: ("Schröder", 2512, 1322, 103, 90),
    14: ("Schröder", 3000, 1765, 139, 122),
}
# Of each run: F₀ and F_max in kgf, Q₀ in l/s, n in 1/min and h_max in mm.
RUNS = {
    1: [(0, 0, 1.51, 60, 17.6)],
    3: [(0.715, 1.23, 1.87, 144, 11.1), (0.715, 1.52, 2.37, 110, 17.4),
        (1.719, 2.59, 2.53, 195, 11.0), (1.719, 3.05, 3.21, 149, 16.8)],
    4: [(0.74, 1.38, 2.59, 144, 9.3), (0.74, 1.65, 3.23, 118, 13.2),
        (3.072, 5.08, 4.82, 176, 13.6), (3.072, 5.69, 5.41, 150, 17.7)],
    5: [(0.83, 1.33, 4.52, 165, 7.2), (0.83, 1.56, 5.32, 123, 10.5),
        (3.517, 6.87, 7.44, 169, 11.2), (3.517, 8.84, 9.06, 123, 17.8)],
    9: [(0, 36.2, 15.4, 73.1, 10.02)],
    11: [(0, 36.7, 21.1, 100.4, 9.98)],
    12: [(47, 130, 48.6, 60.7, 25.9), (60, 151.5, 48.6, 60.7, 22.5)],
    13: [(200, 284.5, 182, 60, 16.9), (200, 303.5, 182, 60, 20.7)],
    14: [(150, 224, 192, 50, 14.8), (200, 216, 192, 50, 13.3)],  # 216 as printed; probably 266
}  # fmt: skip
# Only Krauss measured the closing: 3°1′ and 1°38′, and the lift at dead centre, here in cm.
CLOSINGS = {9: (round(3 + 1 / 60, 2), 0.07), 11: (round(1 + 38 / 60, 2), 0.028)}

ROWS = [
    requires("VALVE_TEST_RUNS", "one of 1, 3, 4, 5, 9, 11, 12, 13, 14", valve=Sides("14", left_out))
    for left_out in ("2", "6", "7", "8", "10", "15")
]
test_rows = row_tests(measured_runs, ROWS)


@pytest.mark.parametrize("valve", VALVES)
def test_every_entry_is_that_of_table_96(valve):
    heading, *rows = udfs.VALVE_TEST_RUNS(valve, "book")
    assert [title.partition(" [")[0] for title in heading] == COLUMNS
    closing = CLOSINGS.get(valve, ("", ""))
    for row, (*run, lift) in zip(rows, RUNS[valve], strict=True):
        assert list(row) == pytest.approx([valve, *VALVES[valve], *run, lift / 10, *closing])


@pytest.mark.parametrize(
    ("valve", "run", "head", "bonin", "lift_speed", "flow_speed"),
    [(1, 1, 0.476, 1.94, 1056, 91), (3, 1, 0.324, 1.35, 1600, 269), (3, 3, 0.56, 1.86, 2145, 493),
     (4, 1, 0.25, 1.25, 1340, 373), (5, 1, 0.35, 0.98, 1190, 746), (5, 4, 0.61, 1.11, 2190, 1114)],
)  # fmt: skip
def test_derived_columns_of_table_96(valve, run, head, bonin, lift_speed, flow_speed):
    _, _, area, length, mass, weight, preload, _, flow, speed, lift, *_ = udfs.VALVE_TEST_RUNS(
        valve, "book"
    )[run]
    assert udfs.VALVE_DISC_WEIGHT(mass, units="book") == pytest.approx(weight, rel=0.01)
    assert udfs.VALVE_LOAD_HEAD(area, weight + preload, units="book") == pytest.approx(
        head, rel=0.01
    )
    assert udfs.BONIN_NUMBER(mass, area, flow, speed, length, head, "book") == pytest.approx(
        bonin, rel=0.015
    )
    assert udfs.KNOCK_LIFT_SPEED(lift * 10, speed) == pytest.approx(lift_speed, rel=0.01)
    assert udfs.KNOCK_FLOW_SPEED(flow, speed) == pytest.approx(flow_speed, rel=0.01)
