"""Finding the input that gives a wanted result."""

import math

import pytest
from mechcells.core import DomainError, InputError
from mechcells.workbooks import new, recalc
from support.raw_books import recalculated

NAMES = {"unknown": "Sheet1!$A$1", "result": "Sheet1!$A$2"}


def solved(formula, wanted, start=1, **more):
    cells = {"A1": start, "A2": f"={formula}", **more}
    return recalculated(cells, solve=("unknown", "result", wanted), names=NAMES)


@pytest.mark.parametrize(
    ("formula", "wanted", "start", "solution"),
    [
        ("A1^2", 2, 1, math.sqrt(2)),
        ("A1^2", "6,25", 1, 2.5),
        ("A1^2", 9, -1, -3),
        ("A1+10", 4, 1, -6),
        ("SQRT(A1-50)", 2, 1, 54),
        ("GLAND_BORE(A1,20)", 140, 30, 100),
        ("(A1+0.1)*(A1-50)", 0, 0.5, 50),
        ("(A1+0.1)*(A1-50)", 0, 0, -0.1),
    ],
)
def test_the_nearest_solution_is_found_and_a_positive_input_stays_so_if_it_can(
    formula, wanted, start, solution
):
    result = solved(formula, wanted, start)
    assert result["A1"] == result.outcome.values["unknown"] == pytest.approx(solution)


def test_the_whole_workbook_is_computed_at_the_solution():
    result = solved("A1*3", 1, A3="=A1*6")
    assert result["A2:A3"] == [[pytest.approx(1)], [pytest.approx(2)]]


def test_the_target_is_converted_to_the_unit_of_its_cell():
    assert solved("A1*2", "1 in", B2="mm")["A1"] == pytest.approx(12.7)


@pytest.mark.parametrize(
    ("formula", "reach"),
    [
        ("IF(A1>5,2/3,1/7)", "the results found run from 0.142857 to 0.666667"),
        ('"text"', "it is never a number"),
    ],
)
def test_a_target_out_of_reach_is_refused_with_what_was_found(formula, reach):
    with pytest.raises(DomainError) as caught:
        solved(formula, 1 / 3)
    assert str(caught.value) == f"no unknown gives result = 0.333333; {reach}"


def test_a_unit_on_the_target_needs_one_on_the_result():
    with pytest.raises(InputError, match="the unit of result is not known"):
        solved("A1*2", "1 in")


def test_the_search_starts_from_a_number():
    with pytest.raises(InputError, match='unknown must hold a plain number .* not "2 cm"'):
        solved("A1*2", 1, start="2 cm")


def test_the_target_is_a_result():
    with pytest.raises(InputError, match="result is an input; the target must be a result"):
        recalculated({"A1": 1, "A2": 2}, solve=("unknown", "result", 5), names=NAMES)


def test_solving_a_whole_sheet(tmp_path):
    new("cup-seal", path := tmp_path / "cup-seal.xlsx")
    given = {"diameter": 100, "width": 12, "mu": 0.05}
    outcome = recalc(path, values=given, solve=("pressure", "friction", "1 kN"))
    assert outcome.values["pressure"] == pytest.approx(1000 / (math.pi * 100 * 12 * 0.05) * 10)
    with pytest.raises(DomainError, match="no width gives force"):
        recalc(path, solve=("width", "force", 5))
    with pytest.raises(InputError, match="only an input"):
        recalc(path, solve=("force", "friction", 5))


def test_the_input_is_left_at_the_solution_and_not_at_the_last_trial():
    for wanted in range(2, 12):
        result = solved("A1^3", wanted)
        assert result["A1"] == result.outcome.values["unknown"]
