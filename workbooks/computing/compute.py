"""Setting a workbook's inputs and computing it, also backwards from a wanted result."""

from collections.abc import Mapping
from typing import Any

from ...core.errors import InputError, quoted
from ...core.ranges import ANY, POSITIVE
from ...core.studies.solving import NoSolutionError, find_roots
from ...core.units.reading import read_number, split_number
from ..engine.calculation import Calculation
from ..xlsx.book import Book
from .inputs import Inputs
from .outcome import Outcome, outcome_of

Goal = tuple[str, str, float | str]  # the input to change, the result, and its wanted value


def _seek(calculation: Calculation, inputs: Inputs, goal: Goal) -> float:
    unknown, result_name, wanted = goal
    changed, result = inputs.locate(unknown), inputs.book.locate(result_name)
    start = inputs.book.value(changed)
    if type(start) is not float:
        raise InputError(f"{unknown} must hold a plain number to start from, not {quoted(start)}")
    if not inputs.is_computed(result):
        raise InputError(f"{result_name} is an input; the target must be a result")
    if isinstance(wanted, str):
        unit = inputs.unit(result)
        if unit is None and split_number(wanted)[1]:
            raise InputError(
                f"the unit of {result_name} is not known; give the target as a plain number"
            )
        wanted = read_number(wanted, unit or "")
    found: list[float] = []

    def function(at: float) -> float | None:
        calculation.set_input(changed, at)
        if type(value := calculation.compute_cell(result)) is not float:
            return None
        found.append(value)
        return value

    for allowed in (POSITIVE, ANY) if start > 0 else (ANY,):
        if (
            root := next(find_roots(function, float(wanted), allowed, start, fine=False), None)
        ) is not None:
            calculation.set_input(changed, root)
            return root
    reach = (
        f"the results found run from {min(found):.6g} to {max(found):.6g}"
        if found
        else "it is never a number"
    )
    raise NoSolutionError(f"no {unknown} gives {result_name} = {wanted:.6g}; {reach}")


def compute(
    book: Book, values: Mapping[str, Any] | None = None, solve: Goal | None = None
) -> Outcome:
    inputs = Inputs(book)
    inputs.set(values or {})
    solution = {}
    if solve is not None:
        solution[solve[0]] = _seek(Calculation(book), inputs, solve)
    outcome = outcome_of(Calculation(book).run(), inputs)
    outcome.values |= solution
    outcome.units |= {name: inputs.unit(book.locate(name)) or "" for name in solution}
    return outcome
