"""Formulas as trees that print back exactly as they were written.

A run of operators of one precedence is one node, so that a long sum makes a wide tree and not a
deep one. Nodes are equal only to themselves, and can be the keys of a dict.
"""

from collections.abc import Callable, Iterator
from dataclasses import KW_ONLY, dataclass

from .function_names import builtin_name, our_name
from .precedence import Precedence

SKIPPED = "skipped"


@dataclass(eq=False, slots=True)
class Node:
    _: KW_ONLY
    space_before: str = ""
    space_after: str = ""

    def written(self) -> list["Node | str"]:
        """Its own signs and its children, in the order in which they stand."""
        raise NotImplementedError


@dataclass(eq=False, slots=True)
class Leaf(Node):
    """A number, text, array, error, area, table or name; or SKIPPED, where nothing is written."""

    kind: str
    text: str

    def written(self) -> list[Node | str]:
        return [self.text]


@dataclass(eq=False, slots=True)
class Branch(Node):
    children: list[Node]


@dataclass(eq=False, slots=True)
class FunctionCall(Branch):
    """The children are its arguments. `PI()` has one, which is skipped."""

    name: str

    @property
    def ours(self) -> str | None:
        """The mechcells function that this calls, under whichever add-in prefix."""
        return our_name(self.name)

    @property
    def builtin(self) -> str:
        return builtin_name(self.name)

    def written(self) -> list[Node | str]:
        commas = [","] * (len(self.children) - 1)
        return [f"{self.name}(", *_interleaved(self.children, commas), ")"]


@dataclass(eq=False, slots=True)
class Parentheses(Branch):
    """Around one child."""

    def written(self) -> list[Node | str]:
        return ["(", *self.children, ")"]


@dataclass(eq=False, slots=True)
class OperatorNode(Branch):
    """The children are its operands."""

    precedence: Precedence


@dataclass(eq=False, slots=True)
class Chain(OperatorNode):
    """Operands with a binary operator between each two, which apply from the left.

    An intersection's operator is its space. That is empty where two operands touch, as in
    `LAMBDA(x,x)(1)` and `#REF!A1`.
    """

    operators: list[str]

    def written(self) -> list[Node | str]:
        return _interleaved(self.children, self.operators)


@dataclass(eq=False, slots=True)
class Unary(OperatorNode):
    """One operand with a run of signs, which may hold spaces."""

    signs: str

    @property
    def operators(self) -> list[str]:
        return [sign for sign in self.signs if not sign.isspace()]


class Prefixed(Unary):
    def written(self) -> list[Node | str]:
        return [self.signs, *self.children]


class Postfixed(Unary):
    def written(self) -> list[Node | str]:
        return [*self.children, self.signs]


def _interleaved(nodes: list[Node], separators: list[str]) -> list[Node | str]:
    parts: list[Node | str] = [nodes[0]]
    for separator, node in zip(separators, nodes[1:]):
        parts += (separator, node)
    return parts


def source(tree: Node, replacement: Callable[[FunctionCall], str] | None = None) -> str:
    """The formula's text. `replacement` writes each outermost call of a function of ours."""
    texts: list[str] = []
    waiting: list[Node | str] = [tree]
    while waiting:
        part = waiting.pop()
        if isinstance(part, str):
            texts.append(part)
        elif replacement and isinstance(part, FunctionCall) and part.ours:
            texts += (part.space_before, replacement(part), part.space_after)
        else:
            waiting += reversed([part.space_before, *part.written(), part.space_after])
    return "".join(texts)


def walk(tree: Node) -> Iterator[Node]:
    """Every node, from the left, and before its children."""
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, Branch):
            waiting += reversed(node.children)


def our_calls(tree: Node) -> list[FunctionCall]:
    """Outer calls come before the calls in their arguments."""
    return [node for node in walk(tree) if isinstance(node, FunctionCall) and node.ours]


def is_leaf(node: Node, kind: str) -> bool:
    return isinstance(node, Leaf) and node.kind == kind


def constant(node: Node) -> str | float | None:
    """The text or number that a node spells out, or None."""
    if isinstance(node, Leaf) and node.kind == "text":
        return node.text[1:-1].replace('""', '"')
    if isinstance(node, Leaf) and node.kind == "number":
        return float(node.text)
    if isinstance(node, Prefixed) and node.operators == ["-"]:
        [operand] = node.children
        if isinstance(operand, Leaf) and operand.kind == "number":
            return -float(operand.text)
    return None
