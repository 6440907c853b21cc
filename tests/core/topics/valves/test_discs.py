from math import sqrt

from mechcells.core.topics.valves import discs
from support.row_checks import row_tests
from support.rows import gives, requires

ROWS = [
    requires(
        "VALVE_SEAT_PRESSURE VALVE_SEAT_WIDTH",
        "mean_diameter must not exceed",
        outer_diameter="110 mm",
        mean_diameter="at most 110 mm",
    ),
    # Rötscher (235): s = d/2 · √(1.24 p/k).
    gives("VALVE_DISC_THICKNESS", f"200 mm; 4 at; 400 kgf/cm² -> {10 * sqrt(1.24)} mm"),
    requires(
        "VALVE_SUPPORT_PRESSURE",
        "inner_diameter must be less",
        outer_diameter="58 cm",
        inner_diameter="below 58 cm",
    ),
]
test_rows = row_tests(discs, ROWS)
