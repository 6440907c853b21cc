"""Zip archives: those that are refused, and those that are written."""

import io
import warnings
import zipfile

import pytest
from mechcells.workbooks.files import FileError
from mechcells.workbooks.xlsx import archive
from mechcells.workbooks.xlsx.archive import pack, unpack
from support.raw_books import zipped

OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
PARTS = {"b.xml": b"<b/>" * 100, "a/Photo.PNG": b"png" * 100, "a/c.jpg": b"", "d.jpeg": b"j"}


def with_directory(**stated):
    """Two parts, of which the archive's directory says this about the second."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as written:
        written.writestr("one", b"1")
        written.writestr("two", b"22")
        for field, value in stated.items():
            setattr(written.getinfo("two"), field, value)
    return buffer.getvalue()


def entries(data):
    return zipfile.ZipFile(io.BytesIO(data)).infolist()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "^it is empty$"),
        (b"a;b", "not an .xlsx workbook"),
        (OLE, "old .xls workbook; save it as .xlsx"),
        (OLE + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (zipped(PARTS)[:500], "cut short or corrupt"),
        (with_directory(CRC=1), "cut short or corrupt"),
        (with_directory(file_size=1), "cut short or corrupt"),
        (with_directory(flag_bits=1), "encrypted"),
        (with_directory(compress_type=zipfile.ZIP_BZIP2), "method that spreadsheets do not use"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_unpacked_gets_its_cause(data, cause):
    with pytest.raises(FileError, match=cause):
        unpack(data)


def test_other_flags_are_no_encryption():
    assert unpack(with_directory(flag_bits=0b110))["two"] == b"22"


def test_two_parts_with_one_name_are_refused():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as written, warnings.catch_warnings(action="ignore"):
        written.writestr("one", b"1")
        written.writestr("one", b"2")
    with pytest.raises(FileError, match="two parts have the same name"):
        unpack(buffer.getvalue())


def test_the_parts_together_unpack_to_512_megabytes_at_most():
    limit = 512 * 1024 * 1024
    assert unpack(with_directory(file_size=limit - 1)) == {"one": b"1", "two": b"22"}
    with pytest.raises(FileError, match="more than the limit of 512 MB"):
        unpack(with_directory(file_size=limit))


def test_the_parts_are_counted(monkeypatch):
    monkeypatch.setattr(archive, "MOST_PARTS", 4)
    assert unpack(zipped(PARTS)) == PARTS
    with pytest.raises(FileError, match="more than the limit of 4 parts"):
        unpack(zipped(PARTS | {"fifth": b""}))


def test_parts_are_packed_in_their_order():
    written = zipfile.ZipFile(io.BytesIO(pack(PARTS)))
    assert [(name, written.read(name)) for name in written.namelist()] == list(PARTS.items())


def test_only_what_is_no_picture_is_compressed():
    stored, deflated = zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED
    assert [one.compress_type for one in entries(pack(PARTS))] == [deflated, *[stored] * 3]
    assert {one.compress_type for one in entries(pack(PARTS, compress=False))} == {stored}


def test_a_file_does_not_depend_on_when_it_was_written():
    assert {one.date_time for one in entries(pack(PARTS))} == {(1980, 1, 1, 0, 0, 0)}
