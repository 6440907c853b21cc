"""Putting the add-in where Excel loads it."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path

from ...workbooks.files import describe_os_error, write_atomically
from ..findings import Finding, InstallError
from .addin import build
from .stamp import current_stamp, read_stamp
from .vba import FILE_NAME

_ELSEWHERE = "on a Mac or the web, use `mechcells export IN -o OUT --as lambda`"


def _addin_path(folder: Path | None) -> Path | None:
    """By default in XLSTART, since Excel opens and trusts whatever is there."""
    if folder is not None:
        return folder / FILE_NAME
    roaming = os.environ.get("APPDATA")
    if sys.platform == "win32" and roaming:
        return Path(roaming, "Microsoft", "Excel", "XLSTART", FILE_NAME)
    return None


def _refuse_if_not_ours(path: Path) -> None:
    if path.exists() and read_stamp(path) is None:
        raise InstallError(
            f"{path} was not built by mechcells and is left alone; move it away first"
        )


def install(folder: Path | None = None) -> str:
    path = _addin_path(folder)
    if path is None:
        raise InstallError(f"the Excel add-in runs on Windows only; {_ELSEWHERE}")
    _refuse_if_not_ours(path)
    write_atomically(path, build())
    return f"Installed {path}. Restart Excel."


def uninstall(folder: Path | None = None) -> str:
    path = _addin_path(folder)
    if path is None or not path.exists():
        return "The add-in is not installed."
    _refuse_if_not_ours(path)
    try:
        path.unlink()
    except OSError as error:
        raise InstallError(f"cannot remove {path}: {describe_os_error(error)}") from None
    return f"Removed {path}."


def _finding(path: Path | None) -> Finding:
    subject = "Excel add-in"
    remedy = "close Excel and run `mechcells install excel`"
    if path is None:
        return Finding(subject, "needs Windows", _ELSEWHERE)
    if not path.exists():
        return Finding(subject, "not installed", remedy)
    stamp = read_stamp(path)
    if stamp is None:
        state = f"{path} is damaged, or not ours"
        return Finding(subject, state, f"move it away, then {remedy}", broken=True)
    if not Path(stamp.interpreter).exists():
        return Finding(subject, f"its Python, {stamp.interpreter}, is gone", remedy, broken=True)
    if stamp != current_stamp(stamp.interpreter):
        state = f"built for mechcells {stamp.mechcells} and xlwings {stamp.xlwings}"
        return Finding(subject, state, remedy, broken=True)
    return Finding(subject, f"{path}, running {stamp.interpreter}")


def diagnose(folder: Path | None = None) -> Iterator[Finding]:
    yield _finding(_addin_path(folder))
