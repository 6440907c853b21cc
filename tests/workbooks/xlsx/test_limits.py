"""The figures of docs/headless.md. Each is tried on both sides beside the code that applies it."""

from mechcells.workbooks.xlsx import limits


def test_the_limits_are_those_documented():
    assert limits.MOST_UNPACKED_BYTES == 536_870_912
    assert limits.MOST_PARTS == 20_000
    assert limits.MOST_CELLS == 5_000_000
    assert limits.MOST_RANGE_CELLS == 50_000_000
    assert limits.MOST_ARRAY_CELLS == 2_000_000
    assert limits.MOST_FORMULA_CHARACTERS == 8_192
