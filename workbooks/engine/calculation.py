"""Computing the formulas of a workbook with formualizer, and storing their values in it."""

import math
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import formualizer

from ...udfs.cells import CellError
from ...udfs.registry import FUNCTIONS
from ..files import FileError
from ..formulas.addresses import Address, Area, cell_name, parse_area, quote_sheet, split_reference
from ..xlsx.book import Book
from ..xlsx.cell_xml import Place
from ..xlsx.formula_cells import FormulaCell
from ..xlsx.worksheet import Worksheet
from .bridge import CIRCULAR, UNSUPPORTED, callback, from_engine, to_engine
from .engine_copy import engine_copy
from .stand_ins import engine_with_stand_ins
from .translated_cells import RECORDING_FUNCTION, Translations

_CONDITIONAL_SUM = re.compile(r"(?i)\b(SUM|AVERAGE)IFS?\(")
_CONVERT = re.compile(r"\bCONVERT\(")
_NO_LIMIT = 2**31 - 1
_CAUSE_UNKNOWN = ""  # until the cell is found to depend on another that is not computed


class RecordedCall(NamedTuple):
    name: str
    arguments: tuple[Any, ...]
    result: Any


def _on_one_line(error: Exception) -> str:
    return " ".join(str(error).split())


def _reference(address: Address) -> str:
    return f"{quote_sheet(address.sheet)}!{cell_name(address.row, address.column)}"


class Calculation:
    """The engine is given a copy that holds nothing but cells, in formulas it computes correctly.

    With `record`, `calls` holds for each cell the calls of our functions that ran, by their
    position in `our_calls` of its formula.
    """

    # What `run` has found:
    errors: dict[Address, CellError]
    not_computed: dict[Address, str]  # with the reason
    texts: dict[Address, str]  # of the formulas that give one

    def __init__(
        self, book: Book, record: bool = False, translations: Translations | None = None
    ) -> None:
        if book.rounds_as_shown:
            raise FileError('it is set to "precision as displayed", which cannot be computed here')
        self.book = book
        self.calls: dict[Address, dict[int, RecordedCall]] = {}
        self._translations = translations or Translations(record)
        self._interrupt: BaseException | None = None
        self._engine = self._loaded_engine()
        for name in self._translations.used:
            self._register(name, FUNCTIONS[name].in_cell)
        self._register(RECORDING_FUNCTION, self._recorded)

    def _loaded_engine(self) -> Any:
        cells = {
            name: sheet.edits | self._translations.cells_of(self.book, sheet)
            for name, sheet in self.book.sheets.items()
        }
        try:
            return engine_with_stand_ins(engine_copy(self.book, cells), self.book.date_1904)
        except (formualizer.ExcelEvaluationError, OSError, RuntimeError) as error:
            raise FileError(f"the engine cannot load it: {_on_one_line(error)}") from None

    def _register(self, name: str, function: Callable[..., Any]) -> None:
        """The engine turns every exception into #VALUE!, an interrupt and a bug of ours too."""
        converted = callback(function)

        def guarded(*arguments: Any) -> Any:
            try:
                return converted(*arguments)
            except BaseException as error:
                self._interrupt = error
                self._engine.cancel()
                raise

        self._engine.register_function(name, guarded)

    def _recorded(self, site: float, *arguments: Any) -> Any:
        address, position, name = self._translations.sites[int(site)]
        result = FUNCTIONS[name].in_cell(*arguments)
        self.calls.setdefault(address, {})[position] = RecordedCall(name, arguments, result)
        return result

    def _evaluate(self, action: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return action(*arguments)
        except (formualizer.ExcelEvaluationError, RuntimeError) as error:
            raise FileError(f"the engine cannot compute it: {_on_one_line(error)}") from None
        finally:
            if self._interrupt is not None:
                raise self._interrupt

    def set_input(self, address: Address, value: Any) -> None:
        self.book.store(address, value)
        self._engine.set_value(*address, to_engine(value))

    def compute_cell(self, address: Address) -> Any:
        """One cell's value, without storing it."""
        return from_engine(self._evaluate(self._engine.evaluate_cell, *address))

    def run(self) -> "Calculation":
        """Compute everything.

        What cannot be computed loses its stored value, so that it never looks fresh.
        """
        self._evaluate(self._engine.evaluate_all)
        self.errors = {}
        self.texts = {}
        self.not_computed = dict(self._translations.refused)
        for sheet in self.book.sheets.values():
            self._store_results(sheet)
        self._distrust_sums_over_errors()
        self._blank_what_is_not_computed()
        if self.not_computed:
            self.book.ask_host_to_recalculate()
        return self

    def _store_results(self, sheet: Worksheet) -> None:
        get_value = self._engine.get_value
        for anchor, cell in sheet.formulas.items():
            if cell.kind == "dynamic":
                self._resize_spill(sheet, anchor, cell)
            for place in cell.area.cells() if cell.area else (anchor,):
                value = get_value(sheet.name, *place)
                if type(value) is not float or not math.isfinite(value):
                    value = self._noted(Address(sheet.name, *place), cell, from_engine(value))
                sheet.store(place, value, in_array=True)

    def _noted(self, address: Address, cell: FormulaCell, value: Any) -> Any:
        """What to store for a result that is no ordinary number."""
        if value is None:
            return 0.0
        if type(value) is float:  # no file can hold an infinity or a NaN
            value = CellError("#NUM!" if math.isinf(value) else UNSUPPORTED)
        if isinstance(value, CellError):
            self._note_error(address, cell, value)
        elif isinstance(value, str):
            self.texts[address] = value
        return value

    def _note_error(self, address: Address, cell: FormulaCell, error: CellError) -> None:
        self.errors[address] = error
        may_be_unknown_unit = error == "#N/A" and _CONVERT.search(cell.text)
        if error == CIRCULAR:
            self.not_computed.setdefault(
                address, "it is part of a circular reference, or depends on one"
            )
        elif error == UNSUPPORTED or may_be_unknown_unit:
            self.not_computed.setdefault(address, _CAUSE_UNKNOWN)

    def _resize_spill(self, sheet: Worksheet, anchor: Place, cell: FormulaCell) -> None:
        address = Address(sheet.name, *anchor)
        if address in self._translations.refused:
            return
        spill = self._engine.inspect_cell(_reference(address)).to_dict()["cell"]["spill"]
        extent = spill["extent"] if spill else None
        area = parse_area(split_reference(extent or "")[1]) or Area(*anchor, *anchor)
        if cell.area is not None and area != cell.area:
            for place in cell.area.cells():
                sheet.store(place, None)
            sheet.rewrite(anchor, area=area)

    def _dependents(self, address: Address) -> Iterator[Address]:
        report = self._engine.dependents(
            _reference(address), max_results=_NO_LIMIT, max_work=_NO_LIMIT
        )
        for item in report.to_dict()["dependents"]:
            if (dependent := self.book.cell_at(item["cell"])) is not None:
                yield dependent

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
            for dependent in sums.intersection(self._dependents(address)) - self.errors.keys():
                self.not_computed.setdefault(
                    dependent, f"it sums a range with an error, in {address}"
                )

    def _filled_by(self, address: Address) -> list[Address]:
        cell = self.book.sheets[address.sheet].formulas.get(address[1:])
        if cell is None or cell.area is None:
            return [address]
        return [Address(address.sheet, *place) for place in cell.area.cells()]

    def _blank_what_is_not_computed(self) -> None:
        # IFERROR and its like would otherwise hide the gap behind a plausible value.
        waiting = list(self.not_computed)
        while waiting:
            address = waiting.pop()
            for filled in self._filled_by(address):
                self.book.store(filled, None)
                self.errors.pop(filled, None)
                self.texts.pop(filled, None)
                for dependent in self._dependents(filled):
                    if dependent not in self.not_computed:
                        waiting.append(dependent)
                    if self.not_computed.get(dependent, _CAUSE_UNKNOWN) == _CAUSE_UNKNOWN:
                        self.not_computed[dependent] = f"it depends on {address}"
        self.not_computed = {
            address: reason or "it uses something that the engine lacks"
            for address, reason in self.not_computed.items()
            if address[1:] in self.book.sheets[address.sheet].formulas
        }
