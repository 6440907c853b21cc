import math

import pytest
from mechcells.core import DomainError, InputError, Table
from mechcells.core.declaration.parameters import Term
from mechcells.core.ranges import Range
from mechcells.core.units.quantities import LENGTH, Length, Lengths
from mechcells.udfs import formula_function
from mechcells.udfs.formula_function import FormulaFunction
from pytest import approx
from support.samples import declared

POUND = 0.45359237


def test_it_is_described_by_its_formula(sample):
    area = sample["PLATE_AREA"]
    described = area.name, area.topic, area.summary, area.source, area.example_result
    assert described == ("PLATE_AREA", "Samples", "Area of a plate.", "Euclid", "6 m²")
    assert area.help == "Area of a plate. [mm²; book cm², SI m², US in²] Euclid"
    assert area.arguments[0].help == "width [mm; book cm, SI m, US in]"
    assert [name for name, function in sample.items() if function.gives_text] == ["PLATE_KIND"]


@pytest.mark.parametrize(
    ("name", "cells", "result"),
    [
        ("PLATE_MASS", ("2 m", "3 m"), 96),
        ("PILE_MASS", ("2 m", "4", "metric", "1 m"), 120),
        ("SHAFT_VOLUME", ([["1 m"], ["2 m"]], [["3 m²"], ["4 m²"]]), 11_000),
    ],
)
def test_an_example_is_a_call_that_works(sample, name, cells, result):
    assert sample[name].example == cells
    assert sample[name](*cells) == approx(result)


def as_given(cells):
    return cells


def as_ranges_of_one(cells):
    """As xlwings passes them; they take the careful path."""
    return [[[cell]] for cell in cells]


@pytest.mark.parametrize("passed", [as_given, as_ranges_of_one])
@pytest.mark.parametrize(
    ("name", "cells", "result"),
    [
        ("PLATE_AREA", (2.0, 3), 6),
        ("PLATE_AREA", (2, "3 cm", None), 60),
        ("PLATE_AREA", (2, "3", " us"), 6),
        ("PLATE_AREA", (2, "3 in", "book"), 15.24),
        ("PLATE_MASS", (2000, 3000, None, ""), 96),
        ("PLATE_MASS", (200, 300, "", "book"), 96),
        ("PLATE_MASS", (2, 3, 0.001, "SI", "Alu"), 15),
        ("PLATE_MASS", (2, 3, None, "SI", None, 1), 144),
        ("PLATE_MASS", (2000, 3000, 4, None, "alu", "1 m"), 90),
        ("PLATE_MASS", ("2 m", "3 m", None, "US", "", 0), 96 / POUND),
        ("PILE_MASS", (2, 4, "SI"), 100),
        ("PILE_MASS", (2, 4.0, "SI", 1), 120),
        ("METAL_GRAVITY", ("Stahl",), 8),
        ("WARMED", (20, 10), 30),
        ("WARMED", (20, "10 °C"), 30),
        ("WARMED", ("68 °F", "18 °F"), 30),
        ("WARMED", (68, -18, "US"), 50),
        ("WARMED", (68, "10 K", "US"), 86),
        ("WARMING", (20, 30), 10),
        ("WARMING", ("30 °C", "20 °C", "US"), -18),
    ],
)
def test_cells_in_and_a_number_out(sample, passed, name, cells, result):
    assert sample[name](*passed(cells)) == approx(result, rel=1e-12)


@pytest.mark.parametrize("passed", [as_given, as_ranges_of_one])
@pytest.mark.parametrize(
    ("name", "cells", "code", "reason"),
    [
        ("PLATE_AREA", (0.0, 3), "#NUM!", "width is 0 mm"),
        ("PLATE_AREA", (2, "-3 cm"), "#NUM!", "height is -30 mm"),
        ("PLATE_AREA", (2, math.inf), "#NUM!", "height is inf"),
        ("PLATE_AREA", (2, -(10**400)), "#NUM!", "height is -inf"),
        ("PLATE_AREA", (2,), "#VALUE!", "height is blank"),
        ("PLATE_AREA", (2, True), "#VALUE!", "height is True"),
        ("PLATE_AREA", (2, 3, 1.0), "#VALUE!", "units is 1.0"),
        ("PLATE_MASS", (2, 3, None, "steel"), "#VALUE!", 'units is "steel"'),
        ("PLATE_MASS", (2, 3, None, None, "SI"), "#VALUE!", 'metal: "SI" is unknown'),
        ("PLATE_MASS", (2, 3, None, None, 0), "#VALUE!", "metal: 0 is unknown"),
        ("PLATE_MASS", (2, 3, None, "US", None, -1), "#NUM!", "margin is -1 in"),
        ("PLATE_MASS", (2, 3, *[None] * 4, 1), "#VALUE!", "takes at most 6 arguments, not 7"),
        ("PILE_MASS", (2, 1.5), "#NUM!", "count is 1.5; allowed: a whole number"),
        ("PILE_MASS", (2, math.inf), "#NUM!", "count is inf"),
        ("PILE_MASS", (2, -math.inf), "#NUM!", "count is -inf"),
        ("WARMED", (-274, 10), "#NUM!", "cold is -274 °C"),
        ("WASHER_AREA", (1, 2, "US"), "#NUM!", "outer (outer = 1 in, inner = 2 in)"),
    ],
)
def test_bad_cells_give_an_error(sample, passed, name, cells, code, reason):
    error = sample[name].in_cell(*passed(cells))
    assert error == code
    assert reason in error.reason


def test_an_ordinary_call_takes_the_quick_path(sample, monkeypatch):
    def edge(offset: Length) -> Length:
        return 1

    allowed = Range(above=1, below=2)
    at_the_limits = FormulaFunction(declared(edge, offset=Term("x", "offset", allowed)))
    monkeypatch.delattr(formula_function, "broadcast")
    assert sample["PLATE_MASS"](2.0, 3, None, "SI", "Alu", "1 m") == approx(45)
    assert sample["PLATE_AREA"](2, 3) == approx(6)
    assert at_the_limits(allowed.lowest, "SI") == at_the_limits(allowed.highest, "SI") == 1


def test_cells_are_arranged_with_the_units_last(sample):
    mass = sample["PLATE_MASS"]
    cells = ["width", "height", "thickness", "units", "metal", "margin"]
    assert [argument.name for argument in mass.arguments] == cells
    *own, units = mass.arranged(cells)
    assert (own, units) == ([item.name for item in mass.formula.parameters], "units")
    assert mass.in_call_order(own, units) == cells


def test_ranges_broadcast_in_their_own_shape(sample):
    area = sample["PLATE_AREA"]
    assert area([[1], [2]], [[10, "2 cm"]]) == [approx([10, 20]), approx([20, 40])]
    assert area([[1], [-1], [None], ["#REF!"]], 2) == [
        [approx(2)],
        ["#NUM!"],
        ["#VALUE!"],
        ["#REF!"],
    ]


def test_units_and_later_arguments_may_be_ranges(sample):
    masses = sample["PLATE_MASS"]("2 m", "3 m", None, [["SI"], ["US"]], [["steel", "Alu"]])
    assert masses == [approx([96, 30]), approx([96 / POUND, 30 / POUND])]


def test_a_series_is_one_argument_in_any_shape(sample):
    volume = sample["SHAFT_VOLUME"]
    assert volume([[1], ["200 cm"]], [[3, 4]], None, "SI") == 11
    assert volume(2.0, 3.0, None, "SI") == 6
    assert volume([1, 2], [3, 4], [[1], [0.5]], "SI") == [[11], [5.5]]
    with pytest.raises(DomainError, match="lengths is -2 in"):
        volume([1, -2], [3, 4], None, "US")


def test_a_series_skips_only_rows_that_are_blank_throughout(sample):
    volume = sample["SHAFT_VOLUME"]
    assert volume([[1], [None], [2], [""]], [[3], [None], [4], [None]], 1, "SI") == 11
    with pytest.raises(InputError, match="areas is blank"):
        volume([[1], [2]], [[3], [None]])
    with pytest.raises(InputError, match="lengths is empty"):
        volume([[None]], [[None]])


def test_a_text_comes_back_as_it_is(sample):
    assert sample["PLATE_KIND"](499) == "strip"
    assert sample["PLATE_KIND"]([499, 500]) == ["strip", "plate"]


@pytest.mark.parametrize("width", [100, [100], [[100]]])
def test_a_table_has_headings_with_units(sample, width):
    assert sample["STRIP_TABLE"](width, None, "book") == [
        ["part", "width [cm]", "thickness [cm]", "share"],
        ["whole", 100, "", 1],
        ["half", 50, "", 0.5],
    ]


def test_a_table_is_not_spread_over_ranges(sample):
    for call in (sample["STRIP_TABLE"].compute, sample["STRIP_TABLE"].check):
        with pytest.raises(InputError, match="gives a table, so each argument must be a single"):
            call([[[1], [2]]])


def test_a_table_may_take_a_series():
    def doubled(lengths: Lengths) -> Table:
        return Table({"twice": LENGTH}, [[2 * length] for length in lengths.items])

    function = FormulaFunction(declared(doubled, closed_form=False))
    assert function([1, 2], "SI") == [["twice [m]"], [2], [4]]


@pytest.mark.parametrize(
    ("name", "cells", "unit"),
    [
        ("PLATE_MASS", (1, 1), "kg"),
        ("PLATE_MASS", (1, 1, None, "us", "steel"), "lb"),
        ("PLATE_AREA", (1, 1, ["book", "Book"]), "cm²"),
        ("PLATE_AREA", (1, 1, ["book", "SI"]), ""),
        ("PLATE_AREA", (1, 1, "imperial"), ""),
        ("WARMING", (1, 1, "US"), "Δ°F"),
        ("PLATE_KIND", (1,), ""),
    ],
)
def test_the_unit_of_a_result(sample, name, cells, unit):
    assert sample[name].result_unit(cells) == unit
