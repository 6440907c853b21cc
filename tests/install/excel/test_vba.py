import re

import pytest
from mechcells.core import MechError
from mechcells.install.excel import vba
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.function import Argument
from support.addins import trial_function

DLL_32 = 'Declare Function F Lib "xlwings32-9.9.dll"\r\n'
DLL_64 = 'Declare Function F Lib "xlwings64-9.9.dll"\r\n'
LICENCE = "'xlwings is distributed under a licence.\r\n'NO SUCH DAMAGE.\r\n"
ROD = Argument("rod", "")


@pytest.fixture
def module_of(monkeypatch):
    def module_of(function, template=f"{LICENCE}{DLL_32}{DLL_64}Sub RunPython()"):
        monkeypatch.setattr(vba, "FUNCTIONS", {function.name: function})
        return vba.functions_module(template, r"C:\p.exe", ["C:\\", "D:\\"])

    return module_of


def wrapper_lines(module):
    return re.search(r"Public Function .*?End Function", module, re.S)[0].split("\r\n")


@pytest.mark.parametrize(
    ("text", "expression"),
    [
        ("", '""'),
        (' a"b~', '" a""b~"'),
        ("aöß!", '"a" & ChrW(246) & ChrW(223) & "!"'),
        ("\x1f\x7f", "ChrW(31) & ChrW(127)"),
        ("\U0001f600", f"ChrW({0xD83D}) & ChrW({0xDE00})"),
    ],
)
def test_any_text_is_an_expression_in_ascii(text, expression):
    assert vba.string(text) == expression


def test_a_wrapper_passes_on_its_name_and_its_arguments(module_of):
    function = trial_function(
        ROD, Argument("gap", "", required=False), Argument("units", "", False)
    )
    assert wrapper_lines(module_of(function)) == [
        "Public Function TRIAL(rod, Optional gap, Optional units) As Variant",
        'Attribute TRIAL.VB_Description = "Help."',
        '    TRIAL = Compute(Array("TRIAL", rod, gap, units), Array())',
        "End Function",
    ]


def test_an_open_list_is_copied_before_it_is_passed_on(module_of):
    function = trial_function(ROD, Argument("gap", ""), Argument("rest", "", repeats=True))
    head, _, *body = wrapper_lines(module_of(function))
    assert head == "Public Function TRIAL(rod, gap, ParamArray rest()) As Variant"
    assert body == [
        "    Dim Further As Variant",
        "    Further = rest",
        '    TRIAL = Compute(Array("TRIAL", rod, gap), Further)',
        "End Function",
    ]


@pytest.mark.parametrize(
    ("help", "description"),
    [('"Rötscher": √d⁴ in cm²', '""Rötscher"": sqrtd^4 in cm²'), ("x" * 256, "x" * 255)],
)
def test_a_description_suits_excels_code_page_and_length(module_of, help, description):
    attribute = wrapper_lines(module_of(trial_function(ROD, help=help)))[1]
    assert attribute == f'Attribute TRIAL.VB_Description = "{description}"'


def test_the_module_takes_the_dlls_and_the_licence_from_xlwings_and_nothing_else(module_of):
    module = module_of(trial_function(ROD))
    for_64_bits, for_32_bits = re.search(r"#If Win64(.*)#Else(.*)#End If", module, re.S).groups()
    assert re.findall(r"xlwings[^\"]+", for_64_bits) == ["xlwings64-9.9.dll"] * 2
    assert re.findall(r"xlwings[^\"]+", for_32_bits) == ["xlwings32-9.9.dll"] * 2
    assert module.endswith(f"the add-in template of xlwings.\r\n{LICENCE}")
    assert "RunPython" not in module


def test_the_module_starts_its_python_and_calls_the_bridge(module_of):
    module = module_of(trial_function(ROD))
    serve = "import xlwings; xlwings.serve('$(CLSID)')"
    assert f'ServerCommand = """C:\\p.exe"" -B -E -P -c ""{serve}"""\r\n' in module
    assert 'CallUDF("mechcells.udfs.excel_bridge", "call", ' in module
    assert re.findall(r"If Not DllIsLoaded Then DllIsLoaded = TryDll\((.*)\)", module) == [
        '"C:\\"',
        '"D:\\"',
    ]


@pytest.mark.parametrize("template", [DLL_32 + DLL_64, LICENCE + DLL_64])
def test_an_unknown_template_is_refused(module_of, template):
    with pytest.raises(MechError, match="template that mechcells does not know"):
        module_of(trial_function(ROD), template)


def test_the_workbook_module_knows_every_name_between_spaces():
    module = vba.workbook_module()
    known = re.findall(r'Known = Known & "( .* )"', module)
    assert "".join(known).split() == list(FUNCTIONS)
    assert 'Ending = "\\mechcells.xlam"' in module


def test_both_modules_are_filled_in_and_have_the_lines_of_windows(module_of):
    for module in (vba.workbook_module(), module_of(trial_function(ROD))):
        assert "{{" not in module
        assert module.count("\r") == module.count("\n") == module.count("\r\n")
