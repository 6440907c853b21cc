"""Which rod seal suits a duty, by the limits that the source states."""

from typing import NamedTuple

from ...declaration.maths import AT, ZERO_CELSIUS, at_most, pick, where
from ...declaration.parameters import Term
from ...declaration.rules import advise
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import NON_NEGATIVE, Choices
from ...units.quantities import Choice, Pressure, Temperature, Velocity
from ..glossary import COMMON

NOT_STATED = 1e99
WITHIN_LIMITS = "within limits"


class _Limits(NamedTuple):
    german: list[str]
    liquids_only: bool
    pressure_at: float
    celsius: float
    velocity: float


# Hemp and cotton are rated for saturated steam, whose temperature at their pressure limit stands
# here. White metal melts from 190 °C; a box set out in the air bears 50 K more. 350 °C is the
# hottest duty for which the source names a cast-iron packing.
_SEALS = {
    "plain bush": _Limits(["Führungsbüchse"], True, 6, 190, NOT_STATED),
    "leather cup": _Limits(
        ["Lederstulp", "Stulp", "Manschette", "Leder", "leather"], True, 5600, 40, 1
    ),
    "hemp": _Limits(["Hanf"], False, 7, 170, NOT_STATED),
    "cotton": _Limits(["Baumwolle"], False, 10, 183, NOT_STATED),
    "white metal": _Limits(["Weißmetall"], False, NOT_STATED, 190, NOT_STATED),
    "cooled white metal": _Limits(["Weißmetall gekühlt"], False, NOT_STATED, 240, NOT_STATED),
    "cast-iron rings": _Limits(
        ["Gusseisenringe", "Gusseisen", "cast iron"], False, NOT_STATED, 350, NOT_STATED
    ),
}
SEALS = Choices({name: limits.german for name, limits in _SEALS.items()})
_MEDIA = Choices(
    {
        "liquid": ["water", "oil", "Flüssigkeit", "Wasser", "Öl"],
        "steam": ["Dampf"],
        "gas": ["air", "Luft"],
    }
)
_IS_GAS = {"liquid": 0, "steam": 1, "gas": 1}
_SEALS_GAS = {name: int(not limits.liquids_only) for name, limits in _SEALS.items()}
_PRESSURE = {name: limits.pressure_at * AT for name, limits in _SEALS.items()}
_TEMPERATURE = {name: limits.celsius + ZERO_CELSIUS for name, limits in _SEALS.items()}
_VELOCITY = {name: limits.velocity for name, limits in _SEALS.items()}

TOPIC = Topic(
    "Seal selection",
    **COMMON,
    seal=Term("seal", "kind of seal", choices=SEALS),
    medium=Term("medium", "what is sealed", choices=_MEDIA),
    velocity=Term("v", "sliding velocity of the rod", NON_NEGATIVE),
)
formula = TOPIC.formula

_SOURCE = roetscher(place="plungers and stuffing boxes")


@formula("", _SOURCE, "hemp; steam; 8 at; 150 °C; 2 m/s -> pressure too high")
def seal_verdict(
    seal: Choice, medium: Choice, pressure: Pressure, temperature: Temperature, velocity: Velocity
) -> str:
    """Whether a seal is "within limits" for a duty, or which limit it passes.

    Plain bush: clean liquids, 6 at. Leather: liquids, 40 °C, 1 m/s, 5600 at. Hemp: 7 at, 170 °C.
    Cotton: 10 at, 183 °C. White metal melts from 190 °C, and bears 240 °C in a cooled box.
    Cast-iron rings: 350 °C. Asbestos, which the source also names, is banned and never offered.
    """
    most_pressure = pick(seal, _PRESSURE)
    advise(
        (most_pressure < NOT_STATED) | at_most(pressure, 12 * AT),
        "the source states no pressure limit for metal packing; its examples end at 12 at",
    )
    verdict = where(at_most(velocity, pick(seal, _VELOCITY)), WITHIN_LIMITS, "too fast")
    verdict = where(at_most(temperature, pick(seal, _TEMPERATURE)), verdict, "too hot")
    verdict = where(at_most(pressure, most_pressure), verdict, "pressure too high")
    return where(pick(medium, _IS_GAS) <= pick(seal, _SEALS_GAS), verdict, "for liquids only")


@formula("", _SOURCE, "steam; 12 at; 300 °C; 2 m/s -> cast-iron rings", closed_form=False)
def seal_select(
    medium: Choice, pressure: Pressure, temperature: Temperature, velocity: Velocity
) -> str:
    """The seals that are within limits for a duty, simplest first, or "none"."""
    duty = (medium, pressure, temperature, velocity)
    suitable = [seal for seal in _SEALS if seal_verdict(seal, *duty) == WITHIN_LIMITS]
    return ", ".join(suitable) if suitable else "none"
