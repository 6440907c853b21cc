import pytest
from mechcells.core import DomainError
from mechcells.core.declaration.evaluation import evaluate
from mechcells.core.declaration.maths import MM, PI
from mechcells.core.declaration.tracing import trace
from mechcells.core.symbolic.notation import Notation
from mechcells.core.units.quantities import Length
from support import samples
from support.samples import SAMPLES, declared

show = Notation().show


def shown(conditions):
    return [(show(condition), message) for condition, message in conditions]


def test_a_trace_holds_the_equation_and_its_conditions():
    traced = trace(SAMPLES["WASHER_AREA"])
    assert show(traced.result) == "π/4·(D² − d²)"
    assert shown(traced.requirements) == [("d < D", "inner must be less than outer")]
    assert shown(traced.advice) == [("d ≥ D/10", "inner is small for a washer")]


def test_nested_formulas_are_written_out():
    traced = trace(SAMPLES["WASHER_FACES"])
    assert show(traced.result) == "π/4·(D² − d²) + π/4·(D² − d²)"
    assert (len(traced.requirements), len(traced.advice)) == (2, 2)


def test_keyword_only_arguments_are_variables_too():
    result = trace(SAMPLES["PLATE_MASS"]).result
    assert show(result) == "(b + e)·h·t·table(M)"
    values = {"width": 2, "height": 3, "thickness": 0.004, "metal": "aluminium", "margin": 1}
    assert evaluate(result, values) == pytest.approx(90)
    assert show(trace(SAMPLES["PILE_MASS"]).result) == "n·(b + e)·b·0.002·2500"


def test_a_nested_formula_keeps_its_keyword_only_defaults():
    def sample(width: Length) -> Length:
        return samples.plate_mass(width, width)

    assert show(trace(declared(sample)).result) == "(b + 0)·b·0.002·8000"


def _arc(radius, parts=2):
    return PI / parts * radius


def test_constants_stay_symbols_in_helpers_too():
    allowance = 3

    def sample(width: Length) -> Length:
        return _arc(width) + _arc(radius=width, parts=6) + allowance * MM

    formula = declared(sample)
    assert show(trace(formula).result) == "π/2·b + π/6·b + 3·mm"
    assert formula(3.0) == pytest.approx(2 * PI + 0.003)


def test_a_constant_result_is_an_expression_as_well():
    def sample(width: Length) -> Length:
        return 2.5

    assert show(trace(declared(sample)).result) == "2.5"


def test_branching_is_refused_and_calls_are_checked_again_afterwards():
    def sample(width: Length) -> Length:
        return width if width > 1 else 1

    with pytest.raises(TypeError, match=r"cannot branch on its arguments with `if`; use where\(\)"):
        trace(declared(sample))
    with pytest.raises(DomainError):
        samples.plate_area(-1, -1)
