"""MECH_TOLERANCE."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from ...core.declaration.formula import Formula
from ...core.studies.tolerances import Spread, spread_of_values
from ...core.units.quantities import Quantity
from ..cells import Grid, read_argument, single
from ..function import Argument, read_system
from ..help_texts import with_unit_in_brackets
from .limits import limit_cells
from .tool import NAME, ToolOnFunctions


# A sheet picks the rows of one study with several calls.
@lru_cache(maxsize=64)
def _spread(
    formula: Formula, values: tuple[Any, ...], limits: tuple[Any, ...], system: str
) -> Spread:
    return spread_of_values(formula, values, dict(limits), system)


def _rows(spread: Spread, quantity: Quantity, system: str) -> Grid:
    unit = quantity.units[system]
    results = {
        "nominal": unit.from_si(spread.nominal),
        "worst low": unit.from_si(spread.worst_low),
        "worst high": unit.from_si(spread.worst_high),
        "mean": unit.from_si(spread.mean),
        "standard deviation": spread.standard_deviation / unit.factor,  # a difference: no offset
        "likely low": unit.from_si(spread.likely_low),
        "likely high": unit.from_si(spread.likely_high),
    }
    rows = [
        [with_unit_in_brackets(label, quantity, system), number]
        for label, number in results.items()
    ]
    return [*rows, ["main argument", spread.main_argument], ["main share", spread.main_share]]


class ToleranceTool(ToolOnFunctions):
    name = "MECH_TOLERANCE"
    summary = (
        "Worst case and statistical spread of a function from its arguments' limits, "
        "as 9 rows by 2."
    )
    arguments = (
        NAME,
        Argument(
            "arguments",
            'its arguments; one with a tolerance is two cells, "0.03..0.09 mm" or "0.06 ± 0.03"',
            required=False,
            repeats=True,
        ),
    )
    example = ("CIRCLE_CIRCUMFERENCE", "99..101 mm")
    example_result = "nominal: 314.16 mm"

    def result(self, name: Any, *arguments: Any) -> Grid:
        function = self.named_formula(name)
        formula = function.formula
        *cells, units = function.arranged(arguments)
        system = read_system(single(units, "units"))
        limits = {}
        for position, item in enumerate(formula.parameters):
            if item.is_series:
                continue
            ends = limit_cells(item, cells[position])
            cells[position] = ends[0]
            if len(ends) == 2:
                limits[position] = tuple(sorted(read_argument(item, end, system) for end in ends))
        values, _ = function.read([*cells, system])
        spread = _spread(formula, tuple(values), tuple(limits.items()), system)
        assert formula.quantity is not None
        return _rows(spread, formula.quantity, system)
