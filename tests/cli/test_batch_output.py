import collections
from pathlib import Path

import pytest
from mechcells import workbooks
from mechcells.workbooks import Case, Outcome

LINE = "batch cup-seal cases.csv -o out"
WROTE = f"Wrote {Path('out/summary.csv')} and .xlsx."
SHOW_CURSOR, ERASE_LINE = "\x1b[?25h", "\x1b[2K"


@pytest.fixture
def cases_end_as(stand_in):
    def cases_end_as(*statuses):
        def batch(call):
            for row, status in enumerate(statuses, 2):
                if status == "interrupted":
                    raise KeyboardInterrupt
                call["on_case"](Case(f"c{row}", row, status, "why", None, Outcome(), len(statuses)))
            return collections.Counter(statuses)

        stand_in(workbooks, "batch", batch)

    return cases_end_as


def test_cases_that_are_not_ok_are_listed_and_all_are_counted(command, cases_end_as):
    cases_end_as("ok", "bad row", "ok", "failed check")
    _, out, err = command(LINE)
    assert out.splitlines() == [
        "bad row: c3: why",
        "failed check: c5: why",
        f"{WROTE} Cases: 2 ok, 1 bad row, 1 failed check.",
    ]
    assert err == ""


@pytest.mark.parametrize(("total", "counted"), [(99, []), (100, range(10, 101, 10))])
def test_a_log_gets_a_count_at_each_tenth_of_a_long_run(command, cases_end_as, total, counted):
    cases_end_as(*["ok"] * total)
    assert command(LINE).err.splitlines() == [f"{done} of {total} cases" for done in counted]


def test_a_terminal_gets_a_bar_that_goes_away(command, cases_end_as, terminal):
    cases_end_as(*["ok"] * 100)
    terminal("stderr")
    err = command(LINE).err
    assert "100/100" in err
    assert "of 100 cases" not in err
    assert err.endswith(ERASE_LINE)


def test_the_bar_takes_no_lines_from_a_pipe(command, cases_end_as, terminal):
    cases_end_as("error")
    terminal("stderr")
    assert command(LINE).out == f"error: c2: why\n{WROTE} Cases: 1 error.\n"


def test_on_one_terminal_the_lines_are_put_above_the_bar(command, cases_end_as, terminal):
    cases_end_as("error")
    terminal("stdout", "stderr")
    assert f"{ERASE_LINE}error: c2: why\n" in command(LINE).err


def test_an_interrupt_gives_the_cursor_back(command, cases_end_as, terminal):
    cases_end_as("ok", "interrupted")
    terminal("stderr")
    status, out, err = command(LINE)
    assert (status, out) == (130, "")
    assert SHOW_CURSOR in err
