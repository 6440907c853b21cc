"""Templates, and the jobs that need no spreadsheet program: see docs/python.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .batching import Case, batch
    from .exporting import export
    from .filling import examples, new, template_names
    from .outcome import Outcome, Problem
    from .recalculation import recalc
    from .reporting import report

__all__ = [
    "Case",
    "Outcome",
    "Problem",
    "batch",
    "examples",
    "export",
    "new",
    "recalc",
    "report",
    "template_names",
]

# Loaded on first use: recalculating should not wait for openpyxl or Typst.
_HOMES = {
    "Case": "batching",
    "batch": "batching",
    "export": "exporting",
    "examples": "filling",
    "new": "filling",
    "template_names": "filling",
    "Outcome": "outcome",
    "Problem": "outcome",
    "recalc": "recalculation",
    "report": "reporting",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"mechcells.workbooks has no {name}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
