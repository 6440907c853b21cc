import csv
import datetime
import math

import openpyxl
import pytest
from mechcells.core import MechError
from mechcells.workbooks import batch
from support.books import named_values, write_book

CLEAN = "case,diameter,pressure\nÖlpresse,80.5,100\nb,120,1250\n"
FRICTION = [
    math.pi * diameter * 12 * pressure / 10 * 0.05
    for diameter, pressure in ((80.5, 100), (120, 1250))
]


@pytest.fixture
def run(tmp_path, written):
    def run(cases, template=written / "cup-seal.xlsx", **options):
        if isinstance(cases, str | bytes):
            data, cases = cases, tmp_path / "cases.csv"
            cases.write_bytes(data if isinstance(data, bytes) else data.encode())
        batch(template, cases, tmp_path / "out", **options)
        with (tmp_path / "out" / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    return run


def friction(rows):
    return [float(row["friction [N]"]) for row in rows]


@pytest.mark.parametrize(
    "cases",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\n,-,-\n", 1),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace(",", "\t").encode("utf-16-le"),
        "case;diameter;pressure\nÖlpresse;80,5;100\nb;120;1.250\n",
        "sep=;\ncase;diameter;pressure\nÖlpresse;80,5;100\nb;120;1250\n",
        'case,diameter,pressure\nÖlpresse,"80,5",100\nb,120,1250\n',
        "Presses of hall 2,,\n\n CASE , Diameter ,PRESSURE\n Ölpresse , 80.5 "
        ",100\n,,\nb,120,1250\n\n",
        "case,diameter [cm],pressure (MPa)\nÖlpresse,8.05,10\nb,12,1250 bar\n",
        "case,diameter,pressure\n,cm,bar\nÖlpresse,8.05,100\nb,12,125 MPa\n",
    ],
)
def test_cases_as_people_save_them(run, cases):
    rows = run(cases)
    assert [row["case"] for row in rows] == ["Ölpresse", "b"]
    assert friction(rows) == pytest.approx(FRICTION)


def test_workbooks_and_summaries_agree(run, tmp_path):
    cells = {
        "A1": "Title",
        "B3": "Diameter",
        "C3": "pressure",
        "B4": 80.5,
        "C4": 100,
        "B6": "12 cm",
        "C6": 1250,
    }
    rows = run(write_book(tmp_path / "cases.xlsx", cells), "cup-seal")
    assert friction(rows) == pytest.approx(FRICTION)
    assert [
        named_values(tmp_path / "out" / row["file"])["friction"] for row in rows
    ] == pytest.approx(FRICTION)
    headings, *values = openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx").active.values
    assert list(headings) == list(rows[0])
    assert [row[headings.index("friction [N]")] for row in values] == pytest.approx(FRICTION)


def test_several_processes_keep_the_order(run):
    rows = run("pressure\n" + "\n".join(map(str, range(1, 41))), workers=2)
    assert friction(rows) == pytest.approx([6 * math.pi * pressure for pressure in range(1, 41)])


def test_a_bad_row_is_named_and_the_others_go_on(run, tmp_path):
    rows = run("diameter;pressure\n100;3 mm\n-5;100\n100;1,250\n100;100;7\n;100\n")
    assert [row["status"] for row in rows] == ["bad row", "error", "bad row", "bad row", "ok"]
    for row, words in zip(
        rows,
        [
            "row 2, column B (pressure)",
            "row 3, column A (diameter)",
            "two readings",
            "row 5, column C",
        ],
    ):
        assert words in row["message"]
    assert (rows[4]["diameter [mm]"], rows[4]["from template"]) == ("100", "diameter")
    dated = write_book(tmp_path / "dated.xlsx", {"A1": "width", "A2": datetime.date(2026, 5, 8)})
    assert "date" in run(dated)[0]["message"]


def test_a_sum_below_the_cases_is_no_case(run):
    assert "looks like a sum" in run(CLEAN + "Total,200.5,1350\n")[-1]["message"]


def test_the_decimal_mark_can_be_stated(run):
    assert run("pressure;width\n1,250;12\n", decimal=",")[0]["pressure [bar]"] == "1.25"
    assert run("pressure;width\n1,250;12\n", decimal=".")[0]["pressure [bar]"] == "1250"


@pytest.mark.parametrize(
    ("cases", "cause"),
    [
        ("diameter,presure\n1,2\n", "did you mean pressure"),
        ("diameter,friction\n1,2\n", "is a result"),
        ("pressure [mm]\n1\n", "cannot be converted"),
        ("pressure,Pressure\n1,2\n", "earlier column"),
        ("pressure\n", "0 cases"),
        ("", "empty"),
        (CLEAN.encode() + b"Gr\xf6\xdfe,1,2\n", "mixes UTF-8 with another encoding, in line 4"),
        ('pressure\n"1\n2\n', "quotation marks"),
    ],
)
def test_a_bad_table_is_refused_before_anything_is_written(run, tmp_path, cases, cause):
    with pytest.raises(MechError, match=cause):
        run(cases)
    assert not (tmp_path / "out").exists()


def test_text_stays_text_and_names_stay_inside_the_folder(run, tmp_path):
    names = ["../up", "/top", "C:\\x", "CON", "summary", "twice", "TWICE", "=1+1"]
    rows = run(
        "case,note,project,pressure\n" + "".join(f"{name},=2+2,=3+3,100\n" for name in names),
        keep=["note"],
        reports=["html"],
    )
    assert {path.name for path in tmp_path.iterdir()} == {"cases.csv", "out"}
    assert len({row["file"].lower() for row in rows} - {"summary.xlsx", "con.xlsx"}) == len(names)
    assert len(list((tmp_path / "out").glob("*.html"))) == len(names)
    assert (rows[-1]["case"], rows[0]["note"]) == ("'=1+1", "'=2+2")
    summary = openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx").active
    assert (summary["B2"].value, summary["B2"].data_type) == ("=2+2", "s")
    assert named_values(tmp_path / "out" / rows[0]["file"])["project"] == "=3+3"


def test_a_users_own_workbook_as_template(run, tmp_path):
    cells = {"A1": 100, "B1": "mm", "A2": 20, "A3": "=GLAND_BORE(rod,A2)", "B3": "mm"}
    template = write_book(
        tmp_path / "own.xlsx", cells, {"rod": "Sheet1!$A$1", "bore": "Sheet1!$A$3"}
    )
    rows = run("rod [in],Sheet1!A2\n1,10\n2,\n", template)
    assert [float(row["bore [mm]"]) for row in rows] == pytest.approx([45.4, 90.8])
