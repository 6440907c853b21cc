import re
import sys
import tomllib
from importlib import metadata
from types import SimpleNamespace

import pytest
from mechcells.core import __version__
from mechcells.install import doctor
from mechcells.install.findings import Finding
from support.books import ROOT


@pytest.fixture
def findings(monkeypatch):
    """By subject, on a system that lacks scipy and has every other library in version 7."""

    def version(name):
        if name == "scipy":
            raise metadata.PackageNotFoundError(name)
        return "7"

    monkeypatch.setattr(metadata, "version", version)
    monkeypatch.setattr(doctor.excel, "diagnose", lambda place: [Finding("Excel", place)])
    monkeypatch.setattr(doctor.libreoffice, "diagnose", lambda place: [Finding("Calc", place)])

    def findings(platform, *places):
        monkeypatch.setattr(doctor, "sys", SimpleNamespace(platform=platform, executable="/python"))
        return {finding.subject: finding for finding in doctor.diagnose(*places)}

    return findings


def test_versions_come_first_and_each_host_is_asked_about_its_place(findings):
    ours, python, *_, excel, calc = findings("linux", "folder", "profile").values()
    assert ours == ("mechcells", __version__, "", False)
    assert python.state == f"{sys.version.split()[0]} at /python"
    assert (excel.state, calc.state) == ("folder", "profile")


def test_a_missing_library_is_broken(findings):
    found = findings("linux")
    assert found["scipy"] == ("scipy", "missing", "run `pip install scipy`", True)
    assert found["numpy"] == ("numpy", "7", "", False)


def test_only_windows_needs_pywin32(findings):
    systems = ["linux", "darwin", "win32"]
    assert ["pywin32" in findings(system) for system in systems] == [False, False, True]


def test_every_library_that_it_asks_for_is_a_dependency(findings):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    dependencies = {re.match(r"[\w-]+", line)[0] for line in project["dependencies"]}
    assert findings("linux").keys() - dependencies == {"mechcells", "Python", "Excel", "Calc"}
