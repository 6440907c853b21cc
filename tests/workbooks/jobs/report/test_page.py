"""A document as HTML."""

import base64
import re
from xml.etree import ElementTree

import pytest
from mechcells.workbooks.jobs.report.document import Amount, Entry, Figure, Word
from mechcells.workbooks.jobs.report.page import as_html
from support.reports import bare_document

LINE = [Word("x"), Word("a") + 1, Amount("2")]


def body(**fields):
    """As XML, which also proves that every tag is closed."""
    page = as_html(bare_document(**fields)).decode()
    text = page[page.index("<body>") :].removesuffix("</html>\n")
    return ElementTree.fromstring(re.sub(r"(<img [^>]*)>", r"\1/>", text))


def texts(elements):
    return ["".join(element.itertext()) for element in elements]


def outline(parent):
    return [(one.tag, one.get("class"), "".join(one.itertext())) for one in parent]


def test_the_parts_of_a_report_in_their_order():
    page = body(
        subtitle="Book",
        notices=["Mind", "This"],
        title_block=[("Part", "Rod"), ("Date", "")],
        findings=[("FAIL", "Too thin")],
        entries=[Entry("heading", "Given")],
    )
    assert outline(page) == [
        ("h1", None, "Title"),
        ("p", "source", "Book"),
        ("p", "notice", "Mind"),
        ("p", "notice", "This"),
        ("dl", None, "PartRodDate"),
        ("p", "finding", "FAIL Too thin"),
        ("h2", None, "Given"),
        ("footer", None, "Footer"),
    ]
    assert page.find("p/span").get("class") == "verdict fail"


def test_what_is_empty_leaves_no_element():
    page = body(entries=[Entry("step", "Bore", [LINE])])
    assert [one.tag for one in page] == ["h1", "dl", "section", "footer"]
    assert [one.tag for one in page.find("section")] == ["header", "div"]


def test_a_step_marks_only_its_last_result():
    entry = Entry("check", "Fit", [[Word("k"), Amount("1")], LINE], "Book", "pass", "Snug.")
    section = body(entries=[entry]).find("section")
    assert section.get("class") == "check"
    assert outline(section.find("header")) == [
        ("span", "label", "Fit"),
        ("span", "verdict pass", "pass"),
        ("span", "source", "Book"),
    ]
    assert texts(section[1:]) == ["k=1", "x=a+1=2", "Snug."]
    assert texts(section.iterfind(".//math[@class='result']")) == ["=2"]


def test_an_input_is_no_result():
    page = body(entries=[Entry("input", "Rod", [LINE], verdict="FAIL", remark="Thin.")])
    assert texts(page.find("div[@class='input']")) == ["Rod", "x=a+1=2", "FAILThin."]
    assert page.find(".//math[@class='result']") is None


def test_a_table_stands_for_the_result():
    page = body(entries=[Entry("step", "Lifts", [LINE], table=[["1", ""], ["3", "4"]])])
    assert [texts(row) for row in page.iter("tr")] == [["1", ""], ["3", "4"]]
    assert page.find(".//math[@class='result']") is None


def size_of(expr):
    """In hundredths of the line's width, if it is not set at full size."""
    style = body(entries=[Entry("step", "", [[expr]])]).find(".//math").get("style")
    return style and float(re.search(r"([\d.]+)cqw", style)[1])


def test_an_equation_of_more_than_50_characters_is_made_smaller():
    def word(length):
        return Word("x" * length)

    assert size_of(word(50)) is None
    assert size_of(word(51)) is not None
    assert size_of(word(120)) == size_of(word(60)) / 2
    assert size_of(word(50) / word(50)) is None
    assert size_of(word(1) / word(51)) == size_of(word(51))
    assert size_of(word(20) + word(20) + word(20)) == size_of(word(63))  # a sign needs room


@pytest.mark.parametrize(("kind", "mime"), [("png", "png"), ("jpeg", "jpeg"), ("svg", "svg+xml")])
def test_a_figure_is_embedded(kind, mime):
    image = body(figures=[Figure(b"data", kind, "Sketch")]).find("figure/img")
    source = f"data:image/{mime};base64,{base64.b64encode(b'data').decode()}"
    assert image.attrib == {"alt": "Sketch", "src": source}


def test_the_page_brings_its_style_and_may_load_nothing():
    page = as_html(bare_document()).decode()
    assert re.search(r"<title>Title</title><style>\s*body \{", page)
    assert """"Content-Security-Policy" content="default-src 'none';""" in page


def test_a_users_text_is_never_markup():
    text = '<script a="b">&'
    entries = [
        Entry("heading", text),
        Entry("input", text, [[Amount("1")]], verdict=text, remark=text),
        Entry("step", text, [[Amount("1")]], text, text, text, [[text]]),
    ]
    fields = dict.fromkeys(("title", "subtitle", "footer"), text)
    fields |= {"notices": [text], "title_block": [(text, text)], "findings": [(text, text)]}
    fields |= {"entries": entries, "figures": [Figure(b"", "png", text)]}
    assert b"<script" not in as_html(bare_document(**fields))
    page = body(**fields)
    assert "".join(page.itertext()).count(text) == 17
    assert page.find("figure/img").get("alt") == text
