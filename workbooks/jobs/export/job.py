"""Exporting a workbook, so that it computes without the add-in."""

from pathlib import Path

from ....core.errors import InputError, did_you_mean, quoted
from ...computing.outcome import Problem
from ...engine.calculation import Calculation
from ...files import FileError, read_file
from ...formulas.addresses import Address
from ...xlsx.book import Book, about
from ...xlsx.limits import MOST_UNPACKED_BYTES
from ...xlsx.worksheet import Place, Worksheet
from .book_rewriting import BookRewriter
from .lambdas import define_lambdas
from .verification import verify

FORMS = ("plain", "lambda", "libreoffice")


def _take_value(sheet: Worksheet, computed: Worksheet, place: Place) -> None:
    """An array that spills may have grown or shrunk."""
    old_area = sheet.formulas[place].area
    new_area = computed.formulas[place].area
    places = {place}
    for area in (old_area, new_area):
        if area is not None:
            places.update(area.cells())
    for inside in places:
        sheet.store(inside, computed.value(inside), in_array=True)
    if new_area != old_area:
        sheet.rewrite(place, area=new_area)


def _take_fresh_values(book: Book, calculation: Calculation) -> None:
    """A file saved without the add-in holds #NAME?. What cannot be computed keeps its value."""
    for sheet in book.sheets.values():
        for place in sheet.formulas:
            if Address(sheet.name, *place) not in calculation.not_computed:
                _take_value(sheet, calculation.book.sheets[sheet.name], place)


def export_book(data: bytes, form: str) -> tuple[Book, list[Problem]]:
    if form not in FORMS:
        raise InputError(
            f"cannot export as {quoted(form)}; choose plain, lambda or "
            f"libreoffice{did_you_mean(form, FORMS)}"
        )
    book = Book(data)
    calculation = Calculation(Book(data), record=True).run()
    _take_fresh_values(book, calculation)
    rewriter = BookRewriter(book, form, calculation)
    rewriter.run()
    if form == "lambda":
        define_lambdas(book, rewriter.lambdas)
    if form == "plain":
        verify(book, rewriter.cells)
    return book, rewriter.notes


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
