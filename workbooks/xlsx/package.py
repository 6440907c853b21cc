"""A workbook's parts as XML. Nothing that they point to outside the file is ever opened."""

import posixpath
import re
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.parsers import expat

from ..files import FileError
from .archive import unpack

_UTF16_MARKS = (b"\xff\xfe", b"\xfe\xff")
_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]*encoding\s*=\s*[\"']([\w-]+)")
_OTHER_ENCODING = re.compile(r"(<\?xml[^>]*encoding\s*=\s*[\"'])(?!(?i:utf-8))[\w-]+")
_COMMENT_OR_CDATA = re.compile(r"<!--.*?-->|<!\[CDATA\[(.*?)\]\]>", re.S)
_PREFIXED_ROOT = re.compile(r"\s*(?:<\?.*?\?>\s*)*<(?P<prefix>\w+):(?P<rest>[^>]*)")
_ENTITY = re.compile(r"&(?:#x(?P<hexadecimal>[0-9A-Fa-f]+)|#(?P<decimal>[0-9]+)|(?P<name>\w+));")
_NAMED_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def escape_attribute(text: str) -> str:
    return escape(text).replace('"', "&quot;")


def _character(entity: re.Match[str]) -> str:
    if entity["name"]:
        return _NAMED_ENTITIES[entity["name"]]
    if entity["hexadecimal"]:
        return chr(int(entity["hexadecimal"], 16))
    return chr(int(entity["decimal"]))


def unescape(text: str) -> str:
    return _ENTITY.sub(_character, text) if "&" in text else text


def local_name(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def relation_id(element: ElementTree.Element) -> str:
    """The r:id or r:embed of an element."""
    for key, value in element.items():
        if key.endswith(("}id", "}embed")):
            return value
    return ""


def _encoding(data: bytes) -> str:
    if data.startswith(_UTF16_MARKS):
        return "utf-16"
    if data.startswith(b"<\0"):
        return "utf-16-le"
    if data.startswith(b"\0<"):
        return "utf-16-be"
    declared = _DECLARED_ENCODING.match(data)
    return declared[1].decode() if declared else "utf-8-sig"


def _declared_as_utf8(xml: str) -> str:
    other = _OTHER_ENCODING.match(xml)
    return f"{other[1]}UTF-8{xml[other.end() :]}" if other else xml


def _without_comments(xml: str) -> str:
    """CDATA becomes ordinary text."""
    return _COMMENT_OR_CDATA.sub(lambda found: escape(found[1] or ""), xml)


def _without_prefix(xml: str) -> str:
    """The root's namespace becomes the default. Its prefix stays declared, for attributes."""
    root = _PREFIXED_ROOT.match(xml)
    if root is None:
        return xml
    prefix = root["prefix"]
    xml = re.sub(rf"(</?){prefix}:", r"\1", xml)
    if "xmlns=" in root["rest"]:
        return xml
    return re.sub(rf"xmlns:{prefix}=(\"[^\"]*\"|'[^']*')", r"xmlns=\1 \g<0>", xml, count=1)


def _malformed(part: str, error: Exception) -> FileError:
    return FileError(f"it is damaged: {part} is not well-formed XML ({error})")


class Relation(NamedTuple):
    kind: str  # the last word of the relationship's type
    part: str


class Package:
    def __init__(self, data: bytes) -> None:
        self.parts = unpack(data)
        if b"opendocument" in self.parts.get("mimetype", b""):
            raise FileError("it is an OpenDocument (.ods) file; save it as .xlsx")
        self._spellings = {name.lower(): name for name in self.parts}

    def _checked(self, part: str) -> bytes:
        """A part that is well-formed XML without a document type, which could define entities."""
        if part not in self.parts:
            raise FileError(f"it is damaged: the part {part} is missing")

        def refuse(*_: object) -> None:
            raise FileError(
                f"{part} declares a document type (DTD) or entities, which are never read"
            )

        parser = expat.ParserCreate()
        parser.StartDoctypeDeclHandler = refuse
        try:
            parser.Parse(self.parts[part], True)
        except FileError:  # which is a ValueError too
            raise
        except (expat.ExpatError, LookupError, ValueError) as error:
            raise _malformed(part, error) from None
        return self.parts[part]

    def tree(self, part: str) -> ElementTree.Element:
        try:
            return ElementTree.fromstring(self._checked(part))
        except ElementTree.ParseError as error:
            raise _malformed(part, error) from None

    def text(self, part: str) -> str:
        """A part in one form to search and patch: UTF-8, with no prefix, comment or CDATA."""
        data = self._checked(part)
        xml = _declared_as_utf8(data.decode(_encoding(data)))
        if "<!" in xml:
            xml = _without_comments(xml)
        return _without_prefix(xml)

    def relations(self, part: str) -> dict[str, Relation]:
        """The parts inside the package that `part` points to, by id."""
        folder, name = posixpath.split(part)
        listing = self._spellings.get(posixpath.join(folder, "_rels", f"{name}.rels").lower())
        if listing is None:
            return {}
        found = {}
        for element in self.tree(listing):
            if element.get("TargetMode") != "External":
                kind = element.get("Type", "").rpartition("/")[2]
                target = self._part_at(folder, element.get("Target", ""))
                found[element.get("Id", "")] = Relation(kind, target)
        return found

    def _part_at(self, folder: str, target: str) -> str:
        """A target may differ from its part's name in letter case, and be quoted like a URL."""
        path = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
        for spelling in (path, unquote(path)):
            if spelling.lower() in self._spellings:
                return self._spellings[spelling.lower()]
        return path

    def related(self, part: str, kind: str) -> list[str]:
        relations = self.relations(part).values()
        return [relation.part for relation in relations if relation.kind == kind]
