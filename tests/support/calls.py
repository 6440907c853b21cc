"""A workbook that calls functions with arguments from cells, and what each call should give."""

from mechcells.core import CATALOGUE
from mechcells.core.units.quantities import SYSTEMS
from mechcells.udfs import FUNCTIONS
from mechcells.workbooks.formulas.addresses import cell_name

from .books import write_book
from .catalogue import as_cells, si_example, varied


def write_calls(path, names, count=4):
    """Per function: its example, seeded variations in all unit systems, and two bad calls."""
    cells, expected, row = {}, {}, 0
    for name in names:
        numeric = next(
            (
                at
                for at, item in enumerate(CATALOGUE[name].parameters)
                if item.quantity and not item.is_series
            ),
            None,
        )
        cases = [
            as_cells(name, values, SYSTEMS[at % 4])
            for at, values in enumerate([si_example(name), *varied(name, count)])
        ]
        for bad in ("much", -1e6) if numeric is not None else ():
            cases.append([*cases[0][:numeric], bad, *cases[0][numeric + 1 :]])
        for case in cases:
            row, column, references, stored = row + 1, 2, [], []
            for value in case:
                items = [line[0] for line in value] if isinstance(value, list) else [value]
                items = [float(f"{item:.14g}") if type(item) is float else item for item in items]
                places = [cell_name(row, at) for at in range(column, column + len(items))]
                cells |= dict(zip(places, items))
                references.append(
                    "" if value is None else ":".join(dict.fromkeys((places[0], places[-1])))
                )
                stored.append([items] if isinstance(value, list) else items[0])
                column += len(items)
            cells[f"A{row}"] = f"={name}({','.join(references)})"
            result = FUNCTIONS[name].in_cell(*stored)
            expected[f"A{row}"] = name, result[0][0] if isinstance(result, list) else result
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
