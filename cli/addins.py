"""Commands about the add-ins."""

from enum import StrEnum
from pathlib import Path
from types import ModuleType
from typing import Annotated

import typer

from ..core.errors import InputError
from ..install.findings import Finding
from ..workbooks.files import FileError, write_atomically
from .options import Output
from .output import Status, say, say_table


class Host(StrEnum):
    EXCEL = "excel"
    LIBREOFFICE = "libreoffice"


HostName = Annotated[Host, typer.Argument(case_sensitive=False)]
Folder = Annotated[
    Path | None, typer.Option(help="Excel: the folder for the add-in, in place of XLSTART.")
]
Profile = Annotated[
    Path | None, typer.Option(help="LibreOffice: a user profile, in place of your own.")
]


def _setup(host: Host, folder: Path | None, profile: Path | None) -> tuple[ModuleType, Path | None]:
    """The module that installs for `host`, and the place that the user chose."""
    from ..install.excel import setup as excel
    from ..install.libreoffice import setup as libreoffice

    if host is Host.EXCEL and profile is None:
        return excel, folder
    if host is Host.LIBREOFFICE and folder is None:
        return libreoffice, profile
    raise InputError("--folder is for Excel, and --profile for LibreOffice")


def install(host: HostName, folder: Folder = None, profile: Profile = None) -> None:
    """Build the add-in and install it."""
    setup, place = _setup(host, folder, profile)
    say(setup.install(place))


def uninstall(host: HostName, folder: Folder = None, profile: Profile = None) -> None:
    """Remove the add-in."""
    setup, place = _setup(host, folder, profile)
    say(setup.uninstall(place))


def build_addin(
    host: HostName,
    output: Output,
    python: Annotated[
        str | None,
        typer.Option(help="Excel: the full path of the Python that it is to run, if not this one."),
    ] = None,
) -> None:
    """Write the add-in to a file: .xlam for Excel, .oxt for LibreOffice."""
    suffix = ".xlam" if host is Host.EXCEL else ".oxt"
    if output.suffix.lower() != suffix:
        raise FileError(f"cannot write {output}: the add-in's name must end in {suffix}")
    if host is Host.EXCEL:
        _write_for_excel(output, python)
    else:
        _write_for_libreoffice(output, python)
    say(f"Wrote {output}")


def _write_for_excel(output: Path, python: str | None) -> None:
    from ..install.excel import addin, stamp

    if output.exists() and stamp.read_stamp(output) is None:
        raise FileError(f"{output} was not built by mechcells and is left alone")
    write_atomically(output, addin.build(python))


def _write_for_libreoffice(output: Path, python: str | None) -> None:
    from ..install.libreoffice import extension

    if python is not None:
        raise InputError("--python is for Excel; LibreOffice runs its own")
    write_atomically(output, extension.build())


def _worded(finding: Finding) -> str:
    text = f"{finding.state}; {finding.remedy}" if finding.remedy else finding.state
    return f"BROKEN: {text}" if finding.broken else text


def doctor(folder: Folder = None, profile: Profile = None) -> Status:
    """Say what is installed, and how to mend what is not."""
    from ..install.doctor import diagnose

    findings = list(diagnose(folder, profile))
    say_table([(finding.subject, _worded(finding)) for finding in findings])
    return Status.REFUSED if any(finding.broken for finding in findings) else Status.OK
