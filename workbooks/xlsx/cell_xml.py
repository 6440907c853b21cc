"""One cell's XML: reading its value, and writing it with another."""

import re
from collections.abc import Callable
from typing import Any

from ...udfs.cells import CellError
from ..formulas.addresses import cell_name
from .package import escape, unescape

Place = tuple[int, int]  # a row and a column

CELL = re.compile(r"<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.S)  # its attributes and its content
_ATTRIBUTE = re.compile(r"""([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_VALUE_MARKS = re.compile(r"""\s(?:t|vm)\s*=\s*["'][^"']*["']""")
_STORED = re.compile(r"<v\b[^>/]*>([^<]*)</v>")
# A phonetic reading, which is passed over; or a run's style and its text.
_RUN = re.compile(r"<rPh\b.*?</rPh>|(<rPr>.*?</rPr>)?\s*<t\b[^>/]*>([^<]*)</t>", re.S)
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ENCODED = re.compile("_x([0-9A-Fa-f]{4})_")
# Excel itself stores its newer errors as #VALUE!, with the true one in a part of its own.
_STORABLE_ERRORS = {"#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"}


def attributes(tag: str) -> dict[str, str]:
    return {name: double or single for name, double, single in _ATTRIBUTE.findall(tag)}


def lasting_marks(marks: str) -> str:
    """A cell's attributes, less those that describe its value."""
    return _VALUE_MARKS.sub("", marks)


def encode_text(text: str) -> str:
    """A cell's text for XML; what XML cannot hold is written as _xHHHH_."""
    return escape(_NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text))


def decode_text(xml: str) -> str:
    return _ENCODED.sub(lambda found: chr(int(found[1], 16)), unescape(xml))


def _rich_text(xml: str, subscript: str) -> str:
    pieces = []
    for style, text in _RUN.findall(xml):
        if "subscript" in style:
            pieces.append(subscript)
        pieces.append(decode_text(text))
    return "".join(pieces)


def read_value(xml: str, shared_string: Callable[[int], str], subscript: str) -> Any:
    """Raises ValueError or IndexError if the cell is damaged."""
    cell = CELL.match(xml)
    if cell is None or not cell[2]:
        return None
    marks, content = cell.groups()
    kind = attributes(marks).get("t", "n")
    if kind == "inlineStr":
        return _rich_text(content, subscript)
    found = _STORED.search(content)
    if found is None:
        return None
    stored = found[1]
    if kind == "n":
        return float(stored) if stored else None
    if kind == "s":
        return _rich_text(shared_string(int(stored)), subscript)
    if kind == "b":
        return stored in ("1", "true")
    if kind == "e":
        return CellError(stored)
    return decode_text(stored)


def _typed(value: Any, is_result: bool) -> tuple[str, str]:
    """The type attribute and the element that store a value."""
    if type(value) is float:
        return "", f"<v>{repr(value).removesuffix('.0')}</v>"
    if value is None:
        return "", ""
    if isinstance(value, CellError):
        code = value if value in _STORABLE_ERRORS else "#VALUE!"
        return ' t="e"', f"<v>{code}</v>"
    if isinstance(value, bool):
        return ' t="b"', f"<v>{int(value)}</v>"
    if not isinstance(value, str):
        return _typed(float(value), is_result)
    if is_result:
        return ' t="str"', f"<v>{encode_text(value)}</v>"
    return ' t="inlineStr"', f'<is><t xml:space="preserve">{encode_text(value)}</t></is>'


def write_cell(
    place: Place, marks: str, value: Any, formula: str = "", in_array: bool = False
) -> str:
    """`formula` is the whole <f> element. A cell of an array holds a result without having one."""
    kind, stored = _typed(value, is_result=bool(formula) or in_array)
    return f'<c r="{cell_name(*place)}"{marks}{kind}>{formula}{stored}</c>'
