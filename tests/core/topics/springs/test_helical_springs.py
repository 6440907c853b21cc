from mechcells.core.topics.springs import helical_springs
from support.limits import Sides
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives, requires

WIRE_FITS = "the wire must be thinner"

ROWS = [
    default(EVERY, shear_modulus="850000 kgf/cm²"),  # Rötscher's ring valve
    allowed(EVERY, spring_force="above 0"),
    # One spring, by k = G·d⁴/(8·i·D³): 80 GPa, wire 4 mm, mean diameter 40 mm, 5 coils.
    gives("SPRING_STIFFNESS", "4 mm; 20 mm; 5; 80 GPa -> 8 N/mm"),
    gives("SPRING_WIRE", "20 mm; 5; 25 mm; 200 N; 80 GPa -> 4 mm"),
    gives("SPRING_COILS", "4 mm; 20 mm; 25 mm; 200 N; 80 GPa -> 5"),
    gives("SPRING_TRAVEL", "10 mm; 120 N; 200 N -> 25 mm"),
    gives("SPRING_STRESS", "4 mm; 20 mm; 200 N -> 318.31 MPa"),
    requires("SPRING_TRAVEL", "preload must be less", spring_force="200 N", preload="below 200 N"),
    # A wire as thick as the mean diameter leaves no hole.
    requires(
        "SPRING_STIFFNESS SPRING_COILS SPRING_STRESS",
        WIRE_FITS,
        coil_radius="20 mm",
        wire="below 40 mm",
    ),
    # That takes G·r·δ/(4·i). These are numbers that floats hold exactly.
    requires(
        "SPRING_WIRE",
        WIRE_FITS,
        coil_radius="0.5 m",
        coils="2",
        travel="0.25 m",
        shear_modulus="64 GPa",
        spring_force="below 1e9 N",
    ),
    # Wahl's factor is 1.25 for a mean diameter of 6 wires, and 1.18 for one of 8.
    advises(
        "SPRING_STRESS",
        "so tight a coil",
        wire="10 mm",
        coil_radius=Sides(inside="39.9 mm", outside="29.9 mm"),
    ),
]
test_rows = row_tests(helical_springs, ROWS)
