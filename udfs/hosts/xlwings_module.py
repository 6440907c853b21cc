"""Cell functions as ordinary Python functions, in the form that xlwings wants."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from typing import Any

from ..function import CellFunction

CATEGORY = "mechcells"


def make_udf(function: CellFunction) -> Callable[..., Any]:
    kind = inspect.Parameter
    signature = inspect.Signature(
        [
            kind(item.name, kind.VAR_POSITIONAL)
            if item.repeats
            else kind(
                item.name, kind.POSITIONAL_OR_KEYWORD, default=kind.empty if item.required else None
            )
            for item in function.arguments
        ]
    )

    def udf(*args: Any, **kwargs: Any) -> Any:
        if kwargs:
            bound = signature.bind(*args, **kwargs)
            bound.apply_defaults()
            args = bound.args
        return function(*args)

    udf.__name__ = udf.__qualname__ = function.name
    udf.__module__, udf.__doc__ = "mechcells.udfs", function.help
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
