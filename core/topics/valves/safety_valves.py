"""Safety valves of steam boilers, by the German rules of 1908. No substitute for a current code."""

from ...declaration.maths import AT, CM2, KG_M3, KGF, M2, MM, G, at_most, round_up, sqrt
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import POSITIVE
from ...units.quantities import Area, Density, Force, HeatingSurface, Length, Mass, Pressure, Ratio
from ..glossary import VALVE
from ..pistons.plungers import press_force

TOPIC = Topic(
    "Safety valves",
    **VALVE
    | {
        "pressure": Term("p", "gauge pressure of the boiler", POSITIVE),
        "density": Term("γ", "density of the steam; see STEAM_DENSITY"),
    },
    heating_surface=Term("H", "heating surface of the boiler"),
)
formula = TOPIC.formula

_MOST_LOAD_KGF = 600
_SOURCE = roetscher(place="safety valves")


@formula("f", roetscher(237), "50 m²; 10 at; 5.53 kg/m³ -> 31.87 cm²")
def safety_valve_area(
    heating_surface: HeatingSurface, pressure: Pressure, density: Density
) -> Area:
    """Total area of ordinary safety valves by the rule of 1908;
    no substitute for a current code.
    """
    return 4.74 * (heating_surface / M2) / sqrt(pressure / AT * (density / KG_M3)) * CM2


@formula("f", roetscher(238), "50 m²; 10 at; 5.53 kg/m³ -> 10.62 cm²")
def safety_valve_full_lift_area(
    heating_surface: HeatingSurface, pressure: Pressure, density: Density
) -> Area:
    """Total area of valves that lift d/4, by the rule of 1908; no substitute for a current code."""
    return safety_valve_area(heating_surface, pressure, density) / 3


@formula(
    "P",
    _SOURCE,
    "68 mm; 2 mm; 10 at -> 384.8 kgf",
    seat_width=VALVE["seat_width"]._replace(usual=(1 * MM, 2.5 * MM)),
)
def safety_valve_load(diameter: Length, seat_width: Length, pressure: Pressure) -> Force:
    """Load that holds a safety valve shut up to its set pressure."""
    load = press_force(diameter + seat_width, pressure)
    advise(
        at_most(load, _MOST_LOAD_KGF * KGF), "over 600 kgf, a weight-loaded valve must become two"
    )
    return load


@formula(
    "z",
    _SOURCE,
    "900 kgf -> 2.000",
    force=Term("P", "load that one single valve would need", POSITIVE),
)
def safety_valve_count(force: Force) -> Ratio:
    """Number of weight-loaded valves that keeps each within 600 kgf."""
    return round_up(force / (_MOST_LOAD_KGF * KGF))


@formula(
    "m",
    _SOURCE,
    "80 mm; 640 mm; 400 kgf; 16 kgf -> 48.00 kg",
    arm=Term("a", "distance from the pivot to the valve"),
    lever=Term("l", "distance from the pivot to the weight"),
    force=Term("P", "load that holds the valve shut"),
    dead_load=Term("P_0", "force that the bare lever and the disc put on the seat"),
)
def safety_valve_weight(arm: Length, lever: Length, force: Force, dead_load: Force = 0) -> Mass:
    """Mass of the weight on a safety valve's lever."""
    require(dead_load < force, "dead_load alone holds the valve shut: it must be less than force")
    return (force - dead_load) * arm / (lever * G)
