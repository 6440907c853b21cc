"""Which LAMBDAs a workbook gets. test_in_ironcalc.py computes them."""

import io
import re

import openpyxl
import pytest
from mechcells.udfs import FUNCTIONS
from mechcells.workbooks.files import FileError
from mechcells.workbooks.jobs.export.lambdas import exportable, lambda_text
from openpyxl.workbook.defined_name import DefinedName
from support.books import BUILT
from support.catalogue import CLOSED
from support.exports import Exported, book_data
from support.trial_formulas import RELEASED_LAMBDAS, with_longer_cup_friction

CALL = {"A1": "=TRIAL_GROWN(B1)", "B1": 3}
OWN = "_xlfn.LAMBDA(_xlpm.length,_xlpm.length+6)"


def names_in(exported):
    return openpyxl.load_workbook(io.BytesIO(exported.data)).defined_names


def parameters(text):
    return re.match(r"_xlfn\.LAMBDA\((.*?),_xlfn\.LET\(", text)[1].split(",")


def on_one_sheet(name, text):
    workbook = openpyxl.load_workbook(io.BytesIO(book_data(CALL, Other={})))
    workbook["Other"].defined_names[name] = DefinedName(name, attr_text=text)
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


def test_every_closed_form_has_a_lambda_within_excels_limits():
    names = openpyxl.load_workbook(BUILT / "mechcells-lambdas.xlsx", read_only=True).defined_names
    assert set(names) == set(exportable()) == set(CLOSED)
    assert all(len(one.attr_text) <= 8192 and len(one.comment) <= 255 for one in names.values())


@pytest.mark.usefixtures("trials")
class TestDefinitions:
    def test_those_that_are_called_are_defined_with_their_help(self):
        cells = {"A1": "=TRIAL_SIZE(3)+TRIAL_SOLVED(1)+TRIAL_COUNT(1)", "A2": "=TRIAL_ALLOY(1)"}
        names = names_in(Exported(cells, "lambda", {"share": "TRIAL_SHARE(2)"}))
        assert list(names) == ["share", "TRIAL_ALLOY", "TRIAL_COUNT", "TRIAL_SHARE", "TRIAL_SIZE"]
        assert names["TRIAL_SIZE"].comment.startswith('Twice a size, if "a" < b & c.')

    @pytest.mark.parametrize("form", ["plain", "libreoffice"])
    def test_other_forms_define_none(self, form):
        assert not names_in(Exported(CALL, form))

    def test_parameters_stand_in_the_order_of_a_call(self):
        text = lambda_text(FUNCTIONS["TRIAL_GROWN"], set())
        assert parameters(text) == ["_xlpm.length", "_xlop.cut", "_xlop.units", "_xlop.play"]

    def test_no_function_in_it_collapses_a_range_to_one_value(self):
        assert "MAX(" not in lambda_text(FUNCTIONS["TRIAL_LARGER"], set())

    def test_no_variable_has_a_name_of_the_workbooks_and_each_is_bound(self):
        taken = ["length", "length_", "Units", "unit_system", "given_play"]
        exported = Exported(CALL, "lambda", dict.fromkeys(taken, "1"))
        text = names_in(exported)["TRIAL_GROWN"].attr_text
        used = set(re.findall(r"_xlpm\.(\w+)", text))
        bound = {name.partition(".")[2] for name in parameters(text)}
        bound |= set(re.findall(r"_xlpm\.(\w+),(?:IF\(_xlfn\.ISOMITTED|MATCH)", text))
        assert used == bound
        assert not used & {name.lower() for name in taken}

    @pytest.mark.parametrize("own", [OWN, "lambda(length,length+6)"])
    def test_a_users_own_lambda_stays(self, own):
        names = names_in(Exported(CALL, "lambda", {"Trial_Grown": own}))
        assert {name: one.attr_text for name, one in names.items()} == {"Trial_Grown": own}

    def test_a_lambda_on_one_sheet_does_not_serve_the_others(self):
        exported = Exported(on_one_sheet("TRIAL_GROWN", OWN), "lambda")
        assert exported.book.defined("TRIAL_GROWN", "Other").text == OWN
        assert len(parameters(exported.book.defined("TRIAL_GROWN", "Sheet1").text)) == 4

    def test_another_name_that_would_hide_a_function_is_refused(self):
        for data in (book_data(CALL, {"trial_grown": "1"}), on_one_sheet("trial_grown", "1")):
            with pytest.raises(FileError, match="its own name trial_grown would hide"):
                Exported(data, "lambda")

    def test_a_name_may_be_that_of_a_function_that_is_not_called(self):
        names = names_in(Exported(CALL, "lambda", {"trial_size": "1"}))
        assert names["trial_size"].attr_text == "1"


class TestEarlierReleases:
    @pytest.fixture
    def released(self):
        return openpyxl.load_workbook(RELEASED_LAMBDAS).defined_names["CUP_FRICTION"].attr_text

    def exported(self, text, form="lambda"):
        names = names_in(Exported({"A1": 1}, form, {"Cup_Friction": text}))
        return names["Cup_Friction"].attr_text

    def test_our_lambda_gains_the_new_arguments(self, released, monkeypatch):
        with_longer_cup_friction(monkeypatch)
        assert parameters(self.exported(released))[-2:] == ["_xlop.units", "_xlop.wipers"]
        assert self.exported(released, "plain") == released

    def test_so_does_one_that_is_written_today(self, monkeypatch):
        with_longer_cup_friction(monkeypatch)
        longer = lambda_text(FUNCTIONS["CUP_FRICTION"], {"units", "unit_system"})
        shorter = longer.replace(",_xlop.wipers", "")
        assert parameters(self.exported(shorter))[-1] == "_xlop.wipers"

    def test_one_that_has_all_arguments_stays(self, released, monkeypatch):
        with_longer_cup_friction(monkeypatch)
        complete = released.replace("_xlop.units,", "_xlop.units,_xlop.wipers,")
        assert self.exported(complete) == complete

    @pytest.mark.parametrize(
        ("ours", "theirs"), [("_xlpm.width_", "_xlpm.lip"), ("_xlpm.unit_system", "_xlpm.system")]
    )
    def test_one_that_a_user_has_reworked_stays(self, released, monkeypatch, ours, theirs):
        with_longer_cup_friction(monkeypatch)
        reworked = released.replace(ours, theirs)
        assert self.exported(reworked) == reworked
