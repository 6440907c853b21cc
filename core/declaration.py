"""The decorator that declares a formula, and the catalogue that it fills."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any, TypeVar, cast

from .errors import InputError, did_you_mean, quoted
from .formula import Formula
from .parameters import Term
from .rules import current_listener

CATALOGUE: dict[str, Formula] = {}

Body = TypeVar("Body", bound=Callable[..., Any])


def find_formula(name: object) -> Formula:
    """The formula of this name, in any letter case."""
    wanted = name.strip().upper() if isinstance(name, str) else ""
    if wanted not in CATALOGUE:
        raise InputError(
            f"there is no formula {quoted(name)}{did_you_mean(wanted[:100], CATALOGUE)}"
        )
    return CATALOGUE[wanted]


class Topic:
    """A group of formulas, and the glossary of the argument names that they share."""

    def __init__(self, title: str, **glossary: Term) -> None:
        self.title, self.glossary = title, glossary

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
            if CATALOGUE.setdefault(formula.name, formula) is not formula:
                raise TypeError(f"{formula.name} is declared twice")

            @functools.wraps(body)
            def checked(*args: Any, **kwargs: Any) -> Any:
                listener = current_listener.get()
                if listener is None:
                    return formula(*args, **kwargs)
                # Inside another formula, whose own arguments and result are what gets checked.
                return listener.body_to_run(body)(*args, **kwargs)

            return cast(Body, checked)

        return declare
