from pathlib import Path

from mechcells.workbooks import Outcome
from mechcells.workbooks.jobs.batch.summary_columns import SummaryColumns
from mechcells.workbooks.jobs.batch.worker import CaseTask, Computed
from support.cases import cup_seal, own_inputs, table

LAST = ["status", "message", "from template", "file", "row"]


def headings(text, inputs):
    return SummaryColumns(inputs, table(text, inputs).columns).headings


def own_summary():
    cells = {"A1": "=A2+A3", "B1": "mm", "A2": 1, "B2": "mm", "A3": 2, "A4": 3, "A5": "=A4"}
    inputs = own_inputs(cells, total="A1", gap="A3", rod="A2")
    cases = table("case,Sheet1!A4,note,gap\nfirst,5,new,\n,,,6\n", inputs, keep=["note"])
    tasks = [CaseTask(row, Path("out/file.xlsx")) for row in cases]
    return SummaryColumns(inputs, cases.columns), tasks


def test_labels_come_first_then_inputs_then_results():
    columns, _ = own_summary()
    assert columns.headings == ["case", "note", "rod [mm]", "gap", "Sheet1!A4", "total [mm]", *LAST]


def test_a_line_lists_the_columns_that_its_row_left_empty():
    columns, (named, unnamed) = own_summary()
    computed = Computed([1, 2, 5, 3], Outcome())
    line = columns.line(named, computed, "ok", "fine")
    assert line == ["first", "new", 1, 2, 5, 3, "ok", "fine", "gap", "file.xlsx", 2]
    line = columns.line(unnamed, computed, "ok", "")
    assert (line[0], line[-3], line[-1]) == ("file", "Sheet1!A4", 3)


def test_every_input_that_a_row_does_not_set_is_from_the_template():
    columns, (first, _) = own_summary()
    assert {columns.headings[at] for at in columns.from_template(first.row)} == {"rod [mm]", "gap"}


def test_a_case_that_was_not_written_has_no_values_and_no_file():
    columns, (first, _) = own_summary()
    line = columns.line(first, Computed([], Outcome(), "fault"), "error", "why")
    assert line == ["first", "new", None, None, None, None, "error", "why", None, None, 2]


def test_a_templates_title_block_is_shown_only_where_the_table_sets_it():
    shown = headings("part\nram\n", cup_seal())
    assert {"part", "diameter [mm]", "mu", "friction [N]"} <= set(shown)
    assert "project" not in shown
    assert shown.count("status") == 1


def test_a_users_workbook_has_no_title_block():
    inputs = own_inputs({"A1": "hall", "A2": 1}, project="A1", rod="A2")
    assert headings("rod\n1\n", inputs) == ["case", "project", "rod", *LAST]


def test_without_a_named_result_the_first_200_formulas_are_shown():
    inputs = own_inputs({"A1": 1} | {f"B{row}": "=A1" for row in range(1, 203)}, rod="A1")
    formulas = [f"Sheet1!B{row}" for row in range(1, 201)]
    assert headings("rod\n1\n", inputs) == ["case", "rod", *formulas, *LAST]
