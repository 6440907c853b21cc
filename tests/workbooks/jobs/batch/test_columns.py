import pytest
from mechcells.core import MechError
from mechcells.workbooks.jobs.batch.columns import Column, sort_columns
from support.cases import own_inputs

INPUTS = own_inputs({"A1": 1, "A2": 2, "A3": "=A1+A2"}, rod="A1", gap="A2", bore="A3")


def refusal(headings, keep=(), inputs=INPUTS):
    with pytest.raises(MechError) as raised:
        sort_columns(headings, inputs, keep)
    return str(raised.value)


def test_a_column_is_named_by_its_letter_and_its_heading_on_one_short_line():
    assert str(Column(0, "rod\n [mm]")) == "column A (rod [mm])"
    assert str(Column(26, "x" * 61)) == f"column AA ({'x' * 60})"


def test_a_short_row_is_blank_further_right():
    assert [Column(index, "").cell_in(["a", "b"]) for index in range(3)] == ["a", "b", None]


def test_each_column_gets_its_use():
    headings = ["Order No", None, "rod [in]", "Case", 2024.0, "Sheet1!A2", "bore (mm)", "t [s]"]
    columns = sort_columns(headings, INPUTS, ["order_no", "2024", "bore", "T [s]", "rod"])
    inputs = [(one.index, str(one.address), one.unit) for one in columns.inputs]
    assert inputs == [(2, "Sheet1!A1", "in"), (5, "Sheet1!A2", None)]
    assert [one.heading for one in columns.labels] == ["Order No", "2024", "bore (mm)", "t [s]"]
    assert columns.name == Column(3, "Case")
    assert columns.indexes() == {0, 2, 3, 4, 5, 6, 7}


@pytest.mark.parametrize("heading", ["case", "Name", "Case name"])
def test_a_column_names_the_cases(heading):
    assert sort_columns(["rod", heading], INPUTS, ()).name_in([1.0, 7.0]) == "7"


def test_only_the_first_does_and_not_an_input_of_that_name():
    columns = sort_columns(["name", "case", "rod"], INPUTS, ["case"])
    assert (columns.name, columns.labels) == (Column(0, "name"), [Column(1, "case")])
    columns = sort_columns(["name"], own_inputs({"A1": "x"}, name="A1"), ())
    assert (len(columns.inputs), columns.name_in(["y"])) == (1, "")


def test_an_unknown_column_gets_a_suggestion_or_the_list_of_inputs():
    assert refusal(["gap", "rood [mm]"]) == (
        "column B (rood [mm]) is no input; did you mean rod? "
        'To carry it through as a label, add --keep "rood"'
    )
    assert "is no input; the inputs are rod, gap. To carry" in refusal(["bores"])


def test_the_list_of_inputs_stops_at_forty():
    many = own_inputs({"A1": 1}, **{f"in_{row:02}": f"A{row}" for row in range(1, 43)})
    assert "in_39, in_40. To carry" in refusal(["zzz"], inputs=many)


@pytest.mark.parametrize(
    ("headings", "keep", "cause"),
    [
        (["rod", "bore [mm]"], [], "column B (bore [mm]) is a result, which cannot be set; to "),
        (["rod", "bore [mm]"], [], 'add --keep "bore"'),
        (["rod", "Sheet1!A1"], [], "column B (Sheet1!A1) sets an input that an earlier column"),
        (["rod", "note"], ["note", "notes"], 'no column "notes" to keep; did you mean note?'),
        (["case", "note"], ["note"], "none of its columns is an input"),
    ],
)
def test_a_column_without_a_use_is_refused(headings, keep, cause):
    assert cause in refusal(headings, keep)
