"""One formula, with each of our calls replaced for a host that has no add-in."""

from collections.abc import Mapping
from typing import Any

from ....core.errors import MechError
from ....core.symbolic.notation import ATOM
from ....udfs.cells import flatten, is_blank
from ....udfs.formula_function import FormulaFunction
from ....udfs.hosts.naming import libreoffice_name
from ....udfs.literals import text_literal
from ....udfs.registry import FUNCTIONS
from ...engine.calculation import RecordedCall
from ...formulas.parser import parse
from ...formulas.printing import enclosed
from ...formulas.tree import SKIPPED, FunctionCall, Node, constant, is_leaf, our_calls, source
from ...xlsx.limits import MOST_FORMULA_CHARACTERS
from .arguments import CallUnits, Given, without_texts
from .conversion import plain_conversion
from .freezing import constant_operand, constant_text, frozen
from .guarded import Guarded
from .plain import plain_call

_MOST_TEXTS = 20  # different texts with units in one argument
_STALE = "frozen in this export; for other inputs, recalculate the original with mechcells"


class _InexpressibleError(Exception):
    """No formula can stand for a call, so it is frozen. The message says why."""


def _formula(replaced: Guarded | str) -> str:
    return replaced if isinstance(replaced, str) else replaced.formula()


def _texts_in(value: Any) -> list[str]:
    texts = (cell for cell in flatten(value) if type(cell) is str and not is_blank(cell))
    return list(dict.fromkeys(texts))


def _conversion(arguments: list[Given]) -> Guarded | str:
    value, source_unit, target_unit = arguments
    if source_unit.text or target_unit.text or value.texts:
        raise _InexpressibleError("it reads a unit from a cell")
    if value.text is None:
        result = FUNCTIONS["MECH_CONVERT"].in_cell(*(given.constant for given in arguments))
        return f"({constant_text(result)})"
    return plain_conversion(value, source_unit.constant, target_unit.constant)


def _closed_form(name: str, subject: str) -> FormulaFunction:
    function = FUNCTIONS.get(name)
    if not isinstance(function, FormulaFunction) or not function.formula.closed_form:
        raise _InexpressibleError(f"{subject} has no closed form")
    return function


class Rewriter:
    """`calls` holds what each call got and gave when the workbook was computed."""

    def __init__(
        self, formula: str, form: str, calls: Mapping[int, RecordedCall], in_array: bool
    ) -> None:
        self._tree = parse(formula)
        self._form = form
        self._ours = our_calls(self._tree)
        self._calls = {call: calls[at] for at, call in enumerate(self._ours) if at in calls}
        self.needs_array = any(isinstance(call.result, list) for call in self._calls.values())
        self._elementwise = in_array or self.needs_array
        self._too_long: set[FunctionCall] = set()
        self.frozen: dict[str, str] = {}  # why, by function
        self.lambdas: set[str] = set()
        self.reads_text = False

    def text(self) -> str:
        """The outermost calls are frozen, one after the other, while the formula is too long."""
        text = self._text(self._tree)
        for call in self._ours:
            if len(text) > MOST_FORMULA_CHARACTERS:
                self._too_long.add(call)
                text = self._text(self._tree)
        return text

    def _text(self, node: Node) -> str:
        return source(node, self._call_text)

    def _call_text(self, call: FunctionCall) -> str:
        if self._form == "libreoffice":
            arguments = ",".join(map(self._text, call.children))
            return f"{libreoffice_name(call.ours or '')}({arguments})"
        return _formula(self._replaced(call))

    def _given(self, node: Node, value: Any) -> Given:
        if is_leaf(node, SKIPPED) or constant(node) is not None:
            return Given(constant=constant(node))
        if not (isinstance(node, FunctionCall) and node.ours):
            return Given(enclosed(self._text(node).strip(), node), texts=_texts_in(value))
        replaced = self._replaced(node)
        if isinstance(replaced, Guarded) and not FUNCTIONS[node.ours].gives_text:
            return Given((replaced.formula(), ATOM), inner=replaced)
        return Given((_formula(replaced), ATOM), texts=_texts_in(value))

    def _replaced(self, call: FunctionCall) -> Guarded | str:
        name = call.ours or ""
        recorded = self._calls.get(call)
        values = recorded.arguments if recorded else [None] * len(call.children)
        arguments = [self._given(node, value) for node, value in zip(call.children, values)]
        try:
            if call in self._too_long:
                raise _InexpressibleError("its formula would be too long for a cell")
            return self._expressed(call, arguments)
        except MechError as error:  # an argument that is spelt out is wrong
            return constant_operand(str(error)) if name == "MECH_CHECK" else error.code
        except _InexpressibleError as reason:
            otherwise = text_literal(_STALE) if name == "MECH_CHECK" else "NA()"
            if recorded is None:
                self.frozen[name] = f"{reason}, and has no value now"
                return otherwise
            self.frozen[name] = str(reason)
            return frozen(recorded.result, arguments, values, otherwise)

    def _expressed(self, call: FunctionCall, arguments: list[Given]) -> Guarded | str:
        name = call.ours or ""
        if name == "MECH_CONVERT" and len(arguments) == 3:
            return _conversion(arguments)
        if name == "MECH_CHECK":
            return self._verdict(arguments[0], arguments[1:])
        function = _closed_form(name, subject="it")
        arguments = self._arranged(function, arguments)
        units = CallUnits.of(arguments[-1])
        if self._form == "lambda":
            return Guarded((self._lambda_call(call, function, arguments, units), ATOM))
        return plain_call(function.formula, arguments, units, self._elementwise)

    def _verdict(self, checked: Given, arguments: list[Given]) -> str:
        if not isinstance(checked.constant, str):
            raise _InexpressibleError("it reads a function's name from a cell")
        name = checked.constant.strip().upper()
        function = _closed_form(name, subject=name)
        arguments = self._arranged(function, arguments)
        units = CallUnits.of(arguments[-1])
        return plain_call(function.formula, arguments, units, self._elementwise).verdict()

    def _arranged(self, function: FormulaFunction, arguments: list[Given]) -> list[Given]:
        """One for each parameter, and then the units."""
        written = [None if given.is_left_out else given for given in arguments]
        arguments = [given or Given() for given in function.arranged(written)]
        for item, given in zip(function.formula.parameters, arguments):
            if item.quantity and given.texts:
                if item.is_series or len(given.texts) > _MOST_TEXTS:
                    raise _InexpressibleError("it reads a range of texts with units")
                self.reads_text = True
        return arguments

    def _lambda_call(
        self,
        call: FunctionCall,
        function: FormulaFunction,
        arguments: list[Given],
        units: CallUnits,
    ) -> str:
        self.lambdas.add(function.name)
        pieces = [
            without_texts(item, given, units) or given.text
            for item, given in zip(function.formula.parameters, arguments)
        ]
        in_order = function.in_call_order(pieces, arguments[-1].text)
        texts = [
            piece[0] if piece else source(node) for node, piece in zip(call.children, in_order)
        ]
        return f"{function.name}({','.join(texts)})"
