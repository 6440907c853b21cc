"""What is installed, and how to mend what is not."""

import platform
import sys
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from ..core import __version__
from .excel import setup as excel
from .findings import Finding
from .libreoffice import setup as libreoffice

_LIBRARIES = (
    "formualizer",
    "openpyxl",
    "numpy",
    "scipy",
    "seuif97",
    "typst",
    "xlwings",
    "pyopenvba",
)


def diagnose(
    excel_folder: Path | None = None, libreoffice_profile: Path | None = None
) -> Iterator[Finding]:
    yield Finding("mechcells", __version__)
    yield Finding("Python", f"{platform.python_version()} at {sys.executable}")
    for library in (*_LIBRARIES, *["pywin32"] * (sys.platform == "win32")):
        try:
            yield Finding(library, metadata.version(library))
        except metadata.PackageNotFoundError:
            yield Finding(library, "missing", f"run `pip install {library}`", broken=True)
    yield from excel.diagnose(excel_folder)
    yield from libreoffice.diagnose(libreoffice_profile)
