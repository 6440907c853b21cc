"""Workbooks that hold the whole catalogue: the self-test and the LAMBDA starter."""

from typing import Any

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from ....core.units.quantities import SYSTEMS
from ....udfs import FUNCTIONS
from ....udfs.cells import flatten, read_quantity
from ....udfs.formula_function import FormulaFunction
from ....udfs.function import CellFunction
from ....udfs.literals import at_15_digits
from ...formulas.addresses import Area
from ...sheet import layout, styles
from ...sheet.writer import fit_a4, to_bytes
from ...xlsx.book import Book
from ..export.freezing import constant_text
from ..export.job import export_book
from ..export.lambdas import exportable

_FIRST_ROW = 6
# Beyond the examples: what a host must do with errors, omitted arguments and arrays.
_BEHAVIOUR = {
    "An impossible call": ("GLAND_BOLT_FORCE(100,140,3)", "#NUM!"),
    "A wrong unit": ('GLAND_BOLT_FORCE(140,100,"3 mm")', "#VALUE!"),
    "An error is passed on": ("GLAND_BOLT_FORCE(140,100,1/0)", "#DIV/0!"),
    "IFERROR catches an error": ("IFERROR(GLAND_BORE(-1,20),7)", 7),
    "A skipped argument takes its default": ('ROUND(GLAND_BOLT_FORCE(14,10,2.7,,"book"),1)', 610.7),
    "A range gives an array": ("SUMPRODUCT(GLAND_BORE({100;200},20))", 380),
    "Only the bad element fails": ("SUMPRODUCT(--ISERROR(GLAND_BORE({100;-1;200},20)))", 1),
}
_ERROR_TYPES = {"#DIV/0!": 2, "#VALUE!": 3, "#NUM!": 6}


def example_cells(function: CellFunction, system: str = SYSTEMS[0]) -> list[Any]:
    """A function's example with plain numbers of a unit system in place of its texts."""
    if not isinstance(function, FormulaFunction):
        return list(function.example)

    def number(cell: Any, item: Any) -> Any:
        if isinstance(cell, list):
            return [number(inner, item) for inner in cell]
        if item.quantity is None:
            return cell
        value = read_quantity(cell, item.name, item.quantity, system)
        return at_15_digits(item.quantity.units[system].from_si(value))

    given = function.arranged(function.example)[: len(function.formula.example_arguments)]
    cells = list(map(number, given, function.formula.parameters))
    return function.in_call_order(cells, system) if len(cells) > function.units_at else cells


def call_text(name: str, cells: list[Any]) -> str:
    return f"{name}({','.join(map(constant_text, cells))})"


def _page(title: str, explanation: str, columns: dict[str, int]) -> tuple[Workbook, Worksheet]:
    workbook = Workbook()
    page = workbook.worksheets[0]
    page.title = "Functions"
    page["A1"], page["A2"] = title, explanation
    page["A1"].font, page["A2"].font = styles.font(16, styles.ACCENT, bold=True), styles.TEXT
    for at, (heading, width) in enumerate(columns.items(), 1):
        cell = page.cell(_FIRST_ROW - 1, at, heading)
        cell.font, cell.fill = styles.font(10, "FFFFFFFF", bold=True), styles.fill(styles.ACCENT)
        page.column_dimensions["ABCDEF"[at - 1]].width = width
    page.freeze_panes = f"A{_FIRST_ROW}"
    fit_a4(page, landscape=True)
    return workbook, page


def _add_row(page: Worksheet, row: int, values: list[Any]) -> None:
    for column, value in enumerate(values, 1):
        cell = page.cell(row, column, value)
        cell.font, cell.alignment, cell.border = styles.TEXT, styles.LEFT, styles.RULE


def self_test() -> Book:
    """It stores no computed values, so nothing can pass without having been computed by the
    host.
    """
    explanation = (
        "Open this with the add-in installed. Each row calls a function and holds it against the "
        "value that Python gave."
    )
    workbook, page = _page(
        "mechcells self-test",
        explanation,
        {"Function": 42, "Result": 36, "Expected": 36, "Check": 9},
    )
    cases = dict(_BEHAVIOUR)
    for name, function in FUNCTIONS.items():
        cells = example_cells(function)
        formula, expected = call_text(name, cells), function(*cells)
        if isinstance(expected, list):
            row, column = min(len(expected), 40), 1 + (len(expected[0]) > 1)
            formula, expected = f"INDEX({formula},{row},{column})", expected[row - 1][column - 1]
        cases[name] = formula, expected if isinstance(expected, str) else float(f"{expected:.12g}")
    for row, (name, (formula, expected)) in enumerate(cases.items(), _FIRST_ROW):
        same = (
            f"B{row}=C{row}"
            if isinstance(expected, str)
            else f"ABS(B{row}-C{row})<=1E-6*ABS(C{row})"
        )
        if expected in _ERROR_TYPES:
            same, expected = f"ERROR.TYPE(B{row})={_ERROR_TYPES[expected]}", f"the error {expected}"
        result = f"={formula}"
        _add_row(
            page,
            row,
            [name, result, expected, f'=IF(IFERROR({same},FALSE),"{layout.PASS}","{layout.FAIL}")'],
        )
    checks = f"D{_FIRST_ROW}:D{_FIRST_ROW + len(cases) - 1}"
    page["A3"] = f'=COUNTIF({checks},"{layout.PASS}")&" of {len(cases)} pass"'
    page["A3"].font = styles.font(12, bold=True)
    styles.colour_verdicts(page, checks)
    return Book(to_bytes(workbook))


def lambda_starter() -> Book:
    explanation = (
        "For Excel 365 and 2024, with no add-in. Add your own sheets here, or copy a row into "
        "another workbook to take its function along."
    )
    columns = {"Function": 60, "Example": 16, "Unit": 10, "What it gives": 70, "Source": 34}
    workbook, page = _page("mechcells functions as LAMBDAs", explanation, columns)
    for row, (name, function) in enumerate(exportable().items(), _FIRST_ROW):
        quantity = function.formula.quantity
        arguments, series = [], []
        for cell in example_cells(function):
            if isinstance(cell, list):
                left = len(columns) + 1 + len(series)
                series += flatten(cell)
                arguments.append(str(Area(row, left, row, len(columns) + len(series))))
            else:
                arguments.append(constant_text(cell))
        example, unit = f"={name}({','.join(arguments)})", quantity and quantity.spellings["metric"]
        _add_row(
            page,
            row,
            [function.usage, example, unit or None, function.summary, function.source, *series],
        )
    styles.show_four_digits(page, [f"B{_FIRST_ROW}:B{page.max_row}"])
    return export_book(to_bytes(workbook), "lambda")[0]
