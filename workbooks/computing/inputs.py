"""Putting a user's value, with or without a unit, into an input cell."""

import copy
import math
import numbers
from collections.abc import Mapping
from typing import Any

from ...core.declaration.parameters import as_float
from ...core.errors import InputError, quoted
from ...core.units.conversion import parse_unit
from ...core.units.reading import TwoReadingsError, read_number, split_number
from ...udfs.literals import at_15_digits
from ..formulas.addresses import Address
from ..sheet import layout
from ..sheet.reader import SheetRow, find_tables
from ..xlsx.book import Book

MOST_TEXT = 32_767  # characters in a cell


class Inputs:
    def __init__(self, book: Book) -> None:
        self.book, self.tables = book, find_tables(book)
        self.rows: dict[Address, SheetRow] = {
            row.address: row for table in self.tables.values() for row in table.rows
        }

    def for_copy(self, book: Book) -> "Inputs":
        """The same for a copy of the workbook, without searching it again."""
        inputs = copy.copy(self)
        inputs.book, inputs.tables = (
            book,
            {name: copy.copy(one) for name, one in self.tables.items()},
        )
        for name, table in inputs.tables.items():
            table.sheet = book.sheets[name]
        return inputs

    def unit(self, address: Address) -> str | None:
        """A template states it; in another workbook, a unit in the next cell to the right
        counts.
        """
        if (row := self.rows.get(address)) is not None:
            return row.unit
        beside = self.book.value(address._replace(column=address.column + 1))
        if not isinstance(beside, str) or not (spelling := beside.strip().strip("[]()")):
            return None
        try:
            return spelling if parse_unit(spelling) != parse_unit("") else None
        except InputError:
            return None

    def takes_numbers(self, address: Address) -> bool | None:
        """None for a cell that may hold anything."""
        row = self.rows.get(address)
        if row is not None:
            return bool(self.tables[address.sheet].text(address.row, layout.UNIT))
        if address.sheet in self.tables and address.row < self.tables[address.sheet].header:
            return False
        return True if type(self.book.value(address)) is float else None

    def locate(self, target: str) -> Address:
        address = self.book.locate(target)
        if self.is_computed(address):
            raise InputError(f"{target} is computed by a formula; only an input can be set")
        return address

    def is_computed(self, address: Address) -> bool:
        _, row, column = address
        formulas = self.book.sheets[address.sheet].formulas
        areas = (cell.area for cell in formulas.values() if cell.area)
        return (row, column) in formulas or any(
            area.top <= row <= area.bottom and area.left <= column <= area.right for area in areas
        )

    def cell_value(
        self, address: Address, given: Any, decimal: str | None = None, assumed: str | None = None
    ) -> Any:
        """What to store for `given`. A bare number is in `assumed`, or else in the cell's own
        unit.
        """
        numeric = self.takes_numbers(address)
        if given is None or (isinstance(given, str) and not given.strip()):
            return None
        if isinstance(given, bool) and not numeric:
            return given
        if isinstance(given, numbers.Real) and not isinstance(given, bool):
            if not math.isfinite(number := as_float(given)):
                raise InputError(f"{given} is not a finite number")
            if numeric is False:
                return f"{number:.15g}"
            return self._number(address, f"{number:.17e}", ".", assumed) if assumed else number
        if not isinstance(given, str):
            raise InputError(f"{quoted(given)} is neither a number nor text")
        if len(given) > MOST_TEXT:
            raise InputError(f"the text is longer than a cell's limit of {MOST_TEXT:,} characters")
        if numeric is False:
            return given.strip()
        if isinstance(self.book.value(address), bool) and given.strip().upper() in (
            "TRUE",
            "FALSE",
        ):
            return given.strip().upper() == "TRUE"
        try:
            return self._number(address, given, decimal, assumed)
        except InputError as error:
            if numeric or isinstance(error, TwoReadingsError):
                raise
            return given.strip()

    def _number(self, address: Address, text: str, decimal: str | None, assumed: str | None) -> Any:
        number, own_unit = split_number(text, decimal)
        if not math.isfinite(number):
            raise InputError(f"{quoted(text)} is not a finite number")
        given_unit = own_unit or assumed
        if not given_unit:
            digits = text.strip()
            is_label = (
                len(digits) > 1
                and digits[0] == "0"
                and digits.isdecimal()
                and not self.takes_numbers(address)
            )
            return digits if is_label else number
        parse_unit(given_unit)
        unit = self.unit(address)
        holds_text = address not in self.rows and isinstance(self.book.value(address), str)
        if unit is None or holds_text:
            # Our functions read the unit from the text.
            return text.strip() if own_unit and decimal is None else f"{number:.15g} {given_unit}"
        return at_15_digits(read_number(text, unit, decimal, assumed))

    def set(self, values: Mapping[str, Any]) -> dict[Address, Any]:
        stored: dict[Address, Any] = {}
        for target, given in values.items():
            address = self.locate(target)
            if address in stored:
                raise InputError(f"{address} is set twice")
            try:
                stored[address] = self.cell_value(address, given)
            except InputError as error:
                raise InputError(f"{target}: {error}") from None
        for address, value in stored.items():
            self.book.sheets[address.sheet].store(address[1:], value)
        return stored
