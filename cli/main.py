"""The list of commands, and how mistakes reach the user."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from ..core import __version__
from ..core.errors import DeclarationError, MechError
from . import addins, functions, headless, templates
from .output import Status, complain, say

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_GROUPS = {
    "Functions": {"list": functions.list_functions, "show": functions.show, "call": functions.call},
    "Workbooks": {
        "examples": templates.examples,
        "new": templates.new,
        "recalc": headless.recalc,
        "batch": headless.batch,
        "report": headless.report,
        "export": headless.export,
        "starter": templates.starter,
    },
    "Add-ins": {
        "install": addins.install,
        "uninstall": addins.uninstall,
        "build-addin": addins.build_addin,
        "doctor": addins.doctor,
        "self-test": templates.self_test,
    },
}
for _group, _commands in _GROUPS.items():
    for _name, _command in _commands.items():
        _parser = functions.CallParser if _command is functions.call else None
        app.command(_name, cls=_parser, rich_help_panel=_group)(_command)


def _show_version(wanted: bool) -> None:
    if wanted:
        say(f"mechcells {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Handbook calculations for seals, valves, rods, joints and brakes, as cell functions."""


def _explained(error: Exception) -> str:
    if isinstance(error, MechError | DeclarationError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error)
    return f"internal error, {error!r}; MECHCELLS_DEBUG=1 shows where"


def main(arguments: list[str]) -> int:
    """Run one command and give its exit status."""
    try:
        status = app(arguments or ["--help"], prog_name="mechcells", standalone_mode=False)
    except typer.TyperException as error:
        complain(error.format_message())
        return Status.USAGE
    except (KeyboardInterrupt, typer.Abort):
        return Status.INTERRUPTED
    except Exception as error:
        is_fault_in_code = not isinstance(error, MechError | OSError)
        if is_fault_in_code and os.environ.get("MECHCELLS_DEBUG"):
            raise
        complain(_explained(error))
        return Status.REFUSED
    return status or Status.OK


def run() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="mechcells")
    # A workbook is many small objects that all stay alive; looking for garbage among them is slow.
    gc.set_threshold(50_000)
    status = main(sys.argv[1:])
    gc.freeze()  # and needless at exit
    sys.exit(status)
