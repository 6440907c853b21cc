from mechcells.core.topics.seals import glands
from support.row_checks import row_tests
from support.rows import advises, allowed, default, gives, requires, usual

ROWS = [
    # Rötscher, after (252). A vertical plunger has next to no friction at no pressure.
    default("CUP_FRICTION", idle_friction="0"),
    allowed("CUP_FRICTION", mu="at least 0"),
    usual("CUP_FRICTION", diameter="8 mm to 1000 mm", width="6 mm to 30 mm", mu="0.03 to 0.2"),
    gives("CUP_FRICTION", "100 mm; 10 mm; 100 bar; 0.1; 200 N -> 3341.6 N"),
    requires(
        "CUP_BOLT_FORCE GLAND_BOLT_FORCE", "rod must be less", bore="120 mm", rod="below 120 mm"
    ),
    # (284): 3 at ordinary pressure, and 1 for metal packing, as on the waterworks engine.
    default("GLAND_BOLT_FORCE", factor="3"),
    usual("GLAND_BOLT_FORCE", factor="1 to 3"),
    gives("GLAND_BOLT_FORCE", "140 mm; 100 mm; 12 at; 1 -> 904.78 kgf"),
    # (283) and the text after it. The defaults are those of the waterworks engine.
    default("GLAND_PACKING_THICKNESS", factor="2"),
    usual("GLAND_PACKING_THICKNESS", factor="2 to 2.5"),
    gives("GLAND_PACKING_THICKNESS", "64 mm; 2.5 -> 20 mm"),
    advises("GLAND_PACKING_THICKNESS", "seldom thicker", factor="2", rod="at most 225 mm"),
    default("GLAND_DEPTH", factor="6"),
    usual("GLAND_DEPTH", factor="5 to 8"),
    gives("GLAND_DEPTH", "20 mm; 8 -> 160 mm"),
    default("GLAND_TRAVEL", factor="3"),
    usual("GLAND_TRAVEL", factor="0 to 3"),
    gives("GLAND_TRAVEL", "20 mm; 2 -> 40 mm"),
    # A strip of constant width has W = h²/6 for each unit of it.
    default("GLAND_STRIP_STRESS", widening="1"),
    allowed("GLAND_STRIP_STRESS", strip_load="at least 0"),
    gives("GLAND_STRIP_STRESS", "3 cm; 1.5 cm; 100 kgf/cm; 1.25 -> 80 kgf/cm²"),
    # A ring as wide as its mean diameter has no hole.
    requires("GASKET_SEATING_FORCE", "narrower", diameter="180 mm", width="below 180 mm"),
]
test_rows = row_tests(glands, ROWS)
