import math
import random

import pytest
from mechcells import core, udfs
from mechcells.core import DomainError
from mechcells.core.topics.valves import ring_valve_design
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, choices, default, requires, usual

DESIGN = "RING_VALVE_DESIGN"
NO_ROOM = "rejected: the innermost ring is too small"
NO_SPRING = "rejected: no spring fits the disc's mass"
COLUMNS = [
    "rank", "rings", "lift", "port width", "seat width", "ring pitch", "mean diameter",
    "innermost diameter", "outermost diameter", "thickness", "disc mass", "spring force",
    "preload", "verdict",
]  # fmt: skip
# Rötscher's allowable seat pressure and bending stress, in kgf/cm².
MATERIALS = {"bronze": (150, 200), "phosphor bronze": (200, 250)}
# The mass of his valve over that of its four bare rings.
MASS_RATIO = 18.6 / (8.5e-3 * 4 * math.pi * 34.5 * 3.0 * 0.5)
# The smallest valve lifts 1 mm, on a ring 8.5 mm wide whose hole just drains around the hub.
SMALLEST_RING_MM = 2 + math.hypot(2, 32) + 8.5

ROWS = [
    # The choices of the worked example.
    default(EVERY, gap_velocity="1.7 m/s", lift_speed="450 mm/min", material="bronze"),
    default(EVERY, seat_width="3 mm", thickness="5 mm", mass_ratio=f"{MASS_RATIO:.1f}"),
    allowed(EVERY, flow="above 0"),
    usual(EVERY, gap_velocity="1 m/s to 5 m/s"),  # all pumps, after (197)
    usual(EVERY, lift_speed="0 mm/min to 1000 mm/min"),  # the project's choice
    choices(EVERY, material={"bronze": [], "phosphor bronze": ["Phosphorbronze"]}),
    requires(DESIGN, "less than 1 mm of lift", speed="at most 450 1/min"),
    # By (196), (197) and (203), the flow is 2·z·D_m·h·μv.
    requires(
        DESIGN,
        f"no ring valve fits; a single ring is {NO_ROOM}",
        flow=f"at least about {2 * SMALLEST_RING_MM * 1 * 1700} mm³/s",
    ),
    # Table 96 ends at 874 mm. Seven rings 55 mm apart reach 900 mm at a mean of 570 mm.
    advises(DESIGN, "larger than any", flow=f"below about {2 * 7 * 570 * 9 * 1700} mm³/s"),
]
test_rows = row_tests(ring_valve_design, ROWS)


def worked(duty, rings, lift):
    """One row by the book's steps and the project's stated rules, in its units: cm, kgf and at."""
    flow, speed, pressure, velocity, _, material, least_face, least_thickness, mass_ratio = duty
    seat_pressure, bending = MATERIALS[material]
    port = math.floor(2.75 * lift * 20 + 1e-9) / 20
    face = max(least_face, math.ceil(10 * port * pressure / (2 * (seat_pressure - pressure))) / 10)
    pitch = 2 * (port + face)
    gap_length = math.pi * flow * 10 / velocity / lift
    mean = gap_length / (2 * math.pi * rings)
    row = [rings, lift, port, face, pitch, mean]
    inner, outer = mean - (rings - 1) * pitch, mean + (rings - 1) * pitch
    hole = inner - port - 2 * face
    if hole <= 0:
        return [*row, "", "", "", "", "", "", NO_ROOM]
    if math.pi / 4 * (hole**2 - 3.2**2) < math.pi * hole * lift or inner < outer / 4:
        return [*row, inner, outer, "", "", "", "", NO_ROOM]
    needed = (port + face) * math.sqrt(0.75 * pressure / bending)
    thickness = max(least_thickness, math.ceil(10 * needed) / 10)
    mass = mass_ratio * 8.5e-3 * rings * math.pi * mean * (port + 2 * face) * thickness
    area = rings * math.pi * mean * port
    weight = mass * 7.5 / 8.5
    most = area * velocity**2 * (1 + 5 * 2 * lift / port) / (20 * 9.80665) - weight  # (209)
    least = mass * (flow * speed / (1.1 * gap_length)) ** 2 / 10 - weight  # (210), (211)
    verdict = "feasible" if most > 0 and most > least else NO_SPRING
    return [*row, inner, outer, thickness, mass, most, max(least, most / 10), verdict]


def expected_table(duty):
    _, speed, _, velocity, lift_speed, *_ = duty
    highest_mm = min(lift_speed / speed, 1000 * velocity / speed / 2.75, 25)
    lifts = [half_mm / 20 for half_mm in range(50, 1, -1) if half_mm / 2 <= highest_mm]
    feasible, rejected = [], []
    for rings in range(1, 9):
        rows = [worked(duty, rings, lift) for lift in lifts]
        if feasible and rows[0][-1] == NO_ROOM:
            rejected.append(rows[0])
            break
        good = [row for row in rows if row[-1] == "feasible"]
        if good:
            feasible.append(good[0])
        else:
            rejected.append(rows[0])
    feasible.sort(key=lambda row: row[7])
    ranked = [[rank, *row] for rank, row in enumerate(feasible, 1)]
    return ranked, [["", *row] for row in rejected]


def random_duty(seed):
    generator = random.Random(seed)

    def spread(least, most):
        return least * (most / least) ** generator.random()

    return (
        spread(0.1, 600),
        spread(15, 250),
        spread(1, 90),
        spread(0.8, 5),
        spread(300, 1500),
        generator.choice(list(MATERIALS)),
        spread(0.1, 0.4),
        spread(0.2, 0.6),
        spread(1.5, 5),
    )


DUTIES = [
    (42.5, 50, 5.6, 1.7, 450, "bronze", 0.3, 0.5, 3.4),
    (300, 15, 1, 2, 900, "bronze", 0.3, 0.5, 3.4),  # so slow that the lift ends at 25 mm
    (0.2, 50, 5.6, 1.7, 450, "bronze", 0.3, 0.5, 3.4),  # so small that it lifts only 1 mm
    (0.2, 50, 5.6, 1.7, 450, "bronze", 0.3, 0.5, 6.5),  # just too heavy to lift even that far
    *map(random_duty, range(120)),
]


@pytest.mark.parametrize("duty", DUTIES, ids=range(len(DUTIES)))
def test_every_row_follows_the_books_steps(duty):
    ranked, rejected = expected_table(duty)
    if not ranked:
        with pytest.raises(DomainError, match=f"a single ring is {rejected[0][-1]}"):
            udfs.RING_VALVE_DESIGN(*duty, units="book")
        return
    heading, *rows = udfs.RING_VALVE_DESIGN(*duty, units="book")
    assert [title.partition(" [")[0] for title in heading] == COLUMNS
    for row, expected in zip(rows, ranked + rejected, strict=True):
        assert list(row) == pytest.approx(expected)


def test_the_design_for_the_books_pump_has_four_rings_and_rejects_five():
    table = core.ring_valve_design(0.0425, 50 / 60, 5.6 * 98066.5)
    designs = [dict(zip(table.columns, row)) for row in table.rows]
    best = designs[0]
    assert (best["rings"], best["verdict"]) == (4, "feasible")
    # The book: lift 9 mm, mean diameter 345 mm, rings 5 mm thick.
    assert (best["lift"], best["mean diameter"], best["thickness"]) == pytest.approx(
        (0.009, 0.345, 0.005), rel=0.02
    )
    assert (
        next(one["verdict"] for one in designs if one["rings"] == 5)
        == "rejected: the innermost ring is too small"
    )
