import pytest
from mechcells.core import DomainError, InputError, MechError
from mechcells.udfs import FUNCTIONS, CellError
from mechcells.udfs.function import padded, read_system


@pytest.mark.parametrize(
    ("cell", "system"), [(None, "metric"), (" ", "metric"), ("us ", "US"), ("Book", "book")]
)
def test_the_unit_system_is_metric_unless_named(cell, system):
    assert read_system(cell) == system


def test_omitted_arguments_are_blank_and_further_blanks_are_ignored():
    assert padded((1,), 3) == [1, None, None]
    assert padded((1, 2), 2) == padded((1, 2, None, ""), 2) == [1, 2]


@pytest.mark.parametrize("cells", [(1, 2, 0), (1, 2, None, 4)])
def test_a_value_too_many_is_refused(cells):
    with pytest.raises(InputError, match=f"^takes at most 2 arguments, not {len(cells)}$"):
        padded(cells, 2)


@pytest.mark.parametrize(
    ("cells", "kind", "code", "reason"),
    [
        ((-1, 1), DomainError, "#NUM!", "width is -1 mm; allowed: above 0 mm"),
        ((1, 1, 1, 1), InputError, "#VALUE!", "takes at most 3 arguments, not 4"),
        ((1, "#REF!"), MechError, "#REF!", "height is the error #REF!"),
        ((1, 1, "#N/A"), MechError, "#N/A", "units is the error #N/A"),
    ],
)
def test_python_gets_an_exception_and_a_cell_an_error_value(sample, cells, kind, code, reason):
    with pytest.raises(kind) as caught:
        sample["PLATE_AREA"](*cells)
    assert (caught.value.code, str(caught.value)) == (code, f"PLATE_AREA: {reason}")
    error = sample["PLATE_AREA"].in_cell(*cells)
    assert (type(error), error, error.reason) == (CellError, code, f"PLATE_AREA: {reason}")


def test_the_usage_marks_optional_and_repeated_arguments(sample):
    usage = "PLATE_MASS(width, height, [thickness], [units], [metal], [margin])"
    assert sample["PLATE_MASS"].usage == usage
    assert FUNCTIONS["MECH_SOLVE"].usage == "MECH_SOLVE(name, unknown, target, arguments…)"
