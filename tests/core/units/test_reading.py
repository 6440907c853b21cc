import pytest
from mechcells.core import InputError
from mechcells.core.units.reading import (
    TwoReadingsError,
    decimal_evidence,
    read_number,
    split_number,
)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("0,06 mm", "m", 6e-5),
        ("5.6 at", "Pa", 549172.4),
        ("5/8 in", "mm", 15.875),
        ('1 1/4"', "mm", 31.75),
        ("1½ Zoll", "mm", 38.1),
        ("2 N/mm²", "MPa", 2),
        ("2 n/mm^2", "MPa", 2),
        ("1.250,5 mm", "mm", 1250.5),
        ("1,250.5mm", "mm", 1250.5),
        ("1\u202f250 mm", "mm", 1250),
        ("0,125 mm", "mm", 0.125),
        ("−5 °C", "K", 268.15),
        ("68 °F", "°C", 20),
        ("60 µm", "mm", 0.06),
        ("50 rpm", "1/min", 50),
        ("50 U/min", "1/min", 50),
        ("1,5e-3 m", "mm", 1.5),
        ("10 BAR", "MPa", 1),
        ("1 mPa·s", "Pa·s", 1e-3),
        ("5 %", "", 0.05),
        ("36 m³/h", "l/s", 10),
    ],
)
def test_numbers_as_people_type_them(text, unit, expected):
    assert read_number(text, unit) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,250 mm", "two readings"),
        ("3 bar", "cannot be converted"),
        ("3 furlong", "not a known unit"),
        ("mm", "not a number"),
        ("1.2.3 mm", "not a number"),
        ("nan", "not a number"),
        ("2 1", "not a number"),
        ("10-12 mm", "not a known unit"),
        ("1" * 200, "too long"),
    ],
)
def test_doubtful_text_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        read_number(text, "mm")


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("-1 1/2", -1.5), ("+1/2", 0.5), ("1-1/4", 1.25), ("3⁄4", 0.75), ("– 5", -5), (".5", 0.5),
        ("5.", 5), ("1'250.5", 1250.5), ("1’250", 1250), ("1\xa0250", 1250), ("1\u2009250", 1250),
        ("1.250.000", 1.25e6), ("1,250,000", 1.25e6), ("1.250", 1.25), ("1250,125", 1250.125),
        ("¼", 1 / 4), ("¾", 3 / 4), ("⅛", 1 / 8), ("⅜", 3 / 8), ("⅝", 5 / 8), ("⅞", 7 / 8),
        ("0" * 100, 0),
    ],
)  # fmt: skip
def test_numbers_without_a_unit(text, number):
    assert split_number(text) == (number, "")


def test_one_character_too_many():
    with pytest.raises(InputError, match="too long"):
        split_number("0" * 101)


def test_a_fraction_over_zero_is_no_fraction():
    with pytest.raises(InputError, match="not a known unit"):
        read_number("1/0", "")


def test_a_known_decimal_mark_settles_both_readings():
    assert [split_number(text, ",")[0] for text in ("1,250", "1.250")] == [1.25, 1250]
    assert [split_number(text, ".")[0] for text in ("1,250", "1.250")] == [1250, 1.25]
    with pytest.raises(TwoReadingsError, match="write 1.250 or 1250"):
        split_number("1,250")


@pytest.mark.parametrize(
    ("text", "proved", "doubtful"),
    [
        ("12,5 mm", ",", None), ("0.125", ".", None), ("1.250", None, "."), ("1,250", None, ","),
        ("1,250e3", ",", None), ("1.250,50", ",", None), ("1,250,000", ".", None),
        ("125", None, None), ("1.2.3", None, None), ("text", None, None), ("a\nb", None, None),
    ],
)  # fmt: skip
def test_what_a_number_says_about_the_decimal_mark(text, proved, doubtful):
    assert decimal_evidence(text) == (proved, doubtful)


def test_a_bare_number_is_in_the_assumed_unit():
    assert read_number("2", "m", assumed="in") == pytest.approx(0.0508)
    assert read_number("2", "m") == 2
    with pytest.raises(InputError, match="bar cannot be converted to in"):
        read_number("2 bar", "m", assumed="in")


def test_degrees_for_a_difference_are_a_difference():
    assert read_number("10 °C", "ΔK") == pytest.approx(10)
    assert read_number("-18 °F", "ΔK") == pytest.approx(-10)


@pytest.mark.parametrize("text", ["10 ΔK", "10 Δ°F", "10 °C."])
def test_a_difference_is_no_temperature(text):
    with pytest.raises(InputError, match="is a temperature difference"):
        read_number(text, "K")
