"""The rows of a definition: names, choices, checks, ranges and charts."""

import pytest
from mechcells import core as f
from mechcells.core.declaration.maths import total, where
from mechcells.core.errors import DeclarationError
from mechcells.core.units.quantities import ABSOLUTE_PRESSURE, LENGTH
from mechcells.workbooks.sheet.rows import Cells
from mechcells.workbooks.sheet.template import design_sheet
from mechcells.workbooks.templates.catalogue import TEMPLATES
from support.sheets import computed, template


def failing(define, **values):
    return [problem.name for problem in computed(define, **values).failed_checks]


def choosing(*rules):
    def define(s):
        bounds = {
            "least": s.input("lower", "Lower", "", "9.7 cm"),
            "most": s.input("upper", "Upper", "", "110 mm"),
            "near": s.input("target", "Target", "", "100 mm"),
        }
        s.choice(
            "size", "Size", "", "100 mm", note="Why.", **{rule: bounds[rule] for rule in rules}
        )

    return define


@pytest.mark.parametrize(
    ("rules", "good", "bad"),
    [
        (["least"], [97, 1000], [96.99]),
        (["most"], [1, 110], [110.01]),
        (["near"], [95.01, 104.99], [94.99, 105.01]),
        (["least", "most"], [97, 110], [96.99, 110.01]),
        (["most", "near"], [95.01, 104.99], [94.99, 105.01]),
        (["least", "most", "near"], [97, 104.99], [96.99, 105.01, 110.01]),
    ],
)
def test_a_choice_is_held_against_each_of_its_rules(rules, good, bad):
    assert [failing(choosing(*rules), size=size) for size in good] == [[]] * len(good)
    assert [failing(choosing(*rules), size=size) for size in bad] == [["size"]] * len(bad)


def test_a_choice_says_each_of_its_rules():
    assert template(choosing("least", "most", "near")).sheet().rows[-1].note == (
        "Must be at least “Lower” and at most “Upper” and within 5 % of “Target”. Why."
    )


def checking(s):
    demand = s.result(
        "demand", "", s.input("load", "", "", "1 kN") - s.input("relief", "", "", "500 N")
    )
    s.check("load_check", "", demand, s.input("capacity", "", "", "2000 N"))


@pytest.mark.parametrize(
    ("load", "passes"), [(0.499, False), (0.5, True), (2.5, True), (2.50001, False)]
)
def test_a_check_passes_from_0_to_100_percent(load, passes):
    assert failing(checking, load=load) == ([] if passes else ["load_check"])


def test_a_check_on_temperatures_does_not_depend_on_their_scale():
    def define(s):
        s.check(
            "heat_check", "", s.input("inlet", "", "", "-10 °C"), s.input("most", "", "", "-5 °C")
        )

    for system in ("metric", "US"):
        assert computed(define, system).values["heat_check"] == pytest.approx(263.15 / 268.15)


def test_a_verdict_passes_on_its_text_alone():
    def define(s):
        ratio = s.input("ratio", "", "", "1")
        s.verdict("fit_check", "", where(ratio > 2, "tight", "free"), "free")

    assert (failing(define), failing(define, ratio=3)) == ([], ["fit_check"])


def length(s, name="size", value="10 mm"):
    return s.input(name, "", "", value)


def absolute(s):
    return s.input("air", "", "", "1 bar", quantity=ABSOLUTE_PRESSURE)


def range_with_a_gap(s):
    first, _, last = length(s, "first"), length(s, "between"), length(s, "last")
    s.result("both", "", total(Cells(first, last)))


@pytest.mark.parametrize(
    ("define", "cause"),
    [
        (choosing(), "size: a choice needs least, most or near; else make it an input"),
        (
            lambda s: s.choice("wall", "", "", "2 mm", least=2 * length(s)),
            "each take an earlier row",
        ),
        (lambda s: s.choice("wall", "", "", "2 mm", most=5), "each take an earlier row"),
        (lambda s: s.choice("wall", "", "", "2 bar", least=length(s)), "wall: mismatch"),
        (lambda s: s.choice("wall", "", "", "2 bar", most=length(s)), "wall: mismatch"),
        (lambda s: s.choice("inlet", "", "", "2 bar", near=absolute(s)), "what it is near"),
        (lambda s: s.check("fits", "", length(s), length(s, "load", "1 N")), "demand and capacity"),
        (lambda s: s.check("fits", "", length(s), 20), "length [mm] against plain number"),
        (lambda s: s.check("fits", "", length(s, value="1 bar"), absolute(s)), "absolute pressure"),
        (lambda s: s.verdict("fits", "", length(s), "yes"), "fits: mismatch"),
        (lambda s: s.input("air", "", "", "1 mm", quantity=ABSOLUTE_PRESSURE), "shown in mm"),
        (lambda s: s.optional("air", "", "", "mm", "", quantity=ABSOLUTE_PRESSURE), "shown in mm"),
        (lambda s: length(s, value="ten"), 'size: "ten" is not a number'),
        (lambda s: [length(s), length(s)], "size: another cell or a function has this name"),
        (lambda s: length(s, "status"), "another cell"),
        (lambda s: length(s, "gap_flow"), "or a function"),
        (lambda s: length(s, "ab12"), "is no address"),
        (lambda s: s.option("Kind", "", "sum"), "Kind: a name is"),
        (lambda s: s.option("kind", "", "sum"), "kind: no formula takes it"),
        (lambda s: s.result("twice", "", 2 * length(s), "20 mm"), "twice: only a worked example"),
        (lambda s: s.result("twice", "", 2 * length(s), why="Rounded."), "only a worked example"),
        (lambda s: s.chart("Plot", "", [1], "", {}), "1 to 4 series"),
        (lambda s: s.chart("Plot", "", [1], "", dict.fromkeys("abcde", abs)), "1 to 4 series"),
        (range_with_a_gap, "first, last must follow each other"),
        (
            lambda s: s.result("both", "", total(Cells(length(s), length(s, "last", "1 cm")))),
            "in one unit",
        ),
        (
            lambda s: s.chart("Plot", "", [1], "", {"a": [length(s)], "b": [absolute(s)]}),
            "Plot: mismatch in the y",
        ),
        (lambda s: s.chart("Plot", "", [length(s), absolute(s)], "", {"a": abs}), "the x axis"),
        (lambda s: s.chart("Plot", "", [length(s)], "", {"a": abs}, "mm", "N"), "shown in N"),
        (lambda s: s.block("Runs", f.valve_test_runs(length(s)), 2, 2), "Runs: mismatch in valve"),
    ],
)
def test_a_faulty_row_is_refused_with_its_name(define, cause):
    with pytest.raises(DeclarationError) as refusal:
        template(define).sheet()
    assert cause in str(refusal.value)


def test_a_template_cannot_replace_another():
    def cup_seal(s): ...

    before = TEMPLATES["cup-seal"]
    with pytest.raises(DeclarationError, match="cup-seal is declared twice"):
        design_sheet("Again", "")(cup_seal)
    assert TEMPLATES["cup-seal"] is before


def test_an_input_takes_the_names_that_all_of_its_calls_take():
    def define(s):
        material = s.option("material", "", "bronze")
        s.result("seat", "", f.allowable_pump_seat_pressure(material))
        s.result("rib", "", f.allowable_rib_shear(material))

    assert list(template(define).sheet().rows[0].choices.spellings) == ["bronze", "cast iron"]


def test_an_input_is_validated_by_each_argument_that_takes_it():
    def define(s):
        s.result("factor", "", f.gap_eccentric_factor(s.input("offset", "", "", "0")))

    assert [failing(define, offset=offset) for offset in (0, 1, 1.01)] == [[], [], ["offset"]]


def test_charts_and_blocks_share_the_data_sheet_with_a_column_between():
    def define(s):
        cell = s.block("Runs", f.valve_test_runs(s.input("valve", "", "", "9")), 2, 13)
        s.result("tester", "", cell(1, 1, None))
        s.chart("Area", "", [1, 2], "", {"Circle": f.circle_area}, "in")
        s.chart("Length", "", [1], "", {"Circle": f.circle_circumference}, "in")

    first, second = template(define).sheet("SI").charts
    assert [(cell.name, cell.unit, x) for cell, x in first.x_cells] == [
        ("O3", "m", 0.0254),
        ("O4", "m", 0.0508),
    ]
    assert (first.y_unit, second.x_cells[0][0].name) == ("m²", "R3")
    assert computed(define).values["tester"] == "Krauss"


def test_a_long_sum_can_be_written():
    def define(s):
        s.result("stack", "", sum([length(s)] * 60))

    assert computed(define).values["stack"] == pytest.approx(600)


def test_a_cell_of_the_data_sheet_does_not_keep_inputs_from_being_validated():
    def define(s):
        cell = s.block("Runs", f.valve_test_runs(s.input("valve", "", "", "9")), 2, 13)
        s.result(
            "offset", "", f.rod_turning_offset(cell(1, 3, LENGTH), length(s), length(s, "sag"))
        )

    assert failing(define, sag=0) == []


def test_a_chart_takes_four_series():
    sheet = template(lambda s: s.chart("Plot", "", [1], "", dict.fromkeys("abcd", abs))).sheet()
    assert list(sheet.charts[0].series) == ["a", "b", "c", "d"]
