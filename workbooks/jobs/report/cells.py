"""What a workbook says about a cell: its label, its symbol and its unit."""

import re
from typing import Any

from ....core.errors import InputError
from ....core.symbolic.expression import Expr, Variable
from ....core.units.conversion import parse_unit
from ...computing.inputs import Inputs
from ...formulas.addresses import Address, cell_name
from ...sheet import layout
from .document import Word
from .numbers import shown

_MOST_LABEL_DISTANCE = 4  # columns to the left, or rows up


def is_unit(text: str) -> bool:
    try:
        parse_unit(text.strip().strip("[]()"))
    except InputError:
        return False
    return True


class Cells:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs, self.book = inputs, inputs.book
        # What the functions in a user's own cells give, whatever is written beside them.
        self.known_units: dict[Address, str] = {}

    def place(self, address: Address) -> str:
        return str(address) if len(self.book.sheets) > 1 else cell_name(*address[1:])

    def own_symbol(self, address: Address) -> str:
        table = self.inputs.tables.get(address.sheet)
        return (
            table.text(address.row, layout.SYMBOL) if table and address in self.inputs.rows else ""
        )

    def symbol(self, address: Address) -> Expr:
        if symbol := self.own_symbol(address):
            return Variable(symbol, symbol)
        return Word(self.book.cell_names.get(address) or self.place(address))

    def unit(self, address: Address) -> str:
        return self.known_units.get(address) or self.inputs.unit(address) or ""

    def amount(self, address: Address) -> Expr:
        typed = not self.inputs.is_computed(address)
        return shown(self.book.value(address), self.unit(address), typed)

    def _caption(self, address: Address) -> str:
        if address.row < 1 or address.column < 1 or self.inputs.is_computed(address):
            return ""
        text: Any = self.book.value(address)
        is_words = type(text) is str and not re.match(r"\s*[-+.,]?\d", text)
        return text.strip() if is_words and (len(text.strip()) == 1 or not is_unit(text)) else ""

    def label(self, address: Address) -> str:
        """In a user's own sheet: the text to the left of the cell, or else the one above it."""
        sheet, row, column = address
        steps = range(1, _MOST_LABEL_DISTANCE + 1)
        left = [self._caption(Address(sheet, row, column - step)) for step in steps]
        above = (self._caption(Address(sheet, row - step, column)) for step in steps)
        # A single letter is more likely a symbol than a description.
        caption = next((text for text in left if len(text) > 2), "") or next(filter(None, left), "")
        caption = caption or next(filter(None, above), "")
        return f"{caption} ({self.place(address)})" if caption else self.place(address)
