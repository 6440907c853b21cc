"""One formula, with each of our calls replaced for a host that has no add-in."""

from collections.abc import Mapping
from typing import Any

from ....core.errors import MechError
from ....core.symbolic.notation import ATOM, COMPARISON
from ....udfs.cells import flatten, is_blank
from ....udfs.formula_function import FormulaFunction
from ....udfs.hosts.naming import libreoffice_name
from ....udfs.literals import text_literal
from ....udfs.registry import FUNCTIONS
from ...engine.calculation import RecordedCall
from ...formulas.syntax import Call, Node, Token, constant, our_calls, parse, source, without_spaces
from ...xlsx.limits import MOST_FORMULA_CHARACTERS
from .freezing import constant_text, frozen
from .plain import Given, Plain, Units, plain_call, plain_conversion, without_texts

_MOST_TEXTS = 20  # different texts with units in one argument
_STALE = "frozen in this export; for other inputs, recalculate the original with mechcells"


class _InexpressibleError(Exception):
    pass


class Rewriter:
    """`calls` holds what each call got and gave when the workbook was computed."""

    def __init__(
        self, formula: str, form: str, calls: Mapping[int, RecordedCall], in_array: bool
    ) -> None:
        self.nodes, self.form = parse(formula), form
        self._ours = our_calls(self.nodes)
        self._calls = {id(call): calls[at] for at, call in enumerate(self._ours) if at in calls}
        self.needs_array = any(isinstance(call.result, list) for call in self._calls.values())
        self._elementwise = in_array or self.needs_array
        self._too_long: set[int] = set()
        self.frozen: dict[str, str] = {}  # why, by function
        self.lambdas: set[str] = set()
        self.reads_text = False

    def text(self) -> str:
        """The outermost calls are frozen, one after the other, while the formula is too long."""
        text = self._text(self.nodes)
        for call in self._ours:
            if len(text) > MOST_FORMULA_CHARACTERS:
                self._too_long.add(id(call))
                text = self._text(self.nodes)
        return text

    def _text(self, nodes: list[Node]) -> str:
        return "".join(node.text if isinstance(node, Token) else self._call(node) for node in nodes)

    def _call(self, call: Call) -> str:
        if call.ours is None or self.form == "libreoffice":
            name = libreoffice_name(call.ours) if call.ours else call.name
            return f"{name}({','.join(map(self._text, call.arguments))})"
        replaced = self._replaced(call)
        return replaced if isinstance(replaced, str) else replaced.formula()

    def _given(self, nodes: list[Node], value: Any) -> Given:
        parts = without_spaces(nodes)
        if not parts or constant(parts) is not None:
            return Given(constant=constant(parts))
        texts = dict.fromkeys(
            cell for cell in flatten(value) if type(cell) is str and not is_blank(cell)
        )
        if len(parts) == 1 and isinstance(parts[0], Call) and parts[0].ours:
            replaced = self._replaced(parts[0])
            function = FUNCTIONS[parts[0].ours]
            gives_text = isinstance(function, FormulaFunction) and function.formula.quantity is None
            if isinstance(replaced, str) and replaced.startswith(function.name) and not gives_text:
                replaced = Plain((replaced, ATOM))  # a LAMBDA guards itself
            if isinstance(replaced, Plain) and not gives_text:
                return Given((replaced.formula(), ATOM), inner=replaced)
            return Given(
                (replaced if isinstance(replaced, str) else replaced.formula(), ATOM),
                texts=list(texts),
            )
        return Given(
            (self._text(nodes).strip(), ATOM if len(parts) == 1 else COMPARISON), texts=list(texts)
        )

    def _replaced(self, call: Call) -> Plain | str:
        name, recorded = call.ours or "", self._calls.get(id(call))
        values = recorded.arguments if recorded else [None] * len(call.arguments)
        arguments = [self._given(nodes, value) for nodes, value in zip(call.arguments, values)]
        try:
            if id(call) in self._too_long:
                raise _InexpressibleError("its formula would be too long for a cell")
            return self._expressed(call, arguments)
        except MechError as error:  # an argument that is spelt out is wrong
            return text_literal(str(error)) if name == "MECH_CHECK" else error.code
        except _InexpressibleError as reason:
            otherwise = text_literal(_STALE) if name == "MECH_CHECK" else "NA()"
            self.frozen[name] = str(reason) if recorded else f"{reason}, and has no value now"
            return frozen(recorded.result, arguments, values, otherwise) if recorded else otherwise

    def _expressed(self, call: Call, arguments: list[Given]) -> Plain | str:
        name, recorded = call.ours or "", self._calls.get(id(call))
        if name == "MECH_CONVERT" and len(arguments) == 3:
            value, source_unit, target_unit = arguments
            if source_unit.text or target_unit.text or value.texts:
                raise _InexpressibleError("it reads a unit from a cell")
            if value.text is None and recorded:
                return f"({constant_text(recorded.result)})"
            return plain_conversion(value, source_unit.constant, target_unit.constant)
        checking = name == "MECH_CHECK"
        if checking:
            if not isinstance(arguments[0].constant, str):
                raise _InexpressibleError("it reads a function's name from a cell")
            name, arguments = arguments[0].constant.strip().upper(), arguments[1:]
        function = FUNCTIONS.get(name)
        if not isinstance(function, FormulaFunction) or not function.formula.closed_form:
            raise _InexpressibleError(
                "it has no closed form" if not checking else f"{name} has no closed form"
            )
        written = [None if given.is_left_out else given for given in arguments]
        arguments = [given or Given() for given in function.arranged(written)]
        for item, given in zip(function.formula.parameters, arguments):
            if item.quantity and given.texts:
                if item.is_series or len(given.texts) > _MOST_TEXTS:
                    raise _InexpressibleError("it reads a range of texts with units")
                self.reads_text = True
        units = Units.of(arguments[-1])
        if self.form == "lambda" and not checking:
            self.lambdas.add(name)
            numbers = [
                without_texts(item, given, units)
                for item, given in zip(function.formula.parameters, arguments)
            ]
            in_order = function.in_call_order(arguments[:-1], arguments[-1])
            texts = [
                number[0] if number else given.text[0] if given.text else source(nodes)
                for nodes, given, number in zip(
                    call.arguments, in_order, function.in_call_order(numbers, None)
                )
            ]
            return f"{name}({','.join(texts)})"
        plain = plain_call(function, arguments, units, self._elementwise)
        return plain.verdict() if checking else plain
