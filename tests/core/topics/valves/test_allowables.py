"""Every entry of Rötscher's lists. A span is read at both ends; by default, at the low one."""

from mechcells.core.topics.valves import allowables
from support.row_checks import row_tests
from support.rows import EVERY, allowed, choices, default, gives

SPELLINGS = {
    "soft rubber": ["weicher Gummi", "Weichgummi"],
    "hard rubber": ["Hartgummi", "ebonite"],
    "leather": ["Leder"],
    "gunmetal": ["Rotguss", "red brass"],
    "brass": ["Messing"],
    "bronze": [],
    "phosphor bronze": ["Phosphorbronze"],
    "nickel": [],
    "cast iron": ["Gusseisen", "Grauguss"],
    "mild steel": ["Flusseisen"],
    "steel": ["Stahl"],
    "cast steel": ["Stahlguss"],
}
# In m/s.
VELOCITIES = [
    ("low-head pump", "Schöpfpumpe", 1, 2),  # after (197)
    ("waterworks pump", "Wasserwerkpumpe", 1.5, 2.5),
    ("mine pump", "Wasserhaltungspumpe", 2, 3),
    ("high-pressure pump", "Presspumpe", 3, 5),
    ("blower suction", "Gebläse Saugventil", 15, 25),  # after (221)
    ("blower delivery", "Gebläse Druckventil", 25, 35),
    ("compressor suction", "Kompressor Saugventil", 25, 35),
    ("compressor delivery", "Kompressor Druckventil", 35, 50),
    ("HP steam inlet", "Hochdruck Einlass", 35, 55),  # after (229)
    ("HP steam exhaust", "Hochdruck Auslass", 30, 48),
    ("LP steam inlet", "Niederdruck Einlass", 40, 65),
    ("LP steam exhaust", "Niederdruck Auslass", 35, 55),
    ("large gas engine", "Großgasmaschine", 75, 75),  # before (233)
    ("vehicle engine", "Fahrzeugmotor", 80, 100),
]


def stresses(name, table):
    """The rows for a list of materials, in kgf/cm²."""
    return [
        choices(name, material={material: SPELLINGS[material] for material in table}),
        gives(name, *(f"{material} -> {stress} kgf/cm²" for material, stress in table.items())),
    ]


def stress_spans(name, table):
    return [
        *stresses(name, {material: low for material, (low, _) in table.items()}),
        gives(name, *(f"{material}; 1 -> {high} kgf/cm²" for material, (_, high) in table.items())),
    ]


ROWS = [
    default(EVERY, position="0"),
    allowed(EVERY, position="at least 0 and at most 1"),
    *stresses(
        "ALLOWABLE_STOP_SEAT_PRESSURE",  # after (168)
        {
            "soft rubber": 15,
            "leather": 80,
            "gunmetal": 150,
            "bronze": 200,
            "phosphor bronze": 250,
            "nickel": 300,
        },
    ),
    *stresses(
        "ALLOWABLE_PUMP_SEAT_PRESSURE",  # after (213)
        {"bronze": 150, "phosphor bronze": 200, "cast iron": 80, "hard rubber": 50, "leather": 50},
    ),
    *stresses(
        "ALLOWABLE_DISC_BENDING",  # after (216)
        {"bronze": 200, "phosphor bronze": 250, "mild steel": 400, "steel": 600},
    ),
    *stress_spans(
        "ALLOWABLE_SPINDLE_TORSION",  # after (175)
        {"steel": (400, 500), "bronze": (200, 300), "brass": (200, 300)},
    ),
    *stress_spans(
        "ALLOWABLE_RIB_BENDING",  # after (220)
        {"cast iron": (100, 100), "bronze": (200, 250), "cast steel": (250, 300)},
    ),
    *stress_spans(
        "ALLOWABLE_RIB_SHEAR",  # after (220)
        {"cast iron": (70, 70), "bronze": (100, 150), "cast steel": (150, 200)},
    ),
    choices("VALVE_USUAL_VELOCITY", service={name: [german] for name, german, *_ in VELOCITIES}),
    gives(
        "VALVE_USUAL_VELOCITY",
        *(f"{name} -> {low} m/s" for name, _, low, _ in VELOCITIES),
        *(f"{name}; 1 -> {high} m/s" for name, _, _, high in VELOCITIES),
        "vehicle engine; 0.25 -> 85 m/s",
    ),
]
test_rows = row_tests(allowables, ROWS)
