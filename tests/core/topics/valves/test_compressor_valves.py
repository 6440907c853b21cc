import pytest
from mechcells import udfs
from mechcells.core.topics.valves import compressor_valves
from support.row_checks import row_tests
from support.rows import EVERY, allowed, choices, default, gives, requires, usual

ROWS = [
    allowed(EVERY, velocity="at least 0"),
    gives("COMPRESSOR_GAP_FORCE", "100 cm²; 30 m/s; 4 kg/m³ -> 18 N"),
    # After (223). Without a measured factor, the default changes nothing.
    default("COMPRESSOR_IMPACT_FORCE", factor="1"),
    usual("COMPRESSOR_IMPACT_FORCE", factor="0.8 to 1.3"),
    gives("COMPRESSOR_IMPACT_FORCE", "100 cm²; 30 m/s; 4 kg/m³; 1.25 -> 45 N"),
    # After (226): a whole stroke is half a turn.
    gives("COMPRESSOR_CLOSING_ANGLE", "400 mm; 300 mm -> 120°", "400 mm; 400 mm -> 180°"),
    requires("COMPRESSOR_CLOSING_ANGLE", "not exceed", stroke="400 mm", travel="at most 400 mm"),
    allowed("COMPRESSOR_CLOSING_TIME", closing_angle="above 0° and at most 180°"),
    # (227) and (228): minus the weight when upright, plus it when hanging. The disc falls at g/4.
    default(EVERY, orientation="upright"),
    choices(
        EVERY,
        orientation={
            "upright": ["stehend"],
            "hanging": ["hängend"],
            "horizontal": ["liegend", "waagrecht"],
        },
    ),
    gives(
        "COMPRESSOR_SPRING_F0",
        f"4 kg; 0.5 kgf; {9.80665 / 4} m/s²; upright -> -2.5 kgf",
        f"4 kg; 0.5 kgf; {9.80665 / 4} m/s²; hanging -> 5.5 kgf",
        f"4 kg; 0.5 kgf; {9.80665 / 4} m/s²; horizontal -> 1.5 kgf",
    ),
    gives(
        "COMPRESSOR_SPRING_FMAX",
        f"4 kg; 0.5 kgf; 2 kgf; {9.80665 / 4} m/s²; upright -> -0.5 kgf",
        f"4 kg; 0.5 kgf; 2 kgf; {9.80665 / 4} m/s²; hanging -> 7.5 kgf",
    ),
]
test_rows = row_tests(compressor_valves, ROWS)


def test_air_at_15_degrees_gives_the_constants_of_equation_224():
    arguments = "1 cm²", "1000 m/s", "1.23 kg/m³"
    assert udfs.COMPRESSOR_GAP_FORCE(*arguments, units="book") == pytest.approx(6.22, rel=0.01)
    assert udfs.COMPRESSOR_IMPACT_FORCE(*arguments, units="book") == pytest.approx(12.44, rel=0.01)
