import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from mechcells.core import MechError
from mechcells.install.libreoffice import programs

MAC = "/Applications/LibreOffice.app/Contents/MacOS"


@pytest.fixture
def installed_in(monkeypatch):
    """Pretends that soffice is in these folders; "PATH" stands for one on the PATH."""

    def installed_in(*folders, **environment):
        def which(name, path="PATH"):
            found = [one for one in map(Path, path.split(os.pathsep)) if one in map(Path, folders)]
            return str(found[0] / name) if found else None

        def glob(folder, pattern):
            return [one for one in map(Path, folders) if one.match(str(folder / pattern))]

        with monkeypatch.context() as patch:
            patch.setattr(shutil, "which", which)
            patch.setattr(Path, "glob", glob)
            patch.setattr(os, "environ", environment)
            found = programs.find_program("soffice")
        return found and Path(found).parent

    return installed_in


@pytest.mark.parametrize(
    ("folder", "environment"),
    [
        ("PATH", {}),
        (MAC, {}),
        ("/opt/libreoffice25.2/program", {}),
        ("/Programs/LibreOffice/program", {"PROGRAMFILES": "/Programs"}),
        ("/x86/LibreOffice/program", {"PROGRAMFILES": "/Programs", "PROGRAMFILES(X86)": "/x86"}),
    ],
)
def test_it_is_found_where_each_system_puts_it(installed_in, folder, environment):
    assert installed_in(folder, **environment) == Path(folder)


def test_the_choice_among_several_is_the_paths_or_else_always_the_same(installed_in):
    assert installed_in(MAC, "PATH") == Path("PATH")
    both = ["/opt/libreoffice24.8/program", "/opt/libreoffice25.2/program"]
    assert installed_in(*both) == installed_in(*reversed(both))
    assert installed_in("/elsewhere") is None


@pytest.mark.parametrize(("system", "path"), [("posix", "/usr/bin:/bin:/venv"), ("nt", "/venv")])
def test_libreoffice_is_kept_from_our_python(monkeypatch, system, path):
    ours = {"PYTHONPATH": "a", "PYTHONHOME": "b", "HOME": "c", "PATH": "/venv"}
    monkeypatch.setattr(programs, "os", SimpleNamespace(name=system, environ=ours, pathsep=":"))
    assert programs.host_environment() == {"HOME": "c", "PATH": path}


def test_a_programs_failure_and_output_come_back_whatever_the_bytes(monkeypatch):
    monkeypatch.setattr(programs, "find_program", {"unopkg": sys.executable}.get)
    monkeypatch.setenv("PYTHONTRIAL", "passed on")
    script = (
        "import os; os.write(1, b'out\\x81'); "
        "os.write(2, os.environ.get('PYTHONTRIAL', 'clean').encode()); os._exit(3)"
    )
    run = programs.run_program("unopkg", "-S", "-c", script)
    assert (run.returncode, run.stdout[:3], run.stderr) == (3, "out", "clean")


def test_a_missing_program_is_named(monkeypatch):
    monkeypatch.setattr(programs, "find_program", lambda _: None)
    with pytest.raises(MechError, match="not found: install it, or put its unopkg on the PATH"):
        programs.run_program("unopkg")


def test_a_program_can_neither_wait_for_an_answer_nor_hang(monkeypatch):
    def hang(command, stdin, timeout, **_):
        assert (stdin, timeout) == (subprocess.DEVNULL, 5 * 60)
        raise subprocess.TimeoutExpired(command, timeout)

    monkeypatch.setattr(programs, "find_program", str)
    monkeypatch.setattr(subprocess, "run", hang)
    with pytest.raises(MechError, match="unopkg gave no answer in 300 s; close LibreOffice"):
        programs.run_program("unopkg")
