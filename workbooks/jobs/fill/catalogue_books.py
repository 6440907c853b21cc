"""Workbooks that hold the whole catalogue: the self-test and the LAMBDA starter."""

from typing import Any

from openpyxl import Workbook
from openpyxl.worksheet.worksheet import Worksheet

from ....core.declaration.parameters import Parameter
from ....udfs import FUNCTIONS
from ....udfs.cells import flatten, read_quantity
from ....udfs.formula_function import FormulaFunction
from ....udfs.function import CellFunction
from ....udfs.literals import at_15_digits
from ...formulas.addresses import Area, column_letters
from ...sheet import layout, number_formats, styles
from ...sheet.writer import to_bytes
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
_ROW_OF_A_TABLE = 40  # tried in a table that is long enough, where a curve has left zero


def _as_numbers(cell: Any, parameter: Parameter, system: str) -> Any:
    if isinstance(cell, list):
        return [_as_numbers(inner, parameter, system) for inner in cell]
    if parameter.quantity is None:
        return cell
    value = read_quantity(cell, parameter.name, parameter.quantity, system)
    return at_15_digits(parameter.quantity.units[system].from_si(value))


def example_cells(function: CellFunction, system: str = "metric") -> list[Any]:
    """A function's example with plain numbers of a unit system in place of its texts."""
    if not isinstance(function, FormulaFunction):
        return list(function.example)
    given = function.arranged(function.example)[: len(function.formula.example_arguments)]
    cells = [
        _as_numbers(cell, parameter, system)
        for cell, parameter in zip(given, function.formula.parameters)
    ]
    return function.in_call_order(cells, system) if len(cells) > function.units_at else cells


def call_text(name: str, cells: list[Any]) -> str:
    return f"{name}({','.join(map(constant_text, cells))})"


def _page(title: str, explanation: str, columns: dict[str, int]) -> tuple[Workbook, Worksheet]:
    workbook = Workbook()
    page = workbook.worksheets[0]
    page.title = "Functions"
    page.cell(1, 1, title).font = styles.TITLE
    page.cell(2, 1, explanation).font = styles.TEXT
    for at, (heading, width) in enumerate(columns.items(), 1):
        cell = page.cell(_FIRST_ROW - 1, at, heading)
        cell.font = styles.HEADER
        cell.fill = styles.HEADER_FILL
        page.column_dimensions[column_letters(at)].width = width
    page.freeze_panes = f"A{_FIRST_ROW}"
    styles.fit_a4(page, landscape=True)
    return workbook, page


def _add_row(page: Worksheet, row: int, values: list[Any]) -> None:
    for column, value in enumerate(values, 1):
        cell = page.cell(row, column, value)
        cell.font = styles.TEXT
        cell.alignment = styles.LEFT
        cell.border = styles.RULE


def _example_case(function: CellFunction) -> tuple[str, Any]:
    """A formula that calls the function, and the value that it must give."""
    cells = example_cells(function)
    formula, expected = call_text(function.name, cells), function(*cells)
    if isinstance(expected, list):
        row = min(len(expected), _ROW_OF_A_TABLE)
        column = min(len(expected[0]), 2)  # the first holds a table's labels
        formula, expected = f"INDEX({formula},{row},{column})", expected[row - 1][column - 1]
    if isinstance(expected, str):
        return formula, expected
    return formula, float(f"{expected:.12g}")


def _add_case(page: Worksheet, row: int, name: str, formula: str, expected: Any) -> None:
    if expected in _ERROR_TYPES:
        same = f"ERROR.TYPE(B{row})={_ERROR_TYPES[expected]}"
        expected = f"the error {expected}"
    elif isinstance(expected, str):
        same = f"B{row}=C{row}"
    else:
        same = f"ABS(B{row}-C{row})<=1E-6*ABS(C{row})"
    verdict = f'=IF(IFERROR({same},FALSE),"{layout.PASS}","{layout.FAIL}")'
    _add_row(page, row, [name, f"={formula}", expected, verdict])


def self_test() -> Book:
    """It stores no computed values, so only what the host has computed can pass."""
    explanation = (
        "Open this with the add-in installed. Each row calls a function and holds it against the "
        "value that Python gave."
    )
    columns = {"Function": 42, "Result": 36, "Expected": 36, "Check": 9}
    workbook, page = _page("mechcells self-test", explanation, columns)
    cases = _BEHAVIOUR | {name: _example_case(function) for name, function in FUNCTIONS.items()}
    for row, (name, (formula, expected)) in enumerate(cases.items(), _FIRST_ROW):
        _add_case(page, row, name, formula, expected)
    checks = f"D{_FIRST_ROW}:D{page.max_row}"
    page["A3"] = f'=COUNTIF({checks},"{layout.PASS}")&" of {len(cases)} pass"'
    page["A3"].font = styles.font(12, bold=True)
    styles.colour_verdicts(page, checks)
    return Book(to_bytes(workbook))


def _starter_call(function: FormulaFunction, row: int, free_column: int) -> tuple[str, list[Any]]:
    """The example's formula, and the numbers of its ranges, which go from `free_column` on."""
    arguments, numbers = [], []
    for cell in example_cells(function):
        if isinstance(cell, list):
            left = free_column + len(numbers)
            numbers += flatten(cell)
            right = free_column + len(numbers) - 1
            arguments.append(str(Area(row, left, row, right)))
        else:
            arguments.append(constant_text(cell))
    return f"={function.name}({','.join(arguments)})", numbers


def lambda_starter() -> Book:
    explanation = (
        "For Excel 365 and 2024, with no add-in. Add your own sheets here, or copy a row into "
        "another workbook to take its function along."
    )
    columns = {"Function": 60, "Example": 16, "Unit": 10, "What it gives": 70, "Source": 34}
    workbook, page = _page("mechcells functions as LAMBDAs", explanation, columns)
    for row, function in enumerate(exportable().values(), _FIRST_ROW):
        example, numbers = _starter_call(function, row, free_column=len(columns) + 1)
        quantity = function.formula.quantity
        unit = quantity.spellings["metric"] if quantity else ""
        described = [function.usage, example, unit or None, function.summary, function.source]
        _add_row(page, row, described + numbers)
    number_formats.show_four_digits(page, [f"B{_FIRST_ROW}:B{page.max_row}"])
    book, _ = export_book(to_bytes(workbook), "lambda")
    return book
