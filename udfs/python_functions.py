"""Each cell function as a Python function. python_functions.pyi lists them for editors."""

from __future__ import annotations

import sys
from typing import NoReturn

from ..core.errors import did_you_mean
from .hosts.xlwings_module import make_udf, register
from .registry import FUNCTIONS

_UDFS = {name: make_udf(function) for name, function in FUNCTIONS.items()}
globals().update(_UDFS)
__all__ = list(_UDFS)  # pyright: ignore[reportUnsupportedDunderAll]


def _register_with_xlwings() -> None:
    # Importing xlwings takes long and LibreOffice lacks it; whoever needs it has it loaded already.
    if (xlwings := sys.modules.get("xlwings")) is not None:
        for name, function in FUNCTIONS.items():
            register(xlwings, _UDFS[name], function)


def names_for_xlwings() -> list[str]:
    """xlwings finds functions through dir(), and may have been imported after us."""
    _register_with_xlwings()
    return [*_UDFS, "CellError", "FUNCTIONS"]


def no_such_function(name: str) -> NoReturn:
    raise AttributeError(f"mechcells.udfs has no {name}{did_you_mean(name, FUNCTIONS)}")


_register_with_xlwings()
