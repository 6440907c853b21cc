"""Stubs that spell out the names which the package makes from its catalogue."""

from mechcells.core import CATALOGUE
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.function import Argument

_HEAD = "# Generated from the declarations by tools/rebuild.py.\n"


def _listing(names: list[str]) -> list[str]:
    return ["", "__all__ = [", *(f'    "{name}",' for name in names), "]", ""]


def core_stub() -> str:
    lines = [_HEAD, "from typing import NoReturn", ""]
    for formula in CATALOGUE.values():
        module = formula.body.__module__.removeprefix("mechcells.core")
        lines.append(f"from {module} import {formula.name.lower()}")
    lines += _listing([name.lower() for name in CATALOGUE])
    return "\n".join([*lines, "def no_such_formula(name: str) -> NoReturn: ...", ""])


def _parameter(argument: Argument) -> str:
    if argument.repeats:
        return f"*{argument.name}: Any"
    return f"{argument.name}: Any" if argument.required else f"{argument.name}: Any = None"


def udfs_stub() -> str:
    lines = [_HEAD, "from typing import Any, NoReturn", *_listing(list(FUNCTIONS))]
    for name, function in FUNCTIONS.items():
        lines.append(f"def {name}({', '.join(map(_parameter, function.arguments))}) -> Any: ...")
    lines.append("def names_for_xlwings() -> list[str]: ...")
    return "\n".join([*lines, "def no_such_function(name: str) -> NoReturn: ...", ""])
