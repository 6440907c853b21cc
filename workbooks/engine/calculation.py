"""Computing the formulas of a workbook with formualizer, and storing their values in it."""

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import formualizer

from ...udfs.cells import CellError
from ...udfs.registry import FUNCTIONS
from ..files import FileError
from ..formulas.addresses import Address, Area, cell_name, parse_area, quote_sheet
from ..formulas.syntax import Call, FormulaSyntaxError, our_calls, parse, split_reference
from ..xlsx.book import Book
from ..xlsx.limits import MOST_FORMULA_CHARACTERS
from ..xlsx.package import escape, escape_attribute, pack
from ..xlsx.worksheet import FormulaCell, Place, Worksheet
from .engine_support import CIRCULAR, UNSUPPORTED, callback, from_engine, new_engine, to_engine
from .references import Resolver, UnsupportedError
from .translation import Translator

_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_CONDITIONAL_SUM = re.compile(r"(?i)\b(SUM|AVERAGE)IFS?\(")
_ZERO_DIGITS = str.maketrans("123456789", "000000000")


class RecordedCall(NamedTuple):
    name: str
    arguments: tuple[Any, ...]
    result: Any


class Translations:
    """What the formulas of a workbook are for the engine. Copies with other inputs can share it."""

    def __init__(self) -> None:
        self.cells: dict[str, dict[Place, str]] = {}
        self.refused: dict[Address, str] = {}
        self.used: set[str] = set()


class Calculation:
    """The engine is given a copy that holds nothing but cells, in formulas it computes correctly.

    With `record`, `calls` holds for each cell the calls of our functions that ran, by their
    position in `our_calls` of its formula.
    """

    def __init__(
        self, book: Book, record: bool = False, translations: Translations | None = None
    ) -> None:
        if book.rounds_as_shown:
            raise FileError('it is set to "precision as displayed", which cannot be computed here')
        self.book, self._record = book, record
        self.calls: dict[Address, dict[int, RecordedCall]] = {}
        self._translations = translations or Translations()
        self._sites: list[tuple[Address, int, str]] = []
        self._plain_shapes: set[str] = set()
        self._interrupt: BaseException | None = None
        try:
            self._engine = new_engine(self._engine_copy())
        except (formualizer.ExcelEvaluationError, OSError, RuntimeError) as error:
            raise FileError(f"the engine cannot load it: {' '.join(str(error).split())}") from None
        for name in self._translations.used:
            self._engine.register_function(name, self._guarded(callback(FUNCTIONS[name].in_cell)))
        self._engine.register_function("MECHCELLS_RECORD", self._guarded(callback(self._recorded)))
        self.errors: dict[Address, CellError] = {}
        self.not_computed: dict[Address, str] = {}
        self.texts: dict[Address, str] = {}  # of the formulas that give one

    def _guarded(self, function: Any) -> Any:
        """The engine turns every exception into #VALUE!, an interrupt and a bug of ours too."""

        def called(*arguments: Any) -> Any:
            try:
                return function(*arguments)
            except BaseException as error:
                self._interrupt = error
                self._engine.cancel()
                raise

        return called

    def _recorded(self, site: float, *arguments: Any) -> Any:
        address, position, name = self._sites[int(site)]
        result = FUNCTIONS[name].in_cell(*arguments)
        self.calls.setdefault(address, {})[position] = RecordedCall(name, arguments, result)
        return result

    def _translated(self, address: Address, cell: FormulaCell) -> str:
        if cell.kind == "dataTable":
            raise UnsupportedError("is a what-if data table")
        if len(cell.text) > 2 * MOST_FORMULA_CHARACTERS:  # prefixes make it longer in the file
            raise UnsupportedError(
                f"is longer than the limit of {MOST_FORMULA_CHARACTERS:,} characters"
            )
        nodes = parse(cell.text)
        positions = (
            {id(call): at for at, call in enumerate(our_calls(nodes))} if self._record else {}
        )

        def call_text(call: Call, arguments: list[str]) -> str:
            name = call.ours or ""
            if self.book.date_styles:
                arguments = [self._unless_date(text, address.sheet) for text in arguments]
            if not self._record:
                self._translations.used.add(name)
                return f"{name}({','.join(arguments)})"
            # A call inside a defined name has no position in the cell's formula.
            self._sites.append((address, positions.get(id(call), -len(self._sites) - 1), name))
            return f"MECHCELLS_RECORD({len(self._sites) - 1},{','.join(arguments)})"

        text = Translator(call_text, self.book.hides_rows).formula(
            Resolver(self.book, address).resolve(nodes), cell.kind != "plain"
        )
        if cell.kind == "array" and cell.area is not None:
            return f"MECHCELLS_FIT({text},{cell.area.height},{cell.area.width})"
        return text

    def _unless_date(self, argument: str, sheet: str) -> str:
        """A spreadsheet takes 5/8 for a day, and the engine would pass on its serial number."""
        found = self.book.area_of(
            argument if "!" in argument else f"{quote_sheet(sheet)}!{argument}"
        )
        if found and found[1].size == 1 and found[0].style(found[1][:2]) in self.book.date_styles:
            return f'IF(ISNUMBER({argument}),"a date",{argument})'
        return argument

    def _engine_cells(self, sheet: Worksheet) -> dict[Place, str]:
        if sheet.name not in self._translations.cells:
            self._translations.cells[sheet.name] = self._translated_cells(sheet)
        return sheet.edits | self._translations.cells[sheet.name]

    def _translated_cells(self, sheet: Worksheet) -> dict[Place, str]:
        cells: dict[Place, str] = {}
        for place, cell in sheet.formulas.items():
            if cell.area is not None:
                cells.update(
                    (inside, "") for inside in cell.area.cells() if inside not in sheet.formulas
                )
            text = cell.text
            # Most of a large sheet is a few formulas filled down, which need no rewriting.
            shape = text.translate(_ZERO_DIGITS)
            if cell.area is not None or shape not in self._plain_shapes or self.book.date_styles:
                address = Address(sheet.name, *place)
                try:
                    text = self._translated(address, cell)
                except (UnsupportedError, FormulaSyntaxError) as reason:
                    self._translations.refused[address], text = (
                        f"it {reason}",
                        "MECHCELLS_UNSUPPORTED()",
                    )
                if text == cell.text and cell.area is None and ":" not in text:
                    self._plain_shapes.add(shape)
            cells[place] = f'<c r="{cell_name(*place)}"><f>{escape(text)}</f></c>'
        return cells

    def _engine_copy(self) -> bytes:
        book, parts = self.book, {}
        links, listing = (
            [
                f'<Relationship Id="s" Type="{_RELATIONS}/sharedStrings" '
                'Target="sharedStrings.xml"/>'
            ],
            [],
        )
        for index, sheet in enumerate(book.sheets.values(), 1):
            rows = sheet.cells_xml(self._engine_cells(sheet))
            rows = re.sub(r' x14ac:\w+="[^"]*"', "", rows) if "x14ac:" in rows else rows
            parts[f"xl/worksheets/sheet{index}.xml"] = (
                f"<worksheet {_MAIN}><sheetData>{rows}</sheetData></worksheet>"
            )
            links.append(
                f'<Relationship Id="r{index}" Type="{_RELATIONS}/worksheet" '
                f'Target="worksheets/sheet{index}.xml"/>'
            )
            listing.append(
                f'<sheet name="{escape_attribute(sheet.name)}" sheetId="{index}" r:id="r{index}"/>'
            )
        # Names are written out in formulas; only INDIRECT looks them up.
        indirect = (
            any(
                re.search("(?i)INDIRECT", cell.text)
                for sheet in book.sheets.values()
                for cell in sheet.formulas.values()
                if "(" in cell.text
            )
            if book.names
            else False
        )
        names = [
            f'<definedName name="{escape_attribute(item.name)}"'
            + (f' localSheetId="{list(book.sheets).index(item.sheet)}"' if item.sheet else "")
            + f">{escape(item.text)}</definedName>"
            for item in book.names.values()
            if indirect
            and book.area_of(item.text)
            and (item.sheet is None or item.sheet in book.sheets)
        ]
        relations = (
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            "{}</Relationships>"
        )
        parts |= {
            "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/'
            'content-types">'
            '<Default Extension="xml" ContentType="application/xml"/></Types>',
            "_rels/.rels": relations.format(
                f'<Relationship Id="w" Type="{_RELATIONS}/officeDocument" '
                'Target="xl/workbook.xml"/>'
            ),
            "xl/_rels/workbook.xml.rels": relations.format("".join(links)),
            "xl/sharedStrings.xml": book.shared_strings_xml or f"<sst {_MAIN}/>",
            "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><workbookPr '
            f'date1904="{int(book.date_1904)}"/>'
            f"<sheets>{''.join(listing)}</sheets><definedNames>{''.join(names)}</definedNames>"
            "</workbook>",
        }
        return pack({name: text.encode() for name, text in parts.items()}, compress=False)

    def _evaluate(self, action: Any, *arguments: Any) -> Any:
        try:
            return action(*arguments)
        except (formualizer.ExcelEvaluationError, RuntimeError) as error:
            raise FileError(
                f"the engine cannot compute it: {' '.join(str(error).split())}"
            ) from None
        finally:
            if self._interrupt is not None:
                raise self._interrupt

    def set_input(self, address: Address, value: Any) -> None:
        self.book.sheets[address.sheet].store(address[1:], value)
        self._engine.set_value(*address, to_engine(value))

    def compute_cell(self, address: Address) -> Any:
        """One cell's value, without storing it."""
        return from_engine(self._evaluate(self._engine.evaluate_cell, *address))

    def run(self) -> "Calculation":
        """Compute everything. What cannot be computed loses its stored value, so that it never
        looks fresh.
        """
        self._evaluate(self._engine.evaluate_all)
        self.errors, self.texts, self.not_computed = {}, {}, dict(self._translations.refused)
        get_value = self._engine.get_value
        for sheet in self.book.sheets.values():
            for place, cell in sheet.formulas.items():
                if (
                    cell.kind == "dynamic"
                    and Address(sheet.name, *place) not in self._translations.refused
                ):
                    self._resize(sheet, place, cell)
                for inside in cell.area.cells() if cell.area else (place,):
                    value = get_value(sheet.name, *inside)
                    if type(value) is not float or not math.isfinite(value):
                        value = self._noted(Address(sheet.name, *inside), cell, from_engine(value))
                    sheet.store(inside, value, in_array=True)
        self._distrust_sums_over_errors()
        self._blank_what_is_not_computed()
        return self

    def _noted(self, address: Address, cell: FormulaCell, value: Any) -> Any:
        if type(value) is float:  # no file can hold an infinity or a NaN
            value = CellError("#NUM!" if math.isinf(value) else UNSUPPORTED)
        if isinstance(value, CellError):
            self.errors[address] = value
            if value == CIRCULAR:
                self.not_computed.setdefault(
                    address, "it is part of a circular reference, or depends on one"
                )
            elif value == UNSUPPORTED or (value == "#N/A" and re.search(r"\bCONVERT\(", cell.text)):
                self.not_computed.setdefault(address, "")
        elif isinstance(value, str):
            self.texts[address] = value
        return 0.0 if value is None else value

    def _resize(self, sheet: Worksheet, place: Place, cell: FormulaCell) -> None:
        reference = f"{quote_sheet(sheet.name)}!{cell_name(*place)}"
        spill = self._engine.inspect_cell(reference).to_dict()["cell"]["spill"]
        area = (spill and parse_area(split_reference(spill["extent"] or "")[1])) or Area(
            *place, *place
        )
        if cell.area is not None and area != cell.area:
            for inside in cell.area.cells():
                sheet.store(inside, None)
            sheet.rewrite(place, area=area)

    def dependents(self, address: Address) -> Iterator[Address]:
        report = self._engine.dependents(
            f"{quote_sheet(address.sheet)}!{cell_name(*address[1:])}",
            max_results=2**31 - 1,
            max_work=2**31 - 1,
        )
        for item in report.to_dict()["dependents"]:
            if (found := self.book.area_of(item["cell"])) is not None:
                yield Address(found[0].name, found[1].top, found[1].left)

    def _distrust_sums_over_errors(self) -> None:
        """In a conditional sum the engine passes over an error, where Excel gives it."""
        sums = {
            Address(sheet.name, *place)
            for sheet in (self.book.sheets.values() if self.errors else ())
            for place, cell in sheet.formulas.items()
            if _CONDITIONAL_SUM.search(cell.text)
        }
        for address in self.errors if sums else ():
            for dependent in sums.intersection(self.dependents(address)) - self.errors.keys():
                self.not_computed.setdefault(
                    dependent, f"it sums a range with an error, in {address}"
                )

    def _blank_what_is_not_computed(self) -> None:
        # IFERROR and its like would otherwise hide the gap behind a plausible value.
        waiting = list(self.not_computed)
        while waiting:
            address = waiting.pop()
            sheet = self.book.sheets[address.sheet]
            cell = sheet.formulas.get(address[1:])
            for place in cell.area.cells() if cell and cell.area else (address[1:],):
                inside = Address(sheet.name, *place)
                sheet.store(place, None)
                self.errors.pop(inside, None)
                self.texts.pop(inside, None)
                for dependent in self.dependents(inside):
                    if dependent not in self.not_computed:
                        waiting.append(dependent)
                    if not self.not_computed.get(dependent):
                        self.not_computed[dependent] = f"it depends on {address}"
        self.not_computed = {
            address: reason or "it uses something that the engine lacks"
            for address, reason in self.not_computed.items()
            if address[1:] in self.book.sheets[address.sheet].formulas
        }
        if self.not_computed:
            self.book.ask_host_to_recalculate()
