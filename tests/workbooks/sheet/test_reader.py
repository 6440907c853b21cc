import io

import openpyxl
import pytest
from mechcells.workbooks.sheet.reader import find_tables
from mechcells.workbooks.sheet.writer import write_template
from mechcells.workbooks.xlsx.book import Book
from support.books import parts_of, patch_part, with_rows, write_parts
from support.filled_sheets import design
from support.trial_sheets import LONG_NOTICE, cup, cup_design

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
HEADER = ["Description", "Value", "Unit", "Check", "Kind", "Name"]


def tables_of(workbook):
    file = io.BytesIO()
    workbook.save(file)
    return find_tables(Book(file.getvalue()))


def typed(*lines):
    """The tables in a workbook that holds these rows."""
    workbook = openpyxl.Workbook()
    for line in lines:
        workbook.active.append(line)
    return tables_of(workbook)


def test_a_written_sheet_is_read_row_by_row():
    table = find_tables(Book(write_template(design(cup))))["Calculation"]
    rows = {row.name or row.label: row for row in table.rows}
    assert [row.name for row in table.rows if row.name] == list(cup_design().rows)
    assert table.rows[0][:4] == ("heading", "", "Given", "")
    assert rows["diameter"] == ("input", "diameter", "Diameter", "mm", ("Calculation", 15, 3))
    found = {name: (rows[name].kind, rows[name].unit) for name in rows}
    assert found["mu"] == ("input", "")
    assert found["width"] == ("choice", "mm")
    assert found["friction"] == ("result", "N")
    assert found["friction_check"] == ("check", "")


def test_what_stands_above_the_table_is_read_by_its_kind():
    table = find_tables(cup_design().book)["Calculation"]
    assert table.preamble("subtitle") == ["A test"]
    assert table.preamble("notice")[:2] == ["Mind the gap.", LONG_NOTICE.strip()]


def test_a_notice_may_stand_in_any_row_above_the_header():
    notices = [[text, None, None, None, "notice"] for text in ("First", "Last", "Below")]
    table = typed(*notices[:2], HEADER, notices[2])["Sheet"]
    assert table.preamble("notice") == ["First", "Last"]


def test_a_subscript_is_marked_in_a_symbol_only():
    workbook = openpyxl.load_workbook(io.BytesIO(write_template(design(cup))), rich_text=True)
    workbook.active["A15"] = workbook.active["B15"].value
    table = tables_of(workbook)["Calculation"]
    assert (table.text(15, "Symbol"), table.text(15, "Description")) == ("d_a", "da")


def test_a_number_or_a_missing_column_has_no_text():
    table = typed(HEADER, [" Bore ", 5])["Sheet"]
    assert [table.text(2, one) for one in ("Description", "Value", "Remark")] == ["Bore", "", ""]
    assert [table.value(2, one) for one in ("Value", "Remark")] == [5, None]


@pytest.mark.parametrize(
    ("stated", "value", "kind"),
    [
        ("input", None, "input"),
        ("choice", None, "choice"),
        ("choice", 5, "choice"),
        ("input", "=2*3", "result"),
        ("choice", "=2*3", "result"),
        ("check", "=2*3", "check"),
        ("result", 5, "input"),
        ("check", 0, "input"),
        ("result", None, "heading"),
        (None, 5, "input"),
        (None, "steel", "input"),
        (None, "=2*3", "result"),
        (None, None, "heading"),
    ],
)
def test_a_row_is_what_its_user_has_made_of_it(stated, value, kind):
    [row] = typed(HEADER, ["Label", value, None, None, stated])["Sheet"].rows
    assert row.kind == kind


def test_an_empty_row_is_skipped_but_a_value_without_a_label_is_not():
    table = typed(HEADER, [None, None, "mm"], [], [None, 5], ["End"])["Sheet"]
    assert [(row.address.row, row.kind) for row in table.rows] == [(4, "input"), (5, "heading")]


def test_columns_are_found_wherever_they_were_moved_and_the_first_of_a_name_counts():
    header = ["Mine", *reversed(HEADER), "Value"]
    [row] = typed(["A title"], header, ["x", None, "input", None, "mm", 5, "Bore", 6])["Sheet"].rows
    assert row == ("input", "", "Bore", "mm", ("Sheet", 3, 6))


@pytest.mark.parametrize("lost", HEADER)
def test_a_sheet_without_one_of_the_columns_is_not_ours(lost):
    assert typed([heading for heading in HEADER if heading != lost], ["Kind"]) == {}


@pytest.mark.parametrize(("above", "found"), [(199, True), (200, False)])
def test_the_header_is_sought_in_the_first_200_rows(above, found):
    assert bool(typed(*[["text"]] * above, HEADER)) == found


@pytest.mark.parametrize(("before", "found"), [(54, True), (55, False)])
def test_the_header_is_sought_in_the_first_60_columns(before, found):
    assert bool(typed(["text"] * before + HEADER)) == found


def test_renamed_and_copied_sheets_are_found_and_others_are_not():
    workbook = openpyxl.load_workbook(io.BytesIO(write_template(design(cup))))
    workbook.active.title = "Pump 1"
    workbook.copy_worksheet(workbook.active).title = "Pump 2"
    workbook.create_sheet("Notes", 0)["A1"] = "Kind"
    tables = tables_of(workbook)
    assert list(tables) == ["Pump 1", "Pump 2"]
    assert tables["Pump 2"].rows[1].address == ("Pump 2", 15, 3)


@pytest.mark.parametrize("shared", [False, True])
def test_headings_are_found_as_inline_and_as_shared_strings(tmp_path, shared):
    if shared:
        cell = '<c r="{letter}1" t="s"><v>{number}</v></c>'
    else:
        cell = '<c r="{letter}1" t="inlineStr"><is><t>{text}</t></is></c>'
    cells = "".join(
        cell.format(letter="ABCDEF"[number], number=number, text=text)
        for number, text in enumerate(HEADER)
    )
    path = with_rows(tmp_path / "a.xlsx", f'<row r="1">{cells}</row>')
    if shared:
        strings = "".join(f"<si><t>{text}</t></si>" for text in HEADER)
        write_parts(path, parts_of(path) | {"xl/sharedStrings.xml": f"<sst>{strings}</sst>"})
        link = f'<Relationship Type="{RELATIONS}/sharedStrings" Target="sharedStrings.xml" Id="s"/>'
        patch_part(path, "xl/_rels/workbook.xml.rels", "<Relationship ", f"{link}<Relationship ")
    assert list(find_tables(Book.open(path))) == ["Sheet1"]
