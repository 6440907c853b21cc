"""Reading a calculation sheet as it is now, with whatever its user has changed or inserted."""

from typing import Any, NamedTuple

from ..formulas.addresses import Address
from ..xlsx.book import Book
from . import layout

_MOST_HEADER_ROW = 200
_MOST_COLUMNS = 60


class SheetRow(NamedTuple):
    kind: str
    name: str
    label: str
    unit: str
    address: Address  # of the value


class SheetTable:
    """The table of steps. Its columns are found by their headings."""

    def __init__(self, book: Book, sheet: str, header: int, columns: dict[str, int]) -> None:
        self.sheet, self.header, self.columns = book.sheets[sheet], header, columns
        self.rows: list[SheetRow] = []
        for row in self.sheet.row_numbers():
            if row <= header:
                continue
            address = Address(sheet, row, columns[layout.VALUE])
            label, kind = self.text(row, layout.DESCRIPTION), self.text(row, layout.KIND)
            if address[1:] in self.sheet.formulas:
                kind = kind if kind == layout.CHECK_ROW else layout.RESULT
            elif kind not in (layout.INPUT, layout.CHOICE):
                # A row of the user's own, or a result that has been typed over.
                kind = layout.INPUT if self.sheet.value(address[1:]) is not None else layout.HEADING
            if label or kind != layout.HEADING:
                unit = self.text(row, layout.UNIT).replace(layout.NO_UNIT, "")
                self.rows.append(
                    SheetRow(kind, book.cell_names.get(address, ""), label, unit, address)
                )

    def value(self, row: int, heading: str) -> Any:
        column = self.columns.get(heading)
        return self.sheet.value((row, column), "_" * (heading == layout.SYMBOL)) if column else None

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


def find_tables(book: Book) -> dict[str, SheetTable]:
    """The calculation sheets in a workbook, by sheet name."""
    tables = {}
    wanted = {layout.DESCRIPTION, layout.VALUE, layout.UNIT, layout.CHECK, layout.KIND, layout.NAME}
    for name, sheet in book.sheets.items():
        if not any(
            f">{layout.KIND}<" in text for text in (book.shared_strings_xml, sheet.original_cells)
        ):
            continue
        for row in sheet.row_numbers()[:_MOST_HEADER_ROW]:
            columns = {
                sheet.value((row, column)): column
                for column in reversed(sheet.columns_of(row)[:_MOST_COLUMNS])
            }
            if wanted <= columns.keys():
                tables[name] = SheetTable(book, name, row, columns)
                break
    return tables
