import itertools

import pytest
from mechcells.cli.output import (
    Status,
    complain,
    say,
    say_findings,
    say_table,
    unless_only_checks,
    value_text,
    worst,
)
from mechcells.workbooks import Outcome, Problem

GRAVEST_FIRST = [1, 5, 3, 4, 0]  # docs/headless.md


def test_the_exit_statuses_are_the_documented_ones():
    names = ["OK", "REFUSED", "USAGE", "ERRORS", "FAILED_CHECKS", "NOT_COMPUTED"]
    assert [Status[name] for name in names] == [0, 1, 2, 3, 4, 5]


def test_of_several_statuses_the_gravest_counts():
    for graver, milder in itertools.combinations(map(Status, GRAVEST_FIRST), 2):
        assert worst([graver, milder]) == worst([milder, graver]) == graver
    assert worst([]) == 0


def test_only_a_failed_check_depends_on_strict():
    statuses = list(map(Status, GRAVEST_FIRST))
    assert [unless_only_checks(status, strict=True) for status in statuses] == GRAVEST_FIRST
    assert [unless_only_checks(status, strict=False) for status in statuses] == [1, 5, 3, 0, 0]


def test_a_users_text_cannot_break_a_line_or_steer_the_terminal(capsys):
    say("a\r\nb\x1b[2J\x00c\x7f\x9bd\te")
    complain("f\n\x1b[1m")
    complain("g", "Warning")
    assert capsys.readouterr() == ("a b [2J c d\te\n", "Error: f [1m\nWarning: g\n")


def test_letters_that_a_console_lacks_are_spelt_out():
    assert "é: √d⁴ ≤ 2".encode("cp1252", "mechcells") == b"\xe9: sqrtd^4 <= 2"


@pytest.mark.parametrize(
    ("value", "text"), [(1 / 3, "0.333333"), (140.0, "140"), (None, ""), (0, "0"), ("M8", "M8")]
)
def test_a_value_has_six_digits(value, text):
    assert value_text(value) == text


def test_a_pipe_gets_one_line_a_row(capsys):
    say_table([("a", "word " * 50 + "end", "x"), ("long", "b", "")])
    assert capsys.readouterr().out == f"a     {'word ' * 50}end  x\nlong  b\n"


def test_a_terminal_gets_all_but_the_first_column_wrapped(capsys, terminal):
    terminal("stdout")
    name = "a name of several words that is never wrapped"
    say_table([(name, "some words to wrap"), ("[bold]b\x1b", "x" * 20)])
    assert [line.rstrip() for line in capsys.readouterr().out.splitlines()] == [
        f"{name}  some words to",
        f"{'':45}  wrap",
        f"{'[bold]b':45}  {'x' * 13}",
        f"{'':45}  {'x' * 7}",
    ]


def test_findings_are_listed_gravest_first(capsys):
    kinds = ["warnings", "failed_checks", "errors", "not_computed"]
    findings = {kind: [Problem("S!A1", "", "one")] for kind in kinds}
    findings["errors"].append(Problem("S!A2", "bore", "two"))
    assert say_findings(Outcome(**findings)) == 5
    assert capsys.readouterr().out.splitlines() == [
        "  not computed: S!A1: one",
        "  error: S!A1: one",
        "  error: S!A2 (bore): two",
        "  failed check: S!A1: one",
        "  warning: S!A1: one",
    ]


@pytest.mark.parametrize(("kind", "status"), [("errors", 3), ("failed_checks", 4), ("warnings", 0)])
def test_each_kind_of_finding_has_its_status(kind, status):
    assert say_findings(Outcome(**{kind: [Problem("S!A1", "", "one")]})) == status
