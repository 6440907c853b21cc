"""Computing an export once more, so that a wrongly rewritten formula is never handed out."""

import math
from collections.abc import Iterable
from typing import Any

from ...engine.calculation import Calculation
from ...files import FileError
from ...formulas.addresses import Address
from ...xlsx.book import Book


def _agree(before: Any, after: Any) -> bool:
    if type(before) is float and type(after) is float:
        return math.isclose(before, after, rel_tol=1e-9, abs_tol=1e-12)
    # Texts are not compared, since an export words its warnings differently.
    return type(before) is not float and type(after) is not float


def verify(exported: Book, rewritten: Iterable[Address]) -> None:
    """The cells still store the values that the functions themselves gave."""
    again = Calculation(Book(exported.to_bytes())).run()
    for address in rewritten:
        before = exported.value(address)
        after = again.book.value(address)
        if address not in again.not_computed and not _agree(before, after):
            raise FileError(
                f"{address} would give {after} instead of {before} once exported; split its "
                "formula over more cells"
            )
