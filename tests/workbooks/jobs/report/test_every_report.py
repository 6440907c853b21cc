"""Every template and every function, in HTML and through Typst."""

import re

import pytest
from mechcells.core import __version__
from mechcells.udfs import FUNCTIONS
from mechcells.workbooks import template_names
from mechcells.workbooks.jobs.fill.catalogue_books import call_text, example_cells
from mechcells.workbooks.jobs.report.job import render
from mechcells.workbooks.templates.catalogue import TEMPLATES
from mechcells.workbooks.xlsx.book import Book
from support.books import BUILT
from support.exports import book_data
from support.reports import pdf_words

FIRST_PAGE = slice(1)


@pytest.mark.parametrize("template", template_names())
def test_every_template(template):
    files, _ = render(Book.open(BUILT / f"{template}.xlsx"), "a.xlsx", ["html", "pdf"])
    page = files["html"].decode()
    assert "<math" in page
    assert not re.search(r'<script|<link|(src|href)="(?!data:)', page)
    assert page.count("data:image/png") == len(TEMPLATES[template].sheet().sketches)
    assert f"mechcells{__version__}" in pdf_words(files["pdf"], FIRST_PAGE)


def test_every_function():
    names = sorted(FUNCTIONS, key=lambda name: name != "GLAND_BOLT_FORCE")  # on the first page
    calls = (call_text(name, example_cells(FUNCTIONS[name])) for name in names)
    cells = {f"A{row}": f"={call}" for row, call in enumerate(calls, 1)}
    files, _ = render(Book(book_data(cells)), "a.xlsx", ["html", "pdf"])
    assert files["html"].count(b"<section") == len(FUNCTIONS)
    assert "5989" in pdf_words(files["pdf"], FIRST_PAGE)
