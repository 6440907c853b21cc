import pytest
from mechcells.workbooks import Outcome, Problem
from support.raw_books import recalculated

PROBLEM = Problem("Sheet1!A1", "", "wrong")


def test_a_problem_shows_its_cell_and_any_name():
    assert str(PROBLEM) == "Sheet1!A1: wrong"
    assert str(Problem("Sheet1!A1", "rod", "wrong")) == "Sheet1!A1 (rod): wrong"


@pytest.mark.parametrize(
    ("kind", "ok"),
    [("errors", False), ("failed_checks", False), ("not_computed", False), ("warnings", True)],
)
def test_only_a_warning_leaves_an_outcome_ok(kind, ok):
    assert Outcome(**{kind: [PROBLEM]}).ok is ok


def test_named_cells_are_reported_with_their_values_and_units():
    cells = {"A1": 100, "B1": "mm", "A2": "=A1*2", "A3": "=1/0", "A4": "=A1>1"}
    names = {name: f"Sheet1!$A${row}" for row, name in enumerate(["d", "e", "f", "g", "h"], 1)}
    outcome = recalculated(cells, names=names).outcome
    assert outcome.values == {"d": 100, "e": 200, "f": "#DIV/0!", "g": True, "h": None}
    assert outcome.units == {"d": "mm"}
    assert [problem[:2] for problem in outcome.errors] == [("Sheet1!A3", "f")]


def test_what_is_not_computed_is_listed_row_by_row():
    cells = {"A1": "=A10", "A2": "=A1", "A10": "=MACRO()"}
    assert list(recalculated(cells).not_computed) == ["A1", "A2", "A10"]
