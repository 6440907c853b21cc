"""Names in cells, looked up by a plain formula."""

import pytest
from pytest import approx
from support.exports import plain

pytestmark = pytest.mark.usefixtures("trials")


@pytest.mark.parametrize(
    ("spellings", "expected"),
    [
        (["steel", "Stahl", " STEEL "], 7),
        (["cast iron", "Cast-Iron", "castiron", "Gußeisen", "Gusseisen"], 8),
        (["red brass", "Rötel", "roetel"], 9),
        (["wood", "ste", "steels", None, 1], "#VALUE!"),
    ],
)
def test_every_spelling_finds_its_case(spellings, expected):
    exported = plain("TRIAL_METAL(B1)", B1="steel")
    assert {exported.value(B1=spelling) for spelling in spellings} == {expected}


def test_a_rare_spelling_works_if_the_cell_holds_it_at_the_export():
    exported = plain("TRIAL_METAL(B1)", B1="cast_iron")
    assert [exported.value(), exported.value(B1="red brass")] == [8, 9]


def test_a_wrong_name_in_the_cell_does_not_become_a_spelling():
    assert plain("TRIAL_METAL(B1)", B1="wood").value() == "#VALUE!"


def test_a_blank_cell_chooses_the_default():
    exported = plain("TRIAL_ALLOY(8,B1)", B1="steel")
    found = [exported.value(B1=metal) for metal in (None, "steel", "red brass")]
    assert found == approx([24, 16, 2])
