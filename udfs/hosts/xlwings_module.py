"""Cell functions as ordinary Python functions, in the form that xlwings wants."""

from __future__ import annotations

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Any

from ..function import Argument, CellFunction

CATEGORY = "mechcells"


def _python_parameter(argument: Argument) -> Parameter:
    if argument.repeats:
        return Parameter(argument.name, Parameter.VAR_POSITIONAL)
    default = Parameter.empty if argument.required else None
    return Parameter(argument.name, Parameter.POSITIONAL_OR_KEYWORD, default=default)


def make_udf(function: CellFunction) -> Callable[..., Any]:
    signature = Signature([_python_parameter(argument) for argument in function.arguments])

    def udf(*args: Any, **kwargs: Any) -> Any:
        if kwargs:
            bound = signature.bind(*args, **kwargs)
            bound.apply_defaults()
            args = bound.args
        return function(*args)

    udf.__name__ = udf.__qualname__ = function.name
    udf.__module__ = "mechcells.udfs"
    udf.__doc__ = function.help
    udf.__signature__ = signature  # pyright: ignore[reportFunctionMemberAccess]
    udf.__annotations__ = {}  # xlwings would take them for converters
    return udf


def register(xlwings: Any, udf: Callable[..., Any], function: CellFunction) -> None:
    """Mark `udf` for xlwings. Off Windows, its decorators do nothing."""
    if hasattr(udf, "__xlfunc__"):
        return
    for item in function.arguments:
        # ndim keeps rows apart from columns, and err_to_str error cells from blanks.
        xlwings.arg(item.name, doc=item.help, ndim=2, err_to_str=True)(udf)
    xlwings.func(category=CATEGORY)(udf)  # last, or the category is reset
