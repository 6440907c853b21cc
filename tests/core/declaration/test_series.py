import numpy as np
import pytest
from mechcells.core.declaration.series import Series


@pytest.mark.parametrize(
    "source", ["a + b", "a - b", "a * b", "a / b", "a ** b", "a - 2", "a ** 2", "3 + a", "3 * a"]
)
def test_arithmetic_is_elementwise_as_in_numpy(source):
    a, b = [2.0, 3.0, 5.0], [4.0, 1.0, 2.0]
    expected = eval(source, {"a": np.array(a), "b": np.array(b)})
    assert eval(source, {"a": Series(a), "b": Series(b)}).items == expected.tolist()


def test_an_array_is_not_paired_off_with_the_items():
    product = np.array([1, 10]) * Series([2, 3])
    assert [item.tolist() for item in product.items] == [[2, 20], [3, 30]]
