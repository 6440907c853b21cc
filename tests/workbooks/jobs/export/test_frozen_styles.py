import io
import re
from xml.etree import ElementTree

import openpyxl
import pytest
from mechcells.workbooks.jobs.export.frozen_styles import FrozenStyles
from mechcells.workbooks.xlsx.book import Book
from openpyxl.styles import Alignment, Font, PatternFill
from support.exports import Exported, book_data

STYLES = "xl/styles.xml"
ORANGE = "FFFFD9B3"


@pytest.fixture
def exported(trials):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    for cell in ("A1", "A2", "A3"):
        sheet[cell] = "=TRIAL_SOLVED(B1)"
    sheet["A4"] = "=TRIAL_SIZE(B1)"
    sheet["B1"] = 3
    for cell in ("A1", "A2", "A4"):
        sheet[cell].fill = PatternFill("solid", fgColor="FF00FF00")
        sheet[cell].font = Font(bold=True)
        sheet[cell].alignment = Alignment(horizontal="center")
        sheet[cell].number_format = "0.000"
    file = io.BytesIO()
    workbook.save(file)
    return Exported(file.getvalue())


def test_only_the_ground_of_frozen_cells_changes(exported):
    sheet = openpyxl.load_workbook(io.BytesIO(exported.data)).active
    grounds = [sheet[f"A{row}"].fill.fgColor.rgb for row in (1, 2, 3, 4)]
    assert grounds == [ORANGE, ORANGE, ORANGE, "FF00FF00"]
    styled, bare = sheet["A1"], sheet["A3"]
    assert styled.font.b
    assert (styled.alignment.horizontal, styled.number_format) == ("center", "0.000")
    assert (bare.font.b, bare.number_format) == (False, "General")


def test_each_style_is_copied_once_and_the_lists_state_their_lengths(exported):
    root = ElementTree.fromstring(exported.book.package.parts[STYLES])
    fills, styles = root.find("{*}fills"), root.find("{*}cellXfs")
    # Two fills that every workbook has, green and orange; two styles and their copies.
    assert (len(fills), fills.get("count")) == (4, "4")
    assert (len(styles), styles.get("count")) == (4, "4")


def test_a_style_that_does_not_exist_gets_the_ground_alone():
    book = Book(book_data({"A1": 1}))
    assert FrozenStyles(book).marked(1) == 1
    styles = ElementTree.fromstring(book.package.parts[STYLES]).find("{*}cellXfs")
    assert styles[1].attrib == {"fillId": "2", "applyFill": "1"}


@pytest.mark.parametrize("lacking", ["fills", "cellXfs"])
def test_a_style_sheet_that_lacks_a_list_stays_as_it_is(lacking):
    book = Book(book_data({"A1": 1}))
    text = re.sub(f"<{lacking}.*</{lacking}>", "", book.package.text(STYLES))
    book.package.parts[STYLES] = text.encode()
    assert FrozenStyles(book).marked(0) is None
    assert book.package.text(STYLES) == text


def test_a_workbook_may_have_no_style_sheet():
    book = Book(book_data({"A1": 1}))
    del book.package.parts[STYLES]
    assert FrozenStyles(book).marked(0) is None
