"""A workbook file: its sheets, names and tables, with stored values that can be changed."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from ...core.errors import InputError, did_you_mean, quoted
from ..files import FileError, read_file, write_atomically
from ..formulas.addresses import Address, Area, parse_area, split_reference
from .limits import MOST_CELLS, MOST_UNPACKED_BYTES
from .package import Package, local_name, pack, relation_id
from .worksheet import Worksheet

_BUILT_IN_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')  # in a number format
_HIDDEN_ROW = re.compile(r"""<row\b[^>]*\shidden=["'](?:1|true)""")


class DefinedName(NamedTuple):
    name: str
    sheet: str | None  # on which alone it is known
    text: str


class DataTable(NamedTuple):
    sheet: str
    area: Area
    header_rows: int
    totals_rows: int
    columns: list[str]


@contextmanager
def about(path: object) -> Iterator[None]:
    """Put the file's name before whatever is wrong with it."""
    try:
        yield
    except FileError as error:
        raise (error if str(path) in str(error) else FileError(f"{path}: {error}")) from None


class Book:
    def __init__(self, data: bytes) -> None:
        self.package = package = Package(data)
        self.part = next(iter(package.related("", "officeDocument")), "")
        if self.part.endswith(".bin"):
            raise FileError("it is a binary .xlsb workbook; save it as .xlsx")
        if not self.part or local_name(root := package.tree(self.part)) != "workbook":
            raise FileError("it is a zip archive, but not an .xlsx workbook")
        relations = package.relations(self.part)
        listed = [
            (element.get("name", ""), relations.get(relation_id(element)), element.get("state"))
            for element in root.iterfind("{*}sheets/{*}sheet")
        ]
        parts = {
            name: relation.part
            for name, relation, _ in listed
            if relation and relation.kind == "worksheet"
        }
        if (
            not parts
            or not all(relation for _, relation, _ in listed)
            or len(set(parts.values())) < len(parts)
        ):
            raise FileError("it is damaged: its list of sheets is broken")
        if sum(_count_cells(package.parts.get(part, b"")) for part in parts.values()) > MOST_CELLS:
            raise FileError(f"it has more than the limit of {MOST_CELLS:,} cells")
        self.sheets = {
            name: Worksheet(name, part, package.text(part), self._shared_string)
            for name, part in parts.items()
        }
        self.hidden = {name for name, _, state in listed if state in ("hidden", "veryHidden")}
        scopes = {str(index): name for index, (name, _, _) in enumerate(listed)}
        self.names: dict[tuple[str | None, str], DefinedName] = {}
        for element in root.iterfind("{*}definedNames/{*}definedName"):
            name, scope = element.get("name", ""), scopes.get(element.get("localSheetId", ""))
            self.names[scope, name.lower()] = DefinedName(
                name, scope, (element.text or "").strip().removeprefix("=")
            )
        options = root.find("{*}workbookPr")
        self.date_1904 = options is not None and options.get("date1904") in ("1", "true")
        options = root.find("{*}calcPr")
        self.rounds_as_shown = options is not None and options.get("fullPrecision") in (
            "0",
            "false",
        )

    @classmethod
    def open(cls, path: str | Path) -> "Book":
        with about(path):
            return cls(read_file(path, MOST_UNPACKED_BYTES))

    @cached_property
    def shared_strings_xml(self) -> str:
        parts = self.package.related(self.part, "sharedStrings")
        return self.package.text(parts[0]) if parts and parts[0] in self.package.parts else ""

    @cached_property
    def _shared_strings(self) -> list[str]:
        return re.findall(r"<si\s*/>|<si>(.*?)</si>", self.shared_strings_xml, re.S)

    def _shared_string(self, index: int) -> str:
        return self._shared_strings[index]

    @cached_property
    def tables(self) -> dict[str, DataTable]:
        found = {}
        for sheet in self.sheets.values():
            for root in map(self.package.tree, self.package.related(sheet.part, "table")):
                if (area := parse_area(root.get("ref", ""))) is not None:
                    columns = [
                        column.get("name", "")
                        for column in root.iterfind("{*}tableColumns/{*}tableColumn")
                    ]
                    header, totals = (
                        root.get("headerRowCount") != "0",
                        root.get("totalsRowCount", "0") != "0",
                    )
                    found[root.get("displayName", "").lower()] = DataTable(
                        sheet.name, area, header, totals, columns
                    )
        return found

    @cached_property
    def hides_rows(self) -> bool:
        return any(_HIDDEN_ROW.search(sheet.original_cells) for sheet in self.sheets.values())

    @cached_property
    def date_styles(self) -> set[int]:
        """The cell styles that show a number as a date or a time."""
        for part in self.package.related(self.part, "styles"):
            if part in self.package.parts:
                root = self.package.tree(part)
                formats = dict.fromkeys(map(str, _BUILT_IN_DATES), "d")
                formats |= {
                    one.get("numFmtId", ""): one.get("formatCode", "")
                    for one in root.iterfind("{*}numFmts/{*}numFmt")
                }
                codes = (
                    formats.get(one.get("numFmtId", ""), "")
                    for one in root.iterfind("{*}cellXfs/{*}xf")
                )
                return {
                    at
                    for at, code in enumerate(codes)
                    if set(_LITERALS.sub("", code).lower()) & set("dmyhs")
                }
        return set()

    def sheet_named(self, name: str) -> Worksheet | None:
        return self.sheets.get(name) or next(
            (sheet for sheet in self.sheets.values() if sheet.name.lower() == name.lower()), None
        )

    def defined(self, name: str, sheet: str | None) -> DefinedName | None:
        """The name as it is seen from a sheet."""
        return self.names.get((sheet, name.lower())) or self.names.get((None, name.lower()))

    def area_of(self, reference: str) -> tuple[Worksheet, Area] | None:
        """The cells of `Sheet!A1:B2`."""
        name, cells = split_reference(reference)
        sheet, area = self.sheet_named(name or ""), parse_area(cells)
        return (sheet, area) if sheet and area else None

    @cached_property
    def named_cells(self) -> dict[str, Address]:
        """The names of single cells. One that several sheets define reads `Sheet!name`."""
        cells = {}
        for name, scope, text in sorted(
            self.names.values(), key=lambda item: item.sheet is not None
        ):
            found = self.area_of(text)
            if found and found[1].size == 1 and not name.startswith("_xl"):
                alone = scope is None or sum(key == name.lower() for _, key in self.names) == 1
                cells[name if alone else f"{scope}!{name}"] = Address(
                    found[0].name, found[1].top, found[1].left
                )
        return cells

    @cached_property
    def cell_names(self) -> dict[Address, str]:
        return {address: name for name, address in self.named_cells.items()}

    def locate(self, target: str) -> Address:
        """The cell that a defined name, `Sheet!name` or `Sheet!B4` means."""
        wanted = target.strip()
        sheet_name, rest = split_reference(wanted)
        if sheet_name is not None and self.sheet_named(sheet_name) is None:
            hint = did_you_mean(sheet_name, self.sheets) or f"; it has {', '.join(self.sheets)}"
            raise InputError(f"the workbook has no sheet {quoted(sheet_name)}{hint}")
        if sheet_name is None:
            for name, address in self.named_cells.items():
                if name.lower() == wanted.lower():
                    return address
        sheet = self.sheet_named(sheet_name) if sheet_name is not None else None
        defined = self.defined(rest, sheet.name if sheet else None)
        found = self.area_of(defined.text if defined else wanted)
        if found and found[1].size == 1:
            return Address(found[0].name, found[1].top, found[1].left)
        if found or defined:
            raise InputError(f"{wanted} is not a single cell")
        if parse_area(rest):
            raise InputError(
                f"{wanted} needs its sheet, such as {next(iter(self.sheets))}!{wanted}"
            )
        raise InputError(
            f"the workbook has no cell named {quoted(wanted)}{did_you_mean(rest, self.named_cells)}"
        )

    def value(self, address: Address) -> Any:
        return self.sheets[address.sheet].value(address[1:])

    def edit_workbook_part(self, pattern: str, replacement: Any) -> bool:
        text, count = re.subn(
            pattern, replacement, self.package.text(self.part), count=1, flags=re.S
        )
        if count:
            self.package.parts[self.part] = text.encode()
        return bool(count)

    def ask_host_to_recalculate(self) -> None:
        def flagged(match: re.Match[str]) -> str:
            return '<calcPr fullCalcOnLoad="1"' + re.sub(r'\sfullCalcOnLoad="[^"]*"', "", match[1])

        if not self.edit_workbook_part(r"<calcPr\b([^>]*>)", flagged):
            last = r".*(</definedNames>|<definedNames\s*/>|</externalReferences>|</sheets>)"
            self.edit_workbook_part(last, r'\g<0><calcPr fullCalcOnLoad="1"/>')

    def to_bytes(self) -> bytes:
        edited = {sheet.part: sheet.xml().encode() for sheet in self.sheets.values() if sheet.edits}
        return pack(self.package.parts | edited)

    def suffix(self) -> str:
        return (
            ".xlsm"
            if b"sheet.macroEnabled.main" in self.package.parts.get("[Content_Types].xml", b"")
            else ".xlsx"
        )

    def save(self, path: str | Path, durable: bool = True) -> None:
        """Excel will not open a workbook under the wrong ending, so that is refused."""
        if Path(path).suffix.lower() != self.suffix():
            raise FileError(
                f"cannot write {path}: this workbook's name must end in {self.suffix()}"
            )
        write_atomically(path, self.to_bytes(), durable)


def _count_cells(xml: bytes) -> int:
    return sum(xml.count(tag) for tag in (b"<c ", b"<c>", b"<c/", b":c ", b":c>"))
