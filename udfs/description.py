"""Everything about a function as plain data, for `list --json`, `show` and the reference."""

from __future__ import annotations

from typing import Any

from ..core.declaration.parameters import Parameter
from ..core.declaration.tracing import trace
from ..core.symbolic.notation import Notation
from .cells import as_grid, is_range
from .formula_function import FormulaFunction, describe_default, describe_units, describe_usual
from .function import Argument, CellFunction
from .literals import number_text, text_literal


def _typed(cell: Any) -> str:
    """An example's argument as it is typed into a formula."""
    if is_range(cell):
        return "{" + ";".join(",".join(map(_typed, row)) for row in as_grid(cell)) + "}"
    if isinstance(cell, (float, int)):
        return number_text(cell)
    text = cell or ""
    is_number = text.replace(".", "", 1).removeprefix("-").isdecimal()
    return text if is_number else text_literal(text)


def _argument(argument: Argument, item: Parameter | None) -> dict[str, Any]:
    return {
        "name": argument.name,
        "required": argument.required,
        "help": argument.help,
        "symbol": item.symbol if item else "",
        "meaning": item.meaning if item else argument.help,
        "units": dict(item.quantity.spellings) if item and item.quantity else {},
        "default": describe_default(item) if item else "",
        "allowed": item.describe_allowed("metric") if item else "",
        "usual": describe_usual(item) if item else "",
    }


def describe(function: CellFunction) -> dict[str, Any]:
    formula = function.formula if isinstance(function, FormulaFunction) else None
    traced = trace(formula) if formula and formula.closed_form else None
    quantity = formula.quantity if formula else None
    parameters = {item.name: item for item in formula.parameters} if formula else {}
    equation = ""
    if formula and traced and quantity:
        equation = Notation().show(traced.result)
        if formula.symbol:
            equation = f"{formula.symbol} = {equation}"
    return {
        "name": function.name,
        "topic": function.topic,
        "summary": function.summary,
        "notes": formula.notes if formula else "",
        "source": function.source,
        "equation": equation,
        "arguments": [_argument(one, parameters.get(one.name)) for one in function.arguments],
        "result": describe_units(quantity),
        "units": dict(quantity.spellings) if quantity else {},
        "requires": list(dict.fromkeys(text for _, text in traced.requirements)) if traced else [],
        "warns": list(dict.fromkeys(text for _, text in traced.advice)) if traced else [],
        "exportable": traced is not None,
        "example": f"={function.name}({', '.join(map(_typed, function.example))})",
        "example_result": function.example_result,
    }
