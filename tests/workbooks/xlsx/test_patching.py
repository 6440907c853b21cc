"""Cells go where they belong, and nothing else changes."""

import random
from xml.etree import ElementTree

import pytest
from mechcells.workbooks.xlsx.patching import patched_rows, with_dimension_over
from mechcells.workbooks.xlsx.sheet_data import SheetData
from openpyxl.utils import get_column_letter

ROWS = (1, 2, 3, 9, 10, 11, 100)  # as texts they would sort otherwise
COLUMNS = (1, 2, 3, 26, 27, 28)


def address(row, column):
    return f"{get_column_letter(column)}{row}"


def cell(place, word):
    tag = "f" if word == "formula" else "v"
    return f'<c r="{address(*place)}"><{tag}>{word}</{tag}></c>' if word else ""


def random_sheet(generator):
    words = {}
    xml = ""
    for row in sorted(generator.sample(ROWS, generator.randrange(5))):
        places = [(row, at) for at in sorted(generator.sample(COLUMNS, generator.randrange(4)))]
        words |= {place: generator.choice(["old", "formula"]) for place in places}
        cells = "".join(cell(place, words[place]) for place in places)
        ending = "/>" if not cells and generator.random() < 0.5 else f">{cells}</row>"
        xml += f'<row r="{row}" ht="{row}"{ending}'
    return xml, words


def test_rows_and_cells_stand_in_order_however_they_were_edited():
    generator = random.Random(1)
    places = [(row, column) for row in ROWS for column in COLUMNS]
    for _ in range(300):
        xml, words = random_sheet(generator)
        edited = generator.sample(places, generator.randrange(15))
        changes = {place: generator.choice(["new", "new", ""]) for place in edited}
        edits = {place: cell(place, word) for place, word in changes.items()}
        rows = ElementTree.fromstring(f"<a>{patched_rows(SheetData(xml, 'Rods'), edits)}</a>")

        expected = sorted((words | changes).items())
        assert [(row.get("r"), one.get("r"), one[0].text) for row in rows for one in row] == [
            (str(place[0]), address(*place), word) for place, word in expected if word
        ]
        numbers = [int(row.get("r")) for row in rows]
        assert numbers == sorted(set(numbers))
        old_rows = ElementTree.fromstring(f"<a>{xml}</a>")
        assert [row.attrib for row in rows if row.get("ht")] == [row.attrib for row in old_rows]


def test_every_other_character_stays():
    xml = """ <row r="1"  ht='9' >\n<c r="A1"  ><v>1.0</v></c> <c r="B1"/>\t</row>\n"""
    data = SheetData(xml, "Rods")
    assert patched_rows(data, {}) == xml
    assert patched_rows(data, {(5, 5): ""}) == xml
    assert patched_rows(data, {(1, 2): "<new/>"}) == xml.replace('<c r="B1"/>', "<new/>")


@pytest.mark.parametrize(
    ("stated", "places", "grown"),
    [
        ("B3:D5", [(9, 3)], "B3:D9"),
        ("B3:D5", [(4, 7)], "B3:G5"),
        ("B3:D5", [(2, 3), (4, 1)], "A2:D5"),
        ("A1", [(2, 3)], "A1:C2"),
        ("$B$3:$D$5", [(3, 2), (5, 4)], "$B$3:$D$5"),
        ("nonsense", [(1, 1)], "nonsense"),
    ],
)
def test_the_stated_dimension_covers_new_cells(stated, places, grown):
    head = '<worksheet><dimension ref="{}"/><sheetData>'
    assert with_dimension_over(head.format(stated), places) == head.format(grown)


def test_a_sheet_need_not_state_its_dimension():
    assert with_dimension_over("<worksheet><sheetData>", [(1, 1)]) == "<worksheet><sheetData>"
