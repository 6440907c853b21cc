"""The units that a table states for its columns, in the headings or in a row below them."""

from collections.abc import Sequence
from typing import Any

from ....core.errors import InputError
from ....core.units.conversion import parse_unit, require_same_dimension
from ...computing.inputs import Inputs
from ...files import FileError
from .columns import InputColumn, TableColumns
from .grids import as_label


def _require_unit_for(column: InputColumn, unit: str, inputs: Inputs) -> None:
    own = inputs.unit(column.address)
    if own is None:
        parse_unit(unit)
    else:
        require_same_dimension(unit, own)


def _can_be_unit_of(column: InputColumn, text: str, inputs: Inputs) -> bool:
    if column.unit or text == "1":  # a spelling of "no unit", but likelier a value
        return False
    try:
        _require_unit_for(column, text, inputs)
    except InputError:
        return False
    return True


def take_unit_row(cells: Sequence[Any], columns: TableColumns, inputs: Inputs) -> bool:
    """Whether `cells` is a second heading row. If it is, the columns get its units."""
    numeric = [column for column in columns.inputs if inputs.takes_numbers(column.address)]
    texts = [as_label(column.cell_in(cells)).strip("[]() ") for column in numeric]
    stated = [(column, text) for column, text in zip(numeric, texts) if text.strip("-–")]
    if not stated:
        # A dash states no unit; in a named row, it is a missing value.
        return any(texts) and columns.name_in(cells) in ("", "-", "–")
    if not all(_can_be_unit_of(column, text, inputs) for column, text in stated):
        return False
    for column, text in stated:
        column.unit = text
    return True


def check_units(columns: Sequence[InputColumn], inputs: Inputs) -> None:
    for column in columns:
        if column.unit:
            try:
                _require_unit_for(column, column.unit, inputs)
            except InputError as error:
                raise FileError(f"{column}: {error}") from None
