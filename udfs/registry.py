"""All cell functions by name."""

from __future__ import annotations

from ..core import CATALOGUE
from ..core.errors import InputError, did_you_mean, quoted
from .cells import pass_error_on
from .formula_function import FormulaFunction
from .function import CellFunction
from .tools.check import CheckTool
from .tools.convert import ConvertTool
from .tools.info import InfoTool
from .tools.solve import SolveTool
from .tools.tolerance import ToleranceTool


def find_function(name: object) -> CellFunction:
    """The function of this name, in any letter case."""
    pass_error_on(name, "name")
    wanted = name.strip().upper() if isinstance(name, str) else ""
    if wanted not in FUNCTIONS:
        raise InputError(f"there is no function {quoted(name)}{did_you_mean(wanted, FUNCTIONS)}")
    return FUNCTIONS[wanted]


_FORMULAS = [FormulaFunction(formula) for formula in CATALOGUE.values()]
_TOOLS = [
    CheckTool(find_function),
    InfoTool(find_function),
    ConvertTool(),
    SolveTool(find_function),
    ToleranceTool(find_function),
]
FUNCTIONS: dict[str, CellFunction] = {function.name: function for function in _FORMULAS + _TOOLS}
