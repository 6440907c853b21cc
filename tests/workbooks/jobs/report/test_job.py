"""The report of whole files."""

import base64
import re

import pytest
from mechcells.core import MechError
from mechcells.workbooks import new, report
from mechcells.workbooks.jobs.report.job import render
from mechcells.workbooks.xlsx.book import Book
from support.books import BUILT, write_book
from support.charts import Drawing
from support.exports import book_data
from support.reports import html_words, pdf_words


def page_of(source, folder):
    report(source, folder / "report.html")
    return (folder / "report.html").read_bytes()


def test_the_ending_chooses_the_format_and_the_outcome_comes_back(tmp_path):
    source = write_book(tmp_path / "pump.xlsx", {"A1": "=2*3"}, {"out": "Sheet1!$A$1"})
    assert report(source, tmp_path / "a.HTML").values == {"out": 6}
    assert html_words((tmp_path / "a.HTML").read_bytes()).endswith("·pump.xlsx")
    report(source, tmp_path / "a.pdf")
    assert "out=2⋅3=6" in pdf_words((tmp_path / "a.pdf").read_bytes())


def test_a_refusal_names_the_file_and_writes_nothing(tmp_path):
    source = write_book(tmp_path / "a.xlsx", {"A1": 1})
    with pytest.raises(MechError, match=r"a\.docx: .*\.html or \.pdf"):
        report(source, tmp_path / "a.docx")
    with pytest.raises(MechError, match=r"a\.xlsx: it has no formula"):
        report(source, tmp_path / "a.html")
    assert list(tmp_path.iterdir()) == [source]


def test_a_step_has_equation_numbers_result_and_source(tmp_path):
    new("cup-seal", tmp_path / "a.xlsx", {"pressure": 200, "temperature": 80, "project": "Press 7"})
    text = html_words(page_of(tmp_path / "a.xlsx", tmp_path))
    assert re.search(
        r"FrictionRötscher[^=]*\(252\)R=R0\+π·d·b·p·μ=0N\+π·100mm·12mm·200bar·0.05=3770N", text
    )
    assert "ProjectPress7" in text
    assert "=0.0240.05=48.0%" in text
    assert "LeathersuitsthedutyFAIL" in text


@pytest.mark.parametrize(
    ("template", "words"),
    [("plunger-fit", "100.0175mm−99.9465mm"), ("waterworks-glands", "Pn=c·π4·(d12−d2)·pn")],
)
def test_a_template_can_be_followed(tmp_path, template, words):
    assert words in html_words(page_of(BUILT / f"{template}.xlsx", tmp_path))


def test_a_templates_chart_follows_its_inputs(tmp_path):
    new("plunger-leakage", tmp_path / "a.xlsx", {"pressure": 0.56})
    chart = re.search(rb'svg\+xml;base64,([^"]*)', page_of(tmp_path / "a.xlsx", tmp_path))[1]
    # A tenth of the book's 5.3 l/min.
    assert max(Drawing(base64.b64decode(chart)).y_ticks) == 0.6


@pytest.mark.parametrize(
    "text", ['<script>alert(1)</script> & "x"', '#panic("x") $a_b$ \\ *b* ")#none;', "=1+1"]
)
def test_users_text_stays_text(text):
    book = Book(book_data({"A1": f"Label {text}", "B1": f" {text}", "B2": "=LEN(B1)"}))
    files, _ = render(book, "a.xlsx", ["html", "pdf"])
    expected = "".join(text.split())
    assert b"<script" not in files["html"]
    assert html_words(files["html"]).count(expected) == 4
    assert pdf_words(files["pdf"]).count(expected) == 4
