"""What stands above a sheet's steps: its title, notices, title block, status and legend."""

from . import layout, styles
from .plan import SheetPlan

_LEGEND = (
    "Yellow cells are inputs and blue cells the designer's choices. A check shows its utilisation "
    "and passes up to 100 %."
)
_AGREEMENT = "A result without a remark meets the book within 1 %, or at its printed digits."


def write_title_block(plan: SheetPlan, title: str, source: str) -> None:
    plan.put_across(1, title, styles.TITLE)
    plan.put_across(2, source, styles.MUTED)
    plan.put(layout.KIND, 2, layout.SUBTITLE, styles.SMALL)
    for at, notice in plan.notices.items():
        plan.put_across(at, notice, styles.NOTICE)
        plan.put(layout.KIND, at, layout.NOTICE, styles.SMALL)
    for at, name in plan.fields.items():
        _write_field(plan, at, name)
    if plan.compares_with_book:
        _write_as_printed(plan)
    _write_status(plan)
    legend = f"{_LEGEND} {_AGREEMENT}" if plan.compares_with_book else _LEGEND
    plan.put_across(plan.legend_row, legend, styles.SMALL)


def _write_field(plan: SheetPlan, at: int, name: str) -> None:
    plan.put(layout.DESCRIPTION, at, layout.TITLE_BLOCK[name], styles.MUTED)
    cell = plan.put_across(at, None, styles.ENTRY, start=layout.SYMBOL)
    cell.fill = styles.INPUT_FILL
    cell.number_format = "@"  # or a part number such as 1-2 would become a date
    plan.underline(at)
    plan.name(name, layout.SYMBOL, at)


def _write_as_printed(plan: SheetPlan) -> None:
    unchanged = f"=SUM({plan.column(layout.CHANGED)})=0"
    plan.put(layout.CHANGED, plan.legend_row, unchanged, styles.SMALL)
    plan.name(layout.AS_PRINTED, layout.CHANGED, plan.legend_row)


def _write_status(plan: SheetPlan) -> None:
    at = plan.status_row
    plan.put(layout.DESCRIPTION, at, "Status", styles.MUTED)
    plan.put_across(at, _status_formula(plan), styles.BOLD, start=layout.SYMBOL)
    plan.name(layout.STATUS, layout.SYMBOL, at)
    plan.underline(at)


def _status_formula(plan: SheetPlan) -> str:
    errors, failures, warnings = (
        f'COUNTIF({plan.column(layout.CHECK)},"{word}")'
        for word in (layout.ERROR, layout.FAIL, layout.WARN)
    )
    has_checks = any(row.kind == layout.CHECK_ROW for row in plan.steps.values())
    all_is_well = "All checks pass." if has_checks else "Computed."
    formula = (
        f'=IF({errors}>0,"Not computed in full: see the rows marked error.",'
        f'IF({failures}>0,"Checks that fail: "&{failures}&".","{all_is_well}"))'
        f'&IF({warnings}>0," Rows outside the range of their rule: "&{warnings}&".","")'
    )
    if plan.compares_with_book:
        changed = " Inputs differ from the book, so its results are not compared."
        formula += f'&IF({layout.AS_PRINTED},"","{changed}")'
    return formula
