"""Cutting a formula into tokens, and filling it into another cell."""

import re

import pytest
from mechcells.workbooks.formulas.tokens import FormulaSyntaxError, shifted, tokenize

ERRORS = ["#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#N/A", "#SPILL!", "#CALC!"]
KINDS = {
    "text": ['""', '"a ""b"" (A1,"', '"two\nlines"'],
    "array": ["{1}", '{1,-2;"}",TRUE}'],
    "error": [*ERRORS, "Data!#REF!", "'a b'!#REF!"],
    "area": [
        *["A1", "xfd1048576", "$A$1:B$2", "A:C", "$A:$A", "2:5", "$2:$2", "A1#", "Data!A1"],
        *["'it''s!'!A1", "One:Two!A1", "Tab1:Tab3!A1", "'a b:c d'!A1", "[2]Data!A1", "Maß.1!A1"],
    ],
    "number": ["1", "12.", "1.50", ".5", "1e3", "1.5E-10", "2E+3"],
    "table": ["T[a]", "T[]", "[a]", "T[[#This Row],[a b]]", "T[[a]:[b]]", "T[a']b]", "[1]!T[a]"],
    "name": [
        *["rod", "größe", "_xlpm.x", "\\a", "a.b?", "TRUE", "Data!rod", "[0]!rod", "rod#"],
        *["XFE1", "A1048577", "A0", "A1B", "A1.b", "ABCD1", "Data!XFE1"],
    ],
    "space": [" ", " \r\n\t"],
    "operator": [*"+-*/^&%=<>:@", "<=", ">=", "<>"],
}


@pytest.mark.parametrize(
    ("kind", "text"), [(kind, text) for kind, texts in KINDS.items() for text in texts]
)
def test_one_token(kind, text):
    assert tokenize(text) == ((kind, text),)


@pytest.mark.parametrize(
    "name", ["SUM", "LOG10", "_xlfn.T.DIST", "[1]!F", "x.xlam!F", r"'C:\a b\x.xlam'!F"]
)
def test_a_call_ends_at_its_parenthesis(name):
    assert tokenize(f"{name}()") == (("call", f"{name}("), ("operator", ")"))


@pytest.mark.parametrize(
    ("formula", "texts"),
    [
        ("A1<=-B2", ["A1", "<=", "-", "B2"]),
        ("A1:Data!B2", ["A1", ":", "Data!B2"]),
        ("A1:INDEX(B:B,2)", ["A1", ":", "INDEX(", "B:B", ",", "2", ")"]),
        ("1E3-1", ["1E3", "-", "1"]),
        ('"a"&"b"', ['"a"', "&", '"b"']),
        ("", []),
    ],
)
def test_where_tokens_end(formula, texts):
    assert [token.text for token in tokenize(formula)] == texts


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("F(1;2)", "cannot be read from ;2)"),
        ('1&"abcdefghijklmnopqrstuvwxyz', 'cannot be read from "abcdefghijklmnopqrs'),
        ("{1,2", "cannot be read from {1,2"),
        ("#WRONG!", "cannot be read from #WRONG!"),
        ("1)", 'has a stray ")"'),
        ("F(1))", 'has a stray ")"'),
        ("1,2", 'has a stray ","'),
        ("F(1),2", 'has a stray ","'),
        ("F(1", "lacks a closing parenthesis"),
        ("((1)", "lacks a closing parenthesis"),
        ("F((" * 50 + "1" + "))" * 50, "is nested more than 100 deep"),
    ],
)
def test_what_is_wrong_is_named(formula, message):
    with pytest.raises(FormulaSyntaxError, match=f"^{re.escape(message)}$"):
        tokenize(formula)


def test_only_parentheses_inside_each_other_count_as_nesting():
    assert len(tokenize("(" * 99 + "1" + ")" * 99)) == 199
    assert len(tokenize("F(1)+" * 200 + "1")) == 801


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("A1 + $A1*A$1-$A$1", "C2 + $A2*C$1-$A$1"),
        ('LOG10(A1)&"A1"&rod1x&ZZZ1&1E3', 'LOG10(C2)&"A1"&rod1x&ZZZ1&1E3'),
        ("SUM(Q1!A1:B2,T[A1],A1#)", "SUM(Q1!C2:D3,T[A1],C2#)"),
        ("A1+", "C2+"),
    ],
)
def test_filling_moves_references_and_nothing_else(formula, expected):
    assert shifted(tokenize(formula), rows=1, columns=2) == expected
