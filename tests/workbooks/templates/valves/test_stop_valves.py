"""The inputs are those of Rötscher's example after (170), and of example 1 on stop valves."""

from math import atan, cos, hypot, pi, sin, sqrt, tan

import pytest
from scipy.optimize import brentq
from support.arithmetic import (
    AT,
    CM,
    DEGREE,
    INCH,
    KGF,
    MM,
    axis_titles,
    circle,
    curves,
    differences,
    evenly,
    missing,
    varied,
    whitworth_core_area,
)
from support.filled_sheets import shipped


def cone_gap(diameter, seat_width, half_angle, lift):
    """The surface swept by the shortest line from the disc's lower edge to the seating face."""
    along_the_face = min(lift * cos(half_angle), seat_width / sin(half_angle))
    out, up = along_the_face * sin(half_angle), along_the_face * cos(half_angle)
    return pi * (diameter + out) * hypot(out, lift - up)


def seat_lift(
    diameter=100 * MM, seat_width=5 * MM, seat_angle=45 * DEGREE, seat_angle_steep=30 * DEGREE
):
    def _full_lift(angle):
        return brentq(lambda lift: cone_gap(diameter, seat_width, angle, lift) - seat_area, 0, 1)

    seat_area = circle(diameter)
    lift_flat = seat_area / (pi * diameter)
    lift_cone = _full_lift(seat_angle)
    lift_cone_steep = _full_lift(seat_angle_steep)
    return locals()


def stacked(*rectangles):
    """Centroid and second moment of rectangles (width, height), from the moments about the base."""
    area = first = second = bottom = 0
    for width, height in rectangles:
        top = bottom + height
        area += width * height
        first += width * (top**2 - bottom**2) / 2
        second += width * (top**3 - bottom**3) / 3
        bottom = top
    return first / area, second - first**2 / area


def stop_valve(
    pressure=12 * AT,
    pipe_area=122.7 * CM**2,
    diameter=135 * MM,
    ribs=4,
    rib_width=6 * MM,
    seat_width=3 * MM,
    seating_pressure=50 * AT,
    lift=40 * MM,
    spindle_diameter=26 * MM,
    pitch=5 * MM,
    thread_depth=2 * MM,
    friction_angle=6 * DEGREE,
    spindle_material="steel",
    handwheel=320 * MM,
    disc_width_1=10 * CM,
    disc_width_2=2 * CM,
    disc_width_3=6 * CM,
    disc_height_1=1.2 * CM,
    disc_height_2=2.1 * CM,
    disc_height_3=1.5 * CM,
    disc_material="bronze",
    bore=42 * MM,
    gland_bolts=2,
    gland_bolt_size=5 / 8 * INCH,
    ear_width=4.6 * CM,
    ear_height=1.8 * CM,
    ear_arm=1.6 * CM,
    gland_width_1=2.2 * CM,
    gland_width_2=1 * CM,
    gland_height_1=1.8 * CM,
    gland_height_2=1.2 * CM,
    gland_arm=3.75 * CM,
    gasket_diameter=180 * MM,
    cover_bolts=6,
    cover_bolt_size=3 / 4 * INCH,
    flange_diameter=165 * MM,
    flange_height=25 * MM,
    flange_arm=20 * MM,
    flank_pressure=200 * AT,
    nut_height=45 * MM,
    yoke_area=5 * 1.8 * CM**2,
    buckling_length=270 * MM,
    safety_needed=5.0,  # assumed
):
    seat_area = circle(diameter) - ribs * rib_width * diameter / 2
    area_check = pipe_area / seat_area
    lift_needed = pipe_area / (pi * diameter - ribs * rib_width)
    mean_diameter = diameter + seat_width
    disc_force = circle(mean_diameter) * pressure
    seating_force = pi * mean_diameter * seat_width * seating_pressure
    spindle_force = disc_force + seating_force

    flank_diameter = spindle_diameter - pitch / 2
    core_diameter = spindle_diameter - pitch - 0.5 * MM
    slope = pitch / (pi * flank_diameter)
    torque = spindle_force * flank_diameter / 2 * tan(atan(slope) + friction_angle)
    handwheel_needed = sqrt(2 * torque / (KGF * CM)) * CM  # (175)
    torsion = 16 * torque / (pi * core_diameter**3)
    torsion_check = torsion / ({"steel": 400, "brass": 200}[spindle_material] * AT)
    core_stress = spindle_force / circle(core_diameter)
    shank_stress = spindle_force / circle(spindle_diameter)

    disc_moment = (disc_force / 2 * 2 / 3 + seating_force / 2) * mean_diameter / pi
    disc_centre_1 = disc_height_1 / 2
    disc_centre_2 = disc_height_1 + disc_height_2 / 2
    disc_centre_3 = disc_height_1 + disc_height_2 + disc_height_3 / 2
    disc_height = disc_height_1 + disc_height_2 + disc_height_3
    disc_centroid, disc_second_moment = stacked(
        (disc_width_1, disc_height_1), (disc_width_2, disc_height_2), (disc_width_3, disc_height_3)
    )
    disc_stress = disc_moment * (disc_height - disc_centroid) / disc_second_moment
    disc_check = disc_stress / ({"bronze": 200, "steel": 600}[disc_material] * AT)

    gland_force = 3 * pressure * (circle(bore) - circle(spindle_diameter)) / gland_bolts
    gland_bolt_stress = gland_force / whitworth_core_area(gland_bolt_size)
    ear_stress = 6 * gland_force * ear_arm / (ear_width * ear_height**2)
    gland_centre_1 = gland_height_1 / 2
    gland_centre_2 = gland_height_1 + gland_height_2 / 2
    gland_height = gland_height_1 + gland_height_2
    gland_centroid, gland_second_moment = stacked(
        (gland_width_1, gland_height_1), (gland_width_2, gland_height_2)
    )
    gland_moment = gland_force * gland_arm
    gland_stress = gland_moment * gland_centroid / gland_second_moment

    cover_force = circle(gasket_diameter) * pressure
    cover_bolt_stress = cover_force / cover_bolts / whitworth_core_area(cover_bolt_size)
    flange_bending = 6 * cover_force * flange_arm / (pi * flange_diameter * flange_height**2)

    nut_area = spindle_force / flank_pressure
    turn_area = pi * flank_diameter * thread_depth
    threads = nut_area / turn_area
    nut_height_needed = threads * pitch
    yoke_stress = spindle_force / (2 * yoke_area)

    slenderness = 4 * buckling_length / spindle_diameter
    buckling_stress = 3350 * AT * (1 - 0.00185 * slenderness)  # Tetmajer
    safety = buckling_stress / shank_stress
    buckling_check = safety_needed / safety
    return locals()


@pytest.mark.parametrize("inputs", [{}, varied(seat_lift)])
def test_seat_lift(inputs):
    assert differences(seat_lift, inputs) == {}


def test_the_chart_shows_each_gap_grow_until_the_seat_is_the_narrowest():
    title = "Open area over lift"
    assert axis_titles(seat_lift, title) == ("Lift [mm]", "Area [cm²]")
    for label, degrees in {"Flat seat": 90, "Cone": 45, "Steeper cone": 30}.items():
        x, y = curves(seat_lift, title)[label]
        gaps = [cone_gap(10, 0.5, degrees * DEGREE, lift / 10) for lift in x]
        assert y == pytest.approx([min(gap, circle(10)) for gap in gaps])
        assert y[-1] == pytest.approx(circle(10))
        assert x == evenly(0, x[-1], len(x))
        assert pytest.approx(25) in x  # or the flat seat's corner would be cut off


def test_stop_valve():
    assert differences(stop_valve) == {}


def test_stop_valve_of_other_sizes_and_materials():
    bolts = {"gland_bolts": 3, "gland_bolt_size": 3 / 4 * INCH}
    bolts |= {"cover_bolts": 8, "cover_bolt_size": 7 / 8 * INCH}
    inputs = varied(stop_valve, ribs=5, spindle_material="brass", disc_material="steel", **bolts)
    assert differences(stop_valve, inputs) == {}


def test_the_rectangles_of_a_section_are_numbered_alike_in_every_row():
    rows = shipped("stop-valve").rows
    for what, letter in {"width": "b", "height": "h", "centre": "y"}.items():
        row = rows[f"disc_{what}_3"]
        assert (row["Description"], row["Symbol"]) == (f"Rectangle 3: {what}", f"{letter}3")


def test_the_sheets_are_complete():
    assert missing(seat_lift, "Given | Lift that opens the full area") == []
    headings = (
        "Seat | Spindle | Disc, as a beam fixed across its middle | Gland | Cover | "
        "Spindle nut and yoke | Buckling of the spindle"
    )
    least = {name: f"{name}_needed" for name in ("lift", "handwheel", "nut_height")}
    assert missing(stop_valve, headings, least=least) == []
