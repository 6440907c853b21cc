"""Calls that the engine would get wrong are computed as Excel does, or are not computed."""

import pytest
from scipy import stats
from support.formula_results import NOT_COMPUTED, array_result, near, refusal, result
from support.raw_books import recalculated

REFUSED = """
    ACCRINT ACCRINTM ARABIC COMPLEX CUMIPMT CUMPRINC DAVERAGE DAYS360 DB DCOUNT DCOUNTA DDB DGET
    DMAX DMIN DOLLARDE DPRODUCT DSTDEV DSTDEVP DSUM DVAR DVARP FORMULATEXT FREQUENCY IMCONJUGATE
    IMSQRT IPMT IRR ISFORMULA MODE MODE.MULT MODE.SNGL POISSON POISSON.DIST PPMT PRICE ROMAN
    TEXTAFTER TEXTBEFORE
    """.split()
SIZES = {"A1": 20, "A2": 10, "A3": 16, "A4": 12, "B1": "a", "B2": "b", "B3": "c", "B4": "d"}


def test_a_function_that_the_engine_can_get_wrong_is_named():
    cells = {f"A{row}": f"={name}(1)" for row, name in enumerate(REFUSED, 1)}
    reasons = recalculated(cells).not_computed.values()
    assert [reason.partition(",")[0] for reason in reasons] == [f"it calls {n}" for n in REFUSED]
    assert refusal("ROMAN(499,2)") == "it calls ROMAN, which the engine can get wrong"


@pytest.mark.parametrize(
    ("call", "value", "one_more"),
    [
        ("ADDRESS(2,3,2", "C$2", "FALSE"),
        ("GCD(24,36", 12, "8"),
        ("LCM(4,6", 12, "5"),
        ("XLOOKUP(16,A1:A4,B1:B4,,0", "c", "-1"),
        ("XMATCH(16,A1:A4,0", 3, "-1"),
    ],
)
def test_an_argument_that_the_engine_would_ignore(call, value, one_more):
    assert result(f"{call})", SIZES) == value
    count = call.count(",") + 2
    assert f"with {count} arguments" in refusal(f"{call},{one_more})", SIZES)


def test_a_call_has_as_many_arguments_as_excel_allows():
    assert result(f"SUM({','.join('1' * 255)})") == 255
    assert result(f"SUM({','.join('1' * 256)})") == NOT_COMPUTED


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("CHISQ.DIST(2,3.9,TRUE)", stats.chi2.cdf(2, 3)),
        ("CHISQ.DIST.RT(2.5,3.9)", stats.chi2.sf(2.5, 3)),
        ("CHIDIST(2.5,3.9)", stats.chi2.sf(2.5, 3)),
        ("CHISQ.INV(0.3,3.9)", stats.chi2.ppf(0.3, 3)),
        ("CHISQ.INV.RT(0.3,3.9)", stats.chi2.isf(0.3, 3)),
        ("CHIINV(0.3,3.9)", stats.chi2.isf(0.3, 3)),
        ("_xlfn.T.DIST(1,1.9,TRUE)", 0.75),
        ("T.DIST.2T(1.5,3.9)", 2 * stats.t.sf(1.5, 3)),
        ("T.DIST.RT(1.5,3.9)", stats.t.sf(1.5, 3)),
        ("TDIST(1.5,3.9,1)", stats.t.sf(1.5, 3)),
        ("T.INV(0.3,3.9)", stats.t.ppf(0.3, 3)),
        ("T.INV.2T(0.3,3.9)", stats.t.isf(0.15, 3)),
        ("TINV(0.3,3.9)", stats.t.isf(0.15, 3)),
        ("F.DIST(1.5,3.9,5.9,TRUE)", stats.f.cdf(1.5, 3, 5)),
        ("F.DIST.RT(1.5,3.9,5.9)", stats.f.sf(1.5, 3, 5)),
        ("FDIST(1.5,3.9,5.9)", stats.f.sf(1.5, 3, 5)),
        ("F.INV(0.3,3.9,5.9)", stats.f.ppf(0.3, 3, 5)),
        ("F.INV.RT(0.3,3.9,5.9)", stats.f.isf(0.3, 3, 5)),
        ("FINV(0.3,3.9,5.9)", stats.f.isf(0.3, 3, 5)),
        ("CONFIDENCE(0.05,2.5,4.9)", stats.norm.isf(0.025) * 2.5 / 2),
        ("CONFIDENCE.NORM(0.05,2.5,4.9)", stats.norm.isf(0.025) * 2.5 / 2),
        ("CONFIDENCE.T(0.05,2.5,4.9)", stats.t.isf(0.025, 3) * 2.5 / 2),
        ("T.DIST(1,,TRUE)", "#NUM!"),
    ],
)
def test_degrees_of_freedom_and_sample_sizes_are_cut_to_whole_numbers(formula, value):
    assert result(formula) == near(value, rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "rows"),
    [
        ("LINEST({3;5;7},{1;2;3},,FALSE)", [[2, 1]]),
        ("LINEST({3;5;7},{1;2;3},FALSE,FALSE)", [[34 / 14, 0]]),
        ("LINEST({3;5;7},{1;2;3},TRUE,)", [[2, 1]]),
        ("LOGEST({6;12;24},{1;2;3},,FALSE)", [[2, 3]]),
        ("TREND({3;5;7},{1;2;3},{4},)", [[9]]),
        ("GROWTH({6;12;24},{1;2;3},{4},)", [[48]]),
    ],
)
def test_a_regression_has_an_intercept_unless_it_is_told_not_to(formula, rows):
    assert array_result(formula) == near(rows, rel=1e-9)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("_xlfn.XLOOKUP(13,{20,10,16,12},{1,2,3,4},,1)", 3),
        ("_xlfn.XMATCH(13,{20,10,16,12},-1)", 4),
        ("XLOOKUP(13,A1:A4,B1:B4,,-1)", "d"),
        ('XLOOKUP(21,A1:A4,B1:B4,"none",1)', "none"),
        ('XLOOKUP(13,A1:A4,B1:B4,"none")', "none"),
        ("XMATCH(13,A1:A4,1)", 3),
        ("XMATCH(17,A1:A4,-1)", 3),
        ("XMATCH(11,A1:A4,1)", 4),
        ("XMATCH(,{1,0,-1},1)", 2),
        ("XMATCH(13,A1:A4,)", "#N/A"),
        ('XMATCH("c*",{"ab","cd"},2)', 2),
        ("VLOOKUP(250,{100;200;300},1)", 200),
    ],
)
def test_the_next_size_is_found_in_a_table_that_is_not_sorted(formula, value):
    assert result(formula, SIZES) == value


@pytest.mark.parametrize(
    ("number", "code", "text"),
    [
        (1234.56, "#,##0.0", "1,234.6"),
        (1234.56, "0", "1235"),
        (0.1234, "0.00%", "12.34%"),
        (45000, "yyyy-mm-dd", "2023-03-15"),
        (45000, "dd.mm.yyyy", "15.03.2023"),
        (45000, "dd/mm/yyyy", "15/03/2023"),
        (45000, "mm/dd/yyyy", "03/15/2023"),
    ],
)
def test_a_simple_format_is_computed(number, code, text):
    assert result(f'TEXT({number},"{code}")') == text


@pytest.mark.parametrize("code", ['"0.0E+0"', '"0.0 mm"', "A1"])
def test_any_other_format_is_named(code):
    assert refusal(f"TEXT(5,{code})") == (
        f"it calls TEXT with the format {code}, which the engine can get wrong"
    )


def test_a_long_format_is_named_in_short():
    assert f' "{"#" * 39}, which' in refusal(f'TEXT(5,"{"#" * 1000}")')


@pytest.mark.parametrize("formula", ["SUBTOTAL(109,A1:A3)", "_xlfn.AGGREGATE(9,5,A1:A3)"])
def test_a_total_of_visible_rows_is_computed_only_if_all_are_visible(formula):
    assert result(formula) == 600
    hiding = {"Other": '<row r="3" hidden="1"/>'}
    assert "hidden or filtered rows" in refusal(formula, sheets=hiding)
    assert result("SUM(A1:A3)", sheets=hiding) == 600
