"""With a stand-in for unopkg and soffice; test_in_libreoffice.py runs the real ones."""

import os
from pathlib import Path
from subprocess import CompletedProcess

import pytest
from mechcells.core import MechError, __version__
from mechcells.install.libreoffice import setup

REMEDY = "run `mechcells install libreoffice`"


def listed(identifier="org.mechcells", version=__version__, registered="yes"):
    return (
        f"Identifier: {identifier}\n  Version: {version}\n  URL: vnd.sun.star.expand:a.oxt\n"
        f"  is registered: {registered}\n  bundled Packages: {{\n    is registered: yes\n  }}\n"
    )


class StandInOffice:
    def __init__(self):
        self.programs = {"soffice": "soffice", "unopkg": "unopkg"}
        self.version = "LibreOffice 25.2.3.2 520(Build:2)"
        self.listing = listed("org.other")
        self.failure = ""
        self.commands = []  # of unopkg
        self.added = None

    def run(self, name, *arguments):
        if name == "soffice":
            assert arguments == ("--headless", "--version")
            return CompletedProcess(name, 0, self.version, "")
        self.commands.append(list(arguments))
        if self.failure:
            return CompletedProcess(name, 1, "ERROR:\n", self.failure)
        if arguments[0] == "add":
            self.added = Path(arguments[-1]).read_bytes()
        return CompletedProcess(name, 0, self.listing, "")


@pytest.fixture(autouse=True)
def calc(monkeypatch):
    calc = StandInOffice()
    monkeypatch.setattr(setup, "run_program", calc.run)
    monkeypatch.setattr(setup, "find_program", calc.programs.get)
    monkeypatch.setattr(setup, "build", lambda lend_libraries: b"lent" if lend_libraries else b"")
    monkeypatch.setattr(os, "geteuid", lambda: 1000, raising=False)
    return calc


def test_installing_replaces_the_extension_and_leaves_no_file(calc):
    assert setup.install() == "Installed the extension for you. Restart LibreOffice."
    [[*words, file]] = calc.commands
    assert (words, Path(file).name, calc.added) == (["add", "--force"], "mechcells.oxt", b"lent")
    assert not Path(file).exists()


def test_root_installs_for_all_users(calc, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    assert "for all users" in setup.install()
    assert calc.commands[0][:2] == ["add", "--shared"]


def test_windows_has_no_root(calc, monkeypatch):
    monkeypatch.delattr(os, "geteuid")
    assert "for you" in setup.install()
    assert "--shared" not in calc.commands[0]


def test_every_command_goes_to_the_profile_given(calc, monkeypatch, tmp_path):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    monkeypatch.chdir(tmp_path)
    calc.listing = listed()
    profile = Path("my profile")
    assert "for you" in setup.install(profile)
    setup.uninstall(profile)
    list(setup.diagnose(profile))
    option = f"-env:UserInstallation={tmp_path.as_uri()}/my%20profile"
    assert [words[:2] for words in calc.commands] == [
        [command, option] for command in ("add", "list", "remove", "list")
    ]


def test_a_failure_is_quoted_shortly_and_with_advice(calc):
    calc.failure = "x" * 1000
    with pytest.raises(MechError, match=r"^unopkg failed: ERROR: x{393} Close .*python3-uno"):
        setup.install()


def test_uninstalling_removes_only_what_is_there(calc):
    assert setup.uninstall() == "The extension is not installed."
    assert calc.commands == [["list"]]
    calc.listing = listed(registered="no")
    assert setup.uninstall() == "Removed the extension. Restart LibreOffice."
    assert calc.commands[-1] == ["remove", "org.mechcells"]


def test_a_listing_that_fails_shows_no_extension(calc):
    calc.failure = "no profile yet"
    assert setup.uninstall() == "The extension is not installed."


@pytest.mark.parametrize("missing", ["soffice", "unopkg"])
def test_an_absent_libreoffice_is_not_broken(calc, missing):
    del calc.programs[missing]
    [finding] = setup.diagnose()
    assert (finding.subject, finding.state, finding.broken) == ("LibreOffice", "not found", False)


@pytest.mark.parametrize(
    ("said", "state", "needs_export"),
    [
        ("LibreOffice 25.2.3.2 520(Build:2)", "25.2.3.2", False),
        ("LibreOffice 24.8.7.2 480(Build:2)", "24.8.7.2", True),
        ("LibreOffice 7.4.7.2 40(Build:2)", "7.4.7.2", True),
        ("", "found", False),
    ],
)
def test_an_older_libreoffice_gets_advice(calc, said, state, needs_export):
    calc.version = said
    finding, _ = setup.diagnose()
    assert (finding.subject, finding.state, finding.broken) == ("LibreOffice", state, False)
    assert ("--as libreoffice" in finding.remedy) == needs_export


@pytest.mark.parametrize(
    ("listing", "state", "remedy", "broken"),
    [
        (listed("org.other", "9", "no") + listed(), __version__, "", False),
        (listed().encode("utf-16-le").decode(), __version__, "", False),  # as on Windows
        (listed("org-mechcells"), "not installed", REMEDY, False),
        (listed(registered="no"), "disabled or half installed", REMEDY, True),
        (listed(registered="unknown"), "disabled or half installed", REMEDY, True),
        (listed(version="0.9"), f"0.9, but mechcells is {__version__}", REMEDY, True),
    ],
    ids=["sound", "utf-16", "another", "disabled", "failed", "old"],
)
def test_the_extensions_state(calc, listing, state, remedy, broken):
    calc.listing = listing
    _, finding = setup.diagnose()
    assert finding == ("LibreOffice extension", state, remedy, broken)
