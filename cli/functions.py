"""Commands about the cell functions."""

import re
from typing import Annotated, Any

import typer

from ..core.errors import InputError, did_you_mean, quoted
from ..udfs import FUNCTIONS
from ..udfs.cells import CellError, as_grid, flatten, is_range
from ..udfs.formula_function import FormulaFunction
from ..udfs.function import CellFunction
from ..udfs.registry import find_function
from .options import Units
from .output import complain, say, say_table, value_text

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
    for line in (
        function.usage,
        "",
        function.summary,
        *filter(None, [about["notes"], about["equation"]]),
        "",
    ):
        say(line)
    say_table([(one["name"], one["symbol"], one["help"]) for one in about["arguments"]])
    say()
    rows = [("Result", about["result"])] * bool(about["result"])
    rows += [("Refuses", text) for text in about["requires"]]
    rows += [("Warns", text) for text in about["warns"]]
    say_table(
        [
            *rows,
            ("Source", function.source),
            ("Example", f"{about['example']} gives {about['example_result']}"),
        ]
    )


def _cell(text: str) -> Any:
    """A cell's content from a word: a number, a text, or a column of them parted by semicolons."""
    if ";" in text:
        return [[_cell(part.strip())] for part in text.split(";")]
    return (
        float(text)
        if re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?", text)
        else text
    )


def _cells(function: CellFunction, words: list[str]) -> list[Any]:
    names = [item.name for item in function.arguments if not item.repeats]
    cells: dict[int, Any] = {}
    for position, word in enumerate(words):
        if re.match(r"--?[A-Za-z]", word):
            raise InputError(
                f"there is no option {quoted(word)}; to name an argument, write NAME=VALUE"
            )
        name, mark, value = word.partition("=")
        if mark and name.strip().lower() not in names:
            raise InputError(
                f"{function.name} has no argument {quoted(name)}{did_you_mean(name, names)}"
            )
        at = names.index(name.strip().lower()) if mark else position
        if at in cells:
            raise InputError(f"{names[at]} is given twice")
        cells[at] = _cell(value if mark else word)
    return [cells.get(at) for at in range(max(cells, default=-1) + 1)]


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
) -> int:
    """Call a function, as a cell would."""
    function = find_function(name)
    cells = _cells(function, [*(arguments or ()), *[f"units={units}"] * (units is not None)])
    result = function(*cells)
    unit = function.result_unit(cells) if isinstance(function, FormulaFunction) else ""
    rows = [
        [f"{value_text(cell)} {unit if type(cell) is float else ''}".strip() for cell in row]
        for row in as_grid(result)
    ]
    if is_range(result):
        say_table(rows, wrap=False)
    else:
        say(rows[0][0])
    if failures := [cell for cell in flatten(result) if isinstance(cell, CellError)]:
        complain(f"{function.name}: {failures[0].reason}")
        return 1
    for warning in dict.fromkeys(flatten(function.check(cells))):
        if warning != "OK":
            complain(warning, "Warning")
    return 0
