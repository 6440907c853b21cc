"""Recalculating users' own files, from the file that is read to the file that is written."""

import random

import openpyxl
import pytest
from mechcells.core import InputError, MechError
from mechcells.workbooks import recalc
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.styles import PatternFill
from support.books import parts_of, patch_part, values_of, write_book, write_parts
from support.raw_books import AWKWARD, SHEET, zipped

OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
ODS = {"mimetype": b"application/vnd.oasis.opendocument.spreadsheet"}
ENTITY = '<!DOCTYPE x [<!ENTITY e SYSTEM "absent.txt">]>'


@pytest.fixture
def path(tmp_path):
    return write_book(tmp_path / "book.xlsx", {"A1": 100, "A2": "text", "B1": "=GLAND_BORE(A1,20)"})


def holding(data):
    return lambda path: path.write_bytes(data)


def patched(old, new, part=SHEET):
    return lambda path: patch_part(path, part, old, new)


def test_without_a_target_nothing_is_written(path):
    before = path.read_bytes()
    assert recalc(str(path), values={"Sheet1!A1": 5}).ok
    assert path.read_bytes() == before
    assert list(path.parent.iterdir()) == [path]


def test_a_workbook_is_recalculated_in_place_and_then_stays_the_same(path):
    recalc(path, path)
    assert values_of(path)["B1"] == pytest.approx(140)
    once = path.read_bytes()
    recalc(path, path)
    assert path.read_bytes() == once


def test_everything_else_survives_byte_for_byte(tmp_path):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.append([100, "=GLAND_BORE(A1,20)"])
    sheet["A1"].comment = Comment("measured", "")
    chart = BarChart()
    chart.add_data(Reference(sheet, 1, 1, 2, 1))
    sheet.add_chart(chart)
    workbook.create_sheet("Notes")["A1"] = "unchanged"
    workbook.save(source := tmp_path / "in.xlsm")
    patch_part(
        source,
        "[Content_Types].xml",
        "openxmlformats-officedocument.spreadsheetml.sheet.main",
        "ms-excel.sheet.macroEnabled.main",
    )
    before = parts_of(source) | {"xl/vbaProject.bin": bytes(range(256))}
    recalc(write_parts(source, before), target := tmp_path / "out.xlsm", {"Sheet!A1": "200"})
    after = parts_of(target)
    assert {name for name in before | after if before[name] != after[name]} == {SHEET}
    assert before[SHEET].split(b"</sheetData>")[1] == after[SHEET].split(b"</sheetData>")[1]
    assert values_of(target)["B1"] == pytest.approx(240)


def test_inputs_keep_their_look_and_their_awkward_text(path):
    workbook = openpyxl.load_workbook(path)
    for address in ("A1", "A2"):
        workbook.active[address].fill = PatternFill("solid", "FFFFEE00")
    workbook.active["B2"] = '=A2&"<&>"'
    workbook.save(path)
    recalc(path, path, {"Sheet1!A2": AWKWARD, "Sheet1!A1": 50})
    sheet = openpyxl.load_workbook(path, data_only=True).active
    assert [cell.fill.fgColor.rgb for cell in sheet["A"]] == ["FFFFEE00"] * 2
    assert [sheet["A2"].value, sheet["B2"].value] == [AWKWARD, f"{AWKWARD}<&>"]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (holding(OLE), "old .xls"),
        (holding(OLE + "EncryptedPackage".encode("utf-16-le")), "encrypted"),
        (holding(zipped(ODS)), ".ods"),
        (holding(b""), "empty"),
        (holding(b"a;b"), "not an .xlsx"),
        (lambda path: path.write_bytes(path.read_bytes()[:900]), "damaged"),
        (lambda path: path.unlink(), "cannot read"),
        (patched("</sheetData>", "<row></sheetData>"), "damaged"),
        (patched("<worksheet", f"{ENTITY}<worksheet"), "entities"),
        (patched("GLAND_BORE(A1,20)", "SUM(C1:XFD1000000)"), "limit of 50,000,000 cells"),
        (patched("<f>", '<f t="array" ref="B1:Z999999">'), "limit of 2,000,000 cells"),
        (patched("<calcPr", '<calcPr fullPrecision="0"', "xl/workbook.xml"), "as displayed"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_file_is_named_once_with_its_cause(path, spoil, cause):
    spoil(path)
    with pytest.raises(MechError) as caught:
        recalc(path, path.with_name("out.xlsx"))
    assert str(caught.value).count(str(path)) == 1
    assert cause in str(caught.value).replace(str(path), "")
    assert not path.with_name("out.xlsx").exists()


def test_a_refused_value_leaves_the_file_as_it_was(path):
    before = path.read_bytes()
    with pytest.raises(InputError):
        recalc(path, path, {"Sheet1!A2": "new", "Sheet1!A1": "many"})
    assert path.read_bytes() == before


def test_random_damage_gives_a_result_or_our_own_error(path):
    generator = random.Random(1)
    parts = {
        name: data
        for name, data in parts_of(path).items()
        if "theme" not in name and "docProps" not in name
    }
    refused = 0
    for _ in range(300):
        name = generator.choice(list(parts))
        data = bytearray(parts[name])
        data[generator.randrange(len(data))] = generator.choice(b'0A9"-<!')
        path.write_bytes(zipped(parts | {name: bytes(data)}))
        try:
            recalc(path)
        except MechError:
            refused += 1
    assert 0 < refused < 300
