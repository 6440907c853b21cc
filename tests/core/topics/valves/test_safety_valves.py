from math import pi

from mechcells.core.topics.valves import safety_valves
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives, requires, usual

ROWS = [
    allowed(EVERY, pressure="above 0"),
    # Rötscher (237) and (238), with √(p·γ) = 6.
    gives("SAFETY_VALVE_AREA", "600 m²; 9 at; 4 kg/m³ -> 474 cm²"),
    gives("SAFETY_VALVE_FULL_LIFT_AREA", "600 m²; 9 at; 4 kg/m³ -> 158 cm²"),
    usual("SAFETY_VALVE_LOAD", seat_width="1 mm to 2.5 mm"),
    # The rules of 1908 allow 600 kgf on one disc; this one has a mean diameter of 10 cm.
    advises(
        "SAFETY_VALVE_LOAD",
        "must become two",
        diameter="98 mm",
        seat_width="2 mm",
        pressure=f"at most {600 / (25 * pi)} at",
    ),
    allowed("SAFETY_VALVE_COUNT", force="above 0"),
    gives("SAFETY_VALVE_COUNT", "1 kgf -> 1", "600 kgf -> 1", "600.1 kgf -> 2", "1200.1 kgf -> 3"),
    default("SAFETY_VALVE_WEIGHT", dead_load="0"),
    requires("SAFETY_VALVE_WEIGHT", "dead_load alone", force="400 kgf", dead_load="below 400 kgf"),
]
test_rows = row_tests(safety_valves, ROWS)
