from mechcells.core import Table
from mechcells.core.units.quantities import LENGTH


def test_a_table_is_read_by_rows_or_by_columns():
    table = Table({"part": None, "width": LENGTH}, [["rod", 0.1], ["nut", None], ["pin", 0.3]])
    assert table.rows[1] == ("nut", None)
    assert table.column("width") == [0.1, None, 0.3]
    assert repr(table) == "<Table of 3 rows: part, width>"
