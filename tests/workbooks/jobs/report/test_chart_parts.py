"""Which of a workbook's charts are drawn, and from what."""

import pytest
from mechcells.workbooks.jobs.report.chart_parts import chart_figure
from mechcells.workbooks.xlsx.book import Book
from support.charts import Drawing
from support.exports import book_data

CELLS = {"A1": "x", "A2": 1, "A3": 2, "A4": 4, "B1": "Lift", "B2": 10, "B3": 30, "B4": 20}
CELLS |= {"C2": "one", "C3": "two", "C4": "four", "D2": 5, "D3": "gap", "D4": 6, "D5000": 7}


def title(text):
    runs = f"<r><t>{text[:2]}</t></r><r><t>{text[2:]}</t></r>"
    return f"<title><tx><rich><p>{runs}</p></rich></tx></title>"


def reference(tag, cells):
    stale = "<numCache><pt><v>99</v></pt></numCache>"
    return f"<{tag}><numRef><f>{cells}</f>{stale}</numRef></{tag}>"


X, Y = reference("xVal", "Sheet1!$A$2:$A$4"), reference("yVal", "Sheet1!$B$2:$B$4")
VALUES = reference("val", "Sheet1!$B$2:$B$4")
AXES = f"<valAx>{title('Angle')}</valAx><valAx>{title('Height')}</valAx>"


def plot(kind, *series, grouping="standard"):
    items = "".join(f"<ser>{one}</ser>" for one in series)
    return f'<{kind}><grouping val="{grouping}"/>{items}</{kind}>'


def figure(plots, axes=AXES, heading="Motion"):
    book = Book(book_data(CELLS, {"lifts": "Sheet1!$B$2:$B$4"}))
    chart = f"<chart>{title(heading)}<plotArea><layout/>{plots}{axes}</plotArea></chart>"
    book.package.parts["chart.xml"] = f'<chartSpace xmlns="chart">{chart}</chartSpace>'.encode()
    return chart_figure(book, "chart.xml")


def strokes(plots, index=0):
    runs = Drawing(figure(plots).data).strokes(index)
    return [[(round(x, 1), round(y, 1)) for x, y in run] for run in runs]


def test_a_chart_has_its_titles_and_its_series_their_names():
    from_cell = reference("tx", "Sheet1!$B$1")
    drawn = figure(plot("scatterChart", from_cell + X + Y, "<tx><v>Typed</v></tx>" + X + Y, X + Y))
    assert (drawn.kind, drawn.description) == ("svg", "Motion")
    texts = [text.text for text in Drawing(drawn.data).texts]
    assert texts[:3] + texts[-3:] == ["Motion", "Angle", "Height", "Lift", "Typed", None]


@pytest.mark.parametrize(
    "plots",
    [
        plot("scatterChart", X + Y),
        plot("scatterChart", X + reference("yVal", "[0]!lifts")),
        plot("lineChart", reference("cat", "Sheet1!$A$2:$A$4") + VALUES),
    ],
)
def test_points_come_from_the_cells_and_not_from_the_charts_copy(plots):
    assert strokes(plots) == [[(1, 10), (2, 30), (4, 20)]]


@pytest.mark.parametrize("categories", ["", reference("cat", "Sheet1!$C$2:$C$4")])
def test_points_without_a_number_for_x_are_counted(categories):
    assert strokes(plot("lineChart", categories + VALUES)) == [[(1, 10), (2, 30), (3, 20)]]


def test_a_text_among_the_numbers_is_a_gap():
    with_gap = "Sheet1!$D$2:$D$4"
    assert strokes(plot("scatterChart", X + reference("yVal", with_gap))) == [[(1, 5)], [(4, 6)]]
    assert strokes(plot("scatterChart", reference("xVal", with_gap) + Y)) == [[(5, 10)], [(6, 20)]]


def test_a_series_without_a_line_is_dots():
    dots = "<spPr><ln><noFill/></ln></spPr>" + X + Y
    plots = plot("scatterChart", X + Y) + plot("scatterChart", dots)
    assert [len(strokes(plots, index)) for index in (0, 1)] == [1, 3]


def test_a_series_may_have_5000_points():
    assert figure(plot("lineChart", reference("val", "Sheet1!$D$1:$D$5000"))).kind == "svg"
    assert "left out" in figure(plot("lineChart", reference("val", "Sheet1!$D$1:$D$5001")))


@pytest.mark.parametrize(
    ("plots", "axes"),
    [
        (plot("barChart", VALUES), AXES),
        (plot("lineChart", VALUES) + plot("barChart", VALUES), AXES),
        (plot("lineChart", VALUES, grouping="stacked"), AXES),
        (plot("lineChart", VALUES, grouping="percentStacked"), AXES),
        (plot("lineChart", VALUES), AXES + "<valAx/>"),
        (plot("lineChart", VALUES), "<valAx/>"),
        (plot("lineChart"), AXES),
        ("", AXES),
        (plot("lineChart", VALUES, reference("val", "Sheet1!$C$2:$C$4")), AXES),
        (plot("lineChart", reference("val", "Gone!$A$1:$A$3")), AXES),
    ],
)
def test_a_chart_that_would_mislead_is_named_and_left_out(plots, axes):
    assert figure(plots, axes).startswith("The chart “Motion” is left out")


def test_a_chart_may_have_no_title():
    assert figure("", heading="").startswith("The chart “without a title” is left out")
