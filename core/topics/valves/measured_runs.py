"""Measured runs of pump valves, from the source's table 96."""

from typing import Any

from ...declaration.maths import CM, CM2, DEGREE, KG, KGF, LITRE_S, MM, PER_MIN
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.table import Table
from ...declaration.topic import Topic
from ...units.quantities import ANGLE, AREA, COUNT, FLOW, FORCE, LENGTH, MASS, SPEED, Count

TOPIC = Topic("Measured valves", valve=Term("No", "the valve's number in the table"))
formula = TOPIC.formula

# Column: its quantity, and the unit, if any, in which the rows below hold it.
_COLUMNS = {
    "valve": (COUNT, None),
    "tested by": (None, None),
    "seat area": (AREA, CM2),
    "gap length": (LENGTH, CM),
    "disc mass": (MASS, KG),
    "weight in water": (FORCE, KGF),
    "preload": (FORCE, KGF),
    "spring force at peak": (FORCE, KGF),
    "flow": (FLOW, LITRE_S),
    "speed": (SPEED, PER_MIN),
    "peak lift": (LENGTH, MM),
    "closing angle": (ANGLE, DEGREE),
    "dead-centre lift": (LENGTH, MM),
}
_RUNS = (
    (1, "Bach", 19.6, 15.7, 1.055, 0.933, 0, 0, 1.51, 60, 17.6, None, None),
    (3, "Berg", 42.4, 47.1, 0.75, 0.66, 0.715, 1.23, 1.87, 144, 11.1, None, None),
    (3, "Berg", 42.4, 47.1, 0.75, 0.66, 0.715, 1.52, 2.37, 110, 17.4, None, None),
    (3, "Berg", 42.4, 47.1, 0.75, 0.66, 1.719, 2.59, 2.53, 195, 11.0, None, None),
    (3, "Berg", 42.4, 47.1, 0.75, 0.66, 1.719, 3.05, 3.21, 149, 16.8, None, None),
    (4, "Berg", 67.9, 75.4, 1.09, 0.96, 0.74, 1.38, 2.59, 144, 9.3, None, None),
    (4, "Berg", 67.9, 75.4, 1.09, 0.96, 0.74, 1.65, 3.23, 118, 13.2, None, None),
    (4, "Berg", 67.9, 75.4, 1.09, 0.96, 3.072, 5.08, 4.82, 176, 13.6, None, None),
    (4, "Berg", 67.9, 75.4, 1.09, 0.96, 3.072, 5.69, 5.41, 150, 17.7, None, None),
    (5, "Berg", 101, 224, 3.04, 2.68, 0.83, 1.33, 4.52, 165, 7.2, None, None),
    (5, "Berg", 101, 224, 3.04, 2.68, 0.83, 1.56, 5.32, 123, 10.5, None, None),
    (5, "Berg", 101, 224, 3.04, 2.68, 3.517, 6.87, 7.44, 169, 11.2, None, None),
    (5, "Berg", 101, 224, 3.04, 2.68, 3.517, 8.84, 9.06, 123, 17.8, None, None),
    (9, "Krauss", 165.4, 119.2, 0.95, 0.83, 0, 36.2, 15.4, 73.1, 10.02, 3.02, 0.7),
    (11, "Krauss", 218.8, 282.9, 9.41, 8.26, 0, 36.7, 21.1, 100.4, 9.98, 1.63, 0.28),
    (12, "Schoene", 716, 188.5, 6.7, 6.0, 47, 130, 48.6, 60.7, 25.9, None, None),
    (12, "Schoene", 716, 188.5, 6.7, 6.0, 60, 151.5, 48.6, 60.7, 22.5, None, None),
    (13, "Schröder", 2512, 1322, 103, 90, 200, 284.5, 182, 60, 16.9, None, None),
    (13, "Schröder", 2512, 1322, 103, 90, 200, 303.5, 182, 60, 20.7, None, None),
    (14, "Schröder", 3000, 1765, 139, 122, 150, 224, 192, 50, 14.8, None, None),
    (14, "Schröder", 3000, 1765, 139, 122, 200, 216, 192, 50, 13.3, None, None),
)
VALVES = tuple(sorted({run[0] for run in _RUNS}))


def _in_si(run: tuple[Any, ...]) -> list[Any]:
    row = []
    for entry, (_, unit) in zip(run, _COLUMNS.values()):
        if entry is None or unit is None:
            row.append(entry)
        else:
            row.append(entry * unit)
    return row


@formula("", roetscher(place="table 96"), "9 -> peak lift: 10.02 mm", closed_form=False)
def valve_test_runs(valve: Count) -> Table:
    """The measured runs of one pump valve, mostly at the edge of quiet running.

    Valve 1 is a weight-loaded disc; 3, 4, 5, 9 and 11 to 14 are spring-loaded rings. The table's
    other rows are incomplete or cannot be read with certainty, and are left out.
    """
    require(valve in VALVES, f"valve must be one of {', '.join(map(str, VALVES))}")
    quantities = {name: quantity for name, (quantity, _) in _COLUMNS.items()}
    return Table(quantities, [_in_si(run) for run in _RUNS if run[0] == valve])
