import pytest
from mechcells import udfs
from mechcells.udfs import MECH_CHECK

pytestmark = pytest.mark.usefixtures("sample")


@pytest.mark.parametrize(
    ("call", "answer"),
    [
        (("washer_area", 100, 10), "OK"),
        (("WASHER_AREA", 100, 9, "book"), "inner is small for a washer (inner = 9 cm)"),
        (("WASHER_AREA", 1, 2), "inner must be less than outer (outer = 1 mm, inner = 2 mm)"),
        (("WASHER_AREA", 1, "#REF!"), "inner is the error #REF!"),
        (("WASHER_AREA", 2, 1, "SI", 1), "takes at most 3 arguments, not 4"),
        (("PLATE_MASS", 2, 3, 1, "book", "Alu", 1), "OK"),
        (("PLATE_MASS", 2, 3, 2, "book", "Alu"), "thickness is 2 cm; usual: 0.1 cm to 1 cm"),
        (("PLATE_MASS", 2, 3, 1, "book", "Alu", -1), "margin is -1 cm; allowed: at least 0 cm"),
        (("SHAFT_VOLUME", [[1], [2]], [[3], [4]]), "OK"),
        (("STRIP_TABLE", 100), "OK"),
        (("STRIP_TABLE", [1, 2]), "gives a table, so each argument must be a single value"),
        (("MECH_CONVERT", [1, 2], "m", "cm"), "OK"),
        (("MECH_CONVERT", 1, "m", "kg"), "m cannot be converted to kg"),
        (("MECH_CONVERT", [1, None, True], "m", "cm"), "value is blank"),
        (("#N/A", 1), "name is the error #N/A"),
    ],
)
def test_it_says_ok_warns_or_explains(call, answer):
    assert MECH_CHECK(*call) == answer


def test_a_warning_does_not_stop_the_function():
    assert MECH_CHECK("GLAND_PACKING_THICKNESS", 100, 3) == "factor is 3; usual: 2 to 2.5"
    assert udfs.GLAND_PACKING_THICKNESS(100, 3) == pytest.approx(30)


def test_a_misspelt_name_gets_a_suggestion():
    assert "did you mean GAP_FLOW" in MECH_CHECK("GAP_FLW", 1)


def test_each_element_of_a_range_gets_its_answer():
    answers = MECH_CHECK("CIRCLE_AREA", [[1], [-1]])
    assert answers == [["OK"], ["diameter is -1 mm; allowed: above 0 mm"]]
