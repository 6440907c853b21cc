"""The text of a .csv, in the encodings that spreadsheet programs and editors save."""

import codecs
import re

from ...files import FileError

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UTF_8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]")
_SAMPLE_BYTES = 200
_DOS_END_OF_FILE = "\x1a"
_NOT_TEXT = "it is not text in UTF-8, UTF-16 or Windows-1252; save it as CSV UTF-8 or as .xlsx"


def _encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    if b"\0" in sample:
        # In UTF-16, the high byte of a digit or a Latin letter is zero.
        high_byte_is_second = sample[1::2].count(0) > sample[::2].count(0)
        return "utf-16-le" if high_byte_is_second else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        if not _UTF_8_LETTER.search(data):
            return "cp1252"
        line = data[: error.start].count(b"\n") + 1
        raise FileError(
            f"it mixes UTF-8 with another encoding, in line {line}; save it as CSV UTF-8"
        ) from None
    return "utf-8"


def decode(data: bytes) -> str:
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        raise FileError(_NOT_TEXT) from None
    if "\0" in text:
        raise FileError(_NOT_TEXT)
    return text.rstrip(_DOS_END_OF_FILE)
