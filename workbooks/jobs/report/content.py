"""Reading a computed workbook into a report's entries."""

from collections.abc import Iterator

from ....core import __version__
from ....core.units.conversion import parse_unit
from ...computing.inputs import Inputs
from ...computing.outcome import Outcome, outcome_of
from ...engine.calculation import Calculation
from ...files import FileError
from ...formulas.addresses import Address
from ...sheet import layout
from ...sheet.reader import SheetRow, SheetTable
from ...xlsx.book import Book
from .cells import Cells, is_unit
from .document import CHECK, HEADING, INPUT, STEP, Amount, Document, Entry, Word
from .drawings import figures_of
from .numbers import cell_text, digits, shown
from .working import Working

MOST_STEPS = 2_000
_MOST_TABLE_ROWS, _MOST_TABLE_COLUMNS = 24, 16
_MOST_FINDINGS = 30


class _Reader:
    def __init__(self, book: Book) -> None:
        self.book, inputs = book, Inputs(book)
        self.tables, self.cells = inputs.tables, Cells(inputs)
        self.own_formulas = list(self._own_formulas())
        if len(self.own_formulas) + len(inputs.rows) > MOST_STEPS:
            raise FileError(f"it has more than a report's limit of {MOST_STEPS:,} steps")
        self.calculation = Calculation(book, record=True).run()
        self.outcome = outcome_of(self.calculation, inputs)
        self.faults = {
            one.cell: one.message for one in (*self.outcome.errors, *self.outcome.not_computed)
        }
        self.failed = {problem.cell for problem in self.outcome.failed_checks}
        self.warnings: list[str] = []
        self.read: dict[Address, None] = {}
        for address in self.own_formulas:
            self.cells.known_units[address] = self._working(address).unit

    def _own_formulas(self) -> Iterator[Address]:
        """Those outside a calculation sheet's table, but not the points of its charts."""
        for name, sheet in self.book.sheets.items():
            feeds_charts = bool(self.tables) and name == layout.DATA
            for place, cell in sorted(sheet.formulas.items()) if name not in self.tables else ():
                if cell.area or not feeds_charts:
                    yield Address(name, *place)

    def _working(self, address: Address) -> Working:
        return Working(self.cells, address, self.calculation.calls.get(address, {}))

    def _array(self, address: Address) -> list[list[str]]:
        sheet = self.book.sheets[address.sheet]
        area = sheet.formulas[address[1:]].area
        if area is None or area.size == 1:
            return []
        columns = range(area.left, area.right + 1)[:_MOST_TABLE_COLUMNS]
        rows = range(area.top, area.bottom + 1)[:_MOST_TABLE_ROWS]
        table = [[cell_text(sheet.value((row, column))) for column in columns] for row in rows]
        if len(rows) < area.height or len(columns) < area.width:
            table.append(["…", *[""] * (len(columns) - 1)])
        return table

    def step(self, address: Address, label: str, stated_unit: str) -> Entry:
        working, value = self._working(address), self.book.value(address)
        self.read |= dict.fromkeys(working.read)
        unit, remarks = working.unit or stated_unit, list(working.warnings)
        if (
            stated_unit
            and is_unit(stated_unit)
            and is_unit(unit)
            and parse_unit(stated_unit) != parse_unit(unit)
        ):
            remarks.append(f"the sheet says {stated_unit} beside it, but its formula gives {unit}")
        verdict, table = layout.WARN if remarks else "", self._array(address)
        if str(address) in self.faults:
            verdict, remarks = layout.ERROR, [self.faults[str(address)]]
        result = Word("not computed") if value is None else shown(value, unit)
        *inner, own = working.lines
        lines = [*inner, [self.cells.symbol(address), *own, *[result] * (not table)]]
        remark = "; ".join(remarks) or (f"In {unit}." if table and unit else "")
        return Entry(STEP, label, lines, "; ".join(working.sources), verdict, remark, table)

    def row(self, table: SheetTable, row: SheetRow) -> Entry:
        at, value = row.address.row, self.book.value(row.address)
        if row.kind == layout.HEADING:
            return Entry(HEADING, row.label)
        verdict, remark = table.text(at, layout.CHECK), table.text(at, layout.REMARK)
        has_symbol = bool(self.cells.own_symbol(row.address))
        if row.kind in (layout.INPUT, layout.CHOICE):
            line = [self.cells.symbol(row.address)] * has_symbol + [self.cells.amount(row.address)]
            return Entry(INPUT, row.label, [line], "", verdict, remark)
        entry = self.step(row.address, row.label, row.unit)
        entry.source = entry.source or table.text(at, layout.SOURCE)
        if row.kind == layout.CHECK_ROW:
            entry.kind = CHECK
            entry.lines[-1][0] = Word("utilisation" if type(value) is float else "finding")
            if type(value) is float:
                entry.lines[-1][-1] = Amount(f"{value * 100:.1f}", "%")
        if entry.verdict == layout.WARN and verdict != layout.WARN:
            self.warnings.append(f"{row.label}: {entry.remark}")
        if entry.verdict == layout.ERROR or entry.remark not in remark:
            remark = entry.remark if entry.verdict == layout.ERROR else f"{entry.remark}. {remark}"
        printed, deviation = table.value(at, layout.PRINTED), table.value(at, layout.DEVIATION)
        if type(printed) is float and type(deviation) is float:
            in_book = f"{digits(printed, typed=True)} {row.unit}".strip()
            remark = (
                f"The book prints {in_book}; deviation {round(deviation, 3) + 0:+.1%}. {remark}"
            )
        entry.verdict, entry.remark = verdict or entry.verdict, remark.strip()
        return entry

    def own_step(self, address: Address) -> Entry:
        entry = self.step(address, self.cells.label(address), self.cells.inputs.unit(address) or "")
        if entry.verdict == layout.WARN:
            self.warnings.append(f"{entry.label}: {entry.remark}")
        if str(address) in self.failed:
            entry.kind, entry.verdict = CHECK, layout.FAIL
        elif str(self.book.value(address)).lower() in ("ok", layout.PASS):
            entry.kind, entry.verdict = CHECK, layout.PASS
        return entry

    def entries(self) -> Iterator[Entry]:
        for name, table in self.tables.items():
            yield from [Entry(HEADING, name)] * (len(self.tables) > 1)
            yield from (self.row(table, row) for row in table.rows)
        steps = [(address, self.own_step(address)) for address in self.own_formulas]
        inputs = self.cells.inputs
        given = [
            at for at in sorted(self.read) if at not in inputs.rows and not inputs.is_computed(at)
        ]
        for index, address in enumerate(at for at in given if self.book.value(at) is not None):
            yield from [Entry(HEADING, "Inputs")] * (index == 0)
            line = [self.cells.symbol(address), self.cells.amount(address)]
            yield Entry(INPUT, self.cells.label(address), [line])
        for index, (address, entry) in enumerate(steps):
            if index == 0 or steps[index - 1][0].sheet != address.sheet:
                yield Entry(HEADING, address.sheet if len(self.book.sheets) > 1 else "Calculation")
            yield entry

    def findings(self) -> list[tuple[str, str]]:
        outcome = self.outcome
        kinds = {
            layout.ERROR: [*outcome.not_computed, *outcome.errors],
            layout.FAIL: outcome.failed_checks,
            layout.WARN: [*outcome.warnings, *self.warnings],
        }
        found = [
            (verdict, str(problem)) for verdict, problems in kinds.items() for problem in problems
        ]
        if len(found) > _MOST_FINDINGS:
            found[_MOST_FINDINGS:] = [
                (found[_MOST_FINDINGS][0], f"and {len(found) - _MOST_FINDINGS} more findings")
            ]
        return found

    def title_block(self) -> list[tuple[str, str]]:
        names = layout.TITLE_BLOCK | ({layout.STATUS: "Status"} if self.tables else {})
        return [(label, cell_text(self.outcome.values.get(name))) for name, label in names.items()]


def read_document(book: Book, file_name: str) -> tuple[Document, Outcome]:
    reader = _Reader(book)
    entries = list(reader.entries())
    if not entries:
        raise FileError("it has no formula to report")
    figures, left_out = figures_of(book)
    table = next(iter(reader.tables.values()), None)
    document = Document(
        title=(table and table.text(1, layout.DESCRIPTION)) or file_name.rpartition(".")[0],
        subtitle=" ".join(table.preamble(layout.SUBTITLE)) if table else "",
        notices=[*(table.preamble(layout.NOTICE) if table else [layout.HISTORICAL]), *left_out],
        title_block=reader.title_block(),
        findings=reader.findings(),
        entries=entries,
        figures=figures,
        footer=f"mechcells {__version__} · {file_name}",
    )
    return document, reader.outcome
