"""What became of a case, in a word and in a message."""

from collections.abc import Collection, Sequence

from ...computing.outcome import Outcome, Problem
from .case_row import CaseRow
from .columns import InputColumn
from .worker import Computed

OK = "ok"
FAILED_CHECK = "failed check"
ERROR = "error"
NOT_COMPUTED = "not computed"
BAD_ROW = "bad row"

_MOST_PROBLEMS = 10  # in one message


def _gravest(outcome: Outcome, cells_set: Collection[str]) -> tuple[str, list[Problem]]:
    if outcome.not_computed:
        return NOT_COMPUTED, outcome.not_computed[:1]
    if outcome.errors:
        # An impossible value in the table tells more than the error that it leads to.
        causes = [problem for problem in outcome.failed_checks if problem.cell in cells_set]
        return ERROR, causes or outcome.errors[:1]
    if outcome.failed_checks:
        return FAILED_CHECK, outcome.failed_checks
    return OK, outcome.warnings


def status_and_message(
    row: CaseRow, computed: Computed, columns: Sequence[InputColumn]
) -> tuple[str, str]:
    if row.faults:
        return BAD_ROW, computed.fault
    if computed.fault:
        return ERROR, f"row {row.number}: {computed.fault}"
    set_by = {str(column.address): column for column in columns if column.address in row.values}
    status, problems = _gravest(computed.outcome, set_by)

    def worded(problem: Problem) -> str:
        place = set_by.get(problem.cell) or problem.name or problem.cell
        return f"row {row.number}, {place}: {problem.message}"

    return status, "; ".join(map(worded, problems[:_MOST_PROBLEMS]))
