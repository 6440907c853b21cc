"""The closed-form functions as named LAMBDAs, for Excel 365 and 2024."""

import re
from collections.abc import Iterable

from ....core.symbolic.notation import ATOM
from ....udfs.formula_function import FormulaFunction
from ....udfs.registry import FUNCTIONS
from ...xlsx.book import Book
from ...xlsx.package import escape, escape_attribute
from .plain import Given, Units, plain_call


def exportable() -> dict[str, FormulaFunction]:
    return {
        name: function
        for name, function in FUNCTIONS.items()
        if isinstance(function, FormulaFunction) and function.formula.closed_form
    }


def _parameter(name: str, taken: set[str]) -> str:
    return _parameter(f"{name}_", taken) if name in taken else name


def lambda_text(function: FormulaFunction, taken: set[str]) -> str:
    """The definition as a file stores it. An omitted argument becomes "", as a blank cell does."""
    parameters, bindings, arguments = [], [], []
    for item in function.arguments:
        name = _parameter(item.name, taken)
        parameters.append(f"_xlpm.{name}" if item.required else f"_xlop.{name}")
        if not item.required:
            bindings.append(f'_xlpm.given_{name},IF(_xlfn.ISOMITTED(_xlpm.{name}),"",_xlpm.{name})')
        arguments.append(Given((f"_xlpm.{name}" if item.required else f"_xlpm.given_{name}", ATOM)))
    bindings.append(f"_xlpm.unit_system,{Units.index_of('_xlpm.given_units')}")
    body = plain_call(
        function, function.arranged(arguments), Units(None, "_xlpm.unit_system"), elementwise=True
    ).formula()
    return f"_xlfn.LAMBDA({','.join(parameters)},_xlfn.LET({','.join(bindings)},{body}))"


def define_lambdas(book: Book, names: Iterable[str]) -> None:
    functions = exportable()
    # R1C1 addresses, and the workbook's names, which not every host lets a parameter hide.
    taken = {"c", "r", *(name for _, name in book.names)}
    elements = "".join(
        f'<definedName name="{name}" comment="{escape_attribute(functions[name].help)}">'
        f"{escape(lambda_text(functions[name], taken))}</definedName>"
        for name in sorted(names)
    )
    if elements and not book.edit_workbook_part(r"</definedNames>", lambda end: elements + end[0]):
        book.edit_workbook_part(r"<definedNames\s*/>", "")
        before = r".*(?:</externalReferences>|</functionGroups>|</sheets>)"
        book.edit_workbook_part(
            before, lambda start: f"{start[0]}<definedNames>{elements}</definedNames>"
        )


def is_lambda(text: str) -> bool:
    return bool(re.match(r"(?i)(_xlfn\.)?LAMBDA\(", text))
