"""The add-in's VBA, generated from the catalogue."""

import itertools
import re
import struct
import textwrap
from collections.abc import Sequence
from pathlib import Path

from ...udfs import FUNCTIONS
from ...udfs.function import Argument, CellFunction
from ...udfs.hosts.transliteration import spelt_in_ascii
from ..findings import InstallError

FILE_NAME = "mechcells.xlam"
BRIDGE = "mechcells.udfs.excel_bridge"
# -E ignores PYTHONPATH, and -P the current folder, which may be the one that a workbook is in.
SERVER_ARGUMENTS = "-B -E -P -c \"import xlwings; xlwings.serve('$(CLSID)')\""
_MOST_DESCRIPTION = 255  # letters that Excel's function wizard takes


def _is_printable_ascii(letter: str) -> bool:
    return " " <= letter <= "~"


def _utf_16_codes(text: str) -> list[int]:
    return [code for (code,) in struct.iter_unpack("<H", text.encode("utf-16-le"))]


def _in_quotes(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def string(text: str) -> str:
    """A VBA expression for any text; a module's source holds one code page only."""
    parts = []
    for is_ascii, letters in itertools.groupby(text, _is_printable_ascii):
        run = "".join(letters)
        if is_ascii:
            parts.append(_in_quotes(run))
        else:
            parts += [f"ChrW({code})" for code in _utf_16_codes(run)]
    return " & ".join(parts) or '""'


def _in_windows_1252(text: str) -> str:
    return "".join(
        letter if letter.encode("cp1252", "ignore") else spelt_in_ascii(letter) for letter in text
    )


def _parameter(argument: Argument) -> str:
    if argument.repeats:
        return f"ParamArray {argument.name}()"
    return argument.name if argument.required else f"Optional {argument.name}"


def _wrapper(function: CellFunction) -> str:
    parameters = map(_parameter, function.arguments)
    fixed = [f'"{function.name}"', *(item.name for item in function.arguments if not item.repeats)]
    description = _in_quotes(_in_windows_1252(function.help)[:_MOST_DESCRIPTION])
    lines = [
        f"Public Function {function.name}({', '.join(parameters)}) As Variant",
        f"Attribute {function.name}.VB_Description = {description}",
    ]
    further = "Array()"
    if function.arguments[-1].repeats:
        # A ParamArray cannot be passed on as it is.
        lines += ["    Dim Further As Variant", f"    Further = {function.arguments[-1].name}"]
        further = "Further"
    return "\n".join(
        [
            *lines,
            f"    {function.name} = Compute(Array({', '.join(fixed)}), {further})",
            "End Function\n",
        ]
    )


def _filled(name: str, **values: str) -> str:
    text = Path(__file__).with_name(name).read_text(encoding="utf-8")
    return re.sub(r"\{\{(\w+)\}\}", lambda match: values[match[1]], text)


def functions_module(xlwings_module: str, interpreter: str, dll_folders: Sequence[str]) -> str:
    """The DLL's names and the licence come from the installed xlwings' own module."""
    dlls = dict(re.findall(r'Lib "xlwings(32|64)(-[^"]+\.dll)"', xlwings_module))
    notice = re.search(r"'xlwings is distributed.*?SUCH DAMAGE\.", xlwings_module, re.S)
    if len(dlls) != 2 or notice is None:
        raise InstallError(
            "this version of xlwings has an add-in template that mechcells does not know"
        )
    head = _filled(
        "functions.bas",
        DLL_32=f"xlwings32{dlls['32']}",
        DLL_64=f"xlwings64{dlls['64']}",
        COMMAND=string(f'"{interpreter}" {SERVER_ARGUMENTS}'),
        LOAD_DLL="\n".join(
            f"    If Not DllIsLoaded Then DllIsLoaded = TryDll({string(folder)})"
            for folder in dll_folders
        ),
        BRIDGE=BRIDGE,
    )
    credit = "' This add-in is built from the add-in template of xlwings."
    licence = notice[0].replace("\r\n", "\n")
    parts = [head, *map(_wrapper, FUNCTIONS.values()), credit, licence, ""]
    return "\n".join(parts).replace("\n", "\r\n")


def workbook_module() -> str:
    lines = textwrap.wrap(" ".join(FUNCTIONS), 200)
    known = "\n".join(f'        Known = Known & " {line} "' for line in lines)
    return _filled("workbook.cls", FILE_NAME=FILE_NAME, KNOWN_NAMES=known).replace("\n", "\r\n")
