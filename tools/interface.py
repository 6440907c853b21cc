"""What users rely on, as one fact a line. A release may add facts, and never lose one.

Run this when a version is released, to add its facts to the record. Until then they may change.
"""

import dataclasses
import inspect
from collections.abc import Iterator
from pathlib import Path

import typer
from mechcells import core, workbooks
from mechcells.cli.main import app
from mechcells.cli.output import Status
from mechcells.core.studies.tolerances import Spread
from mechcells.core.units.quantities import ABSOLUTE_PRESSURE, PRESSURE, QUANTITIES
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.description import describe
from mechcells.udfs.hosts.naming import libreoffice_name
from mechcells.workbooks.jobs.fill.job import Comparison, Example
from mechcells.workbooks.sheet import layout
from mechcells.workbooks.templates.catalogue import TEMPLATES

RECORD = Path(__file__).parents[1] / "tests" / "release" / "interface.txt"


def _value(value: object) -> str:
    return f"{value:.12g}" if isinstance(value, float) else repr(value)


def _functions() -> Iterator[str]:
    yield from (f"quantity {one.name}: {' | '.join(one.spellings.values())}" for one in QUANTITIES)
    yield f"in LibreOffice: {libreoffice_name('NAME')}"
    yield from (f"list --json has {key}" for key in describe(FUNCTIONS["GAP_FLOW"]))
    for name, function in FUNCTIONS.items():
        formula = core.CATALOGUE.get(name)
        gives = formula.quantity.name if formula and formula.quantity else "other"
        yield f"{name} requires {sum(one.required for one in function.arguments)}, gives {gives}"
        items = {item.name: item for item in formula.parameters} if formula else {}
        for place, argument in enumerate(function.arguments, 1):
            item = items.get(argument.name)
            quantity = f" [{item.quantity.name}]" if item and item.quantity else ""
            default = f" = {_value(item.default)}" if item and not item.required else ""
            yield f"{name} {place} {argument.name}{quantity}{default}"
            if item and item.quantity is ABSOLUTE_PRESSURE:  # 1.0.0 knew one kind of pressure
                yield f"{name} {place} {argument.name} [{PRESSURE.name}]{default}"
            for words in item.choices.spellings.values() if item and item.choices else ():
                yield from (f"{name} {argument.name} takes {word}" for word in words)
        if isinstance(table := function(*function.example), list):
            labels = table[0] if formula else [row[0] for row in table]
            yield from (f"{name} table {place} {label}" for place, label in enumerate(labels, 1))


def _templates() -> Iterator[str]:
    yield from (f"every template has {name}" for name in (*layout.TITLE_BLOCK, layout.STATUS))
    for name, template in TEMPLATES.items():
        for row in template.sheet().rows:
            if row.kind != layout.HEADING:
                start = f" = {_value(row.value)}" if row.expression is None else ""
                yield f"template {name}: {row.cell.name} [{row.cell.unit}]{start}"


def _commands() -> Iterator[str]:
    yield from (f"exit status {status.name} = {status.value}" for status in Status)
    group = typer.main.get_command(app)
    for name, command in {"": group, **group.commands}.items():
        yield f"mechcells {name} requires {sum(one.required for one in command.params)}"
        arguments = [one for one in command.params if one.param_type_name == "argument"]
        for one in command.params:
            spellings = [f"argument {arguments.index(one) + 1}"] if one in arguments else one.opts
            yield from (f"mechcells {name} {word} = {one.default}" for word in spellings)


def _python() -> Iterator[str]:
    members = {
        f"core.{name}": getattr(core, name)
        for name in core.__all__
        if name.upper() not in FUNCTIONS
    }
    members |= {f"workbooks.{name}": getattr(workbooks, name) for name in workbooks.__all__}
    for name, member in (
        members | {one.__name__: one for one in (Spread, Example, Comparison)}
    ).items():
        yield f"python {name}"
        if inspect.isfunction(member):
            parameters = inspect.signature(member).parameters.values()
            yield f"python {name} requires {sum(one.default is one.empty for one in parameters)}"
            for place, one in enumerate(parameters, 1):
                default = "" if one.default is one.empty else f" = {one.default!r}"
                yield (
                    f"python {name} {'keyword' if one.kind is one.KEYWORD_ONLY else place} "
                    f"{one.name}{default}"
                )
        elif dataclasses.is_dataclass(member):
            yield from (f"python {name}.{field.name}" for field in dataclasses.fields(member))
        else:
            yield from (
                f"python {name} {place} {field}"
                for place, field in enumerate(getattr(member, "_fields", ()), 1)
            )


def interface_facts() -> set[str]:
    return {*_functions(), *_templates(), *_commands(), *_python()}


def released_facts() -> set[str]:
    return set(RECORD.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    facts = sorted(released_facts() | interface_facts())
    RECORD.write_text("\n".join(facts) + "\n", encoding="utf-8", newline="\n")
