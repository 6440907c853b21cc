"""Typesetting a workbook's calculation, so that a checker can follow every step."""

from collections.abc import Sequence
from pathlib import Path

from ...computing.outcome import Outcome
from ...files import FileError, write_atomically
from ...xlsx.book import Book, about
from .content import read_document
from .page import as_html
from .pdf import as_pdf

_WRITERS = {"html": as_html, "pdf": as_pdf}


def render(book: Book, file_name: str, formats: Sequence[str]) -> tuple[dict[str, bytes], Outcome]:
    document, outcome = read_document(book, file_name)
    return {name: _WRITERS[name](document) for name in formats}, outcome


def report(source: str | Path, target: str | Path) -> Outcome:
    """Compute a workbook afresh and write its report; `target` ends in .html or .pdf."""
    kind = Path(target).suffix.lower().removeprefix(".")
    if kind not in _WRITERS:
        raise FileError(f"cannot write {target}: a report's name must end in .html or .pdf")
    with about(source):
        files, outcome = render(Book.open(source), Path(source).name, [kind])
    write_atomically(target, files[kind])
    return outcome
