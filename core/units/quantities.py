"""The quantities that formulas take and give, with their unit in each system."""

from __future__ import annotations

from typing import Annotated, Any, Union

from ..errors import InputError, quoted
from ..ranges import NON_NEGATIVE, POSITIVE, Range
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
    def __init__(self, name: str, units: str, allowed: Range = POSITIVE) -> None:
        """`units` holds the spelling in metric, book, SI and US, parted by bars."""
        self.name = name
        self.allowed = allowed
        self.spellings = dict(zip(SYSTEMS, (unit.strip() for unit in units.split("|"))))
        self.units = {system: parse_unit(unit) for system, unit in self.spellings.items()}
        QUANTITIES.append(self)

    def show(self, value: float, system: str = "SI") -> str:
        """An SI value in words, in the system's unit."""
        return with_unit(self.units[system].from_si(value), self.spellings[system])

    def __repr__(self) -> str:
        return f"<{self.name}>"


QUANTITIES: list[Quantity] = []

RATIO = Quantity("ratio", "|||")
COUNT = Quantity("count", "|||", Range(least=1, whole=True))
LENGTH = Quantity("length", "mm | cm | m | in")
AREA = Quantity("area", "mm² | cm² | m² | in²")
SECTION_MODULUS = Quantity("section modulus", "mm³ | cm³ | m³ | in³")
SECOND_MOMENT = Quantity("second moment of area", "mm⁴ | cm⁴ | m⁴ | in⁴")
PRESSURE = Quantity("fluid pressure", "bar | at | Pa | psi", NON_NEGATIVE)
STRESS = Quantity("stress, contact pressure, modulus", "MPa | kgf/cm² | Pa | psi")
FORCE = Quantity("force", "N | kgf | N | lbf", NON_NEGATIVE)
TORQUE = Quantity("torque, moment", "N·m | kgf·cm | N·m | lbf·in", NON_NEGATIVE)
FORCE_PER_LENGTH = Quantity("spring rate, line load", "N/mm | kgf/cm | N/m | lbf/in")
COMPLIANCE = Quantity("compliance", "mm/N | cm/kgf | m/N | in/lbf")
MASS = Quantity("mass", "kg | kg | kg | lb")
DENSITY = Quantity("density", "kg/m³ | kg/dm³ | kg/m³ | lb/ft³")
FLOW = Quantity("flow", "l/s | l/s | m³/s | gal/min", NON_NEGATIVE)
VELOCITY = Quantity("velocity", "m/s | m/s | m/s | ft/s")
ACCELERATION = Quantity("acceleration", "m/s² | m/s² | m/s² | ft/s²", NON_NEGATIVE)
HEAD = Quantity("head", "m | m | m | ft", NON_NEGATIVE)
VISCOSITY = Quantity("viscosity", "mPa·s | kgf·s/m² | Pa·s | cP")
SPEED = Quantity("speed of rotation", "1/min | 1/min | 1/s | 1/min")
ANGLE = Quantity("angle", "° | ° | rad | °")
TEMPERATURE = Quantity("temperature", "°C | °C | K | °F")
TIME = Quantity("time", "s | s | s | s")
HEATING_SURFACE = Quantity("boiler heating surface", "m² | m² | m² | ft²")
FLOW_TIMES_SPEED = Quantity("flow × speed", "l/s/min | l/s/min | m³/s² | gal/min²")
LIFT_TIMES_SPEED = Quantity("lift × speed", "mm/min | mm/min | m/s | in/min")

# Any stands for what else a formula runs on: a numpy array or an expression.
Number = Union[float, Any]

Ratio = Annotated[Number, RATIO]
Count = Annotated[Number, COUNT]
Length = Annotated[Number, LENGTH]
Area = Annotated[Number, AREA]
SectionModulus = Annotated[Number, SECTION_MODULUS]
SecondMoment = Annotated[Number, SECOND_MOMENT]
Pressure = Annotated[Number, PRESSURE]
Stress = Annotated[Number, STRESS]
Force = Annotated[Number, FORCE]
Torque = Annotated[Number, TORQUE]
ForcePerLength = Annotated[Number, FORCE_PER_LENGTH]
Compliance = Annotated[Number, COMPLIANCE]
Mass = Annotated[Number, MASS]
Density = Annotated[Number, DENSITY]
Flow = Annotated[Number, FLOW]
Velocity = Annotated[Number, VELOCITY]
Acceleration = Annotated[Number, ACCELERATION]
Head = Annotated[Number, HEAD]
Viscosity = Annotated[Number, VISCOSITY]
Speed = Annotated[Number, SPEED]
Angle = Annotated[Number, ANGLE]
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
