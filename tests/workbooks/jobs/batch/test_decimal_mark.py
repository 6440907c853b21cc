import pytest
from support.cases import book_bytes, faults, own_inputs, values


@pytest.mark.parametrize(
    ("text", "pressure"),
    [
        ("pressure;width\n1,250;0,5\n", 1.25),
        ("pressure;width\n1.250;0,5\n", 1250),
        ("pressure;width\n1,250;0.5\n", 1250),
        ("pressure;width\n1.250;12\n3;0.5 in\n", 1.25),
        ("pressure,width\n1.250,12\n", 1.25),
        ("pressure\twidth\n1.250\t12\n", 1.25),
    ],
)
def test_the_other_numbers_settle_the_mark(text, pressure):
    assert values(text)[0][0] == pressure


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("pressure;width\n1,250;12\n", ","),
        ("pressure;width\n1.250;12\n", "."),
        ('pressure,width\n"1,250",12\n', ","),
        ('pressure,width,mu\n1.250,"0,5",0.5\n', "."),
        ('pressure,width,mu\n"1,250","0,5",0.5\n', ","),
        ("pressure;project\n1,250;2,5\n", ","),  # a text proves nothing
    ],
)
def test_where_they_do_not_the_row_is_refused(text, mark):
    assert faults(text) == [
        f'row 2, column A (pressure): "1{mark}250" has two readings, as "{mark}" may mark '
        "decimals or thousands; say which with --decimal"
    ]


def test_a_stated_mark_counts_before_the_other_numbers():
    assert values("pressure;width\n1,250;0.5\n", decimal=",") == [[1.25, 0.5]]


def test_a_text_input_is_never_in_doubt():
    assert values("project;mu\n1,250;1\n") == [["1,250", 1]]


def test_a_cell_that_may_hold_anything_is_in_doubt_and_gives_proof():
    inputs = own_inputs({"A1": "text"}, note="A1")
    assert "say which with --decimal" in faults("note\n1,250\n", inputs=inputs)[0]
    assert values("note\n1,250\n0,5\n", inputs=inputs) == [[1.25], [0.5]]


def test_a_workbooks_true_numbers_prove_nothing_about_its_texts():
    assert "two readings" in faults(book_bytes({"A1": "mu", "A2": 0.5, "A3": "1,250"}))[0]
