"""A document as a PDF."""

import io

import pypdf
import pytest
import typst
from mechcells.core.symbolic.expression import Operation, Pick, Variable
from mechcells.workbooks.files import FileError
from mechcells.workbooks.jobs.report.chart import Curve, chart_svg
from mechcells.workbooks.jobs.report.document import Amount, Entry, Figure, Word
from mechcells.workbooks.jobs.report.pdf import as_pdf
from PIL import Image
from support.reports import bare_document, pdf_words


def test_every_part_of_a_document_is_printed_in_its_order():
    picture = io.BytesIO()
    Image.new("RGB", (2, 2)).save(picture, "png")
    chart = chart_svg("Motion", "", "", [Curve("", [(0, 0), (1, 1)])])
    line = [Word("bore"), Amount("2") * Amount("3", "mm"), Amount("6", "mm")]
    document = bare_document(
        subtitle="Book",
        notices=["Mind\x00this"],
        title_block=[("Part", "Rod")],
        findings=[("FAIL", "Too thin")],
        entries=[
            Entry("heading", "Given"),
            Entry("input", "Size", [[Amount("3", "mm")]], verdict="pass", remark="Drawn."),
            Entry("step", "Bore", [line], "Source", "warn", "Wide.", [["7", "8"]]),
        ],
        figures=[Figure(picture.getvalue(), "png", ""), Figure(chart.encode(), "svg", "")],
    )
    data = as_pdf(document)
    words = pdf_words(data)
    assert words.startswith(
        "TitleBookMindthisPartRodFAILToothinGivenSize3mmpassDrawn."
        "BorewarnSourcebore=2⋅3mm=6mm78Wide.FiguresMotion"
    )
    assert words.endswith("FooterPage1of1")
    assert len(pypdf.PdfReader(io.BytesIO(data)).pages[0].images) == 1


def test_every_sign_and_bracket_is_valid_typst():
    a = Variable("a", "σ_zul′")
    signs = ["+", "-", "*", "/", "^", "<", "<=", ">", ">=", "=", "<>", "&", "and", "max"]
    parts = [Operation(sign, a, a) for sign in signs]
    parts += [Operation(name, a + 1) for name in ("neg", "abs", "sqrt", "round_up")]
    parts.append(Pick(a, {"one": a, "two": a / 2}))
    entry = Entry("step", "", [[part] for part in parts])
    words = pdf_words(as_pdf(bare_document(entries=[entry])))
    assert set("+−⋅<≤>≥=≠&,;|{}") <= set(words)


@pytest.mark.parametrize(("title", "searches"), [("Größe σ Сталь ≤ –", False), ("鋼", True)])
def test_the_systems_fonts_are_searched_only_for_other_scripts(monkeypatch, title, searches):
    monkeypatch.setattr(typst, "compile", lambda path, ignore_system_fonts: ignore_system_fonts)
    assert as_pdf(bare_document(title=title)) is not searches


def test_a_failure_of_typst_is_told_on_one_line():
    with pytest.raises(FileError, match=r"^it cannot be typeset: [^\n]+$"):
        as_pdf(bare_document(figures=[Figure(b"no picture", "png", "")]))
