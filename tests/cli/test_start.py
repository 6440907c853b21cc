import os
import shutil
import subprocess
import sys

import pytest
from support.books import ROOT


@pytest.fixture
def start_with(tmp_path):
    """Starts the program with a copy of core/ that raises `error` as it declares the formulas."""

    def start_with(error, debug=""):
        core = shutil.copytree(ROOT / "core", tmp_path / "mechcells" / "core")
        with (core / "catalogue.py").open("a", encoding="utf-8") as file:
            file.write(f"from .errors import DeclarationError\nraise {error}\n")
        return subprocess.run(
            [sys.executable, "-m", "mechcells.cli", "list"],
            cwd=tmp_path,
            env=os.environ | {"MECHCELLS_DEBUG": debug},
            capture_output=True,
            text=True,
        )

    return start_with


def test_a_wrongly_declared_formula_gets_one_line(start_with):
    done = start_with('DeclarationError("there is no argument rood")')
    assert (done.returncode, done.stderr) == (1, "Error: there is no argument rood\n")


@pytest.mark.parametrize(("kind", "debug"), [("DeclarationError", "1"), ("TypeError", "")])
def test_debugging_or_another_error_shows_where(start_with, kind, debug):
    said = start_with(f'{kind}("x")', debug).stderr
    assert "catalogue.py" in said
    assert said.endswith(f"{kind}: x\n")
