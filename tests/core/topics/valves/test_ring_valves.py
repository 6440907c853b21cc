from math import pi

from mechcells.core.topics.valves import ring_valves
from support.row_checks import row_tests
from support.rows import EVERY, default, gives, requires, usual

ROWS = [
    default(EVERY, seat_angle="90°", rings="1"),
    # Rötscher (200) and (206), on a cone.
    gives("RING_VALVE_LIFT", "24 mm; 30° -> 24 mm"),
    gives("RING_VALVE_AREA_RATIO", "24 mm; 9 mm; 30° -> 0.375"),
    gives("RING_VALVE_SEAT_VELOCITY", "24 mm; 9 mm; 2 m/s; 30° -> 0.75 m/s"),
    # After (202); the worked example takes 3.
    default("RING_VALVE_PORT_WIDTH", factor="3"),
    usual("RING_VALVE_PORT_WIDTH", factor="2.1 to 3"),
    gives("RING_VALVE_PORT_WIDTH", "8 mm; 2.5 -> 20 mm"),
    # The worked example's tries with three, four and five rings.
    gives(
        "RING_VALVE_DIAMETER",
        "520 mm; 55 mm; 3; 1 -> 410 mm",
        "520 mm; 55 mm; 3; 2 -> 520 mm",
        "390 mm; 55 mm; 4; 3 -> 445 mm",
        "310 mm; 55 mm; 5; 5 -> 530 mm",
    ),
    requires("RING_VALVE_DIAMETER", "ring must not exceed", rings="4", ring="at most 4"),
    requires(
        "RING_VALVE_DIAMETER",
        "no room for the innermost",
        ring_pitch="55 mm",
        rings="5",
        mean_diameter="above 220 mm",
    ),
    gives("RING_VALVE_GAP_LENGTH", f"200 mm; 3 -> {1200 * pi} mm"),
    # Ports that touch each other fill a circle of twice the mean diameter.
    requires(
        "RING_VALVE_SEAT_AREA",
        "do not fit",
        port_width="24 mm",
        rings="4",
        mean_diameter="above 96 mm",
    ),
    # By (213) the seat's pressure is always above the fluid's.
    requires(
        "RING_VALVE_SEAT_WIDTH",
        "pressure must be less",
        seat_pressure="150 at",
        pressure="below 150 at",
    ),
    # (215) solved for s: 6·20²·3/(8·100) is 3².
    gives("RING_VALVE_THICKNESS", "17 mm; 3 mm; 3 at; 100 kgf/cm² -> 3 mm"),
    requires(
        "RING_VALVE_RING_RIB_SPAN",
        "ring_pitch must be less",
        diameter="510 mm",
        ring_pitch="below 510 mm",
    ),
]
test_rows = row_tests(ring_valves, ROWS)
