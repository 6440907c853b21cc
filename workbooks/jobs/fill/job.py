"""Writing templates: one with a user's values, or all of them as examples."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ...computing.compute import compute
from ...computing.outcome import Outcome
from ...sheet.template import Template
from ...sheet.writer import write_template
from ...templates.catalogue import TEMPLATES, find_template
from ...xlsx.book import Book
from ..export.job import export_book


class Comparison(NamedTuple):
    """A result of a worked example beside the one that the book prints."""

    label: str
    unit: str
    computed: Any
    printed: float
    agrees: bool
    why: str


class Example(NamedTuple):
    name: str
    path: Path
    outcome: Outcome
    comparisons: list[Comparison]


def template_names() -> dict[str, str]:
    """Each template's title by its name, the worked examples first."""
    ordered = sorted(TEMPLATES.values(), key=lambda one: (not one.is_worked_example, one.name))
    return {template.name: template.title for template in ordered}


def template_book(template: str, units: str | None = None) -> Book:
    """The template's formulas, not yet computed."""
    return Book(write_template(find_template(template), units))


def new(
    template: str,
    target: str | Path,
    values: Mapping[str, Any] | None = None,
    units: str | None = None,
) -> Outcome:
    """Write a template, computed for `values`, in the unit system `units` or else in its own."""
    book = template_book(template, units)
    outcome = compute(book, values)
    book.save(target)
    return outcome


def _comparisons(template: Template, outcome: Outcome) -> Iterator[Comparison]:
    for row in template.sheet().rows:
        if row.printed is not None:
            value = outcome.values[row.cell.name]
            agrees = type(value) is float and row.printed.agrees(value, row.cell.unit)
            yield Comparison(row.label, row.cell.unit, value, row.printed.number, agrees, row.why)


def _write_example(template: Template, folder: Path) -> Example:
    path = folder / f"{template.name}.xlsx"
    book = template_book(template.name)
    outcome = compute(book)
    book.save(path)
    plain, _ = export_book(book.to_bytes(), "plain")
    plain.save(folder / "plain" / path.name)
    return Example(template.name, path, outcome, list(_comparisons(template, outcome)))


def examples(
    folder: str | Path, on_example: Callable[[Example], None] | None = None
) -> list[Example]:
    """Write every template to `folder`, and a version that needs no add-in to `folder/plain`."""
    written = []
    for name in template_names():
        example = _write_example(TEMPLATES[name], Path(folder))
        written.append(example)
        if on_example is not None:
            on_example(example)
    return written
