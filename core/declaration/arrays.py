"""Running a formula on numpy arrays. Imported only when an array is passed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import DomainError, InputError, MechError
from .formula import LARGEST, Formula
from .parameters import Parameter
from .rules import Listener, current_listener

# Blocks stay in the processor's cache, which pays for the checks.
BLOCK = 32_768


class _ArrayListener(Listener):
    def require(self, condition: Any, message: str) -> None:
        if not np.all(condition):
            raise DomainError(message)


def _as_array(parameter: Parameter, value: Any) -> Any:
    try:
        array = np.asarray(value)
    except ValueError:
        raise InputError(f"{parameter.name} has rows of different lengths") from None
    if np.ma.is_masked(value):
        raise InputError(f"{parameter.name} has masked entries; allowed: numbers in SI units")
    if array.dtype.kind not in "fiu":
        raise InputError(
            f"{parameter.name} holds {array.dtype} values; allowed: numbers in SI units"
        )
    return array.astype(float, copy=False)


def _between(block: Any, lowest: float, highest: float) -> bool:
    # Read as integers, floats from 0 up keep their order, and all others lie above: one pass.
    if lowest == 0 and block.view(np.uint64).max() <= np.float64(highest).view(np.uint64):
        return True
    return lowest <= block.min() and block.max() <= highest


def _in_range(parameter: Parameter, block: Any) -> bool:
    allowed = parameter.allowed
    inside = _between(block, allowed.lowest, allowed.highest)
    return inside and not (allowed.whole and (block % 1).any())


def _vectorised(formula: Formula, values: list[Any], arrays: dict[int, Any]) -> Any:
    """The block's results, or None if some element is at fault."""
    if not all(_in_range(formula.parameters[at], block) for at, block in arrays.items()):
        return None
    token = current_listener.set(_ArrayListener())
    try:
        with np.errstate(all="ignore"):
            result = np.asarray(
                formula.body(*(arrays.get(*item) for item in enumerate(values))), float
            )
    except (ArithmeticError, ValueError):
        return None
    finally:
        current_listener.reset(token)
    return result if _between(result, formula.lowest, LARGEST) else None


def evaluate_arrays(formula: Formula, args: Sequence[Any]) -> Any:
    """The result in the arguments' broadcast shape. A bad element raises, with its index."""
    if formula.quantity is None:
        raise InputError("takes single values, not arrays")
    values, arrays = list(args), {}
    for at, (parameter, value) in enumerate(zip(formula.parameters, args)):
        numeric = parameter.quantity is not None and not parameter.is_series
        if numeric and (isinstance(value, (list, tuple)) or np.ndim(value)):
            arrays[at] = _as_array(parameter, value)
        else:
            values[at] = parameter.accept(value)
    formula.require_equal_series(values)
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(str(array.shape) for array in arrays.values())
        raise InputError(f"arrays of the shapes {shapes} do not broadcast") from None
    flat = {at: np.broadcast_to(array, shape).reshape(-1) for at, array in arrays.items()}

    def one_element(index: int) -> float:
        try:
            for at, array in flat.items():
                values[at] = formula.parameters[at].accept(float(array[index]))
            return formula.run(values)
        except MechError as error:
            place = ", ".join(str(int(axis)) for axis in np.unravel_index(index, shape))
            raise type(error)(f"at index [{place}], {error}") from None

    results = np.empty(int(np.prod(shape)))
    for start in range(0, results.size, BLOCK):
        stop = min(start + BLOCK, results.size)
        blocks = {at: array[start:stop] for at, array in flat.items()}
        block = _vectorised(formula, values, blocks) if formula.closed_form else None
        results[start:stop] = list(map(one_element, range(start, stop))) if block is None else block
    return results.reshape(shape)
