"""The functions as Calc learns them: their types in IDL, their names and help in XCU."""

from xml.sax.saxutils import escape

from ...udfs import FUNCTIONS
from ...udfs.function import Argument, CellFunction
from ...udfs.hosts.naming import LIBREOFFICE_SERVICE

_FEWEST_REPEATS = 20


def _repeats() -> int:
    # MECH_CHECK of a MECH_SOLVE passes three arguments before those of the longest function.
    longest = max(len(function.arguments) for function in FUNCTIONS.values())
    return max(_FEWEST_REPEATS, 3 + longest)


def _parameters(function: CellFunction) -> dict[str, Argument]:
    """The arguments by their names in IDL, which are numbers: it reserves words such as "service".

    An open list is spelt out: in an array formula, Calc would take its ranges cell by cell.
    """
    arguments = list(function.arguments)
    if arguments[-1].repeats:
        repeated = arguments.pop()
        arguments += [repeated._replace(name=f"argument {at}") for at in range(1, _repeats() + 1)]
    return {f"p{at:02}": argument for at, argument in enumerate(arguments)}


def _method(function: CellFunction) -> str:
    # An `any` may be left out.
    parameters = ", ".join(f"[in] any {name}" for name in _parameters(function))
    result = "any" if function.gives_text else "sequence<sequence<any> >"
    return f"  {result} {function.name}({parameters});\n"


def interface_idl() -> str:
    methods = "".join(map(_method, FUNCTIONS.values()))
    return f"module org {{ module mechcells {{ interface XFunctions {{\n{methods}}}; }}; }};\n"


def _localised(name: str, text: str) -> str:
    return f'<prop oor:name="{name}"><value xml:lang="en-US">{escape(text)}</value></prop>'


def _new_node(name: str, *children: str) -> str:
    return f'<node oor:name="{name}" oor:op="replace">{"".join(children)}</node>\n'


def _schema_node(name: str, *children: str) -> str:
    """One that LibreOffice's schema has already."""
    return f'<node oor:name="{name}">{"".join(children)}</node>\n'


def _parameter_node(name: str, argument: Argument) -> str:
    return _new_node(
        name, _localised("DisplayName", argument.name), _localised("Description", argument.help)
    )


def _function_node(function: CellFunction) -> str:
    parameters = [_parameter_node(name, item) for name, item in _parameters(function).items()]
    return _new_node(
        function.name,
        _localised("DisplayName", function.name),
        _localised("Description", function.help),
        '<prop oor:name="Category"><value>Add-In</value></prop>',
        _localised("CompatibilityName", function.name),
        _schema_node("Parameters", *parameters),
    )


def configuration_xcu() -> str:
    functions = _schema_node("AddInFunctions", *map(_function_node, FUNCTIONS.values()))
    addins = _schema_node("AddInInfo", _new_node(LIBREOFFICE_SERVICE, functions))
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="CalcAddIns" '
        f'oor:package="org.openoffice.Office">{addins}</oor:component-data>\n'
    )
