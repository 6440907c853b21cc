import pytest
from support.filled_sheets import width_of
from support.trial_sheets import LONG_NOTICE, cup_design, press_example

ALWAYS = {"Description", "Symbol", "Value", "Unit", "Source", "Check", "Remark"}
UNPRINTED = {"Kind", "Name", "Validity"}
METRIC = {"Metric", "Metric unit"}
OF_THE_BOOK = {"Printed", "Deviation", "Start", "Changed"}


@pytest.mark.parametrize(
    ("make", "units", "wanted", "unwanted"),
    [
        (cup_design, None, set(), METRIC | OF_THE_BOOK),
        (cup_design, "US", METRIC, OF_THE_BOOK),
        (press_example, None, METRIC | OF_THE_BOOK, set()),
        (press_example, "metric", OF_THE_BOOK, METRIC),
    ],
)
def test_a_sheet_has_the_columns_that_it_needs(make, units, wanted, unwanted):
    header = make(units).header
    assert set(header) >= ALWAYS | UNPRINTED | wanted
    assert not set(header) & unwanted
    assert [header[one].column for one in ("Description", "Symbol", "Value", "Unit")] == [
        1,
        2,
        3,
        4,
    ]
    assert all(header[one].column > header["Remark"].column for one in UNPRINTED)


def test_cells_keep_the_addresses_that_case_tables_and_scripts_use():
    names = press_example().workbook.defined_names
    places = {"project": "$B$4", "signed_on": "$B$8", "status": "$B$9"}
    places |= {"diameter": "$C$12", "pressure": "$C$13"}
    for name, place in places.items():
        assert names[name].attr_text == f"Calculation!{place}"


def test_each_notice_and_heading_moves_the_rows_down_by_one():
    assert cup_design().cell("diameter").coordinate == "C15"


def test_every_name_stands_beside_its_cell():
    sheet = press_example()
    for name in sheet.workbook.defined_names:
        assert sheet.cell(name, "Name").value == name


def texts_across(sheet):
    """Each merged cell with its columns."""
    for area in sheet.page.merged_cells.ranges:
        assert area.min_row == area.max_row
        yield sheet.page.cell(area.min_row, area.min_col), range(area.min_col, area.max_col + 1)


@pytest.mark.parametrize("make", [cup_design, press_example])
def test_a_text_across_the_page_ends_at_its_edge_and_is_tall_enough(make):
    sheet = make()
    for cell, columns in texts_across(sheet):
        assert columns[-1] == sheet.header["Remark"].column
        assert (cell.alignment.horizontal, cell.alignment.wrap_text) == ("left", True)
        shown = sheet.stored["Calculation"][cell.coordinate].value or " "
        lines = -(-len(shown) * cell.font.sz / 11 // width_of(sheet.page, columns))
        per_line = sheet.page.row_dimensions[cell.row].height / lines
        assert 1.3 * cell.font.sz < per_line < 1.8 * cell.font.sz, shown


def test_titles_notices_headings_and_the_status_run_across_the_page():
    starts = {cell.value: columns[0] for cell, columns in texts_across(cup_design())}
    assert [starts[text] for text in ("Trial", "A test", LONG_NOTICE, "Given")] == [1, 1, 1, 1]
    assert starts[cup_design().cell("status").value] == 2


@pytest.mark.parametrize("name", ["project", "status", "diameter", "friction_check"])
def test_a_line_under_each_row_ends_where_the_print_does(name):
    sheet = cup_design()
    for heading in ("Description", "Remark"):
        assert sheet.cell(name, heading).border.bottom.style == "thin"
    below_kind = sheet.cell(name, "Kind").border.bottom
    assert below_kind is None or below_kind.style is None
