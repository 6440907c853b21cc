"""A row's expression as a cell formula, with every number brought into the unit it is wanted in.

The expression's dimensions fit: dimensions.py has seen to that when the row was defined.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ...core.catalogue import CATALOGUE
from ...core.declaration.parameters import Parameter
from ...core.symbolic.expression import Call, Constant, Expr, Literal, Operation
from ...core.symbolic.notation import ATOM, Piece
from ...core.units.algebra import in_base_units, product, root
from ...core.units.conversion import convert, parse_unit, unit_pair
from ...core.units.dimensions import DIMENSIONLESS, OF_TEMPERATURE
from ...udfs.literals import text_literal
from ..formulas.printing import SpreadsheetSyntax, literal
from . import layout
from .dimensions import COMPARISONS, FUNCTIONS, exponent_of, is_default, needs_no_unit
from .rows import Cell, Cells, source_of

_SYNTAX = SpreadsheetSyntax({}, lambda _name, _cases: ("", ATOM))
_OK = '"OK"'


class Measured(NamedTuple):
    """A formula, and the unit in which its number comes out."""

    piece: Piece
    unit: str


def converted(piece: Piece, unit: str, wanted: str) -> Piece:
    have, want = unit_pair(unit, wanted)
    if have.offset == want.offset and math.isclose(have.factor, want.factor, rel_tol=1e-14):
        return piece
    return f'MECH_CONVERT({piece[0]},"{unit or 1}","{wanted or 1}")', ATOM


def _fixed_amount(expression: Expr) -> tuple[float, str] | None:
    """The number and unit of `MM`, `G` or `20 * MM`."""
    if isinstance(expression, Literal) and isinstance(expression.value, Constant):
        constant = expression.value
        return 1 if constant.is_unit else float(constant), constant.written_in
    if isinstance(expression, Operation) and expression.operator == "*":
        factor, amount = expression.operands[0], _fixed_amount(expression.operands[1])
        number = factor.value if isinstance(factor, Literal) else None
        if amount and amount[1] and (type(number) is int or type(number) is float):
            return number * amount[0], amount[1]
    return None


def _is_where(expression: Expr | None) -> bool:
    return isinstance(expression, Operation) and expression.operator == "where"


class CellFormulas:
    def __init__(self, system: str, addresses: Mapping[str, str]) -> None:
        """`addresses` holds each named cell's absolute address, for ranges."""
        self.system, self.addresses = system, addresses
        self._naturals: dict[Expr, Measured] = {}

    def text(self, expression: Expr, unit: str = "") -> str:
        return self._in_unit(expression, unit)[0]

    def _in_unit(self, expression: Expr, wanted: str) -> Piece:
        if needs_no_unit(expression):
            return self._natural(expression).piece
        if (amount := _fixed_amount(expression)) is not None:
            return literal(convert(*amount, wanted))
        if _is_where(expression):
            test, *branches = expression.operands
            pieces = [self._in_unit(branch, wanted) for branch in branches]
            return _SYNTAX.operation("where", [self._natural(test).piece, *pieces])
        return converted(*self._natural(expression), wanted)

    def _natural(self, expression: Expr) -> Measured:
        """In the unit that needs the fewest conversions. Each level above asks for it again."""
        if expression not in self._naturals:
            self._naturals[expression] = self._measured(expression)
        return self._naturals[expression]

    def _measured(self, expression: Expr) -> Measured:
        if isinstance(expression, Cell):
            return Measured((expression.name, ATOM), expression.unit)
        if isinstance(expression, Cells):
            first, last = expression.cells[0], expression.cells[-1]
            area = f"{layout.CALCULATION}!{self.addresses[first.name]}:{self.addresses[last.name]}"
            return Measured((area, ATOM), first.unit)
        if (amount := _fixed_amount(expression)) is not None:
            return Measured(literal(amount[0]), amount[1])
        if isinstance(expression, Literal):
            return Measured(literal(expression.value), "")
        if isinstance(expression, Call):
            arguments, system = self._cheapest_arguments(expression)
            quantity = CATALOGUE[expression.name].quantity
            unit = quantity.spellings[system] if quantity else ""
            return Measured((f"{expression.name}({arguments})", ATOM), unit)
        assert isinstance(expression, Operation)
        return self._operation(expression)

    def _linear_unit(self, expression: Expr) -> str:
        """A unit in which the expression can be multiplied: no %, and no °C with its own zero."""
        unit = self._natural(expression).unit
        return {DIMENSIONLESS: "", OF_TEMPERATURE: "K"}.get(parse_unit(unit).dimension, unit)

    def _applied(self, operation: Operation, *units: str) -> Piece:
        """With each operand in its unit."""
        pieces = list(map(self._in_unit, operation.operands, units))
        return _SYNTAX.operation(operation.operator, pieces)

    def _operation(self, operation: Operation) -> Measured:
        operator, operands = operation.operator, operation.operands
        if operator in ("*", "/"):
            return self._product(operation)
        if operator in ("^", "sqrt"):
            return self._power(operation)
        if operator in FUNCTIONS:
            takes, gives = (quantity.spellings["SI"] for quantity in FUNCTIONS[operator])
            return Measured(self._applied(operation, takes), gives)
        # The others work in one unit, that of their first operand which has one.
        values = operands[1:] if operator == "where" else operands
        leading = next((one for one in values if not needs_no_unit(one)), values[0])
        if operator in ("+", "-", "neg", "abs", "total"):
            unit = self._linear_unit(leading)
        else:
            unit = self._natural(leading).unit
        if operator == "where":
            return Measured(self._in_unit(operation, unit), unit)
        gives_truth = operator in (*COMPARISONS, "isblank")
        return Measured(self._applied(operation, unit, unit), "" if gives_truth else unit)

    def _product(self, operation: Operation) -> Measured:
        left, right = map(self._linear_unit, operation.operands)
        divides = operation.operator == "/"
        if divides and parse_unit(left).dimension == parse_unit(right).dimension:
            right = left
        unit = product(left, right, -1 if divides else 1)
        return Measured(self._applied(operation, left, right), unit)

    def _power(self, operation: Operation) -> Measured:
        base, exponent = self._linear_unit(operation.operands[0]), exponent_of(operation)
        if not base:
            return Measured(self._applied(operation, "", ""), "")
        assert exponent is not None
        if root(base, exponent.denominator) is None:
            base = in_base_units(parse_unit(base).dimension)
        unit = product("", root(base, exponent.denominator) or "", exponent.numerator)
        return Measured(self._applied(operation, base, ""), unit)

    def _argument(self, item: Parameter, argument: Expr, system: str) -> str:
        if not is_default(item, argument) or item.quantity is None or item.default is None:
            return self.text(argument, item.quantity.spellings[system] if item.quantity else "")
        return literal(item.quantity.units[system].from_si(item.default))[0]

    def _arguments(self, call: Call, system: str) -> str:
        """Defaults at the end are left out, as is a last `units` that says "metric"."""
        before, after = [], []
        for item, argument in zip(CATALOGUE[call.name].parameters, call.operands):
            written = self._argument(item, argument, system), is_default(item, argument)
            (after if item.after_units else before).append(written)
        arguments = [*before, (text_literal(system), system == "metric"), *after]
        while arguments[-1][1]:
            arguments.pop()
        return ",".join(text for text, _ in arguments)

    def _cheapest_arguments(self, call: Call) -> tuple[str, str]:
        """The call's arguments, in the sheet's system or in metric, whichever converts less."""
        systems = dict.fromkeys((self.system, "metric"))
        candidates = [(self._arguments(call, system), system) for system in systems]
        return min(candidates, key=lambda candidate: candidate[0].count("MECH_CONVERT"))

    def table(self, call: Expr) -> str:
        """A call that gives a table, whose columns must come out in the sheet's system."""
        assert isinstance(call, Call)
        if call.name in CATALOGUE:
            return f"{call.name}({self._arguments(call, self.system)})"
        inner = call.operands[0]
        assert isinstance(inner, Call)
        return f'{call.name}("{inner.name}",{self._arguments(inner, self.system)})'

    def source(self, expression: Expr | None) -> str:
        """A formula for the source, where it depends on which of two cases applies."""
        if expression is None or not _is_where(expression):
            return ""
        test, *branches = expression.operands
        yes, no = (text_literal(source_of(branch)) for branch in branches)
        return "" if yes == no else f'=IFERROR(IF({self.text(test)},{yes},{no}),"")'

    def validity(self, expression: Expr) -> str | None:
        """A formula that gives "OK", or what is wrong with the expression's calls."""
        if isinstance(expression, Call):
            arguments, _ = self._cheapest_arguments(expression)
            return f"MECH_CHECK({text_literal(expression.name)},{arguments})"
        if not _is_where(expression):
            return next(filter(None, map(self.validity, expression.operands)), None)
        test, *branches = expression.operands
        yes, no = (self.validity(branch) or _OK for branch in branches)
        return None if yes == no == _OK else f"IFERROR(IF({self.text(test)},{yes},{no}),{_OK})"
