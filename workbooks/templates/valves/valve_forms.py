"""Five forms of valve for one duty."""

from typing import Any

from .... import core as f
from ...sheet.definition import Sheet
from ...sheet.rows import Cell
from ...sheet.template import worked_example


@worked_example(
    "Five forms of valve for one duty",
    "Rötscher, Die Maschinenelemente, pump valves, example 4 and table 99",
)
def five_valve_forms(s: Sheet) -> None:
    s.heading("Duty")
    q = s.input("flow", "Flow", "Q_0", "1 m³/min")
    n = s.input("speed", "Speed", "n", "60 1/min")
    v = s.input("gap_velocity", "Gap velocity", "μv", "2 m/s")
    p = s.input("pressure", "Pressure to which sealing loads refer", "p", "1 at")
    area = s.result("gap_area", "Gap area", f.valve_gap_area(v, q), "261 cm²")

    s.heading("Sizes")
    needed = s.result(
        "disc_diameter_needed", "Disc valve diameter", f.circle_diameter(area), "182 mm"
    )
    disc = s.choice("disc_diameter", "Its diameter chosen", "d", "182 mm", near=needed)
    disc_lift = s.result("disc_lift", "Disc valve lift", f.valve_full_lift(disc), "45.5 mm")
    z = s.input("valves", "Valves in a group", "z", "7")
    hub = s.input("hub_diameter", "Hub of a group disc", "d_i", "32 mm")
    each = s.result("group_area", "Area of each", area / z, symbol="f")
    small = s.result(
        "group_disc_diameter",
        "Group disc seat diameter",
        f.circle_diameter(each + f.circle_area(hub)),
        "7.6 cm",
    )
    small_lift = s.result(
        "group_disc_lift",
        "Group disc lift",
        f.valve_lift(each, f.circle_circumference(small)),
        "1.56 cm",
    )
    port = s.input("port_width", "Port width of the narrow rings", "a", "16 mm")
    lift = s.result("ring_lift", "Their lift", f.ring_valve_lift(port), unit="mm")
    needed = s.result(
        "group_ring_diameter_needed",
        "Group ring diameter",
        f.ring_valve_mean_diameter(f.valve_gap_length(each, lift)),
        "7.4 cm",
    )
    ring = s.choice("group_ring_diameter", "Its diameter chosen", "d_m", "74 mm", near=needed)
    single = s.input("one_ring_diameter", "Single ring: mean diameter", "d_m", "168 mm")
    wide = s.input("one_ring_port_width", "Single ring: port width", "a", "49 mm")
    triple = s.input("three_rings_diameter", "Three rings: mean diameter", "D_m", "175 mm")

    def compare(
        form: str,
        space: str,
        seat_area: Any,
        gap_length: Any,
        lift: Any,
        printed: tuple[str, str, str],
        why_ratio: str = "",
        why_load: str = "",
    ) -> Cell:
        """A column of table 99. Gives the seat area."""
        name, label = form.replace(" ", "_"), form.capitalize()
        printed_ratio, printed_load, printed_displacement = printed
        s.heading(label)
        room = s.input(
            f"{name}_space", "Diameter of the space needed", "D", space, "From the drawing."
        )
        seat = s.result(f"{name}_seat_area", "Seat area", seat_area, symbol="f_1")
        length = s.result(f"{name}_gap_length", "Gap length", gap_length, symbol="l")
        s.result(
            f"{name}_space_ratio",
            f"{label}: space ratio",
            f.valve_space_ratio(room, area),
            printed_ratio,
            why=why_ratio,
        )
        s.result(
            f"{name}_sealing_load",
            f"{label}: sealing load",
            f.valve_sealing_load(seat, length, p),
            printed_load,
            why=why_load,
        )
        s.result(
            f"{name}_displacement",
            f"{label}: displacement",
            f.valve_displacement(seat, lift, n),
            printed_displacement,
        )
        return seat

    compare(
        "disc",
        "26.2 cm",
        f.circle_area(disc),
        f.circle_circumference(disc),
        disc_lift,
        ("1.015", "4.56 kgf/cm", "7460 cm³/s"),
        why_ratio="The source text reads 1.015; its own 539 and 522 cm² give 1.033.",
    )
    compare(
        "one ring",
        "26.6 cm",
        f.ring_valve_seat_area(single, wide),
        f.ring_valve_gap_length(single),
        f.ring_valve_lift(wide),
        ("1.063", "2.44 kgf/cm", "3970 cm³/s"),
    )
    triple_seat = compare(
        "three rings",
        "28.7 cm",
        f.ring_valve_seat_area(triple, port, 3),
        f.ring_valve_gap_length(triple, 3),
        lift,
        ("1.24", "0.8 kgf/cm", "1330 cm³/s"),
    )
    compare(
        "seven discs",
        "34 cm",
        z * f.annulus_area(small, hub),
        z * f.circle_circumference(small),
        small_lift,
        ("1.74", "1.17 kgf/cm", "2560 cm³/s"),
        why_load="The source text reads 1.17; its own area and gap length give 1.56.",
    )
    ring_seat = f.ring_valve_seat_area(ring, port)
    compare(
        "seven rings",
        "37 cm",
        z * ring_seat,
        z * f.ring_valve_gap_length(ring),
        lift,
        ("2.06", "0.8 kgf/cm", "1310 cm³/s"),
    )

    def spring(form: str, disc_mass: str, seat_area: Any, area_ratio: Any, printed: str) -> None:
        name, label = form.replace(" ", "_"), form.capitalize()
        mass = s.input(f"{name}_disc_mass", f"{label}: mass of a disc", "m", disc_mass)
        mu = s.result(
            f"{name}_coefficient", f"{label}: load coefficient", f.lindner_coefficient(area_ratio)
        )
        s.result(
            f"{name}_spring_force",
            f"{label}: spring force at full lift",
            f.valve_spring_fmax(seat_area, f.valve_ideal_velocity(v, mu), mass),
            printed,
        )

    s.heading("Springs, for one valve of each form")
    ring_ratio = f.ring_valve_area_ratio(port, lift)
    spring("three rings", "3.54 kg", triple_seat, ring_ratio, "29.4 kgf")
    spring("seven discs", "0.12 kg", each, f.valve_area_ratio(small, small_lift), "3.8 kgf")
    spring("seven rings", "0.13 kg", ring_seat, ring_ratio, "4.4 kgf")
