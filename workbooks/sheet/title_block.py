"""What stands above a sheet's steps: its title, notices, title block, status and legend."""

from . import layout, styles
from .grid import Grid

_LEGEND = (
    "Yellow cells are inputs and blue cells the designer's choices. A check shows its utilisation "
    "and passes up to 100 %."
)
_AGREEMENT = "A result without a remark meets the book within 1 %, or at its printed digits."


def write_title_block(grid: Grid, title: str, source: str) -> None:
    grid.put_across(1, title, styles.TITLE)
    grid.put_across(2, source, styles.MUTED)
    grid.put(layout.KIND, 2, layout.SUBTITLE, styles.SMALL)
    for at, notice in grid.notices.items():
        grid.put_across(at, notice, styles.NOTICE)
        grid.put(layout.KIND, at, layout.NOTICE, styles.SMALL)
    for at, name in grid.fields.items():
        _write_field(grid, at, name)
    if grid.compares_with_book:
        _write_as_printed(grid)
    _write_status(grid)
    legend = f"{_LEGEND} {_AGREEMENT}" if grid.compares_with_book else _LEGEND
    grid.put_across(grid.legend_row, legend, styles.SMALL)


def _write_field(grid: Grid, at: int, name: str) -> None:
    grid.put(layout.DESCRIPTION, at, layout.TITLE_BLOCK[name], styles.MUTED)
    cell = grid.put_across(at, None, styles.ENTRY, start=layout.SYMBOL)
    cell.fill = styles.INPUT_FILL
    cell.number_format = "@"  # or a part number such as 1-2 would become a date
    grid.underline(at)
    grid.name(name, layout.SYMBOL, at)


def _write_as_printed(grid: Grid) -> None:
    unchanged = f"=SUM({grid.column(layout.CHANGED)})=0"
    grid.put(layout.CHANGED, grid.legend_row, unchanged, styles.SMALL)
    grid.name(layout.AS_PRINTED, layout.CHANGED, grid.legend_row)


def _write_status(grid: Grid) -> None:
    at = grid.status_row
    grid.put(layout.DESCRIPTION, at, "Status", styles.MUTED)
    grid.put_across(at, _status_formula(grid), styles.BOLD, start=layout.SYMBOL)
    grid.name(layout.STATUS, layout.SYMBOL, at)
    grid.underline(at)


def _status_formula(grid: Grid) -> str:
    errors, failures, warnings = (
        f'COUNTIF({grid.column(layout.CHECK)},"{word}")'
        for word in (layout.ERROR, layout.FAIL, layout.WARN)
    )
    has_checks = any(row.kind == layout.CHECK_ROW for row in grid.steps.values())
    all_is_well = "All checks pass." if has_checks else "Computed."
    formula = (
        f'=IF({errors}>0,"Not computed in full: see the rows marked error.",'
        f'IF({failures}>0,"Checks that fail: "&{failures}&".","{all_is_well}"))'
        f'&IF({warnings}>0," Rows outside the range of their rule: "&{warnings}&".","")'
    )
    if grid.compares_with_book:
        changed = " Inputs differ from the book, so its results are not compared."
        formula += f'&IF({layout.AS_PRINTED},"","{changed}")'
    return formula
