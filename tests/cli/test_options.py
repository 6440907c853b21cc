import pytest
from mechcells.cli.options import assignment, read_settings
from mechcells.core import InputError


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        (" pressure =180 bar", "pressure", "180 bar"),
        ("project=a=b", "project", "a=b"),
        ("project=", "project", ""),
        ("project='wow'!", "project", "'wow'!"),
        (" 'p=1'!B4=2", "'p=1'!B4", "2"),
        ("'Joe''s'!B4='x'!", "'Joe''s'!B4", "'x'!"),
    ],
)
def test_a_setting_is_parted_at_its_first_equals_sign_outside_a_sheets_name(text, name, value):
    assert read_settings([text]) == {name: value}


@pytest.mark.parametrize("text", ["pressure", "=3", "", "'a=b'!B4"])
def test_anything_else_is_refused(text):
    with pytest.raises(InputError) as raised:
        assignment(text, "--for")
    assert str(raised.value) == f'--for takes NAME=VALUE, not "{text}"'


def test_each_name_may_be_set_once():
    assert read_settings(None) == {}
    assert read_settings(["a=1", "b=2"]) == {"a": "1", "b": "2"}
    with pytest.raises(InputError, match="^a is set twice$"):
        read_settings(["a=1", "b=2", "a =1"])
