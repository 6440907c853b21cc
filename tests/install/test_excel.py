"""The .xlam, as far as it can be tested without Excel."""

import re
from importlib import metadata
from xml.etree import ElementTree

import pytest
import pyvbaanalysis
from mechcells.core import MechError
from mechcells.install.excel import addin, setup
from mechcells.udfs import FUNCTIONS
from oletools.olevba import VBA_Parser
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


def test_installing_twice_diagnosing_and_uninstalling(tmp_path, built):
    assert next(setup.diagnose(tmp_path)).state == "not installed"
    for _ in range(2):
        setup.install(tmp_path)
    [path] = tmp_path.iterdir()
    assert addin.read_stamp(path).interpreter == addin.running_interpreter()
    assert not next(setup.diagnose(tmp_path)).broken
    assert "is gone" in next(setup.diagnose(built.parent)).state
    setup.uninstall(tmp_path)
    assert not path.exists()


@pytest.mark.parametrize("action", [setup.install, setup.uninstall])
def test_a_file_of_the_users_is_left_alone(tmp_path, action):
    (tmp_path / "mechcells.xlam").write_text("mine")
    with pytest.raises(MechError, match="left alone"):
        action(tmp_path)
    assert (tmp_path / "mechcells.xlam").read_text() == "mine"


@pytest.mark.parametrize("interpreter", ["python.exe", 'C:\\a" b\\python.exe'])
def test_the_interpreter_is_a_full_path(interpreter):
    with pytest.raises(MechError, match="full path"):
        addin.build(interpreter)
