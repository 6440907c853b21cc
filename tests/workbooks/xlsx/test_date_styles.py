from xml.etree import ElementTree

import pytest
from mechcells.workbooks.xlsx.date_styles import read_date_styles
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from support.raw_books import styles_xml


def date_styles(*numbers, own=None):
    return read_date_styles(ElementTree.fromstring(styles_xml(*numbers, own=own)))


def test_the_built_in_formats_that_are_dates():
    everywhere = {number for number, code in BUILTIN_FORMATS.items() if is_date_format(code)}
    east_asian = {27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58}
    assert date_styles(*range(164)) == everywhere | east_asian


@pytest.mark.parametrize("code", ["d", "MMM", "yy", "h", "ss.0", "[$-407]d/m;@", '"am "d" Mai"'])
def test_an_own_format_that_is_a_date(code):
    assert date_styles(0, 164, 2, own={164: code}) == {1}


@pytest.mark.parametrize(
    "code", ["General", "0.00E+00", '0.0 "mm"', r"0\m", "0_m", "*s0", "[Red]0", "# ?/?", "@"]
)
def test_an_own_format_that_is_no_date(code):
    assert date_styles(164, own={164: code}) == set()


def test_an_own_format_may_take_the_number_of_a_built_in_one():
    assert date_styles(14, 15, own={14: "0.0"}) == {1}
