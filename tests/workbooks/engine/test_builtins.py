"""How each of the spreadsheet's own functions takes ranges and arrays, against ironcalc."""

import re
from functools import cache

import pytest
from openpyxl.utils import get_column_letter
from support.formula_results import array_result, in_ironcalc, near, result
from support.raw_books import array, recalculated

# In a call, `x` stands where one value is wanted. Each group has two values for it.
ONE_VALUE = {
    (0.25, 0.75): """
        ACOS(x) ACOT(x) ASIN(x) ASINH(x) ATAN(x) ATAN2(1,x) ATANH(x) BESSELI(x,1) BESSELJ(x,1)
        BESSELK(x,1) BESSELY(x,1) CEILING(x,0.2) CEILING.MATH(x,0.2) COS(x) COSH(x) COT(x) CSC(x)
        DEGREES(x) ERF(x) ERFC(x) EXP(x) FIXED(x,2) FLOOR(x,0.2) FLOOR.MATH(x,0.2) FV(x,2,-1)
        GAMMALN(x) HOUR(x) LN(x) LOG(x,2) LOG10(x) MROUND(x,0.2) NORM.DIST(x,0,1,TRUE)
        NORM.INV(x,0,1) NORM.S.DIST(x,TRUE) NORM.S.INV(x) NORMDIST(x,0,1,TRUE) NORMINV(x,0,1)
        NORMSDIST(x) NORMSINV(x) PMT(x,2,1) POWER(2,x) PV(x,2,1) RADIANS(x) ROUND(x,0)
        ROUNDDOWN(x,1) ROUNDUP(x,1) SEC(x) SIN(x) SINH(x) SQRT(x) SQRTPI(x) TAN(x) TANH(x)
        TEXT(x,"0.00") WEIBULL.DIST(x,1,2,TRUE) PERCENTILE(A1:A4,x) PERCENTILE.INC(A1:A4,x)
        PERCENTILE.EXC(A1:A4,x) TRIMMEAN(B1:B4,x) FORECAST(x,B1:B4,A1:A4)
        FORECAST.LINEAR(x,B1:B4,A1:A4)
        """,
    (-1.5, 2.5): "ABS(x) EVEN(x) INT(x) MOD(x,3) ODD(x) QUOTIENT(x,2) SIGN(x) TRUNC(x)",
    (1, 2): """
        ACOSH(x) ADDRESS(x,2) COMBIN(5,x) CONVERT(x,"in","m") DATE(2020,1,x) FACT(x) ISEVEN(x)
        ISODD(x) MID("abc",x,1) REPT("a",x) TIME(x,0,0) CHOOSE(x,"a","b") SWITCH(x,1,"a","b")
        VLOOKUP(x,A1:B4,2,FALSE) VLOOKUP(3,A1:B4,x,FALSE) HLOOKUP(1,A1:B4,x,FALSE)
        HLOOKUP(x,{1,2;5,6},2,FALSE) LOOKUP(x,A1:A4,B1:B4) XLOOKUP(x,A1:A4,B1:B4) MATCH(x,A1:A4,0)
        XMATCH(x,A1:A4) RANK(x,A1:A4) RANK.EQ(x,A1:A4) RANK.AVG(x,A1:A4) COUNTIF(C1:C4,x)
        SUMIF(C1:C4,x,B1:B4) AVERAGEIF(C1:C4,x,B1:B4) LARGE(B1:B4,x) SMALL(B1:B4,x)
        QUARTILE(B1:B4,x) QUARTILE.INC(B1:B4,x) SUMIFS(B1:B4,C1:C4,x) AVERAGEIFS(B1:B4,C1:C4,x)
        MAXIFS(B1:B4,C1:C4,x) MINIFS(B1:B4,C1:C4,x) SUMIFS(B1:B4,A1:A4,">1",C1:C4,x)
        COUNTIFS(C1:C4,x) COUNTIFS(A1:A4,">1",C1:C4,x) INDEX(A1:B4,x,2) INDEX(A1:B4,3,x)
        """,
    (0, 1): """
        NOT(x) IF(x,"a","b") IFS(x=1,"a",TRUE,"b") IFERROR(1/x,7) IFNA(MATCH(x,A1:A4,0),7)
        ISERR(1/x) ISERROR(1/x) ISNA(MATCH(x,A1:A4,0)) ERROR.TYPE(SQRT(-1/x))
        IFNA(VLOOKUP(2.5,A1:B4,2,x=1),7) IFNA(HLOOKUP(1.5,{1,2;5,6},2,x=1),7)
        """,
    (65, 98): "CHAR(x) UNICHAR(x)",
    (45000.51, 45400.7777): """
        DAY(x) DAYS(x,44000) EDATE(x,1) EOMONTH(x,1) MINUTE(x) MONTH(x) SECOND(x) WEEKDAY(x) YEAR(x)
        """,
    ("aB c", "Deac"): """
        CLEAN(x) CODE(x) CONCATENATE(x,"!") EXACT(x,"Deac") FIND("a",x) LEFT(x,2)
        LOWER(x) PROPER(x) REPLACE(x,1,1,"z") RIGHT(x,2) SEARCH("A",x) SUBSTITUTE(x,"a","z") TRIM(x)
        UNICODE(x) UPPER(x) LEN(TRIM(RIGHT(x,2)))
        """,
    (1, "a"): "ISNONTEXT(x) ISNUMBER(x) ISTEXT(x)",
    (1, True): "ISLOGICAL(x)",
    (2019, 2020): 'DATEVALUE(x&"-03-04") NUMBERVALUE(x&".5") VALUE(x&".5")',
}
REDUCING = """
    AND(A1:A4) AVEDEV(B1:B4) AVERAGE(B1:B4) AVERAGEA(B1:B4) COLUMNS(A1:C4) CONCAT(A1:A4)
    COUNT(A1:A5) COUNTA(A1:A5) COUNTBLANK(A1:A6) DEVSQ(B1:B4) GEOMEAN(B1:B4) HARMEAN(B1:B4)
    ISREF(A1:A4) KURT(B1:B4) MAX(B1:B4) MAXA(B1:B4) MEDIAN(B1:B4) MIN(B1:B4) MINA(B1:B4)
    NETWORKDAYS(45000,45020,D1:D4) NPV(0.1,B1:B4) OR(A1:A4) PRODUCT(B1:B4) ROWS(A1:C4) SKEW(B1:B4)
    STDEV(B1:B4) STDEV.P(B1:B4) STDEV.S(B1:B4) STDEVP(B1:B4) SUBTOTAL(9,B1:B4) SUM(B1:B4)
    SUMSQ(B1:B4) TEXTJOIN("-",TRUE,A1:A4) VAR(B1:B4) VAR.P(B1:B4) VAR.S(B1:B4) VARP(B1:B4)
    WORKDAY(45000,10,D1:D4) XNPV(0.1,B1:B4,D1:D4) XOR(A1:A3) CELL("row",B3:B4)
    TYPE(B1:B4) XIRR(F1:F2,D3:D4)
    """.split()
# Their arguments are arrays even in an ordinary formula; here `y` is such an argument.
ON_ARRAYS = """
    CORREL(y,A1:A4) COVAR(y,A1:A4) COVARIANCE.P(y,A1:A4) COVARIANCE.S(y,A1:A4) INTERCEPT(y,A1:A4)
    PEARSON(y,A1:A4) RSQ(y,A1:A4) SERIESSUM(2,0,1,y) SLOPE(y,A1:A4) STEYX(y,A1:A4) SUMPRODUCT(y)
    SUMX2MY2(y,A1:A4) SUMX2PY2(y,A1:A4) SUMXMY2(y,A1:A4) INDEX(y,3) LOOKUP(3,A1:A4,y)
    XLOOKUP(3,A1:A4,y) XMATCH(80,y) FORECAST(5,y,A1:A4) FORECAST.LINEAR(5,y,A1:A4)
    """.split()
TABLE = {
    f"{column}{row}": value
    for column, values in {
        "A": (1, 2, 3, 4),
        "B": (10, 15, 40, 95),
        "C": (1, 2, 2, 2),
        "D": (45001, 45005, 45100, 45400),
        "E": (20, 30, 80, 190),  # twice B
        "F": (-100, 110),
    }.items()
    for row, value in enumerate(values, 1)
}


def given(call, argument):
    return re.sub(r"\b[xy]\b", argument, call)


@cache
def one_value_results(values):
    """For each call: as an array formula, as an ordinary one beside each value, and in ironcalc."""
    calls = ONE_VALUE[values].split()
    cells = TABLE | dict(zip(("F1", "F2"), values))
    formulas = {}
    for at, call in enumerate(calls):
        column = get_column_letter(8 + 2 * at)
        beside = get_column_letter(9 + 2 * at)
        formulas[f"{column}1"] = array(given(call, "F1:F2"), f"{column}1:{column}2")
        formulas[f"{beside}1"] = formulas[f"{beside}2"] = f"={given(call, 'F1:F2')}"
    columns = list(recalculated(cells | formulas).workbook.active.iter_cols(8, None, 1, 2, True))
    expected = zip(
        *(in_ironcalc([given(call, cell) for call in calls], cells) for cell in ("F1", "F2"))
    )
    return dict(zip(calls, zip(columns[::2], columns[1::2], expected)))


@pytest.mark.parametrize(
    ("values", "call"),
    [(values, call) for values, calls in ONE_VALUE.items() for call in calls.split()],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_value_is_taken_from_each_element_or_from_the_formulas_own_row(values, call):
    as_array, ordinary, expected = one_value_results(values)[call]
    assert expected[0] != expected[1]
    assert as_array == near(expected, rel=1e-6)
    assert ordinary == near(expected, rel=1e-6)


@pytest.mark.parametrize("call", REDUCING)
def test_a_range_is_reduced_as_a_whole(call):
    [expected] = in_ironcalc([call], TABLE)
    assert result(call, TABLE) == near(expected, rel=1e-9)


@pytest.mark.parametrize("call", ON_ARRAYS)
def test_an_argument_is_computed_as_an_array_in_an_ordinary_formula(call):
    [expected] = in_ironcalc([given(call, "E1:E4")], TABLE)
    assert result(given(call, "B1:B4*2"), TABLE) == near(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "rows"),
    [
        ("CHOOSECOLS(A1:B2,2)", [[10], [15]]),
        ("CHOOSEROWS(A1:B2,2)", [[2, 15]]),
        ("DROP(A1:A4,2)", [[3], [4]]),
        ("FILTER(B1:B4,A1:A4>2)", [[40], [95]]),
        ("GROWTH({2;4},A1:A2,A3:A4)", [[8], [16]]),
        ("HSTACK(A1:A2,C1:C2)", [[1, 1], [2, 2]]),
        ("LET(v,A1:A2,v*2)", [[2], [4]]),
        ("LINEST(B1:B2,A1:A2)", [[5, 5]]),
        ("LOGEST({6;12},A1:A2)", [[2, 3]]),
        ("MINVERSE({2,0;0,4})", [[0.5, 0], [0, 0.25]]),
        ("MMULT(A1:B2,A1:A2)", [[21], [32]]),
        ("RANDARRAY(2,1,5,5,TRUE)", [[5], [5]]),
        ("SEQUENCE(2,1,5)", [[5], [6]]),
        ("SORT(A1:A2,1,-1)", [[2], [1]]),
        ("SORTBY(B1:B2,A1:A2,-1)", [[15], [10]]),
        ("TAKE(B1:B4,2)", [[10], [15]]),
        ('TEXTSPLIT("4;5",";")', [[4, 5]]),
        ("TOCOL(A1:B1)", [[1], [10]]),
        ("TOROW(A1:A2)", [[1, 2]]),
        ("TRANSPOSE(A1:A2)", [[1, 2]]),
        ("TREND(B1:B2,A1:A2,A3:A4)", [[20], [25]]),
        ("UNIQUE(C1:C4)", [[1], [2]]),
        ("VSTACK(A1:B1,A3:B3)", [[1, 10], [3, 40]]),
    ],
)
def test_an_array_that_a_function_gives_is_passed_on_whole_or_shows_its_first_element(
    formula, rows
):
    assert array_result(f"ABS({formula})", TABLE) == near(rows, rel=1e-9)
    assert result(f"{formula}+0", TABLE) == near(rows[0][0], rel=1e-9)


@pytest.mark.parametrize("formula", ["INDEX(A1:B3,0,2)", 'INDIRECT("B1:B3")', "OFFSET(A1:A3,0,1)"])
def test_a_range_that_a_function_gives_is_one_like_any_other(formula):
    assert array_result(f"ABS({formula})", TABLE) == [[10], [15], [40]]
    assert result(f"{formula}+0", TABLE) == 15


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("OFFSET(A1,A1:A4,1)", 40),
        ("OFFSET(A1,1,A1:A4)", 2),
        ("SUM(OFFSET(B1,0,0,A1:A4,1))", 25),
        ("SUM(OFFSET(A1,0,0,1,A1:A4))", 11),
        ('INDIRECT("B"&A1:A4)', 15),
    ],
)
def test_the_place_of_a_reference_is_taken_from_the_formulas_own_row(formula, value):
    assert result(formula, TABLE) == value


def test_a_look_up_may_give_a_whole_column():
    assert array_result("ABS(XLOOKUP(10,A1:B1,A1:B3))", TABLE) == [[10], [15], [40]]


def test_blanks_are_found_in_a_range():
    assert array_result("ISBLANK(A4:A5)", TABLE) == [[False], [True]]
