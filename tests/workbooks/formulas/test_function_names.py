"""Function names, as the hosts store them."""

import pytest
from mechcells.workbooks.formulas.function_names import builtin_name, our_name


@pytest.mark.parametrize(
    "prefix",
    [
        *["", "_xll.", "_xludf.", "_xlfn.", "_xlfn._xll.", "_xldudf_MECHCELLS_", "MECHCELLS."],
        *["ORG.MECHCELLS.FUNCTIONS.", "[1]!", "mechcells.xlam!", r"'C:\a!b\x.xlam'!", "[1]!_xll."],
    ],
)
def test_our_function_under_each_prefix(prefix):
    assert our_name(f"{prefix}Gland_Bore") == "GLAND_BORE"


@pytest.mark.parametrize(
    "name", ["SUM", "_xll.SUM", "MY_GLAND_BORE", "OTHER.GLAND_BORE", "GLAND_BORE_xll.", "ORG.X"]
)
def test_other_functions_are_not_ours(name):
    assert our_name(name) is None


@pytest.mark.parametrize("written", ["sort", "_xlfn.SORT", "_xlfn._xlws.SORT"])
def test_a_builtin_without_its_prefixes(written):
    assert builtin_name(written) == "SORT"
