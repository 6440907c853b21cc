"""Tables of cases, and templates to read them for."""

import io
from functools import cache

from mechcells.workbooks.computing.inputs import Inputs
from mechcells.workbooks.jobs.batch.case_table import CaseTable
from mechcells.workbooks.xlsx.book import Book

from .books import BUILT, write_book

CUP_SEAL = BUILT / "cup-seal.xlsx"


def book_bytes(cells, names=None, **other_sheets):
    return write_book(io.BytesIO(), cells, names, **other_sheets).getvalue()


def own_inputs(cells, **named):
    """A user's workbook as the template; `named` gives cells of Sheet1 their names."""
    names = {name: f"Sheet1!{cell}" for name, cell in named.items()}
    return Inputs(Book(book_bytes(cells, names)))


@cache
def cup_seal():
    """Among its inputs are diameter and width in mm, pressure in bar, mu, and the text project."""
    return Inputs(Book(CUP_SEAL.read_bytes()))


def table(data, inputs=None, keep=(), decimal=None, sheet=None):
    data = data.encode() if isinstance(data, str) else data
    return CaseTable(data, inputs or cup_seal(), keep, decimal, sheet)


def values(data, **options):
    """Each case's values, in the order of the columns. No row may be bad."""
    rows = list(table(data, **options))
    assert [row.faults for row in rows if row.faults] == []
    return [list(row.values.values()) for row in rows]


def faults(data, **options):
    return [fault for row in table(data, **options) for fault in row.faults]
