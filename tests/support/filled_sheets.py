"""A computed template, read back with openpyxl."""

import io
import re
from functools import cache, cached_property
from typing import NamedTuple

import openpyxl
from mechcells.workbooks.computing.compute import compute
from mechcells.workbooks.sheet.template import Template
from mechcells.workbooks.sheet.writer import write_template
from mechcells.workbooks.templates.catalogue import TEMPLATES
from mechcells.workbooks.xlsx.book import Book

_written = cache(write_template)


class DrawnCurve(NamedTuple):
    x: list
    y: list


def title_text(title):
    return "".join(run.t for paragraph in title.tx.rich.p for run in paragraph.r)


class Filled:
    def __init__(self, template, units=None, **values):
        self.book = Book(_written(template, units))
        self.outcome = compute(self.book, values)

    def _load(self, **options):
        return openpyxl.load_workbook(io.BytesIO(self.book.to_bytes()), **options)

    @cached_property
    def workbook(self):
        """With the formulas."""
        return self._load(rich_text=True)

    @cached_property
    def stored(self):
        """With the values."""
        return self._load(data_only=True)

    @property
    def page(self):
        return self.workbook["Calculation"]

    @cached_property
    def header(self):
        """The cells that head the table's columns, by their text."""
        rows = self.stored["Calculation"].iter_rows()
        return {
            cell.value: cell for cell in next(row for row in rows if row[0].value == "Description")
        }

    @cached_property
    def rows(self):
        """What the table's named rows show, each by column heading."""
        first = self.header["Name"].row + 1
        lines = self.stored["Calculation"].iter_rows(min_row=first, values_only=True)
        rows = (dict(zip(self.header, line)) for line in lines)
        return {row["Name"]: row for row in rows if row["Name"]}

    def cell(self, name, heading=None):
        """The named cell, or the one in its row under a heading."""
        [(sheet, address)] = self.workbook.defined_names[name].destinations
        cell = self.workbook[sheet][address.replace("$", "")]
        return cell if heading is None else self.page.cell(cell.row, self.header[heading].column)

    def chart(self, title):
        [chart] = [one for one in self.page._charts if title_text(one.title) == title]
        return chart

    def curves(self, title):
        """The numbers that a chart draws, by the curves' labels."""

        def numbers(source):
            sheet, _, area = source.numRef.f.partition("!")
            return [cell.value for [cell] in self.stored[sheet.strip("'")][area]]

        series = self.chart(title).series
        return {one.tx.v: DrawnCurve(numbers(one.xVal), numbers(one.yVal)) for one in series}

    def axis_titles(self, title):
        chart = self.chart(title)
        return title_text(chart.x_axis.title), title_text(chart.y_axis.title)


@cache
def shipped(name):
    """One of the project's templates with its starting values."""
    return Filled(TEMPLATES[name])


@cache
def design(define):
    return Template("trial", "Trial", "A test", "metric", False, define)


@cache
def example(define):
    """A worked example, in the book's units."""
    return Template("trial", "Trial", "A test", "book", True, define)


def evaluated(formula, address, values):
    """What a validation's or a conditional format's formula gives with each value at `address`."""
    workbook = openpyxl.Workbook()
    for row, value in enumerate(values, 1):
        workbook.active.append([value, "=" + re.sub(rf"\b{address}\b", f"A{row}", formula)])
    file = io.BytesIO()
    workbook.save(file)
    book = Book(file.getvalue())
    compute(book)
    return [book.value(book.locate(f"Sheet!B{row}")) for row in range(1, len(values) + 1)]


def conditional_formats(cell):
    """The rules that cover a cell, in the order in which a host tries them."""
    formats = cell.parent.conditional_formatting
    rules = [rule for one in formats if cell.coordinate in one.sqref for rule in one.rules]
    return sorted(rules, key=lambda rule: rule.priority)


def follows_its_magnitude(cell):
    return any("ABS(" in rule.formula[0] for rule in conditional_formats(cell))


def width_of(page, columns):
    """In characters of 11 pt. Neighbours of one width may share an entry."""
    widths = {
        column: one.width
        for one in page.column_dimensions.values()
        for column in range(one.min, one.max + 1)
    }
    return sum(widths[column] for column in columns)
