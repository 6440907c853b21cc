"""A formula and its arguments in words, as a function wizard shows them."""

from __future__ import annotations

from functools import cache

from ..core.declaration.formula import Formula
from ..core.declaration.parameters import Parameter
from ..core.units.quantities import Quantity

MOST_HELP = 255  # characters that Excel's function wizard takes
_AND_MORE = ", …"


def labelled(name: str, unit: str | None) -> str:
    """Such as "gap [mm]"."""
    return f"{name} [{unit}]" if unit else name


def with_unit_in_brackets(name: str, quantity: Quantity | None, system: str) -> str:
    return labelled(name, quantity.spellings[system] if quantity else None)


@cache  # every start asks for each argument's
def describe_units(quantity: Quantity | None) -> str:
    """Such as "mm; book cm, SI m, US in"."""
    if quantity is None:
        return ""
    metric = quantity.spellings["metric"]
    others = [f"{system} {unit}" for system, unit in quantity.spellings.items() if unit != metric]
    return f"{metric}; {', '.join(others)}" if others else metric


def describe_default(item: Parameter, system: str = "metric") -> str:
    return "" if item.required or item.default is None else item.show(item.default, system)


def describe_usual(item: Parameter) -> str:
    """The source's span. Where it states one in kgf or at, those round numbers are added."""
    metric, book = item.describe_usual("metric"), item.describe_usual("book")
    return f"{metric} ({book})" if "kgf" in book or " at" in book else metric


def argument_help(item: Parameter) -> str:
    text = item.meaning
    if item.quantity is not None:
        text += f" [{describe_units(item.quantity) or 'no unit'}]"
    if default := describe_default(item):
        text += f"; default {default}"
    if usual := describe_usual(item):
        text += f"; usual {usual}"
    if item.choices is not None:
        text += f"; {item.choices.describe()}"
    if len(text) > MOST_HELP:
        whole_choices = text[: MOST_HELP - len(_AND_MORE)].rsplit(",", 1)[0]
        return whole_choices + _AND_MORE
    return text


def function_help(formula: Formula) -> str:
    text = formula.summary
    if units := describe_units(formula.quantity):
        text += f" [{units}]"
    return f"{text} {formula.source}"[:MOST_HELP]
