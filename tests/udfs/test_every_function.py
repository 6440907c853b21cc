"""Cells in, cells out, over the whole catalogue."""

import datetime
import inspect
import math
import random

import pytest
from mechcells import udfs
from mechcells.core import CATALOGUE, DomainError, InputError
from mechcells.core.units.quantities import SYSTEMS
from mechcells.udfs import FUNCTIONS, CellError
from support.catalogue import CLOSED, NUMERIC, as_cells, possible, si_example


def test_the_first_five_have_their_promised_arguments():
    promised = {
        "GAP_FLOW": "gap width length pressure viscosity density friction units",
        "CUP_FRICTION": "diameter width pressure mu idle_friction units",
        "GLAND_BOLT_FORCE": "bore rod pressure factor units",
        "VALVE_SPRING_FMAX": "seat_area ideal_velocity disc_mass disc_density fluid_density units",
        "BONIN_B0": "disc_mass seat_area flow speed gap_length c units",
    }
    for name, arguments in promised.items():
        names = list(inspect.signature(getattr(udfs, name)).parameters)
        assert names[: names.index("units") + 1] == arguments.split()
    assert udfs.GLAND_BOLT_FORCE(14, 10, 2.7, 3, "book") == pytest.approx(610.7, abs=0.05)
    assert udfs.GLAND_BOLT_FORCE(140, 100, "2.7 at") == pytest.approx(5989, abs=0.5)
    assert udfs.GLAND_BOLT_FORCE(14, 10, pressure=2.7, units="Book") == pytest.approx(
        610.7, abs=0.05
    )


@pytest.mark.parametrize("name", NUMERIC)
def test_the_four_unit_systems_agree(name):
    formula = CATALOGUE[name]
    for values in possible(name, 4 if name in CLOSED else 1):
        for system in SYSTEMS:
            result = formula.quantity.units[system].to_si(
                FUNCTIONS[name](*as_cells(name, values, system))
            )
            assert result == pytest.approx(
                formula(*values), rel=1e-9 if name in CLOSED else 1e-5, abs=1e-15
            )


@pytest.mark.parametrize("name", NUMERIC)
def test_a_default_means_the_same_in_every_system(name):
    formula, function = CATALOGUE[name], FUNCTIONS[name]
    given = function.arranged(function.example)[:-1]
    results = [
        formula.quantity.units[system].to_si(function(*function.in_call_order(given, system)))
        for system in SYSTEMS
    ]
    assert results == pytest.approx([results[0]] * 4, rel=1e-12)


@pytest.mark.parametrize("name", CATALOGUE)
def test_bad_input_never_gives_a_number(name):
    good = as_cells(name, si_example(name), "metric")
    bad = dict.fromkeys(
        ["much", True, datetime.datetime(2020, 1, 1), "3 kg·s³", "1,250"], "#VALUE!"
    )
    bad |= {"#DIV/0!": "#DIV/0!", "#N/A": "#N/A"}
    places = [argument.name for argument in FUNCTIONS[name].arguments]
    for item in CATALOGUE[name].parameters:
        at = places.index(item.name)
        cases = bad | (dict.fromkeys([None, " "], "#VALUE!") if item.required else {})
        if item.quantity is not None:
            cases |= dict.fromkeys([math.nan, math.inf, -math.inf, 10**400], "#NUM!")
            cases |= {-1e6: "#NUM!"} if item.allowed.lowest >= 0 else {}
        for cell, code in cases.items():
            result = FUNCTIONS[name].in_cell(*good[:at], cell, *good[at + 1 :])
            assert isinstance(result, CellError), (item.name, cell)
            assert result == code, (item.name, cell)
            assert name in result.reason
            assert item.name in result.reason


@pytest.mark.parametrize("name", CLOSED)
def test_extreme_numbers_give_a_finite_result_or_an_error(name):
    generator, good = random.Random(name), as_cells(name, si_example(name), "metric")
    for _ in range(40):
        extremes = (0.0, 1e-300, 1e-9, 1.0, 1e9, 1e300)
        cells = [
            generator.choice((cell, *extremes)) if type(cell) is float else cell for cell in good
        ]
        result = FUNCTIONS[name].in_cell(*cells)
        assert (type(result) is float and math.isfinite(result)) or (
            isinstance(result, str) and result
        )


@pytest.mark.parametrize("name", [name for name in NUMERIC if name in CLOSED])
def test_what_solve_returns_gives_the_target(name):
    function, cells = FUNCTIONS[name], as_cells(name, si_example(name), "metric")
    target = function(*cells) * 1.03
    for at, item in enumerate(CATALOGUE[name].parameters[: min(3, function.units_at)]):
        found = FUNCTIONS["MECH_SOLVE"].in_cell(name, item.name, target, *cells)
        if isinstance(found, float):
            result = function(*cells[:at], found, *cells[at + 1 :])
            assert result == pytest.approx(target, rel=1e-6)
        else:
            assert found in ("#NUM!", "#VALUE!")


def test_an_error_names_function_argument_value_and_what_is_allowed():
    with pytest.raises(DomainError, match="GAP_FLOW: gap is -0.06 mm; allowed: above 0 mm"):
        udfs.GAP_FLOW(-0.06, 1272, 600, 5.5, 1)
    with pytest.raises(DomainError, match=r"rod.*bore = 100 mm, rod = 140 mm"):
        udfs.GLAND_BOLT_FORCE(100, 140, 3)
    with pytest.raises(ValueError, match='units is "imperial"'):
        udfs.GLAND_BORE(100, 20, "imperial")


@pytest.mark.parametrize("material", ["Phosphorbronze", "phosphor bronze", " PHOSPHOR-BRONZE "])
def test_look_ups_take_english_and_german_names(material):
    assert udfs.ALLOWABLE_STOP_SEAT_PRESSURE(material, "book") == pytest.approx(250)


def test_an_unknown_name_lists_the_choices():
    with pytest.raises(InputError, match=r'choose one of.*"gunmetal".*did you mean bronze'):
        udfs.ALLOWABLE_STOP_SEAT_PRESSURE("bronse")
