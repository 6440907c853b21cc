"""Templates that exist only in a test."""

from mechcells.workbooks.computing.compute import compute
from mechcells.workbooks.sheet.template import Template
from mechcells.workbooks.sheet.writer import write_template
from mechcells.workbooks.xlsx.book import Book


def template(define):
    return Template("trial", "Trial", "A test", "metric", False, define)


def computed(define, units=None, **values):
    return compute(Book(write_template(template(define), units)), values)
