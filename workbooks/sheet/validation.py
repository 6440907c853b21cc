"""What an input cell accepts."""

from openpyxl.worksheet.datavalidation import DataValidation

from ...core.ranges import POSITIVE, Range
from ...core.units.conversion import parse_unit
from ...core.units.quantities import with_unit
from ...udfs.literals import number_text
from .rows import Row


def _limits(row: Row) -> Range:
    """What all of the arguments that take the input allow."""
    ranges = row.limits or [row.cell.quantity.allowed if row.cell.quantity else POSITIVE]
    low, high = max(ranges, key=lambda one: one.lowest), min(ranges, key=lambda one: one.highest)
    whole = any(one.whole for one in ranges)
    return Range(above=low.above, least=low.least, below=high.below, most=high.most, whole=whole)


def allowed_in_words(row: Row) -> str:
    if row.choices is not None:
        return row.choices.describe()
    unit = parse_unit(row.cell.unit)
    limits = _limits(row).describe(lambda limit: with_unit(unit.from_si(limit), row.cell.unit))
    return limits if limits.startswith(("a whole", "any")) else f"a number, {limits}"


def allowed_as_formula(row: Row, reference: str) -> str:
    limits, unit = _limits(row), parse_unit(row.cell.unit)
    bounds = {">": limits.above, ">=": limits.least, "<": limits.below, "<=": limits.most}
    tests = [
        f"{reference}{sign}{number_text(round(unit.from_si(at), 12))}"
        for sign, at in bounds.items()
        if at is not None
    ]
    tests += [f"{reference}=INT({reference})"] * limits.whole
    inside = tests[0] if len(tests) == 1 else f"AND({','.join(tests)})" if tests else "TRUE"
    otherwise = f'{reference}=""' if row.optional else "FALSE"
    return f"IF(ISNUMBER({reference}),{inside},{otherwise})"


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
    rule.showErrorMessage, rule.errorTitle = True, row.cell.name[:32]
    rule.error = f"Enter {allowed_in_words(row)}."[:225]
    rule.add(address)
    return rule
