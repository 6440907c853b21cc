"""Reuleaux's proportions of glands, pistons and rods."""

from .... import core as f
from ...sheet.definition import Sheet
from ...sheet.template import worked_example

_ROOT = "The source text reads a cube or square root; the fourth root fits its table."


@worked_example("Proportions of a hemp-packed stuffing box", "Reuleaux, Der Constructeur, §226")
def reuleaux_gland(s: Sheet) -> None:
    s.heading("Given")
    d = s.input("diameter", "Clear width of the gland", "d", "80 mm")
    s.heading("Proportions")
    exact = s.result("reference_exact", "Reference unit", f.reuleaux_unit(d), "9 mm", note=_ROOT)
    unit = s.choice("reference", "Reference unit, rounded", "s", "9 mm", near=exact)
    count = s.result("bolts_needed", "Bolts", f.reuleaux_gland_bolts(d), "4")
    s.choice("bolts", "Bolts chosen", "z", "4", least=count)
    s.result("packing", "Packing thickness", f.reuleaux_packing_thickness(unit), "16 mm")
    s.result(
        "height_upright", "Box height, upright", f.reuleaux_box_height(unit, "upright"), "108 mm"
    )
    s.result(
        "height_hanging", "Box height, hanging", f.reuleaux_box_height(unit, "hanging"), "189 mm"
    )


@worked_example("Proportions of a hemp-packed piston", "Reuleaux, Der Constructeur, §227")
def reuleaux_piston(s: Sheet) -> None:
    s.heading("Given")
    d = s.input("diameter", "Piston diameter", "D", "600 mm")
    s.heading("Proportions")
    exact = s.result("reference_exact", "Reference unit", f.reuleaux_unit(d), "17 mm", note=_ROOT)
    unit = s.choice("reference", "Reference unit, rounded", "s", "17 mm", near=exact)
    s.result("packing", "Packing thickness", f.reuleaux_packing_thickness(unit), "31 mm")
    s.result("packing_height", "Packing height", f.reuleaux_packing_height(unit), "102 mm")
    s.result("rim_height", "Rim height", f.reuleaux_rim_height(unit), "133 mm")
    s.result("hub_height", "Hub height", f.reuleaux_hub_height(d, unit), "162 mm")


@worked_example("Piston rod, crank pin and cotter", "Reuleaux, Der Constructeur, §229 and §230")
def reuleaux_rod(s: Sheet) -> None:
    s.heading("Given")
    n = s.input(
        "pressure",
        "Useful pressure on the piston",
        "n",
        "4 at",
        "Reuleaux's atmosphere is 1 kgf/cm².",
    )
    material = s.option("material", "Material of the rod", "wrought iron")
    s.heading("A rod in tension only")
    large = s.input("diameter_tension", "Piston diameter", "D", "500 mm")
    s.result(
        "rod_tension", "Rod in tension (257)", f.reuleaux_rod_tension(large, n, material), "40.8 mm"
    )
    s.result(
        "rod_tension_approx",
        "Rod in tension (258)",
        f.reuleaux_rod_tension_approx(large, n, material),
        "42.5 mm",
    )
    s.heading("The rod of a double-acting engine")
    d = s.input("diameter", "Piston diameter", "D", "400 mm")
    stroke = s.input("stroke", "Stroke", "L", "1000 mm")
    s.result(
        "rod_buckling", "Rod against buckling (259)", f.reuleaux_rod_buckling(d, stroke, n), "51 mm"
    )
    pin = s.result("pin", "Crank pin (260)", f.reuleaux_crank_pin(d, n), "80 mm")
    radius = s.result("crank_radius", "Crank radius", stroke / 2, unit="mm", symbol="R")
    tension = s.result(
        "pin_rod_tension",
        "Rod from pin, tension (261)",
        f.reuleaux_pin_rod_tension(pin, material),
        "32 mm",
        why="The source text reads 32; 0.41·80 is 32.8.",
    )
    buckling = s.result(
        "pin_rod_buckling",
        "Rod from pin, buckling (262)",
        f.reuleaux_pin_rod_buckling(pin, radius),
        "50 mm",
    )
    s.result(
        "pin_rod_buckling_approx",
        "Rod from pin, approximate (263)",
        f.reuleaux_pin_rod_buckling_approx(pin, radius),
        "53 mm",
        why="The source text reads R = 400 mm here; the crank radius is 500 mm.",
    )
    s.check("tension_check", "The rod against buckling suffices in tension", tension, buckling)
    s.heading("Cotter")
    why = "The source text reads 40 for d; the pin is 80 mm."
    s.result(
        "cotter_thickness", "Cotter thickness", f.reuleaux_cotter_thickness(pin), "6.8 mm", why=why
    )
    s.result("cotter_height", "Cotter height", f.reuleaux_cotter_height(pin), "23 mm", why=why)
