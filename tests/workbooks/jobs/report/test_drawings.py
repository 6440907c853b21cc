import io

import PIL.Image
from openpyxl.chart import BarChart, LineChart, Reference
from openpyxl.drawing.image import Image
from support.charts import Drawing
from support.exports import book_data
from support.reports import document_of, edited


def add_chart(sheet, kind, title):
    chart = kind()
    chart.title = title
    chart.add_data(Reference(sheet, min_col=1, min_row=1, max_row=2))
    sheet.add_chart(chart)


def test_the_drawings_of_every_sheet_are_figures_or_notices():
    def edit(workbook):
        picture = io.BytesIO()
        PIL.Image.new("RGB", (2, 2)).save(picture, "png")
        workbook["Sheet1"].add_image(Image(picture))
        add_chart(workbook["Other"], BarChart, "Bars")
        add_chart(workbook["Other"], LineChart, "Lines")

    document = document_of(edited(book_data({}, Other={"A1": 1, "A2": "=6*A1"}), edit))
    picture, chart = document.figures
    assert (picture.kind, chart.description) == ("png", "Lines")
    assert max(Drawing(chart.data).y_ticks) == 6  # computed afresh
    assert [notice for notice in document.notices if "left out" in notice] == [
        "The chart “Bars” is left out: only line and XY charts with numbers are drawn."
    ]
