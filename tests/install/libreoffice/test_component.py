"""The component outside LibreOffice, with stand-ins for the modules that it provides."""

import math
import runpy
import struct
import sys
import sysconfig
from types import SimpleNamespace

import mechcells
import pytest
from mechcells.core import MissingLibraryError
from mechcells.udfs import FUNCTIONS
from support.books import ROOT

THIS_PYTHON = (sys.implementation.cache_tag, sysconfig.get_platform())


class UnoBase: ...


class XFunctions: ...


class ImplementationHelper(list):
    def addImplementation(self, create, name, services):
        self.append(SimpleNamespace(create=create, name=name, services=services))


@pytest.fixture
def load(monkeypatch):
    """Runs the file as LibreOffice does, before the interface is known; gives what it registers."""

    def load(kind=THIS_PYTHON, folders=()):
        unohelper = SimpleNamespace(Base=UnoBase, ImplementationHelper=ImplementationHelper)
        monkeypatch.setitem(sys.modules, "unohelper", unohelper)
        monkeypatch.setattr(sys, "path", list(sys.path))
        monkeypatch.setattr(mechcells, "LIBRARY_KIND", kind, raising=False)
        monkeypatch.setattr(mechcells, "LIBRARY_FOLDERS", folders, raising=False)
        names = runpy.run_path(str(ROOT / "install" / "libreoffice" / "component.py"))
        [implementation] = names["g_ImplementationHelper"]
        return implementation

    return load


@pytest.fixture
def calc(load, monkeypatch):
    implementation = load()
    monkeypatch.setitem(sys.modules, "org.mechcells", SimpleNamespace(XFunctions=XFunctions))
    return implementation.create(None)


def error_number(value):
    """Calc reads it from the fraction of a quiet NaN."""
    assert math.isnan(value)
    return int.from_bytes(struct.pack(">d", value)) - 0x7FF8000000000000


def test_it_registers_an_add_in_under_the_name_that_workbooks_hold(load):
    implementation = load()
    assert implementation.name == "org.mechcells.Functions"
    assert implementation.services == ("com.sun.star.sheet.AddIn",)


def test_it_has_a_method_for_every_function(calc):
    assert isinstance(calc, UnoBase) and isinstance(calc, XFunctions)
    assert {name for name in dir(calc) if not name.startswith("_")} == set(FUNCTIONS)


def test_libraries_are_borrowed_last_and_only_by_the_same_kind_of_python(load):
    before = list(sys.path)
    load(("cpython-27", THIS_PYTHON[1]), ["lent"])
    assert sys.path == before
    load(THIS_PYTHON, [before[0], "lent"])
    assert sys.path == [*before, "lent"]


def test_numbers_come_as_arrays(calc):
    assert calc.GLAND_BORE(100.0, 20.0, None) == ((pytest.approx(140),),)
    (good,), (bad,) = calc.GLAND_BORE(((100.0,), (-1.0,)), 20.0, None)
    assert (good, error_number(bad)) == (pytest.approx(140), 503)


@pytest.mark.parametrize(
    ("rod", "number"),
    [  # LibreOffice's help, "Error Codes in LibreOffice Calc"; #N/A is its FormulaError 0x7fff
        (-1.0, 503),
        ("thick", 519),
        ("#REF!", 524),
        ("#NAME?", 525),
        ("#DIV/0!", 532),
        ("#N/A", 32767),
        ("#SPILL!", 519),
    ],
)
def test_an_error_is_calcs_own(calc, rod, number):
    [[result]] = calc.GLAND_BORE(rod, 20.0, None)
    assert error_number(result) == number


def test_a_missing_library_is_said_in_the_cell(calc, monkeypatch):
    def compute(_):
        raise MissingLibraryError("needs scipy, which this Python lacks")

    monkeypatch.setitem(vars(FUNCTIONS["GLAND_BORE"]), "compute", compute)
    said = "GLAND_BORE: needs scipy, which LibreOffice's Python lacks"
    assert calc.GLAND_BORE(100.0, 20.0, None) == ((said,),)


def test_a_check_of_ranges_gives_its_first_finding(calc):
    assert calc.MECH_CHECK("GLAND_BORE", 100.0, 20.0) == "OK"
    assert calc.MECH_CHECK("GLAND_BORE", ((1.0, 2.0),), 20.0) == "OK"
    assert calc.MECH_CHECK("GLAND_BORE", ((1.0, -2.0, -3.0),), 20.0).startswith("rod is -2 mm")


def test_any_other_function_that_gives_a_text_takes_single_values(calc):
    duty = ("leather cup", "liquid", 100.0, 20.0)
    assert calc.SEAL_VERDICT(*duty, 0.3) == FUNCTIONS["SEAL_VERDICT"](*duty, 0.3)
    assert error_number(calc.SEAL_VERDICT(*duty, ((0.3, 0.4),))) == 519
    assert error_number(calc.SEAL_VERDICT(*duty, -1.0)) == 503
