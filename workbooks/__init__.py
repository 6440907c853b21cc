"""Templates, and the jobs that need no spreadsheet program: see docs/python.md."""

from .api import PUBLIC_NAMES as __all__  # noqa: F401
from .api import load as __getattr__  # noqa: F401
