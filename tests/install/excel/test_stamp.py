import json
from xml.etree import ElementTree

import pytest
from mechcells.install.excel.stamp import Stamp, read_stamp
from support.books import write_book, write_parts

STAMP = Stamp("1.2.3", "0.4", r"C:\R&D\Jürgen\pythonw.exe")


def test_a_stamp_is_the_keywords_of_the_file_and_is_read_back(tmp_path):
    keywords = ElementTree.fromstring(STAMP.xml()).findtext("{*}keywords")
    assert json.loads(keywords) == STAMP._asdict()
    assert read_stamp(write_parts(tmp_path / "a.xlam", {"docProps/core.xml": STAMP.xml()})) == STAMP


@pytest.mark.parametrize("keywords", ["pumps, valves", "[1]", '{"mechcells": "1.0.0"}'])
def test_other_keywords_are_no_stamp(tmp_path, keywords):
    parts = {"docProps/core.xml": f"<cp:keywords>{keywords}</cp:keywords>"}
    assert read_stamp(write_parts(tmp_path / "a.xlam", parts)) is None


def test_other_files_have_none(tmp_path):
    (tmp_path / "text").write_text("mine")
    write_parts(tmp_path / "archive", {"a": "b"})
    write_book(tmp_path / "workbook", {})
    write_parts(tmp_path / "huge", {"docProps/core.xml": " " * 1_000_000 + STAMP.xml()})
    for name in ("absent", "text", "archive", "workbook", "huge"):
        assert read_stamp(tmp_path / name) is None
