"""What one formula gives, in `recalc` and in an independent spreadsheet engine."""

import ironcalc
import pytest
from openpyxl.utils.cell import coordinate_to_tuple

from support.raw_books import recalculated, spill

NUMBERS = {"A1": 100, "A2": 200, "A3": 300}
NOT_COMPUTED = "not computed"


def result(formula, cells=NUMBERS, **options):
    """Of an ordinary formula in H2. Where one value is wanted, it takes a range's second row."""
    blocking_a_spill = {"H3": "in the way", "I2": "in the way"}
    found = recalculated({**cells, **blocking_a_spill, "H2": f"={formula}"}, **options)
    return NOT_COMPUTED if "H2" in found.not_computed else found["H2"]


def array_result(formula, cells=NUMBERS, **options):
    """The rows that a dynamic array formula fills."""
    found = recalculated({**cells, "H2": spill(formula)}, **options)
    if "H2" in found.not_computed:
        return NOT_COMPUTED
    return [
        list(row)
        for row in found.workbook.active.iter_rows(2, None, 8, None, True)
        if row[0] is not None
    ]


def refusal(formula, cells=NUMBERS, **options):
    """Why the formula is not computed."""
    return recalculated({**cells, "H2": f"={formula}"}, **options).not_computed["H2"]


def near(expected, rel=1e-12):
    """For comparing a value, or rows of them."""
    if isinstance(expected, list | tuple):
        return type(expected)(near(item, rel) for item in expected)
    is_number = type(expected) is not bool and isinstance(expected, int | float)
    return pytest.approx(expected, rel=rel, abs=1e-14) if is_number else expected


def in_ironcalc(formulas, cells=NUMBERS):
    """Each formula's value, beside these cells."""
    model = ironcalc.create("formulas", "en", "UTC")
    for address, value in cells.items():
        model.set_user_input(0, *coordinate_to_tuple(address), str(value))
    for row, formula in enumerate(formulas, 1):
        model.set_user_input(0, row, 26, f"={formula}")
    model.evaluate()
    return [model.get_cell_value(0, row, 26) for row in range(1, len(formulas) + 1)]
