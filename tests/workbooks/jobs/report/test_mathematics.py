import re
from xml.etree import ElementTree

import pytest
from mechcells.core.declaration.maths import MM, PI, G
from mechcells.core.symbolic.expression import Literal, Operation, Variable
from mechcells.workbooks.jobs.report.document import Amount, Word
from mechcells.workbooks.jobs.report.mathematics import MathML, TypstMath
from support.reports import line_text


def symbol(text):
    return Variable(text, text)


a, b, c = map(symbol, "abc")


def mathml(expr):
    """Without the rows and attributes that only group and space."""
    text = MathML().show(expr)
    ElementTree.fromstring(text)
    return re.sub(r'</?mrow>| stretchy="false"', "", text)


def typst(expr):
    return TypstMath().show(expr).replace("#none;", " ")


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (Amount("2") ** 2, "2²"),
        (Amount("-2") ** 2, "(−2)²"),
        (Amount("2", "mm") ** 2, "(2 mm)²"),
        (Amount("2e-6") ** 2, "(2·10^−6)²"),
        (a * Amount("2e9", "Pa"), "a·2·10^9 Pa"),
        (a * Amount("-2", "mm"), "a·(−2 mm)"),
        (a - Amount("-2e9"), "a−(−2·10^9)"),
        (Amount("50", "1/min"), "50/min"),
        (Amount("45", "°"), "45°"),
        (Amount("45", "°C"), "45 °C"),
        (Word("a b") ** 2, "a b²"),
        (Literal(1.23456789) * a, "1.23456789·a"),
    ],
)
def test_an_amount_is_bracketed_where_it_could_be_misread(expr, text):
    assert line_text([expr]) == text


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (Literal(30) * MM, "30 mm"),
        (Amount("2.5") * MM, "2.5 mm"),
        (Amount("2", "N") * MM, "2 N·mm"),
        (Literal(PI) * MM, "π·mm"),
        (a * MM, "a·mm"),
        (Literal(2) * G, "2·g"),
        (Literal(30) / MM, "30/mm"),
    ],
)
def test_a_number_times_a_unit_is_one_amount(expr, text):
    assert line_text([expr]) == text


def test_a_part_that_repeats_the_one_before_is_left_out():
    assert line_text([a, Amount("2"), Amount("2"), a]) == "a = 2 = a"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("σ", "<mi>σ</mi>"),
        ("Δp", "<mi>Δ</mi><mi>p</mi>"),
        ("d_zul", "<msub><mi>d</mi><mtext>zul</mtext></msub>"),
        ("d_1/l", "<msub><mi>d</mi><mtext>1</mtext></msub><mtext>/</mtext><mi>l</mi>"),
        ("d′", "<mi>d</mi><mtext>ʹ</mtext>"),
        ("Re", "<mtext>Re</mtext>"),
        ("Q n", "<mtext>Q&#160;n</mtext>"),
    ],
)
def test_symbols_in_mathml(text, expected):
    assert mathml(symbol(text)) == expected


A, B, C = (f"<mi>{letter}</mi>" for letter in "abc")
A_PLUS_B = f"{A}<mo>+</mo>{B}"


@pytest.mark.parametrize(
    ("expr", "in_mathml", "in_typst"),
    [
        (
            (a + b) * c,
            f"<mo>(</mo>{A_PLUS_B}<mo>)</mo><mo>·</mo>{C}",
            "lr(paren.l a + b paren.r) dot.op c",
        ),
        ((a + b) / c, f"<mfrac>{A_PLUS_B}{C}</mfrac>", "frac(a + b, c)"),
        (c ** (a + b), f"<msup>{C}{A_PLUS_B}</msup>", "attach(c, tr: a + b)"),
        (
            (a / b) ** c,
            f"<msup><mo>(</mo><mfrac>{A}{B}</mfrac><mo>)</mo>{C}</msup>",
            "attach(lr(paren.l frac(a, b) paren.r), tr: c)",
        ),
        (Operation("sqrt", a + b), f"<msqrt>{A_PLUS_B}</msqrt>", "sqrt(a + b)"),
        (abs(a - b), f"<mo>|</mo>{A}<mo>−</mo>{B}<mo>|</mo>", "abs(a minus b)"),
        (Operation("round_up", a), f"<mo>⌈</mo>{A}<mo>⌉</mo>", "lr(ceil.l a ceil.r)"),
        (a < b, f"{A}<mo>&lt;</mo>{B}", "a lt b"),
        (Operation("&", a, b), f"{A}<mo>&amp;</mo>{B}", "a amp b"),
        (
            Operation("min", a, b),
            f"<mtext>min</mtext><mo>(</mo>{A}<mo>,</mo>{B}<mo>)</mo>",
            'word(#"min") lr(paren.l a comma b paren.r)',
        ),
        (
            Amount("2e-6"),
            "<mn>2</mn><mo>·</mo><msup><mn>10</mn><mn>−6</mn></msup>",
            '"2" dot.op attach("10", tr: "−6")',
        ),
    ],
)
def test_operations(expr, in_mathml, in_typst):
    assert mathml(expr) == in_mathml
    assert typst(expr) == in_typst


def test_each_half_of_a_mathml_fraction_or_power_is_one_element():
    for expr in ((a + b) / (b * c), (a + b) ** (b * c), symbol("Δp_12")):
        root = ElementTree.fromstring(f"<math>{MathML().show(expr)}</math>")
        [pair] = (one for one in root.iter() if one.tag in ("mfrac", "msup", "msub"))
        assert len(pair) == 2


def test_brackets_stretch_only_around_a_fraction():
    assert MathML().show((a + b) * c).count('stretchy="false"') == 2
    assert "stretchy" not in MathML().show((a + b / c) * c)


def test_a_fraction_in_a_typst_fraction_keeps_its_size():
    assert typst((a + b / c) / c) == "frac(display(a + frac(b, c)), c)"


def test_symbols_in_typst():
    assert typst(symbol("σ_zul")) == 'attach(σ, br: word(#"zul"))'
    assert typst(symbol("ä")) == 'word(#"ä")'


@pytest.mark.parametrize("make", [Word, symbol, lambda text: Amount("1", text), Literal])
def test_a_users_text_is_never_markup(make):
    text = '<b>&"ab")#x'
    assert text in "".join(ElementTree.fromstring(MathML().show(make(text))).itertext())
    assert r"<b>&\"ab\")#x" in typst(make(text))
