"""For each case a file name that is its own, and that stays inside the folder on every system."""

import os
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ....udfs.hosts.transliteration import spelt_in_ascii
from .case_table import CaseTable
from .worker import CaseTask

_MOST_LETTERS = 60
_MOST_COPIES_IN_TURN = 21
_WINDOWS_DEVICE = re.compile(r"(?i)(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?")


def safe_stem(name: str) -> str:
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        name = spelt_in_ascii(name)
    stem = re.sub(r"\.{2,}|[^\w .+-]", "_", name)[:_MOST_LETTERS].strip(" .-") or "case"
    return f"_{stem}" if _WINDOWS_DEVICE.fullmatch(stem) else stem


def free_stem(stem: str, taken: set[str]) -> str:
    """`stem`, or a numbered copy of it. `taken` is case-folded, as some file systems are."""
    candidate = stem
    copy = 1
    while candidate.casefold() in taken:
        copy += 1
        if copy > _MOST_COPIES_IN_TURN:
            # Counting on through thousands of cases of one name would take quadratic time.
            copy = max(copy, len(taken))
        candidate = f"{stem}-{copy}"
    return candidate


def with_paths(
    table: CaseTable, folder: Path, suffix: str, sources: Sequence[Path]
) -> Iterator[CaseTask]:
    """Each row with the workbook to write. None is named like the summary or one of `sources`."""
    taken = {"summary", *(source.stem.casefold() for source in sources)}
    digits = len(str(len(table)))
    for number, row in enumerate(table, 1):
        stem = free_stem(safe_stem(row.name or f"case-{number:0{digits}}"), taken)
        taken.add(stem.casefold())
        yield CaseTask(row, folder / f"{stem}{suffix}")
