"""Commands about the cell functions."""

import re
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from ..core.errors import InputError, did_you_mean, quoted
from ..udfs import FUNCTIONS
from ..udfs.cells import CellError, as_grid, flatten, is_range
from ..udfs.formula_function import FormulaFunction
from ..udfs.registry import find_function
from .call_arguments import cells_from_words
from .options import Units
from .output import Status, complain, say, say_table, value_text

Name = Annotated[str, typer.Argument(help="A function's name, in any letter case.")]


def list_functions(
    search: Annotated[str, typer.Argument(help="List only functions that mention this.")] = "",
    as_json: Annotated[bool, typer.Option("--json", help="Print all details as JSON.")] = False,
) -> None:
    """List the cell functions."""
    found = [
        one
        for one in FUNCTIONS.values()
        if search.casefold() in f"{one.name} {one.topic} {one.summary} {one.source}".casefold()
    ]
    if as_json:
        import json

        from ..udfs.description import describe

        print(json.dumps(list(map(describe, found)), indent=2))
    elif found:
        say_table([(one.name, one.summary) for one in found])
    else:
        raise InputError(f"no function mentions {quoted(search)}{did_you_mean(search, FUNCTIONS)}")


def show(name: Name) -> None:
    """Show a function's equation, arguments, units and source."""
    from ..udfs.description import describe

    function = find_function(name)
    about = describe(function)
    say(function.usage)
    say()
    say(function.summary)
    for paragraph in (about["notes"], about["equation"]):
        if paragraph:
            say(paragraph)
    say()
    say_table([(one["name"], one["symbol"], one["help"]) for one in about["arguments"]])
    say()
    rows = [("Result", about["result"])] if about["result"] else []
    rows += [("Refuses", text) for text in about["requires"]]
    rows += [("Warns", text) for text in about["warns"]]
    rows.append(("Source", function.source))
    rows.append(("Example", f"{about['example']} gives {about['example_result']}"))
    say_table(rows)


class CallParser(TyperCommand):
    """Takes a negative number for an argument, not for an option."""

    ignore_unknown_options = True

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        # Without the space, "-5 m³/h" is a row of one-letter options, and its h asks for help.
        words = [f" {word}" if re.match(r"-[0-9.,].*h", word) else word for word in args]
        return super().parse_args(ctx, words)


def _say_result(result: Any, unit: str) -> None:
    def shown(cell: Any) -> str:
        text = value_text(cell)
        return (f"{text} {unit}" if type(cell) is float else text).strip()

    if is_range(result):
        say_table([list(map(shown, row)) for row in as_grid(result)], wrap=False)
    else:
        say(shown(result))


def call(
    name: Name,
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            help='In order or as NAME=VALUE: numbers, "2.7 at", "" to skip one, "1;2;3" for a '
            "range."
        ),
    ] = None,
    units: Units = None,
) -> Status:
    """Call a function, as a cell would."""
    function = find_function(name)
    words = list(arguments or ())
    if units is not None:
        words.append(f"units={units}")
    cells = cells_from_words(function, words)
    result = function(*cells)
    unit = function.result_unit(cells) if isinstance(function, FormulaFunction) else ""
    _say_result(result, unit)
    failures = [cell for cell in flatten(result) if isinstance(cell, CellError)]
    if failures:
        complain(f"{function.name}: {failures[0].reason}")
        return Status.REFUSED
    for warning in dict.fromkeys(flatten(function.check(cells))):
        if warning != "OK":
            complain(warning, "Warning")
    return Status.OK
