import inspect
from unittest.mock import Mock, call

import pytest
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.hosts.xlwings_module import make_udf, register


def test_a_udf_looks_like_a_function_written_for_xlwings(sample):
    udf = make_udf(sample["PLATE_MASS"])
    assert str(inspect.signature(udf)) == (
        "(width, height, thickness=None, units=None, metal=None, margin=None)"
    )
    assert udf.__module__ == "mechcells.udfs"
    assert udf.__name__ == udf.__qualname__ == "PLATE_MASS"
    assert udf.__doc__ == "Mass of a plate. [kg; US lb] Newton"
    assert udf.__annotations__ == {}


def test_repeated_arguments_are_an_open_list():
    assert str(inspect.signature(make_udf(FUNCTIONS["MECH_CHECK"]))) == "(name, *arguments)"


def test_arguments_come_by_place_or_by_name(sample):
    udf = make_udf(sample["PLATE_MASS"])
    assert udf(2, 3, None, "SI", "Alu", 1) == pytest.approx(45)
    assert udf(2, margin=1, units="SI", height=3) == pytest.approx(144)
    with pytest.raises(TypeError):
        udf(2, 3, depth=1)


def test_xlwings_is_told_to_keep_shapes_and_errors(sample):
    function, xlwings = sample["PLATE_MASS"], Mock()
    udf = make_udf(function)
    register(xlwings, udf, function)
    expected = [
        call.arg(one.name, doc=one.help, ndim=2, err_to_str=True)(udf) for one in function.arguments
    ]
    expected.append(call.func(category="mechcells")(udf))
    assert xlwings.mock_calls == [step for chain in expected for step in chain.call_list()]


def test_a_udf_is_marked_once(sample):
    udf, xlwings = make_udf(sample["PLATE_MASS"]), Mock()
    udf.__xlfunc__ = {}
    register(xlwings, udf, sample["PLATE_MASS"])
    assert xlwings.mock_calls == []
