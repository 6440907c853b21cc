"""A row of the table; on its own, so that a worker process need not load the readers."""

from typing import Any, NamedTuple

from ...formulas.addresses import Address


class CaseRow(NamedTuple):
    number: int
    name: str
    labels: list[str]
    values: dict[Address, Any]
    faults: list[str]
