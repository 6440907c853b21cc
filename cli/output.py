"""What commands print, and their exit statuses."""

import codecs
import re
import sys
from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, Any

from ..udfs.hosts.transliteration import spelt_in_ascii

if TYPE_CHECKING:
    from ..workbooks.computing.outcome import Outcome

_CONTROLS = re.compile("[\x00-\x08\x0a-\x1f\x7f-\x9f]+")


class Status(IntEnum):
    OK = 0
    REFUSED = 1
    USAGE = 2
    ERRORS = 3
    FAILED_CHECKS = 4
    NOT_COMPUTED = 5
    INTERRUPTED = 130


def worst(statuses: Iterable[Status]) -> Status:
    order = (Status.OK, Status.FAILED_CHECKS, Status.ERRORS, Status.NOT_COMPUTED, Status.REFUSED)
    return max(statuses, key=order.index, default=Status.OK)


def _spell_out(error: Any) -> tuple[str, int]:
    return spelt_in_ascii(error.object[error.start : error.end]), error.end


# For a console whose code page has no ⁴ or √.
codecs.register_error("mechcells", _spell_out)


def say(text: str = "") -> None:
    """One line. A user's text in it can neither break it nor steer the terminal."""
    print(_CONTROLS.sub(" ", text))


def complain(text: str, kind: str = "Error") -> None:
    print(f"{kind}:", _CONTROLS.sub(" ", text), file=sys.stderr)


def value_text(value: Any) -> str:
    if value is None:
        return ""
    return f"{value:.6g}" if type(value) is float else str(value)


def _say_wrapped(rows: Sequence[Sequence[str]]) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, show_header=False, pad_edge=False)
    for at in range(len(rows[0])):
        table.add_column(no_wrap=at == 0, overflow="fold")
    for row in rows:
        table.add_row(*(Text(_CONTROLS.sub(" ", cell)) for cell in row))
    Console().print(table)


def say_table(rows: Sequence[Sequence[str]], wrap: bool = True) -> None:
    """Wrapped to a terminal's width; into a pipe, one line a row."""
    if wrap and sys.stdout.isatty():
        _say_wrapped(rows)
        return
    widths = [max(map(len, column)) for column in zip(*rows)]
    for row in rows:
        say("  ".join(map(str.ljust, row, widths)).rstrip())


def say_findings(outcome: "Outcome") -> Status:
    kinds = (
        ("not computed", outcome.not_computed, Status.NOT_COMPUTED),
        ("error", outcome.errors, Status.ERRORS),
        ("failed check", outcome.failed_checks, Status.FAILED_CHECKS),
        ("warning", outcome.warnings, Status.OK),
    )
    for kind, problems, _ in kinds:
        for problem in problems:
            say(f"  {kind}: {problem}")
    return worst(status for _, problems, status in kinds if problems)


def unless_only_checks(status: Status, strict: bool) -> Status:
    """A design that fails a check is a result like any other, unless `strict`."""
    return Status.OK if status is Status.FAILED_CHECKS and not strict else status
