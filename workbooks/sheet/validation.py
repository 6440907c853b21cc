"""What an input cell accepts."""

from openpyxl.worksheet.datavalidation import DataValidation

from ...core.ranges import POSITIVE, Range
from ...core.units.conversion import parse_unit
from ...core.units.quantities import with_unit
from ...udfs.literals import number_text
from .rows import Row

# Excel's limits for the texts of a validation, in characters.
_MOST_TITLE, _MOST_MESSAGE = 32, 225


def _limits(row: Row) -> Range:
    """What all of the arguments that take the input allow."""
    ranges = row.limits
    if not ranges:
        ranges = [row.cell.quantity.allowed if row.cell.quantity else POSITIVE]
    low = max(ranges, key=lambda one: one.lowest)
    high = min(ranges, key=lambda one: one.highest)
    whole = any(one.whole for one in ranges)
    return Range(above=low.above, least=low.least, below=high.below, most=high.most, whole=whole)


def _bounds(limits: Range) -> dict[str, float]:
    """Those that there are, by the sign of their comparison."""
    bounds = {">": limits.above, ">=": limits.least, "<": limits.below, "<=": limits.most}
    return {sign: bound for sign, bound in bounds.items() if bound is not None}


def allowed_in_words(row: Row) -> str:
    if row.choices is not None:
        return row.choices.describe()
    limits, unit = _limits(row), parse_unit(row.cell.unit)
    words = limits.describe(lambda limit: with_unit(unit.from_si(limit), row.cell.unit))
    if _bounds(limits) and not limits.whole:
        return f"a number, {words}"
    return words


def _all_of(tests: list[str]) -> str:
    if len(tests) > 1:
        return f"AND({','.join(tests)})"
    return tests[0] if tests else "TRUE"


def allowed_as_formula(row: Row, reference: str) -> str:
    limits, unit = _limits(row), parse_unit(row.cell.unit)
    tests = [
        f"{reference}{sign}{number_text(round(unit.from_si(bound), 12))}"
        for sign, bound in _bounds(limits).items()
    ]
    if limits.whole:
        tests.append(f"{reference}=INT({reference})")
    otherwise = f'{reference}=""' if row.optional else "FALSE"
    return f"IF(ISNUMBER({reference}),{_all_of(tests)},{otherwise})"


def data_validation(row: Row, address: str) -> DataValidation:
    if row.choices is not None:
        # Only a warning: the functions also take the German names.
        rule = DataValidation(
            type="list", formula1=f'"{",".join(row.choices.spellings)}"', errorStyle="warning"
        )
    else:
        rule = DataValidation(
            type="custom", formula1=allowed_as_formula(row, address), allow_blank=row.optional
        )
    rule.showErrorMessage = True
    rule.errorTitle = row.cell.name[:_MOST_TITLE]
    rule.error = f"Enter {allowed_in_words(row)}."[:_MOST_MESSAGE]
    rule.add(address)
    return rule
