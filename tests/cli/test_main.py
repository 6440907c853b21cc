import gc
import io
import re
import runpy
import sys

import pytest
import typer
from mechcells import workbooks
from mechcells.cli import main
from mechcells.core import InputError, __version__
from mechcells.core.errors import DeclarationError

COMMANDS = {
    "Functions": "list show call",
    "Workbooks": "examples new recalc batch report export starter",
    "Add-ins": "install uninstall build-addin doctor self-test",
}


def test_the_version(command):
    assert command("--version") == (0, f"mechcells {__version__}\n", "")


def test_the_version_is_shown_whatever_follows(run):
    assert run("--version list") == f"mechcells {__version__}\n"


@pytest.mark.parametrize("line", ["", "-h", "--help"])
def test_help_lists_the_commands_in_groups(run, line):
    said = re.sub(r"\x1b\[[0-9;]*m", "", run(line))
    assert "Usage: mechcells " in said
    assert "completion" not in said
    first_words = " ".join(re.findall(r"^(?:.─| ?[│|]) ([A-Za-z][-a-z]+)", said, re.M))
    assert first_words.endswith(" ".join(f"{group} {names}" for group, names in COMMANDS.items()))


@pytest.mark.parametrize("name", ["list", "show", "recalc"])
def test_an_unknown_option_is_a_mistake_in_the_command_line(command, name):
    status, out, err = command(f"{name} --colour")
    assert (status, out) == (2, "")
    assert err.startswith("Error: No such option: --colour")


@pytest.mark.parametrize(
    ("error", "message"),
    [
        (InputError("rod is blank"), "rod is blank"),
        (DeclarationError("bore: mm + kg has no unit"), "bore: mm + kg has no unit"),
        (PermissionError(13, "Permission denied", "a.xlsx"), "a.xlsx: Permission denied"),
        (OSError("the disk is gone"), "the disk is gone"),
        (TypeError("x"), "internal error, TypeError('x'); MECHCELLS_DEBUG=1 shows where"),
    ],
)
def test_an_error_is_one_line_and_status_1(command, stand_in, error, message):
    stand_in(workbooks, "template_names", error)
    assert command("new") == (1, "", f"Error: {message}\n")


@pytest.mark.parametrize("error", [KeyError("x"), DeclarationError("x")])
def test_debugging_shows_where_code_is_at_fault(command, stand_in, monkeypatch, error):
    monkeypatch.setenv("MECHCELLS_DEBUG", "1")
    stand_in(workbooks, "template_names", error)
    with pytest.raises(type(error)):
        command("new")


@pytest.mark.parametrize("error", [InputError("x"), OSError("x")])
def test_debugging_leaves_a_users_mistake_as_it_is(command, stand_in, monkeypatch, error):
    monkeypatch.setenv("MECHCELLS_DEBUG", "1")
    stand_in(workbooks, "template_names", error)
    assert command("new") == (1, "", "Error: x\n")


@pytest.mark.parametrize("interrupt", [KeyboardInterrupt(), typer.Abort()])
def test_an_interrupt_ends_quietly_as_the_shell_expects(command, stand_in, interrupt):
    stand_in(workbooks, "template_names", interrupt)
    assert command("new") == (128 + 2, "", "")


def test_the_program_exits_with_the_status_and_suits_any_console(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="ascii", write_through=True)
    tuning = []
    monkeypatch.setattr(gc, "set_threshold", lambda count: tuning.append("seldom"))
    monkeypatch.setattr(gc, "freeze", lambda: tuning.append("not at exit"))
    monkeypatch.setattr(sys, "argv", ["mechcells", "show", "μ"])
    monkeypatch.setattr(sys, "stdout", io.StringIO())
    monkeypatch.setattr(sys, "stderr", console)
    with pytest.raises(SystemExit) as ended:
        main.run()
    assert ended.value.code == 1
    assert console.buffer.getvalue().startswith(b'Error: there is no function "mu"')
    assert tuning == ["seldom", "not at exit"]


@pytest.mark.parametrize(("name", "runs"), [("__main__", 1), ("__mp_main__", 0)])
def test_python_m_runs_the_program_but_a_batchs_worker_does_not(stand_in, name, runs):
    calls = stand_in(main, "run", None)
    runpy.run_module("mechcells.cli", run_name=name)
    assert len(calls) == runs
