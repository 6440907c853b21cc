import pytest
from mechcells.core import MechError
from support.cases import own_inputs, table, values


@pytest.mark.parametrize(
    "heading_rows",
    [
        "diameter [cm],mu,pressure (MPa)",
        "diameter,mu,pressure\ncm,,MPa",
        "diameter,mu,pressure\n[cm],[-],( MPa )",
        "diameter [cm],mu,pressure\n–,-,MPa",
    ],
)
def test_bare_numbers_are_in_the_columns_unit(heading_rows):
    assert values(f"{heading_rows}\n8,0.1,2\n1 in,0.2,3 bar\n") == [[80, 0.1, 20], [25.4, 0.2, 3]]


@pytest.mark.parametrize(
    "heading_rows",
    [
        "mu,project\n-,text",
        "mu,project,case\n–,,",
        "mu,project,case\n-,,-",
        "mu,project,case\n-,,–",
    ],
)
def test_a_row_of_dashes_is_no_case(heading_rows):
    assert values(f"{heading_rows}\n0.1,hall\n") == [[0.1, "hall"]]


@pytest.mark.parametrize(
    "two_rows",
    [
        "case,mu\nfirst,-",  # a missing value
        "mu\n1",
        "project,mu\nmm,",
        "diameter,pressure\ncm,100",
        "diameter,pressure\ncm,mm",
        "diameter [cm]\nmm",
    ],
)
def test_any_other_row_is_a_case(two_rows):
    assert [row.number for row in table(two_rows)] == [2]


def test_only_the_row_below_the_headings_can_hold_units():
    assert [row.number for row in table("diameter\ncm\nmm\n1\n")] == [3, 4]


def test_a_unit_must_suit_its_input():
    with pytest.raises(MechError, match=r"^column B \(pressure \[mm\]\): mm cannot be converted"):
        table("mu,pressure [mm]\n1,1\n")
    with pytest.raises(MechError, match="cannot be converted to a plain number"):
        table("mu [mm]\n1\n")


def test_an_input_that_states_no_unit_takes_any_real_one():
    inputs = own_inputs({"A1": 1}, rod="A1")
    assert values("rod [in]\n2\n", inputs=inputs) == [["2 in"]]
    assert values("rod\nin\n2\n", inputs=inputs) == [["2 in"]]
    with pytest.raises(MechError, match=r"^column A \(rod \(largest\)\): "):
        table("rod (largest)\n2\n", inputs)
