import inspect
import shlex
import sys
from typing import NamedTuple

import pytest
from mechcells.cli.main import main


class Ran(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    """Runs a command line in an empty folder."""
    monkeypatch.chdir(tmp_path)
    for name in ("MECHCELLS_DEBUG", "FORCE_COLOR", "TTY_COMPATIBLE", "TTY_INTERACTIVE"):
        monkeypatch.delenv(name, raising=False)

    def command(line):
        return Ran(main(shlex.split(line)), *capsys.readouterr())

    return command


@pytest.fixture
def run(command):
    """Gives all that a command printed, and holds it to its exit status."""

    def run(line, status=0):
        ran = command(line)
        assert ran.status == status, ran
        return ran.out + ran.err

    return run


@pytest.fixture
def stand_in(monkeypatch):
    """Replaces a function by one that gives `result`; gives its calls, by parameter name."""

    def stand_in(module, name, result):
        signature = inspect.signature(getattr(module, name))
        calls = []

        def record(*given, **named):
            calls.append(signature.bind(*given, **named).arguments)
            if isinstance(result, BaseException):
                raise result
            return result(calls[-1]) if callable(result) else result

        record.__signature__ = signature
        monkeypatch.setattr(module, name, record)
        return calls

    return stand_in


@pytest.fixture
def terminal(monkeypatch, capsys):
    """Makes "stdout" or "stderr" a terminal of 60 columns."""

    def terminal(*streams):
        monkeypatch.setenv("TERM", "xterm")
        monkeypatch.setenv("COLUMNS", "60")
        for stream in streams:
            monkeypatch.setattr(getattr(sys, stream), "isatty", lambda: True)

    return terminal
