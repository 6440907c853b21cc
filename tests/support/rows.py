"""Rows that state what a topic's formulas do. Their values come from a source, never the code.

The rows of core/topics/seals/glands.py are `ROWS` in tests/core/topics/seals/test_glands.py:

    ROWS = [
        default("GLAND_DEPTH", factor="6"),
        usual("GLAND_DEPTH", factor="5 to 8"),
        allowed("CUP_FRICTION", mu="at least 0"),
        requires("CUP_BOLT_FORCE", "rod must be less", bore="120 mm", rod="below 120 mm"),
        gives("GLAND_DEPTH", "20 mm; 8 -> 160 mm"),
    ]
    test_rows = row_tests(glands, ROWS)

A row may name several formulas, parted by spaces. A row about arguments may name EVERY, for all
formulas of the topic that have the argument and no row of their own.
"""

from typing import NamedTuple

EVERY = "EVERY"


class ArgumentRow(NamedTuple):
    kind: str
    names: list[str]
    stated: dict


class ConditionRow(NamedTuple):
    kind: str
    names: list[str]
    words: str
    arguments: dict


class ResultRow(NamedTuple):
    names: list[str]
    cases: tuple[str, ...]


def default(names, /, **values):
    """`density="1000 kg/m³"`, `direction="forward"`, or `lift_stop=None`."""
    return ArgumentRow("default", names.split(), values)


def allowed(names, /, **ranges):
    """`share="above 0 and at most 1"`, `ribs="a whole number, at least 0"`, `x="any number"`."""
    return ArgumentRow("allowed", names.split(), ranges)


def usual(names, /, **spans):
    """`width="6 mm to 30 mm"`."""
    return ArgumentRow("usual", names.split(), spans)


def choices(names, /, **spellings):
    """`direction={"forward": ["vorwärts"], …}`: all names, each with all its other spellings."""
    return ArgumentRow("choices", names.split(), spellings)


def requires(names, words, /, **arguments):
    """A `require` whose message holds `words`.

    One argument states where the call is possible: `rod="below 120 mm"`; see `limits.trials`.
    Arguments that are not given are the example's.
    """
    return ConditionRow("require", names.split(), words, arguments)


def advises(names, words, /, **arguments):
    """An `advise`, stated like `requires`: the limit says where there is no warning."""
    return ConditionRow("advise", names.split(), words, arguments)


def gives(names, /, *cases):
    """Further examples, met to five digits. An argument may be named: "1 mm; duty = 0.2 -> …"."""
    return ResultRow(names.split(), cases)
