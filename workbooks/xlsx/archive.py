"""The zip archive around a workbook's parts."""

import io
import zipfile
import zlib

from ..files import FileError
from .limits import MOST_PARTS, MOST_UNPACKED_BYTES

_ENCRYPTED = "it is encrypted; save a copy without its password"
_ENCRYPTED_FLAG = 0x1
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_PACKED_ALREADY = (".png", ".jpg", ".jpeg", ".gif")
_FIXED_DATE = (1980, 1, 1, 0, 0, 0)  # so that the same parts give the same file


def _why_not_zip(data: bytes) -> str:
    if not data:
        return "it is empty"
    if data.startswith(_OLE_SIGNATURE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            return _ENCRYPTED
        return "it is an old .xls workbook; save it as .xlsx"
    if data.startswith(b"PK"):
        return "it is damaged: the zip archive is cut short or corrupt"
    return "it is not an .xlsx workbook, or it is damaged"


def _require_readable(entries: list[zipfile.ZipInfo]) -> None:
    if len(entries) > MOST_PARTS:
        raise FileError(f"it has more than the limit of {MOST_PARTS:,} parts")
    if sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
        raise FileError(f"it unpacks to more than the limit of {MOST_UNPACKED_BYTES // 2**20} MB")
    if any(entry.flag_bits & _ENCRYPTED_FLAG for entry in entries):
        raise FileError(_ENCRYPTED)
    if any(entry.compress_type not in _METHODS for entry in entries):
        raise FileError("it is packed by a method that spreadsheets do not use")
    if len({entry.filename for entry in entries}) < len(entries):
        raise FileError("it is damaged: two parts have the same name")


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    with archive.open(entry) as file:
        # Asking for the stated size bounds the memory even if that size is a lie.
        return file.read(entry.file_size)


def unpack(data: bytes) -> dict[str, bytes]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            entries = archive.infolist()
            _require_readable(entries)
            return {entry.filename: _read(archive, entry) for entry in entries}
    except FileError:  # which is a ValueError too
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
