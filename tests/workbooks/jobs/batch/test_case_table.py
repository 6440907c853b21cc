import datetime

import pytest
from mechcells.core import MechError
from mechcells.workbooks.jobs.batch import case_table, limits
from support.cases import book_bytes, cup_seal, faults, own_inputs, table, values


def test_a_row_has_its_number_name_labels_and_the_values_that_it_sets():
    named = cup_seal().book.named_cells
    first, second = table("Title\nnote,width,case,mu\nnew,,a,0.1\n\n,2 cm\n", keep=["note"])
    assert first == (3, "a", ["new"], {named["mu"]: 0.1}, [])
    assert second == (5, "", [""], {named["width"]: 20}, [])


def test_every_bad_cell_of_a_row_is_named():
    first, second = faults("width,mu,pressure\nwide,0.1,3 mm\n")
    assert first.startswith("row 2, column A (width): ")
    assert second.startswith("row 2, column C (pressure): ")


@pytest.mark.parametrize("word", ["Total", "totals:", "Grand Total", "SUM", "Summe", "Gesamt"])
def test_a_sum_in_the_last_row_is_refused(word):
    assert faults(f"case,mu\n{word},1\n{word},2\n") == [
        f'row 3: "{word}" looks like a sum, not a case; remove or rename it'
    ]


def test_a_name_may_start_like_a_sum():
    assert faults("case,mu\nSummer,1\n") == []


def test_the_first_cell_without_a_heading_is_named():
    assert faults("mu;;width\n1;;2\n1;x;2;y\n") == ['row 3, column B: "x" has no heading']
    assert faults("mu,width\n0,1,12\n") == [
        'row 2, column C: "12" has no heading; with commas between columns, a decimal comma '
        "needs quotation marks"
    ]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("=1+1", "its formula has no stored value; recalculate and save the table first"),
        ("#N/A", "it holds the error #N/A"),
        (datetime.date(2026, 5, 8), "it holds the date or time 2026-05-08, not a number"),
    ],
)
def test_a_workbooks_cell_that_is_no_number(cell, cause):
    assert faults(book_bytes({"A1": "mu", "A2": cell})) == [f"row 2, column A (mu): {cause}"]


def test_a_date_may_fill_a_text():
    data = book_bytes({"A1": "signed on", "A2": datetime.date(2026, 5, 8)})
    assert values(data) == [["2026-05-08"]]


def test_a_workbooks_numbers_and_truth_values_stay_what_they_are():
    inputs = own_inputs({"A1": False, "A2": 1}, wet="A1", rod="A2")
    [[wet, rod]] = values(
        book_bytes({"A1": "wet", "B1": "rod", "A2": True, "B2": 1 / 4}), inputs=inputs
    )
    assert wet is True
    assert rod == 0.25


def test_the_limits_are_the_documented_ones():
    assert limits.MOST_TABLE_BYTES == 64 * 1024 * 1024
    assert (limits.MOST_CASES, limits.MOST_COLUMNS) == (100_000, 1_000)


def test_a_table_has_at_least_one_case_and_at_most_the_limit(monkeypatch):
    monkeypatch.setattr(case_table, "MOST_CASES", 2)
    assert [len(table("width\nmm\n" + "1\n" * count)) for count in (1, 2)] == [1, 2]
    for count in (0, 3):
        with pytest.raises(MechError, match=f"has {count} cases below its headings; 1 to 2 are"):
            table("width\nmm\n" + "1\n" * count)


def test_a_text_may_have_1000_columns():
    assert len(table("mu" + "," * 999 + "width\n1\n")) == 1
    with pytest.raises(MechError, match="limit of 1,000 columns"):
        table("mu" + "," * 1000 + "width\n1\n")
