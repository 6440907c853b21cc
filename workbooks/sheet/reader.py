"""Reading a calculation sheet as it is now, with whatever its user has changed or inserted."""

from typing import Any, NamedTuple

from ..formulas.addresses import Address
from ..xlsx.book import Book
from . import layout

_MOST_HEADER_ROW = 200
_MOST_COLUMNS = 60
_NEEDED_COLUMNS = {
    layout.DESCRIPTION,
    layout.VALUE,
    layout.UNIT,
    layout.CHECK,
    layout.KIND,
    layout.NAME,
}


class SheetRow(NamedTuple):
    kind: str
    name: str
    label: str
    unit: str
    address: Address  # of the value


class SheetTable:
    """The table of steps. Its columns are found by their headings."""

    def __init__(self, book: Book, sheet: str, header: int, columns: dict[str, int]) -> None:
        self.sheet = book.sheets[sheet]
        self.header, self.columns = header, columns
        self.rows: list[SheetRow] = []
        for row in self.sheet.row_numbers():
            if row <= header:
                continue
            kind, label = self._kind(row), self.text(row, layout.DESCRIPTION)
            if kind == layout.HEADING and not label:
                continue
            address = Address(sheet, row, columns[layout.VALUE])
            unit = self.text(row, layout.UNIT).replace(layout.NO_UNIT, "")
            self.rows.append(SheetRow(kind, book.cell_names.get(address, ""), label, unit, address))

    def _kind(self, row: int) -> str:
        """What the row is now, which need not be what its Kind cell says."""
        stated, place = self.text(row, layout.KIND), (row, self.columns[layout.VALUE])
        if place in self.sheet.formulas:
            return stated if stated == layout.CHECK_ROW else layout.RESULT
        if stated in (layout.INPUT, layout.CHOICE):
            return stated
        # A row of the user's own, or a result that has been typed over.
        return layout.HEADING if self.sheet.value(place) is None else layout.INPUT

    def value(self, row: int, heading: str) -> Any:
        if heading not in self.columns:
            return None
        before_subscript = "_" if heading == layout.SYMBOL else ""
        return self.sheet.value((row, self.columns[heading]), before_subscript)

    def text(self, row: int, heading: str) -> str:
        value = self.value(row, heading)
        return value.strip() if isinstance(value, str) else ""

    def preamble(self, kind: str) -> list[str]:
        """The subtitle or the notices above the table."""
        return [
            self.text(row, layout.DESCRIPTION)
            for row in range(1, self.header)
            if self.text(row, layout.KIND) == kind
        ]


def _find_table(book: Book, name: str) -> SheetTable | None:
    sheet = book.sheets[name]
    # Searching the XML is far quicker than reading the cells of a sheet that is not ours.
    marker = f">{layout.KIND}<"
    if marker not in book.shared_strings_xml and marker not in sheet.original_cells:
        return None
    for row in sheet.row_numbers()[:_MOST_HEADER_ROW]:
        columns: dict[str, int] = {}
        for column in sheet.columns_of(row)[:_MOST_COLUMNS]:
            columns.setdefault(sheet.value((row, column)), column)
        if _NEEDED_COLUMNS.issubset(columns):
            return SheetTable(book, name, row, columns)
    return None


def find_tables(book: Book) -> dict[str, SheetTable]:
    """The calculation sheets in a workbook, by sheet name."""
    tables = {name: _find_table(book, name) for name in book.sheets}
    return {name: table for name, table in tables.items() if table is not None}
