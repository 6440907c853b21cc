import pytest
from mechcells.core import MechError
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.jobs.batch.grids import read_grids
from mechcells.workbooks.jobs.batch.headings import CellFinder, find_heading_row, name_and_unit
from support.cases import book_bytes, own_inputs, values

FINDER = CellFinder(own_inputs({"A1": 1, "A2": 2}, rod_size="A1", bore="A2").book)


def found(text):
    grid, number = find_heading_row(read_grids(text.encode()), FINDER)
    return grid.delimiter, number


@pytest.mark.parametrize(
    ("heading", "parts"),
    [
        ("rod", ("rod", None)),
        ("rod [ mm ]", ("rod", "mm")),
        ("rod size\n(in)", ("rod size", "in")),
        ("flow [kg/(m·s)]", ("flow", "kg/(m·s)")),
        ("rod []", ("rod", None)),
        ("[mm]", ("[mm]", None)),
    ],
)
def test_a_heading_may_end_in_a_unit(heading, parts):
    assert name_and_unit(heading) == parts


@pytest.mark.parametrize(
    "heading",
    ["rod_size", "Rod Size", "ROD-SIZE [in]", "sheet1!a1 (mm)", "rod" + " " * 293 + "size"],
)
def test_a_heading_names_a_cell(heading):
    assert FINDER.address(heading) == Address("Sheet1", 1, 1)


@pytest.mark.parametrize(
    "heading", [None, 1.0, "rod", "A1", "Other!A1", "Look!", "rod" + " " * 294 + "size"]
)
def test_anything_else_names_none(heading):
    assert FINDER.address(heading) is None


@pytest.mark.parametrize(
    ("text", "delimiter", "row"),
    [
        ("Title;of;the;table\n\nbore,rod size\n1,2\n", ",", 3),
        ("bore\nbore\trod size\n1\t2\n", "\t", 2),
        ("bore\nbore;note\n1;2\n", ";", 2),
        ("bore\n1\nbore\n2\n", ";", 1),
        ("bore,2024\nfew,words\n", ",", 1),
        ("title\n" * 99 + "bore\n1\n", ";", 100),
    ],
)
def test_the_row_that_names_most_cells_holds_the_headings(text, delimiter, row):
    assert found(text) == (delimiter, row)


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("Title\nhall,2\nhall,.5\nhall,-1\nbor,size\n1,2\n", 5),
        ("\nTitle\n1,2\n", 2),
        ("title\n" * 100 + "bore\n1\n", 1),
        ("a" + ",x" * 999 + "\n" + "," * 1000 + "bore,1\n", 1),
    ],
)
def test_if_none_does_the_first_full_row_of_texts_is_taken(text, row):
    assert found(text)[1] == row


@pytest.mark.parametrize(
    ("text", "cause"),
    [("\n \n", "^it is empty$"), ('"bore\n1\n', "^row 1 cannot"), ('bore\n"1\n', "^row 2 cannot")],
)
def test_an_empty_or_unreadable_file_is_refused(text, cause):
    with pytest.raises(MechError, match=cause):
        found(text)


def test_a_fault_under_another_delimiter_does_not_matter():
    assert found('"bore","rod size"\n"1","2"\n') == (",", 1)


def test_a_text_that_fits_under_several_delimiters_is_no_choice_of_sheets():
    assert values("mu\n0.1\n") == [[0.1]]


def test_the_one_sheet_with_cases_is_found():
    data = book_bytes({"A1": "Read", "B1": "me"}, Empty={}, Cases={"A1": "mu", "A2": 0.1})
    assert values(data) == [[0.1]]


def test_one_of_several_sheets_with_cases_must_be_chosen():
    data = book_bytes({"A1": "mu", "A2": 0.1}, Later={"A1": "mu", "A2": 0.2})
    assert values(data, sheet="LATER") == [[0.2]]
    with pytest.raises(MechError, match="the sheets Sheet1 and Later all hold cases"):
        values(data)
    with pytest.raises(MechError, match='no sheet "Latter"; did you mean Later'):
        values(data, sheet="Latter")
    with pytest.raises(MechError, match='no sheet ""$'):
        values("mu\n0.1\n", sheet="")
