import pytest
from mechcells.core import InputError, convert
from mechcells.core.units.algebra import in_base_units, product, root
from mechcells.core.units.conversion import parse_unit


@pytest.mark.parametrize(
    ("number", "source", "target", "expected"),
    [
        (1, "N/mm2", "MPa", 1), (1, "N/mm^2", "MPa", 1), (1, "N/mm**2", "MPa", 1),
        (1, "N·mm⁻²", "MPa", 1), (1, "N mm-2", "MPa", 1), (1, "N⋅m", "N×cm", 100),
        (1, "N•m", "N.cm", 100), (1, "lbf-ft", "lbf*in", 12), (1, "min−1", "1/h", 60),
        (1, "kg/m·s", "Pa·s", 1), (1, "kg/(m s)", "kg/m/s", 1), (1, "cm⁶", "mm⁶", 1e6),
        (1, "µm", "mm", 1e-3), (2, "''", "mm", 50.8), (180, "º", "˚", 180),
        (5, "%", "", 0.05), (5, "-", "–", 5), (1, " bar ", "kPa", 100),
        (20, "° C", "K", 293.15), (1, "kJ/(kg·K)", "J/kg/°C", 1000), (9, "1/K", "1/°F", 5),
        (10, "ΔK", "Δ°F", 18), (10, "°C", "Δ°F", 18), (18, "Δ°F", "°C", 10), (10, "∆K", "K", 10),
    ],
)  # fmt: skip
def test_conversions(number, source, target, expected):
    assert convert(number, source, target) == pytest.approx(expected, rel=1e-12)


def test_a_number_in_its_own_unit_keeps_every_digit():
    assert convert(0.1, "°F", "degF") == 0.1


@pytest.mark.parametrize("unit", ["m/", "m//s", "m^", "m^12", "2m", "furlong", "m·" * 20 + "m"])
def test_what_is_no_unit(unit):
    with pytest.raises(InputError, match="is not a known unit"):
        parse_unit(unit)


def test_the_longest_unit():
    assert parse_unit("m·" * 19 + "mm").dimension.length == 20


@pytest.mark.parametrize(
    ("source", "target", "message"),
    [
        ("kg/cm²", "MPa", "kg/cm² cannot be converted to MPa (as a force, write kgf or lbf)"),
        ("kg", "m", "kg cannot be converted to m"),
        ("s", "m/s", "s cannot be converted to m/s"),
        ("°", "", "° cannot be converted to a plain number"),
        ("", "mol", "a plain number cannot be converted to mol"),
    ],
)
def test_another_dimension_is_refused(source, target, message):
    with pytest.raises(InputError) as refusal:
        convert(1, source, target)
    assert str(refusal.value) == message


def test_products_of_units():
    assert product("mm", "mm") == "mm²"
    assert product("N/mm²", "mm") == "N/mm"
    assert product("1/min", "l/s") == "l/min·s"
    assert product("", "cm²", -3) == "1/cm⁶"
    assert product("mm", "mm", -1) == ""


def test_roots_of_units():
    assert root("m²/s²", 2) == "m/s"
    assert root("1/cm³", 3) == "1/cm"
    assert root("N/MPa", 2) is None


def test_base_units():
    assert in_base_units(parse_unit("kJ/(kmol·°C·°)").dimension) == "m²·kg/s²·K·rad·mol"
