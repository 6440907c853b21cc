"""The jobs are stood in for; test_commands.py runs the real ones."""

import re
from pathlib import Path
from unittest import mock

import pytest
from mechcells import workbooks
from mechcells.workbooks import Outcome, Problem
from mechcells.workbooks.jobs.fill import catalogue_books
from mechcells.workbooks.jobs.fill.job import Comparison, Example

PROBLEM = Problem("S!B4", "", "why")


def test_examples_explains_each_difference_and_adds_up(command, stand_in):
    comparisons = [
        Comparison("Bore", "mm", 140.0, 140.0, True, ""),
        Comparison("Force", "kgf", 1000 / 3, 330.0, False, "Rounded."),
        Comparison("Share", "", 0.5, 0.25, False, "Halved."),
        Comparison("Lift", "mm", "#NUM!", 2.0, False, "Lost."),
    ]
    examples = [
        Example("a", Path("a.xlsx"), Outcome(errors=[PROBLEM]), comparisons),
        Example("b", Path("b.xlsx"), Outcome(), []),
    ]

    def write(call):
        for example in examples:
            call["on_example"](example)
        return examples

    calls = stand_in(workbooks, "examples", write)
    status, out, _ = command("examples out")
    assert out.splitlines() == [
        "a.xlsx: 1 of 4 printed results reproduced",
        "  Force: 333.3 kgf, printed 330. Rounded.",
        "  Share: 0.5, printed 0.25. Halved.",
        "  Lift: #NUM!, printed 2. Lost.",
        "  error: S!B4: why",
        "b.xlsx: design sheet",
        "",
        "Reproduced 1 of 4 printed results; the other 3 differ for the reasons above.",
        f"The workbooks in {Path('out/plain')} calculate with nothing installed.",
    ]
    assert (status, calls[0]["folder"]) == (3, Path("out"))


def test_new_alone_lists_the_templates(run, tmp_path):
    listed = dict(re.split(" {2,}", line) for line in run("new").splitlines())
    assert listed == workbooks.template_names()
    assert "cup-seal" in listed
    assert list(tmp_path.iterdir()) == []


def test_new_names_the_file_after_the_template(run, stand_in):
    calls = stand_in(workbooks, "new", Outcome())
    assert run("new Cup-Seal") == "Wrote cup-seal.xlsx\n"
    target = Path("cup-seal.xlsx")
    assert calls == [{"template": "Cup-Seal", "target": target, "values": {}, "units": None}]


def test_new_passes_on_its_flags(run, stand_in):
    calls = stand_in(workbooks, "new", Outcome())
    assert run("new cup-seal -o a.xlsx --units US --set mu=0.1") == "Wrote a.xlsx\n"
    assert list(calls[0].values()) == ["cup-seal", Path("a.xlsx"), {"mu": "0.1"}, "US"]


def test_new_stops_at_a_file_that_the_user_did_not_name(run, stand_in, tmp_path):
    calls = stand_in(workbooks, "new", Outcome())
    (tmp_path / "cup-seal.xlsx").touch()
    assert "cup-seal.xlsx exists already; name the file to write with -o" in run("new cup-seal", 1)
    assert calls == []
    assert "Wrote cup-seal.xlsx" in run("new cup-seal -o cup-seal.xlsx")


def test_new_fails_a_check_only_if_strict(command, stand_in):
    stand_in(workbooks, "new", Outcome(failed_checks=[PROBLEM]))
    said = "Wrote cup-seal.xlsx\n  failed check: S!B4: why\n"
    assert command("new cup-seal") == (0, said, "")
    assert command("new cup-seal --strict") == (4, said, "")


@pytest.mark.parametrize(
    ("line", "maker", "file", "advice"),
    [
        ("starter", "lambda_starter", "mechcells-lambdas.xlsx", ""),
        ("starter -o a.xlsx", "lambda_starter", "a.xlsx", ""),
        (
            "self-test",
            "self_test",
            "mechcells-self-test.xlsx",
            ". Open it with the add-in installed.",
        ),
        ("self-test -o a.xlsx", "self_test", "a.xlsx", ". Open it with the add-in installed."),
    ],
)
def test_a_workbook_of_all_functions_is_saved(run, stand_in, line, maker, file, advice):
    book = mock.NonCallableMock()
    stand_in(catalogue_books, maker, book)
    assert run(line) == f"Wrote {file}{advice}\n"
    book.save.assert_called_once_with(Path(file))
