import pytest
from mechcells.core import DomainError, InputError, MechError, MissingLibraryError
from mechcells.core.errors import DeclarationError, did_you_mean, quoted


@pytest.mark.parametrize(
    ("kind", "code"),
    [(InputError, "#VALUE!"), (DomainError, "#NUM!"), (MissingLibraryError, "#N/A")],
)
def test_each_error_has_its_cell_value(kind, code):
    assert kind.code == code
    assert issubclass(kind, MechError)
    assert issubclass(kind, ValueError)


def test_an_authors_mistake_is_not_swallowed_as_a_users():
    assert not issubclass(DeclarationError, MechError)


def test_suggestions_ignore_letter_case_and_keep_the_known_spelling():
    assert did_you_mean("gap_FLW", ["Gap_Flow", "TORQUE"]) == "; did you mean Gap_Flow?"


def test_the_three_closest_are_suggested_best_first():
    known = ["lengthwise", "lengthy", "length", "lengthen"]
    assert did_you_mean("length", known) == "; did you mean length or lengthy or lengthen?"


def test_nothing_is_suggested_unless_it_is_alike_enough():
    assert did_you_mean("abcde", ["abcxy"]) == "; did you mean abcxy?"  # 3 letters of 5
    assert did_you_mean("abcde", ["abxyz"]) == ""
    assert did_you_mean("abcde", ["abcxy"], likeness=0.8) == ""


def test_only_the_start_of_a_long_text_is_compared():
    assert did_you_mean("a" * 100 + "b" * 30_000, ["a" * 100], likeness=1) != ""


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (" two\n  lines ", '"two lines"'),
        (2.5, "2.5"),
        (None, "None"),
        ("x" * 60, f'"{"x" * 60}"'),
        ("x" * 61, f'"{"x" * 57}..."'),
    ],
)
def test_a_quoted_value_is_short_and_on_one_line(value, shown):
    assert quoted(value) == shown
