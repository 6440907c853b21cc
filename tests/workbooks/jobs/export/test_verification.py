"""A plain export is computed once more, and refused if a number has changed."""

import pytest
from mechcells.udfs.cells import CellError
from mechcells.workbooks import export
from mechcells.workbooks.files import FileError
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.jobs.export.guarded import Guarded
from mechcells.workbooks.jobs.export.verification import verify
from mechcells.workbooks.xlsx.book import Book
from support.books import write_book
from support.exports import book_data


def is_accepted(formula, stored):
    book = Book(book_data({"A1": f"={formula}"}))
    book.sheets["Sheet1"].store((1, 1), stored)
    try:
        verify(book, [Address("Sheet1", 1, 1)])
    except FileError:
        return False
    return True


@pytest.mark.parametrize(
    ("formula", "stored", "accepted"),
    [
        ("1000", 1000 * (1 + 5e-10), True),
        ("1000", 1000 * (1 + 2e-9), False),
        ("0", 5e-13, True),
        ("0", 2e-12, False),
        ("1/0", 1.0, False),
        ("1", CellError("#NUM!"), False),
        ('"1"', 1.0, False),
        ('"one wording"', "another wording", True),
        ("SOME_MACRO()", 1.0, True),
    ],
)
def test_what_counts_as_the_same(formula, stored, accepted):
    assert is_accepted(formula, stored) == accepted


def test_a_wrongly_rewritten_formula_is_never_written(tmp_path, monkeypatch):
    monkeypatch.setattr(Guarded, "formula", lambda self: "141")
    source = write_book(tmp_path / "a.xlsx", {"A1": "=1", "C2": "=GLAND_BORE(100,20)"})
    with pytest.raises(FileError, match=r"a\.xlsx: Sheet1!C2 would give 141\.0 instead of 140\.0"):
        export(source, tmp_path / "plain.xlsx")
    assert not (tmp_path / "plain.xlsx").exists()
