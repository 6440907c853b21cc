"""The errors that mechcells raises, and the words they share."""

from __future__ import annotations

from collections.abc import Iterable

_MOST_QUOTED = 60  # characters
_MOST_COMPARED = 100  # characters; a cell may hold 32,767


class MechError(ValueError):
    """Anything a user can mend. `code` is what a cell shows for it."""

    code = "#VALUE!"


class InputError(MechError):
    """An argument is blank, of the wrong type or in the wrong unit."""


class DomainError(MechError):
    """The numbers are readable but impossible, or there is no solution."""

    code = "#NUM!"


class MissingLibraryError(MechError):
    """This Python lacks a library that the function needs."""

    code = "#N/A"


class DeclarationError(TypeError):
    """A formula or a template is written wrongly. Its author mends it, not its user."""


def did_you_mean(word: str, known: Iterable[str], likeness: float = 0.6) -> str:
    """A clause that suggests the closest known words, or nothing."""
    import difflib  # slow to load, and needed only after a mistake

    by_folded = {name.casefold(): name for name in known}
    start = word[:_MOST_COMPARED].casefold()
    close = difflib.get_close_matches(start, by_folded, n=3, cutoff=likeness)
    return f"; did you mean {' or '.join(by_folded[name] for name in close)}?" if close else ""


def quoted(value: object) -> str:
    """A user's value, short and on one line, for a message."""
    text = " ".join(str(value).split())
    if len(text) > _MOST_QUOTED:
        text = text[: _MOST_QUOTED - len("...")] + "..."
    return f'"{text}"' if isinstance(value, str) else text
