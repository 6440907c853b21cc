"""Run by test_walk_through.py, in the copy that holds the samples of CONTRIBUTING.md.

GLAND_TRAVEL is a released function there that has gained `reserve` after `units`.
"""

import html
import json
import math
import re
import subprocess
import sys

import ironcalc
import openpyxl
import pytest
from mechcells import core, udfs, workbooks
from mechcells.cli.main import main
from mechcells.core.units.quantities import SYSTEMS
from mechcells.install.excel import addin
from oletools.olevba import VBA_Parser
from support.books import ROOT, close_to, values_of, without_values, write_book
from support.sheets import computed

INPUTS = {"C1": 2, "C2": "book", "C3": 0.5}
CALLS = {
    # As release 1.0.0 took them.
    "GLAND_TRAVEL(20)": 60,
    'GLAND_TRAVEL(2,2,"book")': 4,
    # With the new argument.
    "GLAND_TRAVEL(20,,,5)": 65,
    'GLAND_TRAVEL(20,2,"metric","1 in")': 65.4,
    'GLAND_TRAVEL(2,,"book","5 mm")': 6.5,
    "GLAND_TRAVEL(C1,3,C2,C3)": 6.5,
    "GLAND_TRAVEL(20,3,,-C3)": "#NUM!",
    'MECH_CHECK("GLAND_TRAVEL",2,3,"book",C3)': "OK",
    "GLAND_RING_LENGTH(100,20)": 120 * math.pi,
}
EXPECTED = {f"A{row}": value for row, value in enumerate(CALLS.values(), 1)}


@pytest.fixture
def book(tmp_path):
    cells = {cell: f"={call}" for cell, call in zip(EXPECTED, CALLS)}
    return write_book(tmp_path / "calls.xlsx", INPUTS | cells)


def assert_as_expected(values):
    assert {cell: values[cell] for cell in EXPECTED} == close_to(EXPECTED)


def exported(book, form):
    assert workbooks.export(book, book.with_stem(form), form) == []
    return without_values(book.with_stem(form), book.with_stem(form))


def test_python_and_the_command(capsys):
    assert core.gland_travel(0.02, reserve=[0, 0.005]) == pytest.approx([0.06, 0.065])
    assert udfs.GLAND_TRAVEL(2, 3, "book", reserve=0.5) == pytest.approx(6.5)
    assert main(["call", "GLAND_TRAVEL", "2", "reserve=0.5", "--units", "book"]) == 0
    assert capsys.readouterr().out == "6.5 cm\n"
    assert udfs.FUNCTIONS["GLAND_TRAVEL"].usage in (ROOT / "CONTRIBUTING.md").read_text("utf-8")


def test_recalc_and_report(book):
    workbooks.recalc(book, book)
    assert_as_expected(values_of(book))
    workbooks.report(book, page := book.with_suffix(".html"))
    words = html.unescape(re.sub("<[^>]*>", "", page.read_text(encoding="utf-8")))
    assert "3·2cm+0.5cm=6.5cm" in "".join(words.split())


def test_the_libreoffice_extension(book, office, tmp_path):
    [saved] = office.convert([exported(book, "libreoffice")], tmp_path / "out")
    assert_as_expected(values_of(saved))


def test_the_plain_export(book, bare_office, tmp_path):
    [saved] = bare_office.convert([exported(book, "plain")], tmp_path / "out")
    assert_as_expected(values_of(saved))


def test_the_lambda_export(book):
    model = ironcalc.load_from_xlsx(str(exported(book, "lambda")), "en", "UTC")
    model.evaluate()
    assert_as_expected({cell: model.get_cell_value_by_ref(f"Sheet1!{cell}") for cell in EXPECTED})


def test_excel(tmp_path):
    signature = "Function GLAND_TRAVEL(packing, Optional factor, Optional units, Optional reserve)"
    (path := tmp_path / "mechcells.xlam").write_bytes(addin.build(r"C:\Python\pythonw.exe"))
    assert signature in "".join(code for *_, code in VBA_Parser(str(path)).extract_macros())
    cells, bridge = [2.0, 3.0, "book", 0.5], "mechcells.udfs.excel_bridge"
    calls = [
        ("mechcells.udfs", "GLAND_TRAVEL", cells),
        (bridge, "call", ["GLAND_TRAVEL", *cells]),
        (bridge, "call", ["GLAND_TRAVEL", *cells[:3]]),  # from an add-in of release 1.0.0
    ]
    host = [sys.executable, ROOT / "tests" / "support" / "xlwings_host.py"]
    answer = json.loads(subprocess.check_output(host, input=json.dumps(calls), text=True))
    assert signature in answer["vba"]
    assert answer["results"] == pytest.approx([6.5, 6.5, 6])


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_template(tmp_path, system):
    outcome = workbooks.new("stuffing-box", tmp_path / "box.xlsx", units=system)
    assert outcome.ok
    volume = core.convert(outcome.values["ring_volume"], outcome.units["ring_volume"], "cm³")
    assert volume == pytest.approx(48 * math.pi)


@pytest.mark.parametrize("system", SYSTEMS)
def test_a_template_passes_the_new_argument(system):
    def define(s):
        packing = s.input("packing", "", "", "20 mm")
        s.result("travel", "", core.gland_travel(packing, reserve=packing / 4))

    outcome = computed(define, system)
    assert (outcome.errors, outcome.warnings) == ([], [])
    assert core.convert(outcome.values["travel"], outcome.units["travel"], "mm") == pytest.approx(
        65
    )


def test_a_released_template_keeps_its_formula():
    sheet = openpyxl.load_workbook(ROOT / "workbooks" / "built" / "waterworks-glands.xlsx").active
    formulas = [cell.value for cell in sheet["C"] if "GLAND_TRAVEL" in str(cell.value)]
    assert formulas == ["=GLAND_TRAVEL(packing)"]
