"""Put random one-line faults into a copy of the source, and count how many the tests catch.

Only the tests of a fault's own folder count, so neither the staleness test nor the release's
records can catch one. Runs on Linux and macOS, after `pip install -e ".[test,mutation]"`.
"""

import argparse
import collections
import queue
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from mutation.sampling import Fault, draw
from mutation.trials import Copy

ROOT = Path(__file__).resolve().parents[1]
TESTS = {
    "cli": ["tests/cli"],
    "core": ["tests/core", "tests/udfs"],
    "install": ["tests/install"],
    "udfs": ["tests/udfs"],
    "workbooks": ["tests/workbooks"],
}


def _folder(fault: Fault) -> str:
    return fault.path.relative_to(ROOT).parts[0]


def _nearest_first(fault: Fault, tests: list[str]) -> list[str]:
    """The test files, beginning with those that stand where the fault stands in the source."""
    place = fault.path.relative_to(ROOT).with_suffix("").parts

    def nearness(path: Path) -> int:
        own = [part.removeprefix("test_") for part in path.with_suffix("").parts[1:]]
        return next((at for at, (a, b) in enumerate(zip(own, place)) if a != b), len(own))

    files = [path.relative_to(ROOT) for path in _files(tests, "test_*.py")]
    return [str(path) for path in sorted(files, key=nearness, reverse=True)]


def _files(places: list[str], pattern: str) -> Iterator[Path]:
    for place in places:
        path = ROOT / place
        yield from sorted(path.rglob(pattern)) if path.is_dir() else [path]


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", nargs="*", default=list(TESTS), help="folders or files")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100, help="faults to try")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--tests", nargs="+", help="to run in place of each folder's own")
    return parser.parse_args()


def _time_limit(copy: Copy, tests: list[str]) -> float:
    start = time.monotonic()
    if not copy.passes(tests):
        sys.exit(f"{' '.join(tests)} must pass without a fault")
    return 60 + 4 * (time.monotonic() - start)


def main() -> None:
    options = _options()
    faults = list(draw(list(_files(options.source, "*.py")), options.count, options.seed))
    tests = {folder: options.tests or TESTS[folder] for folder in map(_folder, faults)}
    tried, caught = collections.Counter(map(_folder, faults)), collections.Counter()
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(options.workers) as pool:
        copies = [Copy(ROOT, Path(scratch, str(number))) for number in range(options.workers)]
        limits = {folder: _time_limit(copies[0], own) for folder, own in tests.items()}
        idle: queue.Queue[Copy] = queue.Queue()
        for copy in copies:
            idle.put(copy)

        def is_caught(fault: Fault) -> bool:
            copy, folder = idle.get(), _folder(fault)
            try:
                return copy.catches(fault, _nearest_first(fault, tests[folder]), limits[folder])
            finally:
                idle.put(copy)

        for fault, found in zip(faults, pool.map(is_caught, faults)):
            caught[_folder(fault)] += found
            place = f"{fault.path.relative_to(ROOT)}:{fault.line}"
            print(f"caught {place}" if found else f"MISSED {place}\n{fault.difference}", flush=True)
    for folder in sorted(tried):
        print(f"{folder}: {caught[folder]} of {tried[folder]}")
    print(f"Caught {caught.total()} of {len(faults)} faults with seed {options.seed}.")


if __name__ == "__main__":
    main()
