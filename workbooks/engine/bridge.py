"""Starting the engine, and the values that pass between it and Python."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import formualizer

from ...udfs.cells import CellError

CIRCULAR = "#CIRCULAR"
UNSUPPORTED = "#UNSUPPORTED"
_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
    "Circ": CIRCULAR,
    "NImpl": UNSUPPORTED,
}
_KINDS = {code: kind for kind, code in _CODES.items()}


def from_engine(value: Any) -> Any:
    if type(value) is dict:
        return CellError(_CODES.get(value["kind"], UNSUPPORTED))
    if type(value) is list:
        return [from_engine(item) for item in value]
    return value


def to_engine(value: Any) -> Any:
    if type(value) is CellError:
        return {"type": "Error", "kind": _KINDS.get(value, "Value")}
    if type(value) is list:
        return [to_engine(item) for item in value]
    return value


def callback(function: Callable[..., Any]) -> Callable[..., Any]:
    """`function` as the engine calls it. Most calls pass only numbers, which need no change."""

    def called(*arguments: Any) -> Any:
        for argument in arguments:
            if type(argument) is not float:
                return to_engine(function(*map(from_engine, arguments)))
        return to_engine(function(*arguments))

    return called


def new_engine(
    functions: Mapping[str, Callable[..., Any]], date_1904: bool, data: bytes | None = None
) -> Any:
    """An empty workbook, or the one in `data`. `functions` take the place of the engine's own."""
    options = formualizer.EvaluationConfig()
    options.enable_parallel = False  # threads would only queue for the interpreter's lock
    options.cycle_detection = "runtime"  # a circle through a branch that is not taken is none
    options.date_system = "1904" if date_1904 else "1900"
    config = formualizer.WorkbookConfig(eval_config=options, enable_changelog=False)
    if data is None:
        engine = formualizer.Workbook(config=config)
    else:
        engine = formualizer.Workbook.from_bytes(data, config=config)
    engine.set_temporal_egress("serial")
    for name, function in functions.items():
        engine.register_function(name, callback(function), allow_override_builtin=True)
    return engine


@cache
def engine_knows(name: str) -> bool:
    engine = new_engine({}, date_1904=False)
    engine.set_formula("probe", 1, 1, f"={name}()")
    return from_engine(engine.evaluate_cell("probe", 1, 1)) != "#NAME?"
