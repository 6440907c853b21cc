"""A result that fills several cells."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ..units.quantities import Quantity


class Table:
    """Rows of SI values. A column without a quantity holds text; None is an empty entry."""

    def __init__(
        self, columns: Mapping[str, Quantity | None], rows: Sequence[Sequence[Any]]
    ) -> None:
        self.columns = dict(columns)
        self.rows = [tuple(row) for row in rows]

    def column(self, name: str) -> list[Any]:
        index = list(self.columns).index(name)
        return [row[index] for row in self.rows]

    def __repr__(self) -> str:
        return f"<Table of {len(self.rows)} rows: {', '.join(self.columns)}>"
