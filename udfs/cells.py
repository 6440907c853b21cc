"""What cells hold: blanks, numbers, text with units, error values and ranges."""

from __future__ import annotations

import numbers
from collections.abc import Callable, Collection, Sequence
from typing import Any

from ..core.declaration.parameters import Parameter, as_float
from ..core.errors import InputError, MechError, quoted
from ..core.units.quantities import Quantity
from ..core.units.reading import read_number

ERROR_CODES = frozenset(
    "#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A #SPILL! #CALC! #GETTING_DATA #FIELD! "
    "#BLOCKED! #CONNECT! #BUSY! #UNKNOWN! #PYTHON!".split()
)
MOST_CELLS = 2_000_000  # in one array result; a whole column has 1,048,576

Grid = list[list[Any]]


class CellError(str):
    """An error value such as "#NUM!", with the reason for it and the kind of error behind it."""

    reason: str
    kind: type[MechError]

    def __new__(cls, code: str, reason: str = "", kind: type[MechError] = MechError) -> CellError:
        error = super().__new__(cls, code)
        error.reason = reason
        error.kind = kind
        return error


class PassedError(MechError):
    """An argument is an error cell; the call gives that same error."""

    def __init__(self, message: str, code: str = "#VALUE!") -> None:
        super().__init__(message)
        self.code = code


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def is_number(cell: Any) -> bool:
    if isinstance(cell, (float, numbers.Real)):  # asking for float first is quicker
        return not isinstance(cell, bool)
    # A cell that is formatted as currency. Importing decimal would slow every start.
    return type(cell).__name__ == "Decimal"


def is_range(cell: Any) -> bool:
    return isinstance(cell, (list, tuple)) or getattr(cell, "ndim", 0) > 0


def pass_error_on(cell: Any, name: str) -> None:
    if isinstance(cell, str) and cell in ERROR_CODES:
        raise PassedError(f"{name} is the error {cell}", str(cell))


def as_grid(cell: Any) -> Grid:
    """Rows of cells. A flat list is one row."""
    if not is_range(cell):
        return [[cell]]
    rows = cell.tolist() if hasattr(cell, "tolist") else cell
    if not rows or not all(map(is_range, rows)):
        rows = [rows]
    grid = [list(row) for row in rows]
    if not grid[0] or any(len(row) != len(grid[0]) for row in grid):
        raise InputError("a range must be a rectangle of at least one cell")
    return grid


def flatten(cell: Any) -> list[Any]:
    return [item for row in as_grid(cell) for item in row]


def single(cell: Any, name: str) -> Any:
    """The value of a cell that may have come as a range of one."""
    first, *others = flatten(cell)
    if others:
        raise InputError(f"{name} must be a single value, not a range")
    return first


def read_quantity(cell: Any, name: str, quantity: Quantity, system: str) -> float:
    """A cell's number in SI. Text may bring its own unit."""
    if is_number(cell):
        return quantity.units[system].to_si(as_float(cell))
    pass_error_on(cell, name)
    unit = quantity.spellings[system]
    if isinstance(cell, str) and not is_blank(cell):
        try:
            return read_number(cell, quantity.spellings["SI"], assumed=unit)
        except InputError as error:
            raise InputError(f"{name} is {quoted(cell)}: {error}") from None
    wanted = f"a number in {unit}, or text with its own unit" if unit else "a number"
    given = "blank" if is_blank(cell) else quoted(cell)
    raise InputError(f"{name} is {given}; allowed: {wanted}")


def read_argument(item: Parameter, cell: Any, system: str) -> Any:
    """The checked SI value of one argument that is not a series."""
    if not item.required and is_blank(cell):
        return item.default
    if item.quantity is None:
        pass_error_on(cell, item.name)
        if is_blank(cell):
            raise InputError(f"{item.name} is blank; choose {item.describe_allowed(system)}")
        return item.accept(cell)
    return item.accept(read_quantity(cell, item.name, item.quantity, system), system)


def _common_size(grids: Collection[Grid]) -> tuple[int, int]:
    """The result's height and width. A single row or column is repeated to fit."""
    heights = {len(grid) for grid in grids} - {1}
    widths = {len(grid[0]) for grid in grids} - {1}
    if len(heights) > 1 or len(widths) > 1:
        sizes = " and ".join(f"{len(grid)}×{len(grid[0])}" for grid in grids)
        raise InputError(f"ranges of {sizes} cells do not fit together")
    height, width = max(heights, default=1), max(widths, default=1)
    if height * width > MOST_CELLS:
        raise InputError(
            f"the result would have {height * width:,} cells; the limit is {MOST_CELLS:,}"
        )
    return height, width


def _is_flat(cells: Any) -> bool:
    """A Python caller's list of values, where a host would pass a list of rows."""
    return not is_range(next(iter(cells)))


def broadcast(
    compute: Callable[[Sequence[Any]], Any], cells: Sequence[Any], whole: Sequence[int] = ()
) -> Any:
    """Apply `compute` across ranges; those at the positions `whole` are passed as they are.

    One value comes back as itself and raises on bad input. In an array, only the bad element fails.
    """
    grids = {
        at: as_grid(cell) for at, cell in enumerate(cells) if at not in whole and is_range(cell)
    }
    current = list(cells)
    if not grids:
        return compute(current)
    height, width = _common_size(grids.values())

    def element(row: int, column: int) -> Any:
        for at, grid in grids.items():
            line = grid[row % len(grid)]
            current[at] = line[column % len(line)]
        return compute(current)

    def element_or_error(row: int, column: int) -> Any:
        try:
            return element(row, column)
        except MechError as error:
            return CellError(error.code, str(error), type(error))

    if all(_is_flat(cells[at]) for at in grids):
        return [element_or_error(0, column) for column in range(width)]
    if height == width == 1:
        return element(0, 0)
    return [[element_or_error(row, column) for column in range(width)] for row in range(height)]
