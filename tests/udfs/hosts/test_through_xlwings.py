"""The stock UDF module and the add-in's bridge, through xlwings' own call path."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from mechcells.core import CATALOGUE
from mechcells.udfs import FUNCTIONS
from mechcells.udfs.cells import flatten
from support.catalogue import as_cells, si_example

STOCK, BRIDGE = "mechcells.udfs", "mechcells.udfs.excel_bridge"
# As COM passes them.
MISSING, DIV_0, SPILL = -2147352572, -2146826281, -2146826243


def example_cells(name):
    if name in CATALOGUE:
        return as_cells(name, si_example(name), "metric")
    return list(FUNCTIONS[name].example)


CALLS = {name: (name, example_cells(name)) for name in FUNCTIONS} | {
    "skipped": ("GLAND_BOLT_FORCE", [14.0, 10.0, 2.7, MISSING, "book"]),
    "column": ("GLAND_BORE", [[[100.0], [-1.0], [None], [DIV_0]], 20.0]),
    "row": ("GLAND_BORE", [[[100.0, 200.0]], 20.0]),
    "impossible": ("GLAND_BOLT_FORCE", [100.0, 140.0, 3.0]),
    "error": ("GLAND_BORE", [DIV_0, 20.0]),
    "optional error": ("GLAND_BOLT_FORCE", [140.0, 100.0, 3.0, DIV_0]),
    "new error": ("GLAND_BOLT_FORCE", [140.0, 100.0, 3.0, SPILL]),
}


@pytest.fixture(scope="module")
def host():
    def padded(name, cells):
        return cells + [MISSING] * (
            sum(not one.repeats for one in FUNCTIONS[name].arguments) - len(cells)
        )

    calls = [(STOCK, name, padded(name, cells)) for name, cells in CALLS.values()]
    calls += [(BRIDGE, "call", [name, *padded(name, cells)]) for name, cells in CALLS.values()]
    script = Path(__file__).parents[2] / "support" / "xlwings_host.py"
    run = subprocess.run(
        [sys.executable, script], input=json.dumps(calls), capture_output=True, text=True
    )
    assert run.returncode == 0, run.stderr
    answer = json.loads(run.stdout)
    return answer | {
        STOCK: dict(zip(CALLS, answer["results"])),
        BRIDGE: dict(zip(CALLS, answer["results"][len(CALLS) :])),
    }


def test_stock_xlwings_finds_every_function_with_its_units(host):
    assert set(re.findall(r"^Function (\w+)\(", host["vba"], re.M)) == set(FUNCTIONS)
    assert (
        "Function GLAND_BOLT_FORCE(bore, rod, pressure, Optional factor, Optional units)"
        in host["vba"]
    )
    result, *arguments = host["help"]["GLAND_BOLT_FORCE"]
    assert "[N; book kgf, US lbf]" in result
    assert "[bar; book at, SI Pa, US psi]" in arguments[2]
    assert all(0 < len(text) <= 255 for texts in host["help"].values() for text in texts)


@pytest.mark.parametrize("route", [STOCK, BRIDGE])
def test_every_function_gives_what_python_gives(host, route):
    for name, function in FUNCTIONS.items():
        assert flatten(host[route][name]) == pytest.approx(
            flatten(function(*example_cells(name)))
        ), name


@pytest.mark.parametrize("route", [STOCK, BRIDGE])
def test_skipped_arguments_and_ranges(host, route):
    assert host[route]["skipped"] == pytest.approx(610.7, abs=0.05)
    assert host[route]["column"] == [[pytest.approx(140)], ["#NUM!"], ["#VALUE!"], ["#DIV/0!"]]
    assert host[route]["row"] == pytest.approx([140, 240])


def test_the_bridge_gives_codes_where_stock_xlwings_raises(host):
    cases = ("impossible", "error", "optional error", "new error")
    assert [host[BRIDGE][case] for case in cases] == ["#NUM!", "#DIV/0!", "#DIV/0!", "#SPILL!"]
    assert all(host[STOCK][case].startswith("raised GLAND_") for case in cases)
