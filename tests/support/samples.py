"""Small formulas outside the catalogue, one of each kind, whose results are easy to work out."""

from mechcells.core.declaration.maths import PI, pick, sqrt, total, where
from mechcells.core.declaration.parameters import Term
from mechcells.core.declaration.rules import advise, require
from mechcells.core.declaration.table import Table
from mechcells.core.declaration.topic import Topic
from mechcells.core.ranges import ANY, NON_NEGATIVE, Choices
from mechcells.core.units.quantities import (
    LENGTH,
    RATIO,
    Area,
    Areas,
    Choice,
    Count,
    Length,
    Lengths,
    Mass,
    Ratio,
    Temperature,
    TemperatureDifference,
    Volume,
)

DENSITIES = {"steel": 8000.0, "aluminium": 2500.0}

TOPIC = Topic(
    "Samples",
    width=Term("b", "width"),
    height=Term("h", "height"),
    thickness=Term("t", "thickness", usual=(0.001, 0.01)),
    outer=Term("D", "outer diameter"),
    inner=Term("d", "inner diameter", NON_NEGATIVE),
    metal=Term("M", "metal", choices=Choices({"steel": ["Stahl"], "aluminium": ["Alu"]})),
    margin=Term("e", "added to the width", NON_NEGATIVE),
    count=Term("n", "number of pieces"),
    lengths=Term("l", "length of each step"),
    areas=Term("A", "area of each step"),
    fill=Term("φ", "share that is filled"),
    cold=Term("T_1", "temperature before"),
    hot=Term("T_2", "temperature after"),
    rise=Term("ΔT", "rise in temperature"),
    offset=Term("x", "distance from the middle", ANY),
)


@TOPIC.formula("A", "Euclid", "2 m; 3 m -> 6 m²")
def plate_area(width: Length, height: Length) -> Area:
    """Area of a
    plate.

    Holes are
    ignored.
    """
    return width * height


@TOPIC.formula("A", "Archimedes", "2 m; 1 m -> 2.356 m²")
def washer_area(outer: Length, inner: Length) -> Area:
    """Area of a washer."""
    require(inner < outer, "inner must be less than outer")
    advise(inner >= outer / 10, "inner is small for a washer")
    return PI / 4 * (outer**2 - inner**2)


@TOPIC.formula("A", "Archimedes", "2 m; 1 m -> 4.712 m²")
def washer_faces(outer: Length, inner: Length) -> Area:
    """Both faces of a washer."""
    return washer_area(outer, inner) + washer_area(outer, inner=inner)


@TOPIC.formula("m", "Newton", "2 m; 3 m -> 96 kg")
def plate_mass(
    width: Length,
    height: Length,
    thickness: Length = 0.002,
    *,
    metal: Choice = "steel",
    margin: Length = 0.0,
) -> Mass:
    """Mass of a plate."""
    return plate_area(width + margin, height) * thickness * pick(metal, DENSITIES)


@TOPIC.formula("m", "Newton", "2 m; 4; 1 m -> 120 kg")
def pile_mass(width: Length, count: Count, *, margin: Length = 0.5) -> Mass:
    """Mass of a pile of square aluminium plates."""
    return count * plate_mass(width, width, metal="aluminium", margin=margin)


@TOPIC.formula("ϱ", "Newton", "steel -> 8")
def metal_gravity(metal: Choice) -> Ratio:
    """Density relative to water."""
    return pick(metal, DENSITIES) / 1000


@TOPIC.formula("V", "Cavalieri", "1 m | 2 m; 3 m² | 4 m² -> 11 m³")
def shaft_volume(lengths: Lengths, areas: Areas, fill: Ratio = 1) -> Volume:
    """Volume of a stepped shaft."""
    return fill * total(lengths * areas)


@TOPIC.formula("T_2", "Celsius", "20 °C; 10 K -> 30 °C")
def warmed(cold: Temperature, rise: TemperatureDifference) -> Temperature:
    """Temperature after a rise."""
    return cold + rise


@TOPIC.formula("ΔT", "Celsius", "20 °C; 30 °C -> 10 K", signed=True)
def warming(cold: Temperature, hot: Temperature) -> TemperatureDifference:
    """Rise between two temperatures."""
    return hot - cold


@TOPIC.formula("y", "Pythagoras", "10 m; 3 m -> 4 m")
def arch_height(outer: Length, offset: Length) -> Length:
    """Height of a half circle."""
    return sqrt(outer**2 / 4 - offset**2)


@TOPIC.formula("", "Custom", "2 m -> plate")
def plate_kind(width: Length) -> str:
    """What it is called."""
    return where(width < 0.5, "strip", "plate")


@TOPIC.formula("", "Custom", "2 m -> width: 2 m", closed_form=False)
def strip_table(width: Length, thickness: Length = None) -> Table:
    """A plate, whole and halved."""
    columns = {"part": None, "width": LENGTH, "thickness": LENGTH, "share": RATIO}
    return Table(columns, [["whole", width, thickness, 1.0], ["half", width / 2, thickness, 0.5]])


SAMPLES = {formula.name: formula for formula in TOPIC.formulas}


def declared(body, example="1 -> 1", symbol="y", **options):
    """The Formula of one more function. `options` are its own terms, and those of @formula."""
    topic = Topic("Samples", **TOPIC.glossary)
    topic.formula(symbol, "Nobody", example, **options)(body)
    return topic.formulas[0]
