"""Writing a calculation sheet as a workbook of formulas, without values."""

import datetime
import io
import math
import zipfile
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet
from openpyxl.writer.excel import ExcelWriter

from ...core import __version__
from ...core.symbolic.notation import ATOM
from ...core.units.conversion import convert
from ...udfs.literals import at_15_digits, text_literal
from ..formulas.addresses import column_letters
from . import figures, layout, styles
from .cell_formulas import CellFormulas, converted
from .rows import Row
from .template import Template
from .validation import allowed_as_formula, allowed_in_words, data_validation

_AGREEMENT = " A result without a remark meets the book within 1 %, or at its printed digits."
_LEGEND = (
    "Yellow cells are inputs and blue cells the designer's choices. A check shows its utilisation "
    "and passes up to 100 %."
)
_UNPRINTED = (layout.KIND, layout.NAME, layout.VALIDITY, layout.START, layout.CHANGED)
_RIGHT_ALIGNED = (layout.VALUE, layout.METRIC, layout.PRINTED, layout.DEVIATION)


def fit_a4(sheet: Worksheet, landscape: bool) -> None:
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.page_setup.orientation = "landscape" if landscape else "portrait"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.fitToHeight = 0
    margins = sheet.page_margins
    margins.left, margins.right, margins.top, margins.bottom, margins.footer = (
        0.6,
        0.4,
        0.5,
        0.6,
        0.3,
    )
    assert sheet.oddFooter is not None
    sheet.oddFooter.left.text, sheet.oddFooter.right.text = (
        f"mechcells {__version__} · &F",
        "Page &P of &N",
    )


class _Writer:
    def __init__(self, template: Template, units: str | None) -> None:
        self.template, self.sheet = template, template.sheet(units)
        self.workbook = Workbook()
        self.page: Worksheet = self.workbook.worksheets[0]
        self.page.title = layout.CALCULATION
        self.compares = template.is_worked_example
        left_out = {
            *([layout.METRIC, layout.METRIC_UNIT] if self.sheet.system == "metric" else []),
            *(
                []
                if self.compares
                else [layout.PRINTED, layout.DEVIATION, layout.START, layout.CHANGED]
            ),
        }
        headings = [heading for heading in styles.WIDTHS if heading not in left_out]
        self.letters = {heading: column_letters(at) for at, heading in enumerate(headings, 1)}
        self.printed_columns = [heading for heading in headings if heading not in _UNPRINTED]
        self.notices = [*self.sheet.notices, layout.HISTORICAL]
        self.header = 2 + len(self.notices) + len(layout.TITLE_BLOCK) + 3
        self.first, self.last = self.header + 1, self.header + len(self.sheet.rows)
        addresses = {
            row.cell.name: f"$C${at}" for at, row in enumerate(self.sheet.rows, self.first)
        }
        self.formulas = CellFormulas(self.sheet.system, addresses)

    def put(
        self,
        heading: str,
        at: int,
        value: Any,
        font: Font = styles.TEXT,
        alignment: Alignment | None = None,
    ) -> Any:
        cell = self.page[f"{self.letters[heading]}{at}"]
        cell.value, cell.font = value, font
        usual = styles.LEFT if heading in (layout.DESCRIPTION, *_UNPRINTED) else styles.INDENTED
        centred = heading in (layout.SYMBOL, layout.CHECK)
        cell.alignment = alignment or (
            styles.RIGHT if heading in _RIGHT_ALIGNED else styles.CENTRE if centred else usual
        )
        return cell

    def name(self, name: str, heading: str, at: int) -> None:
        target = f"{layout.CALCULATION}!${self.letters[heading]}${at}"
        self.workbook.defined_names[name] = DefinedName(name, attr_text=target)
        self.put(layout.NAME, at, name, styles.SMALL)

    def column(self, heading: str) -> str:
        return f"{self.letters[heading]}{self.first}:{self.letters[heading]}{self.last}"

    def wide(self, at: int, value: str | None, font: Font, start: str = layout.DESCRIPTION) -> Any:
        """A text across the page. Merged cells do not grow by themselves, so the height is set."""
        spanned = self.printed_columns[self.printed_columns.index(start) :]
        cell = self.put(start, at, value, font, styles.LEFT)
        self.page.merge_cells(f"{self.letters[start]}{at}:{self.letters[spanned[-1]]}{at}")
        size, room = font.sz or 10, sum(styles.WIDTHS[heading] for heading in spanned)
        lines = (
            1 if not value or value.startswith("=") else math.ceil(len(value) * size / 11 / room)
        )
        self.page.row_dimensions[at].height = lines * size * 1.35 + 3
        return cell

    def title_block(self) -> None:
        self.wide(1, self.template.title, styles.font(16, styles.ACCENT, bold=True))
        self.wide(2, self.template.source, styles.font(10, styles.GREY))
        self.put(layout.KIND, 2, layout.SUBTITLE, styles.SMALL)
        for at, notice in enumerate(self.notices, 3):
            self.wide(at, notice, styles.font(9, "FF7A4B00", italic=True))
            self.put(layout.KIND, at, layout.NOTICE, styles.SMALL)
        for at, (name, label) in enumerate(layout.TITLE_BLOCK.items(), 3 + len(self.notices)):
            self.put(layout.DESCRIPTION, at, label, styles.font(10, styles.GREY))
            cell = self.wide(at, None, styles.ENTRY, layout.SYMBOL)
            cell.fill, cell.number_format = styles.INPUT_FILL, "@"
            self.rule(at)
            self.name(name, layout.SYMBOL, at)
        self.status(self.header - 2)
        self.wide(self.header - 1, _LEGEND + _AGREEMENT * self.compares, styles.SMALL)

    def status(self, at: int) -> None:
        errors, failures, warnings = (
            f'COUNTIF({self.column(layout.CHECK)},"{word}")'
            for word in (layout.ERROR, layout.FAIL, layout.WARN)
        )
        checked = (
            "All checks pass."
            if any(row.kind == layout.CHECK_ROW for row in self.sheet.rows)
            else "Computed."
        )
        text = (
            f'=IF({errors}>0,"Not computed in full: see the rows marked error.",'
            f'IF({failures}>0,"Checks that fail: "&{failures}&".","{checked}"))'
            f'&IF({warnings}>0," Rows outside the range of their rule: "&{warnings}&".","")'
        )
        if self.compares:
            text += (
                f'&IF({layout.AS_PRINTED},""," Inputs differ from the book, so its results are '
                'not compared.")'
            )
            self.put(
                layout.CHANGED,
                self.header - 1,
                f"=SUM({self.column(layout.CHANGED)})=0",
                styles.SMALL,
            )
            self.name(layout.AS_PRINTED, layout.CHANGED, self.header - 1)
        self.put(layout.DESCRIPTION, at, "Status", styles.font(10, styles.GREY))
        self.wide(at, text, styles.BOLD, layout.SYMBOL)
        self.name(layout.STATUS, layout.SYMBOL, at)
        self.rule(at)

    def rule(self, at: int) -> None:
        for heading in self.printed_columns:
            self.page[f"{self.letters[heading]}{at}"].border = styles.RULE

    def table(self) -> None:
        for heading, letter in self.letters.items():
            self.page.column_dimensions[letter].width = styles.WIDTHS[heading]
            printed = heading in self.printed_columns
            cell = self.put(
                heading,
                self.header,
                heading,
                styles.font(10, "FFFFFFFF" if printed else styles.GREY, bold=True),
            )
            cell.fill = styles.fill(styles.ACCENT) if printed else styles.HEADING_FILL
        for at, row in enumerate(self.sheet.rows, self.first):
            self.put(layout.KIND, at, row.kind, styles.SMALL)
            if row.kind == layout.HEADING:
                self.wide(
                    at, row.label, styles.font(10, styles.ACCENT, bold=True)
                ).fill = styles.HEADING_FILL
            else:
                self.step(at, row)
        places = dict(enumerate(self.sheet.rows, self.first))
        styles.show_four_digits(
            self.page, [f"C{at}" for at, row in places.items() if row.kind == layout.RESULT]
        )
        if layout.METRIC in self.letters:
            styles.show_four_digits(self.page, [self.column(layout.METRIC)])
        if self.compares:
            printed = [
                f"{self.letters[layout.PRINTED]}{at}" for at, row in places.items() if row.printed
            ]
            styles.hide_unless(self.page, printed, layout.AS_PRINTED)
        styles.colour_verdicts(self.page, self.column(layout.CHECK))

    def step(self, at: int, row: Row) -> None:
        name, unit, quantity = row.cell.name, row.cell.unit, row.cell.quantity
        self.put(layout.DESCRIPTION, at, row.label)
        self.put(
            layout.SYMBOL, at, styles.symbol_text(row.symbol) or None, styles.font(italic=True)
        )
        self.put(
            layout.UNIT,
            at,
            (unit or layout.NO_UNIT) if quantity and row.kind != layout.CHECK_ROW else None,
        )
        source = self.formulas.source(row.expression) or row.source
        self.put(layout.SOURCE, at, source or None, styles.SMALL)
        self.name(name, layout.VALUE, at)
        (self.entry if row.expression is None else self.computed)(at, row)
        if layout.METRIC in self.letters and quantity and unit:
            metric = converted((name, ATOM), unit, quantity.spellings["metric"])[0]
            cell = self.put(
                layout.METRIC,
                at,
                f'=IF(ISNUMBER({name}),{metric},"")',
                styles.font(10, styles.GREY),
            )
            cell.number_format = styles.RESULT_FORMAT
            self.put(
                layout.METRIC_UNIT, at, quantity.spellings["metric"], styles.font(10, styles.GREY)
            )
        self.rule(at)

    def verdict(self, row: Row) -> str:
        assert row.passes is not None
        return (
            f'IF(IFERROR({self.formulas.text(row.passes)},FALSE),"{layout.PASS}","{layout.FAIL}")'
        )

    def entry(self, at: int, row: Row) -> None:
        name = row.cell.name
        cell = self.put(layout.VALUE, at, row.value, styles.ENTRY)
        cell.fill = styles.CHOICE_FILL if row.kind == layout.CHOICE else styles.INPUT_FILL
        cell.number_format = styles.entry_format(row.value)
        self.page.add_data_validation(data_validation(row, cell.coordinate))
        if row.choices is None:
            allowed, good = (
                allowed_as_formula(row, name),
                self.verdict(row) if row.passes is not None else '""',
            )
            self.put(layout.CHECK, at, f'=IF({allowed},{good},"{layout.FAIL}")')
            advice = text_literal(f"Enter {allowed_in_words(row)}.")
            remark = f"=IF({allowed},{text_literal(row.note)},{advice})"
        else:
            remark = row.note or None  # the function that takes it reports an unknown name
        self.put(layout.REMARK, at, remark, styles.font(9))
        if self.compares:
            book = self.put(layout.START, at, row.value, styles.SMALL)
            book.number_format = cell.number_format
            same = f"{name}={book.coordinate}" if row.value is not None else f'{name}=""'
            if isinstance(row.value, float):
                same = f"ABS({name}-{book.coordinate})<=1E-9*ABS({book.coordinate})"
            self.put(layout.CHANGED, at, f"=IFERROR(IF({same},0,1),1)", styles.SMALL)

    def computed(self, at: int, row: Row) -> None:
        assert row.expression is not None
        name, is_check = row.cell.name, row.kind == layout.CHECK_ROW
        cell = self.put(
            layout.VALUE, at, f"={self.formulas.text(row.expression, row.cell.unit)}", styles.BOLD
        )
        cell.number_format = (
            "General"
            if row.cell.quantity is None
            else '0" "%'
            if is_check
            else styles.RESULT_FORMAT
        )
        verdict, remark = self.verdict(row) if is_check else '""', text_literal(row.note)
        if row.why:
            remark = (
                f"IF({layout.AS_PRINTED},{text_literal(f'{row.why} {row.note}'.strip())},{remark})"
            )
        if (validity := self.formulas.validity(row.expression)) is not None:
            valid = self.put(
                layout.VALIDITY, at, f"={validity}", styles.SMALL, Alignment(vertical="center")
            ).coordinate
            verdict = verdict if is_check else f'IF({valid}="OK","","{layout.WARN}")'
            remark = f'IF({valid}="OK","",{valid}&". ")' + (
                f"&{remark}" if row.why or row.note else ""
            )
        self.put(layout.CHECK, at, f'=IF(ISERROR({name}),"{layout.ERROR}",{verdict})')
        self.put(
            layout.REMARK,
            at,
            f"={remark}" if row.why or validity else row.note or None,
            styles.font(9),
        )
        if row.printed is not None:
            number = at_15_digits(convert(row.printed.number, row.printed.unit, row.cell.unit))
            book = self.put(layout.PRINTED, at, number)
            as_printed = f"{0:.{row.printed.decimals}f}"
            book.number_format = (
                as_printed if row.cell.unit == row.printed.unit else styles.entry_format(number)
            )
            deviation = f'=IF({layout.AS_PRINTED},IFERROR({name}/{book.coordinate}-1,""),"")'
            self.put(
                layout.DEVIATION, at, deviation
            ).number_format = '[>=0.0005]+0.0" "%;[<=-0.0005]-0.0" "%;"0.0 %"'

    def pictures(self, landscape: bool) -> int:
        """Gives the last row. A band of pictures is one tall row, which no page break can cut."""
        pictures: list[Any] = figures.sketches(self.sheet)
        if self.sheet.charts or self.sheet.blocks:
            data = self.workbook.create_sheet(layout.DATA)
            pictures += figures.write_data(self.sheet, data, self.formulas)
            fit_a4(data, landscape=False)
        # Two fit side by side on a wide page.
        lefts = [0, list(self.letters).index(layout.SOURCE) + (layout.METRIC not in self.letters)]
        lefts = lefts if landscape else lefts[:1]
        at = self.last
        # LibreOffice places pictures before it makes rows with wrapped text taller.
        room = styles.WIDTHS[layout.REMARK]
        wrapped = sum(len(row.why + row.note) // room for row in self.sheet.rows)
        self.page.row_dimensions[at + 1].height = min(12 + 8 * wrapped, 90)
        for index, picture in enumerate(pictures):
            at = self.last + 2 + index // len(lefts)
            self.page.row_dimensions[at].height = figures.HEIGHT_POINTS
            figures.place(picture, self.page, at, lefts[index % len(lefts)])
        return at

    def write(self) -> bytes:
        self.title_block()
        self.table()
        landscape = self.compares or layout.METRIC in self.letters
        fit_a4(self.page, landscape)
        self.page.print_area = f"A1:{self.letters[layout.REMARK]}{self.pictures(landscape)}"
        self.page.print_title_rows = f"{self.header}:{self.header}"
        self.page.sheet_view.showGridLines = False
        self.workbook.properties.title = self.template.title
        return to_bytes(self.workbook)


def to_bytes(workbook: Workbook) -> bytes:
    """The same workbook gives the same parts whenever it is written."""
    workbook.properties.creator = f"mechcells {__version__}"
    workbook.properties.created = workbook.properties.modified = datetime.datetime(2026, 1, 1)
    buffer = io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED)).save()
    return buffer.getvalue()


def write_template(template: Template, units: str | None = None) -> bytes:
    return _Writer(template, units).write()
