import pytest
from mechcells.core import InputError
from mechcells.core.units import quantities
from mechcells.core.units.quantities import QUANTITIES, SYSTEMS, unit_system
from support.oracle_units import in_pint, si_value


@pytest.mark.parametrize("quantity", QUANTITIES, ids=repr)
def test_each_system_measures_the_same_thing_and_si_is_coherent(quantity):
    assert list(quantity.spellings) == list(SYSTEMS)
    for system, spelling in quantity.spellings.items():
        unit = quantity.units[system]
        assert unit.to_si(7.0) == pytest.approx(si_value(7.0, spelling), rel=1e-12, abs=0)
        assert unit.dimension == quantity.dimension
    assert si_value(7.0, quantity.spellings["SI"]) == pytest.approx(7.0)


@pytest.mark.parametrize(
    ("name", "dimensionality"),
    [
        ("VOLUME", "[volume]"),
        ("POWER", "[power]"),
        ("ENERGY", "[energy]"),
        ("MASS_FLOW", "[mass] / [time]"),
        ("KINEMATIC_VISCOSITY", "[kinematic_viscosity]"),
        ("MOLAR_MASS", "[mass] / [substance]"),
        ("FREQUENCY", "[frequency]"),
        ("TEMPERATURE_DIFFERENCE", "[temperature]"),
        ("ABSOLUTE_PRESSURE", "[pressure]"),
    ],
)
def test_a_quantity_has_the_dimension_of_its_name(name, dimensionality):
    assert in_pint(1.0, getattr(quantities, name).spellings["metric"]).check(dimensionality)


def test_each_quantity_has_its_annotation():
    for name, quantity in vars(quantities).items():
        if isinstance(quantity, quantities.Quantity):
            assert getattr(quantities, name.title().replace("_", "")).__metadata__ == (quantity,)


def test_what_is_counted_from_a_true_zero():
    assert {one.name: one.difference.name for one in QUANTITIES if one.is_absolute} == {
        "absolute pressure": "fluid pressure",
        "temperature": "temperature difference",
    }


def test_which_quantities_may_be_zero_or_negative():
    assert {one.name for one in QUANTITIES if -1 in one.allowed} == {"temperature difference"}
    for name in ("ENERGY", "POWER", "MASS_FLOW"):
        assert 0 in getattr(quantities, name).allowed
    for name in ("VOLUME", "KINEMATIC_VISCOSITY", "MOLAR_MASS", "FREQUENCY"):
        assert 0 not in getattr(quantities, name).allowed


def test_a_value_in_words():
    assert quantities.LENGTH.show(0.12345678, "metric") == "123.457 mm"
    assert quantities.LENGTH.show(0.5) == "0.5 m"
    assert quantities.ANGLE.show(0.5235987756, "US") == "30°"
    assert quantities.RATIO.show(0.5, "book") == "0.5"


def test_a_system_is_named_in_any_letter_case():
    assert [unit_system(name) for name in (" Metric ", "BOOK", "si", "us")] == list(SYSTEMS)


@pytest.mark.parametrize(("name", "shown"), [("imperial", '"imperial"'), (1.0, "1.0")])
def test_an_unknown_system(name, shown):
    with pytest.raises(InputError, match=f'units is {shown}; allowed: "metric", "book"'):
        unit_system(name)
