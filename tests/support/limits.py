"""Limits as a test states them, and the values on both sides of each."""

import re
from typing import NamedTuple

_LIMIT = re.compile(r"(above|at least|below|at most) (about )?(.+)")
_WHOLE = "a whole number, "
_HAIR = 1e-7  # far more than a unit conversion rounds, far less than any slip
_ROUGH = 1e-4  # for a limit that is stated to five digits
_FAR = 1e200


class Sides(NamedTuple):
    """For a limit that is not one number: a value that passes, and one that does not."""

    inside: str
    outside: str


def is_limit(text):
    return isinstance(text, Sides) or _LIMIT.match(text) is not None


def trials(limits, read, whole=False):
    """Values around each limit, and whether they are inside. `read` turns a text into SI.

    `limits` reads "at least 10 cm and below 50 cm". One that is "below about 3.1416" is not tried
    on the limit itself.
    """
    if isinstance(limits, Sides):
        return [(read(limits.inside), True), (read(limits.outside), False)]
    found = []
    for limit in limits.split(" and "):
        match = _LIMIT.fullmatch(limit)
        assert match, f'"{limit}" must begin with above, at least, below or at most'
        word, about, text = match.groups()
        value = read(text)
        step = abs(value) * (_ROUGH if about else _HAIR) or _HAIR / 10
        if whole:
            step = 1
        is_lower = word in ("above", "at least")
        found += [(value + step, is_lower), (value - step, not is_lower)]
        if not about:
            found.append((value, word in ("at least", "at most")))
    return found


def range_trials(limits, read):
    """As `trials`, and also: is an end that is not stated open, and are fractions allowed?"""
    if limits == "any number":
        return [(value, True) for value in (-_FAR, -0.5, 0.0, 0.5, _FAR)]
    whole = limits.startswith(_WHOLE)
    limits = limits.removeprefix(_WHOLE)
    found = trials(limits, read, whole)
    if whole:
        found.append((min(value for value, inside in found if inside) + 0.5, False))
    if not re.search("above|at least", limits):
        found.append((-_FAR, True))
    if not re.search("below|at most", limits):
        found.append((_FAR, True))
    return found
