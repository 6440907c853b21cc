"""Changing and adding a workbook's defined names. `Book.names` stays as the file was read."""

import re
from collections.abc import Callable

from ...xlsx.book import Book
from ...xlsx.package import escape, escape_attribute, unescape

_DEFINITION = re.compile(
    r'(?P<tag><definedName\b[^>]*?\bname="(?P<name>[^"]*)"[^>]*>)(?P<formula>[^<]*)'
)
# The file format fixes the order of a workbook's elements.
_ALL_BEFORE_NAMES = r".*(?:</externalReferences>|</functionGroups>|</sheets>)"


def rewrite_names(book: Book, rewritten: Callable[[str, str], str]) -> None:
    """`rewritten` gets each name and its formula, and gives the formula that it shall have."""

    def definition(match: re.Match[str]) -> str:
        formula = unescape(match["formula"])
        changed = rewritten(match["name"], formula)
        return match[0] if changed == formula else match["tag"] + escape(changed)

    text = book.package.text(book.part)
    changed_text = _DEFINITION.sub(definition, text)
    if changed_text != text:
        book.package.parts[book.part] = changed_text.encode()


def add_name(book: Book, name: str, formula: str, comment: str) -> None:
    if "</definedNames>" not in book.package.text(book.part):
        book.edit_workbook_part(r"<definedNames\s*/>", "")
        book.edit_workbook_part(_ALL_BEFORE_NAMES, r"\g<0><definedNames></definedNames>")
    tag = f'<definedName name="{name}" comment="{escape_attribute(comment)}">'
    element = f"{tag}{escape(formula)}</definedName>"
    book.edit_workbook_part("</definedNames>", lambda end: element + end.group())
