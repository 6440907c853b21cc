"""Computing the formulas of a workbook with formualizer, and storing their values in it."""

import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import formualizer

from ...udfs.cells import CellError
from ...udfs.registry import FUNCTIONS
from ..files import FileError
from ..formulas.addresses import Address, Area, cell_name, parse_area, quote_sheet, split_reference
from ..formulas.parser import parse
from ..formulas.tokens import FormulaSyntaxError
from ..formulas.tree import FunctionCall, our_calls
from ..xlsx.book import Book
from ..xlsx.limits import MOST_FORMULA_CHARACTERS
from ..xlsx.package import escape
from ..xlsx.worksheet import FormulaCell, Place, Worksheet
from .engine_copy import engine_copy
from .engine_support import CIRCULAR, UNSUPPORTED, callback, from_engine, new_engine, to_engine
from .references import Resolver, UnsupportedError
from .translation import Translator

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
        self.book = book
        self._record = record
        self.calls: dict[Address, dict[int, RecordedCall]] = {}
        self._translations = translations or Translations()
        self._sites: list[tuple[Address, int, str]] = []
        self._plain_shapes: set[str] = set()
        self._interrupt: BaseException | None = None
        cells = {name: self._engine_cells(sheet) for name, sheet in book.sheets.items()}
        try:
            self._engine = new_engine(engine_copy(book, cells))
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
        tree = parse(cell.text)
        positions = {call: at for at, call in enumerate(our_calls(tree))} if self._record else {}

        def call_text(call: FunctionCall, arguments: list[str]) -> str:
            name = call.ours or ""
            if self.book.date_styles:
                arguments = [self._unless_date(text, address.sheet) for text in arguments]
            if not self._record:
                self._translations.used.add(name)
                return f"{name}({','.join(arguments)})"
            # A call inside a defined name has no position in the cell's formula.
            self._sites.append((address, positions.get(call, -len(self._sites) - 1), name))
            return f"MECHCELLS_RECORD({len(self._sites) - 1},{','.join(arguments)})"

        resolved = Resolver(self.book, address).resolve(tree)
        translator = Translator(call_text, self.book.hides_rows)
        text = translator.formula(resolved, arrays=cell.kind != "plain")
        if cell.kind == "array" and cell.area is not None:
            return f"MECHCELLS_FIT({text},{cell.area.height},{cell.area.width})"
        return text

    def _unless_date(self, argument: str, sheet: str) -> str:
        """A spreadsheet takes 5/8 for a day, and the engine would pass on its serial number."""
        reference = argument if "!" in argument else f"{quote_sheet(sheet)}!{argument}"
        found = self.book.area_of(reference)
        if found is None:
            return argument
        home, area = found
        if area.size == 1 and home.style((area.top, area.left)) in self.book.date_styles:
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
            text = self._engine_formula(sheet, place, cell)
            cells[place] = f'<c r="{cell_name(*place)}"><f>{escape(text)}</f></c>'
        return cells

    def _engine_formula(self, sheet: Worksheet, place: Place, cell: FormulaCell) -> str:
        # Most of a large sheet is a few formulas filled down, which need no rewriting.
        shape = cell.text.translate(_ZERO_DIGITS)
        if cell.area is None and shape in self._plain_shapes and not self.book.date_styles:
            return cell.text
        address = Address(sheet.name, *place)
        try:
            text = self._translated(address, cell)
        except (UnsupportedError, FormulaSyntaxError) as reason:
            self._translations.refused[address] = f"it {reason}"
            return "MECHCELLS_UNSUPPORTED()"
        if text == cell.text and cell.area is None and ":" not in text:
            self._plain_shapes.add(shape)
        return text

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
        """Compute everything.

        What cannot be computed loses its stored value, so that it never looks fresh.
        """
        self._evaluate(self._engine.evaluate_all)
        refused = self._translations.refused
        self.errors = {}
        self.texts = {}
        self.not_computed = dict(refused)
        get_value = self._engine.get_value
        for sheet in self.book.sheets.values():
            for place, cell in sheet.formulas.items():
                if cell.kind == "dynamic" and Address(sheet.name, *place) not in refused:
                    self._resize(sheet, place, cell)
                places = cell.area.cells() if cell.area else (place,)
                for inside in places:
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
        extent = spill["extent"] if spill else None
        area = parse_area(split_reference(extent or "")[1]) or Area(*place, *place)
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
        if not self.errors:
            return
        sums = {
            Address(sheet.name, *place)
            for sheet in self.book.sheets.values()
            for place, cell in sheet.formulas.items()
            if _CONDITIONAL_SUM.search(cell.text)
        }
        if not sums:
            return
        for address in self.errors:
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
            places = cell.area.cells() if cell and cell.area else [address[1:]]
            for place in places:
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
