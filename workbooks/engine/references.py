"""Defined names, table references and 3-D references, written out as the cells they mean."""

import re

from ..files import FileError
from ..formulas.addresses import LAST_COLUMN, LAST_ROW, Address, Area, parse_area, quote_sheet
from ..formulas.syntax import Call, Node, Token, parse, shifted, split_reference, walk
from ..xlsx.book import Book
from ..xlsx.limits import MOST_RANGE_CELLS

_MOST_NAMES = 2_000  # written out for one formula; names that refer to names can multiply


class UnsupportedError(Exception):
    """The formula is one that cannot be computed here; the message continues "it …"."""


class Resolver:
    """For one formula, as seen from its cell."""

    def __init__(self, book: Book, address: Address) -> None:
        self.book, self.address = book, address
        self._names_left = _MOST_NAMES

    def resolve(
        self, nodes: list[Node], local: frozenset[str] = frozenset(), depth: int = 0
    ) -> list[Node]:
        """Changes calls in place, so that they stay the objects that the caller knows."""
        return [new for node in nodes for new in self._node(node, local, depth)]

    def _node(self, node: Node, local: frozenset[str], depth: int) -> list[Node]:
        if isinstance(node, Call):
            if node.builtin in ("LET", "LAMBDA"):
                step = 2 if node.builtin == "LET" else 1
                declared = (token for part in node.arguments[:-1:step] for token in part)
                local |= {token.text.lower() for token in declared if isinstance(token, Token)}
            node.arguments = [self.resolve(argument, local, depth) for argument in node.arguments]
            return [node]
        if node.kind == "error":
            return [Token("error", "#" + node.text.rpartition("#")[2])]
        if node.kind == "table":
            return [self._table(node.text)]
        if node.kind not in ("area", "name"):
            return [node]
        sheet, rest = split_reference(node.text)
        if sheet is not None and sheet != "[0]" and "[" in sheet:
            raise UnsupportedError("refers to another workbook, and links are never followed")
        if node.kind == "area":
            return self._area(node, sheet, rest)
        if rest.lower() in local:
            return [Token("local", rest)]
        return [node if rest.upper() in ("TRUE", "FALSE") else self._name(sheet, rest, depth)]

    def _area(self, token: Token, sheet_name: str | None, cells: str) -> list[Node]:
        if sheet_name is not None and ":" in sheet_name:
            order = [name.lower() for name in self.book.sheets]
            ends = sorted(order.index(end) for end in sheet_name.lower().split(":") if end in order)
            if len(ends) != 2:
                return [Token("error", "#REF!")]
            spanned = list(self.book.sheets)[ends[0] : ends[1] + 1]
            areas = [
                self._area(Token("area", f"{quote_sheet(name)}!{cells}"), name, cells)[0]
                for name in spanned
            ]
            return [part for area in areas for part in (Token("operator", ","), area)][1:]
        sheet, area = (
            self.book.sheet_named(sheet_name or self.address.sheet),
            parse_area(cells.rstrip("#")),
        )
        if sheet is None or area is None:
            return [Token("error", "#REF!")]
        if area.size > MOST_RANGE_CELLS:
            # A whole column or row counts as far as the sheet is used.
            height = (
                sheet.extent[0]
                if area.height == LAST_ROW and not re.search("[0-9]", cells)
                else area.height
            )
            width = (
                sheet.extent[1]
                if area.width == LAST_COLUMN and not re.search("[A-Za-z]", cells)
                else area.width
            )
            if height * width > MOST_RANGE_CELLS:
                raise FileError(
                    f"{self.address} uses {token.text}, past the limit of {MOST_RANGE_CELLS:,} "
                    "cells in a range"
                )
        return [
            Token("area" if area.size == 1 and not cells.endswith("#") else "range", token.text)
        ]

    def _name(self, sheet_name: str | None, name: str, depth: int) -> Node:
        sheet = self.book.sheet_named(sheet_name or self.address.sheet)
        defined = self.book.defined(name.rstrip("#"), sheet.name if sheet else None)
        if defined is None:
            return (
                self._table(f"{name}[]")
                if name.lower() in self.book.tables
                else Token("error", "#NAME?")
            )
        self._names_left -= 1
        if depth > 30 or self._names_left < 0:
            raise UnsupportedError(
                f"uses the name {defined.name}, which refers to itself or to too many others"
            )
        nodes = parse(defined.text + ("#" if name.endswith("#") else ""))
        if any(
            isinstance(node, Token)
            and node.kind == "area"
            and node.text.count("$") < 2 * (1 + node.text.count(":"))
            for node in walk(nodes)
        ):
            nodes = parse(
                shifted(nodes, self.address.row - 1, self.address.column - 1)
            )  # stored as seen from A1
        nodes = self.resolve(nodes, frozenset(), depth + 1)
        # A name's formula is always computed as an array formula.
        return (
            nodes[0]
            if len(nodes) == 1 and isinstance(nodes[0], Token)
            else Call("MECHCELLS_NAME", [nodes])
        )

    def _table(self, text: str) -> Token:
        name, _, inside = text[:-1].partition("[")
        table = self.book.tables.get(name.lower())
        if table is None:
            raise UnsupportedError(f"uses {text}, which is no table of this workbook")
        items = re.findall(r"\[((?:'.|[^\[\]'])*)\]", inside) or ([inside] if inside else [])
        specials = {item.lower() for item in items if item.startswith("#")}
        columns = [
            re.sub("'(.)", r"\1", item).lower() for item in items if not item.startswith("#")
        ]
        headings = [heading.lower() for heading in table.columns]
        if not set(columns) <= set(headings):
            raise UnsupportedError(f"uses {text}, whose column cannot be found")
        places = [table.area.left + headings.index(column) for column in columns] or [
            table.area.left,
            table.area.right,
        ]
        first, last = table.area.top + table.header_rows, table.area.bottom - table.totals_rows
        spans = {
            "#all": (table.area.top, table.area.bottom),
            "#data": (first, last),
            "#headers": (table.area.top, first - 1),
            "#totals": (last + 1, table.area.bottom),
            "#this row": (self.address.row, self.address.row),
        }
        if not specials <= set(spans):
            raise UnsupportedError(f"uses {text}, which cannot be read")
        tops, bottoms = zip(*(spans[special] for special in specials or {"#data"}))
        if min(tops) > max(bottoms) or (
            "#this row" in specials and not first <= self.address.row <= last
        ):
            return Token("error", "#VALUE!" if "#this row" in specials else "#REF!")
        area = Area(min(tops), min(places), max(bottoms), max(places))
        return Token("area" if area.size == 1 else "range", f"{quote_sheet(table.sheet)}!{area}")
