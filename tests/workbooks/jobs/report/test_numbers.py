import pytest
from mechcells.udfs.cells import CellError
from mechcells.workbooks.jobs.report.numbers import cell_text, digits, shown
from support.reports import line_text


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (610.725612, "610.7"),
        (-610.725612, "-610.7"),
        (2.50000012, "2.500"),
        (5989.17, "5989.17"),
        (1.234567, "1.234567"),
        (1.2345678, "1.235"),
        (0.1 + 0.2, "0.3"),
        (0.3 + 1e-12, "0.3000"),
        (999.99999, "1000"),
        (0.0, "0"),
        (28274.3339, "28274"),
        (-28274.3339, "-28274"),
        (99_999_999.0, "99999999"),
        (1e8, "1e8"),
        (-123_456_789.1, "-1.235e8"),
        (0.000123456789, "0.0001235"),
        (2.24931234e-6, "2.249e-6"),
    ],
)
def test_a_result_has_four_digits_or_up_to_seven_that_are_exact(number, text):
    assert digits(number) == text


@pytest.mark.parametrize(
    ("number", "text"),
    [(1.23456789, "1.23456789"), (1.234567891, "1.23457"), (2.5000000001, "2.5")],
)
def test_a_typed_number_has_six_digits_or_up_to_nine_that_are_exact(number, text):
    assert digits(number, typed=True) == text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1 / 3, "0.3333 mm"),
        (2, "2 mm"),
        (True, "TRUE"),
        (None, "blank"),
        (CellError("#NUM!"), "#NUM!"),
        ("steel", "“steel”"),
    ],
)
def test_only_a_number_is_shown_with_the_unit(value, text):
    assert line_text([shown(value, "mm")]) == text


def test_the_text_of_a_cell():
    assert [cell_text(value) for value in (1 / 3, 0.0, None, "a")] == ["0.3333", "0", "", "a"]
