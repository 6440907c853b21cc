"""Options that several commands share."""

import re
from pathlib import Path
from typing import Annotated

import typer

from ..core.errors import InputError, quoted

Output = Annotated[Path, typer.Option("--output", "-o", help="The file to write.")]
Units = Annotated[str | None, typer.Option(help="metric, book, SI or US.")]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="NAME=VALUE",
        help="Set a named cell or Sheet!B4. The value may have a unit. Repeatable.",
    ),
]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 4 if a check fails.")]

_QUOTED_SHEET = re.compile(r"\s*'.*?'(?=!)")


def assignment(text: str, option: str) -> tuple[str, str]:
    # A quoted sheet name may hold an equals sign itself.
    quoted_sheet = _QUOTED_SHEET.match(text)
    sheet = quoted_sheet[0] if quoted_sheet else ""
    name, mark, value = text.removeprefix(sheet).partition("=")
    if not (mark and name.strip()):
        raise InputError(f"{option} takes NAME=VALUE, not {quoted(text)}")
    return (sheet + name).strip(), value


def read_settings(settings: list[str] | None) -> dict[str, str]:
    values = {}
    for text in settings or ():
        name, value = assignment(text, "--set")
        if name in values:
            raise InputError(f"{name} is set twice")
        values[name] = value
    return values
