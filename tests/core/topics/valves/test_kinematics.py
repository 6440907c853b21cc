from math import pi, sqrt

from mechcells.core.topics.valves import kinematics
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives

# At 10 rad/s the disc displaces 200 cm² · 0.1 m/s. A cone of 30° passes that at 2 mm of lift.
SPEED = f"{10 / (2 * pi)} 1/s"
VALVE = f"200 cm²; 80 cm; 10 mm; 2.5 m/s; {SPEED}"

ROWS = [
    default(EVERY, seat_angle="90°"),
    allowed("VALVE_IMPACT_SPEED", piston_velocity="at least 0"),
    # f = l·h·sin δ₁, in (178), (180) and (197).
    gives("VALVE_OPEN_AREA", "300 cm; 8 mm; 30° -> 120 cm²"),
    gives("VALVE_LIFT", "120 cm²; 300 cm; 30° -> 8 mm"),
    gives("VALVE_GAP_LENGTH", "120 cm²; 8 mm; 30° -> 300 cm"),
    gives("VALVE_DISC_DIAMETER", "314.16 mm -> 100 mm"),
    # (179), (187) and (192). The valve is open from 0 to 180°.
    gives("VALVE_SINE_LIFT", "10 mm; 150° -> 5 mm", "10 mm; 210° -> 0 mm"),
    gives("VALVE_SINE_VELOCITY", f"10 mm; {SPEED}; 120° -> -50 mm/s"),
    advises("VALVE_SINE_VELOCITY", "is shut", crank_angle="at least 0° and at most 180°"),
    advises("VALVE_SINE_VELOCITY", "is shut", crank_angle="at least 360°"),
    gives("VALVE_SINE_CLOSING_SPEED", f"10 mm; {SPEED} -> 100 mm/s"),
    # (190) and (191).
    gives("WESTPHAL_DEAD_CENTRE_LIFT", f"{VALVE}; 30° -> 2 mm"),
    gives(
        "WESTPHAL_LIFT",
        f"{VALVE}; 5°; 30° -> 0 mm",
        f"{VALVE}; 30°; 30° -> {5 - sqrt(3)} mm",
        f"{VALVE}; 150°; 30° -> {5 + sqrt(3)} mm",
    ),
    allowed("WESTPHAL_CLOSING_SPEED", closing_angle="at least 0° and at most 90°"),
    gives("WESTPHAL_CLOSING_SPEED", f"{VALVE}; 30°; 30° -> {50 * sqrt(3) + 10} mm/s"),
]
test_rows = row_tests(kinematics, ROWS)
