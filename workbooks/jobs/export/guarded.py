"""A value with the tests that guard it, written as one formula."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ....core.declaration.formula import NO_RESULT
from ....core.symbolic.notation import ATOM, Piece
from ....udfs.literals import text_literal
from ...formulas.printing import held


class Guard(NamedTuple):
    test: str  # that must hold
    message: str  # for when it does not


def _product(guards: list[Guard]) -> str:
    """AND would collapse a range to one value."""
    return "*".join(f"({test})" for test in dict(guards))


@dataclass
class Guarded:
    value: Piece = ("", ATOM)
    cells: list[str] = field(default_factory=list)  # whose errors are passed on
    readable: list[Guard] = field(default_factory=list)  # else #VALUE!
    allowed: list[Guard] = field(default_factory=list)  # else #NUM!
    required: list[Guard] = field(default_factory=list)  # else #NUM!; each relies on those before
    advised: list[Guard] = field(default_factory=list)  # only the verdict tells

    def take_over(self, inner: "Guarded") -> None:
        """The guards of a call in an argument. They then stand once, however often it is used."""
        self.cells += inner.cells
        self.readable += inner.readable
        self.required += inner.allowed + inner.required

    def formula(self) -> str:
        if not (self.readable or self.allowed or self.required):
            return held(self.value, ATOM)
        text = self.value[0]
        for test in reversed(dict(self.required)):
            text = f"IF({test},{text},#NUM!)"
        if self.allowed:
            text = f"IF({_product(self.allowed)},{text},#NUM!)"
        text = f"IFERROR({text},#NUM!)"
        if self.readable:
            text = f"IF({_product(self.readable)},{text},{self._unreadable()})"
        return text

    def _unreadable(self) -> str:
        if not self.cells:
            return "#VALUE!"
        # Joining the cells makes an error among them the result.
        joined = "&".join(dict.fromkeys(self.cells))
        return f'IF({joined}="",#VALUE!,#VALUE!)'

    def verdict(self) -> str:
        """What MECH_CHECK says, but only its first finding and without the numbers."""
        messages = dict(self.readable + self.allowed + self.required + self.advised)
        text = '"OK"'
        for test, message in reversed(messages.items()):
            text = f"IF({test},{text},{text_literal(message)})"
        return f"IFERROR({text},{text_literal(NO_RESULT)})"
