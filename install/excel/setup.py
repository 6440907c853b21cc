"""Putting the add-in where Excel loads it."""

import os
import sys
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from ...core import __version__
from ...workbooks.files import describe_os_error, write_atomically
from ..findings import Finding, InstallError
from .addin import build, read_stamp
from .vba import FILE_NAME

_ELSEWHERE = "on a Mac or the web, use `mechcells export IN -o OUT --as lambda`"


def _startup_folder() -> Path | None:
    """Excel opens and trusts whatever is in XLSTART."""
    roaming = os.environ.get("APPDATA") if sys.platform == "win32" else None
    return Path(roaming, "Microsoft", "Excel", "XLSTART") if roaming else None


def _own_path(folder: Path | None) -> Path:
    """The add-in's place, which must not hold a file of someone else's."""
    if (folder := folder or _startup_folder()) is None:
        raise InstallError(f"the Excel add-in runs on Windows only; {_ELSEWHERE}")
    path = folder / FILE_NAME
    if path.exists() and read_stamp(path) is None:
        raise InstallError(
            f"{path} was not built by mechcells and is left alone; move it away first"
        )
    return path


def install(folder: Path | None = None) -> str:
    path = _own_path(folder)
    write_atomically(path, build())
    return f"Installed {path}. Restart Excel."


def uninstall(folder: Path | None = None) -> str:
    folder = folder or _startup_folder()
    if folder is None or not (path := _own_path(folder)).exists():
        return "The add-in is not installed."
    try:
        path.unlink()
    except OSError as error:
        raise InstallError(f"cannot remove {path}: {describe_os_error(error)}") from None
    return f"Removed {path}."


def diagnose(folder: Path | None = None) -> Iterator[Finding]:
    subject, remedy = "Excel add-in", "close Excel and run `mechcells install excel`"
    if (folder := folder or _startup_folder()) is None:
        yield Finding(subject, "needs Windows", _ELSEWHERE)
    elif not (path := folder / FILE_NAME).exists():
        yield Finding(subject, "not installed", remedy)
    elif (stamp := read_stamp(path)) is None:
        yield Finding(
            subject, f"{path} is damaged, or not ours", f"move it away, then {remedy}", broken=True
        )
    elif not Path(stamp.interpreter).exists():
        yield Finding(subject, f"its Python, {stamp.interpreter}, is gone", remedy, broken=True)
    elif stamp[:2] != (__version__, metadata.version("xlwings")):
        yield Finding(
            subject,
            f"built for mechcells {stamp.mechcells} and xlwings {stamp.xlwings}",
            remedy,
            broken=True,
        )
    else:
        yield Finding(subject, f"{path}, running {stamp.interpreter}")
