"""Whether "1,250" in a table is a little over one, or over a thousand."""

from collections.abc import Iterable
from typing import NamedTuple

from ....core.errors import InputError, quoted
from ....core.units.reading import decimal_evidence


class DecimalMark(NamedTuple):
    settled: str | None
    doubtful: tuple[str, ...] = ()  # marks that may as well group thousands

    def refuse_if_doubtful(self, text: str) -> None:
        if self.settled:
            return
        _, mark = decimal_evidence(text)
        if mark in self.doubtful:
            raise InputError(
                f'{quoted(text)} has two readings, as "{mark}" may mark decimals or thousands; '
                "say which with --decimal"
            )


def mark_shown_by(numbers: Iterable[str], delimiter: str) -> DecimalMark:
    """What the table's numbers prove: "80,5" can only have a decimal comma."""
    proved = {mark for mark, _ in map(decimal_evidence, numbers) if mark}
    if len(proved) == 1:
        return DecimalMark(proved.pop())
    # Where semicolons part the columns, a point usually groups thousands.
    if proved or delimiter == ";":
        return DecimalMark(None, (",", "."))
    return DecimalMark(None, (",",))
