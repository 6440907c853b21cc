"""Each cell gets its own formula, whichever way it is stored and whatever stands near it."""

import pytest
from mechcells.workbooks.engine.calculation import Calculation, Translations
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.xlsx.book import Book
from support.formula_results import NUMBERS, near, refusal, result
from support.raw_books import AWKWARD, Xml, array, raw_book, recalculated, styles_xml

DATES = styles_xml(0, 14)
EIGHTH_OF_MAY = Xml("<v>46150</v>", ' s="1"')


def test_signs_of_xml_in_a_formula():
    literal = AWKWARD.replace('"', '""')
    assert result(f'IF(A1<A2,"{literal}"&1)') == f"{AWKWARD}1"


def test_shared_and_array_formulas_replace_their_stored_values():
    cells = {
        **NUMBERS,
        "B1": Xml('<f t="shared" ref="B1:B2" si="0">GLAND_BORE(A1,$A$1/10)</f><v>1</v>'),
        "B2": Xml('<f t="shared" si="0"/><v>1</v>'),
        "C1": Xml('<f t="array" ref="C1:C2">GLAND_BORE(A1:A2,20)</f><v>1</v>'),
        "C2": 1,
    }
    found = recalculated(cells)
    assert found.outcome.ok
    assert found["B1:C2"] == near([[120, 140], [220, 240]])


@pytest.mark.parametrize(
    ("first", "second", "rows"),
    [
        ("=A1*2", "=A3*4", [[1200, None]]),
        ("=A1*2", array("A3*4", "C5:D5"), [[1200, 1200]]),
        ("=GLAND_BORE(A1,10)", "=GLAND_BORE(A2,20)", [[240, None]]),
        ("=IF(A1*3=0.3,1,2)", "=IF(.1*3=0.3,1,2)", [[1, None]]),
        ("=A1*3=0.3", "=A4*3=0.3", [[True, None]]),
        ("=SUM(A1:A1*2)", "=SUM(A1:A3*2)", [["#VALUE!", None]]),
        ("=INDEX({1,2;3,4},1,1)", "=INDEX({1,2;3,4},2,0)", [[3, None]]),
        ("=XMATCH(13,{20,10,16,12},0)", "=XMATCH(13,{20,10,16,12},1)", [[3, None]]),
    ],
)
def test_formulas_that_differ_only_in_their_digits(first, second, rows):
    assert recalculated({**NUMBERS, "A4": 0.1, "C4": first, "C5": second})["C5:D5"] == near(rows)


def test_a_data_table_is_not_computed():
    cells = {"A1": 1, "B1": Xml('<f t="dataTable" ref="B1:B2" r1="A1"/><v>5</v>'), "B2": 6}
    found = recalculated(cells)
    assert found.not_computed == {"B1": "it is a what-if data table"}
    assert found["B1:B2"] == [[None], [None]]


def test_a_formula_that_cannot_be_read_is_not_computed():
    assert refusal("SUM(1") == "it lacks a closing parenthesis"


def test_a_stored_formula_may_be_twice_as_long_as_excel_shows_it():
    longest = "1+1".ljust(16_384)
    assert result(longest) == 2
    assert refusal(f"{longest} ") == "it is longer than the limit of 8,192 characters"


def test_a_date_is_no_number():
    cells = {"A1": 100, "A2": EIGHTH_OF_MAY}
    cells |= {f"B{row}": f"=GLAND_BORE(A{row},20)" for row in (1, 2)}
    [error] = recalculated(cells, styles=DATES).outcome.errors
    assert str(error).startswith('Sheet1!B2: #VALUE! GLAND_BORE: rod is "a date"')


def test_a_date_is_noticed_on_any_sheet():
    sheets = {"Bob's!": {"A1": EIGHTH_OF_MAY, "B1": "=GLAND_BORE(A1,20)"}}
    found = recalculated({"B1": "=GLAND_BORE('Bob''s!'!A1,20)"}, sheets=sheets, styles=DATES)
    assert found["B1"] == found["Bob's!!B1"] == "#VALUE!"


def test_a_text_in_the_style_of_a_date_is_read():
    cells = {"A1": Xml("<is><t>10 cm</t></is>", ' s="1" t="inlineStr"')}
    assert result("GLAND_BORE(A1,20)+GLAND_BORE(1+1,1)", cells, styles=DATES) == near(144)


def test_copies_with_other_inputs_share_their_translations():
    data = raw_book({"A1": 1, "B1": "=GLAND_BORE(A1,20)", "C1": "=MACRO()"})
    shared = Translations()
    for rod in (100.0, 200.0):
        book = Book(data)
        book.store(Address("Sheet1", 1, 1), rod)
        calculation = Calculation(book, translations=shared).run()
        assert book.value(Address("Sheet1", 1, 2)) == near(rod + 40)
        assert list(calculation.not_computed) == [("Sheet1", 1, 3)]
        assert calculation.calls == {}


def test_calls_are_recorded_by_their_position_in_the_formula():
    cells = {
        "A1": '=GLAND_BORE(GLAND_BORE(1,2),"3 mm")+IF(TRUE,named,GLAND_BORE(7,8))',
        "A2": "=GLAND_BORE(10,20)",
    }
    book = Book(raw_book(cells, names={"named": "GLAND_BORE(4,5)"}))
    first, second = Calculation(book, record=True).run().calls.values()
    assert first.pop(0) == ("GLAND_BORE", (near(5), "3 mm"), near(11))
    assert first.pop(1) == ("GLAND_BORE", (1, 2), near(5))
    [(position, in_name)] = first.items()
    assert (position < 0, in_name.arguments) == (True, (4, 5))
    assert second == {0: ("GLAND_BORE", (10, 20), near(50))}


def test_a_call_in_a_name_never_takes_the_position_of_one_in_the_cell():
    book = Book(raw_book({"A1": "=named"}, names={"named": "GLAND_BORE(4,5)"}))
    [calls] = Calculation(book, record=True).run().calls.values()
    assert max(calls) < 0
