"""Plain exports, computed by a LibreOffice that has no extension."""

import pytest
from mechcells.workbooks import export, template_names
from support.books import BUILT, close_to, values_of, without_values
from support.calls import differences, write_calls
from support.catalogue import CLOSED


def test_every_plain_function(bare_office, tmp_path):
    source, expected = write_calls(tmp_path / "calls.xlsx", CLOSED)
    notes = export(source, tmp_path / "plain.xlsx", "plain")
    assert [str(note) for note in notes if "frozen" in note.message] == []
    bare = without_values(tmp_path / "plain.xlsx", tmp_path / "bare.xlsx")
    [computed] = bare_office.convert([bare], tmp_path / "out")
    assert differences(expected, values_of(computed)) == []


@pytest.fixture(scope="module")
def computed_templates(bare_office, tmp_path_factory):
    """All in one start of LibreOffice."""
    folder = tmp_path_factory.mktemp("plain")
    paths = [folder / f"{name}.xlsx" for name in template_names()]
    for path in paths:
        export(BUILT / path.name, path, "plain")
        without_values(path, path)
    return {path.stem: path for path in bare_office.convert(paths, folder / "out")}


@pytest.mark.parametrize("template", template_names())
def test_every_plain_template(computed_templates, template):
    expected = values_of(BUILT / f"{template}.xlsx")
    assert values_of(computed_templates[template]) == close_to(expected)
