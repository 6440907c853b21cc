"""Building the .oxt from the catalogue."""

import io
import sys
import sysconfig
import zipfile
from collections.abc import Iterator
from importlib import metadata, util
from pathlib import Path
from xml.sax.saxutils import escape

from ... import core, udfs
from ...udfs.function import Argument, CellFunction
from ...udfs.hosts.naming import LIBREOFFICE_SERVICE

IDENTIFIER = "org.mechcells"
# MECH_CHECK of a MECH_SOLVE passes three arguments before those of the longest function.
_MOST_REPEATS = max(20, 3 + max(len(one.arguments) for one in udfs.FUNCTIONS.values()))

_DESCRIPTION = f"""<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="{IDENTIFIER}"/>
  <version value="{core.__version__}"/>
  <display-name><name lang="en">mechcells</name></display-name>
</description>
"""
_MEDIA_TYPES = {
    "functions.idl": "uno-typelibrary;type=RDB",
    "mechcells_component.py": "uno-component;type=Python",
    "CalcAddIns.xcu": "configuration-data",
}


def _manifest() -> str:
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{path}" '
        f'manifest:media-type="application/vnd.sun.star.{kind}"/>\n'
        for path, kind in _MEDIA_TYPES.items()
    )
    return (
        '<manifest:manifest xmlns:manifest="http://openoffice.org/2001/manifest">'
        f"\n{entries}</manifest:manifest>\n"
    )


def _arguments(function: CellFunction) -> list[Argument]:
    """An open list is spelt out: in an array formula, Calc would take its ranges cell by cell."""
    *fixed, last = function.arguments
    if not last.repeats:
        return [*fixed, last]
    return [*fixed, *(last._replace(name=f"argument {at}") for at in range(1, _MOST_REPEATS + 1))]


def _interface() -> str:
    def method(function: CellFunction) -> str:
        # Numbered, since IDL reserves words such as "service". An `any` may be left out.
        parameters = ", ".join(f"[in] any p{at:02}" for at in range(len(_arguments(function))))
        result = "any" if function.gives_text else "sequence<sequence<any> >"
        return f"  {result} {function.name}({parameters});\n"

    methods = "".join(map(method, udfs.FUNCTIONS.values()))
    return f"module org {{ module mechcells {{ interface XFunctions {{\n{methods}}}; }}; }};\n"


def _localised(name: str, text: str) -> str:
    return f'<prop oor:name="{name}"><value xml:lang="en-US">{escape(text)}</value></prop>'


def _node(name: str, *children: str, new: bool = True) -> str:
    operation = ' oor:op="replace"' if new else ""
    return f'<node oor:name="{name}"{operation}>{"".join(children)}</node>\n'


def _configuration() -> str:
    def described(function: CellFunction) -> str:
        parameters = (
            _node(
                f"p{at:02}",
                _localised("DisplayName", item.name),
                _localised("Description", item.help),
            )
            for at, item in enumerate(_arguments(function))
        )
        return _node(
            function.name,
            _localised("DisplayName", function.name),
            _localised("Description", function.help),
            '<prop oor:name="Category"><value>Add-In</value></prop>',
            _localised("CompatibilityName", function.name),
            _node("Parameters", *parameters, new=False),
        )

    functions = _node("AddInFunctions", *map(described, udfs.FUNCTIONS.values()), new=False)
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="CalcAddIns" '
        'oor:package="org.openoffice.Office">'
        f"{_node('AddInInfo', _node(LIBREOFFICE_SERVICE, functions), new=False)}"
        "</oor:component-data>\n"
    )


def _library_folders() -> list[str]:
    found = (util.find_spec(name) for name in ("numpy", "scipy"))
    return sorted({str(Path(spec.origin).parents[1]) for spec in found if spec and spec.origin})


def _sources() -> Iterator[tuple[str, bytes]]:
    for package in (core, udfs):
        folder = Path(package.__path__[0])
        for path in sorted(folder.rglob("*.py")):
            yield (
                f"pythonpath/mechcells/{folder.name}/{path.relative_to(folder).as_posix()}",
                path.read_bytes(),
            )
    # Small, and built for every Python 3 of this operating system. Its licence travels with it.
    for file in metadata.files("seuif97") or ():
        if file.suffix != ".pyc" and ".." not in file.parts and file.name != "direct_url.json":
            yield f"pythonpath/{file.as_posix()}", file.read_binary()


def build(lend_libraries: bool = False) -> bytes:
    """With `lend_libraries`, LibreOffice may use this Python's numpy and scipy where they are."""
    settings = (
        f"LIBRARY_KIND = {(sys.implementation.cache_tag, sysconfig.get_platform())!r}\n"
        f"LIBRARY_FOLDERS = {_library_folders() if lend_libraries else []!r}\n"
    )
    files = {
        "META-INF/manifest.xml": _manifest().encode(),
        "description.xml": _DESCRIPTION.encode(),
        "functions.idl": _interface().encode(),
        "CalcAddIns.xcu": _configuration().encode(),
        "mechcells_component.py": Path(__file__).with_name("component.py").read_bytes(),
        "pythonpath/mechcells/__init__.py": settings.encode(),
        **dict(_sources()),
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()
