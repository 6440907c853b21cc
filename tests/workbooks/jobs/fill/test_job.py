import math

import pytest
from mechcells.core import InputError
from mechcells.workbooks import examples, new, template_names
from mechcells.workbooks.jobs.fill import job
from mechcells.workbooks.templates.catalogue import TEMPLATES
from support.books import named_values, parts_of


def test_the_list_has_the_worked_examples_first_and_each_part_in_order():
    worked = sorted(name for name, one in TEMPLATES.items() if one.is_worked_example)
    listed = template_names()
    assert list(listed) == worked + sorted(set(TEMPLATES) - set(worked))
    assert listed["band-brake"] == "Band brake"


def test_new_writes_the_sheet_as_computed_for_the_values(tmp_path):
    values = {"diameter": 4, "width": "1/2 in", "pressure": "1 ksi", "mu": "0,05"}
    outcome = new("cup-seal", tmp_path / "a.xlsx", values, "US")
    assert outcome.values["friction"] == pytest.approx(100 * math.pi)
    assert outcome.units["friction"] == "lbf"
    assert named_values(tmp_path / "a.xlsx")["friction"] == pytest.approx(100 * math.pi)


@pytest.mark.parametrize(("template", "unit"), [("plunger-wall", "bar"), ("reuleaux-rod", "at")])
def test_a_sheet_is_in_its_own_units_unless_others_are_asked_for(tmp_path, template, unit):
    assert new(template, tmp_path / "a.xlsx").units["pressure"] == unit


def test_outside_its_range_a_rule_gives_the_value_and_warns(tmp_path):
    outcome = new("cup-seal", tmp_path / "a.xlsx", {"mu": 0.5})
    assert outcome.values["friction"] == pytest.approx(math.pi * 100 * 12 * 15 * 0.5)
    [warning] = outcome.warnings
    assert warning.name == "friction"
    assert "mu is 0.5" in warning.message


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"presure": 3}, "did you mean pressure"),
        ({"pressure": "3 mm"}, "cannot be converted"),
        ({"friction": 3}, "computed by a formula"),
        ({"pressure": "high"}, "not a number"),
    ],
)
def test_a_bad_value_writes_nothing(tmp_path, values, cause):
    with pytest.raises(InputError, match=cause):
        new("cup-seal", tmp_path / "a.xlsx", values)
    assert not list(tmp_path.iterdir())


@pytest.fixture
def two_templates(monkeypatch):
    monkeypatch.setattr(job, "TEMPLATES", {name: TEMPLATES[name] for name in ("spline", "rod-sag")})


@pytest.mark.usefixtures("two_templates")
def test_examples_writes_each_template_with_and_without_our_functions(tmp_path):
    told = []
    written = examples(tmp_path, told.append)
    assert told == written
    assert [(one.name, one.path) for one in written] == [
        ("rod-sag", tmp_path / "rod-sag.xlsx"),
        ("spline", tmp_path / "spline.xlsx"),
    ]
    assert written[0].outcome.values["length"] == 5600
    for folder, calls_us in ((tmp_path, True), (tmp_path / "plain", False)):
        path = folder / "rod-sag.xlsx"
        assert (b"ROD_SAG(" in parts_of(path)["xl/worksheets/sheet1.xml"]) == calls_us
        assert named_values(path)["sag"] == pytest.approx(0.174, rel=0.01)


@pytest.mark.usefixtures("two_templates")
def test_examples_compares_each_printed_result(tmp_path):
    worked, design = examples(tmp_path)
    sag, rear, front = worked.comparisons
    assert sag == ("Sag", "cm", pytest.approx(0.174, rel=0.01), 0.174, True, "")
    assert rear[1:5] == ("mm", pytest.approx(3.75, rel=0.01), 2.6, False)
    assert "The source text reads 2.60" in rear.why
    assert front.agrees
    assert design.comparisons == []
