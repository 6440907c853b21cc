from mechcells.core.topics.pistons import plungers
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives, requires, usual

ROWS = [
    # Rötscher, after (256): cast iron, and the larger of his allowances.
    default(EVERY, allowable_stress="300 kgf/cm²", allowance="0.5 cm"),
    allowed(EVERY, allowance="at least 0"),
    usual(EVERY, allowance="0.2 cm to 0.5 cm"),
    # The root in (255) is real up to p = k/1.7. Here it is 0.8 at 3.6 MPa, and 0.2 at 9.6 MPa.
    requires(
        "PLUNGER_WALL",
        "no wall suffices",
        allowable_stress="17 MPa",
        allowance="0",
        pressure="below 10 MPa",
    ),
    requires("PLUNGER_WALL", "make the plunger solid", allowance="below about 80 mm"),
    requires("PLUNGER_WALL", "make the plunger solid", pressure="0", allowance="below 100 mm"),
    gives("PLUNGER_WALL", "200 mm; 9.6 MPa; 17 MPa; 2 mm -> 82 mm"),
    # The source asks for a thin wall; a tenth of the diameter is the project's measure of that.
    advises("PLUNGER_WALL_THIN", "not thin", allowable_stress="50 MPa", pressure="at most 10 MPa"),
    requires("PLUNGER_WALL_THIN", "make the plunger solid", pressure="0", allowance="below 150 mm"),
    gives("PLUNGER_WALL_THIN", "300 mm; 20 at; 500 kgf/cm²; 2 mm -> 8 mm"),
    # The default is the middle of his span.
    default("PLUNGER_GUIDE_LENGTH", factor="1.5"),
    usual("PLUNGER_GUIDE_LENGTH", factor="1.2 to 1.8"),
    gives("PLUNGER_GUIDE_LENGTH", "200 mm; 1.2 -> 240 mm"),
]
test_rows = row_tests(plungers, ROWS)
