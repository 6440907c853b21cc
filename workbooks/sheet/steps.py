"""The table of a sheet's steps: a line for each heading, input, choice, result and check."""

from ...core.symbolic.notation import ATOM
from ...core.units.conversion import convert
from ...udfs.literals import at_15_digits, text_literal
from . import layout, number_formats, styles
from .cell_formulas import CellFormulas, converted
from .plan import SheetPlan
from .rows import Printed, Row
from .validation import allowed_as_formula, allowed_in_words, data_validation

_NOTHING = '""'


def write_steps(plan: SheetPlan, formulas: CellFormulas) -> None:
    _write_header(plan)
    for at, row in plan.steps.items():
        plan.put(layout.KIND, at, row.kind, styles.SMALL)
        if row.kind == layout.HEADING:
            plan.put_across(at, row.label, styles.HEADING).fill = styles.HEADING_FILL
        else:
            _Step(plan, formulas, at, row).write()
    _add_conditional_formats(plan)


def _write_header(plan: SheetPlan) -> None:
    for heading, letter in plan.letters.items():
        plan.page.column_dimensions[letter].width = styles.WIDTHS[heading]
        if heading in plan.printed_columns:
            font, fill = styles.HEADER, styles.HEADER_FILL
        else:
            font, fill = styles.MUTED_HEADER, styles.HEADING_FILL
        plan.put(heading, plan.header_row, heading, font).fill = fill


def _add_conditional_formats(plan: SheetPlan) -> None:
    steps = plan.steps.items()
    results = [plan.address(layout.VALUE, at) for at, row in steps if row.kind == layout.RESULT]
    number_formats.show_four_digits(plan.page, results)
    if plan.shows_metric:
        number_formats.show_four_digits(plan.page, [plan.column(layout.METRIC)])
    if plan.compares_with_book:
        printed = [plan.address(layout.PRINTED, at) for at, row in steps if row.printed]
        number_formats.hide_unless(plan.page, printed, layout.AS_PRINTED)
    styles.colour_verdicts(plan.page, plan.column(layout.CHECK))


class _Step:
    """One line of the table."""

    def __init__(self, plan: SheetPlan, formulas: CellFormulas, at: int, row: Row) -> None:
        self.plan, self.formulas, self.at, self.row = plan, formulas, at, row
        self.name = row.cell.name

    def write(self) -> None:
        self._describe()
        self.plan.name(self.name, layout.VALUE, self.at)
        if self.row.expression is None:
            self._write_entry()
        else:
            self._write_formula()
        if self.plan.shows_metric and self.row.cell.unit:
            self._write_metric()
        self.plan.underline(self.at)

    def _describe(self) -> None:
        plan, at, row = self.plan, self.at, self.row
        unit = None
        if row.cell.quantity and row.kind != layout.CHECK_ROW:
            unit = row.cell.unit or layout.NO_UNIT
        source = self.formulas.source(row.expression) or row.source
        plan.put(layout.DESCRIPTION, at, row.label)
        plan.put(layout.SYMBOL, at, styles.symbol_text(row.symbol) or None, styles.SYMBOL)
        plan.put(layout.UNIT, at, unit)
        plan.put(layout.SOURCE, at, source or None, styles.SMALL)

    def _verdict(self) -> str:
        if self.row.passes is None:
            return _NOTHING
        passes = self.formulas.text(self.row.passes)
        return f'IF(IFERROR({passes},FALSE),"{layout.PASS}","{layout.FAIL}")'

    def _write_entry(self) -> None:
        plan, at, row = self.plan, self.at, self.row
        cell = plan.put(layout.VALUE, at, row.value, styles.ENTRY)
        cell.fill = styles.CHOICE_FILL if row.kind == layout.CHOICE else styles.INPUT_FILL
        cell.number_format = number_formats.entry_format(row.value)
        plan.page.add_data_validation(data_validation(row, cell.coordinate))
        if row.choices is None:
            allowed = allowed_as_formula(row, self.name)
            advice = text_literal(f"Enter {allowed_in_words(row)}.")
            plan.put(layout.CHECK, at, f'=IF({allowed},{self._verdict()},"{layout.FAIL}")')
            remark = f"=IF({allowed},{text_literal(row.note)},{advice})"
        else:
            remark = row.note or None  # the function that takes it reports an unknown name
        plan.put(layout.REMARK, at, remark, styles.REMARK)
        if plan.compares_with_book:
            self._write_start()

    def _write_start(self) -> None:
        """The book's input, and whether the entry still equals it."""
        value = self.row.value
        start = self.plan.put(layout.START, self.at, value, styles.SMALL)
        start.number_format = number_formats.entry_format(value)
        if value is None:
            same = f"{self.name}={_NOTHING}"
        elif isinstance(value, str):
            same = f"{self.name}={start.coordinate}"
        else:
            same = f"ABS({self.name}-{start.coordinate})<=1E-9*ABS({start.coordinate})"
        self.plan.put(layout.CHANGED, self.at, f"=IFERROR(IF({same},0,1),1)", styles.SMALL)

    def _write_formula(self) -> None:
        plan, at, row = self.plan, self.at, self.row
        assert row.expression is not None
        formula = self.formulas.text(row.expression, row.cell.unit)
        plan.put(layout.VALUE, at, f"={formula}", styles.BOLD).number_format = self._value_format()
        validity = self.formulas.validity(row.expression)
        if validity is not None:
            plan.put(layout.VALIDITY, at, f"={validity}", styles.SMALL, styles.UNWRAPPED)
        plan.put(layout.CHECK, at, self._check(has_validity=validity is not None))
        plan.put(layout.REMARK, at, self._remark(has_validity=validity is not None), styles.REMARK)
        if row.printed is not None:
            self._write_printed(row.printed)

    def _value_format(self) -> str:
        if self.row.cell.quantity is None:
            return "General"
        if self.row.kind == layout.CHECK_ROW:
            return number_formats.UTILISATION
        return number_formats.RESULT

    def _check(self, has_validity: bool) -> str:
        verdict = self._verdict()
        if has_validity and self.row.kind == layout.RESULT:
            verdict = f'IF({self.plan.address(layout.VALIDITY, self.at)}="OK","","{layout.WARN}")'
        return f'=IF(ISERROR({self.name}),"{layout.ERROR}",{verdict})'

    def _remark(self, has_validity: bool) -> str | None:
        """What is wrong with the row's calls, why it differs from the book, and its note."""
        why, note = self.row.why, self.row.note
        if not has_validity and not why:
            return note or None
        parts = []
        if has_validity:
            validity = self.plan.address(layout.VALIDITY, self.at)
            parts.append(f'IF({validity}="OK","",{validity}&". ")')
        if why:
            explained = text_literal(f"{why} {note}".strip())
            parts.append(f"IF({layout.AS_PRINTED},{explained},{text_literal(note)})")
        elif note:
            parts.append(text_literal(note))
        return "=" + "&".join(parts)

    def _write_printed(self, printed: Printed) -> None:
        unit = self.row.cell.unit
        number = at_15_digits(convert(printed.number, printed.unit, unit))
        book = self.plan.put(layout.PRINTED, self.at, number)
        if unit == printed.unit:
            book.number_format = number_formats.with_decimals(printed.decimals)
        else:
            book.number_format = number_formats.entry_format(number)
        deviation = f'=IF({layout.AS_PRINTED},IFERROR({self.name}/{book.coordinate}-1,""),"")'
        self.plan.put(layout.DEVIATION, self.at, deviation).number_format = number_formats.DEVIATION

    def _write_metric(self) -> None:
        cell = self.row.cell
        assert cell.quantity is not None
        unit = cell.quantity.spellings["metric"]
        value, _ = converted((self.name, ATOM), cell.unit, unit)
        formula = f'=IF(ISNUMBER({self.name}),{value},"")'
        metric = self.plan.put(layout.METRIC, self.at, formula, styles.MUTED)
        metric.number_format = number_formats.RESULT
        self.plan.put(layout.METRIC_UNIT, self.at, unit, styles.MUTED)
