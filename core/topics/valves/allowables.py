"""The source's allowable stresses and usual velocities for valves."""

from collections.abc import Mapping

from ...declaration.maths import KGF_CM2, M_S, pick
from ...declaration.parameters import Term
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import FRACTION, Choices
from ...units.quantities import Choice, Number, Ratio, Stress, Velocity
from ..glossary import MATERIALS

TOPIC = Topic(
    "Allowable and usual values",
    position=Term("ξ", "place in the source's span: 0 is its low end, 1 its high end", FRACTION),
)
formula = TOPIC.formula

# In kgf/cm².
_STOP_SEAT = {
    "soft rubber": 15,
    "leather": 80,
    "gunmetal": 150,
    "bronze": 200,
    "phosphor bronze": 250,
    "nickel": 300,
}
_PUMP_SEAT = {
    "bronze": 150,
    "phosphor bronze": 200,
    "cast iron": 80,
    "hard rubber": 50,
    "leather": 50,
}
_DISC_BENDING = {"bronze": 200, "phosphor bronze": 250, "mild steel": 400, "steel": 600}
_SPINDLE_TORSION = {"steel": (400, 500), "bronze": (200, 300), "brass": (200, 300)}
_RIB_BENDING = {"cast iron": (100, 100), "bronze": (200, 250), "cast steel": (250, 300)}
_RIB_SHEAR = {"cast iron": (70, 70), "bronze": (100, 150), "cast steel": (150, 200)}

# In m/s, with the German name.
_VELOCITIES = {
    "low-head pump": (1, 2, "Schöpfpumpe"),
    "waterworks pump": (1.5, 2.5, "Wasserwerkpumpe"),
    "mine pump": (2, 3, "Wasserhaltungspumpe"),
    "high-pressure pump": (3, 5, "Presspumpe"),
    "blower suction": (15, 25, "Gebläse Saugventil"),
    "blower delivery": (25, 35, "Gebläse Druckventil"),
    "compressor suction": (25, 35, "Kompressor Saugventil"),
    "compressor delivery": (35, 50, "Kompressor Druckventil"),
    "HP steam inlet": (35, 55, "Hochdruck Einlass"),
    "HP steam exhaust": (30, 48, "Hochdruck Auslass"),
    "LP steam inlet": (40, 65, "Niederdruck Einlass"),
    "LP steam exhaust": (35, 55, "Niederdruck Auslass"),
    "large gas engine": (75, 75, "Großgasmaschine"),
    "vehicle engine": (80, 100, "Fahrzeugmotor"),
}


def _material(table: Mapping[str, object]) -> Term:
    return Term("material", "material", choices=MATERIALS.only(table))


def _in_span(choice: Choice, spans: Mapping[str, tuple], position: Ratio) -> Number:
    low = pick(choice, {name: span[0] for name, span in spans.items()})
    return low + position * pick(choice, {name: span[1] - span[0] for name, span in spans.items()})


@formula(
    "p_0",
    roetscher(place="after (168)"),
    "Phosphorbronze -> 250.0 kgf/cm²",
    material=_material(_STOP_SEAT),
)
def allowable_stop_seat_pressure(material: Choice) -> Stress:
    """Allowable contact pressure on the seat of a stop valve."""
    return pick(material, _STOP_SEAT) * KGF_CM2


@formula(
    "p_0",
    roetscher(place="after (213)"),
    "cast iron -> 80.0 kgf/cm²",
    material=_material(_PUMP_SEAT),
)
def allowable_pump_seat_pressure(material: Choice) -> Stress:
    """Allowable contact pressure on the seat of a pump valve; the weaker material governs."""
    return pick(material, _PUMP_SEAT) * KGF_CM2


@formula(
    "k_b",
    roetscher(place="after (216)"),
    "bronze -> 200.0 kgf/cm²",
    material=_material(_DISC_BENDING),
)
def allowable_disc_bending(material: Choice) -> Stress:
    """Allowable bending stress in the disc or rings of a pump valve."""
    return pick(material, _DISC_BENDING) * KGF_CM2


@formula(
    "k_d",
    roetscher(place="after (175)"),
    "steel -> 400.0 kgf/cm²",
    material=_material(_SPINDLE_TORSION),
)
def allowable_spindle_torsion(material: Choice, position: Ratio = 0) -> Stress:
    """Allowable torsional stress in a spindle, in kgf/cm²: steel 400 to 500, bronze 200 to 300."""
    return _in_span(material, _SPINDLE_TORSION, position) * KGF_CM2


@formula(
    "k_b",
    roetscher(place="after (220)"),
    "bronze; 1 -> 250.0 kgf/cm²",
    material=_material(_RIB_BENDING),
)
def allowable_rib_bending(material: Choice, position: Ratio = 0) -> Stress:
    """Allowable bending stress in the ribs of a valve seat.

    In kgf/cm²: cast iron 100, bronze 200 to 250, cast steel 250 to 300.
    """
    return _in_span(material, _RIB_BENDING, position) * KGF_CM2


@formula(
    "k_s",
    roetscher(place="after (220)"),
    "Gußeisen -> 70.0 kgf/cm²",
    material=_material(_RIB_SHEAR),
)
def allowable_rib_shear(material: Choice, position: Ratio = 0) -> Stress:
    """Allowable shear stress in the ribs of a valve seat.

    In kgf/cm²: cast iron 70, bronze 100 to 150, cast steel 150 to 200. A third figure for cast
    steel, 250, cannot be read with certainty and is left out.
    """
    return _in_span(material, _RIB_SHEAR, position) * KGF_CM2


@formula(
    "μv",
    roetscher(place="after (197), (221) and (229)"),
    "waterworks pump; 1 -> 2.500 m/s",
    service=Term(
        "service",
        "kind of machine and valve",
        choices=Choices({name: [row[2]] for name, row in _VELOCITIES.items()}),
    ),
)
def valve_usual_velocity(service: Choice, position: Ratio = 0) -> Velocity:
    """Usual velocity in a valve's gap. Take the low end for a high suction lift."""
    return _in_span(service, _VELOCITIES, position) * M_S
