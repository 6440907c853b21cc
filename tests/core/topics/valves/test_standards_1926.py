import pytest
from mechcells import core
from mechcells.core import DomainError
from mechcells.core.topics.valves import standards_1926
from support.limits import Sides
from support.row_checks import row_tests
from support.rows import EVERY, allowed, choices, default, gives, requires, usual

# Table 95b, line by line as Rötscher prints it, in mm. In its second part the scan has lost the
# places of the sizes 120 and 130; the nine entries of each line belong to the other nine sizes.
SIZES = """ 10  13  16  20  25  32  40  50  60  70  80  90
           100 110 125 140 150 160 175 200 225   250 275 300 325 350  375  400  450  500"""
STRAIGHT = """120 130 140 150 160 180 200 230 250 290 310 330
           350 370 400 450 480 500 550 600 660   730 790 850 900 980 1040 1100 1200 1350"""
ANGLE_6 = """60  65  65  70  75  80  90 100 110 120 130 140
           150 160 175 190 200 210 230 250 275   300 325 350 375 400  425  450  500  550"""
ANGLE_10 = """85 90  90  95 100 105 115 125 135 145 155 165
           175 185 200 215 225 235 255 275 300   325 350 375 400 425  450  475  525  575"""
LIFTS = """  8  11  11  13  15  16  19  22  26  30  34  38
            45  48  52  60  64  68  75  85  95   105 118 125 140 150  160  170  190  210"""

# Table 95a: working pressure in at and nominal size in mm, by service and nominal pressure.
CAST_IRON = {
    "water": {
        2.5: (2.5, 4000), 6: (6, 3600), 10: (10, 3000), 16: (16, 600),
        25: (25, 500), 40: (40, 350), 64: (64, 175), 100: (100, 60),
    },
    "steam 200": {
        2.5: (2, 1600), 6: (5, 1000), 10: (8, 600), 16: (13, 400),
        25: (20, 250), 40: (32, 150), 64: (50, 100), 100: (80, 60),
    },
    "steam 300": {2.5: (1.5, 800), 6: (4, 500), 10: (6, 300), 16: (10, 200)},
}  # fmt: skip
BY_SIZE = "VALVE_FACE_TO_FACE VALVE_CENTRE_TO_FACE VALVE_STANDARD_LIFT"
BY_SERVICE = "VALVE_CAST_IRON_PRESSURE VALVE_CAST_IRON_SIZE"


def by_size(line, more=""):
    pairs = zip(SIZES.split(), line.split(), strict=True)
    return [f"{size} mm{more} -> {entry} mm" for size, entry in pairs]


def by_service(column, unit):
    return [
        f"{nominal}; {service} -> {entries[column]} {unit}"
        for service, table in CAST_IRON.items()
        for nominal, entries in table.items()
    ]


ROWS = [
    gives("VALVE_FACE_TO_FACE", *by_size(STRAIGHT)),
    gives("VALVE_CENTRE_TO_FACE", *by_size(ANGLE_6, "; 6"), *by_size(ANGLE_10, "; 10")),
    gives("VALVE_CENTRE_TO_FACE", "50 mm; 6.01 -> 125 mm", "50 mm; 40 -> 125 mm"),
    gives("VALVE_STANDARD_LIFT", *by_size(LIFTS)),
    allowed("VALVE_CENTRE_TO_FACE", nominal_pressure="at least 6 and at most 40"),
    requires(BY_SIZE, "not in the table: 10, 13, 16", nominal_size=Sides("100 mm", "99.99 mm")),
    requires(BY_SIZE, "not in the table", nominal_size=Sides("100 mm", "100.01 mm")),
    # Before table 95b: L = 2 d + 100 mm for low pressure, and + 150 mm for high.
    default("VALVE_FACE_TO_FACE_RULE", allowance="100 mm"),
    usual("VALVE_FACE_TO_FACE_RULE", allowance="100 mm to 150 mm"),
    gives("VALVE_FACE_TO_FACE_RULE", "80 mm; 150 mm -> 310 mm"),
    choices(
        EVERY,
        service={
            "water": ["Wasser"],
            "steam 200": ["gas 200", "Dampf 200"],
            "steam 300": ["gas 300", "Dampf 300"],
        },
    ),
    gives("VALVE_CAST_IRON_PRESSURE", *by_service(0, "at")),
    gives("VALVE_CAST_IRON_SIZE", *by_service(1, "mm")),
    requires(BY_SERVICE, "not in the table: 2.5, 6, 10", nominal_pressure=Sides("2.5", "2.4")),
    requires(BY_SERVICE, "not in the table", nominal_pressure=Sides("10", "12")),
    *(
        requires(
            BY_SERVICE, "not allowed", nominal_pressure=at, service=Sides("water", "steam 300")
        )
        for at in ("25", "40", "64", "100")
    ),
]
test_rows = row_tests(standards_1926, ROWS)


def test_no_other_size_is_listed():
    for millimetres in set(range(1, 601)) - set(map(int, SIZES.split())):
        with pytest.raises(DomainError, match="not in the table"):
            core.valve_face_to_face(millimetres / 1000)
