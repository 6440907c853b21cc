"""The largest input that is read. docs/headless.md states these."""

MOST_UNPACKED_BYTES = 512 * 2**20
MOST_PARTS = 20_000
MOST_CELLS = 5_000_000
MOST_RANGE_CELLS = 50_000_000
MOST_ARRAY_CELLS = 2_000_000
MOST_FORMULA_CHARACTERS = 8_192  # Excel's own limit
