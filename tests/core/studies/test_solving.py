import pytest
from mechcells.core import DomainError, InputError, MissingLibraryError
from mechcells.core.declaration.parameters import Term
from mechcells.core.declaration.rules import require
from mechcells.core.ranges import Range
from mechcells.core.studies.solving import NoSolutionError, solve_values, unknown_position
from mechcells.core.units.quantities import Length
from support.samples import SAMPLES, declared

ARCH = SAMPLES["ARCH_HEIGHT"]


def failure(*arguments):
    with pytest.raises(NoSolutionError) as caught:
        solve_values(*arguments)
    assert isinstance(caught.value, DomainError)
    return str(caught.value)


def test_the_unknown_is_named_in_any_letter_case():
    names = ["width", " Height ", "MARGIN"]
    assert [unknown_position(SAMPLES["PLATE_MASS"], name) for name in names] == [0, 1, 4]


@pytest.mark.parametrize(
    ("name", "unknown", "message"),
    [
        ("PLATE_AREA", "widht", 'PLATE_AREA has no argument "widht"; did you mean width'),
        ("PLATE_AREA", 7, "PLATE_AREA has no argument 7; it has width, height"),
        ("PLATE_MASS", "metal", "metal is a name, a count or a range, and cannot be solved for"),
        ("PILE_MASS", "count", "count is a name, a count or a range"),
        ("SHAFT_VOLUME", "areas", "areas is a name, a count or a range"),
        ("PLATE_KIND", "width", "PLATE_KIND does not give a single number"),
    ],
)
def test_what_cannot_be_solved_for(name, unknown, message):
    with pytest.raises(InputError, match=f"^{message}"):
        unknown_position(SAMPLES[name], unknown)


def test_the_solution_is_exact_and_the_callers_values_stay():
    values = [None, 5.0]
    assert solve_values(ARCH, 0, 12.0, values) == pytest.approx(26, rel=1e-14)
    assert values == [None, 5.0]


def test_two_solutions_need_a_guess():
    assert failure(ARCH, 1, 3.0, [10.0, None], "book") == (
        "more than one offset gives 300 cm, such as 400 cm and -400 cm; give a starting guess"
    )
    assert solve_values(ARCH, 1, 3.0, [10.0, 1.0]) == pytest.approx(4)
    assert solve_values(ARCH, 1, 3.0, [10.0, -1.0]) == pytest.approx(-4)


def test_for_a_simulation_the_solution_nearest_the_example_is_taken():
    simulation = declared(ARCH.body, "10 m; -3 m -> 4 m", closed_form=False)
    assert solve_values(simulation, 1, 3.0, [10.0, None]) == pytest.approx(-4)


def test_without_a_solution_the_results_found_are_given():
    def sample(offset: Length) -> Length:
        return 2 * offset

    formula = declared(sample, offset=Term("x", "offset", Range(least=1, most=2)))
    assert failure(formula, 0, 5.0, [None], "book") == (
        "no offset gives 500 cm; the results found run from 200 cm to 400 cm"
    )


def test_without_any_result_the_reason_at_the_start_is_given():
    def sample(width: Length) -> Length:
        require(width < 0, "width is too large")

    assert failure(declared(sample, "3 m -> 1"), 0, 5.0, [None], "book") == (
        "no width gives any result: width is too large (width = 300 cm)"
    )


@pytest.mark.parametrize(
    ("raised", "kind"), [(InputError("bad"), InputError), (ImportError(), MissingLibraryError)]
)
def test_a_failure_that_no_input_mends_ends_the_search(raised, kind):
    def sample(width: Length) -> Length:
        raise raised

    with pytest.raises(kind):
        solve_values(declared(sample), 0, 5.0, [None])
