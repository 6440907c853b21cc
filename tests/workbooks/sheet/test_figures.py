import io
from functools import cache
from math import pi

import pytest
from mechcells import core as f
from mechcells.core.symbolic.expression import Call
from mechcells.core.units.quantities import FORCE
from mechcells.workbooks.sheet.rows import Cells
from openpyxl.utils.units import EMU_to_cm
from PIL import Image
from support.books import ROOT, parts_of
from support.filled_sheets import Filled, design, follows_its_magnitude, width_of


def figured(s):
    low = s.input("low", "", "", "100 mm")
    high = s.input("high", "", "", "200 mm")
    p = s.input("pressure", "", "", "10 bar")
    s.chart("Ratios", "Diameter", [low, high], "Ratio", {"Of the low": lambda d: d / low})
    call = Call("MECH_TOLERANCE", [f.press_force(Cells(low, high), p)])
    table = s.block("Spread", call, height=3, width=2)
    s.result("highest", "", table(2, 1, FORCE))
    curves = {
        "Single": lambda d: f.press_force(d, p),
        "Double": lambda d: 2 * f.press_force(d, p),
        "Triple": lambda d: 3 * f.press_force(d, p),
    }
    s.chart("Forces", "Diameter", [1, 2, 4], "Force", curves, "cm", "kN")
    s.sketch("gland")


@cache
def sheet(units=None):
    return Filled(design(figured), units)


def test_each_curve_draws_its_own_column_over_the_x_values():
    for factor, label in enumerate(["Single", "Double", "Triple"], 1):
        x, y = sheet().curves("Forces")[label]
        assert x == [1, 2, 4]
        assert y == pytest.approx([factor * pi / 4 * cm**2 / 10 for cm in x])
    assert sheet().curves("Ratios") == {"Of the low": ([100, 200], [1, 2])}


def test_a_chart_follows_the_inputs():
    assert Filled(design(figured), high=300).curves("Ratios")["Of the low"] == ([100, 300], [1, 3])


def test_axes_name_their_units_which_follow_the_sheet():
    assert sheet().axis_titles("Forces") == ("Diameter [cm]", "Force [kN]")
    assert sheet().axis_titles("Ratios") == ("Diameter [mm]", "Ratio")
    assert sheet("US").axis_titles("Forces") == ("Diameter [in]", "Force [lbf]")
    x, y = sheet("US").curves("Forces")["Single"]
    assert (x[0], y[0]) == pytest.approx((1 / 2.54, 25 * pi / 4.4482216))


def test_axes_are_drawn_with_their_numbers_at_the_edge():
    chart = sheet().chart("Forces")
    assert (chart.x_axis.axPos, chart.y_axis.axPos) == ("b", "l")
    for axis in (chart.x_axis, chart.y_axis):
        assert axis.delete is False  # left out, Excel hides the axis
        assert (axis.tickLblPos, axis.numFmt.formatCode) == ("low", "General")
        assert axis.majorGridlines.spPr.ln.solidFill is not None


def test_titles_and_the_legend_keep_clear_of_the_curves():
    chart = sheet().chart("Forces")
    title, axis = (one.title.tx.rich.p[0].r[0].rPr for one in (chart, chart.x_axis))
    assert 1400 >= title.sz > axis.sz >= 900  # in hundredths of a point
    assert title.sz % 50 == axis.sz % 50 == 0
    assert (title.b, axis.b) == (True, False)
    assert [one.overlay for one in (chart.title, chart.x_axis.title, chart.legend)] == [False] * 3
    assert chart.legend.position == "b"


def test_curves_are_straight_between_their_points_and_differ_also_in_black_and_white():
    curves = sheet().chart("Forces").series
    assert {curve.smooth for curve in curves} == {False}
    # Where the file does not forbid them, Excel draws markers.
    written = parts_of(io.BytesIO(sheet().book.to_bytes()))["xl/charts/chart2.xml"]
    assert written.count(b'symbol val="none"') == len(curves)
    lines = [curve.graphicalProperties.line for curve in curves]
    assert len({line.prstDash for line in lines}) == len(curves)
    assert len({line.solidFill.srgbClr for line in lines}) == len(curves)
    assert all(1 <= line.w / 12_700 <= 3 for line in lines)  # in points


def test_the_data_sheet_titles_each_table_and_heads_each_column():
    titles, headings = sheet().stored["Data"].iter_rows(max_row=2, values_only=True)
    assert [(at, text) for at, text in enumerate(titles) if text] == [
        (0, "Ratios"),
        (3, "Spread"),
        (6, "Forces"),
    ]
    assert headings[:2] == ("Diameter [mm]", "Of the low")
    assert headings[6:] == ("Diameter [cm]", "Single [kN]", "Double [kN]", "Triple [kN]")
    assert all(sheet().stored["Data"][address].font.b for address in ("A1", "D1", "A2", "J2"))


def test_a_table_is_one_array_formula_that_rows_can_read():
    assert sheet().workbook["Data"]["D3"].value.ref == "D3:E5"
    assert sheet().outcome.values["highest"] == pytest.approx(pi / 4 * 200**2)


def test_every_number_on_the_data_sheet_is_readable():
    data = sheet().stored["Data"]
    for cell in (cell for row in data.iter_rows(min_row=3) for cell in row):
        if cell.value is not None:
            assert follows_its_magnitude(cell)
            assert cell.number_format.startswith("[>=100]0.0;")
            assert (cell.alignment.horizontal, cell.font.b) == ("right", False)
            assert cell.font.sz == data["A2"].font.sz
            assert width_of(data, [cell.column]) >= len("standard deviation")


def test_a_sketch_is_embedded_and_keeps_its_shape():
    [image] = sheet().page._images
    file = (ROOT / "workbooks" / "sketches" / "gland.png").read_bytes()
    width, height = Image.open(io.BytesIO(file)).size
    assert image._data() == file
    assert image.anchor.ext.width / image.anchor.ext.height == pytest.approx(width / height, 0.005)


def test_a_picture_lies_inside_its_row_and_nearly_fills_it():
    page = sheet().page
    for picture in page._images + page._charts:
        corner, size = picture.anchor._from, picture.anchor.ext
        row_height = page.row_dimensions[corner.row + 1].height * 12_700
        assert corner.rowOff > 0
        assert 0.95 * row_height < corner.rowOff + size.height < row_height


def test_a_chart_is_wider_than_tall_and_fits_an_upright_page():
    size = sheet().chart("Forces").anchor.ext
    assert EMU_to_cm(size.height) < EMU_to_cm(size.width) < 18
