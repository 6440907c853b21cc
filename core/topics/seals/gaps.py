"""Flow through the narrow gap around a plunger that has no packing."""

from ...declaration.maths import MM, PI, at_most, interpolate, look_up, minimum, pick, sqrt, within
from ...declaration.parameters import Term
from ...declaration.rules import advise, require
from ...declaration.sources import roetscher
from ...declaration.topic import Topic
from ...ranges import ANY, FRACTION, Choices, Range
from ...units.quantities import (
    Choice,
    Count,
    Density,
    Flow,
    Length,
    Pressure,
    Ratio,
    Velocity,
    Viscosity,
)
from ..glossary import COMMON, WATER

TOPIC = Topic(
    "Gaps",
    **COMMON,
    gap=Term("h", "height of the gap: half the diametral clearance"),
    width=Term("b", "width of the gap across the flow; π·d around a plunger"),
    length=Term("l", "length of the gap along the flow"),
    viscosity=Term("η", "dynamic viscosity"),
    friction=Term("ζ", "friction factor in turbulent flow", usual=(0.009, 0.02)),
    wall_velocity=Term("v_1", "velocity of the moving wall, positive with the pressure flow", ANY),
    eccentricity=Term("e", "offset of the plunger ÷ gap; 1 when it lies on the bush", FRACTION),
)
formula = TOPIC.formula

ZETA = 0.01
_IS_TURBULENT = "the flow is turbulent by (249g), so this laminar value is too high"
_IS_LAMINAR = "the flow is laminar by (249g), so this turbulent value is too high"


def _laminar(gap: Length, length: Length, pressure: Pressure, viscosity: Viscosity) -> Velocity:
    return gap**2 * pressure / (12 * viscosity * length)


def _turbulent(
    gap: Length, length: Length, pressure: Pressure, density: Density, friction: Ratio
) -> Velocity:
    return sqrt(gap * pressure / (friction * density * length))


@formula(
    "q",
    roetscher("249d", "249f", "249g"),
    "0.06 mm; 1272.3 mm; 600 mm; 5.6 at; 0.000102 kgf·s/m² -> 0.02096 l/s",
)
def gap_flow(
    gap: Length,
    width: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Flow:
    """Flow through a narrow gap, laminar or turbulent, whichever governs.

    The two laws meet at the critical velocity, so the one that governs gives the smaller flow.
    Entry and exit losses are left out, which overstates the flow through a short gap.
    """
    advise(10 * gap <= width, "the rule is for a gap that is small against its width")
    advise(10 * gap <= length, "the rule is for a gap that is small against its length")
    return width * gap * gap_velocity_mean(gap, length, pressure, viscosity, density, friction)


@formula("q", roetscher("249d"), "0.005 mm; 78.54 mm; 15 mm; 19 MPa; 0.018 Pa·s -> 57.57 mm³/s")
def gap_flow_laminar(
    gap: Length,
    width: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Flow:
    """Laminar flow through a narrow gap. Density and friction only serve the regime check."""
    return width * gap * gap_velocity_laminar(gap, length, pressure, viscosity, density, friction)


@formula("q", roetscher("249e", "249f"), "1 mm; 100 mm; 200 mm; 2 bar; 1 mPa·s -> 1.000 l/s")
def gap_flow_turbulent(
    gap: Length,
    width: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Flow:
    """Turbulent flow through a narrow gap. Viscosity only serves the regime check."""
    return width * gap * gap_velocity_turbulent(gap, length, pressure, viscosity, density, friction)


@formula(
    "v_m",
    roetscher("249c", "249e", "249g"),
    "0.18 mm; 600 mm; 5.6 at; 0.000102 kgf·s/m² -> 2.47 m/s",
)
def gap_velocity_mean(
    gap: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Velocity:
    """Mean velocity in a narrow gap, laminar or turbulent, whichever governs."""
    return minimum(
        _laminar(gap, length, pressure, viscosity),
        _turbulent(gap, length, pressure, density, friction),
    )


@formula("v_m", roetscher("249c"), "0.18 mm; 600 mm; 5.6 at; 0.000102 kgf·s/m² -> 2.47 m/s")
def gap_velocity_laminar(
    gap: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Velocity:
    """Mean velocity of laminar flow. Density and friction only serve the regime check."""
    velocity = _laminar(gap, length, pressure, viscosity)
    advise(velocity <= gap_critical_velocity(gap, viscosity, density, friction), _IS_TURBULENT)
    return velocity


@formula("v_m", roetscher("249e"), "1 mm; 200 mm; 2 bar; 1 mPa·s -> 10.00 m/s")
def gap_velocity_turbulent(
    gap: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Velocity:
    """Mean velocity of turbulent flow. Viscosity only serves the regime check."""
    velocity = _turbulent(gap, length, pressure, density, friction)
    advise(velocity >= gap_critical_velocity(gap, viscosity, density, friction), _IS_LAMINAR)
    return velocity


@formula("v_max", roetscher("249c"), "0.1 mm; 100 mm; 1 bar; 1 mPa·s -> 1.250 m/s")
def gap_velocity_peak(
    gap: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Velocity:
    """Velocity in the middle of the gap in laminar flow."""
    return 1.5 * gap_velocity_laminar(gap, length, pressure, viscosity, density, friction)


@formula(
    "v",
    roetscher("249a", "249b"),
    "0.1 mm; 100 mm; 1 bar; 1 mPa·s; 0.25; 2 m/s -> 1.4375 m/s",
    signed=True,
    position=Term(
        "ξ", "place across the gap: 0 at the resting wall, 1 at the moving one", FRACTION
    ),
)
def gap_velocity_profile(
    gap: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    position: Ratio,
    wall_velocity: Velocity = 0,
) -> Velocity:
    """Laminar velocity at a place across the gap: the pressure's parabola plus the wall's drag."""
    mean = _laminar(gap, length, pressure, viscosity)
    return 6 * mean * position * (1 - position) + wall_velocity * position


@formula("v_kr", roetscher("249g"), "0.18 mm; 0.000102 kgf·s/m² -> 6.7 m/s")
def gap_critical_velocity(
    gap: Length, viscosity: Viscosity, density: Density = WATER, friction: Ratio = ZETA
) -> Velocity:
    """Mean velocity above which the flow in a gap is turbulent."""
    return 12 * viscosity / (friction * density * gap)


@formula("q_1", roetscher("249h"), "0.06 mm; 1272.3 mm; 1.33 m/s -> 0.05077 l/s", signed=True)
def gap_drag_flow(gap: Length, width: Length, wall_velocity: Velocity) -> Flow:
    """Flow that a moving wall drags through the gap."""
    return width * gap * wall_velocity / 2


@formula(
    "q",
    roetscher("249d", "249h"),
    "0.06 mm; 1272.3 mm; 600 mm; 5.6 at; 0.000102 kgf·s/m²; -1.33 m/s -> -0.02981 l/s",
    signed=True,
)
def gap_flow_with_drag(
    gap: Length,
    width: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    wall_velocity: Velocity,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Flow:
    """Laminar pressure flow plus the flow dragged by a moving wall."""
    driven = gap_flow_laminar(gap, width, length, pressure, viscosity, density, friction)
    return driven + gap_drag_flow(gap, width, wall_velocity)


@formula("k_e", roetscher(place="example after (249h)"), "1 -> 2.500")
def gap_eccentric_factor(eccentricity: Ratio) -> Ratio:
    """How many times more laminar flow passes an eccentric plunger than a centred one."""
    return 1 + 1.5 * eccentricity**2


@formula(
    "k_h",
    roetscher("249d"),
    "0.09 mm; 0.06 mm -> 3.375",
    reference_gap=Term("h_0", "height of the gap to compare with"),
)
def gap_clearance_factor(gap: Length, reference_gap: Length) -> Ratio:
    """How many times more laminar flow passes one gap than another."""
    return (gap / reference_gap) ** 3


@formula(
    "q",
    roetscher("249d", "249f"),
    "405.12 mm; 405 mm; 600 mm; 5.6 at; 0.000102 kgf·s/m²; 1 -> 1.572 l/min",
    bore=Term("D", "bore of the bush"),
    duty=Term("τ", "share of each cycle under pressure", FRACTION),
)
def gap_plunger_leakage(
    bore: Length,
    rod: Length,
    length: Length,
    pressure: Pressure,
    viscosity: Viscosity,
    eccentricity: Ratio = 0,
    duty: Ratio = 0.5,
    density: Density = WATER,
    friction: Ratio = ZETA,
) -> Flow:
    """Mean leakage of a plunger in a plain bush over a whole cycle.

    What the plunger drags along on one stroke it drags back on the other.
    """
    require(rod < bore, "rod must be less than bore")
    gap = (bore - rod) / 2
    widest = gap * (1 + eccentricity)
    laminar = _laminar(widest, length, pressure, viscosity) <= gap_critical_velocity(
        widest, viscosity, density, friction
    )
    advise(laminar | (eccentricity <= 0), "the widest gap is turbulent: eccentricity is overstated")
    centred = gap_flow(gap, PI * rod, length, pressure, viscosity, density, friction)
    return duty * gap_eccentric_factor(eccentricity) * centred


_JUST = {0.2 * MM: 0.019, 0.36 * MM: 0.012, 0.5 * MM: 0.013, 1.0 * MM: 0.01}
_BECKER = {0.2 * MM: 0.01, 0.4 * MM: 0.0095, 0.6 * MM: 0.009}
_ROTATING = {0.2 * MM: 0.0194, 0.36 * MM: 0.015}
_WIDEST_TESTED = {"Just": max(_JUST), "Becker": max(_BECKER), "rotating": max(_ROTATING)}


@formula(
    "ζ",
    roetscher(place="table after (249f)"),
    "0.36 mm -> 0.0120",
    tests=Term(
        "tests",
        "whose measurements",
        choices=Choices({"Just": [], "Becker": [], "rotating": ["umlaufend"]}),
    ),
)
def gap_friction(gap: Length, tests: Choice = "Just") -> Ratio:
    """Measured friction factor of a gap in turbulent flow, interpolated.

    For a rotating plunger at 0.36 mm the source gives 0.015 to 0.02; the lower value, which leaks
    more, is taken.
    """
    advise(within(gap, 0.15 * MM, pick(tests, _WIDEST_TESTED)), "gap is outside the measured range")
    return pick(
        tests,
        {
            "Just": interpolate(gap, _JUST),
            "Becker": interpolate(gap, _BECKER),
            "rotating": interpolate(gap, _ROTATING),
        },
    )


_GROOVED_LENGTH = {1: 5 * MM, 2: 20 * MM, 3: 35 * MM}
_GROOVE_GAIN_MM = {1: 25, 2: 40, 3: 30}


@formula(
    "l_e",
    roetscher(place="Just's grooves"),
    "220 mm; 2 -> 260.0 mm",
    grooves=Term("z", "grooves of 5 × 5 mm, with 10 mm lands", Range(least=1, most=3, whole=True)),
)
def gap_groove_length(length: Length, grooves: Count) -> Length:
    """Length of the smooth gap that leaks as little as a grooved one, in turbulent flow.

    Measured on a gap 0.7 mm high and 220 mm long. In laminar flow grooves probably leak more.
    """
    require(
        at_most(look_up(grooves, _GROOVED_LENGTH), length), "length is too short for the grooves"
    )
    return length + look_up(grooves, _GROOVE_GAIN_MM) * MM
