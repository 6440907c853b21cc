"""The zip package of a workbook. Nothing that it points to outside itself is ever opened."""

import io
import posixpath
import re
import zipfile
import zlib
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.parsers import expat

from ..files import FileError
from .limits import MOST_PARTS, MOST_UNPACKED_BYTES

_SAVE_AS = "save it as .xlsx"
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_PACKED_ALREADY = (".png", ".jpg", ".jpeg", ".gif")
_FIXED_DATE = (1980, 1, 1, 0, 0, 0)


class Relation(NamedTuple):
    kind: str  # the last word of the relationship's type
    part: str


def _why_not_zip(data: bytes) -> str:
    if data.startswith(_OLE_SIGNATURE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            return "it is encrypted; save a copy without its password"
        return f"it is an old .xls workbook; {_SAVE_AS}"
    if data.startswith(b"PK"):
        return "it is damaged: the zip archive is cut short or corrupt"
    return "it is empty" if not data else "it is not an .xlsx workbook, or it is damaged"


def _unpack(data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            if len(entries) > MOST_PARTS:
                raise FileError(f"it has more than the limit of {MOST_PARTS:,} parts")
            if sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
                raise FileError(
                    f"it unpacks to more than the limit of {MOST_UNPACKED_BYTES // 2**20} MB"
                )
            if any(entry.flag_bits & 1 for entry in entries):
                raise FileError("it is encrypted; save a copy without its password")
            if any(
                entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
                for entry in entries
            ):
                raise FileError("it is packed by a method that spreadsheets do not use")
            parts = {}
            for entry in entries:
                with archive.open(entry) as file:
                    # Asking for the stated size bounds the memory even if that size is a lie.
                    parts[entry.filename] = file.read(entry.file_size)
            if len(parts) < len(entries):
                raise FileError("it is damaged: two parts have the same name")
            return parts
    except FileError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OSError):
        raise FileError(_why_not_zip(data)) from None


def pack(parts: dict[str, bytes], compress: bool = True) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in parts.items():
            squeeze = compress and not name.lower().endswith(_PACKED_ALREADY)
            method = zipfile.ZIP_DEFLATED if squeeze else zipfile.ZIP_STORED
            archive.writestr(zipfile.ZipInfo(name, _FIXED_DATE), data, method, compresslevel=2)
    return buffer.getvalue()


def local_name(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def relation_id(element: ElementTree.Element) -> str:
    """The r:id or r:embed of an element."""
    return next((value for key, value in element.items() if key.endswith(("}id", "}embed"))), "")


class Package:
    def __init__(self, data: bytes) -> None:
        self.parts = _unpack(data)
        if b"opendocument" in self.parts.get("mimetype", b""):
            raise FileError(f"it is an OpenDocument (.ods) file; {_SAVE_AS}")
        self._spellings = {name.lower(): name for name in self.parts}

    def checked(self, part: str) -> bytes:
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
        except (expat.ExpatError, LookupError) as error:
            raise FileError(f"it is damaged: {part} is not well-formed XML ({error})") from None
        return self.parts[part]

    def tree(self, part: str) -> ElementTree.Element:
        try:
            return ElementTree.fromstring(self.checked(part))
        except ElementTree.ParseError as error:
            raise FileError(f"it is damaged: {part} is not well-formed XML ({error})") from None

    def text(self, part: str) -> str:
        """A part as text to patch: UTF-8, its own elements without a prefix, no comments or
        CDATA.
        """
        data = self.checked(part)
        declared = re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", data)
        is_utf16 = data[:2] in (b"\xff\xfe", b"\xfe\xff")
        encoding = "utf-16" if is_utf16 else declared[1].decode() if declared else "utf-8-sig"
        text = data.decode(encoding)
        if not encoding.lower().startswith("utf-8"):
            text = re.sub(r"(<\?xml[^>]*encoding=[\"'])[\w-]+", r"\1UTF-8", text, count=1)
        if "<!" in text:
            text = re.sub(
                r"<!--.*?-->|<!\[CDATA\[(.*?)\]\]>",
                lambda found: escape(found[1] or ""),
                text,
                flags=re.S,
            )
        if prefixed := re.match(r"\s*(?:<\?.*?\?>\s*)*<(\w+):\w+", text):
            prefix = prefixed[1]
            text = re.sub(rf"(</?){prefix}:", r"\1", text)
            text = re.sub(rf"xmlns:{prefix}=(\"[^\"]*\"|'[^']*')", r"xmlns=\1 \g<0>", text, count=1)
        return text

    def relations(self, part: str) -> dict[str, Relation]:
        """The parts inside the package that `part` points to, by id."""
        folder, name = posixpath.split(part)
        listing = self._spellings.get(posixpath.join(folder, "_rels", f"{name}.rels").lower())
        found = {}
        for element in self.tree(listing) if listing else ():
            if element.get("TargetMode") != "External":
                path = posixpath.normpath(
                    posixpath.join("/", folder, element.get("Target", ""))
                ).lstrip("/")
                target = self._spellings.get(path.lower()) or self._spellings.get(
                    unquote(path).lower(), path
                )
                found[element.get("Id", "")] = Relation(
                    element.get("Type", "").rpartition("/")[2], target
                )
        return found

    def related(self, part: str, kind: str) -> list[str]:
        return [
            relation.part for relation in self.relations(part).values() if relation.kind == kind
        ]


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def escape_attribute(text: str) -> str:
    return escape(text).replace('"', "&quot;")


_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_ENTITY = re.compile(r"&(?:#x([0-9A-Fa-f]+)|#([0-9]+)|(\w+));")
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def unescape(text: str) -> str:
    if "&" not in text:
        return text
    return _ENTITY.sub(
        lambda found: (
            _ENTITIES[found[3]]
            if found[3]
            else chr(int(found[1], 16) if found[1] else int(found[2]))
        ),
        text,
    )


def encode_text(text: str) -> str:
    """A cell's text for XML; what XML cannot hold is written as _xHHHH_."""
    return escape(_NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text))


def decode_text(xml: str) -> str:
    text = unescape(xml)
    return (
        re.sub("_x([0-9A-Fa-f]{4})_", lambda found: chr(int(found[1], 16)), text)
        if "_x" in text
        else text
    )
