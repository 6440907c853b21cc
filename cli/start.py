"""Loading the program. That declares the formulas, so a wrong one fails before any command runs."""

import os
import sys


def start() -> None:
    try:
        from .main import run
    except TypeError as error:
        # Not at the top, which would declare the formulas. It stays loaded when they fail.
        from ..core.errors import DeclarationError

        if not isinstance(error, DeclarationError) or os.environ.get("MECHCELLS_DEBUG"):
            raise
        sys.exit(f"Error: {error}")
    run()
