"""The tables of a sheet, which formulas refer to as in `Rods[bore]`."""

from collections.abc import Iterator
from typing import NamedTuple

from ..formulas.addresses import Area, parse_area
from .package import Package
from .worksheet import Worksheet


class DataTable(NamedTuple):
    name: str
    sheet: str
    area: Area
    header_rows: int
    totals_rows: int
    columns: list[str]


def read_tables(package: Package, sheet: Worksheet) -> Iterator[DataTable]:
    for part in package.related(sheet.part, "table"):
        root = package.tree(part)
        area = parse_area(root.get("ref", ""))
        if area is None:
            continue
        columns = root.iterfind("{*}tableColumns/{*}tableColumn")
        yield DataTable(
            name=root.get("displayName", ""),
            sheet=sheet.name,
            area=area,
            header_rows=0 if root.get("headerRowCount") == "0" else 1,
            totals_rows=0 if root.get("totalsRowCount", "0") == "0" else 1,
            columns=[column.get("name", "") for column in columns],
        )
