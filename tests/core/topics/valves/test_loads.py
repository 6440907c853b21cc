from mechcells.core.topics.valves import loads
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives

STEEL_IN_OIL = "8000 kg/m³; 800 kg/m³"  # the disc keeps 0.9 of its weight
WOOD_IN_OIL = "400 kg/m³; 800 kg/m³"  # it floats up with its whole weight

ROWS = [
    # Rötscher's ring valve: bronze in water, on a flat seat.
    default(EVERY, disc_density="8.5 kg/dm³", fluid_density="1 kg/dm³", seat_angle="90°"),
    # (182).
    gives(
        "VALVE_DISC_WEIGHT", f"5 kg; {STEEL_IN_OIL} -> 4.5 kgf", f"5 kg; {WOOD_IN_OIL} -> -5 kgf"
    ),
    gives("VALVE_LOAD", f"5 kg; 2 kgf; {WOOD_IN_OIL} -> -3 kgf"),
    advises(
        "VALVE_DISC_WEIGHT VALVE_LOAD VALVE_SPRING_FMAX VALVE_SPRING_F0",
        "the disc floats",
        fluid_density="800 kg/m³",
        disc_density="above 800 kg/m³",
    ),
    gives("VALVE_LOAD_HEAD", "100 cm²; 4 kgf; 800 kg/m³ -> 0.5 m"),
    # (184) and (186): a head of 1 m gives √(2 g).
    gives("VALVE_GAP_VELOCITY", "4 m; 0.5 -> 4.4287 m/s"),
    gives("VALVE_VELOCITY_HEAD", "4.4287 m/s -> 1 m"),
    # (205) and (207).
    gives("VALVE_AREA_RATIO", "80 mm; 10 mm; 30° -> 0.25"),
    allowed("LINDNER_COEFFICIENT", area_ratio="at least 0"),
    gives("LINDNER_COEFFICIENT", "0 -> 1", "3 -> 0.25"),
    # (208), (209) and (211).
    gives("VALVE_FLOW_FORCE", "100 cm²; 5 m/s; 800 kg/m³ -> 100 N"),
    gives("VALVE_SPRING_FMAX", f"100 cm²; 5 m/s; 20 kg; {STEEL_IN_OIL} -> {100 - 18 * 9.80665} N"),
    # Half of the disc's weight is buoyed up, and ρ·f₁·v′²/2 is exactly the rest at 1 m/s.
    advises(
        "VALVE_SPRING_FMAX",
        "weight alone keeps it",
        seat_area="9.80665 m²",
        disc_mass="1024 kg",
        disc_density="2048 kg/m³",
        fluid_density="1024 kg/m³",
        ideal_velocity="at least 1 m/s",
    ),
    gives("VALVE_SPRING_F0", f"100 cm²; 5 kg; 2 m; {STEEL_IN_OIL} -> 11.5 kgf"),
    gives("VALVE_SEALING_LOAD", "300 cm²; 60 cm; 4 at -> 20 kgf/cm"),
]
test_rows = row_tests(loads, ROWS)
