"""What heads a report, and what is refused."""

import pytest
from mechcells.core import __version__
from mechcells.workbooks.computing.inputs import Inputs
from mechcells.workbooks.files import FileError
from mechcells.workbooks.jobs.report import content
from mechcells.workbooks.xlsx.book import Book
from support.books import BUILT
from support.reports import document_of


def test_a_users_own_sheet_is_named_after_its_file():
    document = document_of({"A1": "=1+1", "B1": "A. Smith"}, {"checked_by": "Sheet1!$B$1"})
    assert (document.title, document.subtitle) == ("trial.v2", "")
    assert document.footer == f"mechcells {__version__} · trial.v2.xlsx"
    assert document.title_block == [
        ("Project", ""),
        ("Part", ""),
        ("Prepared by", ""),
        ("Checked by", "A. Smith"),
        ("Date", ""),
    ]


def test_the_worst_findings_come_first():
    cells = {"A1": "=GLAND_DEPTH(20,9)", "A2": '="FAIL"', "A3": "=1/0", "A4": "=SOME_MACRO()"}
    findings = [(verdict, text.partition(":")[0]) for verdict, text in document_of(cells).findings]
    assert findings == [
        ("error", "Sheet1!A4"),
        ("error", "Sheet1!A3"),
        ("FAIL", "Sheet1!A2"),
        ("warn", "A1"),
    ]


def test_findings_past_the_30th_are_counted_under_the_worst_of_them():
    cells = {f"A{row}": f"={row}/0" for row in range(1, 31)}
    assert [verdict for verdict, _ in document_of(cells).findings] == ["error"] * 30
    findings = document_of(cells | {"C1": '="FAIL"', "C2": "=GLAND_DEPTH(20,9)"}).findings
    assert findings[30:] == [("FAIL", "and 2 more findings")]


def test_a_workbook_without_formulas_is_refused():
    with pytest.raises(FileError, match="no formula to report"):
        document_of({"A1": 1})


def test_more_than_2000_steps_are_refused():
    with pytest.raises(FileError, match="limit of 2,000 steps"):
        document_of({f"A{row}": f"={row}" for row in range(1, 2002)})


def test_the_rows_of_a_calculation_sheet_count_as_steps(monkeypatch):
    data = (BUILT / "cup-seal.xlsx").read_bytes()
    rows = len(Inputs(Book(data)).rows)
    monkeypatch.setattr(content, "MOST_STEPS", rows)
    assert len(document_of(data).entries) == rows
    monkeypatch.setattr(content, "MOST_STEPS", rows - 1)
    with pytest.raises(FileError, match="limit of"):
        document_of(data)
