"""The draft standards of 1926 for stop valves, as the source tabulates them. Long superseded."""

from ...declaration.maths import AT, MM, at_most, look_up, pick, where, within
from ...declaration.parameters import Term
from ...declaration.rules import require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import Choices, Range
from ...units.quantities import Choice, Length, Number, Pressure, Ratio

TOPIC = Topic(
    "Valve standards of 1926",
    nominal_size=Term("DN", "nominal size"),
    nominal_pressure=Term("PN", "nominal pressure, as a plain number"),
    service=Term(
        "service",
        "water up to 100 °C; steam or gas up to 200 or 300 °C",
        choices=Choices(
            {
                "water": ["Wasser"],
                "steam 200": ["gas 200", "Dampf 200"],
                "steam 300": ["gas 300", "Dampf 300"],
            }
        ),
    ),
)
formula = TOPIC.formula

# Table 95b, in mm. Size: face to face, centre to face at nominal pressure 6, lift.
_SIZES = {
    10: (120, 60, 8), 13: (130, 65, 11), 16: (140, 65, 11), 20: (150, 70, 13),
    25: (160, 75, 15), 32: (180, 80, 16), 40: (200, 90, 19), 50: (230, 100, 22),
    60: (250, 110, 26), 70: (290, 120, 30), 80: (310, 130, 34), 90: (330, 140, 38),
    100: (350, 150, 45), 110: (370, 160, 48), 125: (400, 175, 52), 140: (450, 190, 60),
    150: (480, 200, 64), 160: (500, 210, 68), 175: (550, 230, 75), 200: (600, 250, 85),
    225: (660, 275, 95), 250: (730, 300, 105), 275: (790, 325, 118), 300: (850, 350, 125),
    325: (900, 375, 140), 350: (980, 400, 150), 375: (1040, 425, 160), 400: (1100, 450, 170),
    450: (1200, 500, 190), 500: (1350, 550, 210),
}  # fmt: skip
# Table 95a. Nominal pressure: working pressure in at and size in mm, for each service; 0 is barred.
_CAST_IRON = {
    2.5: (2.5, 4000, 2, 1600, 1.5, 800),
    6: (6, 3600, 5, 1000, 4, 500),
    10: (10, 3000, 8, 600, 6, 300),
    16: (16, 600, 13, 400, 10, 200),
    25: (25, 500, 20, 250, 0, 0),
    40: (40, 350, 32, 150, 0, 0),
    64: (64, 175, 50, 100, 0, 0),
    100: (100, 60, 80, 60, 0, 0),
}
_SERVICE_COLUMN = {"water": 0, "steam 200": 2, "steam 300": 4}


def _entry(key: Number, table: dict, column: int) -> Number:
    return look_up(key, {at: row[column] for at, row in table.items()})


def _require_listed(key: Number, table: dict, name: str) -> None:
    listed = look_up(key, {at: at for at in table})
    require(
        within(key, listed, listed), f"{name} is not in the table: {', '.join(map(str, table))}"
    )


def _by_size(nominal_size: Length, column: int) -> Length:
    _require_listed(nominal_size / MM, _SIZES, "nominal_size in mm")
    return _entry(nominal_size / MM, _SIZES, column) * MM


def _by_service(nominal_pressure: Ratio, service: Choice, offset: int) -> Number:
    _require_listed(nominal_pressure, _CAST_IRON, "nominal_pressure")
    cases = {
        name: _entry(nominal_pressure, _CAST_IRON, at + offset)
        for name, at in _SERVICE_COLUMN.items()
    }
    value = pick(service, cases)
    require(value > 0, "cast iron is not allowed at 300 °C with this nominal_pressure")
    return value


@formula("L", roetscher(place="table 95b"), "100 mm -> 350.0 mm")
def valve_face_to_face(nominal_size: Length) -> Length:
    """Face-to-face length of a straight stop valve, for nominal pressures 6 to 40.

    The sizes 120 and 130 mm cannot be read with certainty and are left out.
    """
    return _by_size(nominal_size, 0)


@formula(
    "L_1",
    roetscher(place="table 95b"),
    "50 mm; 16 -> 125.0 mm",
    nominal_pressure=Term("PN", "nominal pressure, as a plain number", Range(least=6, most=40)),
)
def valve_centre_to_face(nominal_size: Length, nominal_pressure: Ratio) -> Length:
    """Centre-to-face length of an angle stop valve."""
    return _by_size(nominal_size, 1) + where(at_most(nominal_pressure, 6), 0, 25) * MM


@formula("h", roetscher(place="table 95b"), "80 mm -> 34.0 mm")
def valve_standard_lift(nominal_size: Length) -> Length:
    """Standard lift of a stop valve."""
    return _by_size(nominal_size, 2)


@formula(
    "L",
    roetscher(place="before table 95b"),
    "125 mm -> 350.0 mm",
    allowance=Term("a", "100 mm for low pressure, 150 mm for high", usual=(100 * MM, 150 * MM)),
)
def valve_face_to_face_rule(nominal_size: Length, allowance: Length = 100 * MM) -> Length:
    """Face-to-face length of stop valves older than the standard."""
    return 2 * nominal_size + allowance


@formula("p", roetscher(place="table 95a"), "16; steam 200 -> 13.00 at")
def valve_cast_iron_pressure(nominal_pressure: Ratio, service: Choice) -> Pressure:
    """Highest working pressure of a cast-iron valve;
    above nominal pressure 10 only by exception.
    """
    return _by_service(nominal_pressure, service, 0) * AT


@formula("DN", roetscher(place="table 95a"), "10; steam 300 -> 300.0 mm")
def valve_cast_iron_size(nominal_pressure: Ratio, service: Choice) -> Length:
    """Largest nominal size of a cast-iron valve.

    A second, bracketed column for water cannot be read with certainty and is left out.
    """
    return _by_service(nominal_pressure, service, 1) * MM
