"""The cell functions, for Python and as an xlwings UDF module.

>>> from mechcells.udfs import GLAND_BOLT_FORCE
>>> round(GLAND_BOLT_FORCE(140, 100, "2.7 at"))
5989
"""

from .cells import CellError as CellError
from .python_functions import *  # noqa: F403
from .python_functions import __all__ as __all__
from .python_functions import names_for_xlwings as __dir__  # noqa: F401
from .python_functions import no_such_function as __getattr__  # noqa: F401
from .registry import FUNCTIONS as FUNCTIONS
