"""Small sheets with one row of each kind, for the tests of the writer."""

from functools import cache

from mechcells import core as f

from .filled_sheets import Filled, design, example

LONG_NOTICE = "A notice that is far too long for one line. " * 12


def cup(s):
    s.notice("Mind the gap.")
    s.notice(LONG_NOTICE)
    s.heading("Given")
    d = s.input("diameter", "Diameter", "d_a", "100 mm", 'As "built".')
    p = s.input("pressure", "Pressure", "p", "150 bar")
    mu = s.input("mu", "Friction coefficient", "μ", "0.05")
    medium = s.option("medium", "Medium", "liquid", "What is sealed.")
    t = s.input("temperature", "Temperature", "T", "20 °C")
    v = s.input("velocity", "Velocity", "v", "0.3 m/s")
    s.heading("Found")
    least = s.result("width_needed", "Width needed", d / 10, note="A tenth.")
    b = s.choice("width", "Width", "b", "12 mm", least=least)
    friction = s.result("friction", "Friction", f.cup_friction(d, b, p, mu), note="When moving.")
    s.result("force", "Force", f.press_force(d, p))
    s.result("hemp", "Hemp", f.seal_verdict("hemp", medium, p, t, v))
    allowed = s.input("allowed", "Allowed friction", "R_zul", "4000 N")
    s.check("friction_check", "Friction", f.cup_friction(d, b, p, mu), allowed, "Or it sticks.")
    verdict = f.seal_verdict("leather cup", medium, p, t, v)
    s.verdict("duty_check", "Leather suits", verdict, "within limits")
    s.result("share", "Share", friction / allowed)


def press(s):
    """Printed are 943 kgf for 942.5, and 3.0 cm for 2.5."""
    d = s.input("diameter", "Diameter", "d", "100 mm")
    p = s.input("pressure", "Pressure", "p", "12 at")
    material = s.option("material", "Material", "bronze")
    s.optional("spare", "Spare", "x", "mm", "Optional.")
    s.input("offset", "Offset", "e", "0 N")
    s.result("force", "Force", f.press_force(d, p), "943 kgf")
    s.result("quarter", "Quarter", d / 4, "3.0 cm", why="The book rounds.", note="Roughly.")
    s.result("lift", "Lift", f.valve_full_lift(d), "30 mm", why="The book guesses.")
    s.result("allowable", "Allowable stress", f.allowable_disc_bending(material))


@cache
def cup_design(units=None, **values):
    return Filled(design(cup), units, **values)


@cache
def press_example(units=None, **values):
    return Filled(example(press), units, **values)
