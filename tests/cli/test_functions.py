import json
import re

import pytest
from mechcells.udfs import FUNCTIONS


def columns(text):
    return [re.split(" {2,}", line) for line in text.splitlines()]


def test_list_gives_each_function_a_line(run):
    assert columns(run("list")) == [[one.name, one.summary] for one in FUNCTIONS.values()]


@pytest.mark.parametrize(
    ("search", "name"),
    [
        ("brake", "BAND_BRAKE_FORCE"),
        ("Gland_bore", "GLAND_BORE"),
        ("'STUFFING BOX'", "GLAND_BORE"),
        ("249d", "GAP_FLOW"),
        ("tools", "MECH_CONVERT"),
    ],
)
def test_list_searches_names_summaries_sources_and_topics(run, search, name):
    listed = [row[0] for row in columns(run(f"list {search}"))]
    assert name in listed
    assert "CIRCLE_AREA" not in listed


def test_list_suggests_a_name_when_it_finds_none(command):
    status, out, err = command("list gland_bor3")
    assert (status, out) == (1, "")
    assert err.startswith('Error: no function mentions "gland_bor3"; did you mean GLAND_BORE')


def test_list_as_json(run):
    listed = {one["name"]: one for one in json.loads(run("list --json"))}
    assert list(listed) == list(FUNCTIONS)
    assert listed["GAP_FLOW"]["source"] == "Rötscher (249d), (249f), (249g)"
    assert all(one["summary"] and one["source"] and one["arguments"] for one in listed.values())
    assert run("list gland_bore --json").startswith('[\n  {\n    "name": "GLAND_BORE",\n')
    assert json.loads(run("list gland_bor3 --json")) == []


def test_show_has_usage_explanation_arguments_and_facts(run):
    usage, explanation, arguments, facts = run("show cup_friction").split("\n\n")
    assert usage.startswith("CUP_FRICTION(diameter, width, pressure, mu, [idle_friction], [units]")
    summary, notes, equation = explanation.splitlines()
    assert summary == "Friction of a leather cup seal."
    assert notes.startswith("Hick's tests of 1867")
    assert equation == "R = R_0 + π·d·b·p·μ"
    name, symbol, meaning = columns(arguments)[0]
    assert (name, symbol) == ("diameter", "d")
    assert meaning.startswith("diameter of the plunger [mm; ")
    assert dict(columns(facts)) == {
        "Result": "N; book kgf, US lbf",
        "Source": FUNCTIONS["CUP_FRICTION"].source,
        "Example": '=CUP_FRICTION("100 mm", "10 mm", "100 bar", 0.05) gives 1570.8 N',
    }


def test_show_says_what_a_function_refuses_and_warns_of(run):
    assert ["Refuses", "rod must be less than bore"] in columns(run("show CUP_BOLT_FORCE"))
    warning = ["Warns", "packings are seldom thicker than 25 to 30 mm"]
    assert warning in columns(run("show GLAND_PACKING_THICKNESS"))


def test_show_leaves_out_what_a_function_lacks(run):
    _, explanation, _, facts = run("show MECH_CONVERT").split("\n\n")
    assert explanation == FUNCTIONS["MECH_CONVERT"].summary
    assert list(dict(columns(facts))) == ["Source", "Example"]


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("GLAND_BOLT_FORCE 14 10 2.7 3 book", "610.726 kgf\n"),
        ("GLAND_BOLT_FORCE 14 10 2,7 '' book", "610.726 kgf\n"),
        ("gland_bolt_force 14 10 pressure=2.7 --units book", "610.726 kgf\n"),
        ("MECH_CONVERT -40 °C °F", "-40\n"),
        ("MECH_CONVERT '-3 m3/h' m3/h l/min", "-50\n"),
        ("MECH_CONVERT '-.6 m3/h;-1 l/s' m3/h l/min", "-10\n-60\n"),
        ("GLAND_BORE '100;4 in' 20", "140 mm\n141.6 mm\n"),
        ("MECH_CHECK GLAND_BORE 100 20", "OK\n"),
    ],
)
def test_call(command, line, said):
    assert command(f"call {line}") == (0, said, "")


@pytest.mark.parametrize("line", ["call -h", "call GLAND_BORE -1 --help"])
def test_call_has_help_too(run, line):
    assert "Call a function, as a cell would." in run(line)


def test_a_warning_is_given_once_and_apart_from_the_result(command):
    warning = "Warning: factor is 3; usual: 2 to 2.5\n"
    assert command("call GLAND_PACKING_THICKNESS 100 3") == (0, "30 mm\n", warning)
    assert command("call GLAND_PACKING_THICKNESS '100;25' 3") == (0, "30 mm\n15 mm\n", warning)


def test_a_range_with_errors_is_shown_and_the_first_is_explained(command):
    status, out, err = command("call GLAND_BORE '100;-1;-2' 20")
    assert (status, out) == (1, "140 mm\n#NUM!\n#NUM!\n")
    assert err.startswith("Error: GLAND_BORE: rod is -1 mm")


def test_a_table_of_results_is_not_wrapped_even_on_a_terminal(run, terminal):
    line = "call MECH_TOLERANCE GLAND_BORE 99..101 20"
    piped = run(line)
    terminal("stdout")
    assert run(line) == piped
    assert "139" in piped
