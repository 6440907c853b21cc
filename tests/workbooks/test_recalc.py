"""Users' own workbooks."""

import datetime
import math

import openpyxl
import pytest
from mechcells.core import DomainError, InputError
from mechcells.workbooks import recalc
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.worksheet.table import Table
from support.books import (
    close_to,
    parts_of,
    patch_part,
    values_of,
    with_rows,
    write_book,
    write_parts,
)

NUMBERS = {"A1": 100, "A2": 200, "A3": 300}


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.xlsx"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("GLAND_BORE(A1,20)*2+SUM(A1:A3)", 880),
        ('gland_bore(A1,"2 cm")', 140),
        ("GLAND_BORE(rod,Other!A1)", 110),
        ("[1]!GLAND_BORE(A1,20)", 140),
        ("_xll.GLAND_BORE(A1,20)", 140),
        ("_xludf.GLAND_BORE(A1,20)", 140),
        ("'C:\\Users\\x\\mechcells.xlam'!GLAND_BORE(A1,20)", 140),
        ("mechcells.xlam!GLAND_BORE(A1,20)", 140),
        ("ORG.MECHCELLS.FUNCTIONS.GLAND_BORE(A1,20)", 140),
        ("_xlfn.SINGLE(GLAND_BORE(A1,20))", 140),
        ("GLAND_BORE(_xlfn.SINGLE(A1:A3),20)", 240),
        ("A1:A3*2", 400),
        ("GLAND_BORE(@A1:A3,20)", 240),
        ('GLAND_BOLT_FORCE(14,10,1,,"book")', 72 * math.pi),
        ('GLAND_BOLT_FORCE(14,10,1,Z9,"book")', 72 * math.pi),
        ("SUM(GLAND_BORE(A1:A3,20))", 720),
        ("IFERROR(GLAND_BORE(-1,20),7)", 7),
        ("doubled+1", 201),
        ('"GLAND_BORE(1,,2)"&""', "GLAND_BORE(1,,2)"),
        ("IF(0.1+0.2=0.3,1,2)", 1),
        ("-2^2", 4),
        ("SUMPRODUCT(SQRT(A1:A3/100))", 1 + 2**0.5 + 3**0.5),
        ("SUM(Sheet1:Other!A1)", 105),
        ("SUM(A:A)", 600),
        ("FLOOR(0.3,0.1)", 0.3),
        ("CEILING(-10,-3)", -12),
        ("FLOOR(-10,3)", -12),
        ("_xlfn.CEILING.MATH(-10,3,1)", -12),
        ("_xlfn.FLOOR.MATH(7.9)", 7),
        ("_xlfn.XLOOKUP(13,{20,10,16,12},{1,2,3,4},,1)", 3),
        ("_xlfn.XMATCH(13,{20,10,16,12},-1)", 4),
        ("_xlfn.T.DIST(1,1.9,TRUE)", 0.75),
        ("INDEX(LINEST({3;5;7},{1;2;3},,FALSE),1,2)", 1),
        ('TEXT(1234.56,"#,##0.0")', "1,234.6"),
        ("VLOOKUP(250,A1:A3,1)", 200),
        ("MDETERM({1,2;3,4})", -2),
    ],
)
def test_formulas_as_hosts_store_them(path, formula, expected):
    names = {"rod": "Sheet1!$A$1", "doubled": "Sheet1!$A$1*2"}
    write_book(path, {**NUMBERS, "C2": f"={formula}"}, names, Other={"A1": 5})
    assert recalc(path, path).ok
    assert {"C2": values_of(path)["C2"]} == close_to({"C2": expected})
    assert openpyxl.load_workbook(path)["Sheet1"]["C2"].value == f"={formula}"


def test_a_date_is_no_number(path):
    cells = {"A1": 100, "A2": datetime.date(2026, 5, 8)}
    cells |= {f"B{row}": f"=GLAND_BORE(A{row},20)" for row in (1, 2)}
    [error] = recalc(write_book(path, cells)).errors
    assert str(error).startswith('Sheet1!B2: #VALUE! GLAND_BORE: rod is "a date"')


def test_table_references(path):
    workbook = openpyxl.Workbook()
    for row in (
        ["rod", "bore"],
        *([rod, "=GLAND_BORE(Rods[[#This Row],[rod]],20)"] for rod in (100, 200)),
    ):
        workbook.active.append(row)
    workbook.active["D1"] = "=SUM(Rods[bore])"
    workbook.active.add_table(Table(displayName="Rods", ref="A1:B3"))
    workbook.save(path)
    recalc(path, path)
    assert values_of(path)["D1"] == pytest.approx(380)


def test_shared_and_array_formulas(path):
    with_rows(
        path,
        '<row r="1"><c r="A1"><v>100</v></c><c r="B1"><f t="shared" ref="B1:B2" si="0">'
        "GLAND_BORE(A1,$A$1/10)</f><v>1</v></c>"
        '<c r="C1"><f t="array" ref="C1:C2">GLAND_BORE(A1:A2,20)</f><v>1</v></c></row>'
        '<row r="2"><c r="A2"><v>200</v></c><c r="B2"><f t="shared" si="0"/><v>1</v></c><c r="C2">'
        "<v>1</v></c></row>",
    )
    assert recalc(path, path).ok
    assert [values_of(path)[cell] for cell in ("B1", "B2", "C1", "C2")] == pytest.approx(
        [120, 220, 140, 240]
    )


def test_a_spill_grows_and_shrinks(path):
    with_rows(
        path,
        '<row r="1"><c r="A1"><v>2</v></c><c r="B1" cm="1"><f t="array" ref="B1:B2">'
        "GLAND_BORE(_xlfn.SEQUENCE(A1),1)</f><v>3</v></c>"
        '<c r="C1"><f>SUM(_xlfn.ANCHORARRAY(B1))</f></c></row><row r="2"><c r="B2"><v>4</v></c>'
        "</row>"
        '<row r="6"><c r="B6"><v>9</v></c></row>',
    )
    for count in (4, 1):
        assert recalc(path, path, {"Sheet1!A1": count}).ok
        values = values_of(path)
        assert [values[f"B{row}"] for row in range(1, 6) if f"B{row}" in values] == pytest.approx(
            [3, 4, 5, 6][:count]
        )
        assert values["C1"] == pytest.approx(sum([3, 4, 5, 6][:count]))
    assert "#SPILL!" in recalc(path, path, {"Sheet1!A1": 8}).errors[0].message
    assert values_of(path)["B6"] == 9


def test_everything_else_survives_byte_for_byte(tmp_path):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet["A1"], sheet["B1"], sheet["A1"].comment = (
        100,
        "=GLAND_BORE(A1,20)",
        Comment("measured", ""),
    )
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
    before = parts_of(
        write_parts(source, parts_of(source) | {"xl/vbaProject.bin": bytes(range(256))})
    )
    recalc(source, target := tmp_path / "out.xlsm", {"Sheet!A1": "200"})
    after, changed = parts_of(target), "xl/worksheets/sheet1.xml"
    assert {name for name in before | after if before[name] != after[name]} == {changed}
    assert before[changed].split(b"</sheetData>")[1] == after[changed].split(b"</sheetData>")[1]
    assert values_of(target)["B1"] == pytest.approx(240)


def test_a_value_with_a_unit_is_converted_or_passed_on(path):
    cells = {"A1": 1, "B1": "mm", "A2": 1, "A3": "=GLAND_BORE(A1,A2)", "A4": "old"}
    write_book(path, cells, {"rod": "Sheet1!$A$1"})
    recalc(path, path, {"ROD": "4 in", "Sheet1!A2": "2 cm", "sheet1!$A$4": "=1+1"})
    values = values_of(path)
    assert [values[f"A{row}"] for row in range(1, 5)] == [
        101.6,
        "2 cm",
        pytest.approx(141.6),
        "=1+1",
    ]
    assert openpyxl.load_workbook(path).active["A4"].data_type == "s"


def test_errors_and_failed_checks_are_listed_with_their_cause(path):
    cells = {
        "A1": "=GLAND_BORE(-1,20)",
        "A2": "=A1*2",
        "A3": "=1/0",
        "B1": '=IF(1>2,"pass","FAIL")',
    }
    outcome = recalc(
        write_book(path, cells | {"B2": '=MECH_CHECK("GLAND_PACKING_THICKNESS",100,3)'}), path
    )
    assert list(map(str, outcome.errors)) == [
        "Sheet1!A1: #NUM! GLAND_BORE: rod is -1 mm; allowed: above 0 mm",
        "Sheet1!A2: #NUM! passed on from Sheet1!A1",
        "Sheet1!A3: #DIV/0! a division by zero or by a blank cell",
    ]
    assert [problem.cell for problem in outcome.failed_checks] == ["Sheet1!B1", "Sheet1!B2"]
    assert values_of(path)["A2"] == "#NUM!"


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("MY_MACRO(1)", "MY_MACRO"),
        ("GAP_FLOWW(1)", "did you mean GAP_FLOW"),
        ("[2]Data!A1", "another workbook"),
        ("A1+1", "circular"),
        ('_xlfn.WEBSERVICE("x")', "WEBSERVICE"),
        ("SUM(1", "parenthesis"),
        ("ROMAN(499,2)", "can get wrong"),
        ('TEXT(5,"0.0E+0")', "can get wrong"),
    ],
)
def test_what_cannot_be_computed_is_named_and_never_looks_fresh(path, formula, cause):
    cells = (
        f'<c r="A1"><f>{formula}</f><v>5</v></c><c r="B1"><f>IFERROR(A1,0)</f><v>5</v></c><c '
        'r="C1"><f>1+1</f></c>'
    )
    outcome = recalc(with_rows(path, f'<row r="1">{cells}</row>'), path)
    assert [problem.cell for problem in outcome.not_computed] == ["Sheet1!A1", "Sheet1!B1"]
    assert cause in outcome.not_computed[0].message
    assert values_of(path) == {"C1": 2, "Sheet1!C1": 2}


def test_sums_that_the_engine_would_get_wrong_are_named(path):
    cells = {
        **NUMBERS,
        "B1": "=GLAND_BORE(-1,1)",
        "C1": '=SUMIF(A1:A3,">0",B1:B3)',
        "C2": "=SUBTOTAL(109,A1:A3)",
    }
    assert [problem.cell for problem in recalc(write_book(path, cells)).not_computed] == [
        "Sheet1!C1"
    ]
    patch_part(path, "xl/worksheets/sheet1.xml", '<row r="3"', '<row r="3" hidden="1"')
    assert "hidden or filtered rows" in recalc(path).not_computed[1].message


def test_solving_a_whole_sheet(written):
    outcome = recalc(written / "cup-seal.xlsx", solve=("pressure", "friction", "1 kN"))
    assert outcome.values["pressure"] == pytest.approx(1000 / (math.pi * 100 * 12 * 0.05) * 10)
    with pytest.raises(DomainError, match="no width gives force"):
        recalc(written / "cup-seal.xlsx", solve=("width", "force", 5))
    with pytest.raises(InputError, match="only an input"):
        recalc(written / "cup-seal.xlsx", solve=("force", "friction", 5))
