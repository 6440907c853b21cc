import re
from xml.etree import ElementTree

import pytest
from mechcells.install.libreoffice import signatures
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.function import Argument
from support.addins import trial_function

OOR = "{http://openoffice.org/2001/registry}"
ROD = Argument("rod", "its diameter")
OPEN_LIST = Argument("rest", "and so on", repeats=True)


@pytest.fixture
def catalogue(monkeypatch):
    def catalogue(*functions):
        monkeypatch.setattr(signatures, "FUNCTIONS", {one.name: one for one in functions})

    return catalogue


def as_dicts(element):
    """A node as a dict of its children by name, and a property as its text."""
    if element.tag == "prop":
        return element.findtext("value")
    return {child.get(f"{OOR}name"): as_dicts(child) for child in element}


def configured():
    root = ElementTree.fromstring(signatures.configuration_xcu())
    return as_dicts(root)["AddInInfo"]["org.mechcells.Functions"]["AddInFunctions"]


def test_a_function_gives_an_array_unless_it_gives_a_text(catalogue):
    catalogue(trial_function(ROD, ROD), trial_function(ROD, name="WORD", gives_text=True))
    assert " ".join(signatures.interface_idl().split()) == (
        "module org { module mechcells { interface XFunctions { "
        "sequence<sequence<any> > TRIAL([in] any p00, [in] any p01); "
        "any WORD([in] any p00); }; }; };"
    )


def test_the_wizard_gets_names_and_help_whatever_they_hold(catalogue):
    catalogue(trial_function(ROD, Argument("gap", "s < d & ]]>"), help="<b>Rötscher & Co</b>"))
    assert configured() == {
        "TRIAL": {
            "DisplayName": "TRIAL",
            "Description": "<b>Rötscher & Co</b>",
            "Category": "Add-In",
            "CompatibilityName": "TRIAL",
            "Parameters": {
                "p00": {"DisplayName": "rod", "Description": "its diameter"},
                "p01": {"DisplayName": "gap", "Description": "s < d & ]]>"},
            },
        }
    }


def test_our_nodes_are_added_to_those_of_calcs_schema(catalogue):
    catalogue(trial_function(ROD))
    root = ElementTree.fromstring(signatures.configuration_xcu())
    assert root.tag == f"{OOR}component-data"
    assert root.attrib == {f"{OOR}name": "CalcAddIns", f"{OOR}package": "org.openoffice.Office"}
    added = [node.get(f"{OOR}name") for node in root.iter() if node.get(f"{OOR}op") == "replace"]
    assert added == ["org.mechcells.Functions", "TRIAL", "p00"]


@pytest.mark.parametrize(("longest", "repeats"), [(5, 20), (17, 20), (18, 21)])
def test_an_open_list_has_room_to_check_a_solution_of_any_function(catalogue, longest, repeats):
    catalogue(trial_function(ROD, ROD, OPEN_LIST), trial_function(*[ROD] * longest, name="LONG"))
    names = [one["DisplayName"] for one in configured()["TRIAL"]["Parameters"].values()]
    assert names == ["rod", "rod", *(f"argument {at + 1}" for at in range(repeats))]


def test_both_files_declare_every_function_with_the_same_parameters():
    methods = re.findall(r" (\w+)\((.*)\);", signatures.interface_idl())
    declared = {name: re.findall(r"\[in\] any (\w+)", listed) for name, listed in methods}
    assert list(declared) == list(FUNCTIONS)
    assert declared == {name: sorted(one["Parameters"]) for name, one in configured().items()}
