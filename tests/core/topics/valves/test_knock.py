from math import sqrt

import pytest
from mechcells import udfs
from mechcells.core.topics.valves import knock
from support.row_checks import row_tests
from support.rows import advises, allowed, default, gives, usual

# √(G/f₁) · Q₀·n/l is 0.1 · 13 in the units of (193).
VALVE = {
    "disc_mass": "2 kg",
    "seat_area": "200 cm²",
    "flow": "26 l/s",
    "speed": "75 1/min",
    "gap_length": "150 cm",
}
ARGUMENTS = "; ".join(VALVE.values())

ROWS = [
    # Bonin recommends 1.1 to 1.3, and the worked example takes 1.1.
    default("BONIN_B0", c="1.1"),
    usual("BONIN_B0", c="1.1 to 1.3"),
    gives("BONIN_B0", f"{ARGUMENTS}; 1.25 -> {(1.3 / 1.25) ** 2} m"),
    allowed("BONIN_NUMBER", head="above 0"),
    gives("BONIN_NUMBER", f"{ARGUMENTS}; 2 m -> {1.3 / sqrt(2)}"),
    advises("BONIN_NUMBER", "began to knock", **VALVE, head="at least 1 m"),
    # (199) and table 97. The default is the middle of the span.
    default("KUTZBACH_PORT_WIDTH", factor="65", seat_angle="90°"),
    usual("KUTZBACH_PORT_WIDTH", factor="30 to 100"),
    gives("KUTZBACH_PORT_WIDTH", "2 m/s; 50 1/min; 100; 30° -> 2 cm"),
    advises("KUTZBACH_PORT_WIDTH", "tabulated", speed="at most 250 1/min"),
]
test_rows = row_tests(knock, ROWS)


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
