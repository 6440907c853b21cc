import csv
import datetime
import math
import shutil
from pathlib import Path

import openpyxl
import pytest
from mechcells.core import MechError
from mechcells.workbooks import batch
from mechcells.workbooks.jobs.batch import job
from support.books import named_values, patch_part, write_book
from support.cases import CUP_SEAL

CLEAN = "case,diameter,pressure\nÖlpresse,80.5,100\nb,120,1250\n"
FRICTION = [
    math.pi * diameter * 12 * pressure / 10 * 0.05
    for diameter, pressure in ((80.5, 100), (120, 1250))
]


@pytest.fixture
def run(tmp_path):
    def run(cases, template=CUP_SEAL, **options):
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


def test_each_case_is_announced_in_order_and_counted(tmp_path):
    table = tmp_path / "cases.csv"
    table.write_text("case,temperature\nhot,90\n\n,20\nbad,warm\ncool,10\n")
    cases = []
    counts = batch(CUP_SEAL, table, tmp_path / "out", on_case=cases.append)
    assert counts == {"failed check": 1, "ok": 2, "bad row": 1}
    assert [(case.name, case.row, case.status, case.path, case.total) for case in cases] == [
        ("hot", 2, "failed check", tmp_path / "out" / "hot.xlsx", 4),
        ("case-2", 4, "ok", tmp_path / "out" / "case-2.xlsx", 4),
        ("bad", 5, "bad row", None, 4),
        ("cool", 6, "ok", tmp_path / "out" / "cool.xlsx", 4),
    ]
    assert cases[0].message.startswith("row 2, duty_check: ")
    assert cases[0].outcome.values["temperature"] == 90
    written = {path.name for path in (tmp_path / "out").iterdir()}
    assert written == {"hot.xlsx", "case-2.xlsx", "cool.xlsx", "summary.csv", "summary.xlsx"}


def test_values_from_the_template_are_set_in_italics(run, tmp_path):
    run("diameter,pressure\n80,\n")
    headings, line = openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx").active
    italic = {heading.value: cell.font.italic for heading, cell in zip(headings, line)}
    assert italic["pressure [bar]"] and italic["width [mm]"]
    assert not (italic["diameter [mm]"] or italic["friction [N]"] or italic["case"])


def test_one_process_is_the_default(run, monkeypatch):
    asked = []
    monkeypatch.setattr(job, "process_count", lambda *given, **named: asked.append(given) or 1)
    run(CLEAN)
    assert asked == [(1, 2)]


def test_a_named_template_comes_in_the_units_asked_for(run):
    [row] = run("diameter\n25.4 mm\n", "cup-seal", units="US")
    assert row["diameter [in]"] == "1"


def test_a_template_without_an_ending_may_be_a_file(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_book(tmp_path / "cup-seal", {"A1": 1, "A2": "=2*A1"})
    assert run("Sheet1!A1\n4\n", "cup-seal")[0]["Sheet1!A2"] == "8"


def test_the_cases_of_a_macro_workbook_keep_its_ending(run, tmp_path):
    template = write_book(tmp_path / "own.xlsm", {"A1": 1})
    plain = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
    macros = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
    patch_part(template, "[Content_Types].xml", plain, macros)
    assert run("Sheet1!A1\n4\n", template)[0]["file"] == "case-1.xlsm"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"decimal": ";"}, 'the decimal mark is "." or ",", not ";"'),
        ({"reports": ["html", "docx"]}, 'a report is "html" or "pdf"'),
        ({"units": "US"}, "for a named template only"),
        ({"sheet": "Cases"}, 'cases.csv: it has no sheet "Cases"'),
        ({"template": "absent.xlsx"}, "cannot read absent.xlsx"),
        ({"template": Path("cup-seal")}, "cannot read cup-seal"),
        ({"template": "cupseal"}, "did you mean cup-seal"),
        ({"template": __file__}, r"test_job\.py: "),
    ],
)
def test_a_bad_option_is_refused_before_anything_is_written(run, tmp_path, options, cause):
    with pytest.raises(MechError, match=cause):
        run(CLEAN, **options)
    assert not (tmp_path / "out").exists()


def test_both_kinds_of_report_may_be_asked_for(tmp_path):
    template = write_book(tmp_path / "own.xlsx", {"A1": 1})
    (tmp_path / "cases.csv").write_text("Sheet1!A1\nnone\n")
    counts = batch(template, tmp_path / "cases.csv", tmp_path / "out", reports=["pdf", "html"])
    assert counts == {"bad row": 1}


def test_a_table_over_64_mb_is_not_read(run, tmp_path):
    with (tmp_path / "large.csv").open("wb") as file:
        file.truncate(64 * 1024 * 1024 + 1)
    with pytest.raises(MechError, match="larger than the limit of 64 MB"):
        run(tmp_path / "large.csv")


def test_the_folder_is_no_file(run, tmp_path):
    (tmp_path / "out").write_text("mine")
    with pytest.raises(MechError, match="out is a file, not a folder"):
        run(CLEAN)


def test_the_summary_never_replaces_the_table(run, tmp_path):
    (tmp_path / "out").mkdir()
    for folder in (tmp_path, tmp_path / "out"):
        (folder / "Summary.csv").write_text("pressure\n1\n")
    with pytest.raises(MechError, match="the summary would replace"):
        run(tmp_path / "out" / "Summary.csv")
    (tmp_path / "out" / "Summary.csv").unlink()
    assert len(run(tmp_path / "Summary.csv")) == 1


def test_a_case_never_replaces_the_template(run, tmp_path):
    (tmp_path / "out").mkdir()
    template = shutil.copy(CUP_SEAL, tmp_path / "out" / "Press.xlsx")
    rows = run("case,pressure\npress,1\ncases,2\n", template)
    assert [row["file"] for row in rows] == ["press-2.xlsx", "cases.xlsx"]
    assert template.read_bytes() == CUP_SEAL.read_bytes()
