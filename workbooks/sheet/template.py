"""The decorator that declares a template, and the list that it fills."""

from collections.abc import Callable
from dataclasses import dataclass

from ...core.declaration.tracing import with_symbolic_constants
from ...core.errors import DeclarationError
from ...core.units.quantities import unit_system
from .definition import Sheet
from .rows import Row


@dataclass(frozen=True)
class Template:
    name: str
    title: str
    source: str
    units: str
    is_worked_example: bool
    define: Callable[[Sheet], None]

    @property
    def subject(self) -> str:
        """The folder that holds its definition."""
        return self.define.__module__.split(".")[-2]

    def sheet(self, units: str | None = None) -> Sheet:
        sheet = Sheet(self.units if units is None else unit_system(units), self.units)
        try:
            with_symbolic_constants(self.define)(sheet)
            for row in sheet.rows:
                self._require_sound(row)
        except DeclarationError as error:
            raise DeclarationError(f"template {self.name}: {error}") from None
        return sheet

    def _require_sound(self, row: Row) -> None:
        """What shows only once all rows are defined, or in view of the kind of template."""
        if (row.printed or row.why) and not self.is_worked_example:
            raise DeclarationError(f"{row.cell.name}: only a worked example has printed results")
        if isinstance(row.value, str) and row.choices is None:
            raise DeclarationError(f"{row.cell.name}: no formula takes it, so it has no options")


TEMPLATES: dict[str, Template] = {}
Definition = Callable[[Sheet], None]


def _declare(
    title: str, source: str, units: str, is_worked_example: bool
) -> Callable[[Definition], Definition]:
    def register(define: Definition) -> Definition:
        name = define.__name__.replace("_", "-")
        if name in TEMPLATES:
            raise DeclarationError(f"the template {name} is declared twice")
        TEMPLATES[name] = Template(name, title, source, units, is_worked_example, define)
        return define

    return register


def worked_example(title: str, source: str) -> Callable[[Definition], Definition]:
    """A sheet in the book's units, held against its printed results."""
    return _declare(title, source, "book", is_worked_example=True)


def design_sheet(title: str, source: str) -> Callable[[Definition], Definition]:
    return _declare(title, source, "metric", is_worked_example=False)
