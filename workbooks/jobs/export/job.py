"""Workbooks that need no add-in."""

import math
import re
from pathlib import Path
from typing import Any

from ....core.errors import InputError, did_you_mean, quoted
from ...computing.outcome import Problem
from ...engine.calculation import Calculation
from ...files import FileError, read_file
from ...formulas.addresses import Address, Area
from ...formulas.parser import parse
from ...formulas.tokens import FormulaSyntaxError
from ...formulas.tree import constant, our_calls
from ...xlsx.book import Book, about
from ...xlsx.limits import MOST_FORMULA_CHARACTERS, MOST_UNPACKED_BYTES
from ...xlsx.package import escape, unescape
from .freezing import FrozenStyles
from .lambdas import define_lambdas, is_lambda
from .rewriting import Rewriter

FORMS = ("plain", "lambda", "libreoffice")
_TEXT_NOTE = (
    "reads a text with a unit from a cell; that text and plain numbers work, other texts give "
    "#VALUE!"
)


def _has_our_calls(formula: str) -> bool:
    try:
        return "_" in formula and bool(our_calls(parse(formula)))
    except FormulaSyntaxError:
        return False


def _take_fresh_values(book: Book, calculation: Calculation) -> None:
    """A file saved without the add-in holds #NAME?. What cannot be computed keeps its value."""
    for sheet in book.sheets.values():
        computed = calculation.book.sheets[sheet.name]
        for place, cell in sheet.formulas.items():
            if Address(sheet.name, *place) in calculation.not_computed:
                continue
            fresh_area = computed.formulas[place].area
            places = {place}
            for area in (cell.area, fresh_area):
                if area is not None:
                    places.update(area.cells())
            for inside in places:
                sheet.store(inside, computed.value(inside), in_array=True)
            if fresh_area != cell.area:
                sheet.rewrite(place, area=fresh_area)


def _same(one: Any, other: Any) -> bool:
    if type(one) is float and type(other) is float:
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return type(one) is not float and type(other) is not float  # warnings are worded differently


def _verify(exported: Book, rewritten: list[Address]) -> None:
    again = Calculation(Book(exported.to_bytes())).run()
    for address in rewritten:
        before, after = exported.value(address), again.book.value(address)
        if address not in again.not_computed and not _same(before, after):
            raise FileError(
                f"{address} would give {after} instead of {before} once exported; split its "
                "formula over more cells"
            )


class _Export:
    def __init__(self, data: bytes, form: str) -> None:
        self.book = Book(data)
        self.form = form
        self.calculation = Calculation(Book(data), record=True).run()
        self.styles = FrozenStyles(self.book)
        self.notes: list[Problem] = []
        self.lambdas: set[str] = set()
        self.rewritten: list[Address] = []

    def rewrite(self, rewriter: Rewriter, place: str, name: str = "") -> str:
        text = rewriter.text()
        if len(text) > MOST_FORMULA_CHARACTERS:
            raise FileError(
                f"{place} would be longer than a formula's limit of {MOST_FORMULA_CHARACTERS:,} "
                "characters"
            )
        self.lambdas |= rewriter.lambdas
        self.notes += [
            Problem(place, name, f"{function} is frozen: {why}")
            for function, why in rewriter.frozen.items()
        ]
        if rewriter.reads_text and not rewriter.frozen:
            self.notes.append(Problem(place, name, _TEXT_NOTE))
        return text

    def cell(self, address: Address) -> None:
        sheet = self.book.sheets[address.sheet]
        place = address[1:]
        cell = sheet.formulas[place]
        calls = self.calculation.calls.get(address, {})
        if address in self.calculation.not_computed:
            calls = {}  # without all of its arguments, what a call gave is no value to freeze
        rewriter = Rewriter(cell.text, self.form, calls, cell.area is not None)
        text = self.rewrite(rewriter, str(address), self.book.cell_names.get(address, ""))
        if text == cell.text and "shared" not in cell.element:
            return
        # A function takes a range whole in any formula; its plain form does so only in an array
        # formula.
        as_array = rewriter.needs_array and self.form == "plain" and cell.area is None
        style = self.styles.marked(sheet.style(place)) if rewriter.frozen else None
        sheet.rewrite(place, text, Area(*place, *place) if as_array else None, style)
        self.rewritten.append(address)
        is_only_value = rewriter.frozen and cell.area is None and constant(parse(text)) is not None
        # Excel refuses a file whose calculation chain lists a cell without a formula.
        if is_only_value and not self.book.package.related(self.book.part, "calcChain"):
            sheet.drop_formula(place)

    def defined_names(self) -> None:
        def rewritten(match: re.Match[str]) -> str:
            formula = unescape(match[3])
            if not _has_our_calls(formula):
                return match[0]
            text = self.rewrite(
                Rewriter(formula, self.form, {}, in_array=True), f"the name {match[2]}"
            )
            return match[1] + escape(text)

        text = self.book.package.text(self.book.part)
        changed = re.sub(r'(<definedName\b[^>]*?\bname="([^"]*)"[^>]*>)([^<]*)', rewritten, text)
        if changed != text:
            self.book.package.parts[self.book.part] = changed.encode()

    def run(self) -> None:
        _take_fresh_values(self.book, self.calculation)
        for sheet in self.book.sheets.values():
            for place, cell in sheet.formulas.items():
                if _has_our_calls(cell.text):
                    self.cell(Address(sheet.name, *place))
        self.defined_names()
        self.define_lambdas()
        if self.form == "plain":
            _verify(self.book, self.rewritten)

    def define_lambdas(self) -> None:
        taken = {
            item.name.upper(): item
            for item in self.book.names.values()
            if item.name.upper() in self.lambdas
        }
        for item in taken.values():
            if not is_lambda(item.text):
                raise FileError(
                    f"its own name {item.name} would hide the function of that name; rename it "
                    "first"
                )
        define_lambdas(self.book, self.lambdas - taken.keys())


def export_book(data: bytes, form: str) -> tuple[Book, list[Problem]]:
    if form not in FORMS:
        raise InputError(
            f"cannot export as {quoted(form)}; choose plain, lambda or "
            f"libreoffice{did_you_mean(form, FORMS)}"
        )
    job = _Export(data, form)
    job.run()
    return job.book, job.notes


def export(source: str | Path, target: str | Path, form: str = "plain") -> list[Problem]:
    """Write a workbook that computes without the add-in, and list the cells not fully live.

    `form` is "plain" (ordinary formulas), "lambda" (named LAMBDAs for Excel 365), or "libreoffice"
    (the extension's own names, for LibreOffice 7.4).
    """
    if Path(target).exists() and Path(source).exists() and Path(target).samefile(source):
        raise FileError(f"{target}: an export cannot be undone, so it never replaces its source")
    with about(source):
        book, notes = export_book(read_file(source, MOST_UNPACKED_BYTES), form.strip().lower())
    book.save(target)
    return notes
