"""The closed-form functions as named LAMBDAs, for Excel 365 and 2024."""

import re
from collections.abc import Set

from ....core.symbolic.notation import ATOM
from ....udfs.formula_function import FormulaFunction
from ....udfs.registry import FUNCTIONS
from ...files import FileError
from ...xlsx.book import Book
from .arguments import CallUnits, Given, system_index
from .defined_names import add_name, rewrite_names
from .plain import plain_call

_LAMBDA = re.compile(r"(?i)(_xlfn\.)?LAMBDA\(")
# Every release has begun its definitions so: the parameters, and a LET that finds the unit system.
_OUR_LAMBDA = re.compile(
    r"_xlfn\.LAMBDA\((?P<parameters>(?:_xl(?:pm|op)\.\w+,)+)_xlfn\.LET\(_xlpm\.given_.*"
    r"_xlpm\.unit_system_*,MATCH\(IF\(TRIM\(_xlpm\.given_units"
)


def exportable() -> dict[str, FormulaFunction]:
    return {
        name: function
        for name, function in FUNCTIONS.items()
        if isinstance(function, FormulaFunction) and function.formula.closed_form
    }


def _unused(name: str, taken: Set[str]) -> str:
    while name in taken:
        name += "_"
    return name


def lambda_text(function: FormulaFunction, taken: Set[str]) -> str:
    """The definition as a file stores it. An omitted argument becomes "", as a blank cell does."""
    parameters = []
    bindings = []
    variables = {}
    for item in function.arguments:
        name = _unused(item.name, taken)
        if item.required:
            parameters.append(f"_xlpm.{name}")
            variables[item.name] = f"_xlpm.{name}"
        else:
            parameters.append(f"_xlop.{name}")
            variables[item.name] = "_xlpm." + _unused(f"given_{name}", taken)
            filled = f'IF(_xlfn.ISOMITTED(_xlpm.{name}),"",_xlpm.{name})'
            bindings.append(f"{variables[item.name]},{filled}")
    units = CallUnits(index="_xlpm." + _unused("unit_system", taken))
    bindings.append(f"{units.index},{system_index(variables['units'])}")
    arguments = [Given((variables[item.name], ATOM)) for item in function.formula.parameters]
    body = plain_call(function.formula, arguments, units, elementwise=True).formula()
    return f"_xlfn.LAMBDA({','.join(parameters)},_xlfn.LET({','.join(bindings)},{body}))"


def _is_outdated(text: str, function: FormulaFunction) -> bool:
    """Whether we wrote this definition before the function gained its last arguments."""
    ours = _OUR_LAMBDA.match(text)
    if ours is None:
        return False
    then = [name.rstrip("_") for name in re.findall(r"\.(\w+)", ours["parameters"])]
    now = [item.name for item in function.arguments]
    return len(then) < len(now) and then == now[: len(then)]


def _refuse_hidden(book: Book, called: Set[str]) -> None:
    for item in book.names.values():
        if item.name.upper() in called and not _LAMBDA.match(item.text):
            raise FileError(
                f"its own name {item.name} would hide the function of that name; rename it first"
            )


def define_lambdas(book: Book, called: Set[str]) -> None:
    """Add those that the workbook lacks, and renew ours of an earlier release. A user's stay."""
    _refuse_hidden(book, called)
    functions = exportable()
    # R1C1 addresses, and the workbook's names, which not every host lets a parameter hide.
    taken = {"c", "r", *(name for _, name in book.names)}

    def renewed(name: str, text: str) -> str:
        function = functions.get(name.upper())
        if function is not None and _is_outdated(text, function):
            return lambda_text(function, taken)
        return text

    rewrite_names(book, renewed)
    for name in sorted(called):
        if book.defined(name, sheet=None) is None:
            add_name(book, name, lambda_text(functions[name], taken), functions[name].help)
