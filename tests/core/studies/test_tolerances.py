import math
from statistics import NormalDist

import pytest
from mechcells.core import DomainError, InputError
from mechcells.core.declaration.maths import exp
from mechcells.core.declaration.parameters import Term
from mechcells.core.studies.tolerances import spread_of_values
from mechcells.core.units.quantities import Length
from support.samples import SAMPLES, declared

# A normal distribution that is cut off at ±3σ, in units of σ.
NORMAL = NormalDist()
KEPT = NORMAL.cdf(3) - NORMAL.cdf(-3)
DEVIATION = math.sqrt(1 - 6 * NORMAL.pdf(3) / KEPT)
PERCENTILE_99 = NORMAL.inv_cdf(NORMAL.cdf(-3) + 0.99 * KEPT)


def spread(result, *limits, closed_form=False):
    """Of a function of a, b, … between these limits. Few samples, unless it is a `closed_form`."""
    names = "abcdefghijk"[: len(limits)]
    module = {"Length": Length, "result": result}
    arguments = ", ".join(f"{name}: Length" for name in names)
    exec(f"def sample({arguments}) -> Length: return result({', '.join(names)})", module)
    formula = declared(
        module["sample"],
        f"{';'.join('1' * len(names))} -> 1",
        signed=True,
        closed_form=closed_form,
        **{name: Term(name, name) for name in names},
    )
    return spread_of_values(formula, [None] * len(names), dict(enumerate(limits)))


def test_a_linear_function_passes_the_distribution_on():
    found = spread(lambda a: 2 * a, (7, 13), closed_form=True)
    assert (found.worst_low, found.nominal, found.worst_high) == (14, 20, 26)
    assert found.mean == pytest.approx(20, rel=1e-12)
    assert found.standard_deviation == pytest.approx(2 * DEVIATION, rel=1e-5)
    assert found.likely_high - 20 == pytest.approx(2 * PERCENTILE_99, rel=1e-3)
    assert 20 - found.likely_low == pytest.approx(2 * PERCENTILE_99, rel=1e-3)
    assert (found.main_argument, found.main_share) == ("a", 1)


def test_independent_tolerances_add_in_squares():
    found = spread(lambda a, b: a - b, (11, 29), (8, 32), closed_form=True)  # σ is 3 and 4
    assert (found.worst_low, found.nominal, found.worst_high) == (-21, 0, 21)
    assert found.standard_deviation == pytest.approx(5 * DEVIATION, rel=0.015)
    assert (found.main_argument, found.main_share) == ("b", pytest.approx(16 / 25))


def test_the_mean_of_a_square_lies_above_the_nominal():
    found = spread(lambda a: a * a, (7, 13))
    assert (found.nominal, found.mean) == (100, pytest.approx(100 + DEVIATION**2, abs=5e-3))


def test_a_study_gives_the_same_each_time():
    assert spread(max, (1, 2), (1, 3)) == spread(max, (1, 2), (1, 3))


@pytest.mark.parametrize(("closed_form", "calls"), [(True, 10_000), (False, 300)])
def test_a_simulation_is_sampled_less(closed_form, calls):
    inputs = []
    spread(lambda a: inputs.append(a) or a, (1, 2), closed_form=closed_form)
    assert calls < len(inputs) < calls + 100
    assert (min(inputs), max(inputs)) == (1, 2)


@pytest.mark.parametrize("sign", [1, -1])
def test_an_extreme_between_the_limits_is_found(sign):
    """It lies where samples are rare."""
    found = spread(
        lambda a, b: sign * (abs(a - 1.037) + abs(b - 1.951)), (1, 2), (1, 2), closed_form=True
    )
    inner, outer = sorted(map(abs, [found.worst_low, found.worst_high]))
    assert inner < 2.5e-4
    assert outer == pytest.approx(0.963 + 0.951)


@pytest.mark.parametrize("sign", [1, -1])
def test_the_worst_case_includes_a_spike_that_only_samples_hit(sign):
    found = spread(lambda a: sign * exp(-(((a - 1.44) / 0.01) ** 2)), (1, 2))
    assert max(-found.worst_low, found.worst_high) > 0.99


@pytest.mark.parametrize("place", [1, 1.25, 1.5, 1.75, 2])
def test_an_effect_between_the_limits_counts(place):
    found = spread(lambda a, b: a + 2 * (b == place), (1, 2), (1, 2))
    assert (found.main_argument, found.main_share) == ("b", pytest.approx(4 / 5))


@pytest.mark.parametrize(("more", "main"), [(1e-12, "a"), (1e-7, "b")])
def test_of_equal_effects_the_first_is_the_main_one(more, main):
    assert spread(lambda a, b: a + b * (1 + more), (1, 2), (1, 2)).main_argument == main


def test_without_an_effect_there_is_no_main_argument():
    assert spread(lambda a: 5, (1, 2)) == (5, 5, 5, 5, 0, 5, 5, "none", 0)


def test_other_arguments_keep_their_values():
    simulation = declared(SAMPLES["PLATE_AREA"].body, "1; 1 -> 1", closed_form=False)
    values = [2.0, None]
    found = spread_of_values(simulation, values, {1: (3.0, 5.0)})
    assert (found.worst_low, found.worst_high, found.main_argument) == (6, 10, "height")
    assert values == [2.0, None]


def test_one_to_ten_arguments_may_have_a_tolerance():
    assert spread(lambda *all_ten: sum(all_ten), *[(1, 2)] * 10).worst_high == 20
    with pytest.raises(InputError, match="give limits for 1 to 10 arguments, not 11"):
        spread(max, *[(1, 2)] * 11)
    with pytest.raises(InputError, match="give limits for 1 to 10 arguments, not 0"):
        spread_of_values(SAMPLES["PLATE_AREA"], [1.0, 1.0], {})


@pytest.mark.parametrize(
    ("name", "values", "limits", "message"),
    [
        ("PILE_MASS", [1.0, 1.0, 0.0], {1: (1.0, 3.0)}, "count is a count and has no tolerance"),
        ("METAL_GRAVITY", [None], {0: ("steel", "aluminium")}, "metal is a name and has no tol"),
        ("PLATE_KIND", [1.0], {0: (1.0, 3.0)}, "PLATE_KIND does not give a single number"),
    ],
)
def test_what_has_no_tolerance(name, values, limits, message):
    with pytest.raises(InputError, match=message):
        spread_of_values(SAMPLES[name], values, limits)


def test_limits_that_allow_the_impossible_are_refused():
    with pytest.raises(DomainError, match="^within the limits, inner must .*inner = 300 cm"):
        spread_of_values(SAMPLES["WASHER_AREA"], [2.0, None], {1: (1.0, 3.0)}, "book")
