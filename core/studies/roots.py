"""Finding where a function of one number gives a target, though it has holes and jumps."""

from __future__ import annotations

import collections
import math
from collections.abc import Callable, Iterator
from typing import NamedTuple, Optional

from ..ranges import Range

Function = Callable[[float], Optional[float]]  # gives None where it has no value

_ACCEPTED_MISS = 1e-7  # of the target; more is a jump in the function, not a solution
_MOST_HALVINGS = 200  # towards 0, floats would allow a thousand
_FINE_GROWTH, _COARSE_GROWTH = 1.1, 1.5  # from one step of a walk to the next
# As multiples of the input at which the search starts:
_FIRST_STEP, _LONGEST_STEP, _NEAREST_TO_LIMIT = 0.01, 1e12, 1e-12


class _Probe(NamedTuple):
    at: float
    miss: float | None  # the result less the target


_Prober = Callable[[float], _Probe]


def _walk(start: float, limit: float, growth: float) -> Iterator[float]:
    """Inputs from `start` towards `limit`, close together at first and then ever wider apart."""
    scale = abs(start) or 1.0
    direction = math.copysign(1, limit - start)
    step = _FIRST_STEP * scale
    at = start
    while abs(limit - at) > _NEAREST_TO_LIMIT * scale:
        if step >= _LONGEST_STEP * scale:
            return
        # Slowing down near a limit resolves the decades next to it, such as tiny gaps next to 0.
        at += direction * min(step, abs(limit - at) * (1 - 1 / growth))
        step *= growth
        yield at
    if limit != start:
        yield limit


def _on_same_side(one: _Probe, other: _Probe) -> bool:
    """Both results lie below the target, or both above."""
    if not one.miss or not other.miss:
        return False
    return (one.miss < 0) == (other.miss < 0)


def _bisect(probe: _Prober, near: _Probe, far: _Probe) -> tuple[_Probe, _Probe]:
    """Narrow to where the result leaves the side of `near`, or ceases to exist."""
    for _ in range(_MOST_HALVINGS):
        at = (near.at + far.at) / 2
        if far.miss == 0 or at in (near.at, far.at):
            break
        middle = probe(at)
        if _on_same_side(near, middle):
            near = middle
        else:
            far = middle
    return near, far


def _root_between(probe: _Prober, near: _Probe, far: _Probe, target: float) -> float | None:
    """A root beyond `near`, and up to `far`."""
    if far.miss == 0:
        return far.at
    if near.miss is None:
        near, far = far, near
    if not near.miss or _on_same_side(near, far):
        return None
    size = abs(target) or max(abs(near.miss), abs(far.miss or 0))
    ends = _bisect(probe, near, far)
    miss, at = min((abs(end.miss), end.at) for end in ends if end.miss is not None)
    return at if miss <= _ACCEPTED_MISS * size else None


def find_roots(
    function: Function, target: float, allowed: Range, start: float, fine: bool = True
) -> Iterator[float]:
    """The inputs at which `function` gives `target`, those fewest steps from `start` first.

    The search steps up and down in turns, more slowly near a limit, and in longer strides unless
    it is `fine`. Each root is bracketed and then verified.
    """

    def probe(at: float) -> _Probe:
        result = function(at)
        return _Probe(at, None if result is None else result - target)

    def search(limit: float) -> Iterator[float | None]:
        """For each step towards `limit`, the root that it passed, if any."""
        previous = first
        for at in _walk(start, limit, _FINE_GROWTH if fine else _COARSE_GROWTH):
            current = probe(at)
            yield _root_between(probe, previous, current, target)
            previous = current

    first = probe(start)
    if first.miss == 0:
        yield start
    for root in _in_turns(search(allowed.highest), search(allowed.lowest)):
        if root is not None:
            yield root


def _in_turns(*searches: Iterator[float | None]) -> Iterator[float | None]:
    """One step of each, and none before it is asked for: a step may run a whole simulation."""
    waiting = collections.deque(searches)
    while waiting:
        search = waiting.popleft()
        try:
            yield next(search)
        except StopIteration:
            continue
        waiting.append(search)
