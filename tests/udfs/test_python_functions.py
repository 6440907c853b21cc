import subprocess
import sys
from importlib import util
from unittest.mock import Mock

import pytest
from mechcells import udfs


def test_every_function_is_a_name_of_the_package():
    assert udfs.__all__ == list(udfs.FUNCTIONS)
    assert [getattr(udfs, name).__name__ for name in udfs.__all__] == udfs.__all__


def test_a_misspelt_name_gets_a_suggestion():
    with pytest.raises(AttributeError, match="udfs has no GAP_FLW; did you mean GAP_FLOW"):
        _ = udfs.GAP_FLW


@pytest.fixture
def marked(monkeypatch):
    """The names of the functions that a stand-in for xlwings has been told of."""
    names = []
    xlwings = Mock(func=lambda **_: lambda udf: names.append(udf.__name__))
    monkeypatch.setitem(sys.modules, "xlwings", xlwings)
    return names


def test_an_xlwings_that_was_imported_earlier_is_told_of_every_function(marked):
    spec = util.find_spec("mechcells.udfs.python_functions")
    spec.loader.exec_module(util.module_from_spec(spec))
    assert marked == list(udfs.FUNCTIONS)


def test_an_xlwings_that_was_imported_later_finds_every_function(marked):
    assert set(dir(udfs)) == {*udfs.FUNCTIONS, "CellError", "FUNCTIONS"}
    assert marked == list(udfs.FUNCTIONS)


def test_importing_loads_nothing_heavy():
    heavy = {"numpy", "scipy", "xlwings", "openpyxl", "statistics", "difflib"}
    code = f"import sys, mechcells.udfs; print(*{heavy} & set(sys.modules))"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == ""
