"""One declared formula: its description, and its checked evaluation."""

from __future__ import annotations

import functools
import inspect
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..errors import DeclarationError, DomainError, InputError, MechError, MissingLibraryError
from ..symbolic.expression import Call, Expr
from ..units.reading import read_number
from .parameters import Parameter, Term
from .rules import STRICT, Adviser, Listener, current_listener
from .signature import read_parameters, read_result

LARGEST = 1e290  # leaves room for any unit factor
NO_RESULT = "these arguments give no finite result"


class Formula:
    def __init__(
        self,
        body: Callable[..., Any],
        topic: str,
        terms: Mapping[str, Term],
        *,
        symbol: str,
        source: str,
        example: str,
        signed: bool,
        closed_form: bool,
    ) -> None:
        self.body = body
        self.name = body.__name__.upper()
        self.topic = topic
        self.symbol = symbol
        self.source = source
        self.signed = signed
        self.closed_form = closed_form
        summary, _, notes = (body.__doc__ or "").strip().partition("\n\n")
        self.summary, self.notes = " ".join(summary.split()), " ".join(notes.split())
        self.signature = inspect.signature(body)
        self.parameters = read_parameters(body, self.signature, terms)
        self.quantity, self.gives_table = read_result(body, self.signature)
        self._read_example(example)
        self._series = [at for at, item in enumerate(self.parameters) if item.is_series]
        self._keywords = [item.name for item in self.parameters if item.after_units]
        for item in self.parameters:
            if closed_form and item.default is None:
                raise DeclarationError(f"a closed form needs a value as the default of {item.name}")
        self.lowest = -LARGEST if signed else 0.0
        self.function = self._as_function()

    def _read_example(self, example: str) -> None:
        arguments, _, self.example_result = example.partition(" -> ")
        self.example_arguments = tuple(text.strip() for text in arguments.split(";"))
        required = [item.name for item in self.parameters if item.required]
        count_fits = len(required) <= len(self.example_arguments) <= len(self.parameters)
        if not (count_fits and all(self.example_arguments) and self.example_result):
            names = "; ".join(required)
            raise DeclarationError(f'the example must read "{names} -> result"')

    def _as_function(self) -> Callable[..., Any]:
        """What Python programs and other formulas call."""

        @functools.wraps(self.body)
        def checked(*args: Any, **kwargs: Any) -> Any:
            listener = current_listener.get()
            if listener is None:
                return self(*args, **kwargs)
            # Inside another formula, whose own arguments and result are what gets checked.
            return listener.body_to_run(self.body)(*args, **kwargs)

        return checked

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        """The result for SI floats, numpy arrays or expressions."""
        if kwargs or len(args) != len(self.parameters):
            bound = self.signature.bind(*args, **kwargs)
            bound.apply_defaults()
            args = tuple(bound.arguments.values())
        if any(isinstance(value, Expr) for value in args):
            return Call(self.name, args)
        try:
            if any(map(Parameter.is_spread_over, self.parameters, args)):
                return self._run_on_arrays(args)
            return self.run([item.accept(value) for item, value in zip(self.parameters, args)])
        except MechError as error:
            raise type(error)(f"{self.name}: {error}") from None

    def _run_on_arrays(self, args: Sequence[Any]) -> Any:
        from .arrays import Broadcast  # loads numpy

        if self.quantity is None:
            raise InputError("takes single values, not arrays")
        arguments = Broadcast(self.parameters, args)
        self.require_equal_series(arguments.values)
        on_block = self.apply if self.closed_form else None
        return arguments.results(self.run, on_block, self.lowest, LARGEST)

    def apply(self, values: Sequence[Any], body: Callable[..., Any] | None = None) -> Any:
        """The unchecked result of the body, or of a copy of it, for one value per parameter."""
        body = body or self.body
        first_keyword = len(values) - len(self._keywords)
        keywords = dict(zip(self._keywords, values[first_keyword:]))
        return body(*values[:first_keyword], **keywords)

    def run(self, values: Sequence[Any], system: str = "SI", listener: Listener = STRICT) -> Any:
        """The result for values that the parameters have accepted; `system` is for messages."""
        if self._series:
            self.require_equal_series(values)
        token = current_listener.set(listener)
        try:
            # Most formulas have no keywords, and every cell passes here: it saves them a call.
            result = self.apply(values) if self._keywords else self.body(*values)
        except MechError as error:
            raise type(error)(self._with_values(str(error), values, system)) from None
        except ImportError as error:
            # numpy raises without a name when it was built for another Python.
            library = (error.name or "numpy").partition(".")[0]
            if library == "numpy":  # without which there is no scipy either
                library = "numpy and scipy"
            raise MissingLibraryError(f"needs {library}, which this Python lacks") from None
        except (ArithmeticError, ValueError):
            raise DomainError(NO_RESULT) from None
        finally:
            current_listener.reset(token)
        if self.quantity is None:
            return result
        if isinstance(result, complex) or not self.lowest <= result <= LARGEST:
            raise DomainError(NO_RESULT)
        return float(result)

    def warnings(self, values: Sequence[Any], system: str = "SI") -> list[str]:
        """Where this call lies outside the rule's stated range. Raises if it is impossible."""
        adviser = Adviser()
        self.run(values, system, adviser)
        unusual = [
            f"{item.name} is {item.show(value, system)}; usual: {item.describe_usual(system)}"
            for item, value in zip(self.parameters, values)
            if not item.is_usual(value)
        ]
        return unusual + [self._with_values(text, values, system) for text in adviser.warnings]

    def typical_value(self, position: int) -> float:
        """An ordinary SI value of a numeric argument: the example's, else its default."""
        item = self.parameters[position]
        if position < len(self.example_arguments) and item.quantity is not None:
            return read_number(self.example_arguments[position], item.quantity.spellings["SI"])
        return 1.0 if item.default is None else float(item.default)

    def require_equal_series(self, values: Sequence[Any]) -> None:
        if len({len(values[at].items) for at in self._series}) > 1:
            names = ", ".join(self.parameters[at].name for at in self._series)
            raise InputError(f"{names} must hold the same number of values")

    def _with_values(self, message: str, values: Sequence[Any], system: str) -> str:
        """The message, and after it the values of the arguments that it mentions."""
        words = set(re.findall(r"\w+", message))
        named = [
            f"{item.name} = {item.show(value, system)}"
            for item, value in zip(self.parameters, values)
            if item.name in words and isinstance(value, float)
        ]
        return f"{message} ({', '.join(named)})" if named else message
