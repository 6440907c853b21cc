import pytest
from mechcells.core.declaration.parameters import Term
from mechcells.core.ranges import Choices
from mechcells.core.units import quantities
from mechcells.core.units.quantities import Choice, Length, Pressure, Stress
from mechcells.udfs.help_texts import argument_help, describe_units, describe_usual, function_help
from support.samples import SAMPLES, declared


@pytest.mark.parametrize(
    ("quantity", "words"),
    [
        (quantities.LENGTH, "mm; book cm, SI m, US in"),
        (quantities.TEMPERATURE_DIFFERENCE, "ΔK; US Δ°F"),
        (quantities.TIME, "s"),
        (quantities.RATIO, ""),
        (None, ""),
    ],
)
def test_units_are_listed_where_they_differ_from_metric(quantity, words):
    assert describe_units(quantity) == words


@pytest.mark.parametrize(
    ("name", "position", "text"),
    [
        ("PLATE_MASS", 2, "thickness [{}]; default 2 mm; usual 1 mm to 10 mm"),
        ("PLATE_MASS", 3, 'metal; default "steel"; one of "steel", "aluminium"'),
        ("PLATE_MASS", 4, "added to the width [{}]; default 0 mm"),
        ("STRIP_TABLE", 1, "thickness [{}]; usual 1 mm to 10 mm"),
        ("PILE_MASS", 1, "number of pieces [no unit]"),
    ],
)
def test_an_arguments_help(name, position, text):
    expected = text.format("mm; book cm, SI m, US in")
    assert argument_help(SAMPLES[name].parameters[position]) == expected


def test_a_span_in_the_books_force_units_is_given_in_both():
    def sample(load: Stress, head: Pressure) -> Length: ...

    term = Term("p", "pressure", usual=(0, 980_665))
    formula = declared(sample, "1; 1 -> 1", load=term, head=term)
    assert [describe_usual(item) for item in formula.parameters] == [
        "up to 0.980665 MPa (up to 10 kgf/cm²)",
        "up to 9.80665 bar (up to 10 at)",
    ]


def test_help_longer_than_the_wizard_takes_ends_after_a_whole_choice():
    def help_for(letters):
        def sample(metal: Choice) -> Length: ...

        term = Term("M", "m" * letters, choices=Choices(dict.fromkeys("abcd", ())))
        return argument_help(declared(sample, metal=term).parameters[0]).lstrip("m")

    room = 255 - len('; one of "a", "b", "c", "d"')
    assert help_for(room) == '; one of "a", "b", "c", "d"'
    assert help_for(room + 1) == '; one of "a", "b", "c", …'
    assert help_for(room + 3) == '; one of "a", "b", …'


def test_a_functions_help_has_its_units_and_source():
    assert function_help(SAMPLES["PLATE_MASS"]) == "Mass of a plate. [kg; US lb] Newton"
    assert function_help(SAMPLES["PLATE_KIND"]) == "What it is called. Custom"


def test_a_functions_help_fits_the_wizard():
    def sample(width: Length) -> Length: ...

    sample.__doc__ = "long " * 60
    assert function_help(declared(sample)) == "long " * 51
