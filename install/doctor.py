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


def _library(name: str) -> Finding:
    try:
        return Finding(name, metadata.version(name))
    except metadata.PackageNotFoundError:
        return Finding(name, "missing", f"run `pip install {name}`", broken=True)


def diagnose(
    excel_folder: Path | None = None, libreoffice_profile: Path | None = None
) -> Iterator[Finding]:
    yield Finding("mechcells", __version__)
    yield Finding("Python", f"{platform.python_version()} at {sys.executable}")
    yield from map(_library, _LIBRARIES)
    if sys.platform == "win32":
        yield _library("pywin32")
    yield from excel.diagnose(excel_folder)
    yield from libreoffice.diagnose(libreoffice_profile)
