"""What holds for all MECH_ functions."""

import pytest
from mechcells import udfs
from mechcells.core import InputError
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.tools.tool import Tool

TOOLS = {name: function for name, function in FUNCTIONS.items() if isinstance(function, Tool)}


@pytest.mark.parametrize(
    ("name", "required", "gives_text"),
    [
        ("MECH_CHECK", {"name": True, "arguments": False}, True),
        ("MECH_INFO", {"name": True, "units": False}, True),
        ("MECH_CONVERT", {"value": True, "from_unit": True, "to_unit": True}, False),
        ("MECH_SOLVE", {"name": True, "unknown": True, "target": True, "arguments": False}, False),
        ("MECH_TOLERANCE", {"name": True, "arguments": False}, False),
    ],
)
def test_what_a_host_is_told(name, required, gives_text):
    tool = TOOLS[name]
    assert [(one.name, one.required) for one in tool.arguments] == list(required.items())
    assert (tool.gives_text, tool.topic, tool.help) == (gives_text, "Tools", tool.summary)


@pytest.mark.parametrize("name", TOOLS)
def test_the_example_gives_its_result(name):
    tool = TOOLS[name]
    result = tool(*tool.example)
    if tool.gives_text:
        assert result == tool.example_result
    elif isinstance(result, list):
        label, number, unit = tool.example_result.replace(":", "").split()
        assert result[0] == [f"{label} [{unit}]", pytest.approx(float(number), rel=1e-4)]
    else:
        assert result == pytest.approx(float(tool.example_result), rel=1e-4)


@pytest.mark.parametrize("name", TOOLS)
def test_a_call_without_arguments_is_explained(name):
    assert TOOLS[name].in_cell() in ("#VALUE!", "there is no function None")


def test_further_blanks_are_ignored_and_further_values_refused():
    assert udfs.MECH_CONVERT(1, "m", "cm", None, "") == 100
    with pytest.raises(InputError, match="MECH_CONVERT: takes at most 3 arguments, not 4"):
        udfs.MECH_CONVERT(1, "m", "cm", "SI")


def test_a_name_is_one_cell():
    assert udfs.MECH_INFO([["CIRCLE_AREA"]]) == udfs.MECH_INFO("CIRCLE_AREA")
    with pytest.raises(InputError, match="name must be a single value, not a range"):
        udfs.MECH_INFO([["CIRCLE_AREA"], ["GAP_FLOW"]])


@pytest.mark.parametrize("name", ["MECH_SOLVE", "MECH_TOLERANCE"])
def test_only_a_formula_can_be_studied(name):
    with pytest.raises(InputError, match=f"{name}: MECH_CONVERT is no formula"):
        TOOLS[name]("mech_convert", "value", 1)
