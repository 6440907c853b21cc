"""The decorator that declares a formula."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar, cast

from .formula import Formula
from .parameters import Term

Body = TypeVar("Body", bound=Callable[..., Any])


class Topic:
    """A group of formulas, and the glossary of the argument names that they share."""

    def __init__(self, title: str, **glossary: Term) -> None:
        self.title, self.glossary = title, glossary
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
        """

        def declare(body: Body) -> Body:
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
            self.formulas.append(formula)
            return cast(Body, formula.function)

        return declare
