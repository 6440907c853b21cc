import openpyxl
import pytest
from mechcells.workbooks.sheet.number_formats import (
    entry_format,
    hide_unless,
    show_four_digits,
    with_decimals,
)
from support.filled_sheets import conditional_formats, evaluated
from support.trial_sheets import press_example

FOUR_DIGITS = {
    0: "0",
    1.2e-16: "0",
    1.2344e-13: "1.234E-13",
    0.00099991: "9.999E-04",
    0.001: "0.001000",
    0.0099991: "0.009999",
    0.01: "0.01000",
    0.099991: "0.09999",
    0.1: "0.1000",
    0.99991: "0.9999",
    1.0001: "1.000",
    4: "4",
    4.000000000001: "4",
    9.9991: "9.999",
    10.001: "10.00",
    99.991: "99.99",
    100.01: "100.0",
    999.91: "999.9",
    1000.4: "1000",
    123456.7: "123457",
    999_999_999: "999999999",
    1e9: "1.000E+09",
}


def as_shown(value, code):
    decimals = len(code.partition(".")[2].removesuffix("E+00"))
    return f"{value:.{decimals}{'E' if 'E' in code else 'f'}}"


@pytest.fixture
def page():
    return openpyxl.Workbook().active


@pytest.mark.parametrize("sign", [1, -1])
def test_a_result_shows_four_digits_whatever_its_size(page, sign):
    show_four_digits(page, ["C9:C10", "C12"])
    values = [sign * value for value in FOUR_DIGITS]
    rules = conditional_formats(page["C12"])
    holds = zip(*(evaluated(rule.formula[0], "C9", values) for rule in rules))
    codes = [rules[truths.index(True)].dxf.numFmt.formatCode for truths in holds]
    assert list(map(as_shown, FOUR_DIGITS, codes)) == list(FOUR_DIGITS.values())
    assert all(rule.stopIfTrue and rule.type == "expression" for rule in rules)
    assert conditional_formats(page["C11"]) == []


def test_no_cells_get_no_rule(page):
    show_four_digits(page, [])
    hide_unless(page, [], "shown")
    assert not page.conditional_formatting


def test_no_two_formats_of_a_workbook_share_a_number():
    workbook = press_example().workbook
    formats = [style.numFmt for style in workbook._differential_styles.styles if style.numFmt]
    codes = {one.numFmtId: one.formatCode for one in formats}
    assert all(codes[one.numFmtId] == one.formatCode for one in formats)
    assert min(codes) > 164 + len(workbook._number_formats)  # 164 is the first that is free


@pytest.mark.parametrize(("count", "code"), [(0, "0"), (1, "0.0"), (3, "0.000")])
def test_a_printed_result_keeps_its_decimals(count, code):
    assert with_decimals(count) == code


@pytest.mark.parametrize("value", [None, "steel", 0.0, 1e-7, 100.035, -123456.0, 2.15e11])
def test_an_input_shows_as_it_was_typed(value):
    assert entry_format(value) == "General"


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("value", "code"),
    [
        (0.0009999999, "0.0000E+00"),
        (0.001000001, "0.0####"),
        (1.234567, "0.0####"),
        (999.9999, "0.0####"),
        (1000.001, "0.0"),
        (999_999_999.9, "0.0"),
        (1_000_000_000.1, "0.0000E+00"),
    ],
)
def test_an_input_of_more_than_six_digits_is_cut_short(value, code, sign):
    assert entry_format(sign * value) == code
