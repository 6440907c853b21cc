from mechcells.core.declaration.maths import MM, PI, G, look_up, pick, where
from mechcells.core.symbolic.expression import Literal, Variable
from mechcells.workbooks.jobs.report.document import Amount
from mechcells.workbooks.jobs.report.substitution import with_numbers, with_symbols
from support.reports import line_text

size, kind = Variable("size", "a"), Variable("kind", "k")
SYMBOLS = {"size": "D", "kind": "K"}
EQUATIONS = pick(kind, {"round": PI * size, "square": 4 * size})


def in_symbols(expr, **values):
    return line_text([with_symbols(expr, SYMBOLS, values)])


def in_numbers(expr, **values):
    return line_text([with_numbers(expr, {"size": Amount("5", "mm")}, values)])


def test_every_variable_gets_its_symbol():
    assert in_symbols(2 * size + size / PI) == "2·D+D/π"
    table = with_symbols(look_up(size, {1: 10, 2: 20}), SYMBOLS, {})
    assert (table.operands[0].symbol, table.values) == ("D", [10, 20])


def test_only_the_chosen_equation_is_left():
    assert in_symbols(EQUATIONS, kind="square") == "4·D"
    assert in_numbers(EQUATIONS, kind="round") == "π·5 mm"


def test_without_values_every_equation_is_shown():
    assert all(name in in_symbols(EQUATIONS) for name in ("round", "square"))


def test_a_chosen_number_is_put_in_only_with_the_numbers():
    factor = pick(kind, {"round": 7, "square": 9})
    assert "9" not in in_symbols(factor * size, kind="square")
    assert in_numbers(factor * size, kind="square") == "9·5 mm"


def test_a_table_is_read():
    assert in_numbers(look_up(size, {1: 10, 2: 20, 3: 30}) * size, size=2.5) == "20·5 mm"


def test_only_the_case_that_applies_gets_numbers():
    cases = where(size < 1, 2 * size, 3 * size)
    assert in_numbers(cases, size=0.5) == "2·5 mm"
    assert in_numbers(cases, size=1.5) == "3·5 mm"


def test_gravity_gets_its_value_while_pi_and_units_keep_their_names():
    assert in_numbers(Literal(G) * PI * size / MM) == "9.80665 m/s²·π·5 mm/mm"
