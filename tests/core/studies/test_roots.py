import math
from itertools import islice

import pytest
from mechcells.core.ranges import ANY, FRACTION, POSITIVE, Range
from mechcells.core.studies.roots import find_roots


def roots(function, target, allowed=ANY, start=1.0, **options):
    return list(find_roots(function, target, allowed, start, **options))


def exactly(*expected):
    return pytest.approx(list(expected), rel=1e-13, abs=0)


def tried(allowed, start, **options):
    """The inputs of a search that finds nothing."""
    inputs = []
    assert roots(inputs.append, 1, allowed, start, **options) == []
    return inputs


@pytest.mark.parametrize("fine", [True, False])
@pytest.mark.parametrize("scale", [1e-20, 1.0, 1e20])
@pytest.mark.parametrize("root", [1e-11, 1e-4, 0.9999, 1.0001, 7, 1e12])
def test_a_root_is_found_many_decades_from_the_start(root, scale, fine):
    for power in (3, -1):
        wanted = root * scale
        found = roots(lambda x, n=power: x**n, wanted**power, Range(above=1e-90), scale, fine=fine)
        assert found == exactly(wanted)


@pytest.mark.parametrize("start", [-1.0, 0.0, 1.0])
@pytest.mark.parametrize("root", [-3.7, 3.7])
def test_the_search_crosses_zero(start, root):
    assert roots(lambda x: 2 * x, 2 * root, start=start) == exactly(root)


def test_the_nearest_root_comes_first():
    found = list(islice(find_roots(math.sin, 0.5, ANY, 3.0), 4))
    assert found == exactly(*(math.radians(angle) for angle in (150, 30, 390, 510)))


@pytest.mark.parametrize("start", [0.0, 0.5, 1.0])
@pytest.mark.parametrize("root", [0.0, 0.5, 1.0])
def test_a_root_at_the_start_or_at_a_limit_is_found_once(root, start):
    assert roots(lambda x: x, root, FRACTION, start) == pytest.approx([root], abs=1e-11)


def test_an_open_limit_is_no_root():
    assert roots(lambda x: x + 1, 0.5, POSITIVE) == []
    assert 0 not in tried(POSITIVE, 1.0)


def test_no_input_lies_outside_the_range_or_is_tried_twice():
    for allowed, start in [(Range(above=2, below=3), 2.5), (Range(least=0, below=3), 0.0)]:
        inputs = tried(allowed, start)
        assert all(value in allowed for value in inputs)
        assert len(set(inputs)) == len(inputs)
        assert (min(inputs), max(inputs)) == (allowed.lowest, allowed.highest)


def test_an_endless_range_is_searched_for_a_dozen_decades():
    assert 1e12 < max(tried(ANY, 1.0)) < 1e14


def test_a_fine_search_parts_close_roots_and_a_coarse_one_is_short():
    assert roots(lambda x: (x - 5) * (x - 5.6), 0) == exactly(5, 5.6)
    assert roots(lambda x: (x - 1.005) * (x - 1.015), 0) == exactly(1.005, 1.015)
    assert len(tried(POSITIVE, 1.0, fine=False)) < 200 < len(tried(POSITIVE, 1.0))


def test_nothing_is_computed_beyond_the_root_asked_for():
    inputs = []

    def function(x):
        inputs.append(x)
        return x * x

    assert next(find_roots(function, 1.01, ANY, 1.0)) == pytest.approx(1.01**0.5)
    assert min(inputs) == 1
    assert len(inputs) < 60


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("jump", "count"), [(1.9e-7, 1), (2.1e-7, 0), (1, 0)])
def test_a_jump_counts_only_if_it_misses_by_a_ten_millionth_of_the_target(jump, count, sign):
    def step(x):
        return sign * 1000 * (1 + math.copysign(jump / 2, x - 3))

    assert roots(step, sign * 1000) == pytest.approx([3] * count)


@pytest.mark.parametrize("size", [1e-20, -1e-20, 1e20])
def test_a_target_of_zero_is_judged_by_the_results_around_it(size):
    assert roots(lambda x: size * (x * x - 2), 0, POSITIVE) == exactly(math.sqrt(2))
    assert roots(lambda x: math.copysign(size, x - 3), 0) == []


def test_a_pole_is_no_root():
    assert roots(lambda x: None if x == 3 else 1 / (x - 3), 0, Range(above=0, below=9)) == []


@pytest.mark.parametrize("start", [1.0, 9.0])
@pytest.mark.parametrize("target", [0.0, 2.0])
def test_a_root_next_to_where_the_function_ends(start, target):
    def function(x):
        return x * x - 17 + target if x > 4.123 else None

    assert roots(function, target, start=start) == exactly(math.sqrt(17))


def test_where_the_function_ends_is_no_root():
    assert roots(lambda x: x if x > 4 else None, 3) == []
