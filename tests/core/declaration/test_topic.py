import pytest
from mechcells.core import DomainError
from mechcells.core.declaration.parameters import Term
from mechcells.core.declaration.topic import Topic
from mechcells.core.errors import DeclarationError
from mechcells.core.ranges import Range
from mechcells.core.units.quantities import Length


def gap(width: Length) -> Length:
    return 1 - width


def spare(width: Length) -> Length:
    return 2 - width


@pytest.fixture
def topic():
    return Topic("Gaps", width=Term("b", "width"))


def test_a_declaration_keeps_what_it_was_given(topic):
    topic.formula("s", "Just (1)", "0.25 m -> 0.75 m")(gap)
    topic.formula("r", "Just (2)", "3 m -> -1 m", signed=True, closed_form=False)(spare)
    assert [
        (one.name, one.topic, one.symbol, one.source, one.signed, one.closed_form)
        for one in topic.formulas
    ] == [
        ("GAP", "Gaps", "s", "Just (1)", False, True),
        ("SPARE", "Gaps", "r", "Just (2)", True, False),
    ]


def test_the_decorated_function_is_checked(topic):
    function = topic.formula("s", "Just", "1 m -> 0 m")(gap)
    assert function(0.25) == 0.75
    with pytest.raises(DomainError, match="GAP: width is -1 m"):
        function(-1)


def test_an_own_term_holds_for_its_formula_alone(topic):
    narrow = Term("a", "narrow width", Range(most=0.5))
    topic.formula("s", "Just", "0.5 m -> 0.5 m", width=narrow)(gap)
    topic.formula("r", "Just", "1 m -> 1 m")(spare)
    first, second = (formula.parameters[0] for formula in topic.formulas)
    assert (first.symbol, first.meaning, 0.75 in first.allowed) == ("a", "narrow width", False)
    assert (second.symbol, second.meaning, 0.75 in second.allowed) == ("b", "width", True)


def test_a_misspelt_own_term_is_refused(topic):
    with pytest.raises(
        DeclarationError, match="^gap: there is no argument widht; did you mean wid"
    ):
        topic.formula("s", "Just", "1 m -> 0 m", widht=Term("a", "width"))(gap)
    assert topic.formulas == []
