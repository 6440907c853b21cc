"""What an exported MECH_CHECK says."""

import pytest
from mechcells.core.symbolic.notation import ATOM
from mechcells.workbooks.jobs.export.guarded import Guard, Guarded
from support.exports import plain

pytestmark = pytest.mark.usefixtures("trials")


def verdicts(arguments, inputs):
    exported = plain(f"MECH_CHECK({arguments})", B1=3)
    return [exported.value(B1=value) for value in inputs]


def test_the_usual_span_includes_its_ends():
    unusual = "size is outside the usual 3 mm to 4 mm"
    found = verdicts('"TRIAL_SIZE",B1', [2.999999, 3, 4, 4.000001])
    assert found == [unusual, "OK", "OK", unusual]


def test_the_usual_span_forgives_the_rounding_of_a_unit():
    assert verdicts('"TRIAL_SIZE",B1,"US"', [0.118110236220472, 0.15748031496063]) == ["OK", "OK"]


def test_only_the_gravest_finding_is_told():
    found = verdicts('"TRIAL_SIZE",B1', ["much", 7])
    assert found == ["size must be a number", "size must be at least 2 mm and at most 6 mm"]


def test_requirements_come_in_their_order_and_before_advice():
    found = verdicts('"TRIAL_ROOT",9,B1', [10, -100, 0, 0.001])
    assert found == ["cut must be less than length", "too much is left", "nothing is cut", "OK"]


def test_an_inner_call_is_judged_before_its_result():
    found = verdicts('"TRIAL_SHARE",TRIAL_ROOT(9,B1)', [10, 8.5, 5])
    assert found == ["cut must be less than length", "share must be above 1 and below 5", "OK"]


def test_limits_are_told_in_the_units_of_the_call():
    assert verdicts('"TRIAL_SIZE",B1,"book"', [0.7, 0.5]) == [
        "size must be at least 0.2 cm and at most 0.6 cm",
        "size is outside the usual 0.3 cm to 0.4 cm",
    ]


def test_units_from_a_cell():
    assert verdicts('"TRIAL_SIZE",0.35,B1', ["book", "cubits", "SI"]) == [
        "OK",
        "units is unknown",
        "size must be at least 2 mm and at most 6 mm",
    ]


def test_a_name_and_a_series():
    assert verdicts('"TRIAL_METAL",B1', ["steel", "wood"]) == ["OK", "metal is unknown"]
    found = verdicts('"TRIAL_TOTAL",B1:B2', [3, None])
    assert found == ["OK", "sizes must hold a number in every row"]


def test_an_argument_after_units():
    assert verdicts('"TRIAL_GROWN",9,,"book",B1', [0, -1]) == ["OK", "play must be at least 0 cm"]


@pytest.mark.parametrize(
    ("size", "verdict"),
    [
        (3.5, "OK"),
        (5, "size is outside the usual 3 mm to 4 mm"),
        (7, "size is 7 mm; allowed: at least 2 mm and at most 6 mm"),
    ],
)
def test_arguments_that_are_spelt_out(size, verdict):
    assert plain(f'MECH_CHECK(" trial_size ",{size})').value() == verdict


def test_arithmetic_that_fails_is_an_impossible_call():
    guarded = Guarded(("1", ATOM), required=[Guard("1/0>0", "never told")])
    assert plain(guarded.formula()).value() == "#NUM!"
    assert plain(guarded.verdict()).value() == "these arguments give no finite result"
