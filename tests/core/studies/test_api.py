"""core.solve and core.tolerance."""

import pytest
from mechcells import core
from mechcells.core import CATALOGUE, DomainError, InputError
from support import samples


@pytest.fixture(autouse=True)
def _samples_in_the_catalogue(monkeypatch):
    for name, formula in samples.SAMPLES.items():
        monkeypatch.setitem(CATALOGUE, name, formula)


def test_solve_finds_the_gap_that_leaks_a_litre_a_minute():
    expected = (1e-3 / 60 * 12 * 1e-3 * 0.6 / (1.272 * 5.5e5)) ** (1 / 3)
    rest = {"width": 1.272, "length": 0.6, "pressure": 5.5e5, "viscosity": 1e-3}
    assert core.solve(core.gap_flow, "gap", 1e-3 / 60, **rest) == pytest.approx(expected)


def test_solve_takes_and_finds_keyword_only_arguments():
    plate = {"height": 3, "metal": "Alu"}
    assert core.solve(samples.plate_mass, "width", 45, **plate) == pytest.approx(3)
    assert core.solve(samples.plate_mass, "width", 45, margin=1, **plate) == pytest.approx(2)
    assert core.solve(samples.plate_mass, "Margin", 45, width=2.5, **plate) == pytest.approx(0.5)


def test_the_unknown_among_the_arguments_is_a_guess():
    assert core.solve(samples.arch_height, "offset", 3, outer=10, offset=-1) == pytest.approx(-4)
    with pytest.raises(DomainError, match="^ARCH_HEIGHT: more than one offset"):
        core.solve(samples.arch_height, "offset", 3, outer=10)


def test_solve_checks_the_other_arguments():
    with pytest.raises(DomainError, match="^PLATE_AREA: height is -3 m"):
        core.solve(samples.plate_area, "width", 6, height=-3)


@pytest.mark.parametrize("arguments", [{}, {"height": 3, "thikness": 0.1}])
def test_a_missing_or_misspelt_argument_is_a_type_error(arguments):
    with pytest.raises(TypeError):
        core.solve(samples.plate_mass, "width", 6, **arguments)
    with pytest.raises(TypeError):
        core.tolerance(samples.plate_mass, width=(1, 2), **arguments)


def test_only_a_formula_can_be_studied():
    with pytest.raises(InputError, match='there is no formula "abs"'):
        core.solve(abs, "x", 1)


def test_leakage_goes_with_the_cube_of_the_gap():
    rest = {"width": 0.3, "length": (0.19, 0.21), "pressure": 1e5, "viscosity": 1e-3}
    spread = core.tolerance(core.gap_flow, gap=(1e-5, 3e-5), **rest)
    assert spread.worst_high / spread.nominal == pytest.approx(1.5**3 * 0.2 / 0.19)
    assert spread.mean / spread.nominal == pytest.approx(1 + 3 * (0.9866 / 6) ** 2, rel=1e-3)
    assert spread.main_argument == "gap"


def test_a_keyword_only_argument_may_have_a_tolerance():
    spread = core.tolerance(samples.plate_mass, width=2, height=3, metal="Alu", margin=[0, 1])
    assert (spread.worst_low, spread.worst_high) == pytest.approx((30, 45))
    assert spread.main_argument == "margin"


def test_a_series_of_two_is_no_pair_of_limits():
    spread = core.tolerance(samples.shaft_volume, lengths=(1, 2), areas=[3, 4], fill=(0.5, 1))
    assert (spread.worst_low, spread.worst_high) == (5.5, 11)


@pytest.mark.parametrize(
    ("width", "kind", "message"),
    [
        ((1,), InputError, "width needs two limits, not 1"),
        ((1, 2, 3), InputError, "width needs two limits, not 3"),
        ((-1, 2), DomainError, "width is -1 m"),
        ((1, -2), DomainError, "width is -2 m"),
        (-3, DomainError, "width is -3 m"),
    ],
)
def test_limits_are_checked(width, kind, message):
    with pytest.raises(kind, match=f"^PLATE_AREA: {message}"):
        core.tolerance(samples.plate_area, width=width, height=(1, 2))
