"""Options that several commands share."""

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


def assignment(text: str, option: str) -> tuple[str, str]:
    # A quoted sheet name may hold an equals sign itself.
    start = text.find("'!") + 1 if text.lstrip().startswith("'") else 0
    name, mark, value = text[start:].partition("=")
    if not (mark and name.strip()):
        raise InputError(f"{option} takes NAME=VALUE, not {quoted(text)}")
    return (text[:start] + name).strip(), value


def read_settings(settings: list[str] | None) -> dict[str, str]:
    values = {}
    for name, value in (assignment(text, "--set") for text in settings or ()):
        if name in values:
            raise InputError(f"{name} is set twice")
        values[name] = value
    return values
