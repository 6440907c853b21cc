"""The manual's examples, run as they stand."""

import re
import shlex
import shutil

import pytest
from mechcells.cli.main import main
from mechcells.workbooks import recalc, template_names
from support.books import ROOT, values_of, write_book


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def test_the_readmes_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "docs").mkdir()
    shutil.copy(ROOT / "docs" / "cases.csv", tmp_path / "docs")
    commands = re.findall(r"^    mechcells (.*)", page("README.md"), re.M)
    assert [main(shlex.split(command)) for command in commands] == [0] * 8


@pytest.mark.parametrize("name", ["README.md", "docs/units.md", "docs/studies.md"])
def test_formulas_give_what_stands_beside_them(name, tmp_path):
    examples = re.findall(r"^    (=.*\)) +(?:gives )?([0-9.]+)", page(name), re.M)
    path = write_book(
        tmp_path / "a.xlsx", {f"A{row}": formula for row, (formula, _) in enumerate(examples, 1)}
    )
    recalc(path, path)
    results = [values_of(path)[f"A{row}"] for row in range(1, len(examples) + 1)]
    assert results == pytest.approx([float(result) for _, result in examples], rel=1e-4)
    assert examples


def test_the_python_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for code in re.findall(r"```python\n(.*?)```", page("docs/python.md"), re.S):
        exec(code, {})
    assert (tmp_path / "press-2.pdf").read_bytes().startswith(b"%PDF")


def test_every_template_is_listed():
    assert [name for name in template_names() if f"`{name}`" not in page("docs/templates.md")] == []
