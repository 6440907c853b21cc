"""What a batch prints while it runs, and at its end."""

import contextlib
import sys
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress

from ..workbooks.jobs.batch import statuses
from ..workbooks.jobs.batch.job import Case
from .output import Status, say, worst

_CASES_WORTH_COUNTING = 100
_EXIT_STATUSES = {
    statuses.OK: Status.OK,
    statuses.FAILED_CHECK: Status.FAILED_CHECKS,
    statuses.ERROR: Status.ERRORS,
    statuses.BAD_ROW: Status.ERRORS,
    statuses.NOT_COMPUTED: Status.NOT_COMPUTED,
}


def _count_each_tenth(done: int, total: int) -> None:
    if total >= _CASES_WORTH_COUNTING and done % (total // 10) == 0:
        print(f"{done} of {total} cases", file=sys.stderr)


@contextlib.contextmanager
def case_reporter() -> Iterator[Callable[[Case], None]]:
    """Says each case that is not ok. A terminal gets a progress bar, and a log a few counts."""
    on_screen = sys.stderr.isatty()
    with Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        transient=True,
        disable=not on_screen,
        redirect_stdout=sys.stdout.isatty(),
    ) as progress:
        task = progress.add_task("Cases", total=None)
        done = 0

        def report(case: Case) -> None:
            nonlocal done
            done += 1
            progress.update(task, total=case.total, completed=done)
            if case.status != statuses.OK:
                say(f"{case.status}: {case.name}: {case.message}")
            if not on_screen:
                _count_each_tenth(done, case.total)

        yield report


def say_counts(counts: Mapping[str, int], folder: Path) -> Status:
    listed = ", ".join(f"{count} {status}" for status, count in counts.items())
    say(f"Wrote {folder / 'summary.csv'} and .xlsx. Cases: {listed}.")
    return worst(_EXIT_STATUSES[status] for status in counts)
