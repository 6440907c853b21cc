"""Reports of a few cells, with their equations as plain text."""

import html
import io
import re

import openpyxl
import pypdf
from mechcells.core.symbolic.notation import PRODUCT
from mechcells.workbooks.jobs.report.content import read_document
from mechcells.workbooks.jobs.report.document import Document
from mechcells.workbooks.jobs.report.mathematics import Typesetter
from mechcells.workbooks.xlsx.book import Book

from .exports import book_data


class TextTypesetter(Typesetter):
    fraction_strength = PRODUCT

    def numeral(self, text):
        return text

    def letter(self, text):
        return text

    def subscripted(self, base, index):
        return f"{base}_{index}"

    def word(self, text):
        return text.replace("\u202f", " ")

    def sign(self, sign):
        return sign


def line_text(line):
    return " = ".join(TextTypesetter().parts(line))


def lines_of(entry):
    return [line_text(line) for line in entry.lines]


def document_of(source, names=None, **other_sheets):
    """`source` is the cells of Sheet1, or a whole file."""
    data = source if isinstance(source, bytes) else book_data(source, names, **other_sheets)
    document, _ = read_document(Book(data), "trial.v2.xlsx")
    return document


def step_of(formula, **inputs):
    """The entry of a cell named `out`. An input is a named cell's value, or its value and unit."""
    cells = {"A20": f"={formula}"}
    names = {"out": "Sheet1!$A$20"}
    for row, (name, value) in enumerate(inputs.items(), 1):
        names[name] = f"Sheet1!$B${row}"
        if isinstance(value, tuple):
            value, cells[f"C{row}"] = value
        cells[f"B{row}"] = value
    return document_of(cells, names).entries[-1]


def working(formula, **inputs):
    return lines_of(step_of(formula, **inputs))


def edited(data, edit):
    """The file after `edit` has had its openpyxl workbook."""
    workbook = openpyxl.load_workbook(io.BytesIO(data))
    edit(workbook)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def bare_document(**fields):
    empty = {name: [] for name in ("notices", "title_block", "findings", "entries", "figures")}
    return Document(**{"title": "Title", "subtitle": "", "footer": "Footer"} | empty | fields)


def html_words(page):
    """What a reader sees, without spaces; a fraction reads as top, then bottom."""
    text = re.sub(r"<style>.*?</style>|<[^>]*>", "", page.decode(), flags=re.S)
    return "".join(html.unescape(text).split())


def pdf_words(data, pages=slice(None)):
    texts = (page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages[pages])
    return "".join("".join(texts).split())
