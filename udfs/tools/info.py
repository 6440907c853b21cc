"""MECH_INFO."""

from __future__ import annotations

from typing import Any

from ...core.declaration.parameters import Parameter
from ..cells import single
from ..formula_function import FormulaFunction
from ..function import UNITS, read_system
from ..help_texts import describe_default, with_unit_in_brackets
from .tool import NAME, ToolOnFunctions


def _argument(item: Parameter, system: str) -> str:
    """Such as "density [kg/m³] = 1000"."""
    text = with_unit_in_brackets(item.name, item.quantity, system)
    if item.required:
        return text
    unit = item.quantity.spellings[system] if item.quantity else ""
    default = describe_default(item, system).removesuffix(unit).strip()
    return f"{text} = {default or 'none'}"


def _usage_with_units(function: FormulaFunction, system: str) -> str:
    arguments = [_argument(item, system) for item in function.formula.parameters]
    if function.units_at < function.count:  # or the arguments after it would be miscounted
        arguments = function.in_call_order(arguments, UNITS.name)
    usage = f"{function.name}({', '.join(arguments)})"
    quantity = function.formula.quantity
    if quantity is None or not quantity.spellings[system]:
        return usage
    return f"{usage} gives {quantity.spellings[system]}"


class InfoTool(ToolOnFunctions):
    name = "MECH_INFO"
    summary = "A function's arguments, units and source, as one text."
    arguments = (NAME, UNITS)
    example = ("CIRCLE_AREA",)
    example_result = "CIRCLE_AREA(diameter [mm]) gives mm². Area of a circle. Source: Geometry."
    gives_text = True

    def result(self, name: Any, units: Any) -> str:
        function = self.named_function(name)
        system = read_system(single(units, "units"))
        if isinstance(function, FormulaFunction):
            usage = _usage_with_units(function, system)
        else:
            usage = function.usage
        return f"{usage}. {function.summary} Source: {function.source}."
