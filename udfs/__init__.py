"""The cell functions, for Python and as an xlwings UDF module.

>>> from mechcells.udfs import GLAND_BOLT_FORCE
>>> round(GLAND_BOLT_FORCE(140, 100, "2.7 at"))
5989
"""

from __future__ import annotations

import sys as _sys
from typing import Any as _Any

from ..core.errors import did_you_mean as _did_you_mean
from . import tools as _tools  # noqa: F401  (registers the MECH_ functions)
from .cells import CellError as CellError
from .registry import FUNCTIONS as FUNCTIONS
from .xlwings_module import make_udf as _make_udf
from .xlwings_module import register as _register

globals().update({name: _make_udf(function) for name, function in FUNCTIONS.items()})
__all__ = list(FUNCTIONS)  # pyright: ignore[reportUnsupportedDunderAll]


def _register_with_xlwings() -> None:
    # Importing xlwings takes long and LibreOffice lacks it; whoever needs it has it loaded already.
    if (xlwings := _sys.modules.get("xlwings")) is not None:
        for name, function in FUNCTIONS.items():
            _register(xlwings, globals()[name], function)


def __dir__() -> list[str]:
    _register_with_xlwings()  # xlwings finds functions through dir(), and may have come after us
    return list(globals())


def __getattr__(name: str) -> _Any:
    raise AttributeError(f"mechcells.udfs has no {name}{_did_you_mean(name, FUNCTIONS)}")


_register_with_xlwings()
