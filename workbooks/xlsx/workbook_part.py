"""The main part of a workbook, which lists its sheets, its names and its settings."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from ..files import FileError
from .package import Package, local_name, relation_id

_BROKEN_LIST = "it is damaged: its list of sheets is broken"
_FULL_CALCULATION = re.compile(r"""\sfullCalcOnLoad\s*=\s*["'][^"']*["']""")
# The last of the elements that the schema puts before <calcPr>.
_BEFORE_SETTINGS = re.compile(
    r".*(?:</(?:sheets|functionGroups|externalReferences|definedNames)\s*>"
    r"|<(?:functionGroups|definedNames)\b[^>]*/>)",
    re.S,
)


class DefinedName(NamedTuple):
    name: str
    sheet: str | None  # on which alone it is known
    text: str


class WorkbookPart:
    def __init__(self, package: Package) -> None:
        self._package = package
        self.name = next(iter(package.related("", "officeDocument")), "")
        if self.name.endswith(".bin"):
            raise FileError("it is a binary .xlsb workbook; save it as .xlsx")
        root = package.tree(self.name) if self.name else None
        if root is None or local_name(root) != "workbook":
            raise FileError("it is a zip archive, but not an .xlsx workbook")
        self._root: Element = root
        self._sheets = root.findall("{*}sheets/{*}sheet")

    def worksheet_parts(self) -> dict[str, str]:
        """By the sheet's name. A chart sheet has no cells, and is left out."""
        relations = self._package.relations(self.name)
        parts = {}
        for sheet in self._sheets:
            relation = relations.get(relation_id(sheet))
            if relation is None:
                raise FileError(_BROKEN_LIST)
            if relation.kind == "worksheet":
                parts[sheet.get("name", "")] = relation.part
        if not parts or len(set(parts.values())) < len(parts):
            raise FileError(_BROKEN_LIST)
        return parts

    def hidden_sheets(self) -> set[str]:
        hidden = ("hidden", "veryHidden")
        return {sheet.get("name", "") for sheet in self._sheets if sheet.get("state") in hidden}

    def defined_names(self) -> list[DefinedName]:
        scopes = {str(index): sheet.get("name") for index, sheet in enumerate(self._sheets)}
        return [
            DefinedName(
                name=element.get("name", ""),
                sheet=scopes.get(element.get("localSheetId", "")),
                text=(element.text or "").strip().removeprefix("="),
            )
            for element in self._root.iterfind("{*}definedNames/{*}definedName")
        ]

    def setting(self, element_name: str, attribute: str) -> str | None:
        element = self._root.find(f"{{*}}{element_name}")
        return None if element is None else element.get(attribute)


def with_full_calculation(xml: str) -> str:
    """The part's text, changed so that a spreadsheet program computes everything on opening it."""
    flagged = '<calcPr fullCalcOnLoad="1"'
    if (settings := re.search(r"<calcPr\b([^>]*>)", xml)) is not None:
        return xml.replace(settings[0], flagged + _FULL_CALCULATION.sub("", settings[1]))
    before = _BEFORE_SETTINGS.match(xml)
    return f"{before[0]}{flagged}/>{xml[before.end() :]}" if before else xml
