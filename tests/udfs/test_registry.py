import pytest
from mechcells.core import CATALOGUE, InputError
from mechcells.udfs.cells import PassedError
from mechcells.udfs.registry import FUNCTIONS, find_function


def test_the_formulas_come_first_and_then_the_tools():
    names = list(FUNCTIONS)
    assert names[: len(CATALOGUE)] == list(CATALOGUE)
    assert all(name.startswith("MECH_") for name in names[len(CATALOGUE) :])


def test_a_function_is_found_in_any_letter_case():
    assert find_function(" gap_Flow ") is FUNCTIONS["GAP_FLOW"]
    assert find_function("mech_info") is FUNCTIONS["MECH_INFO"]


def test_what_names_no_function():
    with pytest.raises(InputError, match='no function "gap_flw"; did you mean GAP_FLOW'):
        find_function("gap_flw")
    with pytest.raises(InputError, match="^there is no function 3$"):
        find_function(3)
    with pytest.raises(PassedError, match="name is the error #REF!"):
        find_function("#REF!")
