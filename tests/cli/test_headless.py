"""The jobs are stood in for, except where a test writes its own workbook."""

from pathlib import Path

import pytest
from mechcells import workbooks
from mechcells.core import InputError
from mechcells.workbooks import Outcome, Problem
from support.books import values_of, write_book

PROBLEM = Problem("S!B4", "", "why")


@pytest.fixture
def recalcs(stand_in):
    outcome = Outcome({"rod": 100 / 3, "mu": 0.25}, {"rod": "mm"})
    return stand_in(workbooks, "recalc", outcome)


def test_recalc_has_a_status_for_each_kind_of_finding(run, tmp_path):
    formulas = {0: "=1+1", 3: "=1/0", 4: '="FAIL"', 5: "=MY_MACRO()"}
    for status, formula in formulas.items():
        write_book(tmp_path / f"{status}.xlsx", {"B4": formula})
        assert ("Sheet1!B4" in run(f"recalc {status}.xlsx --check", status)) == bool(status)
    run("recalc absent.xlsx 0.xlsx 3.xlsx -o out", 1)
    assert values_of(tmp_path / "out" / "0.xlsx")["B4"] == 2
    run("recalc 4.xlsx 3.xlsx --in-place", 3)
    assert values_of(tmp_path / "3.xlsx")["B4"] == "#DIV/0!"


@pytest.mark.parametrize(
    ("line", "targets"),
    [
        ("in/a.xlsx -o b.xlsx", ["b.xlsx"]),
        ("in/a.xlsx --output b.txt", ["b.txt"]),  # for the job to refuse
        ("in/a.xlsx -o out", ["out/a.xlsx"]),
        ("in/a.xlsx -o folder.xlsx", ["folder.xlsx/a.xlsx"]),
        ("a.xlsx b.xlsm -o rev.2", ["rev.2/a.xlsx", "rev.2/b.xlsm"]),
        ("a.xlsx b.xlsx -o folder.xlsx", ["folder.xlsx/a.xlsx", "folder.xlsx/b.xlsx"]),
        ("a.xlsx in/a.xlsx --in-place", ["a.xlsx", "in/a.xlsx"]),
    ],
)
def test_where_recalc_writes(run, recalcs, tmp_path, line, targets):
    (tmp_path / "folder.xlsx").mkdir()
    assert run(f"recalc {line}").splitlines() == [f"Wrote {Path(one)}" for one in targets]
    assert [call["target"] for call in recalcs] == list(map(Path, targets))


def test_a_check_writes_nothing(run, recalcs):
    assert run("recalc a.xlsx --check") == "Computed a.xlsx\n"
    assert recalcs == [{"source": Path("a.xlsx"), "target": None, "values": {}, "solve": None}]


@pytest.mark.parametrize(("name", "solved"), [("rod", "33.3333333 mm"), ("mu", "0.25")])
def test_recalc_sets_and_solves(run, recalcs, name, solved):
    said = run(f"recalc a.xlsx --check --set a=1 --set 'b=2 in' --solve {name} --for 'bore=4 in'")
    assert said.splitlines() == ["Computed a.xlsx", f"  solved: {name} = {solved}"]
    assert recalcs[0]["values"] == {"a": "1", "b": "2 in"}
    assert recalcs[0]["solve"] == (name, "bore", "4 in")


@pytest.mark.parametrize(
    ("line", "status", "cause"),
    [
        ("a.xlsx", 2, "give one of -o, --in-place and --check"),
        ("a.xlsx -o b.xlsx --check", 2, "give one of"),
        ("a.xlsx --in-place --check", 2, "give one of"),
        ("a.xlsx --check --solve rod", 2, "go together"),
        ("a.xlsx --check --for bore=1", 2, "go together"),
        ("a.xlsx --check --solve rod --for bore", 1, "--for takes NAME=VALUE"),
        ("a.xlsx b.xlsx -o c.XLSX", 1, "-o names a folder, not the file c.XLSX"),
        ("a.xlsx b.xlsx -o c.xlsm", 1, "-o names a folder"),
        ("a.xlsx in/A.xlsx -o out", 1, "would replace each other in out"),
    ],
)
def test_recalc_refuses_before_it_computes(run, recalcs, line, status, cause):
    assert cause in run(f"recalc {line}", status)
    assert recalcs == []


def test_among_several_workbooks_a_refusal_names_its_own_once(command, stand_in):
    stand_in(workbooks, "recalc", InputError("cannot read b.xlsx"))
    assert command("recalc a.xlsx --check") == (1, "", "Error: cannot read b.xlsx\n")
    both = "Error: a.xlsx: cannot read b.xlsx\nError: cannot read b.xlsx\n"
    assert command("recalc a.xlsx b.xlsx --check") == (1, "", both)


def test_a_batch_uses_all_cores_and_writes_no_reports_by_default(run, stand_in):
    calls = stand_in(workbooks, "batch", {"ok": 1})
    run("batch cup-seal cases.csv -o out")
    del calls[0]["on_case"]
    paths = {"template": "cup-seal", "cases": Path("cases.csv"), "folder": Path("out")}
    unset = {"units": None, "decimal": None, "sheet": None}
    assert calls == [{**paths, **unset, "keep": (), "reports": [], "workers": 0}]


@pytest.mark.parametrize(
    ("flags", "name", "value"),
    [
        ("--keep a --keep b", "keep", ["a", "b"]),
        ("--report", "reports", ["html"]),
        ("--pdf", "reports", ["pdf"]),
        ("--pdf --report", "reports", ["html", "pdf"]),
        ("--units US", "units", "US"),
        ("--decimal ,", "decimal", ","),
        ("--sheet Cases", "sheet", "Cases"),
        ("--workers 3", "workers", 3),
    ],
)
def test_a_batchs_flags_reach_the_job(run, stand_in, flags, name, value):
    calls = stand_in(workbooks, "batch", {"ok": 1})
    run(f"batch cup-seal cases.csv -o out {flags}")
    assert calls[0][name] == value


def test_a_batch_takes_no_negative_number_of_workers(run):
    assert "--workers" in run("batch cup-seal cases.csv -o out --workers -1", 2)


@pytest.mark.parametrize(
    ("statuses", "usual", "strict"),
    [
        (["ok"], 0, 0),
        (["ok", "failed check"], 0, 4),
        (["failed check", "bad row"], 3, 3),
        (["error", "ok"], 3, 3),
        (["error", "not computed"], 5, 5),
    ],
)
def test_a_batchs_exit_status(command, stand_in, statuses, usual, strict):
    stand_in(workbooks, "batch", dict.fromkeys(statuses, 1))
    line = "batch cup-seal cases.csv -o out"
    assert (command(line).status, command(f"{line} --strict").status) == (usual, strict)


def test_a_report_fails_a_check_only_if_strict(command, stand_in):
    calls = stand_in(workbooks, "report", Outcome(failed_checks=[PROBLEM]))
    said = "Wrote b.pdf\n  failed check: S!B4: why\n"
    assert command("report a.xlsx -o b.pdf") == (0, said, "")
    assert command("report a.xlsx -o b.pdf --strict") == (4, said, "")
    assert calls[0] == {"source": Path("a.xlsx"), "target": Path("b.pdf")}


@pytest.mark.parametrize(("flags", "form"), [("", "plain"), ("--as lambda", "lambda")])
def test_an_export_lists_its_notes(command, stand_in, flags, form):
    calls = stand_in(workbooks, "export", ["one", "two"])
    assert command(f"export a.xlsx -o b.xlsx {flags}") == (0, "Wrote b.xlsx\n  one\n  two\n", "")
    assert list(calls[0].values()) == [Path("a.xlsx"), Path("b.xlsx"), form]
