"""The counts and lists inside pages that are otherwise not generated."""

import re

from mechcells.core.catalogue import SUBJECTS
from mechcells.core.units.quantities import QUANTITIES, SYSTEMS
from mechcells.udfs import FUNCTIONS
from mechcells.workbooks.templates.catalogue import TEMPLATES

from .reference import table_row


def _with_table(page: str, headings: list[str], rows: list[list[str]]) -> str:
    """The page with new rows in the table whose first heading is the same."""
    lines = [table_row(*row) for row in (headings, ["---"] * len(headings), *rows)]
    old = re.compile(rf"^\| {headings[0]} \|.*\n(?:\|.*\n)*", re.M)
    return old.sub(lambda _: "\n".join(lines) + "\n", page, count=1)


def with_counts(readme: str) -> str:
    counts = f"{len(FUNCTIONS)} spreadsheet functions and {len(TEMPLATES)} calculation sheets"
    return re.sub(r"\d+ spreadsheet functions and \d+ calculation sheets", counts, readme)


def with_templates(page: str) -> str:
    rows = []
    for subject in SUBJECTS:
        for name, template in sorted(TEMPLATES.items()):
            if template.subject == subject.folder:
                kind = "worked example" if template.is_worked_example else "design sheet"
                rows.append([subject.title, f"`{name}`", kind, template.title])
    return _with_table(page, ["Subject", "Template", "Kind", "Task"], rows)


def with_quantities(page: str) -> str:
    headings = ["Quantity", *(f'"{system}"' for system in SYSTEMS)]
    headings[1] += " (default)"
    rows = [[one.name, *one.spellings.values()] for one in QUANTITIES if one.spellings["SI"]]
    return _with_table(page, headings, rows)
