"""The engineering, in coherent SI. Every formula takes floats or numpy arrays.

>>> from mechcells.core import gland_bolt_force
>>> round(gland_bolt_force(bore=0.14, rod=0.10, pressure=2.7e5))
6107
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

from .declaration import CATALOGUE
from .errors import DomainError, InputError, MechError, MissingLibraryError, did_you_mean
from .studies import solve, tolerance
from .table import Table
from .topics import TOPICS
from .units import convert

__version__ = "1.0.0"
__all__ = [
    "CATALOGUE",
    "DomainError",
    "InputError",
    "MechError",
    "MissingLibraryError",
    "Table",
    "convert",
    "solve",
    "tolerance",
]

# The topics import each other, so the catalogue is refilled in the order of TOPICS.
for _topic in TOPICS:
    for _name, _function in vars(import_module(f".topics.{_topic}", __name__)).items():
        _formula = CATALOGUE.get(_name.upper())
        if _formula is not None and _formula.body.__module__.endswith(f".{_topic}"):
            CATALOGUE[_formula.name] = CATALOGUE.pop(_formula.name)
            globals()[_name] = _function
            __all__.append(_name)  # pyright: ignore[reportUnsupportedDunderAll]


def __getattr__(name: str) -> Any:
    raise AttributeError(f"mechcells.core has no {name}{did_you_mean(name, __all__)}")
