"""Finding and running LibreOffice's programs."""

import os
import shutil
import subprocess
from pathlib import Path

from ..findings import InstallError

_SECONDS = 300


def _usual_folders() -> list[Path]:
    """On Windows and macOS, and from its own Linux packages, LibreOffice is not on the PATH."""
    windows = [
        Path(os.environ[key], "LibreOffice", "program")
        for key in ("PROGRAMFILES", "PROGRAMFILES(X86)")
        if key in os.environ
    ]
    mac = Path("/Applications/LibreOffice.app/Contents/MacOS")
    linux = sorted(Path("/opt").glob("libreoffice*/program"))
    return [*windows, mac, *linux]


def find_program(name: str) -> str | None:
    usual = os.pathsep.join(map(str, _usual_folders()))
    return shutil.which(name) or shutil.which(name, path=usual)


def host_environment() -> dict[str, str]:
    """On Linux, LibreOffice takes the library of whichever python3 comes first on the PATH."""
    kept = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}
    if os.name == "posix":
        kept["PATH"] = os.pathsep.join(["/usr/bin", "/bin", kept.get("PATH", "")])
    return kept


def run_program(name: str, *arguments: str) -> subprocess.CompletedProcess[str]:
    program = find_program(name)
    if program is None:
        raise InstallError(f"LibreOffice was not found: install it, or put its {name} on the PATH")
    try:
        return subprocess.run(
            [program, *arguments],
            capture_output=True,
            errors="replace",  # gives text, whatever the bytes
            timeout=_SECONDS,
            stdin=subprocess.DEVNULL,
            check=False,
            env=host_environment(),
        )
    except subprocess.TimeoutExpired:
        raise InstallError(
            f"{name} gave no answer in {_SECONDS} s; close LibreOffice and try again"
        ) from None
