import pytest
from mechcells.cli.call_arguments import cells_from_words
from mechcells.core import InputError
from mechcells.udfs import FUNCTIONS


def cells(*words, name="GLAND_BORE"):
    """GLAND_BORE takes rod, packing and units."""
    return cells_from_words(FUNCTIONS[name], words)


@pytest.mark.parametrize(
    ("word", "cell"),
    [
        ("12", 12.0),
        ("-1.5e-3", -0.0015),
        ("+.5", 0.5),
        ("2.", 2.0),
        ("2,7", "2,7"),
        ("2 at", "2 at"),
        ("nan", "nan"),
        ("", ""),
        ("1; 2 in;", [[1.0], ["2 in"], [""]]),
    ],
)
def test_a_word_is_a_number_a_text_or_a_column(word, cell):
    assert cells(word) == cells(f"rod={word}") == [cell]


def test_a_name_puts_a_value_in_its_place():
    assert cells() == []
    assert cells("1", " Units =US") == [1, None, "US"]
    assert cells("packing=2", "rod=a=b") == ["a=b", 2]


def test_an_open_list_takes_any_number_of_words_but_has_no_name():
    assert cells("GAP_FLOW", "1", "2", "3", name="MECH_CHECK") == ["GAP_FLOW", 1, 2, 3]
    open_list = FUNCTIONS["MECH_CHECK"].arguments[-1].name
    with pytest.raises(InputError, match="has no argument"):
        cells("GAP_FLOW", f"{open_list}=1", name="MECH_CHECK")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["1", "2", "packing=3"], "packing is given twice"),
        (["packing=3", "2"], "packing is given twice"),
        (["rood=1"], 'GLAND_BORE has no argument "rood"; did you mean rod?'),
        (["--rod=1"], 'there is no option "--rod=1"; to name an argument, write NAME=VALUE'),
        (["-r"], 'there is no option "-r"; to name an argument, write NAME=VALUE'),
    ],
)
def test_a_mistake_is_named(words, message):
    with pytest.raises(InputError) as raised:
        cells(*words)
    assert str(raised.value) == message
