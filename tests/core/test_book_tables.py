"""The tables that the books compute from their own equations."""

import pytest
from mechcells import udfs

# Reuleaux's diameters in mm for s = 3 to 25 mm. His last row, 3164, belongs to s = 27.
DIAMETERS = [
    5, 9, 16, 26, 39, 57, 81, 112, 150, 198, 256, 326, 410, 509, 625, 760,
    915, 1093, 1296, 1526, 1785, 2076, 2401,
]  # fmt: skip
# Rod ÷ piston by stroke ÷ piston, for 1 to 8 at. The source text reads 0.150 for 0.105.
BUCKLING = {
    1.5: [0.070, 0.083, 0.093, 0.099, 0.105, 0.110, 0.114, 0.118],
    2.0: [0.081, 0.096, 0.107, 0.115, 0.121, 0.127, 0.132, 0.136],
    2.5: [0.091, 0.108, 0.120, 0.128, 0.136, 0.142, 0.148, 0.153],
}
PRESSURES = [f"{at} at" for at in range(1, 9)]


def test_reuleauxs_unit():
    assert udfs.REULEAUX_UNIT([*DIAMETERS, 3164]) == pytest.approx([*range(3, 26), 27], abs=0.08)


@pytest.mark.parametrize("ratio", BUCKLING)
def test_reuleauxs_rods_against_buckling(ratio):
    rods = udfs.REULEAUX_ROD_BUCKLING(1000, 1000 * ratio, PRESSURES)
    assert [rod / 1000 for rod in rods] == pytest.approx(BUCKLING[ratio], abs=0.001)


def test_reuleauxs_crank_pins():
    assert udfs.REULEAUX_CRANK_PIN(100, PRESSURES) == pytest.approx(
        [10, 14, 17, 20, 22, 24, 26, 28], abs=0.5
    )


@pytest.mark.parametrize(
    ("speed", "factor", "widths"),
    [
        (50, 30, [0.6, 1.2, 1.8, 2.4, 3.0]), (50, 100, [2, 4, 6, 8, 10]),
        (100, 30, [0.3, 0.6, 0.9, 1.2, 1.5]), (100, 100, [1, 2, 3, 4, 5]),
        (250, 30, [0.12, 0.24, 0.36, 0.48, 0.6]), (250, 100, [0.4, 0.8, 1.2, 1.6, 2.0]),
    ],
)  # fmt: skip
def test_port_widths_of_table_97(speed, factor, widths):
    assert udfs.KUTZBACH_PORT_WIDTH([1, 2, 3, 4, 5], speed, factor, None, "book") == pytest.approx(
        widths
    )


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
