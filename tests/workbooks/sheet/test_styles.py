"""Shades and sizes are free to change; these are the laws that they must keep."""

import openpyxl
import pytest
from mechcells.core import __version__
from mechcells.core.units.quantities import QUANTITIES
from mechcells.workbooks.sheet import styles
from mechcells.workbooks.templates.catalogue import TEMPLATES
from support.filled_sheets import conditional_formats, width_of
from support.trial_sheets import cup_design, press_example


def luminance(colour):
    """As WCAG 2 defines it."""
    shares = [part / 255 for part in bytes.fromhex(colour.rgb[-6:])]
    linear = [one / 12.92 if one <= 0.04045 else ((one + 0.055) / 1.055) ** 2.4 for one in shares]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


def contrast(font, fill):
    ground = luminance(fill.fgColor) if fill.fill_type else 1
    darker, lighter = sorted((luminance(font.color), ground))
    return (lighter + 0.05) / (darker + 0.05)


@pytest.mark.parametrize("make", [cup_design, press_example])
def test_every_text_is_legible(make):
    page = make().page
    for cell in (cell for row in page.iter_rows() for cell in row if cell.value is not None):
        assert contrast(cell.font, cell.fill) >= 4.5, cell
        assert 9 <= cell.font.sz <= page["A1"].font.sz, cell


def test_size_and_weight_lead_the_eye():
    sheet = cup_design()
    title, notice = sheet.page["A1"].font, sheet.page["A3"].font
    label, remark = (sheet.cell("friction", one).font for one in ("Description", "Remark"))
    assert title.sz > label.sz > remark.sz
    assert [font.b for font in (title, sheet.cell("friction").font, label)] == [True, True, False]
    assert [font.i for font in (notice, sheet.cell("mu", "Symbol").font, label)] == [
        True,
        True,
        False,
    ]
    assert sheet.cell("status").font.b


@pytest.mark.parametrize(
    ("side", "headings"),
    [
        ("left", ["Description", "Unit", "Source", "Remark"]),
        ("center", ["Symbol", "Check"]),
        ("right", ["Value", "Metric", "Printed", "Deviation"]),
    ],
)
def test_numbers_stand_right_and_texts_left_and_all_wrap(side, headings):
    for heading in headings:
        alignment = press_example().cell("force", heading).alignment
        assert (alignment.horizontal, alignment.wrap_text) == (side, True), heading


def test_a_unit_keeps_its_distance_from_its_number():
    sheet = press_example()
    assert sheet.cell("force", "Unit").alignment.indent > 0
    assert sheet.cell("force", "Value").alignment.indent == 0


def test_an_unprinted_warning_does_not_make_its_row_taller():
    assert not cup_design().cell("friction", "Validity").alignment.wrap_text


def test_columns_are_wide_enough_for_what_must_not_wrap():
    sheet = press_example()
    rows = [row for template in TEMPLATES.values() for row in template.sheet().rows]
    texts = {heading: [heading] for heading in sheet.header}
    texts["Unit"] += [unit for quantity in QUANTITIES for unit in quantity.spellings.values()]
    texts["Check"] += ["pass", "FAIL", "warn", "error"]
    texts["Name"] += [row.cell.name for row in rows]
    texts["Value"] += ["pressure too high"]
    for heading in ("Metric", "Printed", "Start"):
        texts[heading] += ["-1.234E+10"]
    for heading, cell in sheet.header.items():
        needed = max(map(len, texts[heading])) * cell.font.sz / 11
        assert width_of(sheet.page, [cell.column]) >= needed, heading


def test_a_pass_is_green_a_warning_amber_and_a_failure_red():
    rules = conditional_formats(cup_design().cell("friction_check", "Check"))
    assert {(rule.type, rule.operator) for rule in rules} == {("cellIs", "equal")}
    looks = {rule.formula[0].strip('"'): rule.dxf for rule in rules}
    assert all(look.font.b and contrast(look.font, look.fill) >= 4.5 for look in looks.values())
    # Excel paints a conditional format with the background colour.
    grounds = {word: bytes.fromhex(look.fill.bgColor.rgb[-6:]) for word, look in looks.items()}
    red, green, blue = grounds["pass"]
    assert green > max(red, blue)
    red, green, blue = grounds["warn"]
    assert red > green > blue
    for word in ("FAIL", "error"):
        red, green, blue = grounds[word]
        assert red > 2 * max(green, blue)


@pytest.mark.parametrize(
    ("symbol", "parts"),
    [
        ("σ_zul", [("σ", None), ("zul", "subscript")]),
        ("Q_0·n", [("Q", None), ("0", "subscript"), ("·n", None)]),
        ("a_1/a_2", [("a", None), ("1", "subscript"), ("/a", None), ("2", "subscript")]),
    ],
)
def test_a_symbol_has_true_subscripts(symbol, parts):
    blocks = styles.symbol_text(symbol)
    assert [(block.text, block.font.vertAlign) for block in blocks] == parts
    assert all(block.font.i and block.font.sz == styles.TEXT.sz for block in blocks)


@pytest.mark.parametrize("symbol", ["", "μv"])
def test_a_symbol_without_a_subscript_is_plain_text(symbol):
    assert styles.symbol_text(symbol) == symbol


@pytest.mark.parametrize(("landscape", "orientation"), [(True, "landscape"), (False, "portrait")])
def test_a_sheet_prints_one_a4_page_wide_with_a_footer(landscape, orientation):
    page = openpyxl.Workbook().active
    styles.fit_a4(page, landscape)
    setup, margins = page.page_setup, page.page_margins
    assert (int(setup.paperSize), setup.orientation) == (9, orientation)
    assert page.sheet_properties.pageSetUpPr.fitToPage
    assert (setup.fitToWidth or 1, setup.fitToHeight) == (1, 0)
    # In inches: what a printer reaches, and no more than leaves the text large.
    assert all(0.25 <= one <= 0.7 for one in (margins.left, margins.right, margins.top))
    assert 0.25 <= margins.footer < margins.bottom <= 0.7
    assert page.oddFooter.left.text == f"mechcells {__version__} · &F"
    assert page.oddFooter.right.text == "Page &P of &N"
