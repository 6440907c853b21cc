"""With an add-in that holds only its stamp; test_addin.py builds the real one."""

import sys
from importlib import metadata
from pathlib import Path
from types import SimpleNamespace

import pytest
from mechcells.core import MechError, __version__
from mechcells.install.archives import zipped
from mechcells.install.excel import setup
from mechcells.install.excel.stamp import Stamp, read_stamp

CURRENT = Stamp(__version__, metadata.version("xlwings"), sys.executable)
REMEDY = "close Excel and run `mechcells install excel`"
ELSEWHERE = "on a Mac or the web, use `mechcells export IN -o OUT --as lambda`"


def stamped(stamp):
    return zipped({"docProps/core.xml": stamp.xml().encode()})


@pytest.fixture(autouse=True)
def quick_build(monkeypatch, tmp_path):
    monkeypatch.setattr(setup, "build", lambda: stamped(CURRENT))
    monkeypatch.setenv("APPDATA", str(tmp_path))


@pytest.fixture
def system(monkeypatch):
    return lambda platform: monkeypatch.setattr(setup, "sys", SimpleNamespace(platform=platform))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "mechcells.xlam"


def test_installing_twice_diagnosing_and_uninstalling(tmp_path, path):
    assert list(setup.diagnose(tmp_path)) == [("Excel add-in", "not installed", REMEDY, False)]
    path.write_bytes(stamped(CURRENT._replace(mechcells="0.1")))
    for _ in range(2):
        assert setup.install(tmp_path) == f"Installed {path}. Restart Excel."
    assert list(tmp_path.iterdir()) == [path]
    assert read_stamp(path) == CURRENT
    sound = ("Excel add-in", f"{path}, running {sys.executable}", "", False)
    assert list(setup.diagnose(tmp_path)) == [sound]
    assert setup.uninstall(tmp_path) == f"Removed {path}."
    assert not path.exists()
    assert setup.uninstall(tmp_path) == "The add-in is not installed."


def test_on_windows_it_goes_into_xlstart(system, tmp_path):
    system("win32")
    setup.install()
    path = tmp_path / "Microsoft" / "Excel" / "XLSTART" / "mechcells.xlam"
    assert read_stamp(path) == CURRENT
    assert str(path) in next(setup.diagnose()).state
    setup.uninstall()
    assert not path.exists()


@pytest.mark.parametrize("platform", ["linux", "darwin", "win32"])
def test_without_xlstart_the_user_is_shown_another_way(system, monkeypatch, platform):
    system(platform)
    if platform == "win32":
        monkeypatch.delenv("APPDATA")
    with pytest.raises(MechError, match=f"runs on Windows only; {ELSEWHERE}"):
        setup.install()
    assert setup.uninstall() == "The add-in is not installed."
    assert list(setup.diagnose()) == [("Excel add-in", "needs Windows", ELSEWHERE, False)]


@pytest.mark.parametrize("action", [setup.install, setup.uninstall])
def test_a_file_of_the_users_is_left_alone(tmp_path, path, action):
    path.write_text("mine")
    with pytest.raises(MechError, match="left alone"):
        action(tmp_path)
    assert path.read_text() == "mine"
    [finding] = setup.diagnose(tmp_path)
    assert finding[1:] == (f"{path} is damaged, or not ours", f"move it away, then {REMEDY}", True)


def test_an_add_in_that_excel_holds_open_cannot_be_removed(tmp_path, monkeypatch):
    def locked(_):
        raise PermissionError(13, "Access is denied")

    setup.install(tmp_path)
    monkeypatch.setattr(Path, "unlink", locked)
    with pytest.raises(
        MechError, match=r"cannot remove .*: Access is denied \(is it open in Excel"
    ):
        setup.uninstall(tmp_path)


@pytest.mark.parametrize(
    ("change", "state"),
    [
        ({"interpreter": r"C:\old\pythonw.exe"}, r"its Python, C:\old\pythonw.exe, is gone"),
        ({"mechcells": "0.1"}, f"built for mechcells 0.1 and xlwings {CURRENT.xlwings}"),
        ({"xlwings": "0.2"}, f"built for mechcells {__version__} and xlwings 0.2"),
    ],
)
def test_an_outdated_add_in_is_broken(tmp_path, path, change, state):
    path.write_bytes(stamped(CURRENT._replace(**change)))
    assert list(setup.diagnose(tmp_path)) == [("Excel add-in", state, REMEDY, True)]
