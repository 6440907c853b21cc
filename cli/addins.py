"""Commands about the add-ins."""

from enum import StrEnum
from pathlib import Path
from types import ModuleType
from typing import Annotated

import typer

from ..core.errors import InputError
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
    from ..install.excel import setup as excel
    from ..install.libreoffice import setup as libreoffice

    if (profile if host is Host.EXCEL else folder) is not None:
        raise InputError("--folder is for Excel, and --profile for LibreOffice")
    return (excel, folder) if host is Host.EXCEL else (libreoffice, profile)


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
    from ..install.excel import addin
    from ..install.libreoffice import extension

    suffix = ".xlam" if host is Host.EXCEL else ".oxt"
    if output.suffix.lower() != suffix:
        raise FileError(f"cannot write {output}: the add-in's name must end in {suffix}")
    if python is not None and host is not Host.EXCEL:
        raise InputError("--python is for Excel; LibreOffice runs its own")
    if host is Host.EXCEL and output.exists() and addin.read_stamp(output) is None:
        raise FileError(f"{output} was not built by mechcells and is left alone")
    write_atomically(output, addin.build(python) if host is Host.EXCEL else extension.build())
    say(f"Wrote {output}")


def doctor(folder: Folder = None, profile: Profile = None) -> Status:
    """Say what is installed, and how to mend what is not."""
    from ..install.doctor import diagnose

    findings = list(diagnose(folder, profile))
    say_table(
        [
            (
                one.subject,
                "BROKEN: " * one.broken + one.state + f"; {one.remedy}" * bool(one.remedy),
            )
            for one in findings
        ]
    )
    return Status.REFUSED if any(finding.broken for finding in findings) else Status.OK
