import base64
import html
import re

import openpyxl
import pypdf
import pytest
from mechcells.core import MechError, __version__
from mechcells.udfs import FUNCTIONS
from mechcells.workbooks import new, report, template_names
from mechcells.workbooks.jobs.fill.catalogue_books import call_text, example_cells
from mechcells.workbooks.jobs.report.numbers import digits
from support.books import write_book


def page_of(source, folder):
    report(source, folder / "report.html")
    return (folder / "report.html").read_text(encoding="utf-8")


def words(page):
    """What a reader sees, without spaces; a fraction reads as top, then bottom."""
    return "".join(
        html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", "", page, flags=re.S)).split()
    )


def pdf_words(source, folder):
    report(source, folder / "report.pdf")
    return "".join(
        "".join(
            page.extract_text() for page in pypdf.PdfReader(folder / "report.pdf").pages
        ).split()
    )


@pytest.mark.parametrize("template", template_names())
def test_every_template_is_reported(written, tmp_path, template):
    page = page_of(written / f"{template}.xlsx", tmp_path)
    assert "<math" in page
    assert not re.search(r'<script|<link|(src|href)="(?!data:)', page)
    assert f"mechcells{__version__}" in pdf_words(written / f"{template}.xlsx", tmp_path)


def test_a_step_has_equation_numbers_result_and_source(tmp_path):
    new("cup-seal", tmp_path / "a.xlsx", {"pressure": 200, "temperature": 80, "project": "Press 7"})
    text = words(page_of(tmp_path / "a.xlsx", tmp_path))
    assert re.search(
        r"FrictionRötscher[^=]*\(252\)R=R0\+π·d·b·p·μ=0N\+π·100mm·12mm·200bar·0.05=3770N", text
    )
    assert "ProjectPress7" in text
    assert "=0.0240.05=48.0%" in text
    assert "LeathersuitsthedutyFAIL" in text


def test_numbers_are_exact_enough_to_be_followed(written, tmp_path):
    assert "100.0175mm−99.9465mm" in words(page_of(written / "plunger-fit.xlsx", tmp_path))
    assert "Pn=c·π4·(d12−d2)·pn" in words(page_of(written / "waterworks-glands.xlsx", tmp_path))


def test_edits_are_read_as_they_are_now(written, tmp_path):
    workbook = openpyxl.load_workbook(written / "cup-seal.xlsx")
    cell = workbook.active[
        workbook.defined_names["friction"].attr_text.partition("!")[2].replace("$", "")
    ]
    cell.value = "=2*CUP_FRICTION(diameter,width,pressure,0.5)"
    workbook.save(tmp_path / "a.xlsx")
    text = words(page_of(tmp_path / "a.xlsx", tmp_path))
    assert "150bar·0.5=28274N" in text
    assert "=2·28274N=56549N" in text
    assert "muis0.5" in text


def test_a_users_own_sheet(tmp_path):
    cells = {
        "A1": "Rod",
        "B1": "4 in",
        "A2": "Packing",
        "B2": 20,
        "C2": "mm",
        "A3": "Bore",
        "B3": "=GLAND_BORE(B1,B2)",
    }
    cells |= {
        "A4": "Force",
        "B4": "=GLAND_BOLT_FORCE(B3,B1,3)",
        "C4": "kN",
        "B5": "=GLAND_BORE(-1,2)",
        "B6": "=-B2^2",
    }
    text = words(page_of(write_book(tmp_path / "own.xlsx", cells), tmp_path))
    assert "Packing(B2)B2=20mm" in text
    assert "B3=d+2·s=4in+2·20mm=141.6mm" in text
    assert "thesheetsayskNbesideit,butitsformulagivesN" in text
    assert "rodis-1mm" in text
    assert "B6=(−B2)2=(−20mm)2=400" in text


def test_every_function_can_be_typeset(tmp_path):
    cells = {
        f"A{row}": f"={call_text(name, example_cells(one))}"
        for row, (name, one) in enumerate(FUNCTIONS.items(), 1)
    }
    source = write_book(tmp_path / "all.xlsx", cells)
    assert page_of(source, tmp_path).count("<section") == len(FUNCTIONS)
    assert "5989" in pdf_words(source, tmp_path)


def test_charts_follow_the_cells_and_sketches_are_embedded(written, tmp_path):
    page = page_of(written / "ring-valve.xlsx", tmp_path)
    assert "data:image/png" in page
    new("plunger-leakage", tmp_path / "a.xlsx", {"pressure": 0.56})
    chart = base64.b64decode(
        re.search(r'svg\+xml;base64,([^"]*)', page_of(tmp_path / "a.xlsx", tmp_path))[1]
    ).decode()
    # A tenth of the book's 5.3 l/min.
    assert re.findall(r'"end" *>([^<]*)', chart)[-1] == "0.6"


@pytest.mark.parametrize(
    "text", ['<script>alert(1)</script> & "x"', '#panic("x") $a_b$ \\ *b* ")#none;', "=1+1"]
)
def test_users_text_stays_text(tmp_path, text):
    source = write_book(
        tmp_path / "a.xlsx", {"A1": f"Label {text}", "B1": f" {text}", "B2": "=LEN(B1)"}
    )
    page, expected = page_of(source, tmp_path), "".join(text.split())
    assert "<script" not in page
    assert words(page).count(expected) == 4
    assert pdf_words(source, tmp_path).count(expected) == 4


@pytest.mark.parametrize(
    ("number", "shown"),
    [
        (610.725612, "610.7"),
        (5989.17, "5989.17"),
        (28274.3339, "28274"),
        (0.1 + 0.2, "0.3"),
        (2.24931234e-6, "2.249e-6"),
        (999.99999, "1000"),
        (0.0, "0"),
    ],
)
def test_digits(number, shown):
    assert digits(number) == shown


def test_refusals(tmp_path):
    with pytest.raises(MechError, match=r"\.html or \.pdf"):
        report(write_book(tmp_path / "a.xlsx", {"A1": "=1"}), tmp_path / "a.docx")
    with pytest.raises(MechError, match="limit of 2,000 steps"):
        report(
            write_book(tmp_path / "a.xlsx", {f"A{row}": "=1" for row in range(1, 2002)}),
            tmp_path / "a.pdf",
        )
