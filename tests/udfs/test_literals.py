import pytest
from mechcells.udfs.literals import at_15_digits, number_text, text_literal


@pytest.mark.parametrize(
    ("number", "text"),
    [(100.0, "100"), (0.1 * 3, "0.3"), (-2.5e-7, "-2.5E-07"), (2 / 3, "0.666666666666667")],
)
def test_a_number_has_excels_15_digits(number, text):
    assert number_text(number) == text
    assert at_15_digits(number) == float(text)


@pytest.mark.parametrize(("text", "literal"), [("", '""'), ('1" pipe', '"1"" pipe"')])
def test_a_text_is_quoted(text, literal):
    assert text_literal(text) == literal


def test_a_long_text_is_joined_from_parts_that_a_formula_can_hold():
    text = "abcdefg" * 100
    parts = [part.strip('"') for part in text_literal(text).split("&")]
    assert "".join(parts) == text
    assert len(parts) == 3
    assert max(map(len, parts)) <= 255
