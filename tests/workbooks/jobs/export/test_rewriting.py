"""Which calls stay live, which are frozen, and how each form writes them."""

import pytest
from mechcells.udfs.hosts.naming import libreoffice_name
from mechcells.workbooks.jobs.export.rewriting import Rewriter
from pytest import approx
from support.exports import Exported, array, plain

pytestmark = pytest.mark.usefixtures("trials")


def rewritten(formula, form):
    return Rewriter(formula, form, {}, in_array=False).text()


def as_lambda(formula, **cells):
    return Exported({"A1": f"={formula}", **cells}, "lambda").formula()


def test_libreoffice_gets_its_own_names_and_all_else_as_written():
    outer, inner = libreoffice_name("TRIAL_SOLVED"), libreoffice_name("TRIAL_SIZE")
    found = rewritten('1 + [1]!TRIAL_SOLVED(2*_xll.TRIAL_SIZE("3 mm"),, B1)', "libreoffice")
    assert found == f'1 + {outer}(2*{inner}("3 mm"),, B1)'


@pytest.mark.parametrize(
    "call",
    [
        "TRIAL_GROWN(B1)",
        'TRIAL_GROWN(B1,-2,"US",B2)',
        "TRIAL_GROWN(B1,,,B2)",
        "TRIAL_GROWN(B1+1,B2,C1,3)",
        'TRIAL_ALLOY(TRIAL_SIZE(B1),"Stahl")',
    ],
)
def test_a_lambda_call_reads_as_it_did(call):
    assert rewritten(f"2*[1]!{call}", "lambda") == f"2*{call}"


def test_a_lambda_gets_numbers_for_texts_with_units():
    found = as_lambda('TRIAL_GROWN("1 in",B1,"book","5 mm")', B1="20 mm")
    assert found == 'TRIAL_GROWN(2.54,IF(B1="20 mm",2,B1),"book",0.5)'


def test_a_lambda_in_a_conversion_guards_itself():
    assert as_lambda('MECH_CONVERT(TRIAL_SIZE(B1),"cm","mm")', B1=3) == "(TRIAL_SIZE(B1)*10)"


def test_a_call_that_gives_a_text_can_be_an_argument():
    verdict = 'SEAL_VERDICT("hemp","steam",B1,150,2)'
    assert plain(f"TRIAL_SIZE({verdict})", B1=8).value() == "#VALUE!"
    assert plain('TRIAL_METAL(IF(MECH_CHECK("TRIAL_SIZE",B1)="OK","steel"))', B1=3).value() == 7


def test_a_frozen_call_can_be_the_argument_of_a_live_one():
    exported = plain("TRIAL_GROWN(TRIAL_SOLVED(B1),B2)", B1=5, B2=1)
    assert [exported.value(B2=2), exported.value(B1=6)] == [approx(23), "#N/A"]


def test_a_live_call_can_be_the_argument_of_a_frozen_one():
    exported = plain("TRIAL_SOLVED(TRIAL_SIZE(B1))", B1=3)
    assert [exported.value(), exported.value(B1=4)] == [approx(16), "#N/A"]


def test_each_call_is_frozen_to_its_own_value():
    assert plain("TRIAL_SOLVED(90)/TRIAL_SOLVED(TRIAL_SOLVED(5))").formula().startswith("100/")
    assert plain("TRIAL_SOLVED(90)/TRIAL_SOLVED(TRIAL_SOLVED(5))").value() == approx(4)


@pytest.mark.parametrize(
    ("formula", "note"),
    [
        ("TRIAL_SOLVED(B1)", "TRIAL_SOLVED is frozen: it has no closed form"),
        ("MECH_INFO(C1)", "MECH_INFO is frozen: it has no closed form"),
        ('MECH_CONVERT(B1,"m")', "MECH_CONVERT is frozen: it has no closed form"),
        ('MECH_CHECK("TRIAL_SOLVED",B1)', "MECH_CHECK is frozen: TRIAL_SOLVED has no closed form"),
        ("MECH_CHECK(C1,B1)", "MECH_CHECK is frozen: it reads a function's name from a cell"),
        ("TRIAL_TOTAL(B1:B2)", "TRIAL_TOTAL is frozen: it reads a range of texts with units"),
    ],
)
@pytest.mark.parametrize("form", ["plain", "lambda"])
def test_why_a_call_is_frozen(formula, note, form):
    cells = {"A1": f"={formula}", "B1": 3, "B2": "4 mm", "C1": "TRIAL_SIZE"}
    assert Exported(cells, form).notes == [note]


def test_a_frozen_check_never_says_ok_of_other_inputs():
    exported = plain('MECH_CHECK("TRIAL_SOLVED",B1)', B1=3)
    assert exported.value() == "OK"
    assert exported.value(B1=4).startswith("frozen in this export")


def test_a_call_that_did_not_run_has_no_value_to_freeze():
    exported = plain("IF(B1>0,1,TRIAL_SOLVED(B1))", B1=3)
    assert exported.notes == ["TRIAL_SOLVED is frozen: it has no closed form, and has no value now"]
    assert [exported.value(), exported.value(B1=-1)] == [1, "#N/A"]


@pytest.mark.parametrize(("count", "is_frozen"), [(20, False), (21, True)])
def test_up_to_20_different_texts_stay_live(count, is_frozen):
    cells = {f"B{row}": f"{row} cm" for row in range(1, count + 1)}
    exported = plain("SUM(TRIAL_LARGER(B1:B23,0))", **cells, B22="1 cm", B23=" ")
    [note] = exported.notes
    assert ("frozen" in note) == is_frozen


def test_names_to_choose_from_are_no_texts_with_units():
    assert plain("TRIAL_ALLOY(1,B1,B2)", B1="steel", B2="book").notes == []


def test_min_and_max_work_cell_by_cell_only_where_a_range_can_come():
    assert "MAX(" in plain("TRIAL_LARGER(B1,5)", B1=1).formula()
    assert plain("SUM(TRIAL_LARGER(B1:B2,5))", B1=1, B2=7).value() == approx(12)
    cells = {"A1": array("A1", "=IF(C1,SUM(TRIAL_LARGER(B1:B2,5)))"), "B1": 1, "B2": 7}
    assert Exported(cells).value(C1=True) == approx(12)
