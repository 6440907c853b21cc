"""What the add-in's one UDF makes of COM's values. hosts/test_through_xlwings.py runs it whole."""

import importlib
import sys
from unittest.mock import MagicMock, patch

import pytest
from mechcells import udfs

COM_ERROR = 0x800A0000 - 2**32  # as a signed 32-bit integer
# Microsoft's XlCVError enumeration.
EXCEL_ERRORS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#GETTING_DATA": 2043,
    "#SPILL!": 2045,
    "#CALC!": 2050,
}


@pytest.fixture(scope="module")
def call():
    with patch.dict(sys.modules, xlwings=MagicMock()), patch.dict(vars(udfs)):
        return importlib.import_module("mechcells.udfs.excel_bridge").call


@pytest.mark.parametrize(("code", "number"), EXCEL_ERRORS.items())
def test_an_error_cell_is_passed_on(call, code, number):
    assert call("CIRCLE_AREA", [[COM_ERROR + number]]) == code


def test_an_error_that_is_not_known_is_no_number_either(call, sample):
    assert call("WARMED", 20.0, COM_ERROR + 2099) == "#VALUE!"


def test_other_numbers_are_numbers(call, sample):
    assert call("PLATE_AREA", [[2007]], 2.0) == pytest.approx(4014)
    assert call("MECH_CONVERT", float(COM_ERROR + 2007), "m", "m") == COM_ERROR + 2007


def test_errors_go_back_as_plain_texts(call, sample):
    result = call("PLATE_AREA", [[1.0], [-1.0]], 1.0, "SI")
    assert result == [[1], ["#NUM!"]]
    assert [type(cell) for [cell] in result] == [float, str]


def test_a_function_of_a_later_release_is_an_unknown_name(call):
    assert call("NOT_YET", 1.0) == "#NAME?"
