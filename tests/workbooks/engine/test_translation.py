"""Formulas give what Excel gives: with ranges where one value is wanted, arrays and 15 digits."""

import math

import pytest
from support.formula_results import NOT_COMPUTED, NUMBERS, array_result, near, refusal, result
from support.raw_books import loaded, recalculated, spill


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("GLAND_BORE(A1,20)*2+SUM(A1:A3)", 880),
        ('gland_bore(A1,"2 cm")', 140),
        ("[1]!GLAND_BORE(A1,20)", 140),
        ("_xll.GLAND_BORE(A1,20)", 140),
        ("_xludf.GLAND_BORE(A1,20)", 140),
        ("'C:\\Users\\x\\mechcells.xlam'!GLAND_BORE(A1,20)", 140),
        ("mechcells.xlam!GLAND_BORE(A1,20)", 140),
        ("ORG.MECHCELLS.FUNCTIONS.GLAND_BORE(A1,20)", 140),
        ("_xlfn.SINGLE(GLAND_BORE(A1,20))", 140),
        ("GLAND_BORE(_xlfn.SINGLE(A1:A3),20)", 240),
        ("GLAND_BORE(@A1:A3,20)", 240),
        ('GLAND_BOLT_FORCE(14,10,1,,"book")', 72 * math.pi),
        ('GLAND_BOLT_FORCE(14,10,1,Z9,"book")', 72 * math.pi),
        ("SUM(GLAND_BORE(A1:A3,20))", 720),
        ("IFERROR(GLAND_BORE(-1,20),7)", 7),
        ('"GLAND_BORE(1,,2)"&""', "GLAND_BORE(1,,2)"),
    ],
)
def test_our_calls_as_hosts_store_them_are_computed_and_stay_as_they_are(formula, value):
    found = recalculated({**NUMBERS, "C2": f"={formula}"})
    assert found.outcome.ok
    assert found["C2"] == near(value)
    assert loaded(found.data, formulas=True).active["C2"].value == f"={formula}"


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-2^2", 4),
        ("1-2-3*4^2%", -1 - 3 * 4**0.02),
        ("(1+2)*(3- -4)", 21),
        ("--+5%%", 0.0005),
        ("SUM(A1:INDEX(A1:A3,2))", 300),
        ("+".join(["1"] * 200), 200),
        ("(" * 60 + "1" + "+1)" * 60, 61),
    ],
    ids=lambda value: str(value)[:30],
)
def test_operators(formula, value):
    assert result(formula) == near(value)


@pytest.mark.parametrize(
    ("formula", "ordinary", "as_array"),
    [
        ("A1:A3", 200, [100, 200, 300]),
        ("A1:A3*2", 400, [200, 400, 600]),
        ("SUM(1+A1:A3)", 201, [603]),
        ("SUM(-A1:A3)", -200, [-600]),
        ("SUM(A1:A3%)", 2, [6]),
        ("SUM((A1:A3)*2)", 400, [1200]),
        ("SUM(-@A1:A3)", -200, [-200]),
        ("SUM(@-A1:A3)", -200, [-100]),
        ("SUM(_xlfn.SINGLE(A1:A3*2))", 200, [200]),
        ("SUM(@A1:A3%)", 2, [2]),
        ("SUM(ABS(A1:A3))", 200, [600]),
        ("ABS(-A1:A3%)", 2, [1, 2, 3]),
        ("ABS(1-A1:A3)", 199, [99, 199, 299]),
        ("{1;2}*2", 2, [2, 4]),
        ("SUM({1;2}*2)", 6, [6]),
        ("SUM(ABS({-1;2}))", 3, [3]),
        ("SUM(IF(A1:A3>100,1,0))", 1, [2]),
        ("SUM(IF(A1:A3,1,0))", 1, [3]),
        ("SUM((A1:A3*2))", 400, [1200]),
        ("SQRT(ABS({-4;9}))", 2, [2, 3]),
        ("ABS(ROW(A2:A3))", 2, [2, 3]),
        ("SUM(IF(TRUE,A1:A3))", 600, [600]),
        ("SUM(IF(TRUE,A1:A3)*2)", 400, [1200]),
        ("SUM(IF({1;0},5,7)*2)", 24, [24]),
        ("ABS(CHOOSE(2,0,A1:A3))", 200, [100, 200, 300]),
        ("_xlfn.IFS(FALSE,0,TRUE,{1;2})", 1, [1, 2]),
        ("_xlfn.LET(v,{-1;2},ABS(v))", 1, [1, 2]),
        ("GLAND_BORE(A1:A3,20)", 140, [140, 240, 340]),
        ("SUM(SQRT(GLAND_BORE({2;7},1)))", 5, [5]),
        ('SUM(SQRT(MECH_CONVERT({4;9},"m","m")))', 5, [5]),
        ("ROW(A2:A3)", 2, [2, 3]),
        ("ROW()", 2, [2]),
        ("ROW(A3)", 3, [3]),
        ("ABS(TRANSPOSE(COLUMN(B5:D6)))", 2, [2, 3, 4]),
        ("SUMPRODUCT(ROW(A2:B4))", 9, [9]),
        ("INDEX(A1:A3,3,1)", 300, [300]),
        ("ABS(INDEX(A1:B3,,1))", 200, [100, 200, 300]),
    ],
)
def test_only_an_array_formula_works_on_all_of_a_range(formula, ordinary, as_array):
    assert result(formula) == near(ordinary)
    assert array_result(formula) == near([[value] for value in as_array])


def test_a_range_that_misses_the_formulas_row_is_an_error():
    assert result("A3:A4*2") == "#VALUE!"


@pytest.mark.parametrize(("count", "total"), [(1, 1), (3, 6)])
@pytest.mark.parametrize("whole", ["A1#", "_xlfn.ANCHORARRAY( A1 )"])
def test_a_spill_is_referred_to_as_a_whole(whole, count, total):
    cells = {"A1": spill(f"_xlfn.SEQUENCE({count})")}
    assert result(f"SUM({whole})", cells) == total
    assert result(f"SUM({whole}*10)", cells) == min(count, 2) * 10
    assert array_result(f"SUM(ABS({whole}))", cells) == [[total]]


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("IF(0.1+0.2=0.3,1,2)", 1),
        ("0.3>=0.1+0.2", True),
        ("A1+1E-12=A1", False),
        ('"size "&19.05/25.4', "size 0.75"),
        ('"a"&0.1+0.2="a0.3"', True),
        ("1&0.1*3=1&0.3", True),
        ('"a"&1/3', "a0.333333333333333"),
        ('A1="100"', False),
        ("Z9=0", True),
        ('Z9&"a"', "a"),
    ],
)
def test_numbers_are_compared_and_joined_at_15_digits(formula, value):
    assert result(formula) == value


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("MY_MACRO(1)", "it calls MY_MACRO, which the engine does not have"),
        ("Größe(1)", "it calls Größe, which the engine does not have"),
        ('_xlfn.WEBSERVICE("x")', "it calls _xlfn.WEBSERVICE, which the engine does not have"),
        ("_xlfn.LET(_xlpm.f,1,_xlpm.f(2))", "it calls a LAMBDA through a name"),
        ("SUM((A1,A2))", "it joins ranges with a comma"),
        ("SUM(A1:A2 A2:A3)", "it intersects ranges with a space, or lacks an operator"),
        (
            "DEC2BIN(A1:A3)",
            "it calls DEC2BIN with a range or an array, which the engine may get wrong",
        ),
        ('SUM(INDIRECT({"A1","A2"}))', "it calls INDIRECT with an array"),
        ("SUM(OFFSET(A1,{0,1},0))", "it calls OFFSET with an array"),
    ],
)
def test_what_cannot_be_translated_is_named(formula, cause):
    assert refusal(formula) == cause


def test_only_a_near_miss_gets_a_suggestion():
    assert "did you mean GAP_FLOW" in refusal("GAP_FLOWW(1)")
    assert "did you mean" not in refusal("MY_GAS_FLOW(1)")


@pytest.mark.parametrize(
    ("argument", "value"),
    [
        ("A1", "1100100"),
        ("INDEX(A1:A3,1,1)", "1100100"),
        ("INDEX(A1:A3,0,1)", NOT_COMPUTED),
        ("A1:INDEX(A1:A3,2,1)", NOT_COMPUTED),
        ("SUM(A1:A2)/3", "1100100"),
        ("GLAND_BORE(60,20)", "1100100"),
        ("GLAND_BORE(A1:A3,20)", NOT_COMPUTED),
        ('MECH_CONVERT(A1,"m","m")', "1100100"),
    ],
)
def test_any_other_function_is_computed_on_single_values_only(argument, value):
    assert result(f"DEC2BIN({argument})") == value


@pytest.mark.parametrize(
    "call", ['VALVE_TEST_RUNS("9")', 'MECH_TOLERANCE("CIRCLE_CIRCUMFERENCE","99..101 mm")']
)
def test_a_table_of_ours_spills_only_from_an_array_formula(call):
    table = array_result(call)
    assert len(table) > 1
    assert result(call) == table[0][0]


def test_a_function_of_ours_that_takes_a_series_gives_one_value():
    assert result("DEC2BIN(SECTION_CENTROID({2;2},{1;1},{1;9})+0.5)") == "101"


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("Sheet1:Other!A1+1", "it applies an operator to a range over several sheets"),
        ("DEC2BIN(Sheet1:Other!A1)", "it calls DEC2BIN with a range"),
    ],
)
def test_a_range_over_several_sheets_is_no_single_value(formula, cause):
    assert refusal(formula, sheets={"Other": {}}).startswith(cause)
