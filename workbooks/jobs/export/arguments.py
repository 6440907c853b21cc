"""The arguments of a call, and the units that their numbers are in."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ....core.declaration.parameters import Parameter
from ....core.errors import MechError
from ....core.symbolic.notation import ATOM, SUM, Piece
from ....core.units.quantities import SYSTEMS, Quantity
from ....udfs.cells import is_blank, read_quantity
from ....udfs.function import read_system
from ....udfs.literals import number_text, text_literal
from ...formulas.printing import binary, held, literal
from .guarded import Guarded


@dataclass
class Given:
    """An argument: left out or spelt out (`text` is None), a formula, or another call."""

    text: Piece | None = None
    constant: Any = None
    inner: Guarded | None = None
    texts: Sequence[str] = ()  # that the argument holds now, such as "2.7 at"

    @property
    def is_left_out(self) -> bool:
        return self.text is None and is_blank(self.constant)


class Scaling(NamedTuple):
    """A factor of 1 and an offset of 0 are not written."""

    factor: Piece
    offset: Piece

    def applied(self, number: Piece) -> Piece:
        if self.factor != literal(1):
            number = binary("*", number, self.factor)
        if self.offset != literal(0):
            number = binary("+", number, self.offset)
        return number

    def undone(self, number: Piece) -> Piece:
        if self.offset != literal(0):
            number = binary("-", number, self.offset)
        if self.factor != literal(1):
            number = binary("/", number, self.factor)
        return number


def system_index(cell: str) -> str:
    """A formula for the place among SYSTEMS of the one that a cell names."""
    names = ",".join(f'"{name.lower()}"' for name in SYSTEMS)
    return f'MATCH(IF(TRIM({cell})="","metric",LOWER(TRIM({cell}))),{{{names}}},0)'


@dataclass
class CallUnits:
    """The unit system of a call: known now, or else chosen by the formula `index`."""

    system: str | None = None
    index: str = ""

    @classmethod
    def of(cls, given: Given) -> "CallUnits":
        if given.text is None:
            return cls(system=read_system(given.constant))
        return cls(index=system_index(held(given.text, SUM)))

    def _chosen(self, number_in: Callable[[str], float]) -> Piece:
        systems = [self.system] if self.system else SYSTEMS
        numbers = [number_in(system) for system in systems]
        if len(set(numbers)) == 1:
            return literal(numbers.pop())
        return f"CHOOSE({self.index},{','.join(map(number_text, numbers))})", ATOM

    def to_si(self, quantity: Quantity) -> Scaling:
        factor = self._chosen(lambda system: quantity.units[system].factor)
        offset = self._chosen(lambda system: quantity.units[system].offset)
        return Scaling(factor, offset)

    def number_for(self, text: str, name: str, quantity: Quantity) -> Piece:
        """A text with its own unit, as the number in this system."""

        def number_in(system: str) -> float:
            return quantity.units[system].from_si(read_quantity(text, name, quantity, system))

        return self._chosen(number_in)


def without_texts(item: Parameter, given: Given, units: CallUnits) -> Piece | None:
    """The argument with its present texts turned into numbers, since formulas read no units.

    None if it is spelt out and can stay as it is.
    """
    if item.quantity is None or given.is_left_out:
        return given.text
    if isinstance(given.constant, str):
        return units.number_for(given.constant, item.name, item.quantity)
    if given.text is None:
        return None
    piece = given.text
    for text in given.texts:
        try:
            number = units.number_for(text, item.name, item.quantity)
        except MechError:
            continue  # an error now, and so after the export
        piece = f"IF({held(given.text, SUM)}={text_literal(text)},{number[0]},{piece[0]})", ATOM
    return piece
