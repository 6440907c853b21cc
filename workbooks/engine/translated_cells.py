"""The formula cells of a workbook as the engine gets them, and those that it must not compute."""

from functools import partial
from typing import NamedTuple

from ..formulas.addresses import Address, cell_name, quote_sheet
from ..formulas.parser import parse
from ..formulas.tokens import FormulaSyntaxError
from ..formulas.tree import FunctionCall, our_calls
from ..xlsx.book import Book
from ..xlsx.cell_xml import Place
from ..xlsx.formula_cells import FormulaCell
from ..xlsx.limits import MOST_FORMULA_CHARACTERS
from ..xlsx.package import escape
from ..xlsx.worksheet import Worksheet
from .references import Resolver, UnsupportedError
from .translation import Translator

RECORDING_FUNCTION = "MECHCELLS_RECORD"
_MOST_STORED_CHARACTERS = 2 * MOST_FORMULA_CHARACTERS  # prefixes make a formula longer in the file
_ZERO_DIGITS = str.maketrans("123456789", "000000000")


class CallSite(NamedTuple):
    address: Address
    position: int  # in `our_calls` of the cell's formula; negative inside a defined name
    name: str


class Translations:
    """Copies of a workbook with other inputs can share these.

    With `record`, each call of ours goes through RECORDING_FUNCTION, with its index in `sites`.
    """

    def __init__(self, record: bool = False) -> None:
        self.refused: dict[Address, str] = {}
        self.used: set[str] = set()  # the functions of ours that are called by their names
        self.sites: list[CallSite] = []
        self._record = record
        self._cells: dict[str, dict[Place, str]] = {}
        self._unchanged_shapes: set[str] = set()

    def cells_of(self, book: Book, sheet: Worksheet) -> dict[Place, str]:
        """The XML of each formula cell. The other cells of an array are cleared for it to fill."""
        if sheet.name not in self._cells:
            cells = {}
            for place, cell in sheet.formulas.items():
                if cell.area is not None:
                    cells |= {at: "" for at in cell.area.cells() if at not in sheet.formulas}
                text = self._engine_formula(book, sheet, place, cell)
                cells[place] = f'<c r="{cell_name(*place)}"><f>{escape(text)}</f></c>'
            self._cells[sheet.name] = cells
        return self._cells[sheet.name]

    def _engine_formula(self, book: Book, sheet: Worksheet, place: Place, cell: FormulaCell) -> str:
        # Most of a large sheet is a few formulas filled down, which need no rewriting.
        shape = cell.text.translate(_ZERO_DIGITS)
        if cell.area is None and shape in self._unchanged_shapes and not book.date_styles:
            return cell.text
        address = Address(sheet.name, *place)
        try:
            text = self._translated(book, address, cell)
        except (UnsupportedError, FormulaSyntaxError) as reason:
            self.refused[address] = f"it {reason}"
            return "MECHCELLS_UNSUPPORTED()"
        digits_matter = ":" in text or "{" in text  # as a range's size, or an index into an array
        if text == cell.text and cell.area is None and not digits_matter:
            self._unchanged_shapes.add(shape)
        return text

    def _translated(self, book: Book, address: Address, cell: FormulaCell) -> str:
        if cell.kind == "dataTable":
            raise UnsupportedError("is a what-if data table")
        if len(cell.text) > _MOST_STORED_CHARACTERS:
            raise UnsupportedError(
                f"is longer than the limit of {MOST_FORMULA_CHARACTERS:,} characters"
            )
        tree = parse(cell.text)
        positions = {call: at for at, call in enumerate(our_calls(tree))} if self._record else {}
        resolved = Resolver(book, address).resolve(tree)
        translator = Translator(partial(self._call_text, book, address, positions), book.hides_rows)
        text = translator.formula(resolved, arrays=cell.kind != "plain")
        if cell.kind == "array" and cell.area is not None:
            return f"MECHCELLS_FIT({text},{cell.area.height},{cell.area.width})"
        return text

    def _call_text(
        self,
        book: Book,
        address: Address,
        positions: dict[FunctionCall, int],
        call: FunctionCall,
        arguments: list[str],
    ) -> str:
        name = call.ours or ""
        if book.date_styles:
            arguments = [_unless_date(book, text, address.sheet) for text in arguments]
        if not self._record:
            self.used.add(name)
            return f"{name}({','.join(arguments)})"
        site = len(self.sites)
        self.sites.append(CallSite(address, positions.get(call, -1 - site), name))
        return f"{RECORDING_FUNCTION}({site},{','.join(arguments)})"


def _unless_date(book: Book, argument: str, sheet: str) -> str:
    """A spreadsheet takes 5/8 for a day, and the engine would pass on its serial number."""
    reference = argument if "!" in argument else f"{quote_sheet(sheet)}!{argument}"
    address = book.cell_at(reference)
    if address is not None and book.sheets[address.sheet].style(address[1:]) in book.date_styles:
        return f'IF(ISNUMBER({argument}),"a date",{argument})'
    return argument
