"""Each formula as a Python function. formulas.pyi lists them for editors and type checkers."""

from __future__ import annotations

from typing import NoReturn

from .catalogue import CATALOGUE
from .errors import did_you_mean

_FUNCTIONS = {name.lower(): formula.function for name, formula in CATALOGUE.items()}
globals().update(_FUNCTIONS)
__all__ = list(_FUNCTIONS)  # pyright: ignore[reportUnsupportedDunderAll]


def no_such_formula(name: str) -> NoReturn:
    raise AttributeError(f"mechcells.core has no {name}{did_you_mean(name, _FUNCTIONS)}")
