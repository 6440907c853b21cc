"""CEILING, FLOOR and their newer forms."""

import itertools

import pytest
from support.formula_results import in_ironcalc, near, result
from support.raw_books import recalculated

NUMBERS = (-10, -2.5, -0.5, 0, 0.5, 1, 2.5, 10)
STEPS = (-3, -1, -0.25, 0, 0.25, 1, 3)


@pytest.mark.parametrize(
    "call",
    [
        "CEILING({},{})",
        "FLOOR({},{})",
        "CEILING.MATH({},{})",
        "CEILING.MATH({},{},1)",
        "CEILING.MATH({})",
        "CEILING.PRECISE({},{})",
        "ISO.CEILING({},{})",
        "FLOOR.MATH({},{})",
        "FLOOR.MATH({},{},-1)",
        "FLOOR.MATH({})",
        "FLOOR.PRECISE({},{})",
    ],
)
def test_every_pair_of_signs_agrees_with_ironcalc(call):
    formulas = [call.format(*pair) for pair in itertools.product(NUMBERS, STEPS)]
    found = recalculated({f"A{row}": f"={formula}" for row, formula in enumerate(formulas, 1)})
    ours = [value for [value] in found.workbook.active.values]
    assert dict(zip(formulas, ours)) == dict(zip(formulas, in_ironcalc(formulas)))


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("FLOOR(0.3,0.1)", 0.3),
        ("CEILING(2.1,0.3)", 2.1),
        ("CEILING(-10,-3)", -12),
        ("FLOOR(-10,3)", -12),
        ("_xlfn.CEILING.MATH(-10,3,1)", -12),
        ("_xlfn.FLOOR.MATH(7.9)", 7),
        ("CEILING(2.5)", 3),
        ("FLOOR(2.5)", 2),
        ("CEILING(1E+300,1E-300)", "#NUM!"),
        ('CEILING("2.5",TRUE)', 3),
        ("CEILING(Z9,5)", 0),
        ("FLOOR(5,Z9)", "#DIV/0!"),
        ('CEILING("",1)', "#VALUE!"),
        ('CEILING(1,"a")', "#VALUE!"),
        ('CEILING(NA(),"a")', "#N/A"),
    ],
)
def test_rounding_errors_blanks_and_texts(formula, value):
    assert result(formula) == near(value)
