from math import pi

from mechcells.core.topics.basics import sections
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives, requires

ROWS = [
    default(EVERY, inner_diameter="0", count="1"),  # one solid part
    allowed("SECTION_ROUND_INERTIA", inner_diameter="at least 0"),
    requires(
        "ANNULUS_AREA SECTION_ROUND_INERTIA",
        "inner_diameter must be less",
        outer_diameter="75 mm",
        inner_diameter="below 75 mm",
    ),
    gives("CIRCLE_CIRCUMFERENCE", "100 mm -> 314.16 mm"),
    gives("SECTION_ROUND_INERTIA", f"6 cm; 2 cm -> {pi / 4 * (3**4 - 1**4)} cm⁴"),
    # A rectangle of 3 × 6 cm in two parts, on the far side of the reference edge.
    allowed(EVERY, centres="any number"),
    gives("SECTION_CENTROID", "3 cm | 3 cm; 2 cm | 4 cm; -1 cm | -4 cm -> -3 cm"),
    gives("SECTION_INERTIA", "3 cm | 3 cm; 2 cm | 4 cm; -1 cm | -4 cm -> 54 cm⁴"),
    gives("SECTION_RECTANGLE_HEIGHT", "3 cm; 18 cm³ -> 6 cm"),
    gives("STRESS_BENDING_RECTANGLE", "3 cm; 6 cm; 9 cm; 1000 kgf; 5 -> 100 kgf/cm²"),
    # The pipe formula is for thin walls; a tenth of the diameter is the project's measure of that.
    advises("STRESS_HOOP", "over a tenth", diameter="10 mm", wall="at most 1 mm"),
]
test_rows = row_tests(sections, ROWS)
