"""Functions in Python that stand in for what the engine lacks or gets wrong."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from ...core.errors import MechError
from ...udfs.cells import CellError, Grid, as_grid, broadcast, flatten
from ...udfs.literals import at_15_digits
from ..formulas.addresses import Area
from .bridge import UNSUPPORTED, from_engine, new_engine, to_engine
from .builtins import EVERY_POSITION, ONE_VALUE_POSITIONS
from .multiples import ROUNDING_TO_MULTIPLES


def _fit(value: Any, height: float, width: float) -> Grid:
    """A result in the fixed area of an array formula: repeated, cut off or padded as Excel does."""
    missing = CellError("#N/A")
    lines = _stretched(as_grid(value), int(height), [missing])
    grid = [_stretched(line, int(width), missing) for line in lines]
    return [[0.0 if cell is None else cell for cell in line] for line in grid]


def _stretched(items: list[Any], length: int, padding: Any) -> list[Any]:
    if len(items) == 1:
        return items * length
    return items[:length] + [padding] * (length - len(items))


def _each(date_1904: bool, name: str, *arguments: Any) -> Any:
    """A built-in function applied to each element, computed in an engine of its own."""
    one_value = ONE_VALUE_POSITIONS.get(name, EVERY_POSITION)
    whole = [at for at in range(len(arguments)) if at not in one_value]
    sheets = [f"argument{at}" for at in range(len(arguments))]
    engine = new_engine(STAND_INS, date_1904)
    references = []
    for at, sheet in enumerate(sheets):
        grid = as_grid(arguments[at]) if at in whole else [[None]]
        engine.set_values_batch(sheet, 1, 1, to_engine(grid))
        references.append(f"{sheet}!{Area(1, 1, len(grid), len(grid[0]))}")
    call = f"{name}({','.join(references)})"
    engine.set_formula("call", 1, 1, f"={call}" if name == "XLOOKUP" else f"=@({call})")

    def one(cells: Sequence[Any]) -> Any:
        for at, cell in enumerate(cells):
            if at in one_value:
                engine.set_value(sheets[at], 1, 1, to_engine(cell))
        return from_engine(engine.evaluate_cell("call", 1, 1))

    try:
        return broadcast(one, arguments, whole)
    except MechError:
        return CellError(UNSUPPORTED)


def _shown(value: Any) -> Any:
    """Spreadsheets compare numbers, and turn them into text, at 15 digits."""
    return at_15_digits(value) if type(value) is float else value


def _rank(cell: Any) -> tuple[int, Any]:
    """Excel sorts numbers before texts, and those before logical values."""
    if isinstance(cell, bool):
        return 2, cell
    if isinstance(cell, str):
        return 1, cell.lower()
    return 0, cell or 0.0


def _nearest(keys: Any, values: Any, mode: Any) -> Any:
    """The value that a match mode of 1 or -1 finds; without one, the key, which is not found."""
    cells = [
        cell for cell in flatten(values) if cell is not None and not isinstance(cell, CellError)
    ]

    def nearest(given: Sequence[Any]) -> Any:
        [key] = given
        if isinstance(key, CellError) or mode == 0:
            return key
        if mode == 1:
            larger = (cell for cell in cells if _rank(cell) >= _rank(key))
            return min(larger, key=_rank, default=key)
        if mode == -1:
            smaller = (cell for cell in cells if _rank(cell) <= _rank(key))
            return max(smaller, key=_rank, default=key)
        return CellError("#VALUE!")

    return broadcast(nearest, [keys])


def _cells_of(grids: list[Grid]) -> list[Any]:
    return [cell for grid in grids for line in grid for cell in line]


def _first_error(cells: list[Any]) -> CellError | None:
    return next((cell for cell in cells if type(cell) is CellError), None)


def _is_number(cell: Any) -> bool:
    return type(cell) in (float, int)


def _sum_product(*arguments: Any) -> Any:
    """The engine's own counts text that looks like a number."""
    grids = [as_grid(argument) for argument in arguments]
    if len({len(grid[0]) for grid in grids}) != 1:
        return CellError("#VALUE!")
    if len({len(grid) for grid in grids}) != 1:
        # They may be whole columns, which the engine cuts to their used rows.
        return CellError(UNSUPPORTED)
    if error := _first_error(_cells_of(grids)):
        return error
    groups = (cells for lines in zip(*grids) for cells in zip(*lines))
    return sum((math.prod(cells) for cells in groups if all(map(_is_number, cells))), 0.0)


def _matrix_function(operation: str, *arguments: Any) -> Any:
    import numpy  # slow to load, and seldom needed

    grids = [as_grid(argument) for argument in arguments]
    cells = _cells_of(grids)
    if error := _first_error(cells):
        return error
    is_product = operation == "matmul"
    is_square = len(grids[0]) == len(grids[0][0])
    if not (is_product or is_square) or not all(map(_is_number, cells)):
        return CellError("#VALUE!")
    function = getattr(numpy if is_product else numpy.linalg, operation)
    try:
        with numpy.errstate(all="ignore"):
            return function(*grids).tolist()
    except numpy.linalg.LinAlgError:
        return CellError("#NUM!")
    except (ValueError, TypeError):
        return CellError("#VALUE!")


STAND_INS: dict[str, Callable[..., Any]] = {
    "MECHCELLS_FIT": _fit,
    "MECHCELLS_SHOWN": _shown,
    "MECHCELLS_NEAREST": _nearest,
    "MECHCELLS_UNSUPPORTED": lambda: CellError(UNSUPPORTED),
    **ROUNDING_TO_MULTIPLES,
    "SUMPRODUCT": _sum_product,
    "MMULT": partial(_matrix_function, "matmul"),
    "MINVERSE": partial(_matrix_function, "inv"),
    "MDETERM": partial(_matrix_function, "det"),
}


def engine_with_stand_ins(data: bytes, date_1904: bool) -> Any:
    return new_engine(STAND_INS | {"MECHCELLS_EACH": partial(_each, date_1904)}, date_1904, data)
