"""Safety valves."""

from .... import core as f
from ....core.declaration.maths import where
from ....core.units.quantities import ABSOLUTE_PRESSURE
from ...sheet.definition import Sheet, is_blank
from ...sheet.template import design_sheet


@design_sheet(
    "Weight-loaded safety valve of a steam boiler",
    "Rötscher (237), (238): the German boiler rules of 1908",
)
def safety_valve(s: Sheet) -> None:
    s.notice(
        "The rule of 1908 is no substitute for a current code. Do not size a safety valve for "
        "service with it."
    )
    s.heading("Boiler")
    surface = s.input("heating_surface", "Heating surface", "H", "50 m²")
    p = s.input("pressure", "Gauge pressure", "p", "10 bar")
    air = s.input(
        "atmosphere", "Atmospheric pressure", "p_0", "1.01325 bar", quantity=ABSOLUTE_PRESSURE
    )
    given = s.optional(
        "density",
        "Density of the steam",
        "γ",
        "kg/m³",
        "Optional. If left blank, that of saturated steam is used.",
    )
    rho = s.result(
        "density_used",
        "Density used",
        where(is_blank(given), f.steam_density(p + air), given),
        symbol="γ",
    )
    s.heading("Size")
    area = s.result(
        "area", "Total area, ordinary valves", f.safety_valve_area(surface, p, rho), unit="cm²"
    )
    s.result(
        "area_full_lift",
        "Total area, full-lift valves",
        f.safety_valve_full_lift_area(surface, p, rho),
        unit="cm²",
        note="Only if they lift a quarter of their diameter.",
    )
    z = s.input(
        "valves", "Number of valves", "z", "2", "Movable and marine boilers need at least two."
    )
    needed = s.result(
        "diameter_needed", "Diameter needed, ordinary valves", f.circle_diameter(area / z)
    )
    d = s.choice("diameter", "Diameter chosen", "d", "50 mm", least=needed)
    s.heading("Load")
    b = s.input("seat_width", "Width of the seating face", "b_0", "2 mm", "1 to 2.5 mm.")
    load = s.result("load", "Load on each valve", f.safety_valve_load(d, b, p))
    limit = s.input("load_allowed", "Highest load on one valve", "P_zul", "5883.99 N", "600 kgf.")
    s.check("load_check", "Load on one valve", load, limit)
    arm = s.input("arm", "Pivot to valve", "a", "75 mm")
    lever = s.input("lever", "Pivot to weight", "l", "600 mm")
    dead = s.input("dead_load", "Force of the bare lever and disc", "P_0", "120 N")
    s.result(
        "weight",
        "Mass of the weight",
        f.safety_valve_weight(arm, lever, load, dead),
        note="Set it exactly in the pressure test.",
    )
