"""The .xlam, as far as it can be tested without Excel."""

import io
import re
import sys
from importlib import metadata
from xml.etree import ElementTree

import pytest
import pyvbaanalysis
from mechcells.core import MechError, __version__
from mechcells.install.excel import addin
from mechcells.install.excel.stamp import read_stamp
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.function import Argument
from oletools.olevba import VBA_Parser
from support.addins import installed_files, trial_function
from support.books import parts_of

PYTHON = r"C:\Users\Jürgen Groß\Python 3\pythonw.exe"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    path = tmp_path_factory.mktemp("excel") / "mechcells.xlam"
    path.write_bytes(addin.build(PYTHON))
    return path


@pytest.fixture(scope="module")
def code(built):
    """Read back by another library than the one that wrote it."""
    return "\n".join(text for *_, text in VBA_Parser(str(built)).extract_macros()).replace("\r", "")


def test_every_function_has_a_wrapper_and_nothing_else_is_public(code):
    assert re.findall(r"^(?:Public )?(?:Function|Sub) (\w+)", code, re.M) == list(FUNCTIONS)
    assert "Function GLAND_BOLT_FORCE(bore, rod, pressure, Optional factor, Optional units)" in code
    assert 'Compute(Array("GLAND_BOLT_FORCE", bore, rod, pressure, factor, units), Array())' in code
    assert len(re.findall(r"Attribute \w+\.VB_Description", code)) == len(FUNCTIONS)
    assert "CVErr(xlErrNum)" in code
    assert max(map(len, code.splitlines())) < 1000


def test_static_analysis_finds_nothing(built):
    found = pyvbaanalysis.analyze_office_file(built)
    assert "MechcellsFunctions" in found
    assert [(module, one.message) for module, findings in found.items() for one in findings] == []


def test_no_workbook_or_file_can_choose_the_interpreter(code):
    statements = "\n".join(
        line for line in code.splitlines() if not line.lstrip().startswith(("'", "Attribute"))
    )
    assert not re.search(
        r"(?i)\b(Environ|ActiveWorkbook|GetConfig|Shell|Dir|Evaluate)\b|\.conf\b|\.Path\b",
        statements,
    )
    [command] = re.findall(r"ServerCommand = (.*)", code)
    assert command.startswith(
        '"""C:\\Users\\J" & ChrW(252) & "rgen Gro" & ChrW(223) & "\\Python 3\\pythonw.exe"" -B -E '
        "-P -c"
    )
    assert f"xlwings64-{metadata.version('xlwings')}.dll" in code
    assert "xlwings is distributed under" in code


def test_the_wizard_has_each_arguments_units(built):
    root = ElementTree.fromstring(parts_of(built)["xl/workbook.xml"])
    described = {
        one.get("name"): [text.text for text in one.iterfind(".//{*}argumentDescription")]
        for one in root.iterfind(".//{*}ext//{*}definedName")
    }
    assert list(described) == list(FUNCTIONS)
    assert "[bar; book at, SI Pa, US psi]" in described["GLAND_BOLT_FORCE"][2]


def test_the_wizard_gets_any_text_in_order(monkeypatch):
    arguments = [Argument("rod", "d < D & more"), Argument("bore", "]]>")]
    monkeypatch.setattr(addin, "FUNCTIONS", {"TRIAL": trial_function(*arguments)})
    root = ElementTree.fromstring(parts_of(io.BytesIO(addin.build(PYTHON)))["xl/workbook.xml"])
    [listed] = root.iterfind("{*}extLst/{*}ext/{*}definedNames/{*}definedName/*")
    assert listed.get("count") == "2"
    assert [(one.get("index"), one.text) for one in listed] == [("0", "d < D & more"), ("1", "]]>")]


def test_every_part_is_well_formed_and_none_names_the_templates_author(built):
    parts = parts_of(built)
    for name in parts.keys() - {"xl/vbaProject.bin"}:
        assert ElementTree.fromstring(parts[name]).tag, name
    assert b"absPath" not in parts["xl/workbook.xml"]


def test_the_add_in_is_stamped(built):
    assert read_stamp(built) == (__version__, metadata.version("xlwings"), PYTHON)


def test_the_add_in_binds_workbooks_as_they_open(code):
    assert "Private Sub Host_WorkbookOpen(" in code


def test_the_dll_is_sought_beside_the_interpreter_and_one_folder_up(code):
    home = '"C:\\Users\\J" & ChrW(252) & "rgen Gro" & ChrW(223)'
    assert re.findall(r"DllIsLoaded = TryDll\((.*)\)", code) == [f'{home} & "\\Python 3"', home]


def test_for_this_python_it_is_first_sought_where_pip_put_it(monkeypatch, tmp_path):
    names = ["bin/xlwings32-1.0.dll", "bin/xlwings64-1.0.dll", "lib/other.dll"]
    monkeypatch.setattr(metadata, "files", lambda _: installed_files(tmp_path, names))
    monkeypatch.setattr(addin, "running_interpreter", lambda: r"C:\env\Scripts\pythonw.exe")
    own = addin._dll_folders(r"C:\env\Scripts\pythonw.exe")
    assert own == [str(tmp_path / "bin"), r"C:\env\Scripts", r"C:\env"]
    assert addin._dll_folders(r"D:\a\b\pythonw.exe") == [r"D:\a\b", r"D:\a"]


def test_the_python_without_a_console_is_preferred(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "python.exe"))
    assert addin.running_interpreter() == str(tmp_path / "python.exe")
    (tmp_path / "pythonw.exe").touch()
    assert addin.running_interpreter() == str(tmp_path / "pythonw.exe")


def test_by_default_it_runs_this_python(tmp_path):
    (tmp_path / "a.xlam").write_bytes(addin.build())
    assert read_stamp(tmp_path / "a.xlam").interpreter == addin.running_interpreter()


@pytest.mark.parametrize(
    "interpreter",
    ["python.exe", r"C:python.exe", *(f"C:\\a{bad}b\\python.exe" for bad in [*'"<>|\n', "$("])],
)
def test_the_interpreter_is_a_full_path(interpreter):
    with pytest.raises(MechError, match="full path"):
        addin.build(interpreter)
