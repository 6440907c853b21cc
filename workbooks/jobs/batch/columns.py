"""What each column of a table is for: it sets an input, names the case, or carries a label."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ....core.errors import did_you_mean, quoted
from ....core.ranges import fold
from ...computing.inputs import Inputs
from ...files import FileError
from ...formulas.addresses import Address, column_letters
from .grids import as_label
from .headings import CellFinder, name_and_unit

_NAME_HEADINGS = ("case", "name", "casename")
_MOST_LETTERS_SHOWN = 60
_MOST_INPUTS_LISTED = 40


@dataclass
class Column:
    index: int
    heading: str

    def __str__(self) -> str:
        heading = " ".join(self.heading.split())[:_MOST_LETTERS_SHOWN]
        return f"column {column_letters(self.index + 1)} ({heading})"

    def cell_in(self, cells: Sequence[Any]) -> Any:
        return cells[self.index] if self.index < len(cells) else None


@dataclass
class InputColumn(Column):
    address: Address
    unit: str | None  # of its bare numbers, if the table states one


@dataclass
class TableColumns:
    inputs: list[InputColumn] = field(default_factory=list)
    labels: list[Column] = field(default_factory=list)
    name: Column | None = None

    def indexes(self) -> set[int]:
        return {column.index for column in (*self.inputs, *self.labels, self.name) if column}

    def name_in(self, cells: Sequence[Any]) -> str:
        return as_label(self.name.cell_in(cells)) if self.name else ""


def _spellings(heading: str) -> set[str]:
    """A column is kept by its heading with or without the unit."""
    name, _ = name_and_unit(heading)
    return {fold(heading), fold(name)}


def _refusal(column: Column, is_result: bool, inputs: Inputs) -> FileError:
    name, _ = name_and_unit(column.heading)
    option = f"--keep {quoted(name)}"
    if is_result:
        return FileError(
            f"{column} is a result, which cannot be set; to carry it through, add {option}"
        )
    named = inputs.book.named_cells
    settable = [known for known, address in named.items() if not inputs.is_computed(address)]
    listed = ", ".join(settable[:_MOST_INPUTS_LISTED])
    hint = did_you_mean(name, settable) or f"; the inputs are {listed}."
    return FileError(f"{column} is no input{hint} To carry it through as a label, add {option}")


def _check_kept(keep: Sequence[str], headings: Sequence[str]) -> None:
    present = {spelling for heading in headings for spelling in _spellings(heading)}
    for name in keep:
        if fold(name) not in present:
            hint = did_you_mean(name, headings)
            raise FileError(f"it has no column {quoted(name)} to keep{hint}")


def sort_columns(cells: Sequence[Any], inputs: Inputs, keep: Sequence[str]) -> TableColumns:
    """`cells` is the heading row. A column that has none of the three uses is refused."""
    finder = CellFinder(inputs.book)
    kept = set(map(fold, keep))
    headed = [Column(index, as_label(cell)) for index, cell in enumerate(cells) if cell is not None]
    columns = TableColumns()
    for column in headed:
        address = finder.address(column.heading)
        if address is not None and not inputs.is_computed(address):
            if any(other.address == address for other in columns.inputs):
                raise FileError(f"{column} sets an input that an earlier column sets too")
            _, unit = name_and_unit(column.heading)
            columns.inputs.append(InputColumn(column.index, column.heading, address, unit))
        elif fold(column.heading) in _NAME_HEADINGS and columns.name is None:
            columns.name = column
        elif _spellings(column.heading) & kept:
            columns.labels.append(column)
        else:
            raise _refusal(column, address is not None, inputs)
    _check_kept(keep, [column.heading for column in headed])
    if not columns.inputs:
        raise FileError("none of its columns is an input")
    return columns
