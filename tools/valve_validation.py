"""The valve simulation against table 96: prints the table and draws the plot of
docs/valve-motion.md.
"""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from mechcells import core
from mechcells.core.topics.valves.measured_runs import VALVES


def measured(valve: int) -> Iterator[tuple[dict[str, Any], tuple[float, ...]]]:
    """Each run of a valve, and the simulation's arguments for it."""
    table = core.valve_test_runs(valve)
    for row in table.rows:
        run = dict(zip(table.columns, row))
        rate = (run["spring force at peak"] - run["preload"]) / run["peak lift"]
        given = run["seat area"], run["gap length"], run["disc mass"], run["preload"]
        yield run, (*given, rate, run["flow"], run["speed"])


def error_table() -> str:
    lines = [
        "| Valve | Tested by | Flow, l/s | Speed, 1/min | Measured, mm | Simulated, mm | Error |",
        "|---" * 7 + "|",
    ]
    closings = [
        "| Valve | Closing angle, measured | simulated | Lift at dead centre, measured | "
        "simulated |",
        "|---" * 5 + "|",
    ]
    for run, arguments in (pair for valve in (*VALVES[1:], VALVES[0]) for pair in measured(valve)):
        lift = core.valve_peak_lift(*arguments)
        cells = run["valve"], run["tested by"], f"{run['flow'] * 1e3:g}", f"{run['speed'] * 60:g}"
        cells += (
            f"{run['peak lift'] * 1e3:g}",
            f"{lift * 1e3:.1f}",
            f"{(lift / run['peak lift'] - 1) * 100:+.1f} %",
        )
        lines.append(f"| {' | '.join(map(str, cells))} |")
        if run["closing angle"]:
            angles = (
                f"{math.degrees(one):.2f}°"
                for one in (run["closing angle"], core.valve_closing_angle(*arguments))
            )
            lifts = (
                f"{one * 1e3:.2f} mm"
                for one in (run["dead-centre lift"], core.valve_dead_centre_lift(*arguments))
            )
            closings.append(f"| {run['valve']} | {' | '.join((*angles, *lifts))} |")
    return "\n".join([*lines, "", *closings])


def plot(path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(6.4, 4.8), layout="constrained")
    axes = figure.subplots()
    axes.fill_between([0, 30], [0, 24], [0, 36], color="#e6eaf0", label="±20 %")
    axes.plot([0, 30], [0, 30], color="grey", linewidth=0.8)
    for valve, marker in zip(VALVES, "Xos^vDP<>"):
        lifts = [
            (run["peak lift"] * 1e3, core.valve_peak_lift(*given) * 1e3)
            for run, given in measured(valve)
        ]
        label = "valve 1, weight-loaded" if valve == 1 else f"valve {valve}"
        axes.scatter(*zip(*lifts), marker=marker, label=label)
    axes.set(
        xlim=(0, 30),
        ylim=(0, 55),
        xlabel="Measured peak lift [mm]",
        ylabel="Simulated peak lift [mm]",
    )
    axes.legend(loc="upper left", frameon=False)
    figure.savefig(path, dpi=100)


if __name__ == "__main__":
    print(error_table())
    plot(Path(__file__).parents[1] / "docs" / "valve-motion.png")
