"""A row's expression as a cell formula, with every number brought into the unit it is wanted in."""

import math
from collections.abc import Mapping

from ...core import CATALOGUE
from ...core.symbolic.expression import Call, Expr, Literal, Operation
from ...core.symbolic.notation import ATOM, COMPARISON, Piece
from ...core.units.conversion import parse_unit, require_same_dimension
from ...core.units.quantities import SYSTEMS
from ...udfs.literals import text_literal
from ..formulas.printing import SpreadsheetSyntax, literal
from . import layout
from .rows import Cell, Cells, source_of

_SAME_UNIT = ("+", "-", "min", "max", "<", "<=", ">", ">=", "at_most")
_SYNTAX = SpreadsheetSyntax({}, lambda _name, _cases: ("", ATOM))


def _alike(one: str, other: str) -> bool:
    first, second = parse_unit(one), parse_unit(other)
    return first[1:] == second[1:] and math.isclose(first.factor, second.factor, rel_tol=1e-14)


def converted(piece: Piece, unit: str, wanted: str) -> Piece:
    if _alike(unit, wanted):
        return piece
    require_same_dimension(unit, wanted)
    return f'MECH_CONVERT({piece[0]},"{unit}","{wanted}")', ATOM


class CellFormulas:
    def __init__(self, system: str, addresses: Mapping[str, str]) -> None:
        """`addresses` holds each named cell's absolute address, for ranges."""
        self.system, self.addresses = system, addresses

    def text(self, expression: Expr, unit: str = "") -> str:
        return self._in_unit(expression, unit)[0]

    def _in_unit(self, expression: Expr, wanted: str) -> Piece:
        if isinstance(expression, Literal):
            return literal(expression.value)
        if isinstance(expression, Operation) and expression.operator == "where":
            test, *branches = expression.operands
            return _SYNTAX.operation(
                "where", [self._natural(test)[0], *(self._in_unit(one, wanted) for one in branches)]
            )
        return converted(*self._natural(expression), wanted)

    def _natural(self, expression: Expr) -> tuple[Piece, str]:
        """The formula, and the unit in which it comes out by itself."""
        if isinstance(expression, Cell):
            return (expression.name, ATOM), expression.unit
        if isinstance(expression, Cells):
            first, last = expression.cells[0], expression.cells[-1]
            area = f"{layout.CALCULATION}!{self.addresses[first.name]}:{self.addresses[last.name]}"
            return (area, ATOM), first.unit
        if isinstance(expression, Literal):
            return literal(expression.value), ""
        if isinstance(expression, Call):
            arguments, system = self._arguments(expression)
            quantity = CATALOGUE[expression.name].quantity
            return (f"{expression.name}({arguments})", ATOM), quantity.spellings[
                system
            ] if quantity else ""
        assert isinstance(expression, Operation)
        return self._operation(expression)

    def _operation(self, operation: Operation) -> tuple[Piece, str]:
        operator, operands = operation.operator, operation.operands
        if operator == "where":
            unit = self._natural(operands[1])[1]
            return self._in_unit(operation, unit), unit
        pieces, units = map(list, zip(*map(self._natural, operands)))
        first, last = units[0], units[-1]
        if operator == "isblank":
            return _SYNTAX.operation(operator, pieces), ""
        if operator == "=":
            return (f"{pieces[0][0]}={pieces[1][0]}", COMPARISON), ""
        cancels = (
            operator == "/" and last and parse_unit(first).dimension == parse_unit(last).dimension
        )
        if operator in _SAME_UNIT or cancels:
            pieces[-1] = self._in_unit(operands[-1], first)
            unit = first if operator in ("+", "-", "min", "max") else ""
        elif operator == "*" and first and last:
            # After a slash everything divides, so the unit with the slash goes last.
            unit = "·".join(sorted((first, last), key=lambda part: "/" in part))
        elif operator == "/" and last:
            unit = f"{first or 1}/{last}"
        else:
            unit = first or last
        if first and last and operator in "*/" and not cancels:
            expected = parse_unit(first).factor * parse_unit(last).factor ** (
                1 if operator == "*" else -1
            )
            assert math.isclose(parse_unit(unit).factor, expected), (
                f"{unit} is not {first} {operator} {last}"
            )
        return _SYNTAX.operation(operator, pieces), unit

    def _arguments(self, call: Call, systems: tuple[str, ...] = ()) -> tuple[str, str]:
        """The call's arguments, in the sheet's system or in metric, whichever converts less."""
        parameters = CATALOGUE[call.name].parameters
        candidates = []
        for system in systems or dict.fromkeys((self.system, SYSTEMS[0])):
            texts = []
            for item, argument in zip(parameters, call.operands):
                if (
                    isinstance(argument, Literal)
                    and item.quantity
                    and isinstance(argument.value, (float, int))
                ):
                    texts.append(literal(item.quantity.units[system].from_si(argument.value))[0])
                else:
                    texts.append(
                        self.text(
                            argument, item.quantity.spellings[system] if item.quantity else ""
                        )
                    )
            if system == SYSTEMS[0]:
                for item, argument in zip(reversed(parameters), reversed(call.operands)):
                    if not (isinstance(argument, Literal) and argument.value == item.default):
                        break
                    texts.pop()
            else:
                texts.append(f'"{system}"')
            candidates.append((",".join(texts), system))
        return min(candidates, key=lambda candidate: candidate[0].count("MECH_CONVERT"))

    def table(self, call: Expr) -> str:
        """A call that gives a table, whose columns must come out in the sheet's system."""
        assert isinstance(call, Call)
        if call.name in CATALOGUE:
            return f"{call.name}({self._arguments(call, (self.system,))[0]})"
        inner = call.operands[0]
        assert isinstance(inner, Call)
        return f'{call.name}("{inner.name}",{self._arguments(inner, (self.system,))[0]})'

    def source(self, expression: Expr | None) -> str:
        """A formula for the source, where it depends on which of two cases applies."""
        if not (isinstance(expression, Operation) and expression.operator == "where"):
            return ""
        test, *branches = expression.operands
        yes, no = (text_literal(source_of(branch)) for branch in branches)
        return "" if yes == no else f'=IFERROR(IF({self.text(test)},{yes},{no}),"")'

    def validity(self, expression: Expr) -> str | None:
        """A formula that gives "OK", or what is wrong with the expression's calls."""
        if isinstance(expression, Call):
            return f"MECH_CHECK({text_literal(expression.name)},{self._arguments(expression)[0]})"
        if isinstance(expression, Operation) and expression.operator == "where":
            test, *branches = expression.operands
            yes, no = (self.validity(branch) or '"OK"' for branch in branches)
            return (
                None if yes == no == '"OK"' else f'IFERROR(IF({self.text(test)},{yes},{no}),"OK")'
            )
        return next(filter(None, map(self.validity, expression.operands)), None)
