"""How large a table of cases may be."""

from ...files import FileError

MOST_TABLE_BYTES = 64 * 2**20
MOST_CASES = 100_000
MOST_COLUMNS = 1_000
MOST_TOP_ROWS = 100  # the titles and the headings


def check_width(columns: int) -> None:
    if columns > MOST_COLUMNS:
        raise FileError(f"it has more than the limit of {MOST_COLUMNS:,} columns")
