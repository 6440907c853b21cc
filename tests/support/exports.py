"""Exporting a few cells, and computing the export for other inputs."""

import io

from mechcells.workbooks.engine.calculation import Calculation
from mechcells.workbooks.formulas.addresses import parse_area
from mechcells.workbooks.formulas.parser import parse
from mechcells.workbooks.formulas.tree import our_calls
from mechcells.workbooks.jobs.export.job import export_book
from mechcells.workbooks.xlsx.book import Book
from openpyxl.worksheet.formula import ArrayFormula

from .books import write_book


def book_data(cells, names=None, **other_sheets):
    return write_book(io.BytesIO(), cells, names, **other_sheets).getvalue()


def array(area, formula):
    return ArrayFormula(area, formula)


def place_of(cell):
    area = parse_area(cell)
    return area.top, area.left


class Exported:
    """`source` is the cells of Sheet1, or a whole file."""

    def __init__(self, source, form="plain", names=None):
        data = source if isinstance(source, bytes) else book_data(source, names)
        book, self.problems = export_book(data, form)
        self.notes = [problem.message for problem in self.problems]
        self.data = book.to_bytes()
        self.book = Book(self.data)
        self.sheet = next(iter(self.book.sheets.values()))
        if form == "plain":  # else the functions themselves would compute it here
            texts = [cell.text for cell in self.sheet.formulas.values()]
            assert not any(our_calls(parse(text)) for text in texts)

    def formula(self, cell="A1"):
        return self.sheet.formulas[place_of(cell)].text

    def stored(self, cell="A1"):
        return self.sheet.value(place_of(cell))

    def values(self, area, **changed):
        book = Book(self.data)
        sheet = book.sheets[self.sheet.name]
        for cell, value in changed.items():
            sheet.store(place_of(cell), float(value) if type(value) is int else value)
        Calculation(book).run()
        return [sheet.value(place) for place in parse_area(area).cells()]

    def value(self, cell="A1", **changed):
        return self.values(cell, **changed)[0]


def plain(formula, **cells):
    """The plain export of one formula, in A1."""
    return Exported({"A1": f"={formula}", **cells})
