"""What an argument may be: a range of numbers, or one of some names."""

from __future__ import annotations

import itertools
import math
import re
import sys
from collections.abc import Callable, Iterable, Mapping

from .errors import InputError, did_you_mean, quoted

# A limit typed in another unit may come out a few ulps beyond itself.
ROUNDING_SLACK = 1e-12


class Range:
    """The numbers that are possible, in SI. `lowest` and `highest` are both included."""

    def __init__(
        self,
        *,
        above: float | None = None,
        least: float | None = None,
        below: float | None = None,
        most: float | None = None,
        whole: bool = False,
    ) -> None:
        self.above, self.least = above, least
        self.below, self.most = below, most
        self.whole = whole
        self.lowest, self.highest = -sys.float_info.max, sys.float_info.max
        if above is not None:
            self.lowest = math.nextafter(above, math.inf)
        if least is not None:
            self.lowest = least - abs(least) * ROUNDING_SLACK
        if below is not None:
            self.highest = math.nextafter(below, -math.inf)
        if most is not None:
            self.highest = most + abs(most) * ROUNDING_SLACK

    def __contains__(self, value: float) -> bool:
        return self.lowest <= value <= self.highest and not (self.whole and value % 1)

    def describe(self, show: Callable[[float], str]) -> str:
        ends = {
            "above": self.above,
            "at least": self.least,
            "below": self.below,
            "at most": self.most,
        }
        text = " and ".join(f"{word} {show(at)}" for word, at in ends.items() if at is not None)
        if self.whole:
            return f"a whole number, {text}" if text else "a whole number"
        return text or "any number"


POSITIVE = Range(above=0)
NON_NEGATIVE = Range(least=0)
ANY = Range()
FRACTION = Range(least=0, most=1)


def fold(name: str) -> str:
    """A name without what people vary: letter case, umlauts, spaces and hyphens."""
    plain = name.casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")
    return re.sub(r"[\s_-]+", "", plain)


class Choices:
    """Names to choose from; each English name has other spellings, German among them."""

    def __init__(self, spellings: Mapping[str, Iterable[str]]) -> None:
        self.spellings = {name: (name, *others) for name, others in spellings.items()}
        self._names = {fold(word): name for name, words in self.spellings.items() for word in words}

    def only(self, names: Iterable[str]) -> Choices:
        return Choices({name: self.spellings[name][1:] for name in names})

    def describe(self) -> str:
        return "one of " + ", ".join(f'"{name}"' for name in self.spellings)

    def resolve(self, text: object) -> str:
        """The English name of any of its spellings."""
        hint = ""
        if isinstance(text, str):
            if (name := self._names.get(fold(text))) is not None:
                return name
            hint = did_you_mean(text, itertools.chain(*self.spellings.values()))
        raise InputError(f"{quoted(text)} is unknown; choose {self.describe()}{hint}")
