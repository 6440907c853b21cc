"""What the author of a formula is told about its signature."""

import re

import pytest
from mechcells.core import Table
from mechcells.core.declaration.parameters import REQUIRED
from mechcells.core.errors import DeclarationError
from mechcells.core.units import quantities
from mechcells.core.units.quantities import AREA, LENGTH, MASS, RATIO
from support.samples import SAMPLES, declared

FUTURE = "from __future__ import annotations\n"


def from_source(signature, head="", result="1.0"):
    module = vars(quantities) | {"Table": Table}
    exec(f"{head}def sample{signature}: return {result}", module)
    return declared(module["sample"])


def outline(formula):
    return [
        (item.name, item.quantity, item.default, item.is_series, item.after_units)
        for item in formula.parameters
    ]


@pytest.mark.parametrize("head", ["", FUTURE])
@pytest.mark.parametrize(
    ("signature", "message"),
    [
        (
            "(widht: Length) -> Area",
            "the argument widht is not in the topic's glossary; add "
            'widht=Term("symbol", "meaning") to the Topic or to @formula; did you mean width',
        ),
        ("(width: Length, units: Choice) -> Area", "every function gets the argument units"),
        ("(width) -> Area", "annotate width with a quantity, such as Length, or with Choice"),
        ("(width: float) -> Area", "annotate width with a quantity"),
        ("(width: Choice) -> Area", "width needs both the annotation Choice and a Term with"),
        ("(metal: Length) -> Area", "metal needs both the annotation Choice and a Term with"),
        ("(*lengths: Length) -> Area", "lengths is an open list; name each argument"),
        ("(**lengths: Length) -> Area", "lengths is an open list"),
        ("(*, width: Length) -> Area", "width stands after the *, so it needs a default"),
        ("(lengths: Lengths = (1,)) -> Area", "lengths takes a range, so it cannot have a default"),
        ("(width: Length = 0) -> Area", "a default is not allowed: width is 0 m; allowed: above"),
        ("(width: Length = '2 mm') -> Area", 'a default is not allowed: width is "2 mm"'),
        ("(count: Count = 1.5) -> Area", "a default is not allowed: count is 1.5"),
        ("(metal: Choice = 'wood') -> Area", 'a default is not allowed: metal: "wood" is unknown'),
        ("(metal: Choice = 'Stahl') -> Area", 'spell the default of metal as one of "steel"'),
        ("(width: Length = None) -> Area", "a closed form needs a value as the default of width"),
        ("(width: Length)", "annotate the result with a quantity, such as Force, str or Table"),
        ("(width: Length) -> float", "annotate the result with a quantity"),
    ],
)
def test_a_mistake_is_named_with_its_function(signature, message, head):
    with pytest.raises(DeclarationError, match=f"^sample: {re.escape(message)}"):
        from_source(signature, head)


@pytest.mark.parametrize("signature", ["(width: Span) -> Area", "(width: Length) -> Span"])
def test_a_postponed_annotation_must_be_imported(signature):
    with pytest.raises(DeclarationError, match="sample: import Span at the top of the module"):
        from_source(signature, FUTURE)


@pytest.mark.parametrize("head", ["", FUTURE])
def test_postponed_annotations_give_the_same_formula(head):
    signature = "(lengths: Lengths, fill: Ratio = 0.5, *, metal: Choice = 'steel') -> Mass"
    formula = from_source(signature, head, "fill * sum(lengths.items) * len(metal)")
    assert outline(formula) == [
        ("lengths", LENGTH, REQUIRED, True, False),
        ("fill", RATIO, 0.5, False, False),
        ("metal", None, "steel", False, True),
    ]
    assert formula.quantity is MASS
    assert formula.function([1, 3], metal="Alu") == 0.5 * 4 * len("aluminium")


@pytest.mark.parametrize("head", ["", FUTURE])
@pytest.mark.parametrize(
    ("annotation", "quantity", "gives_table"),
    [("Area", AREA, False), ("str", None, False), ("Table", None, True)],
)
def test_a_result_is_a_number_a_text_or_a_table(annotation, quantity, gives_table, head):
    formula = from_source(f"(width: Length) -> {annotation}", head)
    assert (formula.quantity, formula.gives_table) == (quantity, gives_table)


def test_only_a_formula_without_a_closed_form_may_default_to_none():
    assert SAMPLES["STRIP_TABLE"].parameters[1].default is None
