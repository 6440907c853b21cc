"""Workbooks written as XML, for what only a spreadsheet program writes, and recalculating them."""

import io
import tempfile
import zipfile
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.sax.saxutils import escape, quoteattr

import openpyxl
from mechcells.workbooks import recalc
from openpyxl.utils.cell import coordinate_to_tuple

SHEET = "xl/worksheets/sheet1.xml"
WORKBOOK = "xl/workbook.xml"
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
AWKWARD = """a<b & "c">'d' &amp; ]]> é"""  # a text that is spoilt unless it is escaped once

_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"


class Xml(NamedTuple):
    """A cell's content and its attributes, as they stand in the file."""

    content: str
    marks: str = ""


def array(formula, area):
    """What Ctrl+Shift+Enter makes."""
    return Xml(f'<f t="array" ref="{area}">{escape(formula)}</f>')


def spill(formula, area=""):
    """A dynamic array, which filled `area` when it was saved."""
    return Xml(f'<f t="array" ref="{area}">{escape(formula)}</f>', ' cm="1"')


def stale(formula):
    """A formula with a stored value that is not its own."""
    return Xml(f"<f>{escape(formula)}</f><v>-99</v>")


def _as_xml(value):
    if isinstance(value, Xml):
        return value
    if isinstance(value, bool):
        return Xml(f"<v>{int(value)}</v>", ' t="b"')
    if not isinstance(value, str):
        return Xml(f"<v>{value}</v>")
    if value.startswith("="):
        return Xml(f"<f>{escape(value[1:])}</f>")
    return Xml(f'<is><t xml:space="preserve">{escape(value)}</t></is>', ' t="inlineStr"')


def _rows(cells):
    rows = {}
    for address in sorted(cells, key=coordinate_to_tuple):
        content, marks = _as_xml(cells[address])
        row, _ = coordinate_to_tuple(address)
        rows[row] = rows.get(row, "") + f'<c r="{address}"{marks}>{content}</c>'
    return "".join(f'<row r="{row}">{xml}</row>' for row, xml in rows.items())


def sheet_xml(cells, head=""):
    """`cells` holds values by address, or is the XML of the rows."""
    rows = cells if isinstance(cells, str) else _rows(cells)
    return f'<worksheet xmlns="{MAIN}">{head}<sheetData>{rows}</sheetData></worksheet>'


def links(*targets):
    """A list of relationships r1, r2 and so on, each given by its kind and its target."""
    items = "".join(
        f'<Relationship Id="r{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{items}</Relationships>'


def _names(names, sheet_names):
    """A key `Sheet!name` is known on that sheet alone."""
    items = ""
    for key, text in names.items():
        sheet, _, name = key.rpartition("!")
        scope = f' localSheetId="{sheet_names.index(sheet)}"' if sheet else ""
        items += f"<definedName name={quoteattr(name)}{scope}>{escape(text)}</definedName>"
    return f"<definedNames>{items}</definedNames>" if items else ""


def table_xml(name, area, columns, marks=""):
    items = "".join(
        f'<tableColumn id="{number}" name={quoteattr(column)}/>'
        for number, column in enumerate(columns, 1)
    )
    return (
        f'<table xmlns="{MAIN}" id="1" displayName="{name}" ref="{area}"{marks}>'
        f"<tableColumns>{items}</tableColumns></table>"
    )


def styles_xml(*format_numbers, own=None):
    """One cell style for each number format. `own` holds format codes by their numbers."""
    codes = "".join(
        f'<numFmt numFmtId="{number}" formatCode={quoteattr(code)}/>'
        for number, code in (own or {}).items()
    )
    styles = "".join(f'<xf numFmtId="{number}"/>' for number in format_numbers)
    return (
        f'<styleSheet xmlns="{MAIN}"><numFmts>{codes}</numFmts><fonts><font/></fonts>'
        "<fills><fill><patternFill/></fill></fills><borders><border/></borders>"
        f"<cellStyleXfs><xf/></cellStyleXfs><cellXfs>{styles}</cellXfs>"
        '<cellStyles><cellStyle name="Normal" xfId="0"/></cellStyles></styleSheet>'
    )


def raw_parts(cells, *, sheets=(), names=(), strings="", styles="", tables=(), first="", last=""):
    """`cells` and `tables` are on Sheet1. `first` and `last` go into the workbook's own part."""
    sheets = {"Sheet1": cells, **dict(sheets)}
    parts = {"_rels/.rels": links(("officeDocument", WORKBOOK))}
    targets = []
    listed = ""
    for number, (name, content) in enumerate(sheets.items(), 1):
        parts[f"xl/worksheets/sheet{number}.xml"] = sheet_xml(content)
        targets.append(("worksheet", f"worksheets/sheet{number}.xml"))
        listed += f'<sheet name={quoteattr(name)} sheetId="{number}" r:id="r{number}"/>'
    parts["xl/sharedStrings.xml"] = f'<sst xmlns="{MAIN}">{strings}</sst>'
    targets.append(("sharedStrings", "sharedStrings.xml"))
    if styles:
        parts["xl/styles.xml"] = styles
        targets.append(("styles", "styles.xml"))
    if tables:
        parts |= {f"xl/tables/table{at}.xml": table for at, table in enumerate(tables)}
        parts["xl/worksheets/_rels/sheet1.xml.rels"] = links(
            *(("table", f"../tables/table{at}.xml") for at in range(len(tables)))
        )
    parts["xl/_rels/workbook.xml.rels"] = links(*targets)
    parts[WORKBOOK] = (
        f'<workbook xmlns="{MAIN}" xmlns:r="{_RELATIONS}">{first}<sheets>{listed}</sheets>'
        f"{_names(dict(names), list(sheets))}{last}</workbook>"
    )
    parts["[Content_Types].xml"] = (
        f'<Types xmlns="{_PACKAGE}/content-types">'
        f'<Override PartName="/{WORKBOOK}" ContentType="{_TYPE}.sheet.main+xml"/>'
        f'<Override PartName="/xl/sharedStrings.xml" ContentType="{_TYPE}.sharedStrings+xml"/>'
        "</Types>"
    )
    return parts


def zipped(parts, method=zipfile.ZIP_STORED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def raw_book(cells, **options):
    return zipped(raw_parts(cells, **options))


def parsed(data, part=SHEET):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return ElementTree.fromstring(archive.read(part))


def loaded(data, formulas=False):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=not formulas)


class Recalculated:
    """What `recalc` reports and writes. `self["A1"]` is a stored value, as openpyxl reads it."""

    def __init__(self, data, values=None, solve=None):
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "in.xlsx")
            source.write_bytes(data)
            target = Path(folder, "out.xlsx")
            self.outcome = recalc(source, target, values, solve)
            self.data = target.read_bytes()
        self.workbook = loaded(self.data)
        self.errors = _by_cell(self.outcome.errors)
        self.not_computed = _by_cell(self.outcome.not_computed)
        self.failed_checks = _by_cell(self.outcome.failed_checks)

    def __getitem__(self, reference):
        sheet, _, cells = reference.rpartition("!")
        found = self.workbook[sheet or "Sheet1"][cells]
        if ":" in cells:
            return [[cell.value for cell in row] for row in found]
        return found.value


def _by_cell(problems):
    return {problem.cell.removeprefix("Sheet1!"): problem.message for problem in problems}


def recalculated(cells, values=None, solve=None, **options):
    return Recalculated(raw_book(cells, **options), values, solve)
