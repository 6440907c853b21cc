"""MECH_CONVERT in an export."""

import pytest
from mechcells.udfs.cells import CellError
from pytest import approx
from support.exports import Exported, plain


def converted(source, target, values):
    exported = plain(f'MECH_CONVERT(B1,"{source}","{target}")', B1=1)
    assert exported.notes == []
    return [exported.value(B1=value) for value in values]


@pytest.mark.parametrize(
    ("source", "target", "value", "expected"),
    [
        ("in", "mm", -2, -50.8),
        ("at", "bar", 100, 98.0665),
        ("°C", "°F", 100, 212),
        ("°F", "°C", -40, -40),
        ("°C", "K", 20, 293.15),
        ("K", "°F", 273.15, 32),
        ("ΔK", "Δ°F", -500, -900),
        ("Δ°F", "ΔK", -900, -500),
        ("°C", "Δ°F", -500, -900),
        ("Δ°F", "°C", 18, 10),
        ("ΔK", "K", -5, -5),
    ],
)
def test_a_conversion_stays_live(source, target, value, expected):
    assert converted(source, target, [value]) == [approx(expected)]


@pytest.mark.parametrize(("scale", "zero"), [("K", 0), ("°C", -273.15), ("°F", -459.67)])
def test_a_temperature_ends_at_absolute_zero(scale, zero):
    assert converted(scale, "K", [zero, zero - 1e-6]) == [approx(0, abs=1e-9), "#NUM!"]


def test_only_a_number_is_converted():
    found = converted("m", "mm", [None, "much", CellError("#N/A")])
    assert found == ["#VALUE!", "#VALUE!", "#N/A"]


@pytest.mark.parametrize("units", ['"m","kg"', '"m",', '"",""', '" ","%"', '"m",1', '"ell","m"'])
def test_wrong_units_give_an_error(units):
    assert plain(f"MECH_CONVERT(B1,{units})", B1=1).formula() == "#VALUE!"


def test_an_expression_is_converted_whole():
    assert plain('2*MECH_CONVERT(B1+10,"°C","°F")^2', B1=1).value(B1=-10) == approx(2 * 32**2)


@pytest.mark.usefixtures("trials")
def test_a_call_in_it_keeps_its_guards():
    exported = plain('MECH_CONVERT(TRIAL_SIZE(B1),"mm","cm")', B1=3)
    found = [exported.value(B1=size) for size in (5, 7, "much")]
    assert found == [approx(1), "#NUM!", "#VALUE!"]


def test_a_constant_is_converted_at_once_also_in_a_name():
    assert plain('MECH_CONVERT(-2,"in","mm")').formula() == "(-50.8)"
    names = {"bore": 'MECH_CONVERT("4 in","mm","cm")'}
    assert Exported({"A1": "=bore"}, names=names).value() == approx(10.16)


@pytest.mark.parametrize("arguments", ['B1,C1,"mm"', 'B1,"in",D1', 'E1,"in","mm"'])
def test_a_unit_from_a_cell_freezes_it(arguments):
    exported = plain(f"MECH_CONVERT({arguments})", B1=2, C1="in", D1="mm", E1="2 in")
    assert exported.notes == ["MECH_CONVERT is frozen: it reads a unit from a cell"]
    assert exported.value() == approx(50.8)
    assert exported.value(C1="cm", D1="m", E1="3 in") == "#N/A"
