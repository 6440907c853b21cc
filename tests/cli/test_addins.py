"""What installs and builds is stood in for; tests/install tries it."""

from pathlib import Path

import pytest
from mechcells.install import doctor
from mechcells.install.excel import addin, stamp
from mechcells.install.excel import setup as excel
from mechcells.install.findings import Finding
from mechcells.install.libreoffice import extension
from mechcells.install.libreoffice import setup as libreoffice


@pytest.fixture(autouse=True)
def hosts(stand_in):
    """Always, so that no fault in a command can reach a real installation."""
    return {
        f"{action} {name}": stand_in(setup, action, f"Did {action} {name}.")
        for name, setup in (("excel", excel), ("libreoffice", libreoffice))
        for action in ("install", "uninstall")
    }


@pytest.mark.parametrize("action", ["install", "uninstall"])
@pytest.mark.parametrize(
    ("words", "host", "place"),
    [
        ("excel", "excel", {"folder": None}),
        ("Excel --folder x", "excel", {"folder": Path("x")}),
        ("LibreOffice", "libreoffice", {"profile": None}),
        ("libreoffice --profile x", "libreoffice", {"profile": Path("x")}),
    ],
)
def test_each_host_gets_its_own_place(run, hosts, action, words, host, place):
    assert run(f"{action} {words}") == f"Did {action} {host}.\n"
    assert hosts[f"{action} {host}"] == [place]


@pytest.mark.parametrize("line", ["install excel --profile x", "uninstall libreoffice --folder x"])
def test_the_other_hosts_place_is_refused(run, hosts, line):
    assert run(line, 1) == "Error: --folder is for Excel, and --profile for LibreOffice\n"
    assert not any(hosts.values())


@pytest.mark.parametrize(("flags", "python"), [("", None), ("--python C:/p.exe", "C:/p.exe")])
def test_the_excel_add_in_is_written(run, stand_in, tmp_path, flags, python):
    calls = stand_in(addin, "build", b"xlam")
    assert run(f"build-addin excel -o a.XLAM {flags}") == "Wrote a.XLAM\n"
    assert (tmp_path / "a.XLAM").read_bytes() == b"xlam"
    assert calls == [{"interpreter": python}]


def test_an_extension_for_another_computer_borrows_nothing_from_this_one(run, stand_in, tmp_path):
    calls = stand_in(extension, "build", b"oxt")
    assert run("build-addin libreoffice -o a.oxt") == "Wrote a.oxt\n"
    assert (tmp_path / "a.oxt").read_bytes() == b"oxt"
    assert calls == [{}]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("excel -o a.oxt", "cannot write a.oxt: the add-in's name must end in .xlam"),
        ("libreoffice -o a.xlam", "cannot write a.xlam: the add-in's name must end in .oxt"),
        ("libreoffice -o a.oxt --python /p", "--python is for Excel; LibreOffice runs its own"),
    ],
)
def test_a_build_that_cannot_work_is_refused(run, tmp_path, words, cause):
    assert run(f"build-addin {words}", 1) == f"Error: {cause}\n"
    assert list(tmp_path.iterdir()) == []


def test_only_our_own_add_in_is_replaced(run, stand_in, tmp_path):
    stand_in(addin, "build", b"new")
    (tmp_path / "a.xlam").write_bytes(b"mine")
    assert "not built by mechcells and is left alone" in run("build-addin excel -o a.xlam", 1)
    assert (tmp_path / "a.xlam").read_bytes() == b"mine"
    stand_in(stamp, "read_stamp", stamp.Stamp("0.9", "0.30", "python"))
    run("build-addin excel -o a.xlam")
    assert (tmp_path / "a.xlam").read_bytes() == b"new"


def test_doctor_passes_unless_something_is_broken(command, stand_in):
    findings = [Finding("Python", "3.11"), Finding("Excel", "absent", "buy it")]
    calls = stand_in(doctor, "diagnose", findings)
    sound = "Python  3.11\nExcel   absent; buy it\n"
    assert command("doctor") == (0, sound, "")
    findings.append(Finding("numpy", "missing", "get it", broken=True))
    broken = f"{sound}numpy   BROKEN: missing; get it\n"
    assert command("doctor --folder a --profile b") == (1, broken, "")
    assert [list(call.values()) for call in calls] == [[None, None], [Path("a"), Path("b")]]
