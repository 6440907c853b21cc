"""Whole commands, with nothing stood in."""

import os
import subprocess
import sys
import zipfile

import pytest
from mechcells.workbooks import template_names
from support.books import PRINTED, named_values


def test_examples_says_what_it_reproduced_and_why_not(run, tmp_path):
    said = run("examples out")
    met = [row for row in PRINTED if not row["right"]]
    assert f"Reproduced {len(met)} of {len(PRINTED)} printed results" in said
    assert "Flange bending stress: 144.4 kgf/cm², printed 142. The source text reads 142" in said
    for folder in ("out", "out/plain"):
        assert {path.stem for path in tmp_path.glob(f"{folder}/*.xlsx")} == set(template_names())


@pytest.mark.parametrize(
    ("line", "status", "cause"),
    [
        ("call GAP_FLW 1", 1, "did you mean GAP_FLOW"),
        ("show GLAND_BOLTFORCE", 1, "did you mean GLAND_BOLT_FORCE"),
        ("call GLAND_BORE -1 2", 1, "rod is -1 mm"),
        ("call GLAND_BORE 1", 1, "packing is blank"),
        ("call GLAND_BORE 1 2 metric 4", 1, "at most 3 arguments"),
        ("call GLAND_BORE 1,250 2", 1, "two readings"),
        ("call GLAND_BORE rood=1", 1, "did you mean rod"),
        ("new cupseal", 1, "did you mean cup-seal"),
        ("new cup-seal --set pressure", 1, "NAME=VALUE"),
        ("new cup-seal --units imperial", 1, "imperial"),
        ("new cup-seal -o a.txt", 1, "must end in .xlsx"),
        ("recalc absent.xlsx -o b.xlsx", 1, "cannot read absent.xlsx"),
        ("recalc a.xlsx", 2, "--in-place"),
        ("recalk", 2, "recalc"),
        ("export a.xlsx", 2, "--output"),
        ("export a.xlsx -o b.xlsx --as plane", 1, "cannot read"),
        ("install word", 2, "excel"),
        ("build-addin excel -o a.oxt", 1, ".xlam"),
        ("batch cup-seal absent.csv -o out", 1, "cannot read absent.csv"),
    ],
)
def test_a_mistake_gets_one_line(run, line, status, cause):
    [said] = run(line, status).splitlines()
    assert said.startswith("Error: ")
    assert cause in said


def test_from_a_template_to_reports(run, tmp_path):
    run("new cup-seal --set 'pressure=20 MPa'")
    assert "exists already" in run("new cup-seal", 1)
    assert "solved: mu = 0.0530516477" in run(
        "recalc cup-seal.xlsx -o a.xlsx --solve mu --for 'friction=4 kN'"
    )
    assert named_values(tmp_path / "a.xlsx")["friction"] == pytest.approx(4000)
    (tmp_path / "cases.csv").write_text("case,temperature\ncool,20\nhot,90\n")
    assert "1 ok, 1 failed check" in run("batch a.xlsx cases.csv -o out --report --pdf")
    run("batch a.xlsx cases.csv -o out --strict", 4)
    assert "duty_check" in run("report out/hot.xlsx -o hot.pdf")
    run("export a.xlsx -o b.xlsx --as lambda")
    assert {"hot.xlsx", "hot.html", "hot.pdf"} < {
        path.name for path in (tmp_path / "out").iterdir()
    }


def test_add_ins_and_catalogue_workbooks_are_written(run, tmp_path):
    for line in (
        "build-addin excel -o a.xlam",
        "build-addin libreoffice -o a.oxt",
        "starter",
        "self-test",
    ):
        run(line)
    assert [zipfile.is_zipfile(path) for path in tmp_path.iterdir()] == [True] * 4


def test_a_call_does_not_wait_for_what_only_workbooks_need():
    script = (
        "import sys; from mechcells.cli.main import main; "
        "main(['call', 'GLAND_BORE', '100', '20']); print(*sys.modules)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    result, modules = done.stdout.splitlines()
    assert result == "140 mm"
    assert set(modules.split()) & {"formualizer", "openpyxl", "rich", "scipy", "typst"} == set()


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "cp437"])
def test_any_console_encoding(encoding):
    command = [sys.executable, "-m", "mechcells.cli", "show", "CUP_FRICTION"]
    done = subprocess.run(
        command, env=os.environ | {"PYTHONIOENCODING": encoding}, capture_output=True, check=True
    )
    assert b"mu" in done.stdout
    assert b"?" not in done.stdout
