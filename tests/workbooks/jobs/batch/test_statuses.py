import pytest
from mechcells.workbooks import Outcome, Problem
from mechcells.workbooks.formulas.addresses import Address
from mechcells.workbooks.jobs.batch.case_row import CaseRow
from mechcells.workbooks.jobs.batch.columns import InputColumn
from mechcells.workbooks.jobs.batch.statuses import status_and_message
from mechcells.workbooks.jobs.batch.worker import Computed

ROD, BORE = Address("S", 1, 1), Address("S", 2, 1)
COLUMNS = [InputColumn(1, "Rod", ROD, None), InputColumn(2, "Bore", BORE, None)]
ROW = CaseRow(7, "", [], {ROD: 1.0}, [])  # its bore is left empty
GRAVEST_FIRST = ["not_computed", "errors", "failed_checks", "warnings"]


def judged(**findings):
    return status_and_message(ROW, Computed([], Outcome(**findings)), COLUMNS)


def test_without_findings_there_is_no_message():
    assert judged() == ("ok", "")


@pytest.mark.parametrize(
    ("gravest", "status", "message"),
    [
        (0, "not computed", "row 7, first: not_computed"),
        (1, "error", "row 7, first: errors"),
        (2, "failed check", "row 7, first: failed_checks; row 7, S!B2: failed_checks"),
        (3, "ok", "row 7, first: warnings; row 7, S!B2: warnings"),
    ],
)
def test_the_gravest_kind_of_finding_decides(gravest, status, message):
    findings = {
        kind: [Problem("S!B1", "first", kind), Problem("S!B2", "", kind)]
        for kind in GRAVEST_FIRST[gravest:]
    }
    assert judged(**findings) == (status, message)


def test_an_error_is_laid_at_the_column_that_set_an_impossible_value():
    checks = [Problem("S!A2", "bore", "from the template"), Problem("S!A1", "rod", "negative")]
    errors = [Problem("S!A3", "force", "#NUM!")]
    assert judged(errors=errors, failed_checks=checks) == (
        "error",
        "row 7, column B (Rod): negative",
    )


def test_a_message_holds_ten_findings():
    _, message = judged(warnings=[Problem("S!B1", "x", str(at)) for at in range(1, 13)])
    assert message.split("; ") == [f"row 7, x: {at}" for at in range(1, 11)]


def test_a_fault_is_the_rows_or_else_an_error():
    refused = Computed([], Outcome(), "row 7: unreadable")
    bad_row = ROW._replace(faults=["row 7: unreadable"])
    assert status_and_message(bad_row, refused, COLUMNS) == ("bad row", "row 7: unreadable")
    unwritten = Computed([], Outcome(), "disk full")
    assert status_and_message(ROW, unwritten, COLUMNS) == ("error", "row 7: disk full")
