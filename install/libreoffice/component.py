"""The UNO component. It is copied into the extension, and runs in LibreOffice's own Python."""

# pyright: reportMissingImports=false, reportAttributeAccessIssue=false
from __future__ import annotations

import struct
import sys
import sysconfig
from collections.abc import Callable
from typing import Any

import mechcells
import unohelper
from mechcells.core.errors import MissingLibraryError
from mechcells.udfs import FUNCTIONS, CellError
from mechcells.udfs.cells import as_grid, flatten
from mechcells.udfs.function import CellFunction
from mechcells.udfs.hosts.naming import LIBREOFFICE_SERVICE

# Compiled libraries load only in the kind of Python that they were installed for.
if (sys.implementation.cache_tag, sysconfig.get_platform()) == mechcells.LIBRARY_KIND:
    sys.path += [folder for folder in mechcells.LIBRARY_FOLDERS if folder not in sys.path]

_QUIET_NAN = 0x7FF8_0000_0000_0000
_ERRORS = {
    "#NUM!": 503,
    "#VALUE!": 519,
    "#REF!": 524,
    "#NAME?": 525,
    "#DIV/0!": 532,
    "#N/A": 0x7FFF,
}


def _error(number: int) -> float:
    """Calc keeps an error as a NaN that carries its number."""
    (nan,) = struct.unpack("<d", struct.pack("<Q", _QUIET_NAN | number))
    return nan


def _for_calc(value: Any) -> Any:
    if isinstance(value, CellError):
        if value.kind is MissingLibraryError:
            return value.reason.replace("this Python", "LibreOffice's Python")
        return _error(_ERRORS.get(value, _ERRORS["#VALUE!"]))
    return value


def _one_text(function: CellFunction, result: Any) -> Any:
    if not isinstance(result, list):
        return result
    if function.name == "MECH_CHECK":
        return next((text for text in flatten(result) if text != "OK"), "OK")
    return CellError("#VALUE!")


def _method(function: CellFunction) -> Callable[..., Any]:
    def call(_self: Any, *cells: Any) -> Any:
        result = function.in_cell(*cells)
        # Calc takes an array only from a function that always gives one, and finds a text from
        # such an array unequal to every other. So a function gives either texts or arrays.
        if function.gives_text:
            return _for_calc(_one_text(function, result))
        if type(result) is float:
            return ((result,),)
        return tuple(tuple(map(_for_calc, row)) for row in as_grid(result))

    return call


def _create(_context: Any) -> Any:
    # Not at the top: an installation for all users loads this file before it knows the interface.
    from org.mechcells import XFunctions

    methods = {name: _method(function) for name, function in FUNCTIONS.items()}
    return type("Functions", (unohelper.Base, XFunctions), methods)()


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(
    _create, LIBREOFFICE_SERVICE, ("com.sun.star.sheet.AddIn",)
)
