import io
import zipfile

import pytest
from mechcells.core import __version__
from mechcells.workbooks.sheet.writer import write_template
from openpyxl.utils.units import EMU_to_pixels
from support.filled_sheets import Filled, design, example, width_of
from support.trial_sheets import cup, cup_design, press_example


def pictured(s):
    d = s.input("diameter", "", "", "100 mm")
    s.result("half", "", d / 2)
    for title in ("First", "Second"):
        s.chart(title, "", [d, 2 * d], "", {"Half": lambda x: x / 2})
    s.sketch("union-nut")


def pixels(page, columns):
    return 7 * width_of(page, columns)


def last_printed(sheet):
    """The column's letter and the row."""
    _, _, _, letter, row = sheet.page.print_area.split("$")
    return letter, int(row)


@pytest.mark.parametrize(
    ("make", "units", "orientation"),
    [
        (cup_design, None, "portrait"),
        (cup_design, "US", "landscape"),
        (press_example, None, "landscape"),
        (press_example, "metric", "landscape"),
    ],
)
def test_the_print_holds_every_step_up_to_its_remark_under_repeated_headings(
    make, units, orientation
):
    sheet = make(units)
    header, last_step = sheet.header["Remark"], sheet.cell(list(sheet.rows)[-1])
    assert sheet.page.print_area.startswith("'Calculation'!$A$1:")
    assert last_printed(sheet) == (header.column_letter, last_step.row)
    assert sheet.page.print_title_rows == f"${header.row}:${header.row}"
    assert sheet.page.page_setup.orientation == orientation
    assert sheet.page.sheet_view.showGridLines is False


def test_only_a_sheet_with_charts_or_tables_has_a_data_sheet():
    assert cup_design().workbook.sheetnames == ["Calculation"]
    workbook = Filled(design(pictured)).workbook
    assert workbook.sheetnames == ["Calculation", "Data"]
    setup = workbook["Data"].page_setup
    assert (setup.paperSize, setup.orientation) == (9, "portrait")


@pytest.mark.parametrize(
    ("kind", "units", "bands"),
    [
        (design, None, [0, 1, 2]),
        (design, "US", [0, 0, 1]),
        (example, None, [0, 0, 1]),
        (example, "metric", [0, 1, 2]),
    ],
)
def test_pictures_follow_the_steps_side_by_side_on_a_wide_page(kind, units, bands):
    sheet = Filled(kind(pictured), units)
    page = sheet.page
    anchors = [one.anchor for one in (*page._images, sheet.chart("First"), sheet.chart("Second"))]
    first_row = sheet.cell("half").row + 2
    assert [anchor._from.row + 1 - first_row for anchor in anchors] == bands
    assert last_printed(sheet)[1] == first_row + bands[-1]

    right_edges = {}
    for anchor in anchors:
        left = pixels(page, range(1, anchor._from.col + 1))
        assert left >= right_edges.get(anchor._from.row, 0)
        right_edges[anchor._from.row] = left + EMU_to_pixels(anchor.ext.width)
    assert max(right_edges.values()) <= pixels(page, range(1, sheet.header["Remark"].column + 1))


def gap_above_pictures(rows, why="", note=""):
    def define(s):
        d = s.input("diameter", "", "", "100 mm")
        for number in range(rows):
            s.result(f"row_{number}", "", 2 * d, why=why, note=note)

    sheet = Filled(example(define))
    return sheet.page.row_dimensions[sheet.cell(f"row_{rows - 1}").row + 1].height


def test_the_gap_above_the_pictures_allows_for_remarks_that_wrap():
    two_lines = "x" * 60
    plain, one, two = (
        gap_above_pictures(1, note="Short."),
        gap_above_pictures(1, note=two_lines),
        gap_above_pictures(2, why=two_lines),
    )
    assert 0 < plain <= 15  # in points: no more than a line
    assert two - one == one - plain >= 8
    assert two < gap_above_pictures(40, note=two_lines) <= 100


def test_the_file_says_what_it_is_and_what_wrote_it():
    properties = cup_design().workbook.properties
    assert (properties.title, properties.creator) == ("Trial", f"mechcells {__version__}")


def test_the_same_template_gives_the_same_parts_at_any_time():
    first, second = (zipfile.ZipFile(io.BytesIO(write_template(design(cup)))) for _ in range(2))
    assert all(first.read(name) == second.read(name) for name in first.namelist())
    assert first.read("docProps/core.xml").count(b"2026-01-01T00:00:00Z") == 2
    assert {part.compress_type for part in first.infolist()} == {zipfile.ZIP_DEFLATED}
