"""Sharing the cases among processes, and getting them back in the table's order."""

import collections
import multiprocessing
import os
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from ....core.errors import MechError
from .worker import CaseTask, Computed, Worker, run_in_process, start_process

_CASES_WORTH_A_PROCESS = 8
_MOST_PROCESSES = 61  # Windows allows no more
_TASKS_AHEAD = 8  # for each process; submitting all at once would hold the whole table's results


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def process_count(workers: int, cases: int, with_reports: bool) -> int:
    """A process takes longer to start than a few cases take, unless they have reports."""
    worthwhile = cases if with_reports else cases // _CASES_WORTH_A_PROCESS
    return max(1, min(workers or _cores(), worthwhile, _MOST_PROCESSES))


def computed_in_order(
    worker: Worker, tasks: Iterable[CaseTask], processes: int
) -> Iterator[tuple[CaseTask, Computed]]:
    if processes == 1:
        return ((task, worker(task)) for task in tasks)
    return _computed_in_pool(worker, tasks, processes)


def _computed_in_pool(
    worker: Worker, tasks: Iterable[CaseTask], processes: int
) -> Iterator[tuple[CaseTask, Computed]]:
    # Spawned on every system: a fork would copy the locks of running threads.
    context = multiprocessing.get_context("spawn")
    pool = ProcessPoolExecutor(processes, context, start_process, (worker,))
    waiting: collections.deque[tuple[CaseTask, Future[Computed]]] = collections.deque()

    def oldest() -> tuple[CaseTask, Computed]:
        task, future = waiting.popleft()
        return task, future.result()

    try:
        for task in tasks:
            waiting.append((task, pool.submit(run_in_process, task)))
            if len(waiting) > _TASKS_AHEAD * processes:
                yield oldest()
        while waiting:
            yield oldest()
    except BrokenProcessPool:
        raise MechError(
            "a worker process ended early, perhaps for lack of memory; try one worker"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)
