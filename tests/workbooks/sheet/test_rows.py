import pytest
from mechcells import core as f
from mechcells.core.units.quantities import LENGTH
from mechcells.workbooks.sheet.rows import Cell, Cells, Printed, Row, source_of

ROD = Cell("rod", LENGTH, "mm")


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("943 kgf", (943, "kgf", 0)),
        ("2.60 mm", (2.6, "mm", 2)),
        ("-7.2 kgf", (-7.2, "kgf", 1)),
        ("1.015", (1.015, "", 3)),
    ],
)
def test_a_printed_result_is_read_with_its_decimals(text, read):
    assert Printed.read(text) == read


@pytest.mark.parametrize(
    ("printed", "agreeing", "differing"),
    [
        ("1000 mm", [990, 1010], [989.9, 1010.1]),
        ("-1000 mm", [-990, -1010], [-989.9, -1010.1, 1000]),
        ("9 mm", [8.5, 9.5], [8.49, 9.51]),
        ("0.40 mm", [0.3951, 0.4049], [0.3949, 0.4051]),
        ("100 cm", [991, 1009], [100, 1011]),
    ],
)
def test_a_result_agrees_within_1_percent_or_at_the_printed_digits(printed, agreeing, differing):
    agrees = [Printed.read(printed).agrees(value, "mm") for value in agreeing + differing]
    assert agrees == [True] * len(agreeing) + [False] * len(differing)


def test_the_source_of_an_expression_is_that_of_its_outermost_call():
    assert source_of(2 * f.reuleaux_unit(f.gland_packing_thickness(ROD))).startswith("Reuleaux")
    assert source_of(f.gland_packing_thickness(f.reuleaux_unit(ROD))).startswith("Rötscher")
    assert source_of(2 * ROD) == ""


def test_the_cells_of_a_range_are_part_of_its_expression():
    other = Cell("other", LENGTH, "mm")
    assert [part.name for part in Cells(ROD, other).walk() if isinstance(part, Cell)] == [
        "rod",
        "other",
    ]


def test_an_input_must_be_filled_unless_it_is_said_to_be_optional():
    assert Row("input", "Rod", ROD).optional is False
