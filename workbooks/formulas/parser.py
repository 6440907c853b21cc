"""Reading a formula, as a file holds it and without its "=", into a tree."""

from .precedence import BINARY_OPERATORS, POSTFIX_OPERATORS, PREFIX_OPERATORS, Precedence
from .tokens import FormulaSyntaxError, Token, tokenize
from .tree import (
    SKIPPED,
    Chain,
    FunctionCall,
    Leaf,
    Node,
    OperatorNode,
    Parentheses,
    Postfixed,
    Prefixed,
)

_END = Token("operator", "")
_ENDS_OF_EXPRESSION = (",", ")", _END.text)


def parse(formula: str) -> Node:
    """Raises FormulaSyntaxError."""
    return _FormulaParser(formula).expression()


def _completed(waiting: list[OperatorNode], operand: Node, looser: int = 0) -> Node:
    """Gives `operand` to the waiting operators that bind more tightly than `looser`."""
    while waiting and waiting[-1].precedence > looser:
        waiting[-1].children.append(operand)
        operand = waiting.pop()
    return operand


def _extend(waiting: list[OperatorNode], left: Node, operator: str, precedence: Precedence) -> None:
    """Leaves a binary operator waiting for its right operand."""
    left = _completed(waiting, left, precedence)
    last = waiting[-1] if waiting else None
    if isinstance(last, Chain) and last.precedence is precedence:
        last.children.append(left)
        last.operators.append(operator)
    else:
        waiting.append(Chain([left], precedence, [operator]))


class _FormulaParser:
    """It recurses only into parentheses, whose depth the tokenizer limits."""

    def __init__(self, formula: str) -> None:
        self._tokens = iter(tokenize(formula))
        self._next = next(self._tokens, _END)

    def _take(self) -> str:
        text = self._next.text
        self._next = next(self._tokens, _END)
        return text

    def _take_space(self) -> str:
        return self._take() if self._next.kind == "space" else ""

    def _take_signs(self, operators: tuple[str, ...]) -> tuple[str, str]:
        """A run of these operators, and the space after its last."""
        signs = space = ""
        while self._next.text in operators:
            signs += space + self._take()
            space = self._take_space()
        return signs, space

    def expression(self) -> Node:
        space = self._take_space()
        if self._next.text in _ENDS_OF_EXPRESSION:
            return Leaf(SKIPPED, "", space_before=space)
        waiting: list[OperatorNode] = []  # each for its last operand
        while True:
            node = self._signed_operand(waiting, space)
            if self._next.text in _ENDS_OF_EXPRESSION:
                return _completed(waiting, node)
            if precedence := BINARY_OPERATORS.get(self._next.text):
                _extend(waiting, node, self._take(), precedence)
            else:
                gap, node.space_after = node.space_after, ""
                _extend(waiting, node, gap, Precedence.INTERSECTION)
            space = self._take_space()

    def _signed_operand(self, waiting: list[OperatorNode], space: str) -> Node:
        """Its prefix is left waiting, since a range's colon may follow, which binds more."""
        if self._next.text in PREFIX_OPERATORS:
            signs, space_after_signs = self._take_signs(PREFIX_OPERATORS)
            waiting.append(Prefixed([], Precedence.PREFIX, signs, space_before=space))
            space = space_after_signs
        node = self._operand()
        node.space_before = space
        node.space_after = self._take_space()
        if self._next.text in POSTFIX_OPERATORS:
            operand = _completed(waiting, node, Precedence.PERCENT)
            signs, space = self._take_signs(POSTFIX_OPERATORS)
            return Postfixed([operand], Precedence.PERCENT, signs, space_after=space)
        return node

    def _operand(self) -> Node:
        kind = self._next.kind
        text = self._take()
        if kind == "call":
            return FunctionCall(self._list(), text.removesuffix("("))
        if kind != "operator":
            return Leaf(kind, text)
        if text != "(":
            place = f'before "{text}"' if text else "at its end"
            raise FormulaSyntaxError(f"lacks a value {place}")
        items = self._list()
        if len(items) > 1:
            return Parentheses([Chain(items, Precedence.UNION, [","] * (len(items) - 1))])
        return Parentheses(items)

    def _list(self) -> list[Node]:
        """Up to and with the closing parenthesis."""
        items = [self.expression()]
        while self._take() == ",":
            items.append(self.expression())
        return items
