from mechcells.core.topics.pumps import piston_pumps
from support.row_checks import row_tests
from support.rows import EVERY, allowed, default, gives, usual

ROWS = [
    # Rötscher sizes valves for the swept volume; real pumps reach 0.90 to 0.99 of it.
    default(EVERY, filling="1"),
    allowed(EVERY, filling="above 0 and at most 1"),
    usual(EVERY, filling="0.9 to 1"),
    gives("PUMP_FLOW", "500 cm²; 400 mm; 90 1/min; 0.9 -> 27 l/s"),
    gives("PUMP_PISTON_AREA", "400 mm; 27 l/s; 90 1/min; 0.9 -> 500 cm²"),
    # c = u·sin φ, with u = π·s·n.
    default("PUMP_PISTON_VELOCITY", crank_angle="90°"),
    gives("PUMP_PISTON_VELOCITY", "500 mm; 120 1/min; 210° -> -1.5708 m/s"),
    default("PUMP_PRESSURE", density="1000 kg/m³"),
    gives("PUMP_PRESSURE", "50 m; 800 kg/m³ -> 4 at"),
]
test_rows = row_tests(piston_pumps, ROWS)
