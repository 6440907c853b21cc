"""Computing a workbook backwards: the input at which a result has a wanted value."""

from ...core.errors import InputError, quoted
from ...core.ranges import ANY, POSITIVE
from ...core.studies.roots import find_roots
from ...core.studies.solving import NoSolutionError
from ...core.units.reading import read_number, split_number
from ..engine.calculation import Calculation
from .inputs import Inputs

Goal = tuple[str, str, float | str]  # the input to change, the result, and its wanted value


def _wanted_number(wanted: float | str, result_name: str, unit: str | None) -> float:
    if not isinstance(wanted, str):
        return float(wanted)
    _, given_unit = split_number(wanted)
    if given_unit and unit is None:
        raise InputError(
            f"the unit of {result_name} is not known; give the target as a plain number"
        )
    return read_number(wanted, unit or "")


def _describe_reach(results: list[float]) -> str:
    if not results:
        return "it is never a number"
    return f"the results found run from {min(results):.6g} to {max(results):.6g}"


def seek(calculation: Calculation, inputs: Inputs, goal: Goal) -> float:
    """Leaves the solution in the input's cell."""
    unknown, result_name, wanted = goal
    changed = inputs.locate(unknown)
    result = inputs.book.locate(result_name)
    start = inputs.book.value(changed)
    if type(start) is not float:
        raise InputError(f"{unknown} must hold a plain number to start from, not {quoted(start)}")
    if not inputs.is_computed(result):
        raise InputError(f"{result_name} is an input; the target must be a result")
    target = _wanted_number(wanted, result_name, inputs.unit(result))
    results: list[float] = []

    def result_at(number: float) -> float | None:
        calculation.set_input(changed, number)
        value = calculation.compute_cell(result)
        if type(value) is not float:
            return None
        results.append(value)
        return value

    # An input that is positive now, such as a length, is most likely meant to stay so.
    searches = (POSITIVE, ANY) if start > 0 else (ANY,)
    for allowed in searches:
        root = next(find_roots(result_at, target, allowed, start, fine=False), None)
        if root is not None:
            calculation.set_input(changed, root)
            return root
    raise NoSolutionError(
        f"no {unknown} gives {result_name} = {target:.6g}; {_describe_reach(results)}"
    )
