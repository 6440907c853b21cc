"""python benchmarks/run.py [NAME ...] prints the table of docs/benchmarks.md."""

import compileall
import sys
from pathlib import Path

sys.path.append(
    str(Path(__file__).parents[1] / "tests")
)  # for its LibreOffice in a private profile

import calls
import sheets

BENCHMARKS = (
    sheets.recalc,
    calls.arrays,
    calls.scalars,
    sheets.batch,
    calls.start_up,
    calls.valve_motion,
)


def _amount(value: float, unit: str) -> str:
    if unit == "s" and value < 1:
        value, unit = (value * 1e3, "ms") if value >= 1e-3 else (value * 1e6, "µs")
    return f"{value:.3g} {unit}"


def _ratio(ratio: float) -> str:
    return f"{1 / ratio:.3g} × faster" if ratio < 0.2 else f"{ratio:.3g} ×"


if __name__ == "__main__":
    # As pip has done for the peers, and does for us unless the install is editable.
    for folder in ("cli", "core", "udfs", "workbooks"):
        compileall.compile_dir(Path(__file__).parents[1] / folder, quiet=1)
    print("| Work | Peer | Ours | Peer's | Ratio | Target | Met |\n" + "|---" * 7 + "|")
    for benchmark in BENCHMARKS:
        if benchmark.__name__ in sys.argv[1:] or len(sys.argv) == 1:
            for work, peer, ours, theirs, at_most, unit in benchmark():
                met = "yes" if ours / theirs <= at_most else "**no**"
                cells = (
                    work,
                    peer,
                    _amount(ours, unit),
                    _amount(theirs, unit),
                    _ratio(ours / theirs),
                    _ratio(at_most),
                    met,
                )
                print(f"| {' | '.join(cells)} |", flush=True)
