"""A call of a closed-form function, as ordinary spreadsheet formulas with the same guards."""

from collections.abc import Mapping, Sequence

from ....core.declaration.formula import Formula
from ....core.declaration.parameters import Parameter
from ....core.declaration.tracing import trace
from ....core.ranges import ROUNDING_SLACK, Range
from ....core.symbolic.notation import ATOM, SUM, Piece
from ....udfs.cells import read_argument
from ....udfs.literals import number_text, text_literal
from ...formulas.printing import SpreadsheetSyntax, held, literal
from .arguments import CallUnits, Given, without_texts
from .choices import look_up_choice
from .guarded import Guard, Guarded


def _limit_tests(limits: Range, smallest: str, largest: str) -> list[str]:
    """Of a single value, `smallest` and `largest` are the same."""
    tests = []
    if limits.above is not None:
        tests.append(f"{smallest}>{number_text(limits.above)}")
    if limits.below is not None:
        tests.append(f"{largest}<{number_text(limits.below)}")
    if limits.least is not None:
        tests.append(f"{smallest}>={number_text(limits.lowest)}")
    if limits.most is not None:
        tests.append(f"{largest}<={number_text(limits.highest)}")
    if limits.whole:
        tests.append(f"{smallest}=INT({smallest})")
    return tests


class _CallWriter:
    """Takes the arguments one by one, and gathers their SI values and their guards."""

    def __init__(self, units: CallUnits) -> None:
        self.units = units
        self.guarded = Guarded()
        self._variables: dict[str, Piece] = {}
        self._spelt_choices: dict[str, str] = {}
        self._choices_in_cells: dict[str, tuple[str, list[str]]] = {}  # position, and the names
        self._first_series: str | None = None
        self._message_system = units.system or "metric"
        if units.system is None:
            self.guarded.readable.append(Guard(f"ISNUMBER({units.index})", "units is unknown"))

    def take(self, item: Parameter, given: Given) -> None:
        if item.choices is not None:
            self._choice(item, given)
        elif item.is_series:
            self._variables[item.name] = self._series(item, given)
        else:
            self._variables[item.name] = self._number(item, given)

    def finish(self, formula: Formula, elementwise: bool) -> Guarded:
        syntax = SpreadsheetSyntax(self._variables, self._chosen_case, elementwise)
        traced = trace(formula)
        for test, message in traced.requirements:
            self.guarded.required.append(Guard(syntax.piece(test)[0], message))
        for test, message in traced.advice:
            self.guarded.advised.append(Guard(syntax.piece(test)[0], message))
        value = syntax.piece(traced.result)
        if formula.quantity is not None:
            value = self.units.to_si(formula.quantity).undone(value)
        self.guarded.value = value
        return self.guarded

    def _chosen_case(self, name: str, cases: Mapping[str, Piece]) -> Piece:
        if name in self._spelt_choices:
            return cases[self._spelt_choices[name]]
        position, options = self._choices_in_cells[name]
        return f"CHOOSE({position},{','.join(cases[option][0] for option in options)})", ATOM

    def _choice(self, item: Parameter, given: Given) -> None:
        assert item.choices is not None
        if given.text is None:
            self._spelt_choices[item.name] = read_argument(item, given.constant, "SI")
            return
        cell = held(given.text, SUM)
        filled = cell if item.required else f'IF({cell}="",{text_literal(item.default)},{cell})'
        lookup = look_up_choice(item.choices, filled, given.texts)
        self._choices_in_cells[item.name] = lookup.position, list(item.choices.spellings)
        self.guarded.cells.append(cell)
        self.guarded.readable.append(Guard(f"ISNUMBER({lookup.match})", f"{item.name} is unknown"))

    def _number(self, item: Parameter, given: Given) -> Piece:
        if given.is_left_out or (given.text is None and self.units.system):
            return self._known_number(item, given)
        if given.inner is None:
            value = self._number_in_cell(item, self._as_numbers(item, given))
            limits = self.guarded.allowed
        else:
            self.guarded.take_over(given.inner)
            value = self._in_si(item, given.inner.value)
            limits = self.guarded.required  # the inner call has a value only once its own hold
        limits.extend(self._limits(item, held(value, SUM), held(value, SUM)))
        self._advise_usual(item, value)
        return value

    def _known_number(self, item: Parameter, given: Given) -> Piece:
        """It is checked now, so the formula need not."""
        value = read_argument(item, given.constant, self.units.system or "SI")
        if not item.is_usual(value):
            self._advise_usual(item, literal(value))
        return literal(value)

    def _number_in_cell(self, item: Parameter, number: Piece) -> Piece:
        cell = held(number, SUM)
        value = self._in_si(item, number)
        test = f"ISNUMBER({number[0]})"
        if not item.required:
            value = f'IF({cell}="",{number_text(item.default)},{value[0]})', ATOM
            test = f'IFERROR({test}+({cell}=""),0)'
        self.guarded.cells.append(cell)
        self.guarded.readable.append(Guard(test, f"{item.name} must be a number"))
        return value

    def _series(self, item: Parameter, given: Given) -> Piece:
        numbers = self._as_numbers(item, given)
        cells = held(numbers, SUM)
        tests = [f"COUNT({cells})>0", f"COUNT({cells})=COUNTA({cells})"]
        if self._first_series is None:
            self._first_series = cells
        else:
            # A blank row is 0 in the first series, a factor of every term, and 1 in the others.
            numbers = f'({cells}+({cells}=""))', ATOM
            first = self._first_series
            tests.append(f"ROWS({cells})=ROWS({first})")
            tests.append(f'IFERROR(SUMPRODUCT(--(({cells}="")<>({first}="")))=0,FALSE)')
        message = f"{item.name} must hold a number in every row"
        self.guarded.cells.append(f"SUM({cells})")
        self.guarded.readable.extend(Guard(test, message) for test in tests)
        self.guarded.allowed.extend(self._series_limits(item, cells))
        return self._in_si(item, numbers)

    def _series_limits(self, item: Parameter, cells: str) -> list[Guard]:
        smallest: Piece = f"MIN({cells})", ATOM
        largest: Piece = f"MAX({cells})", ATOM
        limits = item.allowed
        if any((limits.above, limits.below, limits.least, limits.most)):  # 0 is 0 in every unit
            smallest = self._in_si(item, smallest)
            largest = self._in_si(item, largest)
        return self._limits(item, smallest[0], largest[0])

    def _as_numbers(self, item: Parameter, given: Given) -> Piece:
        return without_texts(item, given, self.units) or literal(given.constant)

    def _in_si(self, item: Parameter, number: Piece) -> Piece:
        assert item.quantity is not None
        return self.units.to_si(item.quantity).applied(number)

    def _limits(self, item: Parameter, smallest: str, largest: str) -> list[Guard]:
        message = f"{item.name} must be {item.describe_allowed(self._message_system)}"
        return [Guard(test, message) for test in _limit_tests(item.allowed, smallest, largest)]

    def _advise_usual(self, item: Parameter, value: Piece) -> None:
        if item.usual is None:
            return
        least = number_text(item.usual[0] * (1 - ROUNDING_SLACK))
        most = number_text(item.usual[1] * (1 + ROUNDING_SLACK))
        test = f"({held(value, SUM)}>={least})*({held(value, SUM)}<={most})"
        span = item.describe_usual(self._message_system)
        self.guarded.advised.append(Guard(test, f"{item.name} is outside the usual {span}"))


def plain_call(
    formula: Formula, arguments: Sequence[Given], units: CallUnits, elementwise: bool
) -> Guarded:
    """Raises a MechError if an argument that is spelt out is wrong."""
    writer = _CallWriter(units)
    for item, given in zip(formula.parameters, arguments):
        writer.take(item, given)
    return writer.finish(formula, elementwise)
