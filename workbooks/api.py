"""Where each public name lives. It is loaded on first use: recalc should not wait for Typst."""

from importlib import import_module
from typing import Any

_HOMES = {
    "Case": "jobs.batch.job",
    "Outcome": "computing.outcome",
    "Problem": "computing.outcome",
    "batch": "jobs.batch.job",
    "examples": "jobs.fill.job",
    "export": "jobs.export.job",
    "new": "jobs.fill.job",
    "recalc": "jobs.recalc.job",
    "report": "jobs.report.job",
    "template_names": "jobs.fill.job",
}
PUBLIC_NAMES = list(_HOMES)


def load(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"mechcells.workbooks has no {name}")
    return getattr(import_module(f".{_HOMES[name]}", __package__), name)
