"""What a workbook says about a cell: its label, its symbol and its unit."""

import re

from ....core.errors import InputError
from ....core.symbolic.expression import Expr, Variable
from ....core.units.conversion import parse_unit
from ...computing.inputs import Inputs
from ...formulas.addresses import Address, cell_name
from ...sheet import layout
from .document import Word
from .numbers import shown

_MOST_LABEL_DISTANCE = 4  # columns to the left, or rows up
_LONGEST_SYMBOL = 2  # characters; a longer text is more likely a description
_NUMBER_START = re.compile(r"[-+.,]?\d")


def is_unit(text: str) -> bool:
    try:
        parse_unit(text.strip().strip("[]()"))
    except InputError:
        return False
    return True


class DescribedCells:
    def __init__(self, inputs: Inputs) -> None:
        self.inputs = inputs
        self.book = inputs.book
        # What the functions in a user's own cells give, whatever is written beside them.
        self.known_units: dict[Address, str] = {}

    def place(self, address: Address) -> str:
        if len(self.book.sheets) > 1:
            return str(address)
        return cell_name(address.row, address.column)

    def own_symbol(self, address: Address) -> str:
        """That of its row on a calculation sheet."""
        if address not in self.inputs.rows:
            return ""
        return self.inputs.tables[address.sheet].text(address.row, layout.SYMBOL)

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
        """A cell's typed text, unless it is a number or a unit."""
        value = self.book.value(address)
        if type(value) is not str or self.inputs.is_computed(address):
            return ""
        text = value.strip()
        if _NUMBER_START.match(text) or (len(text) > 1 and is_unit(text)):
            return ""
        return text

    def _captions(self, address: Address, rows: int, columns: int) -> list[str]:
        """From the nearest on, going by so many rows and columns at a time."""
        sheet, row, column = address
        distances = range(1, _MOST_LABEL_DISTANCE + 1)
        cells = (Address(sheet, row + rows * far, column + columns * far) for far in distances)
        return [caption for caption in map(self._caption, cells) if caption]

    def label(self, address: Address) -> str:
        """In a user's own sheet: the text to the left of the cell, or else the one above it."""
        left = self._captions(address, rows=0, columns=-1)
        descriptions = [text for text in left if len(text) > _LONGEST_SYMBOL]
        captions = descriptions or left or self._captions(address, rows=-1, columns=0)
        if not captions:
            return self.place(address)
        return f"{captions[0]} ({self.place(address)})"
