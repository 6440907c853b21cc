"""Installing the extension through LibreOffice's own package manager, unopkg."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ...core import __version__
from ..findings import Finding, InstallError
from .extension import IDENTIFIER, build

_SECONDS = 300


def find_program(name: str) -> str | None:
    folders = [
        Path(os.environ[key], "LibreOffice", "program")
        for key in ("PROGRAMFILES", "PROGRAMFILES(X86)")
        if key in os.environ
    ]
    folders += [
        Path("/Applications/LibreOffice.app/Contents/MacOS"),
        *sorted(Path("/opt").glob("libreoffice*/program")),
    ]
    return shutil.which(name) or shutil.which(name, path=os.pathsep.join(map(str, folders)))


def _is_shared(profile: Path | None) -> bool:
    """unopkg gives root no profile of its own."""
    return profile is None and hasattr(os, "geteuid") and os.geteuid() == 0


def host_environment() -> dict[str, str]:
    """On Linux, LibreOffice takes the library of whichever python3 comes first on the PATH."""
    kept = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}
    if os.name == "posix":
        kept["PATH"] = os.pathsep.join(["/usr/bin", "/bin", kept.get("PATH", "")])
    return kept


def _run(name: str, *arguments: str) -> subprocess.CompletedProcess[str]:
    program = find_program(name)
    if program is None:
        raise InstallError(f"LibreOffice was not found: install it, or put its {name} on the PATH")
    try:
        return subprocess.run(
            [program, *arguments],
            capture_output=True,
            text=True,
            errors="replace",
            timeout=_SECONDS,
            stdin=subprocess.DEVNULL,
            check=False,
            env=host_environment(),
        )
    except subprocess.TimeoutExpired:
        raise InstallError(
            f"{name} gave no answer in {_SECONDS} s; close LibreOffice and try again"
        ) from None


def _unopkg(profile: Path | None, command: str, *arguments: str, must_work: bool = True) -> str:
    place = (
        [f"-env:UserInstallation={profile.resolve().as_uri()}"]
        if profile
        else ["--shared"] * _is_shared(profile)
    )
    run = _run("unopkg", command, *place, *arguments)
    # On Windows it writes UTF-16.
    output = " ".join((run.stdout + run.stderr).replace("\0", "").split())
    if run.returncode and must_work:
        raise InstallError(
            f"unopkg failed: {output[:400]} Close LibreOffice and try again; on Linux it needs "
            "its Python support (python3-uno)."
        )
    return output


def _installed(profile: Path | None) -> tuple[str, bool] | None:
    """The version, and whether it is in force; a failed installation stays listed."""
    listing = _unopkg(profile, "list", must_work=False)
    found = re.search(rf"{re.escape(IDENTIFIER)} Version: (\S+) .*?is registered: (\w+)", listing)
    return (found[1], found[2] == "yes") if found else None


def install(profile: Path | None = None) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "mechcells.oxt")
        path.write_bytes(build(lend_libraries=True))
        _unopkg(profile, "add", "--force", str(path))
    return (
        f"Installed the extension {'for all users' if _is_shared(profile) else 'for you'}. "
        "Restart LibreOffice."
    )


def uninstall(profile: Path | None = None) -> str:
    if _installed(profile) is None:
        return "The extension is not installed."
    _unopkg(profile, "remove", IDENTIFIER)
    return "Removed the extension. Restart LibreOffice."


def diagnose(profile: Path | None = None) -> Iterator[Finding]:
    if find_program("unopkg") is None or find_program("soffice") is None:
        yield Finding(
            "LibreOffice", "not found", "optional: install LibreOffice Calc, or put it on the PATH"
        )
        return
    release = re.search(r"([0-9]+)\.[0-9.]+", _run("soffice", "--headless", "--version").stdout)
    older = release is not None and int(release[1]) < 25
    remedy = "if a workbook opens with #NAME?, use `mechcells export IN -o OUT --as libreoffice`"
    yield Finding("LibreOffice", release[0] if release else "found", remedy * older)
    version, in_force = _installed(profile) or (None, False)
    remedy = "run `mechcells install libreoffice`"
    if version is None:
        yield Finding("LibreOffice extension", "not installed", remedy)
    elif not in_force:
        yield Finding("LibreOffice extension", "disabled or half installed", remedy, broken=True)
    elif version != __version__:
        yield Finding(
            "LibreOffice extension",
            f"{version}, but mechcells is {__version__}",
            remedy,
            broken=True,
        )
    else:
        yield Finding("LibreOffice extension", version)
