"""With a stand-in for the pool; test_job.py starts real processes."""

import os
from concurrent.futures import Future
from concurrent.futures.process import BrokenProcessPool

import pytest
from mechcells.core import MechError
from mechcells.workbooks.jobs.batch import parallel
from mechcells.workbooks.jobs.batch.parallel import computed_in_order, process_count


class PoolInThisProcess:
    def __init__(self, processes, context, start, arguments):
        self.processes = processes
        self.start_method = context.get_start_method()
        self.submitted = 0
        self.cancelled = None
        start(*arguments)

    def submit(self, run, task):
        self.submitted += 1
        future = Future()
        if task == "fatal":
            future.set_exception(BrokenProcessPool())
        else:
            future.set_result(run(task))
        return future

    def shutdown(self, cancel_futures):
        self.cancelled = cancel_futures


@pytest.fixture
def pools(monkeypatch):
    started = []

    def start(*arguments):
        started.append(PoolInThisProcess(*arguments))
        return started[-1]

    monkeypatch.setattr(parallel, "ProcessPoolExecutor", start)
    return started


@pytest.mark.parametrize(
    ("workers", "cases", "with_reports", "count"),
    [
        (3, 1000, False, 3),
        (4, 1, False, 1),
        (4, 15, False, 1),
        (4, 16, False, 2),
        (4, 3, True, 3),
        (100, 1000, True, 61),  # the limit of ProcessPoolExecutor on Windows
    ],
)
def test_no_more_processes_than_are_asked_for_or_pay(workers, cases, with_reports, count):
    assert process_count(workers, cases, with_reports) == count


def test_zero_workers_means_the_cores_that_this_process_may_use(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 16)
    monkeypatch.setattr(os, "sched_getaffinity", {0: {1, 2, 5}}.get, raising=False)
    assert process_count(0, 1000, False) == 3
    monkeypatch.delattr(os, "sched_getaffinity")
    assert process_count(0, 1000, False) == 16
    monkeypatch.setattr(os, "cpu_count", lambda: None)
    assert process_count(0, 1000, False) == 1


def test_one_process_needs_no_pool(pools):
    assert list(computed_in_order(str, [1, 2], 1)) == [(1, "1"), (2, "2")]
    assert pools == []


def test_a_pool_gives_every_result_in_order(pools):
    assert list(computed_in_order(str, range(40), 2)) == [(task, str(task)) for task in range(40)]
    assert [(pool.processes, pool.start_method) for pool in pools] == [(2, "spawn")]


def test_a_pool_runs_only_a_little_ahead_and_stops_with_its_reader(pools):
    results = computed_in_order(str, range(1000), 3)
    next(results)
    assert pools[0].submitted == 1 + 3 * 8
    results.close()
    assert pools[0].cancelled is True


def test_a_process_that_dies_gets_advice(pools):
    with pytest.raises(MechError, match="ended early, perhaps for lack of memory; try one worker"):
        list(computed_in_order(str, [1, "fatal"], 2))
    assert pools[0].cancelled is True
