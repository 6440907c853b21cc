"""Rewriting every cell and every defined name of a workbook that calls one of our functions."""

from ...computing.outcome import Problem
from ...engine.calculation import Calculation
from ...files import FileError
from ...formulas.addresses import Address, Area
from ...formulas.parser import parse
from ...formulas.tokens import FormulaSyntaxError
from ...formulas.tree import constant, our_calls
from ...xlsx.book import Book
from ...xlsx.limits import MOST_FORMULA_CHARACTERS
from ...xlsx.worksheet import Place, Worksheet
from .defined_names import rewrite_names
from .frozen_styles import FrozenStyles
from .rewriting import Rewriter

_TEXT_NOTE = (
    "reads a text with a unit from a cell; that text and plain numbers work, other texts give "
    "#VALUE!"
)


def _has_our_calls(formula: str) -> bool:
    if "_" not in formula:  # far quicker than parsing
        return False
    try:
        return bool(our_calls(parse(formula)))
    except FormulaSyntaxError:
        return False


class BookRewriter:
    """`calculation` is of a copy of the workbook, and has recorded its calls."""

    def __init__(self, book: Book, form: str, calculation: Calculation) -> None:
        self._book = book
        self._form = form
        self._calculation = calculation
        self._styles = FrozenStyles(book)
        self.notes: list[Problem] = []  # on what is no longer fully live
        self.lambdas: set[str] = set()  # that the formulas now call
        self.cells: list[Address] = []  # that were rewritten

    def run(self) -> None:
        for sheet in self._book.sheets.values():
            for place, cell in sheet.formulas.items():
                if _has_our_calls(cell.text):
                    self._rewrite_cell(sheet, place)
        rewrite_names(self._book, self._rewritten_name)

    def _rewrite_cell(self, sheet: Worksheet, place: Place) -> None:
        address = Address(sheet.name, *place)
        cell = sheet.formulas[place]
        calls = self._calculation.calls.get(address, {})
        if address in self._calculation.not_computed:
            calls = {}  # without all of its arguments, what a call gave is no value to freeze
        rewriter = Rewriter(cell.text, self._form, calls, in_array=cell.area is not None)
        text = self._text(rewriter, str(address), self._book.cell_names.get(address, ""))
        if text == cell.text and "shared" not in cell.element:
            return
        # A function takes a range whole in any formula, its plain form only in an array formula.
        becomes_array = rewriter.needs_array and self._form == "plain" and cell.area is None
        area = Area(*place, *place) if becomes_array else None
        style = self._styles.marked(sheet.style(place)) if rewriter.frozen else None
        sheet.rewrite(place, text, area, style)
        self.cells.append(address)
        if rewriter.frozen:
            self._drop_constant_formula(sheet, place)

    def _drop_constant_formula(self, sheet: Worksheet, place: Place) -> None:
        cell = sheet.formulas[place]
        is_constant = cell.area is None and constant(parse(cell.text)) is not None
        # Excel refuses a file whose calculation chain lists a cell without a formula.
        has_chain = self._book.package.related(self._book.part, "calcChain")
        if is_constant and not has_chain:
            sheet.drop_formula(place)

    def _rewritten_name(self, name: str, formula: str) -> str:
        if not _has_our_calls(formula):
            return formula
        return self._text(Rewriter(formula, self._form, {}, in_array=True), f"the name {name}")

    def _text(self, rewriter: Rewriter, place: str, cell_name: str = "") -> str:
        text = rewriter.text()
        if len(text) > MOST_FORMULA_CHARACTERS:
            raise FileError(
                f"{place} would be longer than a formula's limit of {MOST_FORMULA_CHARACTERS:,} "
                "characters"
            )
        self.lambdas |= rewriter.lambdas
        for function, why in rewriter.frozen.items():
            self.notes.append(Problem(place, cell_name, f"{function} is frozen: {why}"))
        if rewriter.reads_text and not rewriter.frozen:
            self.notes.append(Problem(place, cell_name, _TEXT_NOTE))
        return text
