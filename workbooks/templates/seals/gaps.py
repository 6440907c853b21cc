"""Leakage through the gap around a plunger."""

from collections.abc import Mapping
from typing import Any

from .... import core as f
from ....core.declaration.maths import where
from ....core.studies.tolerances import Spread
from ....core.symbolic.expression import Call
from ....core.units.quantities import FLOW, RATIO, Quantity
from ...sheet.definition import Sheet, is_blank
from ...sheet.rows import Cell, Cells
from ...sheet.template import design_sheet, worked_example


def _fluid(s: Sheet, viscosity: str, density: str, note: str) -> tuple[Cell, Cell]:
    eta = s.input("viscosity", "Viscosity", "η", viscosity, note)
    rho = s.input("density", "Density", "ρ", density)
    t = s.optional(
        "temperature",
        "Water temperature",
        "T",
        "°C",
        "Optional. If given, water at this temperature and 1 atm replaces the two rows above.",
    )
    eta_used = where(is_blank(t), eta, f.water_viscosity(t))
    rho_used = where(is_blank(t), rho, f.water_density(t))
    return (
        s.result("viscosity_used", "Viscosity used", eta_used, symbol="η"),
        s.result("density_used", "Density used", rho_used, symbol="ρ"),
    )


def _chart_over_clearance(s: Sheet, largest: Cell, curves: Mapping[str, Any]) -> None:
    clearances = [largest * (step / 20) for step in range(1, 21)]
    title = "Leakage over clearance"
    s.chart(title, "Diametral clearance", clearances, "Mean leakage", curves, "mm", "l/min")


@worked_example(
    "Leakage of a plunger in a plain bush", "Rötscher, Die Maschinenelemente, example after (249h)"
)
def plunger_leakage(s: Sheet) -> None:
    s.heading("Given")
    d = s.input("diameter", "Plunger diameter", "d", "405 mm")
    length = s.input("length", "Length of the bush", "l", "600 mm")
    p = s.input("pressure", "Pressure difference", "p", "5.6 at")
    v = s.input("piston_velocity", "Mean plunger velocity", "v_1", "1.33 m/s")
    largest = s.input("clearance_max", "Largest diametral clearance", "s_max", "0.18 mm")
    smallest = s.input("clearance_min", "Smallest diametral clearance", "s_min", "0.06 mm")
    duty = s.input("duty", "Share of the cycle under pressure", "τ", "0.5")
    zeta = s.input("friction", "Friction factor in turbulent flow", "ζ", "0.01")
    eta, rho = _fluid(s, "0.000102 kgf·s/m²", "1 kg/dm³", "The book's value is for water at 20 °C.")
    s.heading("Leakage")
    mean = s.result(
        "clearance",
        "Mean clearance",
        (largest + smallest) / 2,
        symbol="s",
        note="For the book's 0.012 cm the source text reads 0.12 cm.",
    )
    h = s.result("gap", "Gap", mean / 2, symbol="h")
    b = s.result("width", "Width of the gap", f.circle_circumference(d), symbol="b")
    q = s.result(
        "leakage", "Leakage, concentric", f.gap_flow(h, b, length, p, eta, rho, zeta), "0.021 l/s"
    )
    q_mean = s.result(
        "leakage_mean", "Mean over both strokes", duty * q, "0.63 l/min", symbol="q_m"
    )
    e = s.input("eccentricity", "Eccentricity", "e", "1", "1: the plunger lies on the bush.")
    q_lying = s.result(
        "leakage_eccentric",
        "Plunger lying on the bush",
        f.gap_eccentric_factor(e) * q_mean,
        "1.58 l/min",
        symbol="q_e",
    )
    k = s.result(
        "clearance_factor",
        "Factor at largest clearance",
        f.gap_clearance_factor(largest / 2, h),
        "3.4",
    )
    s.result(
        "leakage_max",
        "Loss at largest clearance",
        k * q_lying,
        "5.36 l/min",
        symbol="q_max",
        why="The book multiplies its rounded 1.58 and 3.4.",
    )
    s.heading("Flow regime at the widest gap")
    widest = s.result("gap_max", "Widest gap", (1 + e) * largest / 2, symbol="h_max")
    critical = s.result(
        "critical_velocity",
        "Critical velocity",
        f.gap_critical_velocity(widest, eta, rho, zeta),
        "6.68 m/s",
    )
    mean_v = s.result(
        "velocity",
        "Mean velocity at widest gap",
        f.gap_velocity_laminar(widest, length, p, eta, rho, zeta),
        "2.47 m/s",
    )
    s.check(
        "laminar_check",
        "The flow stays laminar",
        mean_v,
        critical,
        "Otherwise the two factors above overstate the loss.",
    )
    s.heading("Drag")
    s.result(
        "drag_flow",
        "Drag flow",
        f.gap_drag_flow(h, b, v),
        "0.051 l/s",
        note="It returns on the other stroke, and so is no loss.",
    )

    def centred(clearance: Cell) -> Any:
        return duty * f.gap_flow(clearance / 2, b, length, p, eta, rho, zeta)

    curves = {
        "Concentric": centred,
        "Eccentric": lambda clearance: f.gap_eccentric_factor(e) * centred(clearance),
    }
    _chart_over_clearance(s, largest, curves)


def _spread(s: Sheet, leakage: Any) -> None:
    """`leakage` is a call that has a pair of limits in place of each diameter."""
    s.heading("Spread, with each diameter normally distributed and its limits at ±3σ")
    call = Call("MECH_TOLERANCE", [leakage])
    table = s.block("Spread of the leakage", call, height=len(Spread._fields), width=2)

    def spread(field: str, quantity: Quantity | None = FLOW) -> Cell:
        return table(Spread._fields.index(field), 1, quantity)

    note = "Above that at mid-tolerance, as leakage goes with the cube."
    s.result("leakage_mean", "Mean leakage", spread("mean"), unit="l/min", symbol="q_m", note=note)
    deviation = spread("standard_deviation")
    s.result("leakage_deviation", "Standard deviation", deviation, unit="l/min", symbol="σ")
    low, high = spread("likely_low"), spread("likely_high")
    s.result("leakage_likely_low", "1 % of assemblies leak less than", low, unit="l/min")
    s.result("leakage_likely_high", "1 % of assemblies leak more than", high, unit="l/min")
    main = spread("main_argument", None)
    s.result("main_argument", "Tolerance that matters most", main, note="“rod” is the plunger.")
    s.result("main_share", "Its share of the variance", spread("main_share", RATIO))


@design_sheet(
    "Leakage of a plunger over the tolerances of its fit",
    "Rötscher (249d) to (249g), with worst case and statistical spread",
)
def plunger_fit(s: Sheet) -> None:
    s.heading("Limits of the fit")
    note = "The starting values are those of 100 H7/f7."
    bore_min = s.input("bore_min", "Smallest bore", "D_min", "100 mm", note)
    bore_max = s.input("bore_max", "Largest bore", "D_max", "100.035 mm")
    rod_min = s.input("plunger_min", "Smallest plunger", "d_min", "99.929 mm")
    rod_max = s.input("plunger_max", "Largest plunger", "d_max", "99.964 mm")
    s.heading("Duty")
    length = s.input("length", "Length of the bush", "l", "150 mm")
    p = s.input("pressure", "Pressure difference", "p", "5 bar")
    e = s.input("eccentricity", "Eccentricity", "e", "1", "1: the plunger lies on the bush.")
    duty = s.input("duty", "Share of the cycle under pressure", "τ", "0.5")
    allowed = s.input("leakage_allowed", "Allowed leakage", "q_zul", "1 l/min")
    eta, rho = _fluid(s, "1.0 mPa·s", "1000 kg/m³", "")

    def leakage(bore: Any, rod: Any) -> Any:
        return f.gap_plunger_leakage(bore, rod, length, p, eta, e, duty, rho)

    s.heading("Worst case")
    s.result("clearance_min", "Smallest clearance", bore_min - rod_max, symbol="s_min")
    largest = s.result("clearance_max", "Largest clearance", bore_max - rod_min, symbol="s_max")
    s.result(
        "leakage_min", "Least leakage", leakage(bore_min, rod_max), unit="l/min", symbol="q_min"
    )
    s.result(
        "leakage_nominal",
        "Leakage at mid-tolerance",
        leakage((bore_min + bore_max) / 2, (rod_min + rod_max) / 2),
        unit="l/min",
    )
    worst = s.result(
        "leakage_max", "Most leakage", leakage(bore_max, rod_min), unit="l/min", symbol="q_max"
    )
    s.check("leakage_check", "Leakage in the worst case", worst, allowed)
    _spread(s, leakage(Cells(bore_min, bore_max), Cells(rod_min, rod_max)))
    curve = {"Leakage": lambda clearance: leakage(rod_min + clearance, rod_min)}
    _chart_over_clearance(s, largest, curve)
