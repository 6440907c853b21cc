import json

import pytest
from mechcells.core.units.quantities import Length
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.description import describe
from mechcells.udfs.formula_function import FormulaFunction
from support.samples import declared


def part(about, *keys):
    return [about[key] for key in keys]


def test_a_closed_form(sample):
    about = describe(sample["WASHER_FACES"])
    del about["arguments"]
    assert about == {
        "name": "WASHER_FACES",
        "topic": "Samples",
        "summary": "Both faces of a washer.",
        "notes": "",
        "source": "Archimedes",
        "equation": "A = π/4·(D² − d²) + π/4·(D² − d²)",
        "result": "mm²; book cm², SI m², US in²",
        "units": {"metric": "mm²", "book": "cm²", "SI": "m²", "US": "in²"},
        "requires": ["inner must be less than outer"],
        "warns": ["inner is small for a washer"],
        "exportable": True,
        "example": '=WASHER_FACES("2 m", "1 m")',
        "example_result": "4.712 m²",
    }
    assert describe(sample["PLATE_AREA"])["notes"] == "Holes are ignored."


def test_arguments_come_in_the_order_of_a_cell(sample):
    width, _, thickness, units, metal, margin = describe(sample["PLATE_MASS"])["arguments"]
    assert thickness == {
        "name": "thickness",
        "required": False,
        "help": "thickness [mm; book cm, SI m, US in]; default 2 mm; usual 1 mm to 10 mm",
        "symbol": "t",
        "meaning": "thickness",
        "units": {"metric": "mm", "book": "cm", "SI": "m", "US": "in"},
        "default": "2 mm",
        "allowed": "above 0 mm",
        "usual": "1 mm to 10 mm",
    }
    assert part(width, "name", "required", "default") == ["width", True, ""]
    assert part(units, "name", "required", "symbol", "units") == ["units", False, "", {}]
    assert units["meaning"] == units["help"]
    assert part(metal, "default", "units") == ['"steel"', {}]
    assert part(margin, "symbol", "allowed") == ["e", "at least 0 mm"]


def test_only_a_closed_form_with_a_number_has_an_equation(sample):
    def half(width: Length) -> Length:
        return width / 2

    functions = [
        FormulaFunction(declared(half, symbol="")),
        FormulaFunction(declared(half, closed_form=False)),
        sample["PLATE_KIND"],
        FUNCTIONS["MECH_CONVERT"],
    ]
    assert [part(describe(function), "equation", "exportable") for function in functions] == [
        ["b/2", True],
        ["", False],
        ["", True],
        ["", False],
    ]


@pytest.mark.parametrize(
    ("name", "example"),
    [
        ("PILE_MASS", '=PILE_MASS("2 m", 4, "metric", "1 m")'),
        ("SHAFT_VOLUME", '=SHAFT_VOLUME({"1 m";"2 m"}, {"3 m²";"4 m²"})'),
        ("MECH_CONVERT", '=MECH_CONVERT(100, "kgf/cm²", "MPa")'),
        ("MECH_SOLVE", '=MECH_SOLVE("CIRCLE_AREA", "diameter", "261 cm²", "")'),
    ],
)
def test_an_example_can_be_typed_into_a_cell(sample, name, example):
    assert describe(FUNCTIONS[name])["example"] == example


@pytest.mark.parametrize(("text", "typed"), [("-0.5", "-0.5"), ("1/2", '"1/2"'), ("2 %", '"2 %"')])
def test_only_a_plain_number_goes_without_quotes(text, typed):
    def same(offset: Length) -> Length:
        return offset

    assert describe(FormulaFunction(declared(same, f"{text} -> 1")))["example"] == f"=SAME({typed})"


def test_every_description_is_plain_data_with_the_same_keys():
    descriptions = [describe(function) for function in FUNCTIONS.values()]
    assert json.loads(json.dumps(descriptions)) == descriptions
    assert len({tuple(about) for about in descriptions}) == 1
