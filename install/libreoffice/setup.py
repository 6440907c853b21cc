"""Installing the extension through LibreOffice's own package manager, unopkg."""

import os
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ...core import __version__
from ..findings import Finding, InstallError
from .extension import IDENTIFIER, build
from .programs import find_program, run_program

_FIRST_TO_BIND_PLAIN_NAMES = 25  # of LibreOffice's major versions
_MOST_OUTPUT_SHOWN = 400


def _is_shared(profile: Path | None) -> bool:
    """unopkg gives root no profile of its own."""
    return profile is None and hasattr(os, "geteuid") and os.geteuid() == 0


def _place_options(profile: Path | None) -> list[str]:
    if profile is not None:
        return [f"-env:UserInstallation={profile.resolve().as_uri()}"]
    return ["--shared"] if _is_shared(profile) else []


def _unopkg(profile: Path | None, command: str, *arguments: str, must_work: bool = True) -> str:
    run = run_program("unopkg", command, *_place_options(profile), *arguments)
    # On Windows it writes UTF-16.
    output = " ".join((run.stdout + run.stderr).replace("\0", "").split())
    if run.returncode and must_work:
        raise InstallError(
            f"unopkg failed: {output[:_MOST_OUTPUT_SHOWN]} Close LibreOffice and try again; on "
            "Linux it needs its Python support (python3-uno)."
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
    users = "all users" if _is_shared(profile) else "you"
    return f"Installed the extension for {users}. Restart LibreOffice."


def uninstall(profile: Path | None = None) -> str:
    if _installed(profile) is None:
        return "The extension is not installed."
    _unopkg(profile, "remove", IDENTIFIER)
    return "Removed the extension. Restart LibreOffice."


def _office_finding() -> Finding:
    said = run_program("soffice", "--headless", "--version").stdout
    release = re.search(r"([0-9]+)\.[0-9.]+", said)
    if release is None:
        return Finding("LibreOffice", "found")
    if int(release[1]) >= _FIRST_TO_BIND_PLAIN_NAMES:
        return Finding("LibreOffice", release[0])
    remedy = "if a workbook opens with #NAME?, use `mechcells export IN -o OUT --as libreoffice`"
    return Finding("LibreOffice", release[0], remedy)


def _extension_finding(profile: Path | None) -> Finding:
    subject = "LibreOffice extension"
    remedy = "run `mechcells install libreoffice`"
    installed = _installed(profile)
    if installed is None:
        return Finding(subject, "not installed", remedy)
    version, in_force = installed
    if not in_force:
        return Finding(subject, "disabled or half installed", remedy, broken=True)
    if version != __version__:
        return Finding(subject, f"{version}, but mechcells is {__version__}", remedy, broken=True)
    return Finding(subject, version)


def diagnose(profile: Path | None = None) -> Iterator[Finding]:
    if find_program("unopkg") is None or find_program("soffice") is None:
        remedy = "optional: install LibreOffice Calc, or put it on the PATH"
        yield Finding("LibreOffice", "not found", remedy)
        return
    yield _office_finding()
    yield _extension_finding(profile)
