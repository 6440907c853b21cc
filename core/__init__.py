"""The engineering, in coherent SI. Every formula takes floats or numpy arrays.

>>> from mechcells.core import gland_bolt_force
>>> round(gland_bolt_force(bore=0.14, rod=0.10, pressure=2.7e5))
6107
"""

from . import formulas
from .catalogue import CATALOGUE
from .declaration.table import Table
from .errors import DomainError, InputError, MechError, MissingLibraryError
from .formulas import *  # noqa: F403
from .formulas import no_such_formula as __getattr__  # noqa: F401
from .studies.api import solve, tolerance
from .units.conversion import convert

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
__all__ += formulas.__all__
