"""The copy of a workbook that the engine loads, which holds nothing but cells."""

import re
from collections.abc import Mapping

from ..xlsx.archive import pack
from ..xlsx.book import Book
from ..xlsx.cell_xml import Place
from ..xlsx.package import escape, escape_attribute
from ..xlsx.worksheet import Worksheet

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_CONTENT_TYPES = (
    f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="xml" ContentType="application/xml"/></Types>'
)
_INDIRECT = re.compile("INDIRECT", re.IGNORECASE)


def engine_copy(book: Book, cells: Mapping[str, dict[Place, str]]) -> bytes:
    """`cells` holds for each sheet the XML of the cells that differ from the file's."""
    parts = {}
    links = [_link("s", "sharedStrings", "sharedStrings.xml")]
    for number, sheet in enumerate(book.sheets.values(), 1):
        parts[f"xl/worksheets/sheet{number}.xml"] = _worksheet(sheet, cells[sheet.name])
        links.append(_link(f"r{number}", "worksheet", f"worksheets/sheet{number}.xml"))
    parts |= {
        "[Content_Types].xml": _CONTENT_TYPES,
        "_rels/.rels": _links([_link("w", "officeDocument", "xl/workbook.xml")]),
        "xl/_rels/workbook.xml.rels": _links(links),
        "xl/sharedStrings.xml": book.shared_strings_xml or f"<sst {_MAIN}/>",
        "xl/workbook.xml": _workbook(book),
    }
    return pack({name: text.encode() for name, text in parts.items()}, compress=False)


def _link(identifier: str, kind: str, target: str) -> str:
    return f'<Relationship Id="{identifier}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'


def _links(links: list[str]) -> str:
    namespace = f"{_SCHEMAS}/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{"".join(links)}</Relationships>'


def _worksheet(sheet: Worksheet, cells: dict[Place, str]) -> str:
    rows = sheet.cells_xml(cells)
    if "x14ac:" in rows:  # the copy does not declare that namespace
        rows = re.sub(r' x14ac:\w+="[^"]*"', "", rows)
    return f"<worksheet {_MAIN}><sheetData>{rows}</sheetData></worksheet>"


def _workbook(book: Book) -> str:
    sheets = "".join(
        f'<sheet name="{escape_attribute(name)}" sheetId="{number}" r:id="r{number}"/>'
        for number, name in enumerate(book.sheets, 1)
    )
    # Names are written out in formulas; only INDIRECT looks them up.
    names = _names_of_cells(book) if book.names and _calls_indirect(book) else ""
    return (
        f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><workbookPr date1904="{int(book.date_1904)}"/>'
        f"<sheets>{sheets}</sheets><definedNames>{names}</definedNames></workbook>"
    )


def _calls_indirect(book: Book) -> bool:
    return any(
        _INDIRECT.search(cell.text)
        for sheet in book.sheets.values()
        for cell in sheet.formulas.values()
    )


def _names_of_cells(book: Book) -> str:
    scopes: dict[str | None, str] = {None: ""}
    for at, sheet_name in enumerate(book.sheets):
        scopes[sheet_name] = f' localSheetId="{at}"'
    return "".join(
        f'<definedName name="{escape_attribute(name.name)}"{scopes[name.sheet]}>'
        f"{escape(name.text)}</definedName>"
        for name in book.names.values()
        if name.sheet in scopes and book.area_of(name.text)
    )
