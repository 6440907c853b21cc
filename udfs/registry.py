"""All cell functions by name."""

from __future__ import annotations

from ..core import CATALOGUE
from ..core.errors import InputError, did_you_mean, quoted
from .cells import pass_error_on
from .formula_function import FormulaFunction
from .function import CellFunction

FUNCTIONS: dict[str, CellFunction] = {
    name: FormulaFunction(formula) for name, formula in CATALOGUE.items()
}


def find_function(name: object) -> CellFunction:
    """The function of this name, in any letter case."""
    pass_error_on(name, "name")
    wanted = name.strip().upper() if isinstance(name, str) else ""
    if wanted not in FUNCTIONS:
        raise InputError(
            f"there is no function {quoted(name)}{did_you_mean(wanted[:100], FUNCTIONS)}"
        )
    return FUNCTIONS[wanted]
