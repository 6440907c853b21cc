"""What the engine lacks or gets wrong, and is computed in its place."""

import pytest
from support.formula_results import NOT_COMPUTED, NUMBERS, array_result, near, result
from support.raw_books import array, recalculated

NA = "#N/A"
MIXED = {"A1": True, "A2": "m10", "A3": 5, "A5": "=1/0", "A6": "M20", "A7": -2, "A8": False}


@pytest.mark.parametrize(
    ("formula", "rows"),
    [
        ("7", [[7, 7, 7]] * 3),
        ("{1,2}", [[1, 2, NA]] * 3),
        ("{1;2}", [[1, 1, 1], [2, 2, 2], [NA] * 3]),
        ("{1,2;3,4}", [[1, 2, NA], [3, 4, NA], [NA] * 3]),
        ("_xlfn.SEQUENCE(4,4)", [[1, 2, 3], [5, 6, 7], [9, 10, 11]]),
        ("A2:C4", [[200, 0, 0], [300, 0, 0], [0, 0, 0]]),
    ],
)
def test_a_result_is_repeated_cut_off_or_padded_to_fill_a_fixed_array(formula, rows):
    found = recalculated({**NUMBERS, "E1": array(formula, "E1:G3")})
    assert found["E1:H4"] == [*([*row, None] for row in rows), [None] * 4]


@pytest.mark.parametrize(
    ("formula", "rows"),
    [
        ("POWER({2;3},{1,2})", [[2, 4], [3, 9]]),
        ("SQRT({4,-1})", [[2, "#NUM!"]]),
        ("SQRT(4/{1,0})", [[2, "#DIV/0!"]]),
        ("ROUND({1.26,2.5},)", [[1, 3]]),
        ("CEILING({-10,10},-3)", [[-12, "#NUM!"]]),
        ("MATCH({7,8},8/{0,1},0)", [[NA, 2]]),
        ("INDEX(A1:A3,{3,1})", [[300, 100]]),
        ("INDEX({1,2;3,4},{2,1},0)", [[3, 1]]),
        ("POWER({1,2},{1,2,3})", NOT_COMPUTED),
    ],
)
def test_a_function_of_one_value_is_applied_to_each_element(formula, rows):
    assert array_result(formula) == rows


@pytest.mark.parametrize(
    ("key", "mode", "position"),
    [
        ("5", "1", 3),
        ("5", "-1", 3),
        ("0", "1", 3),
        ("0", "-1", 7),
        ("6", "1", 2),
        ("-3", "-1", NA),
        ('"M15"', "1", 6),
        ('"M15"', "-1", 2),
        ('"A"', "-1", 3),
        ('"Z"', "1", 8),
        ('"Z"', "-1", 6),
        ("TRUE", "1", 1),
        ("Z9", "1", 3),
        ("6", "1-1", NA),
        ("5", "1-1", 3),
        ("6", "3", "#VALUE!"),
        ("SQRT(-1)", "1", "#NUM!"),
    ],
)
def test_numbers_sort_before_texts_and_those_before_logical_values(key, mode, position):
    assert result(f"XMATCH({key},A1:A8,{mode})", MIXED) == position


def test_a_blank_key_counts_as_zero():
    assert result("XMATCH(Z9,{2,0.5,-0.5},1)") == 2


def test_each_key_of_an_array_finds_its_next_size():
    assert array_result("XMATCH({11,17},{20,10,16,12},1)") == [[4, 1]]


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("SUMPRODUCT({1,2;3,4},{5,6;7,8})", 70),
        ('SUMPRODUCT({2,"3",TRUE},{5,7,11})', 10),
        ('SUMPRODUCT({"3"})', 0),
        ("SUMPRODUCT(A1:A4,{1;2;3;4})", 1400),
        ("SUMPRODUCT((A1:A3>100)*A1:A3)", 500),
        ("SUMPRODUCT(SQRT(A1:A3/100))", 1 + 2**0.5 + 3**0.5),
        ("SUMPRODUCT({1,2},1/{1,0})", "#DIV/0!"),
        ("SUMPRODUCT({1,2},{1,2,3})", "#VALUE!"),
        ("SUMPRODUCT({1;2},{1;2;3})", NOT_COMPUTED),
    ],
)
def test_a_sum_of_products_counts_only_numbers(formula, value):
    assert result(formula) == near(value)


@pytest.mark.parametrize(
    ("formula", "rows"),
    [
        ("MMULT({1,2,3;4,5,6},{1;0;2})", [[7], [16]]),
        ("MINVERSE({1,2;3,4})", [[-2, 1], [1.5, -0.5]]),
        ("MDETERM({1,2;3,4})", [[-2]]),
        ("MDETERM(5)", [[5]]),
        ("MINVERSE({1,2;2,4})", [["#NUM!"]]),
        ("MINVERSE({1,2})", [["#VALUE!"]]),
        ("MMULT({1,2},{1,2})", [["#VALUE!"]]),
        ('MMULT({1,2},{1;"2"})', [["#VALUE!"]]),
        ("MDETERM({1,2;3,TRUE})", [["#VALUE!"]]),
        ("MDETERM(A1:B2)", [["#VALUE!"]]),
        ("MMULT({1,2},1/{1;0})", [["#DIV/0!"]]),
        ("MMULT({1E+300},{1E+300})", [["#NUM!"]]),
    ],
)
@pytest.mark.filterwarnings("error")
def test_matrices(formula, rows):
    assert array_result(formula) == near(rows)


def test_a_number_is_shown_at_15_digits_and_any_other_value_as_it_is():
    assert result("(0.1+0.2)&A1&A2", {"A1": "text", "A2": True}) == "0.3textTRUE"
