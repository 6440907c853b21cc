"""Functions that the engine calls back: ours, and the stand-ins for what it lacks or gets wrong."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import formualizer

from ...core.errors import MechError
from ...udfs.cells import CellError, as_grid, broadcast
from ...udfs.literals import at_15_digits
from ..formulas.addresses import Area
from .builtins import ONE_VALUE_POSITIONS
from .corrections import REPLACEMENTS

CIRCULAR, UNSUPPORTED = "#CIRCULAR", "#UNSUPPORTED"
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
    return [from_engine(item) for item in value] if type(value) is list else value


def to_engine(value: Any) -> Any:
    if type(value) is CellError:
        return {"type": "Error", "kind": _KINDS.get(value, "Value")}
    return [to_engine(item) for item in value] if type(value) is list else value


def callback(function: Callable[..., Any]) -> Callable[..., Any]:
    def called(*arguments: Any) -> Any:
        for argument in arguments:
            if type(argument) is not float:
                return to_engine(function(*map(from_engine, arguments)))
        return to_engine(function(*arguments))

    return called


def new_engine(data: bytes | None = None) -> Any:
    # Threads would only queue for the interpreter's lock.
    options = formualizer.EvaluationConfig()
    options.enable_parallel = False
    options.cycle_detection = "runtime"
    config = formualizer.WorkbookConfig(eval_config=options, enable_changelog=False)
    engine = (
        formualizer.Workbook.from_bytes(data, config=config)
        if data
        else formualizer.Workbook(config=config)
    )
    engine.set_temporal_egress("serial")
    for name, function in _STAND_INS.items():
        engine.register_function(name, callback(function), allow_override_builtin=True)
    return engine


@cache
def engine_knows(name: str) -> bool:
    engine = new_engine()
    engine.add_sheet("probe")
    engine.set_formula("probe", 1, 1, f"={name}()")
    try:
        return from_engine(engine.evaluate_cell("probe", 1, 1)) != "#NAME?"
    except formualizer.ExcelEvaluationError as error:
        return "#NAME?" not in str(error)


def _fit(value: Any, height: float, width: float) -> Any:
    """A result in the fixed area of an array formula: repeated, cut off or padded as Excel does."""
    grid = as_grid(value)
    rows, columns = int(height), int(width)
    grid = grid * rows if len(grid) == 1 else grid
    grid = [line * columns if len(line) == 1 else line for line in grid[:rows]]
    grid += [[]] * (rows - len(grid))
    missing = [CellError("#N/A")] * columns
    return [[0.0 if cell is None else cell for cell in (line + missing)[:columns]] for line in grid]


def _each(name: str, *arguments: Any) -> Any:
    """A built-in function applied to each element, computed in an engine of its own."""
    engine = new_engine()
    engine.add_sheet("call")
    whole = [
        at for at in range(len(arguments)) if at not in ONE_VALUE_POSITIONS.get(name, range(255))
    ]
    references = []
    for at, argument in enumerate(arguments):
        grid = as_grid(argument) if at in whole else [[None]]
        engine.add_sheet(f"argument{at}")
        engine.set_values_batch(f"argument{at}", 1, 1, to_engine(grid))
        references.append(f"argument{at}!{Area(1, 1, len(grid), len(grid[0]))}")
    engine.set_formula(
        "call",
        1,
        1,
        f"=@({name}({','.join(references)}))"
        if name != "XLOOKUP"
        else f"={name}({','.join(references)})",
    )

    def one(cells: Any) -> Any:
        for at, cell in enumerate(cells):
            if at not in whole:
                engine.set_value(f"argument{at}", 1, 1, to_engine(cell))
        return from_engine(engine.evaluate_cell("call", 1, 1))

    try:
        return broadcast(one, arguments, whole)
    except MechError:
        return CellError(UNSUPPORTED)


def _shown(value: Any) -> Any:
    """Spreadsheets compare numbers, and turn them into text, at 15 digits."""
    return at_15_digits(value) if type(value) is float else value


def _first_error(*grids: list[list[Any]]) -> CellError | None:
    return next(
        (cell for grid in grids for line in grid for cell in line if type(cell) is CellError), None
    )


def _sum_product(*arguments: Any) -> Any:
    """The engine's own counts text that looks like a number."""
    grids = list(map(as_grid, arguments))
    if len({len(grid[0]) for grid in grids}) != 1:
        return CellError("#VALUE!")
    if len(set(map(len, grids))) != 1:
        return CellError(
            UNSUPPORTED
        )  # maybe whole columns, which the engine cuts to their used rows
    groups = (cells for lines in zip(*grids) for cells in zip(*lines))
    products = (
        math.prod(cell if type(cell) in (float, int) else 0.0 for cell in cells) for cells in groups
    )
    return _first_error(*grids) or sum(products, 0.0)


def _matrix(operation: str) -> Callable[..., Any]:
    def apply(*arguments: Any) -> Any:
        import numpy

        grids = list(map(as_grid, arguments))
        if error := _first_error(*grids):
            return error
        square = operation == "matmul" or len(grids[0]) == len(grids[0][0])
        if not square or any(
            type(cell) not in (float, int) for grid in grids for line in grid for cell in line
        ):
            return CellError("#VALUE!")
        try:
            home = numpy if operation == "matmul" else numpy.linalg
            with numpy.errstate(all="ignore"):
                return getattr(home, operation)(*grids).tolist()
        except numpy.linalg.LinAlgError:
            return CellError("#NUM!")
        except (ValueError, TypeError):
            return CellError("#VALUE!")

    return apply


_STAND_INS: dict[str, Callable[..., Any]] = {
    "MECHCELLS_FIT": _fit,
    "MECHCELLS_EACH": _each,
    "MECHCELLS_SHOWN": _shown,
    "MECHCELLS_UNSUPPORTED": lambda: CellError(UNSUPPORTED),
    **REPLACEMENTS,
    "SUMPRODUCT": _sum_product,
    "MMULT": _matrix("matmul"),
    "MINVERSE": _matrix("inv"),
    "MDETERM": _matrix("det"),
}
