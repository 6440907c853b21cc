"""The decorator that declares a formula."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any, TypeVar, cast

from ..errors import DeclarationError, did_you_mean
from .formula import Formula
from .parameters import Term

Body = TypeVar("Body", bound=Callable[..., Any])


def _require_used(terms: Iterable[str], formula: Formula) -> None:
    """A misspelt term would silently leave its argument with the glossary's range."""
    names = [item.name for item in formula.parameters]
    for name in terms:
        if name not in names:
            raise DeclarationError(f"there is no argument {name}{did_you_mean(name, names)}")


class Topic:
    """A group of formulas, and the glossary of the argument names that they share."""

    def __init__(self, title: str, **glossary: Term) -> None:
        self.title = title
        self.glossary = glossary
        self.formulas: list[Formula] = []

    def formula(
        self,
        symbol: str,
        source: str,
        example: str,
        *,
        signed: bool = False,
        closed_form: bool = True,
        **own_terms: Term,
    ) -> Callable[[Body], Body]:
        """Declare a function; its name in capitals is the cell function.

        `example` reads "140 mm; 100 mm; 2.7 at -> 5989 N", with a result that is known from
        elsewhere. A result is refused when negative unless `signed`. A body that needs a solver
        or loops is not `closed_form`. `own_terms` replace glossary entries for this function.
        Arguments after a `*` in the signature follow `units` in a cell.
        """

        def declare(body: Body) -> Body:
            try:
                formula = Formula(
                    body,
                    self.title,
                    self.glossary | own_terms,
                    symbol=symbol,
                    source=source,
                    example=example,
                    signed=signed,
                    closed_form=closed_form,
                )
                _require_used(own_terms, formula)
            except DeclarationError as error:
                raise DeclarationError(f"{body.__name__}: {error}") from None
            self.formulas.append(formula)
            return cast(Body, formula.function)

        return declare
