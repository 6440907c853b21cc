"""A formula as a file holds it, rewritten so that the engine computes what Excel would."""

import re
from collections.abc import Callable
from typing import NamedTuple, TypeGuard

from ...core.errors import did_you_mean
from ...udfs.formula_function import FormulaFunction
from ...udfs.function import CellFunction
from ...udfs.registry import FUNCTIONS
from ..formulas.precedence import Precedence
from ..formulas.tree import (
    Chain,
    FunctionCall,
    Leaf,
    Node,
    OperatorNode,
    Parentheses,
    Postfixed,
    Prefixed,
    constant,
    source,
)
from .bridge import engine_knows
from .builtins import ARRAY_ARGUMENTS, CHOOSING, GIVING_ARRAYS, GIVING_RANGES, ONE_VALUE_POSITIONS
from .corrections import corrected_arguments
from .references import NamedFormula, SheetSpan, UnsupportedError
from .stand_ins import STAND_INS

_FUNCTION_NAME = re.compile(r"[A-Z][A-Z0-9._]*")


class Fragment(NamedTuple):
    """A translated piece of a formula."""

    text: str
    many: bool = False  # may be an array or a range
    is_range: bool = False  # of cells, so that an ordinary formula intersects it


def _single(fragment: Fragment) -> Fragment:
    return Fragment(f"@({fragment.text})") if fragment.many else fragment


def _as_value(fragment: Fragment, arrays: bool) -> Fragment:
    """Where one value is wanted."""
    return _single(fragment) if fragment.is_range and not arrays else fragment


def _spill(anchor: str) -> Fragment:
    """To the engine, a spill that has shrunk to one cell is none."""
    return Fragment(f"IF(ISREF({anchor}#),{anchor}#,{anchor})", many=True, is_range=True)


def _leaf(leaf: Leaf) -> Fragment:
    if leaf.kind == "range" and leaf.text.endswith("#"):
        return _spill(leaf.text[:-1])
    many = leaf.kind in ("range", "array", "local")
    return Fragment(leaf.text, many, is_range=leaf.kind == "range")


def _is_computed_operator(node: Node) -> TypeGuard[OperatorNode]:
    if not isinstance(node, OperatorNode):
        return False
    return node.precedence not in (Precedence.UNION, Precedence.INTERSECTION)


def _lacks_one_operand(operator: OperatorNode, operands: list[Fragment]) -> bool:
    return len(operands) == len(operator.children) - 1


def _applied(node: OperatorNode, operands: list[Fragment], arrays: bool) -> Fragment:
    if any(isinstance(child, SheetSpan) for child in node.children):
        raise UnsupportedError("applies an operator to a range over several sheets")
    if isinstance(node, Prefixed):
        return _prefixed(node.operators, operands[0], arrays)
    if isinstance(node, Postfixed):
        return _postfixed(node.operators, _as_value(operands[0], arrays))
    assert isinstance(node, Chain)
    if node.precedence is Precedence.RANGE:
        return Fragment(":".join(operand.text for operand in operands), many=True, is_range=True)
    operands = [_as_value(operand, arrays) for operand in operands]
    if node.precedence in (Precedence.COMPARISON, Precedence.JOIN):
        texts = _at_shown_digits(node, operands)
    else:
        texts = [operand.text for operand in operands]
    text = "".join(text + operator for text, operator in zip(texts, [*node.operators, ""]))
    return Fragment(text, any(operand.many for operand in operands))


def _prefixed(operators: list[str], operand: Fragment, arrays: bool) -> Fragment:
    for operator in reversed(operators):
        if operator == "@":
            operand = _single(operand)
        else:
            operand = _as_value(operand, arrays)
            operand = Fragment(operator + operand.text, operand.many)
    return operand


def _postfixed(operators: list[str], operand: Fragment) -> Fragment:
    # The engine applies % before @, which then finds no range to intersect.
    text = f"({operand.text})" if "@" in operand.text else operand.text
    return Fragment(text + "".join(operators), operand.many)


def _at_shown_digits(chain: Chain, operands: list[Fragment]) -> list[str]:
    """Excel compares and joins numbers at 15 digits. Rounding is slow, so it is often spared."""
    constants = [constant(child) for child in chain.children]
    has_text = any(isinstance(value, str) for value in constants)
    against_text = has_text and chain.precedence is Precedence.COMPARISON
    texts = []
    for child, value, operand in zip(chain.children, constants, operands):
        is_joined = isinstance(child, Chain) and child.precedence is Precedence.JOIN
        if against_text or is_joined or operand.many or value is not None:
            texts.append(operand.text)
        else:
            texts.append(f"MECHCELLS_SHOWN({operand.text})")
    return texts


def _require_known(call: FunctionCall) -> None:
    name = call.builtin
    if name.startswith("_XLPM."):
        raise UnsupportedError("calls a LAMBDA through a name")
    if name in STAND_INS or (_FUNCTION_NAME.fullmatch(name) and engine_knows(name)):
        return
    hint = did_you_mean(name, FUNCTIONS, 0.8)
    raise UnsupportedError(f"calls {call.name}, which the engine does not have{hint}")


def _gives_many(function: CellFunction, arguments: list[Fragment]) -> bool:
    if not isinstance(function, FormulaFunction):
        return function.name == "MECH_TOLERANCE" or any(argument.many for argument in arguments)
    if function.formula.gives_table:
        return True
    return any(one.many for at, one in enumerate(arguments) if at not in function.series)


def _one_value_positions(name: str, arguments: list[Fragment]) -> range | tuple[int, ...]:
    if name in CHOOSING:
        return (0,)
    if name not in ONE_VALUE_POSITIONS and any(argument.many for argument in arguments):
        raise UnsupportedError(
            f"calls {name} with a range or an array, which the engine may get wrong"
        )
    return ONE_VALUE_POSITIONS.get(name, ())


def _needs_each(name: str, arguments: list[Fragment], positions: range | tuple[int, ...]) -> bool:
    """Whether the engine would take only the first element of an array."""
    if name in ("IF", "IFERROR", "IFNA"):
        return False
    if name in ("IFS", "SWITCH"):
        return any(argument.many for argument in arguments)
    return any(argument.many for at, argument in enumerate(arguments) if at in positions)


def _result(call: FunctionCall, text: str, arguments: list[Fragment]) -> Fragment:
    name = call.builtin
    if name in CHOOSING:
        many = any(argument.many for argument in arguments)
        return Fragment(text, many, is_range=any(choice.is_range for choice in arguments[1:]))
    # A row or a column of 0 asks for all of them.
    if name == "INDEX" and len(arguments) == 3 and all(map(constant, call.children[1:])):
        return Fragment(text)
    if name in GIVING_RANGES:
        return Fragment(text, many=True, is_range=True)
    return Fragment(text, many=name in GIVING_ARRAYS)


def _on_each_element(name: str, texts: list[str]) -> Fragment:
    if name in ("INDIRECT", "OFFSET"):
        raise UnsupportedError(f"calls {name} with an array")
    arguments = ",".join(text or "0" for text in texts)
    return Fragment(f'MECHCELLS_EACH("{name}",{arguments})', many=True)


def _numbers_of(name: str, cells: str) -> Fragment:
    """ROW or COLUMN of a range, as an array."""
    size = f"ROWS({cells}),1" if name == "ROW" else f"1,COLUMNS({cells})"
    return Fragment(f"SEQUENCE({size},{name}(INDEX({cells},1,1)))", many=True)


class Translator:
    """For formulas whose references are resolved.

    An ordinary formula takes from a range the cell in its own row or column wherever one value is
    wanted, and shows an array's first element. Only an array formula (`arrays`) works on all.
    """

    def __init__(
        self, call_text: Callable[[FunctionCall, list[str]], str], hides_rows: bool
    ) -> None:
        self._call_text = call_text
        self._hides_rows = hides_rows

    def formula(self, tree: Node, arrays: bool) -> str:
        fragment = self._expression(tree, arrays)
        return fragment.text if arrays else _single(fragment).text

    def _expression(self, node: Node, arrays: bool) -> Fragment:
        """A loop, since every level of parentheses can hold every level of operators."""
        waiting: list[tuple[OperatorNode, list[Fragment]]] = []  # each with its operands so far
        while True:
            while _is_computed_operator(node):
                waiting.append((node, []))
                node = node.children[0]
            fragment = self._operand(node, arrays)
            while waiting and _lacks_one_operand(*waiting[-1]):
                operator, operands = waiting.pop()
                fragment = _applied(operator, [*operands, fragment], arrays)
            if not waiting:
                return fragment
            operator, operands = waiting[-1]
            operands.append(fragment)
            node = operator.children[len(operands)]

    def _operand(self, node: Node, arrays: bool) -> Fragment:
        if isinstance(node, Leaf):
            return _leaf(node)
        if isinstance(node, FunctionCall):
            return self._our_call(node, arrays) if node.ours else self._builtin(node, arrays)
        if isinstance(node, Parentheses):
            inner = self._expression(node.children[0], arrays or isinstance(node, NamedFormula))
            return inner._replace(text=f"({inner.text})")
        assert isinstance(node, Chain)
        if isinstance(node, SheetSpan):
            areas = [self._operand(area, arrays).text for area in node.children]
            return Fragment(",".join(areas), many=True, is_range=True)
        if node.precedence is Precedence.UNION:
            raise UnsupportedError("joins ranges with a comma")
        raise UnsupportedError("intersects ranges with a space, or lacks an operator")

    def _our_call(self, call: FunctionCall, arrays: bool) -> Fragment:
        arguments = [self._expression(argument, arrays) for argument in call.children]
        # The engine would pass a skipped argument as 0.
        text = self._call_text(call, [argument.text or '""' for argument in arguments])
        return Fragment(text, _gives_many(FUNCTIONS[call.ours or ""], arguments))

    def _builtin(self, call: FunctionCall, arrays: bool) -> Fragment:
        name = call.builtin
        if name == "ANCHORARRAY":
            return _spill(source(call.children[0]).strip())
        if name == "SINGLE":
            operand = self._expression(call.children[0], arrays=True)
            return Fragment(f"({_single(operand).text})")
        _require_known(call)
        takes_arrays = arrays or name in ARRAY_ARGUMENTS
        arguments = [self._expression(argument, takes_arrays) for argument in call.children]
        positions = _one_value_positions(name, arguments)
        arguments = [
            _as_value(argument, arrays) if at in positions else argument
            for at, argument in enumerate(arguments)
        ]
        texts = corrected_arguments(call, [one.text for one in arguments], self._hides_rows)
        if _needs_each(name, arguments, positions):
            return _on_each_element(name, texts)
        if name in ("ROW", "COLUMN") and arguments[0].many and arrays:
            return _numbers_of(name, texts[0])
        return _result(call, f"{name}({','.join(texts)})", arguments)
