"""A formula as a file holds it, rewritten so that the engine computes what Excel would."""

import re
from collections.abc import Callable
from typing import NamedTuple

from ...core.errors import did_you_mean
from ...udfs.formula_function import FormulaFunction
from ...udfs.registry import FUNCTIONS
from ..formulas.syntax import Call, Node, Token, constant, source, without_spaces
from .builtins import ARRAY_ARGUMENTS, CHOOSING, GIVING_ARRAYS, GIVING_RANGES, ONE_VALUE_POSITIONS
from .corrections import corrected_arguments
from .engine_support import engine_knows
from .references import UnsupportedError

_COMPARING_OR_JOINING = {"=", "<>", "<", ">", "<=", ">=", "&"}


class Part(NamedTuple):
    text: str
    many: bool = False  # may be an array or a range
    is_range: bool = False  # of cells, so that an ordinary formula intersects it


def _single(part: Part) -> Part:
    return Part(f"@({part.text})") if part.many else part


def _spill(anchor: str) -> Part:
    """To the engine, a spill that has shrunk to one cell is none."""
    return Part(f"IF(ISREF({anchor}#),{anchor}#,{anchor})", True, True)


class Translator:
    """For formulas whose references are resolved.

    An ordinary formula takes from a range the cell in its own row or column wherever one value is
    wanted, and shows an array's first element. Only an array formula (`arrays`) works on all.
    """

    def __init__(self, call_text: Callable[[Call, list[str]], str], hides_rows: bool) -> None:
        self._call_text, self._hides_rows = call_text, hides_rows

    def formula(self, nodes: list[Node], arrays: bool) -> str:
        part = self._expression(nodes, arrays)
        return (part if arrays else _single(part)).text

    def _expression(self, nodes: list[Node], arrays: bool) -> Part:
        operands = [
            node
            for node in nodes
            if isinstance(node, Call) or node.kind not in ("space", "operator")
        ]
        operators = {
            node.text for node in nodes if isinstance(node, Token) and node.kind == "operator"
        }
        if len(operands) > 1 and not operators:
            raise UnsupportedError("intersects ranges with a space, or lacks an operator")
        if not operators:
            return self._operand(operands[0], arrays) if operands else Part("")
        if operators <= {":", ","}:
            return Part(
                "".join(self._operand(node, arrays).text for node in without_spaces(nodes)),
                True,
                True,
            )
        if operators & _COMPARING_OR_JOINING:
            return self._comparison(without_spaces(nodes), arrays)
        parts: list[Part] = []
        for node in without_spaces(nodes):
            part = self._operand(node, arrays)
            if parts and parts[-1].text == "@":
                parts[-1] = _single(part)
            else:
                parts.append(
                    _single(part) if part.is_range and not arrays and ":" not in operators else part
                )
        return Part("".join(part.text for part in parts), any(part.many for part in parts))

    def _comparison(self, nodes: list[Node], arrays: bool) -> Part:
        sides: list[list[Node]] = [[]]
        signs = []
        for node in nodes:
            if isinstance(node, Token) and node.text in _COMPARING_OR_JOINING:
                signs.append(node.text)
                sides.append([])
            else:
                sides[-1].append(node)
        against_text = "&" not in signs and any(isinstance(constant(side), str) for side in sides)
        text, many = "", False
        for side, sign in zip(sides, [*signs, ""]):
            part = self._expression(side, arrays)
            part = _single(part) if part.is_range and not arrays else part
            exact = part.many or against_text or constant(side) is not None
            text += (part.text if exact else f"MECHCELLS_SHOWN({part.text})") + sign
            many |= part.many
        return Part(text, many)

    def _operand(self, node: Node, arrays: bool) -> Part:
        if isinstance(node, Token) and node.kind == "range" and node.text.endswith("#"):
            return _spill(node.text[:-1])
        if isinstance(node, Token):
            return Part(node.text, node.kind in ("range", "array", "local"), node.kind == "range")
        if node.ours:
            return self._our_call(node, arrays)
        if node.name == "" and len(node.arguments) > 1:
            raise UnsupportedError("joins ranges with a comma")
        if node.builtin in ("", "MECHCELLS_NAME"):
            inner = self._expression(node.arguments[0], arrays or bool(node.name))
            return inner._replace(text=f"({inner.text})")
        if node.builtin == "ANCHORARRAY":
            return _spill(source(node.arguments[0]))
        if node.builtin == "SINGLE":
            return Part(f"({_single(self._expression(node.arguments[0], True)).text})")
        return self._builtin(node, arrays)

    def _our_call(self, call: Call, arrays: bool) -> Part:
        parts = [self._expression(argument, arrays) for argument in call.arguments]
        function = FUNCTIONS[call.ours or ""]
        if isinstance(function, FormulaFunction):
            spread = (part.many for at, part in enumerate(parts) if at not in function.series)
            many = function.formula.gives_table or any(spread)
        else:
            many = function.name == "MECH_TOLERANCE" or any(part.many for part in parts)
        # The engine would pass a skipped argument as 0.
        return Part(self._call_text(call, [part.text or '""' for part in parts]), many)

    def _builtin(self, call: Call, arrays: bool) -> Part:
        name = call.builtin
        if name.startswith("_XLPM."):
            raise UnsupportedError("calls a LAMBDA through a name")
        if "!" in name or not re.fullmatch(r"[A-Z][A-Z0-9._]*", name) or not engine_knows(name):
            raise UnsupportedError(
                f"calls {call.name}, which the engine does not "
                f"have{did_you_mean(name, FUNCTIONS, 0.8)}"
            )
        inner = arrays or name in ARRAY_ARGUMENTS
        parts = [self._expression(argument, inner) for argument in call.arguments]
        if (
            name not in ONE_VALUE_POSITIONS
            and name not in CHOOSING
            and any(part.many for part in parts)
        ):
            raise UnsupportedError(
                f"calls {name} with a range or an array, which the engine may get wrong"
            )
        positions = (0,) if name in CHOOSING else ONE_VALUE_POSITIONS.get(name, ())
        if not arrays:
            parts = [
                _single(part) if at in positions and part.is_range else part
                for at, part in enumerate(parts)
            ]
        texts = corrected_arguments(call, [part.text for part in parts], self._hides_rows)
        spread = any(part.many for at, part in enumerate(parts) if at in positions)
        if spread and name in ("INDIRECT", "OFFSET"):
            raise UnsupportedError(f"calls {name} with an array")
        if (spread and name not in ("IF", "IFERROR", "IFNA")) or (
            name in ("IFS", "SWITCH") and any(part.many for part in parts)
        ):
            return Part(f'MECHCELLS_EACH("{name}",{",".join(text or "0" for text in texts)})', True)
        if name in ("ROW", "COLUMN") and parts[0].many and arrays:
            size = f"ROWS({texts[0]}),1" if name == "ROW" else f"1,COLUMNS({texts[0]})"
            return Part(f"SEQUENCE({size},{name}(INDEX({texts[0]},1,1)))", True)
        text = f"{name}({','.join(texts)})"
        if name in CHOOSING:
            return Part(
                text, any(part.many for part in parts), any(part.is_range for part in parts[1:])
            )
        if (
            name == "INDEX"
            and len(parts) == 3
            and all(constant(argument) for argument in call.arguments[1:])
        ):
            return Part(text)
        return Part(text, name in GIVING_ARRAYS or name in GIVING_RANGES, name in GIVING_RANGES)
