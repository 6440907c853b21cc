"""The one UDF that the Excel add-in calls. Its VBA turns the error codes into real errors."""

from __future__ import annotations

from typing import Any

import xlwings

from . import FUNCTIONS, CellError

# COM carries an error cell as 0x800A0000 plus Excel's number for it; a number is always a float.
_ERRORS = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
    2043: "#GETTING_DATA",
    2045: "#SPILL!",
    2050: "#CALC!",
}


def _from_excel(cell: Any) -> Any:
    if isinstance(cell, list):
        return [_from_excel(item) for item in cell]
    if type(cell) is int and cell & 0xFFFF0000 == 0x800A0000:
        return _ERRORS.get(cell & 0xFFFF, "#VALUE!")
    return cell


def _for_excel(result: Any) -> Any:
    if isinstance(result, list):
        return [_for_excel(item) for item in result]
    return str(result) if isinstance(result, CellError) else result


def call(name: Any, *cells: Any) -> Any:
    if name not in FUNCTIONS:
        return "#NAME?"  # the add-in was built by a later mechcells
    return _for_excel(FUNCTIONS[name].in_cell(*map(_from_excel, cells)))


call.__annotations__ = {}  # xlwings would take them for converters
xlwings.func(xlwings.arg("cells", ndim=2, err_to_str=True)(call))
