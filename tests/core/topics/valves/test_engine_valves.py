from math import pi, sqrt

from mechcells.core.topics.valves import engine_valves
from support.row_checks import row_tests
from support.rows import EVERY, allowed, default, gives, requires, usual

CAGE_FLOOR = "CAGE_FLOOR_STRESS_BETWEEN_RIBS CAGE_FLOOR_STRESS_THROUGH_RIBS"

# The defaults are those of Rötscher's two worked examples.
ROWS = [
    # (230) and (231).
    default("DOUBLE_SEAT_DIAMETER", factor="1.2"),
    usual("DOUBLE_SEAT_DIAMETER", factor="1.12 to 1.2"),
    gives("DOUBLE_SEAT_DIAMETER", f"{100 * pi / 1.12} cm²; 1.12 -> 20 cm"),
    gives("DOUBLE_SEAT_WALL_DIAMETER", f"20 cm; {72 * pi} cm² -> 16 cm"),
    requires(
        "DOUBLE_SEAT_WALL_DIAMETER",
        "fills the whole",
        diameter="2 m",
        gap_area=f"below {2 * pi} m²",
    ),
    # The loaded circle lies on the floor, and within the ribs.
    requires(
        CAGE_FLOOR,
        "must not exceed floor_diameter",
        floor_diameter="20 cm",
        rib_radius="12 cm",
        diameter="at most 20 cm",
    ),
    requires(CAGE_FLOOR, "must stand outside", diameter="17 cm", rib_radius="at least 8.5 cm"),
    # Before (233). By (170), f′ = π·sin 45° · (d + h/2)·h.
    default(EVERY, lift_ratio="1/6"),
    usual(EVERY, lift_ratio="1/6 to 1/5"),
    gives("ENGINE_VALVE_DIAMETER", f"{pi / sqrt(2) * 55 * 10} mm²; 0.2 -> 50 mm"),
    gives("ENGINE_VALVE_LIFT", "50 mm; 0.2 -> 10 mm"),
    # (234).
    default("ENGINE_VALVE_OUTER_DIAMETER", seat_pressure="100 kgf/cm²"),
    usual("ENGINE_VALVE_OUTER_DIAMETER", seat_pressure="100 kgf/cm² to 200 kgf/cm²"),
    gives("ENGINE_VALVE_OUTER_DIAMETER", "40 mm; 72 at; 200 kgf/cm² -> 50 mm"),
    requires(
        "ENGINE_VALVE_OUTER_DIAMETER",
        "pressure must be less",
        seat_pressure="150 at",
        pressure="below 150 at",
    ),
    requires(
        "ENGINE_VALVE_SEAT_PRESSURE",
        "diameter must be less",
        outer_diameter="50 mm",
        diameter="below 50 mm",
    ),
    # (236).
    default("ENGINE_VALVE_STEM", allowance="0.4 cm"),
    allowed("ENGINE_VALVE_STEM", allowance="at least 0"),
    usual("ENGINE_VALVE_STEM", allowance="0.2 cm to 0.4 cm"),
    gives("ENGINE_VALVE_STEM", "48 mm; 2 mm -> 8 mm"),
    # The source asks for an addition to the inertia force, and gives no number.
    default("ENGINE_VALVE_SPRING_FORCE", factor="1"),
    allowed("ENGINE_VALVE_SPRING_FORCE", factor="at least 1"),
]
test_rows = row_tests(engine_valves, ROWS)
