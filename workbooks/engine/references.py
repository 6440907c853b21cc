"""Defined names, table references and 3-D references, written out as the cells they mean."""

import re

from ..files import FileError
from ..formulas.addresses import (
    LAST_COLUMN,
    LAST_ROW,
    Address,
    Area,
    parse_area,
    quote_sheet,
    split_reference,
)
from ..formulas.parser import parse
from ..formulas.precedence import Precedence
from ..formulas.tokens import shifted, tokenize
from ..formulas.tree import Branch, Chain, FunctionCall, Leaf, Node, Parentheses
from ..xlsx.book import Book
from ..xlsx.limits import MOST_RANGE_CELLS
from ..xlsx.tables import DataTable
from ..xlsx.worksheet import Worksheet

_MOST_NAMES = 2_000  # written out for one formula; names that refer to names can multiply
_DEEPEST_NAME = 30
_TABLE_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]")
_TABLE_ESCAPE = re.compile("'(.)")


class UnsupportedError(Exception):
    """The formula is one that cannot be computed here; the message continues "it …"."""


class NamedFormula(Parentheses):
    """What a defined name stands for. It is always computed as an array formula."""


class SheetSpan(Chain):
    """A 3-D reference, as the union of its cells on each sheet."""


def _declared_names(node: Branch) -> set[str]:
    """Those that a LET or a LAMBDA gives a meaning of its own."""
    if not isinstance(node, FunctionCall) or node.builtin not in ("LET", "LAMBDA"):
        return set()
    step = 2 if node.builtin == "LET" else 1
    return {name.text.lower() for name in node.children[:-1:step] if isinstance(name, Leaf)}


def _cells(area: Area, text: str) -> Leaf:
    is_one_cell = area.size == 1 and not text.endswith("#")
    return Leaf("area" if is_one_cell else "range", text)


def _used_size(sheet: Worksheet, area: Area, cells: str) -> int:
    """A whole column or row counts as far as the sheet is used."""
    height, width = area.height, area.width
    if height == LAST_ROW and not re.search("[0-9]", cells):
        height = sheet.extent[0]
    if width == LAST_COLUMN and not re.search("[A-Za-z]", cells):
        width = sheet.extent[1]
    return height * width


class Resolver:
    """For one formula, as seen from its cell.

    In a resolved tree, a leaf that refers to something is an "area" (one cell), a "range" (more,
    or a spill) or a "local" name of a LET or LAMBDA.
    """

    def __init__(self, book: Book, address: Address) -> None:
        self.book = book
        self.address = address
        self._names_left = _MOST_NAMES

    def resolve(self, tree: Node, depth: int = 0) -> Node:
        """Changes the tree in place, so that its calls stay the objects that the caller knows."""
        root = [tree]
        waiting: list[tuple[list[Node], int, set[str]]] = [(root, 0, set())]
        while waiting:
            siblings, at, local = waiting.pop()
            node = siblings[at]
            if isinstance(node, Leaf):
                siblings[at] = self._leaf(node, local, depth)
            elif isinstance(node, Branch):
                local = local | _declared_names(node)
                for child in reversed(range(len(node.children))):
                    waiting.append((node.children, child, local))
        return root[0]

    def _leaf(self, leaf: Leaf, local: set[str], depth: int) -> Node:
        if leaf.kind == "error":
            return Leaf("error", "#" + leaf.text.rpartition("#")[2])  # without its sheet
        if leaf.kind == "table":
            return self._table(leaf.text)
        if leaf.kind not in ("area", "name"):
            return leaf
        sheet, rest = split_reference(leaf.text)
        if sheet is not None and sheet != "[0]" and "[" in sheet:
            raise UnsupportedError("refers to another workbook, and links are never followed")
        if leaf.kind == "area":
            if sheet is not None and ":" in sheet:
                return self._span(sheet, rest)
            return self._area(leaf.text, sheet, rest)
        if rest.lower() in local:
            return Leaf("local", rest)
        if rest.upper() in ("TRUE", "FALSE"):
            return leaf
        return self._name(sheet, rest, depth)

    def _span(self, sheet_names: str, cells: str) -> Node:
        order = [name.lower() for name in self.book.sheets]
        ends = sorted(order.index(end) for end in sheet_names.lower().split(":") if end in order)
        if len(ends) != 2:
            return Leaf("error", "#REF!")
        first, last = ends
        spanned = list(self.book.sheets)[first : last + 1]
        areas = [self._area(f"{quote_sheet(name)}!{cells}", name, cells) for name in spanned]
        if len(areas) == 1:
            return areas[0]
        return SheetSpan(areas, Precedence.UNION, [","] * (len(areas) - 1))

    def _area(self, text: str, sheet_name: str | None, cells: str) -> Node:
        sheet = self.book.sheet_named(sheet_name or self.address.sheet)
        area = parse_area(cells.rstrip("#"))
        if sheet is None or area is None:
            return Leaf("error", "#REF!")
        if area.size > MOST_RANGE_CELLS and _used_size(sheet, area, cells) > MOST_RANGE_CELLS:
            raise FileError(
                f"{self.address} uses {text}, past the limit of {MOST_RANGE_CELLS:,} "
                "cells in a range"
            )
        return _cells(area, text)

    def _name(self, sheet_name: str | None, name: str, depth: int) -> Node:
        sheet = self.book.sheet_named(sheet_name or self.address.sheet)
        defined = self.book.defined(name.rstrip("#"), sheet.name if sheet else None)
        if defined is None:
            if name.lower() in self.book.tables:
                return self._table(f"{name}[]")
            return Leaf("error", "#NAME?")
        self._names_left -= 1
        if depth > _DEEPEST_NAME or self._names_left < 0:
            raise UnsupportedError(
                f"uses the name {defined.name}, which refers to itself or to too many others"
            )
        stored = defined.text + "#" if name.endswith("#") else defined.text
        # A name is stored as it is seen from A1.
        formula = shifted(tokenize(stored), self.address.row - 1, self.address.column - 1)
        tree = self.resolve(parse(formula), depth + 1)
        return tree if isinstance(tree, Leaf) else NamedFormula([tree])

    def _table(self, text: str) -> Leaf:
        name, _, inside = text.removesuffix("]").partition("[")
        table = self.book.tables.get(name.lower())
        if table is None:
            raise UnsupportedError(f"uses {text}, which is no table of this workbook")
        specials, columns = _table_items(inside)
        left, right = _table_columns(table, columns, text)
        rows = _table_rows(table, self.address.row)
        if not specials.issubset(rows):
            raise UnsupportedError(f"uses {text}, which cannot be read")
        if "#this row" in specials and self.address.row not in rows["#data"]:
            return Leaf("error", "#VALUE!")
        chosen = [rows[special] for special in specials]
        top = min(numbers.start for numbers in chosen)
        bottom = max(numbers.stop for numbers in chosen) - 1
        if top > bottom:
            return Leaf("error", "#REF!")
        area = Area(top, left, bottom, right)
        return _cells(area, f"{quote_sheet(table.sheet)}!{area}")


def _table_items(inside: str) -> tuple[set[str], set[str]]:
    """The rows, such as #totals, and the columns that a table's brackets name."""
    items = _TABLE_ITEM.findall(inside.lower())
    if inside and not items:
        items = [inside.lower()]
    specials = {item for item in items if item.startswith("#")}
    columns = {_TABLE_ESCAPE.sub(r"\1", item) for item in items if item not in specials}
    return specials or {"#data"}, columns


def _table_columns(table: DataTable, columns: set[str], reference: str) -> tuple[int, int]:
    """The first and the last."""
    if not columns:
        return table.area.left, table.area.right
    headings = [heading.lower() for heading in table.columns]
    if not columns <= set(headings):
        raise UnsupportedError(f"uses {reference}, whose column cannot be found")
    numbers = [table.area.left + headings.index(column) for column in columns]
    return min(numbers), max(numbers)


def _table_rows(table: DataTable, own_row: int) -> dict[str, range]:
    whole = range(table.area.top, table.area.bottom + 1)
    data = range(whole.start + table.header_rows, whole.stop - table.totals_rows)
    return {
        "#all": whole,
        "#data": data,
        "#headers": range(whole.start, data.start),
        "#totals": range(data.stop, whole.stop),
        "#this row": range(own_row, own_row + 1),
    }
