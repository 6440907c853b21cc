"""Calling a formula on numpy arrays."""

import math

import numpy as np
import pytest
from mechcells.core import DomainError, InputError
from mechcells.core.declaration.arrays import BLOCK
from mechcells.core.declaration.parameters import Term
from mechcells.core.declaration.rules import require
from mechcells.core.ranges import Range
from mechcells.core.units.quantities import Length
from support import samples
from support.samples import declared


def counting(result=lambda offset: offset, **options):
    """A formula, and the size of what its body got at each call."""
    sizes = []

    def sample(offset: Length) -> Length:
        sizes.append(np.size(offset))
        return result(offset)

    return declared(sample, **options), sizes


def test_arrays_broadcast():
    areas = samples.plate_area(np.array([[1], [2]]), [10.0, 20.0, 30.0])
    assert areas.tolist() == [[10, 20, 30], [20, 40, 60]]
    assert samples.plate_area((1, 2), range(3, 5)).tolist() == [3, 8]
    assert samples.plate_area([], 2).shape == (0,)


def test_narrow_types_are_computed_as_floats():
    assert samples.plate_area(np.uint8([200]), np.uint8([200])).tolist() == [40_000]


def test_a_keyword_only_argument_takes_an_array():
    assert samples.plate_mass(2, 3, margin=[0, 1], metal="Alu") == pytest.approx([30, 45])
    assert samples.pile_mass([1, 2], 4, margin=1) == pytest.approx([40, 120])


def test_a_series_stays_whole_beside_an_array():
    assert samples.shaft_volume([1, 2], [3, 4], [1, 0.5, 2]).tolist() == [11, 5.5, 22]
    with pytest.raises(InputError, match="same number of values"):
        samples.shaft_volume([1, 2], [3], [1, 0.5])


@pytest.mark.parametrize(
    ("width", "message"),
    [
        ([[1, 2], [3]], "width has rows of different lengths"),
        (np.ma.array([1.0, 2.0], mask=[False, True]), "width has masked entries"),
        ([True, False], "width holds bool values"),
        ([1j, 2], "width holds complex128 values"),
        ([1, None], "width holds object values"),
        ([1, 2, 3], r"arrays of the shapes \(3,\), \(2,\) do not broadcast"),
    ],
)
def test_what_is_no_array_of_numbers_is_refused(width, message):
    with pytest.raises(InputError, match=f"^PLATE_AREA: {message}"):
        samples.plate_area(width, [1, 2])


def test_a_table_takes_no_arrays():
    with pytest.raises(InputError, match="STRIP_TABLE: takes single values, not arrays"):
        samples.strip_table([1, 2])


def test_a_single_value_beside_an_array_is_checked():
    with pytest.raises(DomainError, match="^PLATE_AREA: height is -1 m"):
        samples.plate_area([1, 2], -1)


@pytest.mark.parametrize(
    ("allowed", "good", "bad"),
    [
        (Range(above=0), [5e-324, 1e200], [0, -1]),
        (Range(least=0), [0.0, 1e200], [-5e-324]),
        (Range(least=0), [-0.0, 1], [-1]),
        (Range(least=0, below=1), [0, math.nextafter(1, 0)], [1]),
        (Range(above=-2, below=2), [math.nextafter(-2, 0), math.nextafter(2, 0)], [-2, 2]),
        (Range(least=1, whole=True), [1, 7], [0, 2.5]),
    ],
)
def test_each_element_is_held_to_the_range(allowed, good, bad):
    formula, sizes = counting(np.ones_like, offset=Term("x", "offset", allowed))
    assert formula(good).tolist() == [1, 1]
    assert sizes == [2]
    for value in (*bad, math.nan, math.inf, -math.inf):
        with pytest.raises(DomainError, match=r"^SAMPLE: at index \[2\], offset is"):
            formula([*good, value])


def test_a_closed_form_runs_in_blocks():
    formula, sizes = counting()
    values = np.arange(2 * BLOCK + 5.0)
    assert (formula(values) == values).all()
    assert sizes == [BLOCK, BLOCK, 5]


def test_any_other_formula_runs_by_elements():
    formula, sizes = counting(lambda offset: 2 * offset, closed_form=False)
    assert formula([[1, 2, 3]]).tolist() == [[2, 4, 6]]
    assert sizes == [1, 1, 1]


def test_a_broken_requirement_names_the_place_and_its_values():
    inner = np.full((2, BLOCK), 0.5)
    inner[1, 3] = 2
    with pytest.raises(DomainError, match=r"at index \[1, 3\], inner must .*inner = 2 m"):
        samples.washer_faces(1, inner)


def test_requirements_are_heard_for_a_whole_block():
    def not_two(offset):
        require(offset != 2, "two is barred")
        return offset

    formula, sizes = counting(not_two)
    assert formula([1, 3]).tolist() == [1, 3]
    assert sizes == [2]
    with pytest.raises(DomainError, match=r"at index \[1\], two is barred"):
        formula([1, 2])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("result", [lambda x: 1 / x, lambda x: x - 1, lambda x: (x - 1) ** 0.5])
def test_an_element_without_a_result_is_an_error_and_no_warning(result):
    with pytest.raises(DomainError, match=r"at index \[1\], these arguments give no finite result"):
        counting(result)[0]([2, 0])


def test_a_signed_result_may_be_negative():
    assert samples.warming([300, 320], 310).tolist() == [10, -10]


def test_a_result_that_ignores_the_array_still_has_its_shape():
    assert counting(lambda _: 7)[0]([1, 2]).tolist() == [7, 7]


def test_calls_are_checked_again_after_an_array():
    samples.plate_area([1, 2], 3)
    with pytest.raises(DomainError):
        samples.plate_area(-1, -1)
