"""Numbers as people type them: `0,06 mm`, `1 250.5`, `1 1/4 in`."""

from __future__ import annotations

import re
from functools import lru_cache

from ..errors import InputError, quoted
from .conversion import convert, parse_unit, require_same_dimension

MAX_TEXT_LENGTH = 100

_TYPOGRAPHY = str.maketrans(
    {"−": "-", "–": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "’": "'", "⁄": "/"}
    | {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
)
_FRACTION = re.compile(r"([+-]?) *(?:([0-9]+)(?: +|-))?([0-9]+)/([0-9]+)(?![0-9.,])(.*)")
_DECIMAL = re.compile(
    r"([+-]?) *((?:[0-9]{1,3}(?:[ '][0-9]{3})+(?![0-9]))?[0-9.,]*)([eE][+-]?[0-9]+)?(.*)"
)
_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?")
_UNGROUPED = re.compile(r"[0-9]+[.,]?[0-9]*|[.,][0-9]+")


class TwoReadingsError(InputError):
    """A mark in a number may part decimals or thousands."""


def _plain_digits(digits: str, decimal: str | None) -> str | None:
    """The digits with a point as decimal mark and no grouping; None if they are no number."""
    if (either := _MAYBE_THOUSANDS.fullmatch(digits)) is not None:
        mark = either[1]
        if decimal is None and mark == ",":
            point, whole = digits.replace(",", "."), digits.replace(",", "")
            raise TwoReadingsError(f'"{digits}" has two readings; write {point} or {whole}')
        parts_decimals = mark == (decimal or ".")
        return digits.replace(mark, "." if parts_decimals else "")
    if (grouped := _GROUPED.fullmatch(digits)) is not None:
        return digits.replace(grouped[1], "").replace(",", ".")
    return digits.replace(",", ".") if _UNGROUPED.fullmatch(digits) else None


@lru_cache(maxsize=4096)
def split_number(text: str, decimal: str | None = None) -> tuple[float, str]:
    """The number at the start of `text`, and the unit after it.

    `decimal` names the decimal mark where it is known; it settles `1,250` and `1.250`.
    """
    clean = text.translate(_TYPOGRAPHY).strip()
    if len(clean) > MAX_TEXT_LENGTH:
        raise InputError(f"{quoted(text)} is too long to be a number")
    if (fraction := _FRACTION.fullmatch(clean)) is not None and int(fraction[4]):
        sign, whole, top, bottom, unit = fraction.groups()
        size = int(whole or 0) + int(top) / int(bottom)
        return (-size if sign == "-" else size), unit.strip()
    if (match := _DECIMAL.fullmatch(clean)) is not None:
        sign, digits, exponent, unit = match.groups()
        plain = _plain_digits(re.sub("[ ']", "", digits), decimal)
        if plain is not None:
            return float(sign + plain + (exponent or "")), unit.strip()
    raise InputError(f"{quoted(text)} is not a number")


def decimal_evidence(text: str) -> tuple[str | None, str | None]:
    """The decimal mark that `text` proves, and the mark in it that has two readings."""
    match = _DECIMAL.fullmatch(text.translate(_TYPOGRAPHY).strip()[:MAX_TEXT_LENGTH])
    if match is None:
        return None, None
    _, digits, exponent, _ = match.groups()
    if either := _MAYBE_THOUSANDS.fullmatch(digits):
        return (either[1], None) if exponent else (None, either[1])
    if (grouped := _GROUPED.fullmatch(digits)) and len(digits) > len("123,456"):
        return "," if grouped[1] == "." else ".", None
    mark = re.search("[.,]", digits)
    return mark[0] if mark and _UNGROUPED.fullmatch(digits) else None, None


def read_number(
    text: str, unit: str, decimal: str | None = None, assumed: str | None = None
) -> float:
    """`text` as a number in `unit`. Without a unit of its own it is in `assumed`, else `unit`."""
    number, own_unit = split_number(text, decimal)
    assumed = unit if assumed is None else assumed
    if own_unit == "1":  # "2 1" is two numbers
        raise InputError(f"{quoted(text)} is not a number")
    given = own_unit or assumed
    require_same_dimension(given, assumed)
    if parse_unit(given).is_difference and parse_unit(unit).is_temperature:
        raise InputError(f"{given} is a temperature difference, not a temperature")
    return convert(number, given, unit)
