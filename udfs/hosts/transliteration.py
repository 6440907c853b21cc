"""Our symbols, for a console or a file format that lacks them."""

import unicodedata

_SPELT_OUT = {
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "√": "sqrt",
    "≤": "<=",
    "≥": ">=",
    "′": "'",
    "°": "deg",
    "·": "*",
    "×": "x",
    "÷": "/",
    "−": "-",
    "–": "-",
    "±": "+/-",
    "“": '"',
    "”": '"',
    "ä": "ae",
    "ö": "oe",
    "ü": "ue",
    "ß": "ss",
    "⌈": "ceil(",
    "⌉": ")",
}


def _spelt(letter: str) -> str:
    if letter in _SPELT_OUT:
        return _SPELT_OUT[letter]
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK"):
        return name.removesuffix(" SYMBOL").split()[-1].lower()
    return unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"


def spelt_in_ascii(text: str) -> str:
    return "".join(map(_spelt, text))
