"""What a release offered keeps working. Never edit or remove what is recorded here."""

import csv
from pathlib import Path

import pytest
from interface import interface_facts, released_facts
from mechcells.workbooks import batch, recalc, report
from support.books import close_to, values_of

HERE = Path(__file__).parent


def test_nothing_released_is_lost():
    lost = sorted(released_facts() - interface_facts())
    assert lost == [], "this breaks released workbooks or programs: see CONTRIBUTING.md"


@pytest.mark.parametrize(
    "stored", sorted(HERE.glob("*/*.xlsx")), ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_a_stored_workbook_gives_the_same_values(stored, tmp_path):
    def kept(path):
        """Messages may be reworded."""
        verdicts = ("pass", "FAIL", "warn", "error")
        return {
            cell: value
            for cell, value in values_of(path).items()
            if not isinstance(value, str) or value in verdicts
        }

    outcome = recalc(stored, tmp_path / stored.name)
    assert (outcome.errors, outcome.not_computed) == ([], [])
    simulated = stored.stem in ("valve-motion", "every-function")
    assert kept(tmp_path / stored.name) == close_to(kept(stored), rel=1e-5 if simulated else 1e-9)
    report(stored, tmp_path / "report.html")


@pytest.mark.parametrize(
    "cases", sorted(HERE.glob("*/cases.csv")), ids=lambda path: path.parent.name
)
def test_a_stored_table_of_cases_gives_the_same_summary(cases, tmp_path):
    def cell(text):
        try:
            return float(text)
        except ValueError:
            return text

    def rows(folder):
        with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
            return [
                {key: cell(text) for key, text in row.items() if key != "message"}
                for row in csv.DictReader(file)
            ]

    batch("cup-seal", cases, tmp_path, keep=["note"])
    for now, before in zip(rows(tmp_path), rows(cases.parent), strict=True):
        assert {key: now[key] for key in before} == close_to(before)
