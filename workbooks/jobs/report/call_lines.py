"""One call of a cell function as a line of a report."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ....core.declaration.parameters import Parameter
from ....core.declaration.tracing import trace
from ....core.symbolic.expression import Expr, Operation, Variable
from ....core.units.conversion import convert, parse_unit
from ....core.units.quantities import TEMPERATURE
from ....core.units.reading import split_number
from ....udfs.cells import CellError, flatten, is_range
from ....udfs.formula_function import FormulaFunction
from .document import Amount, Line
from .numbers import shown
from .substitution import with_numbers, with_symbols

_MOST_NUMBERS = 22  # in one equation; more would have to be set too small to read


class Origin(NamedTuple):
    """Where an argument comes from."""

    symbol: str = ""
    unit: str = ""  # before it was converted for the call
    typed: bool = True


def _amount(
    item: Parameter, value: Any, cell: Any, origin: Origin, system: str, in_equation: bool
) -> Expr:
    """Always the value that the function understood, in the unit in which the user has it."""
    if item.quantity is None or value is None:
        return shown(value)
    own = split_number(cell)[1] if isinstance(cell, str) and cell.strip() else ""
    unit = own or origin.unit
    if not unit or parse_unit(unit).dimension != item.quantity.units["SI"].dimension:
        unit = item.quantity.spellings[system]
    if item.quantity is TEMPERATURE and in_equation:
        unit = "K"
    numbers = value.items if item.is_series else [value]
    si = item.quantity.spellings["SI"]
    amounts = [shown(convert(number, si, unit), unit, origin.typed) for number in numbers]
    return Operation("", *amounts) if item.is_series else amounts[0]


def call_line(
    function: FormulaFunction, cells: Sequence[Any], origins: Sequence[Origin], result: Any
) -> Line:
    """The equation and, if the call is one that works on single values, its numbers."""
    formula = function.formula
    origins = [*origins, *[Origin()] * function.count]
    wanted = [origin.symbol or item.symbol for item, origin in zip(formula.parameters, origins)]
    if len(set(wanted)) < len(wanted):
        wanted = [item.symbol for item in formula.parameters]
    symbols = {item.name: symbol for item, symbol in zip(formula.parameters, wanted)}
    in_equation = formula.closed_form and formula.quantity is not None
    values, amounts = {}, {}
    if (
        result is not None
        and not isinstance(result, CellError)
        and (formula.gives_table or not is_range(result))
    ):
        padded = function.arranged(cells)
        single = [
            cell if at in function.series else flatten(cell)[0] for at, cell in enumerate(padded)
        ]
        numbers, system = function.read(single)
        for item, value, cell, origin in zip(formula.parameters, numbers, single, origins):
            values[item.name] = value
            amounts[item.name] = _amount(item, value, cell, origin, system, in_equation)
    if in_equation:
        equation = trace(formula).result
        numeric = [with_numbers(equation, amounts, values)] if values else []
        if numeric and sum(isinstance(part, Amount) for part in numeric[0].walk()) > _MOST_NUMBERS:
            numeric = [Operation(formula.name, *amounts.values())]
        return [with_symbols(equation, symbols, values), *numeric]
    used = [name for name in symbols if not values or values[name] is not None]
    line: Line = [Operation(formula.name, *(Variable(name, symbols[name]) for name in used))]
    return line + ([Operation(formula.name, *(amounts[name] for name in used))] if values else [])
