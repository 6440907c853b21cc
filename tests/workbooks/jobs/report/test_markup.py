import pytest
from mechcells.workbooks.jobs.report.markup import escaped, printable, typst_string


@pytest.mark.parametrize("character", "\x00\n\x1f\x7f\ud800\udfff\ufffe\uffff", ids=ascii)
def test_what_no_format_can_hold_becomes_a_space(character):
    text = f"a{character}b"
    assert [printable(text), escaped(text), typst_string(text)] == ["a b", "a b", '"a b"']


def test_other_characters_stay():
    assert printable(" ~σ°鋼\ufffd") == " ~σ°鋼\ufffd"


def test_html():
    assert escaped('<a b="c">&') == "&lt;a b=&quot;c&quot;&gt;&amp;"


def test_typst():
    assert typst_string(r'6" \ #x\"') == r'"6\" \\ #x\\\""'
