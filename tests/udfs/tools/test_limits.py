import pytest
from mechcells.core import InputError
from mechcells.core.units.quantities import LENGTH, RATIO, TEMPERATURE
from mechcells.udfs.cells import read_quantity
from mechcells.udfs.tools.limits import limit_cells
from support.samples import SAMPLES

WIDTH, _, _, METAL, _ = SAMPLES["PLATE_MASS"].parameters


def limits(cell, quantity):
    """In metric units."""
    ends = [read_quantity(end, "x", quantity, "metric") for end in limit_cells(WIDTH, cell)]
    return [quantity.units["metric"].from_si(end) for end in ends]


@pytest.mark.parametrize(
    "cell",
    [
        *("99..101", "99 ... 101", "99…101 mm", "9,9 to 10,1 cm", "9.9 cm bis 10.1"),
        *("9.9 cm..101 mm", "100 ± 1", "100+-1", "10 cm +/- 1 mm", "10 ± 0.1 cm", "10 cm ± 0.1"),
        *("100 ± 1 %", "10 cm ± 1%", [["99..101"]], [[99, 101]], [[99], ["10.1 cm"]]),
    ],
)
def test_the_ways_to_type_a_tolerance(cell):
    assert limits(cell, LENGTH) == pytest.approx([99, 101], rel=1e-14)


@pytest.mark.parametrize(
    ("cell", "quantity", "expected"),
    [
        ("-5..-2", LENGTH, [-5, -2]),
        ("-200 ± 1 %", LENGTH, [-202, -198]),
        ("1.125..1.375", LENGTH, [1.125, 1.375]),
        ("1 in ± 1/8 in", LENGTH, [22.225, 28.575]),
        ("50 % ± 2 %", RATIO, [0.48, 0.52]),
        ("0.5 ± 2 %", RATIO, [0.49, 0.51]),
        ("20 °C ± 5 K", TEMPERATURE, [15, 25]),
        ("68 °F ± 5 °C", TEMPERATURE, [15, 25]),
        ("20 °C ± 9 Δ°F", TEMPERATURE, [15, 25]),
    ],
)
def test_signs_shares_and_temperatures(cell, quantity, expected):
    assert limits(cell, quantity) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("cell", [5.0, None, "5 mm", "1..2..3", "1 ± 2 ± 3", "#N/A"])
def test_any_other_cell_is_one_value(cell):
    assert limit_cells(WIDTH, cell) == limit_cells(WIDTH, [[cell]]) == [cell]


def test_a_text_too_long_for_two_numbers_is_not_searched():
    assert len(limit_cells(WIDTH, "1..2".rjust(200))) == 2
    assert len(limit_cells(WIDTH, "1..2".rjust(201))) == 1


def test_a_name_is_never_split():
    assert limit_cells(METAL, "St 34 to 42") == ["St 34 to 42"]
    with pytest.raises(InputError, match="metal is a name and has no tolerance"):
        limit_cells(METAL, ["steel", "aluminium"])


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ([1, 2, 3], "width must be one value, or two cells with its limits"),
        ([1, None], "width must be one value, or two cells with its limits"),
        ("1..x", 'width is "1..x": "x" is not a number'),
        ("1 mm ± 1 bar", 'width is "1 mm ± 1 bar": bar cannot be converted to mm'),
    ],
)
def test_a_malformed_tolerance(cell, message):
    with pytest.raises(InputError, match=f"^{message}$"):
        limit_cells(WIDTH, cell)
