"""A cell's formula, line by line."""

import pytest
from support.reports import document_of, lines_of, step_of, working

pytestmark = pytest.mark.usefixtures("trials")


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("x+y*2", "x+y·2 = 4 mm+3·2 = 10"),
        ("(x+y)*2", "(x+y)·2 = (4 mm+3)·2 = 14"),
        ("x-y-1", "x−y−1 = 4 mm−3−1 = 0"),
        ("x-(y-1)", "x−(y−1) = 4 mm−(3−1) = 2"),
        ("-x^2", "(−x)² = (−4 mm)² = 16"),
        ("0-y^2", "0−y² = 0−3² = −9"),
        ("y^2^3", "(y²)³ = (3²)³ = 729"),
        ("y*-2", "y·(−2) = 3·(−2) = −6"),
        ("y*--2", "y·(−(−2)) = 3·(−(−2)) = 6"),
        ("+y*+2", "y·2 = 3·2 = 6"),
        ("--y", "−(−y) = −(−3) = 3"),
        ("y%", "y/100 = 3/100 = 0.03"),
        ("-y%", "−y/100 = −3/100 = −0.03"),
        ("y>=2", "y≥2 = 3≥2 = TRUE"),
        ('y&"a"', "y&“a” = 3&“a” = “3a”"),
        ("y*1.23456789", "y·1.23456789 = 3·1.23456789 = 3.704"),
        ("y*TRUE", "y·TRUE = 3·TRUE = 3"),
        ("SQRT(y+1)", "√(y+1) = √(3+1) = 2"),
        ("ABS(y)", "|y| = |3| = 3"),
        ("POWER(y,2)", "y² = 3² = 9"),
        ("PI()*y", "π·y = π·3 = 9.425"),
        ("MAX(y,1,2)", "max(y,1,2) = max(3,1,2) = 3"),
        ("ROUND(y,)", "ROUND(y,) = ROUND(3,) = 3"),
        ("TRUE()", "TRUE() = TRUE"),
        ("_xlfn.SINGLE(y)*2", "y·2 = 3·2 = 6"),
    ],
)
def test_a_formula_in_symbols_and_in_numbers(formula, line):
    assert working(formula, x=(4, "mm"), y=3) == [f"out = {line}"]


def test_a_typed_number_is_put_in_with_more_digits_than_a_computed_one():
    [line] = working("x+y", x=1.23456789, y="=1/3")
    assert " = 1.23456789+0.3333 = " in line


@pytest.mark.parametrize(("count", "is_listed"), [(2, True), (12, True), (13, False)])
def test_the_values_of_a_range_are_listed_up_to_12(count, is_listed):
    cells = {f"B{row}": row for row in range(1, count + 1)}
    *inputs, _, step = document_of({"A20": f"=SUM($B$1:$B${count})", **cells}).entries
    [line] = lines_of(step)
    assert (f"SUM(({','.join(map(str, cells.values()))}))" in line) == is_listed
    assert bool(inputs) == is_listed


def test_a_cell_of_another_sheet_is_read_there():
    cells = {"A1": "=2*'Load cases'!B1", "B1": 1}
    step = document_of(cells, **{"Load cases": {"B1": 7}}).entries[-1]
    assert lines_of(step)[0].endswith(" = 2·7 = 14")


@pytest.mark.parametrize(
    ("condition", "x", "holds"),
    [
        ("x>2", 3, True),
        ("x>2", 2, False),
        ("x<=0.3", "=0.1+0.2", True),
        ("0.3>=x", "=0.1+0.2", True),
        ("x>-2", -1, True),
        ('x=""', None, True),
        ('x=""', 0, False),
        ('""<>x', "a", True),
        ("ISBLANK(x)", None, True),
        ("ISBLANK(x)", 0, False),
        ("x", True, True),
    ],
)
def test_only_the_branch_that_applies_is_worked_out(condition, x, holds):
    line = working(f"IF({condition},y*111,y*999)", x=x, y=1)[-1]
    assert ("111" in line, "999" in line) == (holds, not holds)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("x+1>2", True),
        ('x+1=""', False),
        ('B9&""=""', True),
        ('x="a"', False),
        ('x<""', True),
        ("ISBLANK(INDEX(B8:B9,1))", True),
        ("ISNUMBER(x)", True),
        ("x-3", False),
        ("x", True),
    ],
)
def test_the_branch_that_applies_is_never_left_out(condition, holds):
    *_, numbers, _ = working(f"IF({condition},y*111,y*999)", x=3, y=2)[-1].split(" = ")
    assert ("111" if holds else "999") in numbers


def test_an_if_without_an_else_is_shown_as_it_is():
    assert working("IF(x>2,111)", x=1)[0].endswith("IF(1>2,111) = FALSE")


class TestOurCalls:
    def test_a_call_is_its_equation(self):
        step = step_of("TRIAL_SIZE(x)", x=3)
        assert lines_of(step) == ["out = 2·a = 2·3 mm = 6 mm"]
        assert (step.source, step.verdict, step.remark) == ("A trial", "", "")

    def test_a_call_inside_a_formula_gets_a_line_before_it(self):
        assert working("1+GLAND_BORE(x,20)", x=100) == [
            "d_1 = d+2·s = 100 mm+2·20 mm = 140 mm",
            "out = 1+d_1 = 1+140 mm = 141",
        ]

    @pytest.mark.parametrize("formula", ["-{}", "{}%", "{}*2", "ABS({})", "MAX(1,{})"])
    def test_wherever_it_stands(self, formula):
        first, _ = working(formula.format("TRIAL_SIZE(3)"))
        assert first == "y = 2·a = 2·3 mm = 6 mm"

    def test_an_argument_that_is_computed_gets_a_line_under_its_symbol(self):
        assert working("TRIAL_GROWN(TRIAL_SIZE(x),x/9)", x=3) == [
            "l = 2·a = 2·3 mm = 6 mm",
            "k = x/9 = 3/9",
            "out = l−k+10·p = 6 mm−0.3333 mm+10·1 mm = 15.67 mm",
        ]

    @pytest.mark.parametrize(
        ("argument", "shown"), [("3.1234567", "3.1234567"), ("x", "3.33333"), ("y", "3.333")]
    )
    def test_an_argument_is_typed_or_computed(self, argument, shown):
        assert f"2·{shown} mm" in working(f"TRIAL_SIZE({argument})", x=10 / 3, y="=10/3")[-1]

    @pytest.mark.parametrize(("units", "unit"), [('"book"', "cm"), ("", "mm"), ("system", "in")])
    def test_an_argument_after_units(self, units, unit):
        assert working(f"TRIAL_GROWN(20,2,{units},x+1)", x=2, system="US") == [
            "p = x+1 = 2+1",
            f"out = l−k+10·p = 20 {unit}−2 {unit}+10·3 {unit} = 48 {unit}",
        ]

    def test_each_source_is_cited_once(self):
        step = step_of("TRIAL_SIZE(3)+CIRCLE_AREA(1)+TRIAL_SHARE(2)")
        assert step.source == "A trial; Geometry"

    def test_a_call_outside_the_usual_is_warned_of(self):
        step = step_of("TRIAL_SIZE(5)+TRIAL_ROOT(4,0)")
        assert step.verdict == "warn"
        assert step.remark == "size is 5 mm; usual: 3 mm to 4 mm; nothing is cut (cut = 0 mm)"

    def test_a_range_gives_up_to_three_different_warnings(self):
        step = step_of("SUM(TRIAL_SIZE({3;5;5;5.1;5.2;5.3}))")
        assert step.remark.count("usual") == 3
        assert "5.2 mm" in step.remark
        assert lines_of(step)[0] == "y = 2·a = y"

    def test_an_error_that_the_formula_catches_is_no_warning(self):
        assert step_of("IFERROR(TRIAL_SIZE(7),0)").verdict == ""

    def test_a_call_that_did_not_run_has_no_numbers(self):
        assert working("IF(x+1>0,1,TRIAL_SIZE(x))", x=5)[0] == "y = 2·a = y"

    def test_a_tool_is_shown_as_a_call(self):
        inner, own = working('MECH_CHECK("TRIAL_SHARE",TRIAL_COUNT(x))', x=1)
        assert inner == "y = z+1 = 1+1 = 2"
        assert own.endswith("MECH_CHECK(“TRIAL_SHARE”,2) = “OK”")


class TestConversions:
    def test_a_conversion_shows_in_the_units(self):
        assert working('MECH_CONVERT(x,"in","mm")', x=2) == ["out = x = 2 in = 50.8 mm"]

    def test_of_an_argument(self):
        found = working('TRIAL_SIZE(MECH_CONVERT(x,"cm","mm"))', x=0.3)
        assert found == ["out = 2·a = 2·0.3 cm = 6 mm"]

    def test_twice_over_keeps_the_first_unit(self):
        found = working('TRIAL_SIZE(MECH_CONVERT(MECH_CONVERT(x,"cm","m"),"m","mm"))', x=0.3)
        assert found == ["out = 2·a = 2·0.3 cm = 6 mm"]

    def test_of_an_expression(self):
        assert working('MECH_CONVERT(x+1,"cm","mm")', x=2) == ["out = x+1 = 2+1 = 30 mm"]

    def test_of_a_result(self):
        found = working('MECH_CONVERT(TRIAL_SIZE(x),"mm","cm")', x=3)
        assert found == ["out = 2·a = 2·3 mm = 0.6 cm"]

    @pytest.mark.parametrize("arguments", ['x,"ell","m"', 'x,"m",1', 'x,1,"m"', 'x,"m"'])
    def test_one_that_fails_is_shown_as_a_call(self, arguments):
        assert working(f"MECH_CONVERT({arguments})", x=2)[0].startswith("out = MECH_CONVERT(x,")


class TestFormulasThatAreQuoted:
    def quoted(self, formula):
        """The formula as it is written, if that is what its step shows."""
        [line] = step_of(formula, x=1).lines
        return line[1].text if len(line) == 3 else None

    @pytest.mark.parametrize("formula", ["B1:B2 B1:C1", "B1:INDEX(B1:B2,1)", "[1]Other!A1", "1+"])
    def test_what_cannot_be_typeset(self, formula):
        assert self.quoted(formula) == formula

    def test_a_range_over_several_sheets(self):
        step = document_of({"A1": "=SUM(One:Two!A1)"}, One={"A1": 1}, Two={"A1": 2}).entries[-1]
        assert lines_of(step)[0].endswith(" = SUM(One:Two!A1) = 3")

    def test_but_not_a_union(self):
        assert "SUM((x,y)) = SUM((1,2))" in working("SUM((x,y))", x=1, y=2)[0]

    def test_more_than_1000_characters(self):
        assert self.quoted("x+" + " " * 997 + "1") is None
        assert self.quoted("x+" + " " * 998 + "1") == "x+" + " " * 115 + "…"

    def test_up_to_120_characters_are_quoted_whole(self):
        assert self.quoted("1" + " " * 118 + "+") == "1" + " " * 118 + "+"
        assert self.quoted("1" + " " * 119 + "+").endswith("…")

    @pytest.mark.parametrize(
        "nested",
        [
            lambda depth: "x" + "+1" * depth,
            lambda depth: "-" * depth + "x",
            lambda depth: "(ABS((x" + "+1" * (depth - 1) + ")))",
            lambda depth: "1+1+" + "-" * (depth - 1) + "x",
            lambda depth: "1+" + "-" * (depth - 2) + "x+1",
        ],
    )
    def test_more_than_300_operations_deep(self, nested):
        assert self.quoted(nested(300)) is None
        assert self.quoted(nested(301)) is not None
