"""Everything about a function as plain data, for `list --json`, `show` and the reference."""

from __future__ import annotations

import re
from typing import Any

from ..core.declaration.formula import Formula
from ..core.declaration.parameters import Parameter
from ..core.declaration.tracing import trace
from ..core.symbolic.expression import Expr
from ..core.symbolic.notation import Notation
from ..core.units.quantities import Quantity
from .cells import as_grid, is_range
from .formula_function import FormulaFunction
from .function import Argument, CellFunction
from .help_texts import describe_default, describe_units, describe_usual
from .literals import number_text, text_literal

_PLAIN_NUMBER = re.compile(r"-?(\d+\.?\d*|\.\d+)")


def _typed(cell: Any) -> str:
    """An example's argument as it is typed into a formula."""
    if is_range(cell):
        rows = [",".join(map(_typed, row)) for row in as_grid(cell)]
        return "{" + ";".join(rows) + "}"
    if isinstance(cell, (float, int)):
        return number_text(cell)
    return cell if _PLAIN_NUMBER.fullmatch(cell) else text_literal(cell)


def _spellings(quantity: Quantity | None) -> dict[str, str]:
    return dict(quantity.spellings) if quantity else {}


def _about_argument(argument: Argument) -> dict[str, Any]:
    return {
        "name": argument.name,
        "required": argument.required,
        "help": argument.help,
        "symbol": "",
        "meaning": argument.help,
        "units": {},
        "default": "",
        "allowed": "",
        "usual": "",
    }


def _about_parameter(item: Parameter) -> dict[str, Any]:
    return {
        "symbol": item.symbol,
        "meaning": item.meaning,
        "units": _spellings(item.quantity),
        "default": describe_default(item),
        "allowed": item.describe_allowed("metric"),
        "usual": describe_usual(item),
    }


def _about_function(function: CellFunction) -> dict[str, Any]:
    """Every key, in its order. What only a formula has is empty."""
    return {
        "name": function.name,
        "topic": function.topic,
        "summary": function.summary,
        "notes": "",
        "source": function.source,
        "equation": "",
        "arguments": [_about_argument(argument) for argument in function.arguments],
        "result": "",
        "units": {},
        "requires": [],
        "warns": [],
        "exportable": False,
        "example": f"={function.name}({', '.join(map(_typed, function.example))})",
        "example_result": function.example_result,
    }


def _about_formula(formula: Formula) -> dict[str, Any]:
    return {
        "notes": formula.notes,
        "result": describe_units(formula.quantity),
        "units": _spellings(formula.quantity),
    }


def _messages(conditions: list[tuple[Expr, str]]) -> list[str]:
    """Each once, though nested formulas may repeat it."""
    return list(dict.fromkeys(message for _, message in conditions))


def _about_closed_form(formula: Formula) -> dict[str, Any]:
    traced = trace(formula)
    equation = Notation().show(traced.result) if formula.quantity else ""
    if equation and formula.symbol:
        equation = f"{formula.symbol} = {equation}"
    return {
        "equation": equation,
        "requires": _messages(traced.requirements),
        "warns": _messages(traced.advice),
        "exportable": True,
    }


def describe(function: CellFunction) -> dict[str, Any]:
    about = _about_function(function)
    if isinstance(function, FormulaFunction):
        formula = function.formula
        about |= _about_formula(formula)
        if formula.closed_form:
            about |= _about_closed_form(formula)
        arguments = {argument["name"]: argument for argument in about["arguments"]}
        for item in formula.parameters:
            arguments[item.name] |= _about_parameter(item)
    return about
