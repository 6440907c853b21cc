"""The extension in a real LibreOffice, on files without stored values."""

import os
import subprocess
import warnings

import pytest
from mechcells.core import CATALOGUE, __version__
from mechcells.install.libreoffice import extension, setup
from mechcells.install.libreoffice.programs import host_environment
from mechcells.udfs import FUNCTIONS
from mechcells.workbooks import export, recalc, template_names
from openpyxl.worksheet.formula import ArrayFormula
from support.books import BUILT, close_to, named_values, values_of, without_values, write_book
from support.calls import differences, write_calls
from support.office import Office

SIMULATION = "=VALVE_PEAK_LIFT(16540,1192,0.95,0,35,15.4,73.1)"


def computed(office, sources, folder):
    """A current LibreOffice gets the files as they are shipped; 7.4 their export for it."""
    (folder / "in").mkdir()
    prepared = [folder / "in" / source.name for source in sources]
    for source, path in zip(sources, prepared):
        if not office.binds_plain_names:
            export(source, path, "libreoffice")
        without_values(source if office.binds_plain_names else path, path)
    return office.convert(prepared, folder / "out")


@pytest.fixture(scope="module")
def left_out(office, tmp_path_factory):
    """LibreOffice can borrow scipy only from a Python of its own version. CI must have one."""
    folder = tmp_path_factory.mktemp("probe")
    probe = write_book(folder / "probe.xlsx", {"A1": SIMULATION})
    if os.environ.get("CI") or "lacks" not in str(
        values_of(*computed(office, [probe], folder))["A1"]
    ):
        return set()
    warnings.warn("LibreOffice has no scipy: valve motion is not tested in it", stacklevel=1)
    return {
        "valve-motion",
        *(name for name, one in CATALOGUE.items() if one.topic == "Valve motion"),
    }


def test_every_function(office, left_out, tmp_path):
    source, expected = write_calls(tmp_path / "calls.xlsx", sorted(CATALOGUE.keys() - left_out))
    assert differences(expected, values_of(*computed(office, [source], tmp_path))) == []


def test_the_self_test_passes(office, left_out, tmp_path):
    values = values_of(*computed(office, [BUILT / "mechcells-self-test.xlsx"], tmp_path))
    failed = {
        values[f"A{cell[1:]}"]
        for cell, value in values.items()
        if value == "FAIL" and cell[0] == "D"
    }
    assert failed <= left_out
    assert values["A3"] == f"{len(FUNCTIONS) + 7 - len(failed)} of {len(FUNCTIONS) + 7} pass"


def test_the_tools(office, tmp_path):
    calls = [
        'MECH_SOLVE("GAP_FLOW","gap","1 l/min",Z1,1272,600,5.5,1)',
        'MECH_CHECK("GLAND_BORE",-1,2)',
        'MECH_INFO("GAP_FLOW")',
        'MECH_CONVERT(3,"at","psi")',
    ]
    cells = {f"A{row}": f"={call}" for row, call in enumerate(calls, 1)}
    cells["B1"] = ArrayFormula(
        "B1:C9", '=MECH_TOLERANCE("GAP_FLOW","0.03..0.09",1272,{590,610},5.5,1)'
    )
    source = write_book(tmp_path / "tools.xlsx", cells)
    assert recalc(source, source).errors == []
    assert values_of(*computed(office, [source], tmp_path)) == close_to(values_of(source))


def test_every_template_computes_and_comes_back(office, left_out, written, tmp_path):
    sources = [written / f"{name}.xlsx" for name in template_names() if name not in left_out]
    for source, saved in zip(sources, computed(office, sources, tmp_path)):
        assert values_of(saved) == close_to(values_of(source)), source.name
        outcome = recalc(saved)
        assert outcome.ok, source.name
        assert outcome.values == close_to(named_values(source)), source.name


def test_the_form_for_old_versions_binds_in_every_version(office, tmp_path):
    export(BUILT / "cup-seal.xlsx", path := tmp_path / "old.xlsx", "libreoffice")
    [saved] = office.convert([without_values(path, path)], tmp_path / "out")
    assert named_values(saved) == close_to(named_values(BUILT / "cup-seal.xlsx"))


def test_without_scipy_a_function_says_what_it_lacks(tmp_path, monkeypatch):
    monkeypatch.setattr(extension, "_library_folders", list)
    office = Office().install()
    if (
        subprocess.run(
            ["python3", "-c", "import scipy"], env=host_environment(), capture_output=True
        ).returncode
        == 0
    ):
        pytest.skip("LibreOffice's Python has scipy of its own")
    cells = {"A1": "=GLAND_BORE(100,20)", "A2": SIMULATION}
    values = values_of(*computed(office, [write_book(tmp_path / "a.xlsx", cells)], tmp_path))
    office.close()
    assert values["A1"] == pytest.approx(140)
    assert (
        values["A2"] == "VALVE_PEAK_LIFT: needs numpy and scipy, which LibreOffice's Python lacks"
    )


def test_installing_twice_and_uninstalling():
    office = Office().install().install()
    with office.as_user():
        assert list(setup.diagnose(office.profile))[-1].state == __version__
        assert "Removed" in setup.uninstall(office.profile)
        assert list(setup.diagnose(office.profile))[-1].state == "not installed"
        assert "not installed" in setup.uninstall(office.profile)
    office.close()
