"""A cell's formula as the lines that a checker can follow."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ....core.declaration.evaluation import OPERATIONS
from ....core.declaration.maths import PI
from ....core.symbolic.expression import Expr, Literal, Operation, Variable
from ....udfs.cells import flatten, is_blank, is_range
from ....udfs.formula_function import FormulaFunction
from ....udfs.literals import at_15_digits
from ....udfs.registry import FUNCTIONS
from ...engine.calculation import RecordedCall
from ...engine.references import Resolver, UnsupportedError
from ...formulas.addresses import Address, parse_area
from ...formulas.syntax import (
    Call,
    FormulaSyntaxError,
    Node,
    Token,
    constant,
    our_calls,
    parse,
    split_reference,
    without_spaces,
)
from .call_lines import Origin, call_line
from .cells import Cells, is_unit
from .document import Line, Word
from .numbers import shown

_MOST_CHARACTERS = 1_000  # of a formula that is typeset
_MOST_LISTED = 12  # values of a range
_LOOSEST_FIRST = (("=", "<>", "<", "<=", ">", ">="), ("&",), ("+", "-"), ("*", "/"), ("^",))
_OPERATORS = {"SQRT": ("sqrt", 1), "ABS": ("abs", 1), "POWER": ("^", 2)}
_LOWER_CASE = {"MIN", "MAX", "SIN", "COS", "TAN", "ACOS", "ATAN", "EXP", "LN"}
_UNKNOWN: Any = object()


class Term(NamedTuple):
    """Part of a formula, in symbols and in numbers."""

    symbols: Expr
    numbers: Expr
    value: Any = _UNKNOWN  # where it is known without computing
    unit: str = ""
    address: Address | None = None
    line: Line | None = None  # of a call, which gets a line of its own when it is used in a formula
    converted_to: str = ""


def _combined(operator: str, *terms: Term) -> Term:
    symbols, numbers = [term.symbols for term in terms], [term.numbers for term in terms]
    return Term(Operation(operator, *symbols), Operation(operator, *numbers))


def _compared(operator: str, left: Any, right: Any) -> Any:
    """The outcome of the comparisons by which a sheet chooses a formula."""
    if operator in ("=", "<>") and "" in (left, right) and _UNKNOWN not in (left, right):
        return OPERATIONS[operator](left in (None, ""), right in (None, ""))
    if type(left) is float and type(right) is float:
        return OPERATIONS[operator](at_15_digits(left), at_15_digits(right))
    return _UNKNOWN


class Working:
    """`lines` ends with the cell's own; those before it work out the calls inside its formula."""

    def __init__(self, cells: Cells, address: Address, calls: Mapping[int, RecordedCall]) -> None:
        self.cells, self.address = cells, address
        self.lines: list[Line] = []
        self.sources: list[str] = []
        self.warnings: list[str] = []
        self.unit = ""  # that the formula's outermost call gives
        self.read: list[Address] = []
        text = cells.book.sheets[address.sheet].formulas[address[1:]].text
        try:
            if len(text) > _MOST_CHARACTERS:
                raise UnsupportedError
            nodes = parse(text)
            self._calls = {id(call): calls.get(at) for at, call in enumerate(our_calls(nodes))}
            term = self._expression(Resolver(cells.book, address).resolve(nodes))
        except (UnsupportedError, FormulaSyntaxError):
            self.lines = [[Word(text if len(text) <= 120 else text[:117] + "…")]]
            return
        self.unit = term.converted_to or (term.unit if term.line else "")
        self.lines.append(term.line or [term.symbols, term.numbers])

    def _used(self, term: Term) -> Term:
        """A call inside a formula stands there by its symbol, after a line that works it out."""
        if term.line is None:
            return term
        self.lines.append([term.symbols, *term.line, term.numbers])
        return term._replace(line=None)

    def _expression(self, nodes: list[Node], level: int = 0) -> Term:
        nodes = without_spaces(nodes)
        if level == len(_LOOSEST_FIRST):
            return self._signed(nodes)
        for at in range(len(nodes) - 1, 0, -1):
            node, before = nodes[at], nodes[at - 1]
            follows_operand = (
                isinstance(before, Call) or before.kind != "operator" or before.text == "%"
            )
            if isinstance(node, Token) and node.text in _LOOSEST_FIRST[level] and follows_operand:
                left = self._used(self._expression(nodes[:at], level))
                right = self._used(self._expression(nodes[at + 1 :], level + 1))
                term = _combined(node.text, left, right)
                return (
                    term._replace(value=_compared(node.text, left.value, right.value))
                    if level == 0
                    else term
                )
        return self._expression(nodes, level + 1)

    def _signed(self, nodes: list[Node]) -> Term:
        if not nodes:
            return Term(Word(""), Word(""), None)
        if (value := constant(nodes)) is not None:
            return Term(shown(value, typed=True), shown(value, typed=True), value)
        first, last = nodes[0], nodes[-1]
        if isinstance(first, Token) and first.text in ("+", "-", "@"):
            rest = self._signed(nodes[1:])
            return _combined("neg", self._used(rest)) if first.text == "-" else rest
        if isinstance(last, Token) and last.text == "%":
            return _combined(
                "/", self._used(self._signed(nodes[:-1])), Term(Literal(100), Literal(100))
            )
        if len(nodes) > 1:
            raise UnsupportedError
        if isinstance(first, Call):
            return self._our_call(first) if first.ours else self._builtin(first)
        if first.kind in ("area", "range"):
            return self._reference(first.text)
        return Term(Word(first.text), Word(first.text))

    def _reference(self, text: str) -> Term:
        sheet_name, cells = split_reference(text)
        sheet, area = (
            self.cells.book.sheet_named(sheet_name or self.address.sheet),
            parse_area(cells),
        )
        name = Word(text.replace("$", ""))
        if sheet is None or area is None or area.size > _MOST_LISTED:
            return Term(name, name)
        addresses = [Address(sheet.name, *place) for place in area.cells()]
        self.read += addresses
        amounts, first = list(map(self.cells.amount, addresses)), addresses[0]
        if area.size > 1:
            return Term(name, Operation("", *amounts))
        return Term(
            self.cells.symbol(first),
            amounts[0],
            self.cells.book.value(first),
            self.cells.unit(first),
            first,
        )

    def _builtin(self, call: Call) -> Term:
        name, arguments = call.builtin, call.arguments
        if name in ("", "SINGLE", "MECHCELLS_NAME") and len(arguments) == 1:
            return self._expression(arguments[0])
        if name == "PI":
            return Term(Literal(PI), Literal(PI))
        terms = [self._used(self._expression(arguments[0]))] if arguments != [[]] else []
        if name == "ISBLANK" and len(terms) == 1 and terms[0].address is not None:
            return _combined(name, *terms)._replace(value=terms[0].value is None)
        if name == "IF" and len(arguments) == 3 and isinstance(terms[0].value, bool):
            return self._expression(arguments[1 if terms[0].value else 2])
        terms += [self._used(self._expression(argument)) for argument in arguments[1:]]
        if name == "IF" and len(terms) == 3:
            return _combined("where", *terms)
        operator, count = _OPERATORS.get(name, ("", 0))
        return _combined(
            operator if count == len(terms) > 0 else name.lower() if name in _LOWER_CASE else name,
            *terms,
        )

    def _our_call(self, call: Call) -> Term:
        function, recorded = FUNCTIONS[call.ours or ""], self._calls.get(id(call))
        terms = [self._expression(argument) for argument in call.arguments]
        if function.name == "MECH_CONVERT" and len(terms) == 3:
            source, target = terms[1].value, terms[2].value
            if isinstance(source, str) and isinstance(target, str) and is_unit(source):
                return self._converted(terms[0], source, target)
        if not isinstance(function, FormulaFunction):
            return _combined(function.name, *map(self._used, terms))
        cells, result = (recorded.arguments, recorded.result) if recorded else ((), None)
        formula, unit = function.formula, function.result_unit(cells)
        del terms[function.units_at : function.units_at + 1]
        origins = [self._origin(term, item.symbol) for item, term in zip(formula.parameters, terms)]
        line = call_line(function, cells, origins, result)
        self.sources += [function.source] * (function.source not in self.sources)
        if recorded and not any(
            isinstance(cell, str) and cell.startswith("#") for cell in flatten(result)
        ):
            self.warnings += [
                text for text in dict.fromkeys(flatten(function.check(cells))) if text != "OK"
            ][:3]
        symbol = Variable(formula.name, formula.symbol) if formula.symbol else Word(formula.name)
        numbers = shown(result, unit) if recorded and not is_range(result) else symbol
        return Term(symbol, numbers, _UNKNOWN, unit, line=line)

    def _converted(self, term: Term, source: str, target: str) -> Term:
        """Numbers carry their units, so a conversion needs no line."""
        if type(term.value) is float and term.line is None:
            term = term._replace(numbers=shown(term.value, source, self._is_typed(term)))
        return term._replace(
            unit=term.unit if term.converted_to else source, converted_to=target, value=_UNKNOWN
        )

    def _is_typed(self, term: Term) -> bool:
        if term.address is None:
            return term.value is not _UNKNOWN
        return not self.cells.inputs.is_computed(term.address)

    def _origin(self, term: Term, symbol: str) -> Origin:
        own = self.cells.own_symbol(term.address) if term.address else ""
        if term.line is not None:
            self._used(term._replace(symbols=Variable(symbol, symbol)))
        elif isinstance(term.symbols, Operation) and not is_blank(symbol):
            self.lines.append([Variable(symbol, symbol), term.symbols, term.numbers])
        return Origin(own, term.unit if term.converted_to else "", self._is_typed(term))
