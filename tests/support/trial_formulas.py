"""Formulas that exist only in tests, each with one kind of argument and sums that anyone can do."""

import pytest
from mechcells.core.declaration.maths import MM, PI, maximum, pick, sqrt, total
from mechcells.core.declaration.parameters import Term
from mechcells.core.declaration.rules import advise, require
from mechcells.core.declaration.topic import Topic
from mechcells.core.ranges import ANY, NON_NEGATIVE, Choices, Range
from mechcells.core.units.quantities import (
    Choice,
    Count,
    Force,
    Length,
    Lengths,
    Pressure,
    Ratio,
    Temperature,
    TemperatureDifference,
)
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.formula_function import FormulaFunction

from .books import ROOT

RELEASED_LAMBDAS = ROOT / "tests" / "release" / "1.0.0" / "cup-seal-lambda.xlsx"
FROM_2_TO_6_MM = Range(least=0.002, most=0.006)
METALS = Choices({"steel": ["Stahl"], "cast iron": ["Gußeisen"], "red brass": ["Rötel"]})

TOPIC = Topic(
    "Trials",
    share=Term("s", "share", Range(above=1, below=5)),
    size=Term("a", "size", FROM_2_TO_6_MM, usual=(0.003, 0.004)),
    sizes=Term("a_i", "sizes", FROM_2_TO_6_MM),
    count=Term("z", "count"),
    length=Term("l", "length", ANY),
    cut=Term("k", "cut", ANY),
    play=Term("p", "play", NON_NEGATIVE),
    metal=Term("m", "metal", choices=METALS),
    start=Term("T", "temperature"),
    rise=Term("ΔT", "rise"),
)


def trial(example, **options):
    return TOPIC.formula("y", "A trial", example, signed=True, **options)


@trial("2 -> 20")
def trial_share(share: Ratio) -> Ratio:
    """Ten times a share."""
    return 10 * share


@trial("3 mm -> 6 mm")
def trial_size(size: Length) -> Length:
    """Twice a size, if "a" < b & c."""
    return 2 * size


@trial("2 -> 3")
def trial_count(count: Count) -> Ratio:
    """One more."""
    return count + 1


@trial("2 mm | 3 mm -> 5 mm")
def trial_total(sizes: Lengths) -> Length:
    """All sizes together."""
    return total(sizes)


@trial("9 mm; 5 mm -> 2")
def trial_root(length: Length, cut: Length) -> Ratio:
    """The root of the millimetres that are left."""
    require(cut < length, "cut must be less than length")
    require(sqrt((length - cut) / MM) < 10, "too much is left")
    advise(cut > 0, "nothing is cut")
    return sqrt((length - cut) / MM)


@trial("9 mm; 5 mm -> 9 mm")
def trial_larger(length: Length, cut: Length) -> Length:
    """The larger of two."""
    return maximum(length, cut)


@trial("steel -> 7")
def trial_metal(metal: Choice) -> Ratio:
    """A number for each metal."""
    return pick(metal, {"red brass": 9, "steel": 7, "cast iron": 8})


@trial("1 mm -> 3 mm")
def trial_alloy(length: Length, metal: Choice = "cast iron") -> Length:
    """An equation for each metal."""
    return pick(metal, {"steel": 2 * length, "cast iron": 3 * length, "red brass": length / 4})


@trial("20 °C; 10 ΔK -> 30 °C")
def trial_warmed(start: Temperature, rise: TemperatureDifference) -> Temperature:
    """A temperature after a rise."""
    return start + rise


@trial("10 mm -> 16 mm")
def trial_grown(length: Length, cut: Length = 0.004, *, play: Length = 0.001) -> Length:
    """It gained `play` after its release."""
    return length - cut + 10 * play


@trial("10 mm -> 20 mm", closed_form=False)
def trial_solved(length: Length, cut: Length = None, *, play: Length = 0.001) -> Length:
    """It stands for a function that needs a solver."""
    return length - (cut or 0) + 10 * play


def register(monkeypatch, topic):
    for formula in topic.formulas:
        monkeypatch.setitem(FUNCTIONS, formula.name, FormulaFunction(formula))


@pytest.fixture
def trials(monkeypatch):
    """Makes them cell functions."""
    register(monkeypatch, TOPIC)


def with_longer_cup_friction(monkeypatch):
    """CUP_FRICTION as a later release might have it, with an argument after `units`."""
    names = ("diameter", "width", "pressure", "mu", "idle_friction", "wipers")
    topic = Topic("Later", **{name: Term(name, name) for name in names})

    @topic.formula("R", "A trial", "1 m; 1 m; 1 Pa; 1 -> 3.14 N")
    def cup_friction(
        diameter: Length,
        width: Length,
        pressure: Pressure,
        mu: Ratio,
        idle_friction: Force = 0,
        *,
        wipers: Force = 0,
    ) -> Force:
        """Friction of a cup and its wipers."""
        return idle_friction + PI * diameter * width * pressure * mu + wipers

    register(monkeypatch, topic)
