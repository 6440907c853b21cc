"""A workbook that calls functions with arguments from cells, and what each call should give."""

from mechcells.core import CATALOGUE
from mechcells.core.units.quantities import SYSTEMS
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.cells import flatten
from mechcells.workbooks.formulas.addresses import Area, cell_name

from .books import write_book
from .catalogue import as_cells, si_example, varied


def _cases(name, count):
    """The example, seeded variations in all unit systems, and two bad calls."""
    cases = [
        as_cells(name, values, SYSTEMS[at % len(SYSTEMS)])
        for at, values in enumerate([si_example(name), *varied(name, count)])
    ]
    for at, item in enumerate(CATALOGUE[name].parameters):
        if item.quantity and not item.is_series and not item.after_units:
            example = cases[0]
            return cases + [[*example[:at], bad, *example[at + 1 :]] for bad in ("much", -1e6)]
    return cases


def _as_stored(value):
    """With no more digits than every host keeps, and a series as one row."""
    if isinstance(value, list):
        return [[_as_stored(item) for item in flatten(value)]]
    return float(f"{value:.14g}") if type(value) is float else value


def _row(row, name, arguments):
    """The call in column A, and its arguments to the right of it."""
    cells = {}
    references = []
    column = 2
    for value in arguments:
        items = flatten(value)
        cells |= {cell_name(row, column + at): item for at, item in enumerate(items)}
        area = Area(row, column, row, column + len(items) - 1)
        references.append("" if value is None else str(area))
        column += len(items)
    return cells | {f"A{row}": f"={name}({','.join(references)})"}


def write_calls(path, names, count=4):
    """The file, and by cell the function's name and its result in Python."""
    cells = {}
    expected = {}
    calls = [(name, case) for name in names for case in _cases(name, count)]
    for row, (name, case) in enumerate(calls, 1):
        arguments = [_as_stored(value) for value in case]
        cells |= _row(row, name, arguments)
        expected[f"A{row}"] = name, flatten(FUNCTIONS[name].in_cell(*arguments))[0]
    return write_book(path, cells), expected


def differences(expected, found):
    def same(one, other):
        if isinstance(one, str) or not isinstance(other, int | float):
            return one == other
        return abs(one - other) <= 1e-9 * abs(one) + 1e-20

    return [
        (cell, name, value, found.get(cell))
        for cell, (name, value) in expected.items()
        if not same(value, found.get(cell))
    ]
