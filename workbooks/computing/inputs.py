"""Putting a user's value, with or without a unit, into an input cell."""

import copy
import math
import numbers
import re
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
_PADDED_NUMBER = re.compile("0[0-9]+")  # such as the part number 0815


class Inputs:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.tables = find_tables(book)
        self.rows: dict[Address, SheetRow] = {
            row.address: row for table in self.tables.values() for row in table.rows
        }

    def for_copy(self, book: Book) -> "Inputs":
        """The same for a copy of the workbook, without searching it again."""
        inputs = copy.copy(self)
        inputs.book = book
        inputs.tables = {name: copy.copy(table) for name, table in self.tables.items()}
        for name, table in inputs.tables.items():
            table.sheet = book.sheets[name]
        return inputs

    def unit(self, address: Address) -> str | None:
        """A template states it. In another workbook it stands in the next cell to the right."""
        if (row := self.rows.get(address)) is not None:
            return row.unit
        beside = self.book.value(address._replace(column=address.column + 1))
        if not isinstance(beside, str):
            return None
        spelling = beside.strip().strip("[]()")
        try:
            return None if parse_unit(spelling) == parse_unit("") else spelling
        except InputError:
            return None

    def takes_numbers(self, address: Address) -> bool | None:
        """False for a cell that takes only text, and None for one that may hold anything."""
        table = self.tables.get(address.sheet)
        if table is not None and address in self.rows:
            return bool(table.text(address.row, layout.UNIT))
        if table is not None and address.row < table.header:  # the title block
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
        if (row, column) in formulas:
            return True
        arrays = (cell.area for cell in formulas.values() if cell.area)
        return any(
            top <= row <= bottom and left <= column <= right for top, left, bottom, right in arrays
        )

    def cell_value(
        self, address: Address, given: Any, decimal: str | None = None, assumed: str | None = None
    ) -> Any:
        """What to store for `given`. A bare number is in `assumed`, else in the cell's own unit."""
        if given is None:
            return None
        if isinstance(given, str):
            return self._from_text(address, given, decimal, assumed)
        if isinstance(given, bool) and not self.takes_numbers(address):
            return given
        if isinstance(given, numbers.Real) and not isinstance(given, bool):
            return self._from_number(address, given, assumed)
        raise InputError(f"{quoted(given)} is neither a number nor text")

    def _from_number(self, address: Address, given: numbers.Real, assumed: str | None) -> Any:
        number = as_float(given)
        if not math.isfinite(number):
            raise InputError(f"{given} is not a finite number")
        if self.takes_numbers(address) is False:
            return f"{number:.15g}"
        return self._amount(address, repr(number), ".", assumed) if assumed else number

    def _from_text(
        self, address: Address, given: str, decimal: str | None, assumed: str | None
    ) -> Any:
        text = given.strip()
        if not text:
            return None
        if len(given) > MOST_TEXT:
            raise InputError(f"the text is longer than a cell's limit of {MOST_TEXT:,} characters")
        takes_numbers = self.takes_numbers(address)
        if takes_numbers is False:
            return text
        if isinstance(self.book.value(address), bool) and text.upper() in ("TRUE", "FALSE"):
            return text.upper() == "TRUE"
        if takes_numbers:
            return self._amount(address, given, decimal, assumed)
        try:
            amount = self._amount(address, given, decimal, assumed)
        except TwoReadingsError:
            raise
        except InputError:
            return text
        return text if _PADDED_NUMBER.fullmatch(text) and not assumed else amount

    def _amount(self, address: Address, text: str, decimal: str | None, assumed: str | None) -> Any:
        """A number in the cell's unit; or, where that is not known, a text with its own."""
        number, own_unit = split_number(text, decimal)
        if not math.isfinite(number):
            raise InputError(f"{quoted(text)} is not a finite number")
        given_unit = own_unit or assumed
        if not given_unit:
            return number
        parse_unit(given_unit)  # refuses what is no unit
        unit = self.unit(address)
        holds_text = address not in self.rows and isinstance(self.book.value(address), str)
        if unit is None or holds_text:
            # Our functions read the unit from the text.
            return text.strip() if own_unit and decimal is None else f"{number:.15g} {given_unit}"
        return at_15_digits(read_number(text, unit, decimal, assumed))

    def set(self, values: Mapping[str, Any]) -> None:
        """Nothing is stored unless all of the values are good."""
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
            self.book.store(address, value)
