"""Numbers and texts as a spreadsheet formula spells them."""

from __future__ import annotations

_MOST_TEXT = 250  # a literal in a formula holds 255 characters


def number_text(value: float) -> str:
    """15 digits, all that Excel keeps; they also hide the rounding of unit factors."""
    return f"{value:.15g}".upper()


def at_15_digits(value: float) -> float:
    """As a spreadsheet keeps and compares it."""
    return float(number_text(value))


def text_literal(text: str) -> str:
    if not text:
        return '""'
    parts = [text[at : at + _MOST_TEXT] for at in range(0, len(text), _MOST_TEXT)]
    return "&".join('"' + part.replace('"', '""') + '"' for part in parts)
