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
from ...engine.references import Resolver, SheetSpan, UnsupportedError
from ...formulas.addresses import Address, parse_area, split_reference
from ...formulas.parser import parse
from ...formulas.precedence import Precedence
from ...formulas.tokens import FormulaSyntaxError
from ...formulas.tree import (
    SKIPPED,
    Branch,
    Chain,
    FunctionCall,
    Leaf,
    Node,
    Parentheses,
    Postfixed,
    Prefixed,
    Unary,
    constant,
    is_leaf,
    our_calls,
)
from .call_lines import Origin, call_line
from .cells import DescribedCells, is_unit
from .document import Line, Word
from .numbers import shown

_MOST_CHARACTERS = 1_000  # of a formula that is typeset
_MOST_DEPTH = 300  # of its operations; typesetting recurses, and the engine computes none deeper
_MOST_QUOTED = 120  # characters of a formula that is not typeset
_MOST_LISTED = 12  # values of a range
_MOST_WARNINGS = 3  # of one call
_OPERATORS = {("SQRT", 1): "sqrt", ("ABS", 1): "abs", ("POWER", 2): "^", ("IF", 3): "where"}
_LOWER_CASE = {"MIN", "MAX", "SIN", "COS", "TAN", "ACOS", "ATAN", "EXP", "LN"}
_UNKNOWN: Any = object()


class Subformula(NamedTuple):
    """Part of a formula, in symbols and in numbers."""

    symbols: Expr
    numbers: Expr
    value: Any = _UNKNOWN  # where it is known without computing
    unit: str = ""
    address: Address | None = None
    line: Line | None = None  # of a call, which gets a line of its own when it is used in a formula
    converted_to: str = ""


def _combined(operator: str, *terms: Subformula) -> Subformula:
    symbols = [term.symbols for term in terms]
    numbers = [term.numbers for term in terms]
    return Subformula(Operation(operator, *symbols), Operation(operator, *numbers))


def _typed(value: str | float) -> Subformula:
    return Subformula(shown(value, typed=True), shown(value, typed=True), value)


def _quoted(formula: str) -> Word:
    if len(formula) > _MOST_QUOTED:
        return Word(formula[: _MOST_QUOTED - 3] + "…")
    return Word(formula)


def _depth(tree: Node) -> int:
    """With a level for every operator, as it is typeset."""
    deepest = 0
    waiting = [(tree, 0)]
    while waiting:
        node, depth = waiting.pop()
        deepest = max(deepest, depth)
        if isinstance(node, Chain):  # applied from the left, so the last operand lies highest
            for below, child in enumerate(reversed(node.children), 1):
                waiting.append((child, depth + min(below, len(node.operators))))
        elif isinstance(node, Unary):
            waiting.append((node.children[0], depth + len(node.operators)))
        elif isinstance(node, Branch):
            levels = 0 if isinstance(node, Parentheses) else 1
            waiting += [(child, depth + levels) for child in node.children]
    return deepest


def _operator_for(function: str, argument_count: int) -> str:
    if (function, argument_count) in _OPERATORS:
        return _OPERATORS[function, argument_count]
    return function.lower() if function in _LOWER_CASE else function


def _is_error(cell: Any) -> bool:
    return isinstance(cell, str) and cell.startswith("#")


def _compared(operator: str, left: Any, right: Any) -> Any:
    """The outcome of the comparisons by which a sheet chooses a formula."""
    if operator in ("=", "<>") and "" in (left, right) and _UNKNOWN not in (left, right):
        return OPERATIONS[operator](left in (None, ""), right in (None, ""))
    if type(left) is float and type(right) is float:
        return OPERATIONS[operator](at_15_digits(left), at_15_digits(right))
    return _UNKNOWN


class Working:
    """`lines` ends with the cell's own; those before it work out the calls inside its formula."""

    def __init__(
        self, cells: DescribedCells, address: Address, calls: Mapping[int, RecordedCall]
    ) -> None:
        self.cells = cells
        self.address = address
        self.lines: list[Line] = []
        self.sources: list[str] = []
        self.warnings: list[str] = []
        self.unit = ""  # that the formula's outermost call gives
        self.read: list[Address] = []
        self._calls: dict[FunctionCall, RecordedCall | None] = {}
        text = cells.book.sheets[address.sheet].formulas[address.row, address.column].text
        try:
            term = self._formula(text, calls)
        except (UnsupportedError, FormulaSyntaxError):
            self.lines = [[_quoted(text)]]
            return
        if term.converted_to:
            self.unit = term.converted_to
        elif term.line:
            self.unit = term.unit
        self.lines.append(term.line or [term.symbols, term.numbers])

    def _formula(self, text: str, calls: Mapping[int, RecordedCall]) -> Subformula:
        if len(text) > _MOST_CHARACTERS:
            raise UnsupportedError
        tree = parse(text)
        for at, call in enumerate(our_calls(tree)):
            self._calls[call] = calls.get(at)
        tree = Resolver(self.cells.book, self.address).resolve(tree)
        if _depth(tree) > _MOST_DEPTH:
            raise UnsupportedError
        return self._expression(tree)

    def _used(self, term: Subformula) -> Subformula:
        """A call inside a formula stands there by its symbol, after a line that works it out."""
        if term.line is None:
            return term
        self.lines.append([term.symbols, *term.line, term.numbers])
        return term._replace(line=None)

    def _expression(self, node: Node) -> Subformula:
        if isinstance(node, Leaf):
            return self._leaf(node)
        if isinstance(node, FunctionCall):
            return self._our_call(node) if node.ours else self._builtin(node)
        if isinstance(node, Parentheses):
            return self._expression(node.children[0])
        if isinstance(node, Prefixed):
            return self._prefixed(node)
        if isinstance(node, Postfixed):
            return self._percentage(node)
        assert isinstance(node, Chain)
        return self._chain(node)

    def _operands(self, nodes: list[Node]) -> list[Subformula]:
        return [self._used(self._expression(node)) for node in nodes]

    def _chain(self, chain: Chain) -> Subformula:
        if chain.precedence is Precedence.UNION and not isinstance(chain, SheetSpan):
            return _combined("", *self._operands(chain.children))
        if chain.precedence >= Precedence.UNION:
            raise UnsupportedError
        left = self._used(self._expression(chain.children[0]))
        for operator, operand in zip(chain.operators, chain.children[1:]):
            right = self._used(self._expression(operand))
            value = _UNKNOWN
            if chain.precedence is Precedence.COMPARISON:
                value = _compared(operator, left.value, right.value)
            left = _combined(operator, left, right)._replace(value=value)
        return left

    def _prefixed(self, node: Prefixed) -> Subformula:
        [operand] = node.children
        *outer, innermost = node.operators
        term = self._expression(operand)
        if innermost == "-" and is_leaf(operand, "number"):
            return self._signed(outer, _typed(-term.value))
        return self._signed(node.operators, term)

    def _percentage(self, node: Postfixed) -> Subformula:
        [operand] = node.children
        signs = []
        if isinstance(operand, Prefixed):  # they read better before the fraction than on its top
            signs = operand.operators
            [operand] = operand.children
        term = self._expression(operand)
        for _ in node.operators:
            term = _combined("/", self._used(term), Subformula(Literal(100), Literal(100)))
        return self._signed(signs, term)

    def _signed(self, signs: list[str], term: Subformula) -> Subformula:
        for _ in range(signs.count("-")):
            term = _combined("neg", self._used(term))
        return term

    def _leaf(self, leaf: Leaf) -> Subformula:
        if leaf.kind == SKIPPED:
            return Subformula(Word(""), Word(""), None)
        if leaf.kind in ("area", "range"):
            return self._reference(leaf.text)
        if (value := constant(leaf)) is not None:
            return _typed(value)
        return Subformula(Word(leaf.text), Word(leaf.text))

    def _reference(self, text: str) -> Subformula:
        sheet_name, cells = split_reference(text)
        sheet = self.cells.book.sheet_named(sheet_name or self.address.sheet)
        area = parse_area(cells)
        name = Word(text.replace("$", ""))
        if sheet is None or area is None or area.size > _MOST_LISTED:
            return Subformula(name, name)
        addresses = [Address(sheet.name, *place) for place in area.cells()]
        self.read += addresses
        if area.size > 1:
            return Subformula(name, Operation("", *map(self.cells.amount, addresses)))
        [address] = addresses
        return Subformula(
            self.cells.symbol(address),
            self.cells.amount(address),
            self.cells.book.value(address),
            self.cells.unit(address),
            address,
        )

    def _builtin(self, call: FunctionCall) -> Subformula:
        name = call.builtin
        first, *others = call.children
        if name == "SINGLE" and not others:
            return self._expression(first)
        if name == "PI":
            return Subformula(Literal(PI), Literal(PI))
        if is_leaf(first, SKIPPED) and not others:
            return _combined(_operator_for(name, 0))
        subject = self._used(self._expression(first))
        if name == "ISBLANK" and subject.address is not None:
            return _combined(name, subject)._replace(value=subject.value is None)
        if name == "IF" and len(others) == 2 and isinstance(subject.value, bool):
            return self._expression(others[0] if subject.value else others[1])
        operator = _operator_for(name, len(call.children))
        return _combined(operator, subject, *self._operands(others))

    def _our_call(self, call: FunctionCall) -> Subformula:
        function = FUNCTIONS[call.ours or ""]
        terms = [self._expression(argument) for argument in call.children]
        if function.name == "MECH_CONVERT" and len(terms) == 3:
            source, target = terms[1].value, terms[2].value
            if isinstance(source, str) and isinstance(target, str) and is_unit(source):
                return self._converted(terms[0], source, target)
        if isinstance(function, FormulaFunction):
            return self._formula_call(function, terms, self._calls.get(call))
        return _combined(function.name, *map(self._used, terms))

    def _formula_call(
        self, function: FormulaFunction, terms: list[Subformula], recorded: RecordedCall | None
    ) -> Subformula:
        formula = function.formula
        cells = recorded.arguments if recorded else ()
        result = recorded.result if recorded else None
        unit = function.result_unit(cells)
        terms = terms[: function.units_at] + terms[function.units_at + 1 :]
        origins = [self._origin(term, item.symbol) for item, term in zip(formula.parameters, terms)]
        line = call_line(function, cells, origins, result)
        if function.source not in self.sources:
            self.sources.append(function.source)
        if recorded and not any(map(_is_error, flatten(result))):
            verdicts = dict.fromkeys(flatten(function.check(cells)))
            self.warnings += [text for text in verdicts if text != "OK"][:_MOST_WARNINGS]
        symbol = Variable(formula.name, formula.symbol) if formula.symbol else Word(formula.name)
        numbers = shown(result, unit) if recorded and not is_range(result) else symbol
        return Subformula(symbol, numbers, _UNKNOWN, unit, line=line)

    def _converted(self, term: Subformula, source: str, target: str) -> Subformula:
        """Numbers carry their units, so a conversion needs no line."""
        if type(term.value) is float:
            term = term._replace(numbers=shown(term.value, source, self._is_typed(term)))
        return term._replace(
            unit=term.unit if term.converted_to else source, converted_to=target, value=_UNKNOWN
        )

    def _is_typed(self, term: Subformula) -> bool:
        if term.address is None:
            return term.value is not _UNKNOWN
        return not self.cells.inputs.is_computed(term.address)

    def _origin(self, term: Subformula, symbol: str) -> Origin:
        own = self.cells.own_symbol(term.address) if term.address else ""
        if term.line is not None:
            self._used(term._replace(symbols=Variable(symbol, symbol)))
        elif isinstance(term.symbols, Operation) and not is_blank(symbol):
            self.lines.append([Variable(symbol, symbol), term.symbols, term.numbers])
        return Origin(own, term.unit if term.converted_to else "", self._is_typed(term))
