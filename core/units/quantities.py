"""The quantities that formulas take and give, with their unit in each system."""

from __future__ import annotations

from typing import Annotated, Any, Union

from ..errors import InputError, quoted
from ..ranges import ANY, NON_NEGATIVE, POSITIVE, Range
from .conversion import parse_unit

SYSTEMS: tuple[str, ...] = ("metric", "book", "SI", "US")
_SYSTEM_NAMES = {name.lower(): name for name in SYSTEMS}


def unit_system(name: object) -> str:
    """The system's proper name, from any letter case."""
    system = _SYSTEM_NAMES.get(name.strip().lower()) if isinstance(name, str) else None
    if system is None:
        raise InputError(f'units is {quoted(name)}; allowed: "metric", "book", "SI" or "US"')
    return system


def with_unit(number: float, unit: str) -> str:
    return f"{number:.6g}{unit}" if unit in ("", "°") else f"{number:.6g} {unit}"


class Quantity:
    """`units` holds the spelling in metric, book, SI and US, parted by bars.

    A quantity that has a `difference` is absolute: it is counted from a true zero, and two of them
    differ by that other quantity.
    """

    def __init__(
        self, name: str, units: str, allowed: Range = POSITIVE, difference: Quantity | None = None
    ) -> None:
        self.name, self.allowed, self.difference = name, allowed, difference
        self.is_absolute = difference is not None
        self.spellings = dict(zip(SYSTEMS, (unit.strip() for unit in units.split("|"))))
        self.units = {system: parse_unit(unit) for system, unit in self.spellings.items()}
        self.dimension = self.units["SI"].dimension

    def show(self, value: float, system: str = "SI") -> str:
        """An SI value in words, in the system's unit."""
        return with_unit(self.units[system].from_si(value), self.spellings[system])

    def __repr__(self) -> str:
        return f"<{self.name}>"


# Of those that share a dimension, the first is taken when nothing else decides.
QUANTITIES: list[Quantity] = []


def _listed(
    name: str, units: str, allowed: Range = POSITIVE, difference: Quantity | None = None
) -> Quantity:
    QUANTITIES.append(Quantity(name, units, allowed, difference))
    return QUANTITIES[-1]


RATIO = _listed("ratio", "|||")
COUNT = _listed("count", "|||", Range(least=1, whole=True))
LENGTH = _listed("length", "mm | cm | m | in")
AREA = _listed("area", "mm² | cm² | m² | in²")
VOLUME = _listed("volume", "l | l | m³ | gal")
SECTION_MODULUS = _listed("section modulus", "mm³ | cm³ | m³ | in³")
SECOND_MOMENT = _listed("second moment of area", "mm⁴ | cm⁴ | m⁴ | in⁴")
PRESSURE = _listed("fluid pressure", "bar | at | Pa | psi", NON_NEGATIVE)
ABSOLUTE_PRESSURE = _listed(
    "absolute pressure", "bar | at | Pa | psi", NON_NEGATIVE, difference=PRESSURE
)
STRESS = _listed("stress, contact pressure, modulus", "MPa | kgf/cm² | Pa | psi")
FORCE = _listed("force", "N | kgf | N | lbf", NON_NEGATIVE)
TORQUE = _listed("torque, moment", "N·m | kgf·cm | N·m | lbf·in", NON_NEGATIVE)
ENERGY = _listed("energy", "J | kgf·m | J | ft·lbf", NON_NEGATIVE)
POWER = _listed("power", "kW | PS | W | hp", NON_NEGATIVE)
FORCE_PER_LENGTH = _listed("spring rate, line load", "N/mm | kgf/cm | N/m | lbf/in")
COMPLIANCE = _listed("compliance", "mm/N | cm/kgf | m/N | in/lbf")
MASS = _listed("mass", "kg | kg | kg | lb")
MOLAR_MASS = _listed("molar mass", "g/mol | g/mol | kg/mol | lb/lbmol")
DENSITY = _listed("density", "kg/m³ | kg/dm³ | kg/m³ | lb/ft³")
FLOW = _listed("flow", "l/s | l/s | m³/s | gal/min", NON_NEGATIVE)
MASS_FLOW = _listed("mass flow", "kg/h | kg/h | kg/s | lb/h", NON_NEGATIVE)
VELOCITY = _listed("velocity", "m/s | m/s | m/s | ft/s")
ACCELERATION = _listed("acceleration", "m/s² | m/s² | m/s² | ft/s²", NON_NEGATIVE)
HEAD = _listed("head", "m | m | m | ft", NON_NEGATIVE)
VISCOSITY = _listed("viscosity", "mPa·s | kgf·s/m² | Pa·s | cP")
KINEMATIC_VISCOSITY = _listed("kinematic viscosity", "mm²/s | cm²/s | m²/s | cSt")
SPEED = _listed("speed of rotation", "1/min | 1/min | 1/s | 1/min")
FREQUENCY = _listed("frequency", "Hz | Hz | Hz | Hz")
ANGLE = _listed("angle", "° | ° | rad | °")
TEMPERATURE_DIFFERENCE = _listed("temperature difference", "ΔK | ΔK | ΔK | Δ°F", ANY)
TEMPERATURE = _listed("temperature", "°C | °C | K | °F", difference=TEMPERATURE_DIFFERENCE)
TIME = _listed("time", "s | s | s | s")
HEATING_SURFACE = _listed("boiler heating surface", "m² | m² | m² | ft²")
FLOW_TIMES_SPEED = _listed("flow × speed", "l/s/min | l/s/min | m³/s² | gal/min²")
LIFT_TIMES_SPEED = _listed("lift × speed", "mm/min | mm/min | m/s | in/min")

# Any stands for what else a formula runs on: a numpy array or an expression.
Number = Union[float, Any]

Ratio = Annotated[Number, RATIO]
Count = Annotated[Number, COUNT]
Length = Annotated[Number, LENGTH]
Area = Annotated[Number, AREA]
Volume = Annotated[Number, VOLUME]
SectionModulus = Annotated[Number, SECTION_MODULUS]
SecondMoment = Annotated[Number, SECOND_MOMENT]
Pressure = Annotated[Number, PRESSURE]
AbsolutePressure = Annotated[Number, ABSOLUTE_PRESSURE]
Stress = Annotated[Number, STRESS]
Force = Annotated[Number, FORCE]
Torque = Annotated[Number, TORQUE]
Energy = Annotated[Number, ENERGY]
Power = Annotated[Number, POWER]
ForcePerLength = Annotated[Number, FORCE_PER_LENGTH]
Compliance = Annotated[Number, COMPLIANCE]
Mass = Annotated[Number, MASS]
MolarMass = Annotated[Number, MOLAR_MASS]
Density = Annotated[Number, DENSITY]
Flow = Annotated[Number, FLOW]
MassFlow = Annotated[Number, MASS_FLOW]
Velocity = Annotated[Number, VELOCITY]
Acceleration = Annotated[Number, ACCELERATION]
Head = Annotated[Number, HEAD]
Viscosity = Annotated[Number, VISCOSITY]
KinematicViscosity = Annotated[Number, KINEMATIC_VISCOSITY]
Speed = Annotated[Number, SPEED]
Frequency = Annotated[Number, FREQUENCY]
Angle = Annotated[Number, ANGLE]
TemperatureDifference = Annotated[Number, TEMPERATURE_DIFFERENCE]
Temperature = Annotated[Number, TEMPERATURE]
Time = Annotated[Number, TIME]
HeatingSurface = Annotated[Number, HEATING_SURFACE]
FlowTimesSpeed = Annotated[Number, FLOW_TIMES_SPEED]
LiftTimesSpeed = Annotated[Number, LIFT_TIMES_SPEED]

# A whole range of cells as one argument, such as the segments of a bolt.
SERIES = "series"
Lengths = Annotated[Any, LENGTH, SERIES]
Areas = Annotated[Any, AREA, SERIES]

# A name from a list; the argument's Term says which.
CHOICE = "choice"
Choice = Annotated[Any, CHOICE]
