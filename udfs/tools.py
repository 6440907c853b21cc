"""The MECH_ functions, which work on the other functions and on units."""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from ..core.declaration.parameters import Parameter, as_float
from ..core.errors import DomainError, InputError, MechError, quoted
from ..core.studies.solving import solve_values, unknown_position
from ..core.studies.tolerances import spread_of_values
from ..core.units.conversion import convert, parse_unit, unit_pair
from ..core.units.reading import read_number, split_number
from .cells import (
    Grid,
    broadcast,
    flatten,
    is_blank,
    is_range,
    pass_error_on,
    read_argument,
    read_quantity,
)
from .formula_function import FormulaFunction, describe_default
from .function import UNITS, Argument, CellFunction, read_system
from .registry import FUNCTIONS, find_function

_NAME = Argument("name", 'name of a function, in quotes, such as "GAP_FLOW"')
_GLAND = (140.0, 100.0, "2.7 at")


class Tool(CellFunction):
    topic, source = "Tools", "mechcells"

    def __init__(
        self,
        body: Callable[..., Any],
        arguments: Sequence[Argument],
        example: tuple[Any, ...],
        result: str,
    ) -> None:
        self.body, self._arguments = body, tuple(arguments)
        self.name, self.summary = body.__name__.upper(), " ".join((body.__doc__ or "").split())
        self.example, self.example_result = example, result
        self.gives_text = self.name in ("MECH_CHECK", "MECH_INFO")

    @property
    def arguments(self) -> tuple[Argument, ...]:
        return self._arguments

    def compute(self, cells: Sequence[Any]) -> Any:
        count = len(self._arguments)
        if self._arguments[-1].repeats:
            count = max(len(cells), count - 1)
        return self.body(*self.padded(cells, count))


def _tool(
    *arguments: Argument, example: tuple[Any, ...], result: str
) -> Callable[[Callable[..., Any]], None]:
    def register(body: Callable[..., Any]) -> None:
        tool = Tool(body, arguments, example, result)
        FUNCTIONS[tool.name] = tool

    return register


def _single(cell: Any, name: str) -> Any:
    if not is_range(cell):
        return cell
    if len(cells := flatten(cell)) > 1:
        raise InputError(f"{name} must be a single value, not a range")
    return cells[0]


def _formula_function(name: Any) -> FormulaFunction:
    function = find_function(_single(name, "name"))
    if not isinstance(function, FormulaFunction):
        raise InputError(f"{function.name} is no formula")
    return function


@_tool(
    _NAME,
    Argument(
        "arguments", "that function's arguments and its units, in their usual places", False, True
    ),
    example=("GLAND_BOLT_FORCE", *_GLAND),
    result="OK",
)
def mech_check(name: Any, *arguments: Any) -> Any:
    """Gives "OK", or says in words why a call fails or lies outside the rule's range."""
    try:
        return find_function(_single(name, "name")).check(arguments)
    except MechError as error:
        return str(error)


def _argument_info(item: Parameter, system: str) -> str:
    unit = item.quantity.spellings[system] if item.quantity else ""
    text = f"{item.name} [{unit}]" if unit else item.name
    if item.required:
        return text
    default = describe_default(item, system).removesuffix(unit).strip()
    return f"{text} = {default or 'none'}"


@_tool(
    _NAME,
    UNITS,
    example=("CIRCLE_AREA",),
    result="CIRCLE_AREA(diameter [mm]) gives mm². Area of a circle. Source: Geometry.",
)
def mech_info(name: Any, units: Any) -> str:
    """A function's arguments, units and source, as one text."""
    function, system = find_function(_single(name, "name")), read_system(_single(units, "units"))
    usage = f"{function.usage}."
    if isinstance(function, FormulaFunction):
        parts = [_argument_info(item, system) for item in function.formula.parameters]
        if function.units_at < function.count:  # or the arguments after it would be miscounted
            parts = function.in_call_order(parts, "units")
        result = function.formula.quantity
        gives = f" gives {result.spellings[system]}" if result and result.spellings[system] else ""
        usage = f"{function.name}({', '.join(parts)}){gives}."
    return f"{usage} {function.summary} Source: {function.source}."


def _convert_one(cells: Sequence[Any]) -> float:
    value, source, target = cells
    for cell, name in zip(cells, ("value", "from_unit", "to_unit")):
        pass_error_on(cell, name)
        if is_blank(cell):
            raise InputError(f"{name} is blank")
    if not (isinstance(source, str) and isinstance(target, str)):
        raise InputError('from_unit and to_unit must be text, such as "at" and "bar"')
    if isinstance(value, str):
        value = read_number(value, source)
    if isinstance(value, bool) or not isinstance(value, numbers.Real):
        raise InputError(f"value is {quoted(value)}; allowed: a number")
    result = convert(as_float(value), source, target)
    if not math.isfinite(result):
        raise DomainError(f"value is {quoted(value)}; it gives no finite result")
    unit, _ = unit_pair(source, target)
    if unit.is_temperature and unit.to_si(as_float(value)) < -1e-9:
        raise DomainError(f"value is {value} {source}, below absolute zero")
    return result


@_tool(
    Argument("value", "the number to convert"),
    Argument("from_unit", 'its unit, such as "kgf/cm²"'),
    Argument("to_unit", 'the unit wanted, such as "MPa"'),
    example=(100.0, "kgf/cm²", "MPa"),
    result="9.80665",
)
def mech_convert(value: Any, from_unit: Any, to_unit: Any) -> Any:
    """Converts a number from one unit to another."""
    if type(value) is float and type(from_unit) is str and type(to_unit) is str:
        return _convert_one((value, from_unit, to_unit))
    return broadcast(_convert_one, (value, from_unit, to_unit))


@_tool(
    _NAME,
    Argument("unknown", 'the argument to find, in quotes, such as "gap"'),
    Argument("target", "the result wanted, in the call's units or as text with its own"),
    Argument(
        "arguments",
        "the function's arguments in their usual places; the unknown's holds a starting guess or "
        '""',
        False,
        True,
    ),
    example=("CIRCLE_AREA", "diameter", "261 cm²", ""),
    result="182.3",
)
def mech_solve(name: Any, unknown: Any, target: Any, *arguments: Any) -> Any:
    """Finds the one argument of a function that gives a wanted result: a live Goal Seek."""
    function, unknown = _formula_function(name), _single(unknown, "unknown")
    pass_error_on(unknown, "unknown")
    formula = function.formula
    position = unknown_position(formula, unknown)
    item = formula.parameters[position]

    def solve_one(cells: Sequence[Any]) -> float:
        *given, wanted = cells
        # 0 is no guess either: it is what LibreOffice passes for a blank cell.
        no_guess = is_blank(given[position]) or (
            given[position] == 0 and given[position] is not False
        )
        values, system = function.read(given, [position] if no_guess else [])
        assert formula.quantity is not None and item.quantity is not None
        wanted = read_quantity(wanted, "target", formula.quantity, system)
        if not math.isfinite(wanted):
            raise DomainError("target must be finite")
        return item.quantity.units[system].from_si(
            solve_values(formula, position, wanted, values, system)
        )

    return broadcast(solve_one, [*function.arranged(arguments), target], function.series)


_SPAN = re.compile(r"\s*(?:\.{2,3}|…|\bto\b|\bbis\b)\s*")
_PLUS_MINUS = re.compile(r"\s*(?:±|\+/?-)\s*")


def _limit_cells(item: Parameter, cell: Any, system: str) -> Sequence[Any]:
    """The two limits that a cell or range holds, or its one value."""
    if is_range(cell):
        cells = flatten(cell)
        if len(cells) > 2 or (len(cells) == 2 and any(map(is_blank, cells))):
            raise InputError(f"{item.name} must be one value, or two cells with its limits")
        return cells if len(cells) == 2 else _limit_cells(item, cells[0], system)
    if not isinstance(cell, str) or item.quantity is None or len(cell) > 200:
        return [cell]
    try:
        if len(parts := _SPAN.split(cell)) == 2:
            (low, low_unit), (high, high_unit) = map(split_number, parts)
            return f"{low:.17e} {low_unit or high_unit}", f"{high:.17e} {high_unit or low_unit}"
        if len(parts := _PLUS_MINUS.split(cell)) == 2:
            (middle, unit), (half, half_unit) = map(split_number, parts)
            if half_unit == "%" and unit != "%":
                half = abs(middle) * half / 100
            elif unit and half_unit:
                convert(half, half_unit, unit)  # refuses another dimension
                half *= parse_unit(half_unit).factor / parse_unit(unit).factor
            else:
                unit = unit or half_unit
            return f"{middle - half:.17e} {unit}", f"{middle + half:.17e} {unit}"
    except InputError as error:
        raise InputError(f"{item.name} is {quoted(cell)}: {error}") from None
    return [cell]


@lru_cache(maxsize=64)
def _spread_cells(
    function: FormulaFunction, values: tuple[Any, ...], limits: tuple[Any, ...], system: str
) -> Grid:
    spread = spread_of_values(function.formula, values, dict(limits), system)
    assert function.formula.quantity is not None
    unit, spelling = (
        function.formula.quantity.units[system],
        function.formula.quantity.spellings[system],
    )
    rows: Grid = []
    for field, value in spread._asdict().items():
        label = field.replace("_", " ")
        if field.startswith("main"):
            rows.append([label, value])
        else:
            number = value / unit.factor if field == "standard_deviation" else unit.from_si(value)
            rows.append([f"{label} [{spelling}]" if spelling else label, number])
    return rows


@_tool(
    _NAME,
    Argument(
        "arguments",
        'its arguments; one with a tolerance is two cells, "0.03..0.09 mm" or "0.06 ± 0.03"',
        False,
        True,
    ),
    example=("CIRCLE_CIRCUMFERENCE", "99..101 mm"),
    result="nominal: 314.16 mm",
)
def mech_tolerance(name: Any, *arguments: Any) -> Grid:
    """Worst case and statistical spread of a function from its arguments' limits, as 9 rows by
    2.
    """
    function = _formula_function(name)
    cells = function.arranged(arguments)
    cells[-1] = system = read_system(_single(cells[-1], "units"))
    limits = {}
    for position, item in enumerate(function.formula.parameters):
        if item.is_series:
            continue
        ends = _limit_cells(item, cells[position], system)
        cells[position] = ends[0]
        if len(ends) == 2:
            if item.quantity is None:
                raise InputError(f"{item.name} is a name and has no tolerance")
            limits[position] = tuple(sorted(read_argument(item, end, system) for end in ends))
    values, _ = function.read(cells)
    return [
        list(row) for row in _spread_cells(function, tuple(values), tuple(limits.items()), system)
    ]
