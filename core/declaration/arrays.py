"""Running a formula on numpy arrays. Imported only when an array is passed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..errors import DomainError, InputError, MechError
from .parameters import Parameter
from .rules import Listener, current_listener

# Blocks stay in the processor's cache, which pays for the checks.
BLOCK = 32_768

Run = Callable[[Sequence[Any]], Any]  # takes one value per parameter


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


class Broadcast:
    """The arguments of one call, some of them arrays, spread to one shape."""

    def __init__(self, parameters: Sequence[Parameter], args: Sequence[Any]) -> None:
        self.parameters = parameters
        self.values = list(args)
        arrays = {}
        for at, (parameter, value) in enumerate(zip(parameters, args)):
            if parameter.takes_a_number and (isinstance(value, (list, tuple)) or np.ndim(value)):
                arrays[at] = _as_array(parameter, value)
            else:
                self.values[at] = parameter.accept(value)
        try:
            self.shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
        except ValueError:
            shapes = ", ".join(str(array.shape) for array in arrays.values())
            raise InputError(f"arrays of the shapes {shapes} do not broadcast") from None
        self._flat = {
            at: np.broadcast_to(array, self.shape).reshape(-1) for at, array in arrays.items()
        }

    def results(self, on_floats: Run, on_block: Run | None, lowest: float, highest: float) -> Any:
        """A block with a fault is run again by elements, so that the error names the index."""
        results = np.empty(int(np.prod(self.shape)))
        for start in range(0, results.size, BLOCK):
            stop = min(start + BLOCK, results.size)
            block = self._block(on_block, start, stop) if on_block else None
            if block is None or not _between(block, lowest, highest):
                block = [self._element(on_floats, index) for index in range(start, stop)]
            results[start:stop] = block
        return results.reshape(self.shape)

    def _block(self, run: Run, start: int, stop: int) -> Any:
        """None if some element is at fault."""
        values = list(self.values)
        for at, array in self._flat.items():
            values[at] = array[start:stop]
            if not _in_range(self.parameters[at], values[at]):
                return None
        token = current_listener.set(_ArrayListener())
        try:
            with np.errstate(all="ignore"):
                return np.asarray(run(values), float)
        except (ArithmeticError, ValueError):
            return None
        finally:
            current_listener.reset(token)

    def _element(self, run: Run, index: int) -> float:
        values = list(self.values)
        try:
            for at, array in self._flat.items():
                values[at] = self.parameters[at].accept(float(array[index]))
            return run(values)
        except MechError as error:
            place = ", ".join(str(int(axis)) for axis in np.unravel_index(index, self.shape))
            raise type(error)(f"at index [{place}], {error}") from None
