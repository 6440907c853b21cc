"""A name in a cell, such as a material, looked up by a formula among all of its spellings."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ....core.ranges import Choices, fold
from ....udfs.literals import text_literal

# As much of `fold` as a formula can afford. Umlauts are listed both ways instead.
_SUBSTITUTIONS = {" ": "", "-": "", "ß": "ss"}


class ChoiceLookup(NamedTuple):
    match: str  # a number if the name is known
    position: str  # of the name among the choices, from 1


def _simplified(word: str) -> str:
    word = word.lower()
    for old, new in _SUBSTITUTIONS.items():
        word = word.replace(old, new)
    return word


def _simplifying(cell: str) -> str:
    """A formula that does to a cell what `_simplified` does to a word."""
    text = f"LOWER({cell})"
    for old, new in _SUBSTITUTIONS.items():
        text = f'SUBSTITUTE({text},"{old}","{new}")'
    return text


def _keys(spellings: Sequence[str], present: Sequence[str]) -> list[str]:
    folded = [fold(word) for word in spellings]
    typed = [*spellings, *(text for text in present if fold(text) in folded)]
    return list(dict.fromkeys([*map(_simplified, typed), *folded]))


def _array(items: Iterable[object]) -> str:
    return "{" + ",".join(map(str, items)) + "}"


def look_up_choice(choices: Choices, cell: str, present: Sequence[str]) -> ChoiceLookup:
    """The texts that are `present` in the cell keep working, however they are spelt."""
    keys: list[str] = []
    starts = []
    for spellings in choices.spellings.values():
        starts.append(len(keys) + 1)
        keys += _keys(spellings, present)
    match = f"MATCH({_simplifying(cell)},{_array(map(text_literal, keys))},0)"
    places = range(1, len(starts) + 1)
    return ChoiceLookup(match, f"LOOKUP({match},{_array(starts)},{_array(places)})")
