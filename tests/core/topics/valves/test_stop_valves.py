import math

import pytest
from mechcells import core, udfs
from mechcells.core.topics.valves import stop_valves
from scipy.optimize import minimize_scalar
from support.row_checks import row_tests
from support.rows import EVERY, advises, allowed, default, gives, requires, usual

# A disc of 1 m², to a float's last digit.
SQUARE_METRE = f"{math.sqrt(4 / math.pi)} m"
HANDWHEEL = "VALVE_HANDWHEEL_DIAMETER VALVE_HANDWHEEL_FORCE"

ROWS = [
    default(EVERY, seat_angle="45°"),  # half of the standard cone, before (170)
    allowed("VALVE_CONE_AREA", lift="at least 0"),
    gives("VALVE_CONE_AREA", "100 mm; 5 mm; 0 mm -> 0 mm²", "100 mm; 5 mm; 25 mm; 90° -> 7854 mm²"),
    allowed(EVERY, ribs="a whole number, at least 0"),
    gives("VALVE_NET_SEAT_AREA", "100 mm; 3; 10 mm -> 6354 mm²"),
    # Four ribs fill the opening at a width of π·d/8, and the gap at π·d/4.
    requires(
        "VALVE_NET_SEAT_AREA",
        "fill the whole seat",
        diameter="2 m",
        ribs="4",
        rib_width=f"below {math.pi / 4} m",
    ),
    requires(
        "VALVE_RIBBED_LIFT",
        "fill the whole gap",
        diameter="2 m",
        ribs="4",
        rib_width=f"below {math.pi / 2} m",
    ),
    # Before (171): a bypass from 4000 kgf on.
    gives(
        "VALVE_NEEDS_BYPASS",
        f"{SQUARE_METRE}; 3999.9 kgf/m² -> 0",
        f"{SQUARE_METRE}; 4000.1 kgf/m² -> 1",
    ),
    advises(
        "VALVE_DISC_FORCE VALVE_SPINDLE_FORCE",
        "needs a bypass",
        mean_diameter="2 m",
        pressure=f"below {4000 * 9.80665 / math.pi} Pa",
    ),
    # After (172); the worked example takes 50.
    default(EVERY, seating_pressure="50 kgf/cm²"),
    usual(EVERY, seating_pressure="50 kgf/cm² to 80 kgf/cm²"),
    gives("VALVE_SEATING_FORCE", f"10 cm; 0.5 cm; 80 kgf/cm² -> {400 * math.pi} kgf"),
    gives("VALVE_SPINDLE_FORCE", f"10 cm; 0.5 cm; 12 at; 80 kgf/cm² -> {700 * math.pi} kgf"),
    # (174). Without friction, a turn's work is force × lead.
    default("VALVE_SPINDLE_TORQUE", friction_angle="6°"),
    allowed("VALVE_SPINDLE_TORQUE", friction_angle="at least 0° and below 90°"),
    gives("VALVE_SPINDLE_TORQUE", f"20 mm; 5 mm; 1000 N; 0° -> {5 / (2 * math.pi)} N·m"),
    requires(
        "VALVE_SPINDLE_TORQUE",
        "the thread jams",
        flank_diameter="1 m",
        lead=f"{math.pi} m",
        friction_angle="below 45°",
    ),
    # (175): 10 kgf on a wheel of 10 cm, and 50 kgf on one of 50 cm.
    advises(HANDWHEEL, "10 to 50 cm", torque="at least 50 kgf·cm and at most 1250 kgf·cm"),
]
test_rows = row_tests(stop_valves, ROWS)


def test_power_screw_of_shigley():
    thread = udfs.VALVE_SPINDLE_TORQUE(30, 8, 6400, math.degrees(math.atan(0.08)))
    assert thread + 6400 * 0.08 * 0.02 == pytest.approx(26.18, abs=0.005)


@pytest.mark.parametrize("degrees", [30, 45, 60])
@pytest.mark.parametrize("lift", [0.002, 0.008, 0.03])
def test_cone_gap_is_the_shortest_line_from_the_seat_edge_to_the_disc(lift, degrees):
    diameter, width, angle = 0.1, 0.004, math.radians(degrees)

    def distance(outward):
        return math.hypot(outward, lift - outward / math.tan(angle))

    best = minimize_scalar(distance, bounds=(0, width), method="bounded", options={"xatol": 1e-12})
    area = math.pi * (diameter + best.x) * best.fun
    assert core.valve_cone_area(diameter, width, lift, angle) == pytest.approx(area, rel=1e-6)


@pytest.mark.parametrize("degrees", [30, 45, 60, 90])
@pytest.mark.parametrize("width", [0.004, 0.05])
def test_at_full_lift_a_cone_opens_the_area_of_its_seat(width, degrees):
    diameter, angle = 0.1, math.radians(degrees)
    full = core.valve_cone_full_lift(diameter, width, angle)
    area = core.valve_cone_area(diameter, width, full, angle)
    assert area == pytest.approx(math.pi * diameter**2 / 4)
