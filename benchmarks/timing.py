"""Measuring calls and whole processes."""

import subprocess
import sysconfig
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

MECHCELLS = str(Path(sysconfig.get_path("scripts"), "mechcells"))


class Result(NamedTuple):
    work: str
    peer: str
    ours: float
    theirs: float
    at_most: float  # the target for ours ÷ theirs
    unit: str = "s"


def best_of(rounds: int, *actions: Callable[[], object], repeats: int = 1) -> list[float]:
    """Each action's shortest time. They take turns, so that a slow spell hits them alike."""
    best = [float("inf")] * len(actions)
    for _ in range(rounds):
        for at, action in enumerate(actions):
            start = time.perf_counter()
            for _ in range(repeats):
                action()
            best[at] = min(best[at], (time.perf_counter() - start) / repeats)
    return best


def run(*command: str | Path) -> float:
    """Gives the peak memory of the command's largest process, in MB. Linux only."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        # The kernel's own account of a child would start from this process's size.
        status = Path(f"/proc/{process.pid}/status").read_text()
        peak = max(peak, int(status.partition("VmHWM:")[2].partition("kB")[0] or 0))
        time.sleep(0.005)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return peak / 1024
