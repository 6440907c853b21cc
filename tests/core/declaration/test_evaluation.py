import pytest
from mechcells.core.declaration.evaluation import chosen_case, evaluate
from mechcells.core.symbolic.expression import Operation, Pick, Variable

X, Y = Variable("x", "a"), Variable("y", "b")


@pytest.mark.parametrize(("x", "y"), [(2.0, 5.0), (5.0, 2.0), (3.0, 3.0), (-3.0, 4.0)])
@pytest.mark.parametrize(
    "source",
    [
        *(f"x {sign} y" for sign in ("+", "-", "*", "/", "**", "<", "<=", ">", ">=")),
        *(f"7 {sign} x" for sign in ("+", "-", "*", "/", "**", "<")),
        *(f"{left} {sign} (y > 3)" for left in ("(x > 2)", "True", "False") for sign in "&|"),
        "-x",
        "abs(x)",
    ],
)
def test_an_expression_gives_what_python_gives(source, x, y):
    values = {"x": x, "y": y}
    assert evaluate(eval(source, {"x": X, "y": Y}), values) == eval(source, {}, values)


@pytest.mark.parametrize(("operator", "expected"), [("=", [True, False]), ("<>", [False, True])])
def test_a_sheets_tests_for_equality(operator, expected):
    assert [evaluate(Operation(operator, X, 2), {"x": x}) for x in (2, 3)] == expected


def test_only_the_chosen_case_is_evaluated():
    cases = Pick(X, {"inverse": 1 / Y, "same": Y})
    assert chosen_case(cases, {"x": "same"}) is Y
    assert evaluate(cases, {"x": "same", "y": 0}) == 0
    assert evaluate(cases, {"x": "inverse", "y": 4}) == 0.25
