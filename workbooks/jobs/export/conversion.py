"""MECH_CONVERT between two units that are spelt out, as an ordinary formula."""

from typing import Any

from ....core.errors import InputError
from ....core.symbolic.notation import SUM
from ....core.units.conversion import unit_pair
from ....udfs.cells import is_blank
from ....udfs.literals import number_text
from ...formulas.printing import held, literal
from .arguments import Given, Scaling
from .guarded import Guard, Guarded

_LOWEST_KELVIN = -1e-9  # absolute zero, converted from another scale, may come out below 0


def plain_conversion(given: Given, source: Any, target: Any) -> Guarded:
    """Of a value that is a formula or another call."""
    assert given.text is not None
    if any(is_blank(unit) or not isinstance(unit, str) for unit in (source, target)):
        raise InputError("the units must be text")
    have, want = unit_pair(source, target)
    guarded = Guarded()
    if given.inner is None:
        number = given.text
        guarded.cells.append(held(number, SUM))
        guarded.readable.append(Guard(f"ISNUMBER({number[0]})", "value must be a number"))
    else:
        number = given.inner.value
        guarded.take_over(given.inner)
    if have.is_temperature:
        test = f"{held(number, SUM)}>={number_text(have.from_si(_LOWEST_KELVIN))}"
        guarded.required.append(Guard(test, "value is below absolute zero"))
    factor = literal(have.factor / want.factor)
    offset = literal((have.offset - want.offset) / want.factor)
    guarded.value = Scaling(factor, offset).applied(number)
    return guarded
