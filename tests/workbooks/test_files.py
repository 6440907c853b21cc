"""Files that cannot be read, and writes that fail."""

import errno
import os
import random
from pathlib import Path

import pytest
from mechcells.core import MechError
from mechcells.workbooks import recalc
from mechcells.workbooks.xlsx import book, package
from support.books import parts_of, patch_part, write_book, write_parts

OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
SHEET = "xl/worksheets/sheet1.xml"


@pytest.fixture
def path(tmp_path):
    return write_book(tmp_path / "book.xlsx", {"A1": 100, "A2": "text", "B1": "=GLAND_BORE(A1,20)"})


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_bytes(OLE), "old .xls"),
        (lambda path: path.write_bytes(OLE + "EncryptedPackage".encode("utf-16-le")), "encrypted"),
        (
            lambda path: write_parts(
                path, {"mimetype": b"application/vnd.oasis.opendocument.spreadsheet"}
            ),
            ".ods",
        ),
        (lambda path: path.write_bytes(path.read_bytes()[:900]), "damaged"),
        (lambda path: path.write_bytes(b""), "empty"),
        (lambda path: path.write_text("a;b"), "not an .xlsx"),
        (lambda path: path.unlink(), "cannot read"),
        (lambda path: patch_part(path, SHEET, "</sheetData>", "<row></sheetData>"), "damaged"),
        (
            lambda path: patch_part(
                path,
                SHEET,
                "<worksheet",
                '<!DOCTYPE x [<!ENTITY e SYSTEM "absent.txt">]><worksheet',
            ),
            "entities",
        ),
        (
            lambda path: patch_part(path, SHEET, "GLAND_BORE(A1,20)", "SUM(C1:XFD1000000)"),
            "limit of 50,000,000 cells",
        ),
        (
            lambda path: patch_part(path, SHEET, "<f>", '<f t="array" ref="B1:Z999999">'),
            "limit of 2,000,000 cells",
        ),
    ],
)
def test_an_unreadable_file_gets_its_cause(path, spoil, cause):
    spoil(path)
    with pytest.raises(MechError, match=cause) as caught:
        recalc(path, path.with_name("out.xlsx"))
    assert str(path) in str(caught.value)
    assert not path.with_name("out.xlsx").exists()


@pytest.mark.parametrize(
    ("module", "limit"),
    [(package, "MOST_UNPACKED_BYTES"), (package, "MOST_PARTS"), (book, "MOST_CELLS")],
)
def test_limits_are_enforced(path, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 2)
    with pytest.raises(MechError, match="limit"):
        recalc(path)


def test_random_damage_gives_a_result_or_our_own_error(path):
    generator, parts, refused = random.Random(1), parts_of(path), 0
    for _ in range(300):
        name = generator.choice(
            [name for name in parts if "theme" not in name and "docProps" not in name]
        )
        data = bytearray(parts[name])
        data[generator.randrange(len(data))] = generator.choice(b'0A9"-<!')
        try:
            recalc(write_parts(path, parts | {name: bytes(data)}))
        except MechError:
            refused += 1
    assert 0 < refused < 300


@pytest.mark.parametrize(
    ("owner", "step", "failure", "cause"),
    [(os, "fsync", OSError(errno.ENOSPC, "No space left on device"), "No space left"),
     (Path, "replace", PermissionError(errno.EACCES, "Access is denied"), "open in Excel"),
     (os, "fsync", KeyboardInterrupt("stop"), "stop")],
)  # fmt: skip
def test_a_failed_write_leaves_the_old_file_whole(path, monkeypatch, owner, step, failure, cause):
    def fail(*_):
        raise failure

    before = path.read_bytes()
    monkeypatch.setattr(owner, step, fail)
    with pytest.raises((MechError, KeyboardInterrupt), match=cause):
        recalc(path, path)
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]
