"""Contact pressure and strength of plain valve discs, and of the valve's support."""

from ...declaration.maths import sqrt
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...units.quantities import Length, Pressure, Stress
from ..glossary import VALVE

TOPIC = Topic(
    "Valve discs",
    **VALVE | {"outer_diameter": Term("d_1", "outer diameter of the disc")},
    mean_diameter=Term("d_m", "mean diameter of the seating face"),
)
formula = TOPIC.formula

_PLATE = 1.24  # round plate, freely supported at its rim
_FACE_INSIDE_DISC = "mean_diameter must not exceed outer_diameter"


@formula("p_0", roetscher(168, 212), "110 mm; 105 mm; 5 mm; 10 at -> 57.62 kgf/cm²")
def valve_seat_pressure(
    outer_diameter: Length, mean_diameter: Length, seat_width: Length, pressure: Pressure
) -> Stress:
    """Contact pressure on the seat of a plain disc, from the fluid's pressure alone."""
    require(mean_diameter <= outer_diameter, _FACE_INSIDE_DISC)
    return outer_diameter**2 * pressure / (4 * mean_diameter * seat_width)


@formula("b_0", roetscher(168, 212), "110 mm; 105 mm; 10 at; 150 kgf/cm² -> 1.921 mm")
def valve_seat_width(
    outer_diameter: Length, mean_diameter: Length, pressure: Pressure, seat_pressure: Stress
) -> Length:
    """Least width of the seating face of a plain disc."""
    require(mean_diameter <= outer_diameter, _FACE_INSIDE_DISC)
    return outer_diameter**2 * pressure / (4 * mean_diameter * seat_pressure)


@formula("σ", roetscher(214), "100 mm; 10 mm; 10 bar -> 31.00 MPa")
def valve_disc_stress(mean_diameter: Length, thickness: Length, pressure: Pressure) -> Stress:
    """Bending stress in a flat disc that rests on its rim."""
    return _PLATE * pressure * mean_diameter**2 / (4 * thickness**2)


@formula(
    "s",
    roetscher(214, 235),
    "45 mm; 25 at; 300 kgf/cm² -> 0.72 cm",
    mean_diameter=Term("d_m", "mean diameter of the seating face; (235) takes the clear diameter"),
)
def valve_disc_thickness(
    mean_diameter: Length, pressure: Pressure, allowable_stress: Stress
) -> Length:
    """Thickness of a flat disc that rests on its rim."""
    return mean_diameter / 2 * sqrt(_PLATE * pressure / allowable_stress)


@formula(
    "p_g",
    roetscher(place="ring valve"),
    "58 cm; 55.6 cm; 5.6 at -> 63.50 kgf/cm²",
    outer_diameter=Term("D_a", "outer diameter of the shoulder"),
    inner_diameter=Term("D_i", "inner diameter of the shoulder"),
)
def valve_support_pressure(
    outer_diameter: Length, inner_diameter: Length, pressure: Pressure
) -> Stress:
    """Contact pressure on the shoulder that carries a valve in the pump's body.

    As in the source, the pressure acts on the area inside the shoulder.
    """
    require(inner_diameter < outer_diameter, "inner_diameter must be less than outer_diameter")
    return pressure * inner_diameter**2 / (outer_diameter**2 - inner_diameter**2)
