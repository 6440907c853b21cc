"""Unit systems and texts with units in a plain export."""

import pytest
from mechcells.workbooks.formulas.printing import literal
from mechcells.workbooks.jobs.export.arguments import Scaling
from pytest import approx
from support.exports import plain

pytestmark = pytest.mark.usefixtures("trials")

# TRIAL_GROWN adds 6 mm by default.
SIX_MILLIMETRES = {"metric": 6, "book": 0.6, "SI": 0.006, "US": 6 / 25.4}


@pytest.mark.parametrize(("system", "added"), SIX_MILLIMETRES.items())
def test_a_system_that_is_spelt_out(system, added):
    assert plain(f'TRIAL_GROWN(B1,,"{system}")', B1=1).value(B1=2) == approx(2 + added)


@pytest.mark.parametrize(
    ("factor", "offset", "applied", "undone"),
    [(1, 0, "8", "8"), (2, 0, "8*2", "8/2"), (1, 1, "8+1", "8-1"), (2, 3, "8*2+3", "(8-3)/2")],
)
def test_a_scaling_writes_only_what_changes_the_number(factor, offset, applied, undone):
    scaling = Scaling(literal(factor), literal(offset))
    assert [scaling.applied(literal(8))[0], scaling.undone(literal(8))[0]] == [applied, undone]


def test_a_system_from_a_cell():
    exported = plain("TRIAL_GROWN(2,,C1)", C1="book")
    spellings = SIX_MILLIMETRES | {" us ": 6 / 25.4, "METRIC": 6, " ": 6}
    for system, added in spellings.items():
        assert exported.value(C1=system) == approx(2 + added)
    assert exported.value(C1=None) == approx(8)
    assert exported.value(C1="imperial") == "#VALUE!"


def test_an_unknown_system_is_refused_even_where_nothing_has_a_unit():
    assert plain("TRIAL_SHARE(2,C1)").value(C1="imperial") == "#VALUE!"
    assert plain('TRIAL_METAL("steel",C1)').value(C1="imperial") == "#VALUE!"


def test_a_number_that_is_spelt_out_is_guarded_in_the_system_from_a_cell():
    exported = plain("TRIAL_SIZE(3,C1)")
    assert [exported.value(), exported.value(C1="book")] == [6, "#NUM!"]


def test_a_temperature_has_its_scales_zero_and_a_difference_has_none():
    exported = plain("TRIAL_WARMED(B1,B2,C1)", B1=20, B2=10)
    for system in SIX_MILLIMETRES:
        assert exported.value(B1=50, B2=-18, C1=system) == approx(32)
    assert exported.value(B1=-273.14) == approx(-263.14)
    assert exported.value(B1=-273.16) == "#NUM!"
    assert exported.value(B1=-459.66, C1="US") == approx(-449.66)
    assert exported.value(B1=-459.68, C1="US") == "#NUM!"


def test_a_text_that_is_spelt_out_keeps_its_own_unit():
    exported = plain('TRIAL_WARMED("50 °F","18 Δ°F",C1)')
    found = [exported.value(C1=system) for system in ("metric", "SI", "US")]
    assert found == approx([20, 293.15, 68])
    assert exported.notes == []


def test_a_text_in_a_cell_keeps_working_beside_numbers():
    exported = plain("TRIAL_GROWN(B1,,C1)", B1="1 in")
    assert exported.value() == approx(31.4)
    assert exported.value(C1="book") == approx(3.14)
    assert exported.value(B1=4) == approx(10)
    assert exported.value(B1="2 in") == "#VALUE!"


def test_a_text_without_a_unit_follows_the_system():
    exported = plain("TRIAL_GROWN(B1,,C1)", B1="2,5")
    assert [exported.value(), exported.value(C1="book")] == approx([8.5, 3.1])


def test_every_text_of_a_range_works_but_those_that_are_wrong():
    cells = {"B1": "3 kg", "B2": "1 in", "B3": "1 cm"}
    assert plain("SUM(IFERROR(TRIAL_GROWN(B1:B3),1000))", **cells).value() == approx(1047.4)
