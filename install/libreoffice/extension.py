"""Building the .oxt from the catalogue."""

import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata, util
from pathlib import Path

from ... import core, udfs
from ..archives import zipped
from .signatures import configuration_xcu, interface_idl

IDENTIFIER = "org.mechcells"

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


def _library_folders() -> list[str]:
    found = (util.find_spec(name) for name in ("numpy", "scipy"))
    return sorted({str(Path(spec.origin).parents[1]) for spec in found if spec and spec.origin})


def _own_sources() -> Iterator[tuple[str, bytes]]:
    for package in (core, udfs):
        folder = Path(package.__path__[0])
        for path in sorted(folder.rglob("*.py")):
            inside = path.relative_to(folder.parent).as_posix()
            yield f"pythonpath/mechcells/{inside}", path.read_bytes()


def _steam_tables() -> Iterator[tuple[str, bytes]]:
    """seuif97 is small, and built for every Python 3 of this system. Its licence goes along."""
    for file in metadata.files("seuif97") or ():
        if file.suffix != ".pyc" and ".." not in file.parts and file.name != "direct_url.json":
            yield f"pythonpath/{file.as_posix()}", file.read_binary()


def _settings(lend_libraries: bool) -> str:
    """The `mechcells` package inside the extension; component.py reads these."""
    kind = (sys.implementation.cache_tag, sysconfig.get_platform())
    folders = _library_folders() if lend_libraries else []
    return f"LIBRARY_KIND = {kind!r}\nLIBRARY_FOLDERS = {folders!r}\n"


def build(lend_libraries: bool = False) -> bytes:
    """With `lend_libraries`, LibreOffice may use this Python's numpy and scipy where they are."""
    files = {
        "META-INF/manifest.xml": _manifest().encode(),
        "description.xml": _DESCRIPTION.encode(),
        "functions.idl": interface_idl().encode(),
        "CalcAddIns.xcu": configuration_xcu().encode(),
        "mechcells_component.py": Path(__file__).with_name("component.py").read_bytes(),
        "pythonpath/mechcells/__init__.py": _settings(lend_libraries).encode(),
    }
    files.update(_own_sources())
    files.update(_steam_tables())
    return zipped(files)
