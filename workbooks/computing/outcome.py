"""What a recalculation found: values, errors with their causes, and failed checks."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..engine.calculation import Calculation
from ..formulas.addresses import Address
from .checks import failed_checks, warnings
from .error_causes import error_causes
from .inputs import Inputs


class Problem(NamedTuple):
    cell: str  # such as Sheet1!B4
    name: str  # the cell's defined name, or ""
    message: str

    def __str__(self) -> str:
        place = f"{self.cell} ({self.name})" if self.name else self.cell
        return f"{place}: {self.message}"


@dataclass
class Outcome:
    """`values` holds every named cell, `units` the units that the sheet states for them.

    An error is text such as "#NUM!".
    """

    values: dict[str, Any] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    errors: list[Problem] = field(default_factory=list)
    failed_checks: list[Problem] = field(default_factory=list)
    not_computed: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    @property
    def ok(self) -> bool:
        return not (self.errors or self.failed_checks or self.not_computed)


def outcome_of(calculation: Calculation, inputs: Inputs) -> Outcome:
    book = calculation.book

    def problems(findings: Iterable[tuple[Address, str]]) -> list[Problem]:
        return [
            Problem(str(address), book.cell_names.get(address, ""), message)
            for address, message in findings
        ]

    return Outcome(
        values={name: book.value(address) for name, address in book.named_cells.items()},
        units={name: unit for name, at in book.named_cells.items() if (unit := inputs.unit(at))},
        errors=problems(error_causes(calculation)),
        failed_checks=problems(failed_checks(calculation, inputs.tables)),
        not_computed=problems(sorted(calculation.not_computed.items())),
        warnings=problems(warnings(inputs.tables)),
    )
