"""Building the .xlam from the add-in template of the installed xlwings."""

import io
import json
import re
import sys
import tempfile
import zipfile
from importlib import metadata
from pathlib import Path, PureWindowsPath
from typing import NamedTuple
from xml.sax.saxutils import escape

from ...core import __version__
from ...udfs import FUNCTIONS
from ..findings import InstallError
from .vba import functions_module, workbook_module

_X14 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
_ARGUMENT_HELP = "{8193D73E-4604-4355-AFF4-8A2333D13BE4}"
_PROPERTIES = "docProps/core.xml"


class Stamp(NamedTuple):
    """What an add-in was built from. It also tells ours from another file of the same name."""

    mechcells: str
    xlwings: str
    interpreter: str


def running_interpreter() -> str:
    """pythonw opens no console window."""
    windowless = Path(sys.executable).with_name("pythonw.exe")
    return str(windowless) if windowless.exists() else sys.executable


def _dll_folders(interpreter: str) -> list[str]:
    """Where pip put xlwings' DLL; for another Python, beside it or in its environment's root."""
    installed = [
        file
        for file in metadata.files("xlwings") or ()
        if re.fullmatch(r"xlwings\d+-.*\.dll", file.name)
    ]
    known = [
        str(Path(str(file.locate())).resolve().parent)
        for file in installed
        if interpreter == running_interpreter()
    ]
    return list(dict.fromkeys([*known, *map(str, PureWindowsPath(interpreter).parents[:2])]))


def _argument_help() -> str:
    names = "".join(
        f'<x14:definedName name="{name}"><x14:argumentDescriptions '
        f'count="{len(function.arguments)}">'
        + "".join(
            f'<x14:argumentDescription index="{at}">{escape(item.help)}</x14:argumentDescription>'
            for at, item in enumerate(function.arguments)
        )
        + "</x14:argumentDescriptions></x14:definedName>"
        for name, function in FUNCTIONS.items()
    )
    return (
        f'<ext uri="{_ARGUMENT_HELP}" xmlns:x14="{_X14}"><x14:definedNames>'
        f"{names}</x14:definedNames></ext>"
    )


def _properties(stamp: Stamp) -> str:
    keywords = json.dumps(stamp._asdict()).replace("&", "\\u0026")
    return (
        '<?xml version="1.0" encoding="UTF-8" standalone="yes"?><cp:coreProperties '
        'xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" '
        'xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>mechcells</dc:title>'
        f"<cp:keywords>{keywords}</cp:keywords></cp:coreProperties>"
    )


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


def build(interpreter: str | None = None) -> bytes:
    """The add-in, for the Python at `interpreter` or else for this one."""
    interpreter = interpreter or running_interpreter()
    if re.search(r'["<>|\x00-\x1f]|\$\(', interpreter) or not (
        PureWindowsPath(interpreter).is_absolute() or Path(interpreter).is_absolute()
    ):
        raise InstallError(f"{interpreter} is not the full path of a Python interpreter")
    stamp = Stamp(__version__, metadata.version("xlwings"), interpreter)
    buffer = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(_with_our_vba(interpreter))) as source,
        zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            data = source.read(name)
            if name == "xl/workbook.xml":
                text = re.sub(
                    r"<mc:AlternateContent.*?</mc:AlternateContent>", "", data.decode(), flags=re.S
                )
                data = text.replace("</extLst>", _argument_help() + "</extLst>").encode()
            target.writestr(name, _properties(stamp) if name == _PROPERTIES else data)
    return buffer.getvalue()


def read_stamp(path: Path) -> Stamp | None:
    try:
        with zipfile.ZipFile(path) as archive, archive.open(_PROPERTIES) as part:
            found = re.search(rb"<cp:keywords>(.*?)</cp:keywords>", part.read(100_000))
        fields = json.loads(found[1]) if found else {}
        return Stamp(*(str(fields[name]) for name in Stamp._fields))
    except (OSError, zipfile.BadZipFile, KeyError, ValueError, TypeError):
        return None
