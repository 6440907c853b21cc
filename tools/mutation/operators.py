"""The kinds of fault: cosmic-ray's, and three that it lacks."""

import re
from collections.abc import Iterator
from typing import Any

import parso
from cosmic_ray import plugins
from cosmic_ray.operators.operator import Operator

Span = tuple[tuple[int, int], tuple[int, int]]

# Slips that a person could make. Its others, such as + to >>, crash and would flatter the tests.
_FROM_LIBRARY = """
    NumberReplacer AddNot ReplaceTrueWithFalse ReplaceFalseWithTrue ReplaceAndWithOr
    ReplaceOrWithAnd ReplaceBreakWithContinue ReplaceContinueWithBreak ZeroIterationForLoop
    ReplaceUnaryOperator_Delete_Not ReplaceUnaryOperator_Delete_USub
    ReplaceBinaryOperator_Add_Sub ReplaceBinaryOperator_Sub_Add ReplaceBinaryOperator_Mul_Div
    ReplaceBinaryOperator_Div_Mul ReplaceBinaryOperator_Pow_Mul ReplaceBinaryOperator_BitAnd_BitOr
    ReplaceComparisonOperator_Lt_LtE ReplaceComparisonOperator_LtE_Lt
    ReplaceComparisonOperator_Gt_GtE ReplaceComparisonOperator_GtE_Gt
    ReplaceComparisonOperator_Eq_NotEq ReplaceComparisonOperator_NotEq_Eq
    ReplaceComparisonOperator_Is_IsNot ReplaceComparisonOperator_IsNot_Is
""".split()


class _Rewrite(Operator):
    """Replaces a node's code by what `changed` makes of it, unless that is None."""

    def changed(self, node: Any) -> str | None: ...

    def mutation_positions(self, node: Any) -> Iterator[Span]:
        if self.changed(node) is not None:
            yield node.start_pos, node.end_pos

    def mutate(self, node: Any, index: int) -> Any:
        return parso.parse(node.get_first_leaf().prefix + (self.changed(node) or ""))

    @classmethod
    def examples(cls) -> tuple[()]:
        return ()


class DropStatement(_Rewrite):
    """A `raise`, a call made for its effect such as `require(…)`, or a change of an attribute."""

    def changed(self, node: Any) -> str | None:
        if node.parent is None or node.parent.type != "simple_stmt":
            return None
        sets_attribute = node.type == "expr_stmt" and node.children[0].type == "atom_expr"
        return "pass" if node.type in ("raise_stmt", "atom_expr") or sets_attribute else None


class DropCall(_Rewrite):
    """`escape(x)`, `sorted(x)` and their like become `(x)`."""

    _NAMES = re.compile(r"escape\w*|encode_text|printable|quote_sheet|sorted|reversed|abs")

    def changed(self, node: Any) -> str | None:
        if node.type != "atom_expr" or len(node.children) != 2:
            return None
        name, call = node.children
        has_one_argument = call.children[0] == "(" and call.children[1].type != "arglist"
        if name.type == "name" and self._NAMES.fullmatch(name.value) and has_one_argument:
            return call.get_code()
        return None


class ScaleAmount(_Rewrite):
    """A template's "16 mm" becomes "160 mm"."""

    _AMOUNT = re.compile(r'"(?=[0.]*[1-9])([0-9]+(?:\.[0-9]+)?)((?: [^ "]+)?)"')

    def changed(self, node: Any) -> str | None:
        amount = self._AMOUNT.fullmatch(node.value) if node.type == "string" else None
        return f'"{float(amount[1]) * 10:g}{amount[2]}"' if amount else None


OPERATORS: list[Operator] = [
    *(plugins.get_operator(f"core/{name}")() for name in _FROM_LIBRARY),
    DropStatement(),
    DropCall(),
    ScaleAmount(),
]
