import pytest
from mechcells.udfs import FUNCTIONS, MECH_INFO


@pytest.mark.parametrize(
    ("name", "units", "usage"),
    [
        ("plate_area", None, "PLATE_AREA(width [mm], height [mm]) gives mm²"),
        ("WARMING", [["us"]], "WARMING(cold [°F], hot [°F]) gives Δ°F"),
        ("METAL_GRAVITY", None, "METAL_GRAVITY(metal)"),
        ("STRIP_TABLE", "SI", "STRIP_TABLE(width [m], thickness [m] = none)"),
        ("SHAFT_VOLUME", "SI", "SHAFT_VOLUME(lengths [m], areas [m²], fill = 1) gives m³"),
        (
            "PLATE_MASS",
            "book",
            "PLATE_MASS(width [cm], height [cm], thickness [cm] = 0.2, units, "
            'metal = "steel", margin [cm] = 0) gives kg',
        ),
        ("MECH_INFO", None, "MECH_INFO(name, [units])"),
    ],
)
def test_usage_summary_and_source(sample, name, units, usage):
    function = FUNCTIONS[name.upper()]
    assert MECH_INFO(name, units) == f"{usage}. {function.summary} Source: {function.source}."


def test_a_function_of_the_catalogue():
    info = MECH_INFO("GAP_FLOW", "US")
    for part in ("gap [in]", "density [lb/ft³] = 62.428,", "gives gal/min", "Rötscher (249d)"):
        assert part in info
