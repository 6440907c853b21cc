"""From the words after `mechcells call NAME` to the cells that the function gets."""

import re
from collections.abc import Sequence
from typing import Any

from ..core.errors import InputError, did_you_mean, quoted
from ..udfs.function import CellFunction

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_OPTION = re.compile(r"--?[A-Za-z]")


def _cell(text: str) -> Any:
    """A number, a text, or a column of them parted by semicolons."""
    if ";" in text:
        return [[_cell(part.strip())] for part in text.split(";")]
    return float(text) if _NUMBER.fullmatch(text) else text


def _position_of(name: str, function: CellFunction) -> int:
    names = [item.name for item in function.arguments if not item.repeats]
    wanted = name.strip().lower()
    if wanted not in names:
        raise InputError(
            f"{function.name} has no argument {quoted(name)}{did_you_mean(name, names)}"
        )
    return names.index(wanted)


def cells_from_words(function: CellFunction, words: Sequence[str]) -> list[Any]:
    """A word is a value, for the argument in its place, or NAME=VALUE. Gaps are blank cells."""
    cells: dict[int, Any] = {}
    for position, word in enumerate(words):
        if _OPTION.match(word):
            raise InputError(
                f"there is no option {quoted(word)}; to name an argument, write NAME=VALUE"
            )
        value = word
        if "=" in word:
            name, _, value = word.partition("=")
            position = _position_of(name, function)
        if position in cells:
            raise InputError(f"{function.arguments[position].name} is given twice")
        cells[position] = _cell(value)
    if not cells:
        return []
    return [cells.get(position) for position in range(max(cells) + 1)]
