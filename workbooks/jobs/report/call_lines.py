"""One call of a cell function as a line of a report."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ....core.declaration.formula import Formula
from ....core.declaration.parameters import Parameter
from ....core.declaration.tracing import trace
from ....core.symbolic.expression import Expr, Operation, Variable
from ....core.units.conversion import convert, parse_unit
from ....core.units.quantities import TEMPERATURE, Quantity
from ....core.units.reading import split_number
from ....udfs.cells import CellError, flatten, is_blank, is_range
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


def _has_equation(formula: Formula) -> bool:
    return formula.closed_form and formula.quantity is not None


def _symbols(formula: Formula, origins: Sequence[Origin]) -> dict[str, str]:
    """The sheet's symbol for each argument, unless two would then be alike."""
    own = {item.name: item.symbol for item in formula.parameters}
    on_sheet = {name: origin.symbol or own[name] for name, origin in zip(own, origins)}
    are_distinct = len(set(on_sheet.values())) == len(on_sheet)
    return on_sheet if are_distinct else own


def _users_unit(quantity: Quantity, cell: Any, origin: Origin, system: str) -> str:
    is_text = isinstance(cell, str) and not is_blank(cell)
    in_text = split_number(cell)[1] if is_text else ""
    unit = in_text or origin.unit
    if unit and parse_unit(unit).dimension == quantity.dimension:
        return unit
    return quantity.spellings[system]


def _amount(item: Parameter, value: Any, unit: str, typed: bool) -> Expr:
    assert item.quantity is not None
    si_unit = item.quantity.spellings["SI"]

    def one(number: float) -> Expr:
        return shown(convert(number, si_unit, unit), unit, typed)

    return Operation("", *map(one, value.items)) if item.is_series else one(value)


def _arguments(
    function: FormulaFunction, cells: Sequence[Any], origins: Sequence[Origin]
) -> tuple[dict[str, Any], dict[str, Expr]]:
    """By name: the SI value that the function understood, and that value in the user's unit."""
    formula = function.formula
    single = [
        cell if at in function.series else flatten(cell)[0]
        for at, cell in enumerate(function.arranged(cells))
    ]
    numbers, system = function.read(single)
    values = {}
    amounts = {}
    for item, value, cell, origin in zip(formula.parameters, numbers, single, origins):
        values[item.name] = value
        if value is None:
            continue
        if item.quantity is None:
            amounts[item.name] = shown(value)
        elif item.quantity is TEMPERATURE and _has_equation(formula):
            amounts[item.name] = _amount(item, value, "K", origin.typed)  # as the equation has it
        else:
            unit = _users_unit(item.quantity, cell, origin, system)
            amounts[item.name] = _amount(item, value, unit, origin.typed)
    return values, amounts


def _as_call(formula: Formula, symbols: dict[str, str]) -> Expr:
    return Operation(formula.name, *(Variable(name, symbol) for name, symbol in symbols.items()))


def _is_from_single_values(formula: Formula, result: Any) -> bool:
    if result is None or isinstance(result, CellError):
        return False
    return formula.gives_table or not is_range(result)


def call_line(
    function: FormulaFunction, cells: Sequence[Any], origins: Sequence[Origin], result: Any
) -> Line:
    """The equation and, if the call has worked on single values, its numbers.

    `cells` are in the order of the call, and `origins` in that of the formula's parameters.
    """
    formula = function.formula
    origins = [*origins, *(Origin() for _ in formula.parameters[len(origins) :])]
    symbols = _symbols(formula, origins)
    if not _is_from_single_values(formula, result):
        if _has_equation(formula):
            return [with_symbols(trace(formula).result, symbols, {})]
        return [_as_call(formula, symbols)]
    values, amounts = _arguments(function, cells, origins)
    call_with_numbers = Operation(formula.name, *amounts.values())
    if not _has_equation(formula):
        return [_as_call(formula, {name: symbols[name] for name in amounts}), call_with_numbers]
    equation = trace(formula).result
    numeric = with_numbers(equation, amounts, values)
    if sum(isinstance(part, Amount) for part in numeric.walk()) > _MOST_NUMBERS:
        numeric = call_with_numbers
    return [with_symbols(equation, symbols, values), numeric]
