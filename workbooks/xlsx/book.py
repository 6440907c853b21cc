"""A workbook file: its sheets, names and tables, with stored values that can be changed."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from ...core.errors import InputError, did_you_mean, quoted
from ..files import FileError, read_file, write_atomically
from ..formulas.addresses import Address, Area, parse_area, split_reference
from .archive import pack
from .date_styles import read_date_styles
from .limits import MOST_CELLS, MOST_UNPACKED_BYTES
from .package import Package
from .tables import DataTable, read_tables
from .workbook_part import DefinedName, WorkbookPart, with_full_calculation
from .worksheet import Worksheet

_HIDDEN_ROW = re.compile(r"""<row\b[^>]*\shidden=["'](?:1|true)""")
_SHARED_STRING = re.compile(r"<si\s*/>|<si>(.*?)</si>", re.S)


@contextmanager
def about(path: object) -> Iterator[None]:
    """Put the file's name before whatever is wrong with it."""
    try:
        yield
    except FileError as error:
        if error.path == str(path):
            raise
        raise FileError(f"{path}: {error}", path) from None


def _count_cells(xml: str) -> int:
    return xml.count("<c ") + xml.count("<c>") + xml.count("<c/")


class Book:
    def __init__(self, data: bytes) -> None:
        self.package = Package(data)
        main = WorkbookPart(self.package)
        self.part = main.name
        self.sheets = self._read_sheets(main.worksheet_parts())
        self.hidden = main.hidden_sheets()
        self.names = {(name.sheet, name.name.lower()): name for name in main.defined_names()}
        self.date_1904 = main.setting("workbookPr", "date1904") in ("1", "true")
        self.rounds_as_shown = main.setting("calcPr", "fullPrecision") in ("0", "false")

    @classmethod
    def open(cls, path: str | Path) -> "Book":
        with about(path):
            return cls(read_file(path, MOST_UNPACKED_BYTES))

    def _read_sheets(self, parts: dict[str, str]) -> dict[str, Worksheet]:
        sheets = {}
        cells = 0
        for name, part in parts.items():
            xml = self.package.text(part)
            cells += _count_cells(xml)
            if cells > MOST_CELLS:
                raise FileError(f"it has more than the limit of {MOST_CELLS:,} cells")
            sheets[name] = Worksheet(name, part, xml, self._shared_string)
        return sheets

    def _optional_part(self, kind: str) -> str | None:
        related = self.package.related(self.part, kind)
        return next((part for part in related if part in self.package.parts), None)

    @cached_property
    def shared_strings_xml(self) -> str:
        part = self._optional_part("sharedStrings")
        return self.package.text(part) if part else ""

    @cached_property
    def _shared_strings(self) -> list[str]:
        return _SHARED_STRING.findall(self.shared_strings_xml)

    def _shared_string(self, index: int) -> str:
        return self._shared_strings[index]

    @cached_property
    def tables(self) -> dict[str, DataTable]:
        """By their names in lower case."""
        return {
            table.name.lower(): table
            for sheet in self.sheets.values()
            for table in read_tables(self.package, sheet)
        }

    @cached_property
    def hides_rows(self) -> bool:
        return any(_HIDDEN_ROW.search(sheet.original_cells) for sheet in self.sheets.values())

    @cached_property
    def date_styles(self) -> set[int]:
        """The cell styles that show a number as a date or a time."""
        part = self._optional_part("styles")
        return read_date_styles(self.package.tree(part)) if part else set()

    def sheet_named(self, name: str) -> Worksheet | None:
        """In any letter case."""
        if name in self.sheets:
            return self.sheets[name]
        for sheet in self.sheets.values():
            if sheet.name.lower() == name.lower():
                return sheet
        return None

    def defined(self, name: str, sheet: str | None) -> DefinedName | None:
        """The name as it is seen from a sheet."""
        return self.names.get((sheet, name.lower())) or self.names.get((None, name.lower()))

    def area_of(self, reference: str) -> tuple[Worksheet, Area] | None:
        """The cells of `Sheet!A1:B2`."""
        sheet_name, cells = split_reference(reference)
        sheet = self.sheet_named(sheet_name or "")
        area = parse_area(cells)
        return (sheet, area) if sheet and area else None

    def cell_at(self, reference: str) -> Address | None:
        """The cell of `Sheet!A1`; None for anything else."""
        if (found := self.area_of(reference)) is None:
            return None
        sheet, area = found
        return Address(sheet.name, area.top, area.left) if area.size == 1 else None

    @cached_property
    def named_cells(self) -> dict[str, Address]:
        """The names of single cells. One that several sheets define reads `Sheet!name`."""
        definitions = Counter(name for _, name in self.names)
        global_first = sorted(self.names.values(), key=lambda name: name.sheet is not None)
        cells = {}
        for name, scope, text in global_first:
            address = self.cell_at(text)
            if address is None or name.startswith("_xl"):  # such as the print area
                continue
            needs_sheet = scope is not None and definitions[name.lower()] > 1
            cells[f"{scope}!{name}" if needs_sheet else name] = address
        return cells

    @cached_property
    def cell_names(self) -> dict[Address, str]:
        return {address: name for name, address in self.named_cells.items()}

    def locate(self, target: str) -> Address:
        """The cell that a defined name, `Sheet!name` or `Sheet!B4` means."""
        wanted = target.strip()
        sheet_name, rest = split_reference(wanted)
        if sheet_name is None:
            for name, address in self.named_cells.items():
                if name.lower() == wanted.lower():
                    return address
            defined = self.defined(rest, None)
        else:
            defined = self.defined(rest, self._required_sheet(sheet_name).name)
        if (address := self.cell_at(defined.text if defined else wanted)) is not None:
            return address
        if defined or self.area_of(wanted):
            raise InputError(f"{wanted} is not a single cell")
        if parse_area(rest):
            first_sheet = next(iter(self.sheets))
            raise InputError(f"{wanted} needs its sheet, such as {first_sheet}!{wanted}")
        hint = did_you_mean(rest, self.named_cells)
        raise InputError(f"the workbook has no cell named {quoted(wanted)}{hint}")

    def _required_sheet(self, name: str) -> Worksheet:
        if (sheet := self.sheet_named(name)) is None:
            hint = did_you_mean(name, self.sheets) or f"; it has {', '.join(self.sheets)}"
            raise InputError(f"the workbook has no sheet {quoted(name)}{hint}")
        return sheet

    def value(self, address: Address) -> Any:
        return self.sheets[address.sheet].value(address[1:])

    def store(self, address: Address, value: Any) -> None:
        self.sheets[address.sheet].store(address[1:], value)

    def edit_workbook_part(self, pattern: str, replacement: Any) -> bool:
        """Replaces the first match, and says whether there was one."""
        xml = self.package.text(self.part)
        edited, count = re.subn(pattern, replacement, xml, count=1, flags=re.S)
        if count:
            self.package.parts[self.part] = edited.encode()
        return bool(count)

    def ask_host_to_recalculate(self) -> None:
        xml = self.package.text(self.part)
        self.package.parts[self.part] = with_full_calculation(xml).encode()

    def to_bytes(self) -> bytes:
        edited = {sheet.part: sheet.xml().encode() for sheet in self.sheets.values() if sheet.edits}
        return pack(self.package.parts | edited)

    def suffix(self) -> str:
        content_types = self.package.parts.get("[Content_Types].xml", b"")
        return ".xlsm" if b"sheet.macroEnabled.main" in content_types else ".xlsx"

    def save(self, path: str | Path, durable: bool = True) -> None:
        """Excel will not open a workbook under the wrong ending, so that is refused."""
        if Path(path).suffix.lower() != self.suffix():
            raise FileError(
                f"cannot write {path}: this workbook's name must end in {self.suffix()}", path
            )
        write_atomically(path, self.to_bytes(), durable)
