import pytest
from mechcells import udfs
from mechcells.core.topics.pistons import reuleaux
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, choices, default, gives, requires, usual

FOR_TENSION = "needs more than this for tension"

ROWS = [
    allowed(EVERY, pressure="above 0"),
    usual(EVERY, pressure="1 at to 8 at"),  # the columns of his tables
    default(EVERY, material="wrought iron", orientation="upright"),
    choices(
        EVERY,
        material={"wrought iron": ["Schmiedeeisen", "Schmiedeisen"], "cast steel": ["Gussstahl"]},
        orientation={"upright": ["stehend"], "hanging": ["hängend"]},
    ),
    # §226. By (254), s is 0 at d = (3/4)⁴ mm.
    usual("REULEAUX_UNIT", diameter="5 mm to 3164 mm"),
    requires("REULEAUX_UNIT", "too small", diameter="above 0.31640625 mm"),
    gives("REULEAUX_BOX_HEIGHT", "9 mm; upright -> 108 mm", "9 mm; hanging -> 189 mm"),
    default("REULEAUX_BUSH_LENGTH", factor="7"),  # the middle of his span
    usual("REULEAUX_BUSH_LENGTH", factor="6 to 8"),
    gives("REULEAUX_BUSH_LENGTH", "9 mm; 8 -> 72 mm"),
    # §227: a small piston keeps its rim's 7.8 s.
    gives("REULEAUX_HUB_HEIGHT", "81 mm; 9 mm -> 70.2 mm"),
    # §229 and §230: cast steel takes 0.8 of the iron rod, or 0.33 of the pin.
    gives("REULEAUX_ROD_TENSION", "500 mm; 9 at; cast steel -> 48.96 mm"),
    gives("REULEAUX_ROD_TENSION_APPROX", "500 mm; 9 at; cast steel -> 48 mm"),
    gives("REULEAUX_PIN_ROD_TENSION", "80 mm; cast steel -> 26.4 mm"),
    # No rod is thinner than tension asks: (259) meets (257), and (262) meets (261).
    advises(
        "REULEAUX_ROD_BUCKLING",
        FOR_TENSION,
        diameter="400 mm",
        pressure="4 at",
        stroke=f"at least about {400 * (0.0408 / 0.0573) ** 2 * 4**0.5} mm",
    ),
    advises(
        "REULEAUX_PIN_ROD_BUCKLING", FOR_TENSION, pin="1 m", crank_radius=f"at least {1.64**2} m"
    ),
]
test_rows = row_tests(reuleaux, ROWS)

# Reuleaux's diameters in mm for s = 3 to 25 mm. His last row, 3164, belongs to s = 27.
DIAMETERS = [
    5, 9, 16, 26, 39, 57, 81, 112, 150, 198, 256, 326, 410, 509, 625, 760,
    915, 1093, 1296, 1526, 1785, 2076, 2401,
]  # fmt: skip
# Rod ÷ piston by stroke ÷ piston, for 1 to 8 at. The source text reads 0.150 for 0.105.
BUCKLING = {
    1.5: [0.070, 0.083, 0.093, 0.099, 0.105, 0.110, 0.114, 0.118],
    2.0: [0.081, 0.096, 0.107, 0.115, 0.121, 0.127, 0.132, 0.136],
    2.5: [0.091, 0.108, 0.120, 0.128, 0.136, 0.142, 0.148, 0.153],
}
PRESSURES = [f"{at} at" for at in range(1, 9)]


def test_reuleauxs_unit():
    assert udfs.REULEAUX_UNIT([*DIAMETERS, 3164]) == pytest.approx([*range(3, 26), 27], abs=0.08)


@pytest.mark.parametrize("ratio", BUCKLING)
def test_reuleauxs_rods_against_buckling(ratio):
    rods = udfs.REULEAUX_ROD_BUCKLING(1000, 1000 * ratio, PRESSURES)
    assert [rod / 1000 for rod in rods] == pytest.approx(BUCKLING[ratio], abs=0.001)


def test_reuleauxs_crank_pins():
    assert udfs.REULEAUX_CRANK_PIN(100, PRESSURES) == pytest.approx(
        [10, 14, 17, 20, 22, 24, 26, 28], abs=0.5
    )
