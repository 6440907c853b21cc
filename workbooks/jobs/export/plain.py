"""A call of a closed-form function, as ordinary spreadsheet formulas with the same guards."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ....core.declaration.parameters import Parameter
from ....core.declaration.tracing import trace
from ....core.errors import InputError, MechError
from ....core.ranges import Choices, fold
from ....core.symbolic.notation import ATOM, SUM, Piece
from ....core.units.conversion import unit_pair
from ....core.units.quantities import SYSTEMS, Quantity
from ....core.units.spellings import Unit
from ....udfs.cells import is_blank, read_argument, read_quantity
from ....udfs.formula_function import FormulaFunction
from ....udfs.function import read_system
from ....udfs.literals import number_text, text_literal
from ...formulas.printing import SpreadsheetSyntax, binary, held, literal

Rule = tuple[str, str]  # a test that must hold, and what to say if it does not


@dataclass
class Plain:
    """A value with the tests that guard it. A call around it takes both over, which keeps it
    short.
    """

    value: Piece
    cells: list[str] = field(default_factory=list)  # whose errors are passed on
    readable: list[Rule] = field(default_factory=list)  # else #VALUE!
    allowed: list[Rule] = field(default_factory=list)  # else #NUM!
    required: list[Rule] = field(default_factory=list)  # else #NUM!; each may rely on those before
    advised: list[Rule] = field(default_factory=list)

    def take_over(self, inner: "Plain") -> None:
        self.cells += inner.cells
        self.readable += inner.readable
        self.required += inner.allowed + inner.required

    def formula(self) -> str:
        if not (self.readable or self.allowed or self.required):
            return held(self.value, ATOM)
        text = self.value[0]
        for test, _ in reversed(dict(self.required).items()):
            text = f"IF({test},{text},#NUM!)"
        if self.allowed:
            text = f"IF({_all(self.allowed)},{text},#NUM!)"
        text = f"IFERROR({text},#NUM!)"
        if not self.readable:
            return text
        # Joining the cells makes an error among them the result.
        refused = (
            f'IF({"&".join(dict.fromkeys(self.cells))}="",#VALUE!,#VALUE!)'
            if self.cells
            else "#VALUE!"
        )
        return f"IF({_all(self.readable)},{text},{refused})"

    def verdict(self) -> str:
        """What MECH_CHECK says, but only its first finding and without the numbers."""
        text = '"OK"'
        for test, message in reversed(
            dict(self.readable + self.allowed + self.required + self.advised).items()
        ):
            text = f"IF({test},{text},{text_literal(message)})"
        return f'IFERROR({text},"these arguments give no finite result")'


def _all(rules: list[Rule]) -> str:
    """A product, since AND would collapse a range to one value."""
    return "*".join(f"({test})" for test in dict(rules))


@dataclass
class Given:
    """An argument: left out or spelt out (`text` is None), a formula, or another call."""

    text: Piece | None = None
    constant: Any = None
    inner: Plain | None = None
    texts: Sequence[str] = ()  # that the argument holds now, such as "2.7 at"

    @property
    def is_left_out(self) -> bool:
        return self.text is None and is_blank(self.constant)


def _to_si(number: Piece, factor: Piece, offset: Piece) -> Piece:
    scaled = number if factor[0] == "1" else binary("*", number, factor)
    return scaled if offset[0] == "0" else binary("+", scaled, offset)


def _from_si(value: Piece, factor: Piece, offset: Piece) -> Piece:
    shifted = value if offset[0] == "0" else binary("-", value, offset)
    return shifted if factor[0] == "1" else binary("/", shifted, factor)


class Units:
    """The unit system of a call: known now, or chosen by a formula that gives its number, 1 to
    4.
    """

    def __init__(self, system: str | None, index: str = "") -> None:
        self.system, self.index = system, index

    @classmethod
    def of(cls, given: Given) -> "Units":
        return (
            cls(read_system(given.constant))
            if given.text is None
            else cls(None, cls.index_of(held(given.text, SUM)))
        )

    @staticmethod
    def index_of(cell: str) -> str:
        names = ",".join(f'"{name.lower()}"' for name in SYSTEMS)
        return f'MATCH(IF(TRIM({cell})="","metric",LOWER(TRIM({cell}))),{{{names}}},0)'

    def _pick(self, quantity: Quantity, read: Callable[[Unit], float]) -> Piece:
        numbers = [
            read(quantity.units[system]) for system in ([self.system] if self.system else SYSTEMS)
        ]
        if len(set(numbers)) == 1:
            return literal(numbers[0])
        return f"CHOOSE({self.index},{','.join(map(number_text, numbers))})", ATOM

    def scale(self, quantity: Quantity) -> tuple[Piece, Piece]:
        return self._pick(quantity, lambda unit: unit.factor), self._pick(
            quantity, lambda unit: unit.offset
        )

    def number_for(self, text: str, name: str, quantity: Quantity) -> Piece:
        """A text with its own unit, as the number in this system."""
        return self._pick(
            quantity,
            lambda unit: unit.from_si(
                read_quantity(text, name, quantity, self._system_of(quantity, unit))
            ),
        )

    def _system_of(self, quantity: Quantity, unit: Unit) -> str:
        return next(system for system, own in quantity.units.items() if own == unit)


def without_texts(item: Parameter, given: Given, units: Units) -> Piece | None:
    """The argument with each text that it holds now turned into its number; formulas read no
    units.
    """
    if item.quantity is None:
        return given.text
    if given.text is None:
        spelt = isinstance(given.constant, str) and not is_blank(given.constant)
        return units.number_for(given.constant, item.name, item.quantity) if spelt else None
    piece = given.text
    for text in given.texts:
        try:
            number = units.number_for(text, item.name, item.quantity)
        except MechError:
            continue  # an error now, and so after the export
        piece = f"IF({held(given.text, SUM)}={text_literal(text)},{number[0]},{piece[0]})", ATOM
    return piece


def _spelling_match(choices: Choices, cell: str, present: Sequence[str]) -> tuple[str, list[int]]:
    """A MATCH among all spellings, and the place of each name's first spelling."""
    key = f'SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(LOWER({cell})," ",""),"-",""),"ß","ss")'
    words: list[str] = []
    starts = []
    for spellings in choices.spellings.values():
        starts.append(len(words) + 1)
        typed = [*spellings, *(text for text in present if fold(text) in map(fold, spellings))]
        plain = (
            word.lower().replace(" ", "").replace("-", "").replace("ß", "ss") for word in typed
        )
        words += dict.fromkeys([*plain, *map(fold, spellings)])
    return f"MATCH({key},{{{','.join(map(text_literal, words))}}},0)", starts


class _Compiler:
    def __init__(self, units: Units, elementwise: bool) -> None:
        self.units, self.plain = units, Plain(("", ATOM))
        self.variables: dict[str, Piece] = {}
        self.chosen: dict[str, str | tuple[str, list[str]]] = {}
        self.syntax = SpreadsheetSyntax(self.variables, self.choose, elementwise)
        self.first_series = ""

    def choose(self, name: str, cases: Mapping[str, Piece]) -> Piece:
        chosen = self.chosen[name]
        if isinstance(chosen, str):
            return cases[chosen]
        return f"CHOOSE({chosen[0]},{','.join(cases[option][0] for option in chosen[1])})", ATOM

    def choice(self, item: Parameter, given: Given) -> None:
        assert item.choices is not None
        if given.text is None:
            self.chosen[item.name] = read_argument(item, given.constant, "SI")
            return
        cell = held(given.text, SUM)
        filled = cell if item.required else f'IF({cell}="",{text_literal(item.default)},{cell})'
        match, starts = _spelling_match(item.choices, filled, given.texts)
        numbers = ",".join(str(at + 1) for at in range(len(starts)))
        self.chosen[item.name] = (
            f"LOOKUP({match},{{{','.join(map(str, starts))}}},{{{numbers}}})",
            list(item.choices.spellings),
        )
        self.plain.cells.append(cell)
        self.plain.readable.append((f"ISNUMBER({match})", f"{item.name} is unknown"))

    def number(self, item: Parameter, given: Given) -> None:
        assert item.quantity is not None
        if given.text is None and (self.units.system or is_blank(given.constant)):
            value = read_argument(item, given.constant, self.units.system or "SI")
            self.variables[item.name] = literal(value)
            self.usual(item, literal(value), not item.is_usual(value))
            return
        if given.inner is not None:
            self.plain.take_over(given.inner)
            cell = given.inner.value
        else:
            cell = without_texts(item, given, self.units) or literal(given.constant)
        value = _to_si(cell, *self.units.scale(item.quantity))
        if given.inner is None:
            test = f"ISNUMBER({cell[0]})"
            if not item.required:
                value = f'IF({held(cell, SUM)}="",{number_text(item.default)},{value[0]})', ATOM
                test = f'IFERROR({test}+({held(cell, SUM)}=""),0)'
            self.plain.cells.append(held(cell, SUM))
            self.plain.readable.append((test, f"{item.name} must be a number"))
        self.variables[item.name] = value
        rules = [(test, self.limits_message(item)) for test in _limit_tests(item, held(value, SUM))]
        (self.plain.allowed if given.inner is None else self.plain.required).extend(rules)
        self.usual(item, value, True)

    def limits_message(self, item: Parameter) -> str:
        return f"{item.name} must be {item.describe_allowed(self.units.system or 'metric')}"

    def usual(self, item: Parameter, value: Piece, may_be_unusual: bool) -> None:
        if item.usual is not None and may_be_unusual:
            least, most = (
                number_text(limit * slack)
                for limit, slack in zip(item.usual, (1 - 1e-12, 1 + 1e-12))
            )
            span = item.describe_usual(self.units.system or "metric")
            test = f"({held(value, SUM)}>={least})*({held(value, SUM)}<={most})"
            self.plain.advised.append((test, f"{item.name} is outside the usual {span}"))

    def series(self, item: Parameter, given: Given) -> None:
        assert item.quantity is not None
        cells = (given.text or without_texts(item, given, self.units) or literal(given.constant))[0]
        first = self.first_series = self.first_series or cells
        # A blank row is 0 in the first series, a factor of every term, and 1 in the others.
        filled = (cells, ATOM) if cells is first else (f'({cells}+({cells}=""))', ATOM)
        self.variables[item.name] = _to_si(filled, *self.units.scale(item.quantity))
        self.plain.cells.append(f"SUM({cells})")
        tests = [f"COUNT({cells})>0", f"COUNT({cells})=COUNTA({cells})"]
        if cells is not first:
            tests += [
                f"ROWS({cells})=ROWS({first})",
                f'IFERROR(SUMPRODUCT(--(({cells}="")<>({first}="")))=0,FALSE)',
            ]
        self.plain.readable += [
            (test, f"{item.name} must hold a number in every row") for test in tests
        ]
        self.plain.allowed += [
            (test, self.limits_message(item)) for test in _limit_tests(item, f"MIN({cells})")
        ]


def _limit_tests(item: Parameter, value: str) -> list[str]:
    limits = item.allowed
    bounds = {">": limits.above, "<": limits.below}
    bounds |= {
        ">=": None if limits.least is None else limits.lowest,
        "<=": None if limits.most is None else limits.highest,
    }
    tests = [f"{value}{sign}{number_text(at)}" for sign, at in bounds.items() if at is not None]
    return tests + [f"{value}=INT({value})"] * limits.whole


def plain_call(
    function: FormulaFunction, arguments: Sequence[Given], units: Units, elementwise: bool
) -> Plain:
    """Raises a MechError if an argument that is spelt out is wrong."""
    formula, compiler = function.formula, _Compiler(units, elementwise)
    plain = compiler.plain
    if units.system is None:
        plain.readable.append((f"ISNUMBER({units.index})", "units is unknown"))
    for item, given in zip(formula.parameters, arguments):
        (
            compiler.choice
            if item.choices
            else compiler.series
            if item.is_series
            else compiler.number
        )(item, given)
    traced = trace(formula)
    plain.required += [
        (compiler.syntax.piece(test)[0], message) for test, message in traced.requirements
    ]
    plain.advised += [(compiler.syntax.piece(test)[0], message) for test, message in traced.advice]
    plain.value = compiler.syntax.piece(traced.result)
    if formula.quantity is not None:
        plain.value = _from_si(plain.value, *units.scale(formula.quantity))
    return plain


def plain_conversion(given: Given, source: Any, target: Any) -> Plain:
    if not (
        isinstance(source, str) and isinstance(target, str) and source.strip() and target.strip()
    ):
        raise InputError("the units must be text")
    have, want = unit_pair(source, target)
    plain, cell = Plain(("", ATOM)), given.text or literal(given.constant)
    if given.inner is not None:
        plain.take_over(given.inner)
        cell = given.inner.value
    else:
        plain.cells.append(held(cell, SUM))
        plain.readable.append((f"ISNUMBER({cell[0]})", "value must be a number"))
    if have.is_temperature:
        plain.required.append(
            (
                f"{held(cell, SUM)}>={number_text(have.from_si(-1e-9))}",
                "value is below absolute zero",
            )
        )
    plain.value = _to_si(
        cell, literal(have.factor / want.factor), literal((have.offset - want.offset) / want.factor)
    )
    return plain
