"""Building the .xlam from the add-in template of the installed xlwings."""

import io
import re
import sys
import tempfile
import zipfile
from importlib import metadata
from pathlib import Path, PureWindowsPath
from xml.sax.saxutils import escape

from ...udfs import FUNCTIONS
from ...udfs.function import CellFunction
from ..archives import zipped
from ..findings import InstallError
from .stamp import STAMP_PART, current_stamp
from .vba import functions_module, workbook_module

_X14 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
_ARGUMENT_HELP = "{8193D73E-4604-4355-AFF4-8A2333D13BE4}"
_WORKBOOK = "xl/workbook.xml"
_UNSAFE_IN_COMMAND = re.compile(r'["<>|\x00-\x1f]|\$\(')  # xlwings' DLL expands $(NAME)


def running_interpreter() -> str:
    """pythonw opens no console window."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    return str(windowless) if windowless.exists() else sys.executable


def _installed_dll_folders() -> list[str]:
    files = metadata.files("xlwings") or ()
    dlls = [file for file in files if re.fullmatch(r"xlwings\d+-.*\.dll", file.name)]
    return [str(Path(str(dll.locate())).resolve().parent) for dll in dlls]


def _dll_folders(interpreter: str) -> list[str]:
    """Where pip put xlwings' DLL; for another Python, beside it or in its environment's root."""
    folders = _installed_dll_folders() if interpreter == running_interpreter() else []
    folders += map(str, PureWindowsPath(interpreter).parents[:2])
    return list(dict.fromkeys(folders))


def _argument_help(function: CellFunction) -> str:
    descriptions = "".join(
        f'<x14:argumentDescription index="{at}">{escape(item.help)}</x14:argumentDescription>'
        for at, item in enumerate(function.arguments)
    )
    return (
        f'<x14:definedName name="{function.name}">'
        f'<x14:argumentDescriptions count="{len(function.arguments)}">{descriptions}'
        "</x14:argumentDescriptions></x14:definedName>"
    )


def _with_argument_help(workbook_xml: str) -> str:
    names = "".join(map(_argument_help, FUNCTIONS.values()))
    extension = (
        f'<ext uri="{_ARGUMENT_HELP}" xmlns:x14="{_X14}">'
        f"<x14:definedNames>{names}</x14:definedNames></ext>"
    )
    return workbook_xml.replace("</extLst>", f"{extension}</extLst>")


def _without_authors_folder(workbook_xml: str) -> str:
    return re.sub(r"<mc:AlternateContent.*?</mc:AlternateContent>", "", workbook_xml, flags=re.S)


def _with_our_vba(interpreter: str) -> bytes:
    from pyopenvba import ExcelFile

    template = Path(
        str(metadata.distribution("xlwings").locate_file("xlwings/quickstart_addin.xlam"))
    )
    with tempfile.TemporaryDirectory() as folder, ExcelFile(template) as addin:
        module = functions_module(
            addin.get_module("xlwings"), interpreter, _dll_folders(interpreter)
        )
        project = addin.vba_project()
        # xlwings' own module takes its settings from the open workbook, and lets cells run Python.
        for name in ("xlwings", "Dictionary", "Module1"):
            project.delete_module(name)
        project.add_module("MechcellsFunctions", module)
        addin.set_module("ThisWorkbook", workbook_module())
        addin.save(Path(folder, "addin.xlam"))
        return Path(folder, "addin.xlam").read_bytes()


def _check_interpreter(path: str) -> None:
    is_full_path = PureWindowsPath(path).is_absolute() or Path(path).is_absolute()
    if _UNSAFE_IN_COMMAND.search(path) or not is_full_path:
        raise InstallError(f"{path} is not the full path of a Python interpreter")


def build(interpreter: str | None = None) -> bytes:
    """The add-in, for the Python at `interpreter` or else for this one."""
    interpreter = interpreter or running_interpreter()
    _check_interpreter(interpreter)
    with zipfile.ZipFile(io.BytesIO(_with_our_vba(interpreter))) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    workbook_xml = _without_authors_folder(parts[_WORKBOOK].decode())
    parts[_WORKBOOK] = _with_argument_help(workbook_xml).encode()
    parts[STAMP_PART] = current_stamp(interpreter).xml().encode()
    return zipped(parts)
